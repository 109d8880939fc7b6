import type { Plan } from '../adapters/adapter.js';
import { PicoError, invalidArgument } from './errors.js';
import { type Class, type Key, type Token, checkKey, isClass, isKey, nameOf } from './keys.js';
import type { Linker } from './linker.js';
import { afterAll, runAll } from './pending.js';
import { isObject, standIn } from './stand-in.js';

export type ParameterKind = 'constant' | 'optional' | 'all' | 'record' | 'config' | 'provider' | 'scoped';

/** An entry of a dependency list that is more than a key. Visitors may read its fields. */
export class Parameter<T = unknown> {
  /** Carries `T` for the compiler; it has no value. */
  declare protected readonly type: T;
  readonly kind: ParameterKind;
  /** The key that it looks for, or the name of the setting. */
  readonly key: Key | undefined;
  /** The entries of a `record`. */
  readonly entries: Readonly<Record<string, Dep>> | undefined;
  /** @internal */
  readonly link: (linker: Linker) => Plan;

  /** @internal */
  constructor(
    kind: ParameterKind,
    key: Key | undefined,
    link: (linker: Linker) => Plan,
    entries?: Record<string, Dep>,
  ) {
    this.kind = kind;
    this.key = key;
    this.link = link;
    this.entries = entries;
  }
}

/** An entry of a dependency list that injects a `T`. */
export type Dep<T = unknown> = Key<T> | Parameter<T>;

/** A dependency list that fits the parameters `A`. */
export type Deps<A extends readonly unknown[]> = { readonly [I in keyof A]: Dep<A[I]> };

/** What an entry injects. */
export type Injected<D> =
  D extends Parameter<infer T>
    ? T
    : D extends Token<infer T>
      ? T
      : D extends Class<infer T>
        ? T
        : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a string key is unchecked by design
          any;

export type AllInjected<D> = { -readonly [I in keyof D]: Injected<D[I]> };

export function checkDependencies(owner: string, list: unknown): asserts list is readonly Dep[] {
  if (!Array.isArray(list)) throw invalidArgument(`The dependency list of ${owner}`, 'an array', list);
  for (let i = 0; i < list.length; i++) {
    if (!isDependency(list[i])) throw notADependency(`Dependency ${i + 1} of ${owner}`, list[i]);
  }
}

function isDependency(entry: unknown): boolean {
  return isKey(entry) || entry instanceof Parameter;
}

function notADependency(what: string, entry: unknown): Error {
  return invalidArgument(what, 'a key or a parameter such as constant(value)', entry);
}

/** Injects the value itself. */
export function constant<T extends string | number | bigint | boolean>(value: T): Parameter<T>;
export function constant<T>(value: T): Parameter<T>;
export function constant(value: unknown): Parameter {
  return new Parameter('constant', undefined, () => () => value);
}

/** Injects the component, or `undefined` if there is none. */
export function optional<T>(key: Class<T> | Token<T>): Parameter<T | undefined>;
export function optional<T = never>(key: string): Parameter<T | undefined>;
export function optional(key: Key): Parameter {
  checkKey('The key of optional()', key);
  return new Parameter('optional', key, (linker) => linker.optional(key));
}

/** Injects an array of every registered subclass, or of every `memberOf` a token; those of ancestors first. */
export function all<T>(type: Class<T> | Token<T>): Parameter<T[]> {
  checkKey('The type of all()', type);
  return new Parameter('all', type, (linker) => {
    const plans = linker.all(type);
    return (store) => afterAll(runAll(plans, store), (values) => values);
  });
}

/**
 * Injects one object with a property for each entry.
 *
 * @example
 * container.addComponent(Signup, [record({ db: DB, from: config('mail.from') })]);
 */
export function record<D extends Record<string, Dep>>(entries: D): Parameter<AllInjected<D>> {
  if (typeof entries !== 'object' || entries === null)
    throw invalidArgument('A record', 'an object', entries);
  const names = Object.keys(entries);
  const deps = Object.values(entries);
  deps.forEach((dep, i) => {
    if (!isDependency(dep)) throw notADependency(`The entry "${names[i]}" of record()`, dep);
  });
  const link = (linker: Linker): Plan => {
    const plans = deps.map((dep) => linker.dependency(dep));
    return (store) =>
      afterAll(runAll(plans, store), (values) =>
        Object.fromEntries(names.map((name, i) => [name, values[i]])),
      );
  };
  return new Parameter('record', undefined, link, { ...entries });
}

/** Injects a function that finds the component in the current request at each call. */
export function provider<T>(key: Class<T> | Token<T>): Parameter<() => T>;
export function provider<T = never>(key: string): Parameter<() => T>;
export function provider(key: Key): Parameter {
  checkKey('The key of provider()', key);
  return new Parameter('provider', key, (linker) => linker.provider(key));
}

/**
 * Injects a stand-in that finds the component in the current request at each use.
 *
 * @example
 * container.addComponent(Mailer, [scoped(Cart)]); // a singleton that sees each visitor's cart
 */
export function scoped<T extends object>(key: Class<T> | Token<T>): Parameter<T>;
export function scoped<T extends object = never>(key: string): Parameter<T>;
export function scoped(key: Key): Parameter {
  checkKey('The key of scoped()', key);
  const prototype = isClass(key) ? (key.prototype as object) : undefined;
  return new Parameter('scoped', key, (linker) => {
    const plan = linker.provider(key);
    return (store) => {
      const find = plan(store) as () => unknown;
      return standIn({ target: () => asObject(key, find()), prototype });
    };
  });
}

function asObject(key: Key, component: unknown): object {
  if (isObject(component)) return component;
  const name = nameOf(key);
  throw new PicoError(
    'PICO_INCOMPATIBLE',
    `scoped(${name}) can stand in only for an object, and ${name} is not one.`,
    {
      path: [{ name }],
      advice: `Inject provider(${name}), and call it.`,
    },
  );
}
