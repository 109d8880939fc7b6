/** The visitor's session, as a scope sees it. The session layer plugs one in when the scope first needs it. */
export interface ScopeSession {
  /** Whether `commit` would have anything to do. */
  readonly unsettled: boolean;
  /** Makes session components available. It takes the session's lock, unless the scope only reads or has answered. */
  open(): Promise<void> | undefined;
  /** Stores what has changed and unlocks. The response has begun, or the scope is `closing`. */
  commit(closing: boolean): Promise<void> | undefined;
  /** Runs `work` under the lock, and commits after it unless the response will. */
  section<T>(work: () => T): Promise<Awaited<T>>;
  renew(): Promise<void>;
  invalidate(): Promise<void>;
  /** The scope has closed. */
  finish(): void;
}
