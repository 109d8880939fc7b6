import { PicoError, messageOf } from '../base/errors.js';

/** A session's keys: those of the plugin's object, or of its record in the store. */
export type SessionData = Record<string, unknown>;

export type StoreCallback = (error?: unknown, value?: unknown) => void;

/** A store with the interface of express-session, which @fastify/session shares. */
export interface SessionStore {
  /** Calls back with the session's record, or with nothing if there is none. */
  get(id: string, callback: (error: unknown, session?: unknown) => void): unknown;
  /** Stores the record, for as long as its `cookie` or the store's own options say. */
  set(id: string, session: unknown, callback: (error?: unknown) => void): unknown;
  /** Removes the record. */
  destroy(id: string, callback: (error?: unknown) => void): unknown;
  /** Extends the record's life. */
  touch?(id: string, session: unknown, callback: (error?: unknown) => void): unknown;
}

export function isSessionStore(value: unknown): value is SessionStore {
  const store = value as Partial<SessionStore> | undefined;
  return (
    typeof store?.get === 'function' && typeof store.set === 'function' && typeof store.destroy === 'function'
  );
}

/** File stores report a missing record as an error. */
export function orMissing(done: StoreCallback): StoreCallback {
  return (error, found) =>
    (error as { code?: unknown } | null)?.code === 'ENOENT' ? done() : done(error, found);
}

export function storeFailed(cause: unknown): PicoError {
  if (cause instanceof PicoError) return cause;
  return new PicoError('PICO_SESSION_STORE', `The session store failed: ${messageOf(cause)}`, { cause });
}

export function storeIsSilent(timeout: number): PicoError {
  const summary = `The session store or its coordinator has not answered in ${timeout} ms.`;
  return new PicoError('PICO_SESSION_STORE', summary, {
    advice: 'See whether it is up. If it is merely slow, raise session.lockTimeout.',
  });
}
