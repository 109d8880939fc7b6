import { invalidArgument } from '../base/errors.js';
import { type Class, isClass } from '../base/keys.js';
import { checkOptions, count } from '../base/limits.js';
import { type Behavior, type ComponentAdapter, wrapAdapter } from '../contracts/adapter.js';

/** The options of `persistent()`. */
export interface PersistentOptions {
  /** The name that the state is stored under, in place of the key's. It survives renaming and minifying. */
  readonly name?: string;
  /** The version of the state's shape; 1 unless given. */
  readonly version?: number;
  /** Turns the state of an older version into that of this one. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- old state has a shape that no type describes any more
  readonly migrate?: (state: any, fromVersion: number) => unknown;
  /** The classes of objects nested in the state. An object gives each a name that survives minifying. */
  readonly classes?: readonly Class[] | Readonly<Record<string, Class>>;
}

type PersistentAdapter = ComponentAdapter & { readonly persistence?: PersistentOptions };

/**
 * Says how a session component is stored.
 *
 * @example
 * container.as(persistent({ name: 'cart', classes: { line: Line } })).addComponent(Cart, [Catalog]);
 */
export function persistent(options: PersistentOptions = {}): Behavior {
  checkOptions('persistent()', options, ['name', 'version', 'migrate', 'classes']);
  const { name, version, migrate, classes = [] } = options;
  if (name !== undefined && (typeof name !== 'string' || name === '' || name === '__proto__')) {
    throw invalidArgument('The name of persistent()', 'a string', name);
  }
  count('version', version, 1, 0);
  if (migrate !== undefined && typeof migrate !== 'function')
    throw invalidArgument('migrate', 'a function', migrate);
  if (typeof classes !== 'object') throw invalidArgument('classes', 'an array or an object', classes);
  for (const type of Object.values(classes))
    if (!isClass(type)) throw invalidArgument('Each of classes', 'a class', type);
  return (adapter) => {
    const changes = { kind: 'persistent', persistence: { ...persistenceOf(adapter), ...options } };
    return wrapAdapter(adapter, changes);
  };
}

export function persistenceOf(adapter: PersistentAdapter): PersistentOptions {
  return adapter.persistence ?? {};
}
