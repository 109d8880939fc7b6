import { closedScope, noSession } from './scope-errors.js';
import type { Scope } from './scope.js';

/** `read` takes no lock and stores nothing. `write` takes the lock, even where no session component is in sight. */
export type SessionAccess = 'read' | 'write';

/** The visitor's session, as a scope sees it. The session layer plugs one in when the scope first needs it. */
export interface ScopeSession {
  /** Whether it holds a lock, or is waiting for one or for the store. */
  readonly hasWorkLeft: boolean;
  /** Whether a `withSession` is under way. It answers for what is changed meanwhile. */
  readonly inWithSession: boolean;
  /** Makes session components available. It takes the session's lock, unless `access` or the route says `read`, or the response has begun. */
  open(access?: SessionAccess): Promise<void> | undefined;
  /** Runs `work` under the lock, and stores what it changed unless the commit will. */
  withLock<T>(work: () => T): Promise<Awaited<T>>;
  renew(): Promise<void>;
  invalidate(): Promise<void>;
  /** The scope is closing. Stores what has begun since the commit, such as a change of id, and unlocks. */
  storeLateChanges(): Promise<void> | undefined;
  /** The scope has closed. */
  finish(): void;
}

export function sessionOf(scope: Scope): ScopeSession {
  const extras = scope.ensureExtras();
  if (extras.session !== undefined && scope.slots !== undefined) return extras.session;
  if (scope.ended) throw closedScope('The session');
  const session = extras.makeSession?.() ?? scope.opener?.sessionFor(scope);
  if (session === undefined) throw noSession();
  return (extras.session = session);
}
