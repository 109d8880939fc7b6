import { AsyncResource } from 'node:async_hooks';
import { PicoError } from '../../base/errors.js';
import { ignore } from '../../base/pending.js';
import { isObject } from '../../base/stand-in.js';
import { context } from '../../scope/context.js';
import type { Scope } from '../../scope/scope.js';
import { cookieOf, sameAttributes } from '../cookie.js';
import type { SessionSettings } from '../options.js';
import { stateOf } from '../record.js';
import type { SessionData, SessionStore, StoreCallback } from '../session-store.js';
import { isSideKey } from '../side-record.js';
import { type Step, orRejection } from '../steps.js';
import { ask } from '../store-call.js';
import type { Watchdog } from '../watchdog.js';
import { BareStore, STORE_METHODS } from './bare-store.js';
import { Reading, noteChange, noteChangeOfAll } from './readings.js';
import { Records } from './records.js';
import { type Draft, SessionCopy, isExpressSession, isSessionObject } from './session-copy.js';
import { answerAsStore, bareError } from './store-answer.js';

/** Who is destroying a session, as far as is known. */
export interface Destroyer {
  /** The innermost scope of the request that does it. */
  readonly scope: Scope | undefined;
  /** The session object whose `destroy` or `regenerate` was called. */
  readonly session?: SessionData;
  readonly regenerates?: boolean;
  /** A webapp that is doing it, and need not be told. */
  readonly by?: GuardUser;
}

/** A webapp, as the guard of its store sees it. */
export interface GuardUser {
  readonly options: SessionSettings;
  readonly watchdog: Watchdog;
  readonly onError: (error: unknown) => void;
  serves(scope: Scope | undefined): boolean;
  /** Gives a promise if the session has gone with a change of id that is about to be undone. It never rejects. */
  awaitUndo(id: string): Promise<void> | undefined;
  /** The plugin has saved or touched the session. */
  extended(guard: StoreGuard, id: string, record: SessionData): void;
  /** The session is being destroyed. `remove` does that, and says whether it could. */
  ending(guard: StoreGuard, id: string, destroyer: Destroyer, remove: () => Promise<boolean>): Promise<void>;
}

const LOSSES = {
  ended: [
    'The session has ended',
    'After a logout or an expiry that is as it should be. Keep what must outlast one in a database.',
  ],
  late: ['The session had been saved', 'Change it before answering, or inside await scope.withSession(fn).'],
  noCookie: ['The session is new and its cookie cannot be sent', 'Begin the session in an earlier request.'],
} as const;

const guards = new WeakMap<SessionStore, StoreGuard>();
let announced: Destroyer | undefined;

/** Tells the guard who calls, for the `destroy` that `work` makes before it returns. */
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
 * Wraps a store's methods, once. A save then applies only its own changes to the current record, and brings no ended
 * session back. Each call is bounded in time, and its callback gets the caller's async context: on a shared socket it would not.
 */
export class StoreGuard {
  readonly records: Records;
  readonly #bare: BareStore;
  #users: readonly GuardUser[] = [];
  #onError: GuardUser['onError'] = ignore;

