import { PicoError, invalidArgument } from '../base/errors.js';
import { type SessionData, type SessionStore, isSessionStore } from './session-store.js';
import type { Sessions } from './sessions.js';
import { call } from './store-call.js';

/** The response that takes a session's cookie to the visitor. */
export interface CookieCarrier {
  /** Whether it went out past a session plugin that would have set its cookie in a hook. */
  readonly bypassedSession: boolean;
  /** Whether the session plugin can still set a cookie on it. */
  readonly carriesCookie: boolean;
  /** Whether the client has left, or the response is over. */
  readonly disconnected: boolean;
  setsCookieWith(sessionId: string): boolean;
}

/** The session of express-session or @fastify/session that components are kept in. Its parts change as a request runs. */
export interface SessionHandle {
  readonly store: SessionStore;
  /** Unset once the session has been destroyed. */
  readonly id: string | undefined;
  /** The plugin's session object. This and what follows are unset outside an HTTP request. */
  readonly data?: SessionData | undefined;
  readonly response?: CookieCarrier;
  /** Gives the cookie the expiry that the plugin will give it as the request ends. */
  touch?(): void;
  /** A plugin that stores the new session at once gives it these `keys` first. */
  regenerate?(keys?: string[]): Promise<unknown>;
  /** Has the plugin neither save the session, nor destroy it, nor send its cookie. */
  abandon?(): void;
  destroy(): Promise<unknown>;
}

/** Names a session outside an HTTP request: in Express, `{ store: req.sessionStore, id: req.sessionID }`. */
export interface SessionReference {
  /** The session plugin's store. */
  readonly store: SessionStore;
  /** The session's id in that store, which is not the signed value of the cookie. */
  readonly id: string;
}

export function referredSession({ store, id }: SessionReference, sessions: Sessions): SessionHandle {
  if (!isSessionStore(store)) throw invalidArgument("The session's store", 'a session store', store);
  if (typeof id !== 'string') throw invalidArgument("The session's id", 'a string', id);
  if (sessions.runtime.usesSessions) sessions.guard(store);
  return { store, id, destroy: () => call((done) => store.destroy(id, done)) };
}

export function cannotRenew(): PicoError {
  const summary = 'The session cannot get a new id, as no response can carry the cookie.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice: 'Call renewSession() in an HTTP request, before the response begins.',
  });
}

export function cookieCannotBeSent(): PicoError {
  const summary = 'The change would be lost: the session is new, and its cookie can no longer be sent.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice:
      'Open the session with inject() before the response begins. In Fastify, stream with reply.send() rather than a hijacked reply, or begin the session in an earlier request.',
  });
}

export function sessionEnded(): PicoError {
  return new PicoError('PICO_SESSION_ENDED', 'The session has ended, and its components with it.', {
    advice:
      'Use session components before the session is destroyed. To go on in an empty session, regenerate it.',
  });
}

export function endedWhileWaiting(): PicoError {
  const summary = 'The session ended, or got a new id, while this request waited for it.';
  return new PicoError('PICO_SESSION_BUSY', summary, {
    advice: 'The client may try again, with the cookie that it has now.',
  });
}
