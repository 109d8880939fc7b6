/** `read` takes no lock and stores nothing. `write` takes the lock, even where no session component is in sight. */
export type SessionAccess = 'read' | 'write';

/** The visitor's session, as a scope sees it. The session layer plugs one in when the scope first needs it. */
export interface ScopeSession {
  /** Whether `commit` would have anything to do. */
  readonly unsettled: boolean;
  /** Makes session components available. It takes the session's lock, unless `access` or the route says `read`, or the response has begun. */
  open(access?: SessionAccess): Promise<void> | undefined;
  /** Stores what has changed and unlocks. The response has begun, or the scope is `closing`. */
  commit(closing: boolean): Promise<void> | undefined;
  /** Has the next `commit` store none of the changes to components, and not report them as lost. */
  discardChanges(): void;
  /** Runs `work` under the lock, and commits after it unless the response will. */
  section<T>(work: () => T): Promise<Awaited<T>>;
  renew(): Promise<void>;
  invalidate(): Promise<void>;
  /** The scope has closed. */
  finish(): void;
}
