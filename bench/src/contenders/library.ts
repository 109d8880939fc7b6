import type { Part } from '../app/parts.js';
import type { Incoming } from '../app/shop.js';

/** The steps of a request cycle. A step that returns a promise is awaited, and no other. */
export interface Scopes<Scope = unknown> {
  open(request: Incoming): Scope | Promise<Scope>;
  get(scope: Scope, part: Part): unknown;
  close(scope: Scope): unknown;
}

export type LookUp = (part: Part) => unknown;

/** One library in one idiom. */
export interface Library {
  /** The shop, in an app that has these other request classes too. */
  scopes(extras: readonly Part[]): Scopes | Promise<Scopes>;
  /** The shop, with its unit of work from an async factory. */
  asyncScopes?(): Scopes | Promise<Scopes>;
  container?(parts: readonly Part[], lifetime: 'singleton' | 'transient'): LookUp | Promise<LookUp>;
}
