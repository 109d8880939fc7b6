// What a closing scope waits for, and what it lets go of.
import type { PicoError } from '../base/errors.js';
import { within } from '../base/limits.js';
import { ignore } from '../base/pending.js';
import type { Commit } from '../commit/commit.js';
import type { Reporter } from '../hooks/members.js';
import type { Runtime } from './runtime.js';
import type { ScopeExtras } from './scope-extras.js';
import type { Scope } from './scope.js';

/** Where a scope stood, for code that still runs in its context. */
export interface Past {
  readonly parent: Scope | undefined;
  readonly isSavepoint: boolean;
  readonly isUndone: boolean;
}

/** For each closed fork, and each closed scope whose transactions were rolled back. */
export const pasts = new WeakMap<Scope, Past>();

export function addWait(extras: ScopeExtras, wait: Promise<void>): void {
  const waits = (extras.waits ??= new Set());
  waits.add(wait);
  void wait.then(() => waits.delete(wait));
}

/** A component that is still starting must stop before the connection that it depends on is given back. */
export function awaitStarts(scope: Scope): void {
  if (scope.extras?.forced) return;
  for (const { starting } of scope.members ?? [])
    if (starting !== undefined) scope.waitUntil(starting.box.catch(ignore));
}

/** Only a failed `stop` means that the work was not kept. */
export function reporterOf(report: (error: unknown) => void, { onError }: Runtime): Reporter {
  return (error, phase) => (phase === 'stop' ? report : onError)(error);
}

export function hasWorkLeft({ waits, commit, session, afterCommit }: ScopeExtras): boolean {
  if (waits?.size || afterCommit?.waiting.length || session?.hasWorkLeft) return true;
  return commit !== undefined && commit.phase !== 'over';
}

/** Waits for the scope's work, and commits unless a response has. `report` is told what could not be kept. */
export async function finishWork(
  scope: Scope,
  extras: ScopeExtras,
  report: (error: unknown) => void,
): Promise<void> {
  if (extras.waits?.size) await outlastWaits(scope, extras);
  if (extras.forks?.size) await outlastForks(scope, extras);
  const { commit } = extras;
  const committing = commit && commit.phase !== 'over' && finishCommit(scope, commit, report);
  if (committing)
    await (commit.transactions.length > 0 ? outlastRows(scope, extras, committing) : committing);
  const storing = extras.session?.storeLateChanges();
  if (storing !== undefined) await storing.catch((error: unknown) => (scope.fail(error), report(error)));
  extras.afterCommit?.scopeCloses();
  if (extras.waits?.size) await outlastWaits(scope, extras);
}

function finishCommit(scope: Scope, commit: Commit, report: (error: unknown) => void): Promise<void> | void {
  // An answer that began it tells of a refusal, and whoever forced the scope shut has reported why.
  if (commit.phase !== 'open' || commit.refusal !== undefined) return commit.run();
  const reportRefusal = (): void => commit.refusal && report(commit.refusal.error);
  const committing = commit.run(scope.opener?.statusCode);
  return committing ? committing.then(reportRefusal) : reportRefusal();
}

/** A session's write has a time limit of its own. A database has none. */
async function outlastRows(scope: Scope, extras: ScopeExtras, committing: Promise<void>): Promise<void> {
  addWait(extras, committing);
  await outlastWaits(scope, extras);
  // Force cannot call a COMMIT back, and the session and `afterCommit` depend on how it ends.
  if (extras.forced && extras.commit!.rows !== 'rolled back')
    await within(scope.runtime.closeGrace, committing, () => new Error()).catch(ignore);
}

/** Waits for the `waitUntil` promises, and for those that they add, until `closeGrace` is up or the scope is forced shut. */
async function outlastWaits(scope: Scope, extras: ScopeExtras): Promise<void> {
  const { runtime, opener } = scope;
  const waits = extras.waits!;
  const givenUp = new Promise<void>((resolve) => (extras.giveUp = resolve));
  const timer = setTimeout(() => void scope.force(runtime.overdue(opener?.label)), runtime.closeGrace);
  while (waits.size > 0 && !extras.forced) await Promise.race([Promise.all(waits), givenUp]);
  clearTimeout(timer);
}

/** Forks are among the `waits` too. This is for those that have been forced shut, and those that a hook has begun. */
export async function outlastForks({ runtime }: Scope, extras: ScopeExtras): Promise<void> {
  const forks = extras.forks!;
  const timer = setTimeout(
    () => forks.forEach((_, fork) => void fork.force(runtime.overdue('a fork'))),
    runtime.closeGrace,
  );
  while (forks.size > 0) await Promise.all([...forks.values()].map(({ promise }) => promise));
  clearTimeout(timer);
}

/** Closes a scope and its forks without waiting any longer, but for a commit that has begun. */
export function cutOff(scope: Scope, reason: PicoError): Promise<void> {
  const extras = scope.ensureExtras();
  const { commit, forks, parent } = extras;
  // The caller of a fork takes a rejection to mean that its rows are not in.
  const isKept = commit?.rows === 'committing' || (parent !== undefined && commit?.rows === 'committed');
  if (!scope.ended && !isKept) {
    extras.onReported?.(reason);
    scope.fail(reason);
  }
  // To a handler that is still running, a rollback by force is as much of a surprise as a refusal.
  if (commit?.transactions.length) commit.refuse(reason);
  extras.forced = true;
  scope.abort();
  extras.giveUp?.();
  for (const fork of forks?.keys() ?? []) void cutOff(fork, reason);
  return scope.close();
}

/** A scope may also fail after its commit, as by a `waitUntil`. */
export function failedUnkept({ failure, extras }: Scope): boolean {
  const rows = extras?.commit?.rows;
  return failure !== undefined && rows !== 'committing' && rows !== 'committed';
}

/** Lets go of all that a scope which has closed was part of. */
export function detach(scope: Scope, extras: ScopeExtras): void {
  const { parent, session, waits, commit } = extras;
  const isUndone = commit?.rows === 'rolled back' || (parent !== undefined && failedUnkept(scope));
  if (isUndone || parent !== undefined)
    pasts.set(scope, { parent, isSavepoint: extras.isSavepoint, isUndone });
  session?.finish();
  if (waits !== undefined && commit?.phase === 'over' && !session?.inWithSession)
    for (const part of commit.sessions) part.reportLateChanges?.();
  scope.runtime.announceClosed(scope, extras);
  parent?.extras!.forks!.get(scope)!.resolve();
  parent?.extras!.forks!.delete(scope);
  // The work of a fork that was cut off may still use the tenant.
  if (parent !== undefined && waits?.size) addWait(parent.extras!, Promise.all(waits).then(ignore));
}
