import type { Class } from '../base/keys.js';
import type { Dep } from './parameter.js';

/** Works out a dependency list, in place of a written one: see `byName` and `byType`. */
export interface Autowiring {
  /** Is called once, as the class is registered. */
  dependenciesOf(implementation: Class): readonly Dep[];
  /** The same for `addFactory`, which refuses an autowiring that lacks it. */
  dependenciesOfFactory?(factory: (...args: never) => unknown): readonly Dep[];
}

export function isAutowiring(given: unknown): given is Autowiring {
  return (
    !Array.isArray(given) &&
    typeof (given as Partial<Autowiring> | null | undefined)?.dependenciesOf === 'function'
  );
}
