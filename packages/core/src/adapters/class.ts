import { PicoError } from '../base/errors.js';
import { type Class, lineage, nameOf, sourceOf } from '../base/keys.js';
import type { ComponentAdapter, Plan, Wiring } from '../contracts/adapter.js';
import { isAutowiring } from '../contracts/autowiring.js';
import { type Dep, checkDependencies } from '../contracts/parameter.js';

export class ClassAdapter implements ComponentAdapter {
  readonly kind = 'class';
  readonly dependencies: readonly Dep[];

  constructor(
    readonly implementation: Class,
    given: unknown,
  ) {
    let list = given ?? (implementation as { inject?: unknown }).inject ?? noDependencies(implementation);
    if (isAutowiring(list)) list = list.dependenciesOf(implementation);
    checkDependencies(nameOf(implementation), list);
    this.dependencies = list.slice();
  }

  compile(wiring: Wiring): Plan {
    return wiring.construct(this.implementation as new (...args: unknown[]) => unknown);
  }
}

function noDependencies(implementation: Class): [] {
  const required = requiredParameters(implementation);
  if (required === 0) return [];
  const name = nameOf(implementation);
  throw new PicoError(
    'PICO_NO_DEPENDENCY_LIST',
    `The constructor of ${name} takes ${required} parameter${required > 1 ? 's' : ''}, and it has no dependency list.`,
    { path: [{ name }], advice: `Pass one, as in addComponent(${name}, [...]), or give it a static inject.` },
  );
}

/** A class without a constructor has length 0 whatever its superclass needs. */
export function requiredParameters(implementation: Class): number {
  const classes = lineage(implementation);
  if (implementation.length > 0 || classes.length === 1) return implementation.length;
  for (const type of classes) {
    const source = sourceOf(type);
    // Built-in bases such as Error and EventEmitter declare parameters that they do not need.
    if (!source.startsWith('class')) return 0;
    if (/(?<!\.)\bconstructor\s*\(/.test(source)) return type.length;
  }
  return 0;
}
