import type { Deferred } from '../base/pending.js';
import type { AfterCommit } from '../commit/after-commit.js';
import type { Commit } from '../commit/commit.js';
import type { ScopeSession } from './scope-session.js';
import type { Scope } from './scope.js';

/** The fields that most scopes never use, such as a signal or a session. Without them a scope is quicker to allocate. */
export class ScopeExtras {
  /** Made when the signal is first asked for. */
  controller: AbortController | undefined = undefined;
  aborted = false;
  /** Lets `runInScope` reject with a failure that `onError` gets too, such as a `waitUntil` that rejected. */
  onReported: ((error: unknown) => void) | undefined = undefined;
  /** What the function of a job or a fork has returned, until that has settled. */
  job: unknown = undefined;
  /** What `waitUntil` has been given and has not settled. */
  waits: Set<Promise<void>> | undefined = undefined;
  /** Set while a close that could not finish at once is under way. */
  closing: Promise<void> | undefined = undefined;
  /** Ends the wait for `waits` early. */
  giveUp: (() => void) | undefined = undefined;
  /** Set once it is to close without waiting for anything. */
  forced = false;
  /** Makes the session that the request or the job brought, or throws why there is none. */
  makeSession: (() => ScopeSession) | undefined = undefined;
  session: ScopeSession | undefined = undefined;
  /** Set once the scope has a part in one. The scopes of one request share it. */
  commit: Commit | undefined = undefined;
  afterCommit: AfterCommit | undefined = undefined;
  /** The request's step that has `{ session: 'read' }`. Later steps may write. */
  readStep: number | undefined = undefined;
  /** Enters the scope's contexts of the `namespaces`. */
  enter: (<T>(work: () => T) => T) | undefined = undefined;
  /** The scope of another webapp that the same request passed through first. */
  ofOuterWebapp: Scope | undefined = undefined;
  /** The scope that this one is a fork of. */
  parent: Scope | undefined = undefined;
  isSavepoint = false;
  /** Its open forks, each with what is resolved as it closes. */
  forks: Map<Scope, Deferred<void>> | undefined = undefined;
  /** Fulfils when the latest of its savepoints has had its turn. */
  lastSavepoint: Promise<void> | undefined = undefined;
  /** The `tenant` option of a job. */
  namedTenant: string | undefined = undefined;
  /** This and `openedAt` are kept only for a monitor. */
  label: string | undefined = undefined;
  openedAt: number | undefined = undefined;

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.aborted) this.controller.abort();
    return this.controller.signal;
  }

  /** What a closed scope keeps. Not the signal, whose listeners and reason would keep the request alive. */
  remains(): ScopeExtras | undefined {
    const { aborted, forced } = this;
    return aborted || forced ? Object.assign(new ScopeExtras(), { aborted, forced }) : undefined;
  }
}
