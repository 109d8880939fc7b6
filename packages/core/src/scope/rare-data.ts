import type { ScopeSession } from './scope-session.js';
import type { Scope } from './scope.js';
import type { UnitOfWork } from './unit-of-work.js';

/** What few scopes need. Keeping it apart makes the usual one quicker to allocate. A class gives them all one shape. */
export class RareData {
  /** Made when the signal is first asked for. */
  controller: AbortController | undefined = undefined;
  aborted = false;
  /** Told of a failure that goes to `onError` and undoes the scope's work. */
  onReported: ((error: unknown) => void) | undefined = undefined;
  waits: Set<Promise<void>> | undefined = undefined;
  /** Set while a close that could not finish at once is under way. */
  closing: Promise<void> | undefined = undefined;
  giveUp: (() => void) | undefined = undefined;
  /** Set once it is to close without waiting for anything. */
  forced = false;
  /** Makes the session that the request or the job brought, or throws why there is none. */
  makeSession: (() => ScopeSession) | undefined = undefined;
  session: ScopeSession | undefined = undefined;
  work: UnitOfWork | undefined = undefined;
  /** The request's step that has `{ session: 'read' }`. Later steps may write. */
  readStep: number | undefined = undefined;
  /** Enters the scope's contexts of the `namespaces`. */
  enter: (<T>(work: () => T) => T) | undefined = undefined;
  /** The scope of another webapp that the same request passed through first. */
  outer: Scope | undefined = undefined;
  label: string | undefined = undefined;
  openedAt: number | undefined = undefined;
}
