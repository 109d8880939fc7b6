import type { RequestScope } from '../scope/request-scope.js';
import type { SessionPlugin } from './session-plugin.js';

/** A framework's request, as far as picoweb uses it. */
export interface HostRequest {
  pico?: RequestScope | null;
  readonly session?: unknown;
  readonly sessionStore?: unknown;
}

/** What is particular to one framework. */
export interface Host {
  readonly name: string;
  /** How to add picoweb to an app. It completes advice in errors. */
  readonly setUp: string;
  readonly sessionPlugin: SessionPlugin;
  /** Whether the user's code has taken a response out of the framework's hands. */
  isTakenOver?(response: object): boolean;
}
