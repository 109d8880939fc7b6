import type { Failure } from '../hooks/stages.js';

/** A database transaction, as a commit sees it. */
export interface TransactionParticipant {
  /** Why it cannot commit, if that is known already. */
  readonly lost: Failure | undefined;
  /** Takes no more work. Says whether it had begun, and so must be ended. */
  seal(): boolean;
  /** Gives the failure if the database refuses. */
  commit(): Promise<Failure | undefined>;
  /** Never rejects. */
  rollBack(cause: unknown): Promise<void>;
}

/** A part of the visitor's session: one webapp's components, or the session's own keys. */
export interface SessionParticipant {
  /** Whether it has changes that the session plugin cannot see. */
  readonly hasHiddenChanges: boolean;
  /** Fixes what is to be stored, and throws if it can tell with no I/O that this cannot be stored. */
  seal?(): void;
  /** Takes the request's changes back. */
  drop(error: unknown): void;
  /** Writes what has changed, and unlocks. */
  store(): Promise<void> | undefined;
  /** Writes what has been changed since the commit. */
  storeLate?(): Promise<void> | undefined;
  /** Work that outlasted the commit is over. */
  reportLateChanges?(): void;
}

/** What a commit needs of each scope that it covers. */
export interface CommittedScope {
  readonly failure: Failure | undefined;
  fail(error: unknown): void;
  /** The commit is over. */
  runAfterCommit(): void;
}
