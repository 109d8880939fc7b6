import type { SessionStore } from '../session/session-store.js';
import type { RequestScope } from '../web/request-scope.js';

/** A framework's request, as far as picoweb uses it. */
export interface HostRequest {
  pico?: RequestScope | null;
  readonly session?: unknown;
  readonly sessionStore?: unknown;
}

/** What is particular to one framework and its session plugin. */
export interface Host {
  readonly name: string;
  /** How to add picoweb, and the session plugin, to an app. They complete advice in errors. */
  readonly setUp: { readonly pico: string; readonly session: string };
  /** Whether a failure to save the session comes too late to change the response's status. */
  readonly savesSessionLate: boolean;
  sessionId(session: object): unknown;
  /** When the store will drop the session, once this request is over. */
  sessionExpiry(session: object, store: SessionStore): number | undefined;
  requestOf(session: object): HostRequest | undefined;
  /** Whether the user's code has taken a response out of the framework's hands. */
  isTakenOver?(response: object): boolean;
}
