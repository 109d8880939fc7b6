import { isPromise } from '../base/built-ins.js';
import { ignore } from '../base/pending.js';
import { type SessionData, type SessionStore, storeFailed } from './session-store.js';
import type { Watchdog } from './watchdog.js';

/** One caller's wish for a lock. */
export interface LockRequest {
  /** When the caller began to wait, in milliseconds since the epoch. Earlier callers go first. */
  readonly since: number;
  /** Asked between attempts. Once it says no, give up. */
  readonly wanted: () => boolean;
  /** Take the lock even from its holder, who then cannot commit. */
  readonly force: boolean;
}

/** One process's hold on one session's lock. */
export interface Lease {
  /**
   * Calls `write` with the store, or with a view of it whose `set` fails once the lease is lost.
   * Resolves to whether the lease held. With `last`, it may give up the lock in the same call.
   */
  commit(
    store: SessionStore,
    write: (store: SessionStore) => Promise<unknown>,
    last: boolean,
  ): Promise<boolean>;
  /** Gives up the lock, if it is still held. */
  release(): Promise<void> | void;
}

/** What processes that share a session store must also share. Within a process, requests have already taken turns. */
export interface SessionCoordinator {
  /** Waits for the lock. Resolves to `undefined` if it is no longer wanted. */
  lock(key: string, request: LockRequest): Promise<Lease | undefined> | Lease;
  /** Notes when to look whether a session has expired; `undefined` takes the note away. */
  setDeadline(index: string, sessionId: string, time: number | undefined): Promise<void> | void;
  /** Up to `limit` sessions whose deadlines are not after `time`. */
  due(index: string, time: number, limit: number): Promise<string[]> | string[];
}

/** A session's deadline, with the state that its end hooks need once the store has dropped it. */
export interface LastState {
  readonly index: string;
  readonly sessionId: string;
  readonly deadline: number;
  readonly state: string;
}

/** Where deadlines and last states are kept. */
export interface DeadlineList extends Pick<SessionCoordinator, 'setDeadline' | 'due'> {
  keep(lastState: LastState): Promise<void> | void;
  /** Removes a deadline. Of two callers, only one gets the state. */
  take(index: string, sessionId: string): Promise<string | undefined> | string | undefined;
}

/** A session's record, and the text that the database holds for it, which is empty if there is none. */
export interface RecordWithText {
  readonly record: SessionData | undefined;
  readonly text: string | undefined;
  /** Whether the store said `null` for no record, where others say `undefined`. */
  readonly isNull?: boolean | undefined;
}

/** What goes with a write of components. */
export interface Commit {
  readonly lease: Lease;
  /** Whether the lock may go with the write. */
  readonly last: boolean;
  readonly lastState: LastState | undefined;
}

export interface Locked {
  readonly lease: Lease;
  readonly read?: RecordWithText | undefined;
}

/** A built-in coordinator's way to a store in its own database, where it can compare and write in one call. */
export interface AtomicAccess {
  /** Whether `write` is known to compare. Until it is, its caller holds the record's lock. */
  readonly compares: boolean;
  /** Whether `write` also keeps a commit's last state. */
  readonly keepsLastState: boolean;
  /** Whether the lease is one of this coordinator's, which `write` can check. */
  granted(lease: Lease): boolean;
  read(id: string): Promise<RecordWithText>;
  /** Gives `known` itself for the record if the database still holds its text. */
  lockAndRead(
    key: string,
    request: LockRequest,
    id: string,
    known: RecordWithText | undefined,
  ): Promise<Locked | undefined>;
  /** Stores the record if the database still holds `expected`, and if a commit's lease holds. */
  write(id: string, record: SessionData, expected: string, commit?: Commit): Promise<WriteOutcome>;
  touch(id: string, record: SessionData, expected: string): Promise<WriteOutcome>;
}

export type WriteOutcome = { readonly text: string | undefined } | 'record changed' | 'lease lost';

export interface BuiltInCoordinator {
  readonly deadlines: DeadlineList;
  /** `bare` has the store's methods as they were before the guard wrapped them. */
  accessTo(store: SessionStore, bare: SessionStore): Promise<AtomicAccess | undefined>;
}

/** What `redisCoordinator` and `postgresCoordinator` can do beyond the public interface. */
export const builtIn = new WeakMap<SessionCoordinator, BuiltInCoordinator>();

/** Asks a coordinator for a lock, for as long as the watchdog allows. Gives `undefined` if others hold it that long. */
export function askForLock(
  lock: (request: LockRequest) => Promise<Locked | undefined>,
  watchdog: Watchdog,
  { since = Date.now(), force = false, wanted = () => true }: Partial<LockRequest>,
): Promise<Locked | undefined> {
  return new Promise((resolve, reject) => {
    // A coordinator that is answering has asked whether to go on, which tells busy from down.
    let asked = false;
    const stillWanted = (): boolean => ((asked = true), Date.now() - since < watchdog.timeout && wanted());
    const watch = watchdog.watch((silence) => (asked ? resolve(undefined) : reject(silence)));
    lock({ since, force, wanted: stillWanted }).then(
      (locked) => (watchdog.clear(watch) ? resolve(locked) : giveBack(locked?.lease)),
      (error) => watchdog.clear(watch) && reject(storeFailed(error)),
    );
  });
}

export async function lockOnly(
  coordinator: SessionCoordinator,
  key: string,
  request: LockRequest,
): Promise<Locked | undefined> {
  const lease = await coordinator.lock(key, request);
  return lease && { lease };
}

/** A lease that cannot be given back runs out by itself. */
export function giveBack(lease: Lease | undefined): void {
  const releasing = lease?.release();
  if (isPromise(releasing)) releasing.catch(ignore);
}
