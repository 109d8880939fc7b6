import { context, bindToCurrent } from '../web/context.js';
import type { Scope } from '../web/scope.js';
import type { SessionData } from './host-session.js';
import { isRecordKey } from './record.js';
import type { SessionStore, StoreCallback } from './session-store.js';
import type { Watchdog } from './watchdog.js';

/** Who is destroying a session, as far as is known. */
export interface Departure {
  /** The innermost scope of the request that does it. */
  readonly scope: Scope | undefined;
  /** Set if a new session takes its place: the old one's data, which the caller may copy across. */
  readonly replaces?: SessionData | undefined;
  /** A listener that is doing it, and need not be told. */
  readonly by?: StoreListener;
}

export interface StoreListener {
  readonly watchdog: Watchdog;
  readonly onError: (error: unknown) => void;
  /** The session is about to be saved or touched. */
  extending(store: SessionStore, id: string, session: SessionData): void;
  /** The session is about to be destroyed, and will be once this has settled. */
  ending(store: SessionStore, id: string, departure: Departure): Promise<void>;
}

const listenersOf = new WeakMap<SessionStore, Set<StoreListener>>();
let announced: Departure | undefined;

/** Tells the tap who calls, for the `destroy` that `work` makes before it returns. */
export function departing<T>(departure: Departure, work: () => T): T {
  const outer = announced;
  announced = { ...outer, ...departure };
  try {
    return work();
  } finally {
    announced = outer;
  }
}

/**
 * Stores send no events, so their methods are wrapped, once. The wrappers tell the listeners, bound each
 * call in time, and give its callback the caller's scope: with one shared socket it would get another's.
 */
export function tap(store: SessionStore, listener: StoreListener): () => void {
  const listeners = listenersOf.get(store) ?? new Set();
  if (!listenersOf.has(store)) install(store, listeners);
  listenersOf.set(store, listeners.add(listener));
  return () => listeners.delete(listener);
}

type Method = (this: SessionStore, ...args: unknown[]) => unknown;

function install(store: SessionStore, listeners: ReadonlySet<StoreListener>): void {
  const mostPatient = (): Watchdog =>
    [...listeners].reduce((a, b) => (b.watchdog.timeout > a.watchdog.timeout ? b : a)).watchdog;
  const wrap = (
    name: keyof SessionStore,
    around: (id: string, args: unknown[], proceed: (args: unknown[]) => unknown) => unknown,
  ): void => {
    const original = Reflect.get(store, name) as Method | undefined;
    if (original === undefined) return;
    const value: Method = function (...args) {
      if (listeners.size === 0 || isRecordKey(args[0])) return original.apply(this, args);
      const watchdog = mostPatient();
      const last = args.length - 1;
      if (typeof args[last] === 'function') args[last] = bindToCurrent(args[last] as StoreCallback);
      return around(args[0] as string, args, (final) => callBounded(original, this, final, watchdog));
    };
    Object.defineProperty(store, name, { value, writable: true, configurable: true });
  };

  wrap('get', (_, args, proceed) => proceed(args));
  for (const name of ['set', 'touch'] as const) {
    wrap(name, (id, args, proceed) => {
      for (const listener of listeners) listener.extending(store, id, args[1] as SessionData);
      return proceed(args);
    });
  }
  wrap('destroy', async (id, [, callback], proceed) => {
    const departure = announced ?? { scope: context.getStore() };
    const told = [...listeners].filter((listener) => listener !== departure.by);
    const outcomes = await Promise.allSettled(told.map((listener) => listener.ending(store, id, departure)));
    // The session goes even if its components could not be ended: a logout must not be left half done.
    const destroyError = await new Promise((resolve) =>
      resolve(new Promise((done) => proceed([id, done]))),
    ).catch((error: unknown) => error);
    const error: unknown = outcomes.find((outcome) => outcome.status === 'rejected')?.reason ?? destroyError;
    // Out of the promise, so that a throw in the callback is what it would have been without the tap.
    if (typeof callback === 'function') process.nextTick(callback, error);
    else if (error) for (const listener of listeners) listener.onError(error);
  });
}

function callBounded(method: Method, store: SessionStore, args: unknown[], watchdog: Watchdog): unknown {
  const callback = args.at(-1) as StoreCallback;
  if (typeof callback !== 'function') return method.apply(store, args);
  const watch = watchdog.watch(callback);
  const answer: StoreCallback = (...outcome) => {
    if (watchdog.clear(watch)) callback(...outcome);
  };
  try {
    return method.apply(store, args.with(-1, answer));
  } catch (error) {
    watchdog.clear(watch);
    throw error;
  }
}
