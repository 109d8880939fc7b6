import { invalidArgument } from '../base/errors.js';
import type { ComponentAdapter, Plan, Wiring } from '../contracts/adapter.js';
import { type Dep, checkDependencies } from '../contracts/parameter.js';

export class FactoryAdapter implements ComponentAdapter {
  readonly kind = 'factory';
  readonly dependencies: readonly Dep[];
  readonly factory: (...dependencies: never[]) => unknown;

  constructor(name: string, dependencies: unknown, factory: unknown) {
    checkDependencies(name, dependencies);
    if (typeof factory !== 'function') throw invalidArgument(`The factory of ${name}`, 'a function', factory);
    this.dependencies = dependencies.slice();
    this.factory = factory as () => unknown;
  }

  compile(wiring: Wiring): Plan {
    return wiring.build(this.factory);
  }
}
