import type { EventEmitter } from 'node:events';
import { PicoError, invalidArgument } from '../base/errors.js';
import { isThenable } from '../base/pending.js';
import { activeContext, enterContext, exitContext, runInContext } from './contexts.js';
import { bindListeners } from './emitter.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in the types of cls-hooked
export type AnyValues = Record<string, any>;

/** Kept beside the error and not on it, or a logger would print the context with it. */
const thrownIn = new WeakMap<object, object>();

/** Values that follow a chain of callbacks and promises, with the API of cls-hooked. */
export class Namespace<Values extends object = AnyValues> {
  constructor(
    /** The name that `getNamespace` finds it by. */
    readonly name: string,
  ) {}

  /** The current context, or `null` outside any. */
  get active(): Values | null {
    return (activeContext(this) as Values | undefined) ?? null;
  }

  /** A value of the active context, or of one that encloses it. */
  get<K extends keyof Values>(key: K): Values[K] | undefined {
    return this.active?.[key];
  }

  /** Stores a value in the active context, and returns it. Throws `PICO_NO_SCOPE` outside any. */
  set<K extends keyof Values, V extends Values[K]>(key: K, value: V): V {
    const { active, name } = this;
    if (active !== null) return (active[key] = value);
    throw new PicoError('PICO_NO_SCOPE', `No context available in the namespace "${name}".`, {
      advice: `Call set inside run() or bind(), or list '${name}' in the webapp's namespaces option.`,
    });
  }

  /** A context that sees the values of the active one, and keeps its own to itself. */
  createContext(): Values {
    return Object.create(this.active ?? Object.prototype) as Values;
  }

  /** Runs `fn` in a new context, and returns the context. */
  run(fn: (context: Values) => unknown): Values {
    return this.runAndReturn((context) => {
      fn(context);
      return context;
    });
  }

  /** Runs `fn` in a new context, and returns its result. */
  runAndReturn<T>(fn: (context: Values) => T): T {
    const context = this.createContext();
    return this.bind(fn, context)(context);
  }

  /** Runs an async `fn` in a new context, and returns its promise. */
  runPromise<T>(fn: (context: Values) => PromiseLike<T>): Promise<T> {
    return this.runAndReturn((context) => {
      const promise = fn(context);
      if (!isThenable(promise)) {
        throw new PicoError('PICO_INVALID_ARGUMENT', 'The function of runPromise must return a promise.', {
          advice: 'Make it async, or use runAndReturn.',
        });
      }
      return Promise.resolve(promise).catch((error: unknown) => rethrow(error, context));
    });
  }

  /** Ties `fn` to the given context, else to the active one, else to a new one. */
  bind<F extends (...args: never[]) => unknown>(fn: F, context?: Values | null): F {
    if (typeof fn !== 'function') throw invalidArgument('What a namespace runs', 'a function', fn);
    const bound = context ?? this.active ?? this.createContext();
    // A proxy keeps the function's length, by which Express tells an error handler.
    return new Proxy(fn, {
      apply: (_, self, args: never[]): unknown => {
        try {
          return runInContext(this, bound, (): unknown => Reflect.apply(fn, self, args));
        } catch (error) {
          return rethrow(error, bound);
        }
      },
    });
  }

  /**
   * Makes a context active for the rest of the callback that is running, and for all that this schedules before `exit`.
   * Prefer `run`, which cannot be left open.
   */
  enter(context: Values): void {
    enterContext(this, checkedContext('enter', context));
  }

  /** Leaves a context that `enter` made active. It need not be the latest. */
  exit(context: Values): void {
    if (exitContext(this, checkedContext('exit', context))) return;
    throw new PicoError(
      'PICO_INVALID_ARGUMENT',
      `The context is not currently entered in the namespace "${this.name}".`,
      {
        advice: 'Call exit once for each enter, with the same context.',
      },
    );
  }

  /**
   * Has each listener that is added from now on run in the context in which it was added. Given a prototype, such as
   * `http.Server.prototype`, it does so for every emitter of that class.
   */
  bindEmitter(emitter: EventEmitter): void {
    bindListeners(emitter, this);
  }

  /** The outermost context that an error was thrown out of. */
  fromException(error: unknown): Values | undefined {
    return thrownIn.get(error as object) as Values | undefined;
  }
}

function checkedContext(method: string, context: unknown): object {
  if (typeof context === 'object' && context !== null) return context;
  throw invalidArgument(`The argument of ${method}`, 'a context, such as one from createContext()', context);
}

function rethrow(error: unknown, context: object): never {
  if (typeof error === 'object' && error !== null) thrownIn.set(error, context);
  throw error;
}
