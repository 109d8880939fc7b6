import { PicoError, invalidArgument } from '../base/errors.js';
import type { ComponentAdapter, Plan, Wiring } from '../contracts/adapter.js';
import { type Autowiring, isAutowiring } from '../contracts/autowiring.js';
import { type Dep, checkDependencies } from '../contracts/parameter.js';

export class FactoryAdapter implements ComponentAdapter {
  readonly kind = 'factory';
  readonly dependencies: readonly Dep[];
  readonly factory: (...dependencies: never[]) => unknown;

  constructor(name: string, dependencies: unknown, factory: unknown) {
    if (!isAutowiring(dependencies)) checkDependencies(name, dependencies);
    if (typeof factory !== 'function') throw invalidArgument(`The factory of ${name}`, 'a function', factory);
    this.factory = factory as () => unknown;
    this.dependencies = (
      isAutowiring(dependencies) ? autowired(name, dependencies, this.factory) : dependencies
    ).slice();
  }

  compile(wiring: Wiring): Plan {
    return wiring.build(this.factory);
  }
}

function autowired(name: string, autowiring: Autowiring, factory: () => unknown): readonly Dep[] {
  if (autowiring.dependenciesOfFactory === undefined) {
    throw new PicoError(
      'PICO_AUTOWIRE',
      `${name} has a factory, and this autowiring works only for classes.`,
      {
        path: [{ name }],
        advice: 'Use byName(), or write its dependency list.',
      },
    );
  }
  const list = autowiring.dependenciesOfFactory(factory);
  checkDependencies(name, list);
  return list;
}
