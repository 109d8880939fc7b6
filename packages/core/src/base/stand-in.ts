import { inspect } from 'node:util';

type Method = (...args: unknown[]) => unknown;

export interface StandInOptions {
  /** Gives the real object, at each use. */
  readonly target: () => object;
  /** What `instanceof` sees. Without it, a callable stand-in shows its target's, and any other is a plain object. */
  readonly prototype?: object | null | undefined;
  /** Whether the real object is a function. */
  readonly callable?: boolean;
  /** Makes the method calls, in place of a plain `method.apply(target, args)`. */
  readonly call?: (target: object, name: string | symbol, method: Method, args: unknown[]) => unknown;
  /** May throw, to refuse a read or a write. */
  readonly guard?: (name: string | symbol, writes: boolean) => void;
  /** The object that this one wraps for good, for `unwrap`. */
  readonly wraps?: object;
}

const wrapped = new WeakMap<object, object>();

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** The entry of a stand-in in `table`, or of a stand-in that it wraps. */
export function unwrap<T>(table: WeakMap<object, T>, standIn: unknown): T | undefined {
  for (let next = standIn; isObject(next); next = wrapped.get(next)) {
    if (table.has(next)) return table.get(next);
  }
  return undefined;
}

/** An object that forwards to another. Methods and accessors run on the real one, so `#private` fields work. */
export function standIn(options: StandInOptions): object {
  const { target, prototype, call, guard } = options;
  // Weak, as a method may be a field that is bound to one request's instance.
  const methods = new Map<string | symbol, WeakMap<Method, Method>>();

  const invoke = (name: string | symbol, method: Method, args: unknown[]): unknown => {
    const real = target();
    const result = call ? call(real, name, method, args) : Reflect.apply(method, real, args);
    return result === real ? self : result;
  };
  const forwarding = (name: string | symbol, method: Method): Method => {
    const forwards = methods.get(name) ?? new WeakMap<Method, Method>();
    const known = forwards.get(method);
    if (known !== undefined) return known;
    // A proxy rather than a closure, as the function may be a class or have properties.
    const forward = new Proxy(method, { apply: (_, __, args: unknown[]) => invoke(name, method, args) });
    methods.set(name, forwards.set(method, forward));
    return forward;
  };
  const writable = (name: string | symbol): object => {
    guard?.(name, true);
    return target();
  };

  // The console reads a proxy's shell directly, and would print an empty object.
  const shell: object = Object.assign(options.callable ? () => undefined : {}, {
    [inspect.custom]: () => `[stand-in for ${prototype?.constructor?.name ?? 'a component'}]`,
  });
  const self = new Proxy(shell, {
    get(_, name): unknown {
      // `await` asks every value for `then`; that must not count as a use.
      if (name === 'then' && !(prototype && 'then' in prototype)) return undefined;
      guard?.(name, false);
      const value: unknown = Reflect.get(target(), name);
      return typeof value === 'function' && name !== 'constructor'
        ? forwarding(name, value as Method)
        : value;
    },
    apply: (_, __, args: unknown[]) => invoke('call', target() as Method, args),
    set: (_, name, value) => Reflect.set(writable(name), name, value),
    defineProperty: (_, name, descriptor) => Reflect.defineProperty(writable(name), name, descriptor),
    deleteProperty: (_, name) => Reflect.deleteProperty(writable(name), name),
    has: (_, name) => Reflect.has(target(), name),
    ownKeys: () => Reflect.ownKeys(target()),
    getOwnPropertyDescriptor(_, name) {
      const descriptor = Reflect.getOwnPropertyDescriptor(target(), name);
      return descriptor && { ...descriptor, configurable: true };
    },
    getPrototypeOf: () =>
      prototype !== undefined ? prototype : options.callable ? prototypeOf(target) : Object.prototype,
    preventExtensions: () => false,
  });
  if (options.wraps) wrapped.set(self, options.wraps);
  return self;
}

/** Sequelize asks whether a transaction is an instance of its class. Outside a request there is no target to ask. */
function prototypeOf(target: () => object): object | null {
  try {
    return Reflect.getPrototypeOf(target());
  } catch {
    return Function.prototype;
  }
}

/** A stand-in for an object that already exists. */
export function standInFor(real: object, options: Pick<StandInOptions, 'call' | 'guard'>): object {
  return standIn({
    ...options,
    target: () => real,
    prototype: Reflect.getPrototypeOf(real),
    callable: typeof real === 'function',
    wraps: real,
  });
}
