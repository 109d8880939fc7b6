import type { SessionStore } from './session-store.js';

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
   * Resolves to whether the lease held. With `last`, it may give up the lock in the same step.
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

/** The lease that needs no check. */
export const UNCONTESTED: Lease = {
  commit: (store, write) => write(store).then(() => true),
  release: () => undefined,
};

/** For one webapp in one process, where taking turns is all the locking that is needed. */
export function localCoordinator(): SessionCoordinator {
  const deadlines = new Map<string, number>();
  return {
    lock: () => UNCONTESTED,
    setDeadline(_, sessionId, time) {
      if (time === undefined) deadlines.delete(sessionId);
      else deadlines.set(sessionId, time);
    },
    due(_, time, limit) {
      const due: string[] = [];
      for (const [sessionId, deadline] of deadlines)
        if (deadline <= time && due.push(sessionId) === limit) break;
      return due;
    },
  };
}
