import { context, runIn } from '../scope/context.js';
import type { Scope } from '../scope/scope.js';
import type { SessionData } from './plugin-session.js';
import { isRecordKey } from './record.js';
import type { SessionStore, StoreCallback } from './session-store.js';
import type { Watch, Watchdog } from './watchdog.js';

/** Who is destroying a session, as far as is known. */
export interface Destroyer {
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
  ending(store: SessionStore, id: string, destroyer: Destroyer): Promise<void>;
}

const listenersOf = new WeakMap<SessionStore, Set<StoreListener>>();
let announced: Destroyer | undefined;

/** Tells the tap who calls, for the `destroy` that `work` makes before it returns. */
export function destroyingAs<T>(destroyer: Destroyer, work: () => T): T {
  const outer = announced;
  announced = { ...outer, ...destroyer };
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
export function watchStore(store: SessionStore, listener: StoreListener): () => void {
  const listeners = listenersOf.get(store) ?? new Set();
  if (!listenersOf.has(store)) install(store, listeners);
  listenersOf.set(store, listeners.add(listener));
  return () => listeners.delete(listener);
}

type Method = (this: SessionStore, ...args: unknown[]) => unknown;

function install(store: SessionStore, listeners: ReadonlySet<StoreListener>): void {
  const wrap = (
    name: keyof SessionStore,
    around: (original: Method, self: SessionStore, args: unknown[]) => unknown,
  ): void => {
    const original = Reflect.get(store, name) as Method | undefined;
    if (original === undefined) return;
    const value: Method = function (...args) {
      return listeners.size === 0 || isRecordKey(args[0])
        ? original.apply(this, args)
        : around(original, this, args);
    };
    Object.defineProperty(store, name, { value, writable: true, configurable: true });
  };

  wrap('get', (original, self, args) => callBounded(original, self, args, mostPatient(listeners)));
  for (const name of ['set', 'touch'] as const) {
    wrap(name, (original, self, args) => {
      for (const listener of listeners) listener.extending(store, args[0] as string, args[1] as SessionData);
      return callBounded(original, self, args, mostPatient(listeners));
    });
  }
  wrap('destroy', async (original, self, [id, callback]) => {
    const watchdog = mostPatient(listeners);
    const caller = context.getStore();
    const destroyer = announced ?? { scope: caller };
    const told = [...listeners].filter((listener) => listener !== destroyer.by);
    const outcomes = await Promise.allSettled(
      told.map((listener) => listener.ending(store, id as string, destroyer)),
    );
    // The session goes even if its components could not be ended: a logout must not be left half done.
    const destroyError = await new Promise((resolve) =>
      resolve(new Promise((done) => callBounded(original, self, [id, done], watchdog))),
    ).catch((error: unknown) => error);
    const error: unknown = outcomes.find((outcome) => outcome.status === 'rejected')?.reason ?? destroyError;
    // Out of the promise, so that a throw in the callback is what it would have been without the tap.
    if (typeof callback === 'function') process.nextTick(runIn, caller, callback, [error]);
    else if (error) for (const listener of listeners) listener.onError(error);
  });
}

function mostPatient(listeners: ReadonlySet<StoreListener>): Watchdog {
  let chosen: Watchdog | undefined;
  for (const { watchdog } of listeners)
    if (chosen === undefined || watchdog.timeout > chosen.timeout) chosen = watchdog;
  return chosen!;
}

function callBounded(method: Method, store: SessionStore, args: unknown[], watchdog: Watchdog): unknown {
  const callback = args[args.length - 1] as StoreCallback;
  if (typeof callback !== 'function') return method.apply(store, args);
  const caller = context.getStore();
  let answered = false;
  let watch: Watch | undefined = undefined;
  const answer = (...outcome: Parameters<StoreCallback>): void => {
    if (answered) return;
    answered = true;
    if (watch !== undefined) watchdog.clear(watch);
    runIn(caller, callback, outcome);
  };
  args[args.length - 1] = answer;
  try {
    const result = method.apply(store, args);
    if (!answered) watch = watchdog.watch(answer);
    return result;
  } catch (error) {
    answered = true;
    throw error;
  }
}
