import { PicoError, invalidArgument } from '../base/errors.js';
import { expiryOf } from './record.js';
import { type SessionStore, isSessionStore } from './session-store.js';
import type { Sessions } from './sessions.js';
import { call, getFrom } from './store-call.js';

export type SessionData = Record<string, unknown>;

/** The response that takes a session's cookie to the visitor. */
export interface CookieCarrier {
  /** Whether it went out past a session plugin that would have set its cookie in a hook. */
  readonly bypassedSession: boolean;
  setsCookieWith(sessionId: string): boolean;
}

/** The session of express-session or @fastify/session that components live beside. Its parts change as a request runs. */
export interface PluginSession {
  readonly store: SessionStore;
  /** Unset outside an HTTP request. */
  readonly response?: CookieCarrier;
  /** Unset once the session has been destroyed. */
  readonly id: string | undefined;
  readonly data: SessionData | undefined;
  /** When the store will drop the session if it is not used again. */
  readonly expires: number | undefined;
  /** Brings `data` up to date, where no middleware has. */
  load?(): Promise<unknown>;
  /** Whether the plugin would store `data` too late to fail the response, or not at all. */
  readonly savesLate: boolean;
  /** Stores `data` now. */
  save(): Promise<unknown> | undefined;
  /** Unset where there is no response to carry the new cookie. */
  regenerate?(): Promise<unknown>;
  destroy(): Promise<unknown>;
}

/** Names a session outside an HTTP request: in Express, `{ store: req.sessionStore, id: req.sessionID }`. */
export interface SessionReference {
  readonly store: SessionStore;
  readonly id: string;
}

export function referredSession({ store, id }: SessionReference, sessions: Sessions): PluginSession {
  if (!isSessionStore(store)) throw invalidArgument("The session's store", 'a session store', store);
  if (typeof id !== 'string') throw invalidArgument("The session's id", 'a string', id);
  sessions.watch(store);
  let data: SessionData | undefined;
  return {
    store,
    id,
    savesLate: true,
    get data() {
      return data;
    },
    get expires() {
      return latestExpiry(data);
    },
    async load() {
      data = (await getFrom(store, id).outcome()) as SessionData | undefined;
      if (!isAlive(store, data)) throw sessionEnded();
    },
    // Saving an earlier copy would undo what requests have stored in the session since.
    async save() {
      const fresh = (await getFrom(store, id).outcome()) as SessionData | undefined;
      if (fresh === undefined) return;
      fresh[sessions.marker] = true;
      const time = latestExpiry(fresh);
      if (fresh.cookie && store.touch) Object.assign(fresh.cookie, { expires: time ? new Date(time) : null });
      await call((done) => store.set(id, fresh, done));
    },
    destroy: () => call((done) => store.destroy(id, done)),
  };
}

/** The latest that a session can expire if the store is told now that it is in use. */
export function latestExpiry(session: unknown): number | undefined {
  const maxAge = (session as { cookie?: { originalMaxAge?: unknown } } | undefined)?.cookie?.originalMaxAge;
  return typeof maxAge === 'number'
    ? Math.max(Date.now() + maxAge, expiryOf(session) ?? 0)
    : expiryOf(session);
}

/** A store with `touch` may extend a session and leave its cookie as it was, so there it lives while it is found. */
export function isAlive(store: SessionStore, session: unknown): boolean {
  return session !== undefined && (store.touch !== undefined || (expiryOf(session) ?? Infinity) > Date.now());
}

export function cannotRenew(): PicoError {
  const summary = 'The session cannot get a new id, as no response can carry the cookie.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice: 'Call renewSession() in an HTTP request, before the response begins.',
  });
}

export function sessionEnded(): PicoError {
  return new PicoError('PICO_SESSION_ENDED', 'The session has ended, and its components with it.', {
    advice:
      'Use session components before the session is destroyed. To go on in an empty session, regenerate it.',
  });
}