  private constructor(readonly store: SessionStore) {
    this.records = new Records((this.#bare = new BareStore(store)));
    for (const name of STORE_METHODS) if (store[name] !== undefined) wrap(store, name, this.#wrapper(name));
    const clear: unknown = Reflect.get(store, 'clear');
    if (typeof clear !== 'function') return;
    wrap(
      store,
      'clear',
      (...args: unknown[]): unknown => (noteChangeOfAll(), Reflect.apply(clear, store, args) as unknown),
    );
  }

  static of(store: SessionStore): StoreGuard {
    let guard = guards.get(store);
    if (guard === undefined) guards.set(store, (guard = new StoreGuard(store)));
    return guard;
  }

  /** A webapp joins again when its options have changed. */
  join(user: GuardUser): void {
    this.#serve([...new Set([...this.#users, user])]);
  }

  leave(user: GuardUser): void {
    this.#serve(this.#users.filter((other) => other !== user));
  }

  #serve(users: readonly GuardUser[]): void {
    this.#users = users;
    const [mostPatient] = users.map(({ watchdog }) => watchdog).sort((a, b) => b.timeout - a.timeout);
    const coordinator = users.find(({ options }) => options.coordinator)?.options.coordinator;
    const extendEvery = Math.min(...users.map(({ options }) => options.extendEvery));
    // A request that outlasts the last webapp goes on with its settings, but its coordinator may have closed.
    this.#onError = users[0]?.onError ?? this.#onError;
    this.records.configure(mostPatient ?? this.records.watchdog, coordinator, mostPatient ? extendEvery : 0);
  }

  #wrapper(name: keyof SessionStore): unknown {
    const original = Reflect.get(this.store, name) as (...args: unknown[]) => unknown;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the wrapper's `this` is the store
    const guard = this;
    const writes = name === 'set' || name === 'touch';
    return function (this: SessionStore, ...args: unknown[]): unknown {
      const [id, session] = args as [unknown, SessionData];
      if (typeof id !== 'string' || isSideKey(id) || (writes && !isObject(session)))
        return original.apply(this, args);
      if (guard.#bare.isOwnCall(this, id)) {
        if (name === 'destroy') noteChange(id);
        return original.apply(this, args);
      }
      // A request that outlasts its webapp still has a placeholder in place of the state.
      if (guard.#users.length === 0 && !(writes && SessionCopy.find(id, session)))
        return original.apply(this, args);
      const last = args.at(-1);
      const callback = typeof last === 'function' ? (last as StoreCallback) : undefined;
      if (name === 'destroy') return guard.#answer(guard.#destroy(id), callback);
      if (name === 'set' && this === guard.#bare.readersView)
        return guard.#answer(guard.#writeBack(id, session), callback);
      if (name !== 'get') return guard.#save(name === 'set' ? 'replace' : 'extend', id, session, callback);
      return callback ? guard.#get(id, callback) : ask((done) => guard.#get(id, done));
    };
  }

  #get(id: string, callback: StoreCallback): void {
    for (const user of this.#users) {
      const undoing = user.awaitUndo(id);
      if (undoing !== undefined) return void undoing.then(this.#load.bind(this, id, callback));
    }
    this.#load(id, callback);
  }

  #load(id: string, callback: StoreCallback): void {
    const { watchdog, access } = this.records;
    const caller = new AsyncResource('picoweb.get');
    const reading = new Reading();
    let hasReturned = false;
    watchdog.run(access.read.bind(access, id, false), (error, found) => {
      const session = found?.record && SessionCopy.handOut(id, reading.of(found));
      try {
        if (error) caller.runInAsyncScope(callback, undefined, bareError(error));
        else caller.runInAsyncScope(callback, undefined, null, session);
      } catch (thrown) {
        // A store may take it for a failure of its own and call back again, which nobody would hear.
        if (!hasReturned || this.#users.length === 0) throw thrown;
        this.#onError(thrown);
      }
    });
    hasReturned = true;
  }

  /** A store's `get` stores what it has read, as to extend it. The record may have changed or gone since. */
  #writeBack(id: string, record: SessionData): Step {
    const copy = new SessionCopy(id, true);
    copy.forgetChanges(record);
    return this.write('replace', copy, record);
  }

  /** Takes in the session of a request that began before the guard did, by reading what it was loaded as. */
  adopt(id: string, session: SessionData): void {
    const copy = SessionCopy.of(id, session);
    copy.wasStored = stateOf(session) !== undefined;
    if (copy.wasStored) copy.markChanged(session);
    // Until the store has answered, a refused commit must not take every key for the request's own.
    copy.forgetChanges(session);
    this.records.read(id).then((reading) => copy.loadedAs(reading), ignore);
  }

  #save(method: 'replace' | 'extend', id: string, session: SessionData, callback?: StoreCallback): unknown {
    const copy = SessionCopy.of(id, session);
    const committing = copy.dueCommit?.start();
    const save = this.#saveUnlessCovered.bind(this, method, copy, session);
    return this.#answer(committing ? committing.then(save) : save(), callback);
  }

  #saveUnlessCovered(
    method: 'replace' | 'extend',
    copy: SessionCopy,
    session: SessionData,
  ): Promise<void> | void {
    const isCovered = copy.coversNextSave || this.#isExtended(copy, session);
    copy.coversNextSave = false;
    if (isCovered && copy.pendingWrites === 0 && !copy.hasChanges(session)) return;
    // Its date is as stored, or as the headers went out. Touches may have taken the session far past that, unseen.
    if (this.store.touch && isExpressSession(session)) session.touch();
    return this.write(method, copy, session);
  }

