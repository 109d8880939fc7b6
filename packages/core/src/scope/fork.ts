// A fork is a child of a request's scope, with components and a commit of its own.
import { PicoError, invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import { deferred, ignore } from '../base/pending.js';
import { AfterCommit } from '../commit/after-commit.js';
import { addWait, failedUnkept, pasts } from './closing.js';
import { context } from './context.js';
import { runJob } from './job.js';
import { type RetryOptions, checkRetry, retrying } from './retry.js';
import { beginSavepoints, checkSavepoints, outlastSavepoints } from './transactions.js';
import { closedScope } from './scope-errors.js';
import type { Scope } from './scope.js';

/** The options of `scope.fork`. */
export interface ForkOptions {
  /** Runs the function again, in a new fork, after an error that `when` accepts. */
  readonly retry?: RetryOptions | undefined;
  /** Makes the fork's transactions savepoints inside those of the scope that forks. */
  readonly savepoint?: boolean;
}

/** For a fork that was begun on a scope from inside another of that scope's forks, that other one. */
const begunIn = new WeakMap<Scope, Scope>();

/** For a running job, the fork that began it, directly or through other jobs. That fork may be waiting for it. */
const jobBegunIn = new WeakMap<Scope, Scope>();

export function checkForkOptions(options: ForkOptions): void {
  checkOptions('fork', options, ['retry', 'savepoint']);
  const { retry, savepoint = false } = options;
  if (typeof savepoint !== 'boolean') throw invalidArgument('savepoint', 'true or false', savepoint);
  checkRetry(retry);
  if (!savepoint || retry === undefined) return;
  throw new PicoError('PICO_INVALID_ARGUMENT', 'A savepoint cannot be retried.', {
    advice: 'A conflict dooms the whole transaction. Put retry on a fork with a transaction of its own.',
  });
}

export function fork<T>(parent: Scope, work: (scope: Scope) => T, options: ForkOptions): Promise<Awaited<T>> {
  if (typeof work !== 'function') throw invalidArgument('The first argument of fork', 'a function', work);
  const { retry, savepoint } = options;
  checkMayFork(parent);
  let running;
  if (savepoint) running = inSavepoint(innermostSavepoint(parent), work);
  else running = retry ? withRetry(parent, work, retry) : runJob(open(parent, false), work);
  addWait(parent.ensureExtras(), running.then(ignore, ignore));
  return running;
}

function withRetry<T>(parent: Scope, work: (scope: Scope) => T, retry: RetryOptions): Promise<Awaited<T>> {
  if (!parent.ended) return retrying(retry, (run) => runJob(open(parent, false), run), work);
  // A scope that is running its hooks waits only for forks that are open, so one stays open through the pauses.
  const holder = open(parent, false);
  return withRetry(holder, work, retry).finally(() => holder.close());
}

/** Hooks of a closing scope may fork. A handler that has been cut off by force may not. */
function checkMayFork({ slots, extras, ended }: Scope): void {
  if (slots !== undefined && (ended || !extras?.forced)) return;
  throw new PicoError('PICO_DISPOSED', 'A scope that has closed cannot be forked.', {
    advice:
      'Fork while the request runs, in afterCommit, or in a stop or fail hook. For later work, use webapp.runInScope(fn).',
  });
}

function open(parent: Scope, isSavepoint: boolean): Scope {
  checkMayFork(parent);
  const scope = parent.runtime.open(undefined, isSavepoint ? 'a savepoint' : 'a fork', parent);
  scope.ensureExtras().isSavepoint = isSavepoint;
  const caller = isSavepoint ? parent : callingFork(parent);
  if (caller !== parent) begunIn.set(scope, caller);
  (parent.ensureExtras().forks ??= new Map()).set(scope, deferred());
  return scope;
}

/** The scope's fork that the calling code runs in, or else the scope itself. */
export function currentFork(scope: Scope): Scope {
  const current = scope.runtime.current();
  return isForkOf(scope, current) ? current! : scope;
}

function isForkOf(scope: Scope, candidate: Scope | undefined): boolean {
  for (let next = candidate; next?.outer !== undefined; next = next.outer)
    if (next.outer === scope) return true;
  return false;
}

/** Runs a job that is no fork, and notes which fork, if any, the calling code is in. */
export function runRootJob<T>(job: Scope, work: (scope: Scope) => T): Promise<Awaited<T>> {
  const current = context.getStore();
  const caller = current?.outer !== undefined ? current : current && jobBegunIn.get(current);
  if (caller === undefined) return runJob(job, work);
  jobBegunIn.set(job, caller);
  return runJob(job, work).finally(() => jobBegunIn.delete(job));
}

/** The scope's fork that the calling code runs in, or that began the job that it runs in, or else the scope itself. */
function callingFork(scope: Scope): Scope {
  const direct = scope.innermost();
  if (direct !== scope || !scope.extras?.forks?.size) return direct;
  for (let next = context.getStore(); next !== undefined; next = jobBegunIn.get(next.root))
    if (isForkOf(scope, next)) return next;
  return scope;
}

/** `req.pico.fork` inside one of its own savepoints nests in that, and does not wait for its turn to end. */
function innermostSavepoint(scope: Scope): Scope {
  let found = scope;
  for (let next = callingFork(scope); next !== scope; next = callerOf(next)) {
    if (!next.extras!.isSavepoint) found = scope;
    else if (found === scope) found = next;
  }
  return found;
}

function callerOf(fork: Scope): Scope {
  const caller = begunIn.get(fork);
  return caller?.takesWork ? caller : fork.outer!;
}

/** Inside one of the scope's savepoints, the function waits for that too: it may be about a row that is rolled back. */
export function addAfterCommit(asked: Scope, fn: () => unknown): void {
  if (typeof fn !== 'function') throw invalidArgument('The argument of afterCommit', 'a function', fn);
  if (asked.ended) throw closedScope('afterCommit');
  let scope = asked;
  for (const inner of forksDownToCaller(asked)) {
    const past = pasts.get(inner);
    if (!(past ?? inner.extras!).isSavepoint) break;
    // Its work may run on after it has failed. Its `fail` hooks know of the failure, so theirs are kept.
    if (past?.isUndone ?? (!inner.ended && !inner.takesWork && failedUnkept(inner))) return;
    if (inner.takesWork) scope = inner;
  }
  const extras = scope.ensureExtras();
  const heir = extras.isSavepoint ? extras.parent : undefined;
  (extras.afterCommit ??= new AfterCommit(scope, scope.joinCommit(), heir)).add(fn);
}

/** The forks, open or closed, that lead from the scope to the calling code. */
function forksDownToCaller(scope: Scope): Scope[] {
  const forks: Scope[] = [];
  for (let next = scope.runtime.current(); next !== scope; next = next.outer ?? pasts.get(next)?.parent) {
    if (next === undefined) return [];
    forks.unshift(next);
  }
  return forks;
}

/** The savepoints of one scope share its connection, so they take turns. */
async function inSavepoint<T>(parent: Scope, work: (scope: Scope) => T): Promise<Awaited<T>> {
  const extras = parent.ensureExtras();
  const earlier = extras.lastSavepoint;
  const turn = deferred<void>();
  extras.lastSavepoint = turn.promise;
  try {
    if (earlier !== undefined) await earlier;
    checkSavepoints(parent);
    return await runJob(open(parent, true), async (scope) => (await beginSavepoints(scope), work(scope)));
  } finally {
    await outlastSavepoints(parent);
    turn.resolve();
  }
}