  #isExtended({ id, wasStored, reading }: SessionCopy, session: SessionData): boolean {
    if (!wasStored || !isSessionObject(session) || !this.records.isExtended(id, session)) return false;
    return sameAttributes(cookieOf(session), cookieOf(reading?.record));
  }

  /** Stores the keys that a copy has changed, or only extends its session. */
  write(method: 'replace' | 'extend', copy: SessionCopy, session: SessionData): Step {
    let draft: Draft | undefined;
    const edit = (current: SessionData | undefined): Draft | undefined => {
      const isGone = current === undefined && (copy.wasStored || method === 'extend');
      return (draft = isGone ? undefined : copy.merge(session, current, method === 'replace'));
    };
    const written = (): undefined => {
      if (draft === undefined && copy.wasStored) this.reportLostKeys(copy, session, 'ended');
      if (draft === undefined || !isSessionObject(session)) return;
      for (const user of this.#users) user.extended(this, copy.id, draft.record);
    };
    const updating = this.records.update(copy, method, edit);
    if (updating === undefined) return orRejection(written);
    return updating.then(written, (error: unknown) => {
      // A coordinator that is down does not fail a request that only had the session to extend.
      if (draft !== undefined || !copy.wasStored || copy.hasChanges(session)) throw error;
      this.#onError(error);
    });
  }

  reportLostKeys(copy: SessionCopy, session: SessionData, occasion: keyof typeof LOSSES): void {
    const keys = copy.changedKeys(session);
    if (keys.length === 0) return;
    copy.forgetChanges(session);
    const [why, advice] = LOSSES[occasion];
    const summary = `${why}, so the change to its key ${keys.join(', ')} is not stored.`;
    this.#onError(new PicoError('PICO_SESSION_LOST_CHANGE', summary, { advice }));
  }

  async #destroy(id: string): Promise<void> {
    const destroyer = announced ?? { scope: context.getStore() };
    const failures: unknown[] = [];
    const failed = (error: unknown): false => (failures.push(error), false);
    // The session goes even if its components could not be ended.
    const through = async ([user, ...others]: readonly GuardUser[]): Promise<boolean> => {
      if (user === undefined) return this.records.remove(id).then(() => true, failed);
      let removing: Promise<boolean> | undefined;
      const remove = (): Promise<boolean> => (removing ??= through(others));
      await user.ending(this, id, destroyer, remove).catch(failed);
      return remove();
    };
    await through(this.#usersToTell(destroyer));
    if (failures.length > 0) throw failures[0];
  }

  /** Webapps with one name share their state and its lock, so one of them ends it: the destroyer's own, if any is. */
  #usersToTell({ scope, by }: Destroyer): GuardUser[] {
    const byName = new Map<string, GuardUser>();
    for (const user of this.#users)
      if (!byName.has(user.options.name) || user.serves(scope)) byName.set(user.options.name, user);
    if (by !== undefined) byName.delete(by.options.name);
    return [...byName.values()];
  }

  #answer(outcome: Promise<void> | void, callback: StoreCallback | undefined): unknown {
    return answerAsStore(outcome, callback, this.#onError);
  }
}

function wrap(store: SessionStore, name: string, value: unknown): void {
  Object.defineProperty(store, name, { value, writable: true, configurable: true });
}
