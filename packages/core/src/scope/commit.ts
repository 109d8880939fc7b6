import { ignore } from '../base/pending.js';
import type { Failure } from '../hooks/stages.js';
import type { RareData } from './rare-data.js';
import type { Scope } from './scope.js';
import { RefusedCommit } from './unit-of-work.js';

// The order in which a scope's work is kept: its transactions, then its session, then what waited for the commit.

/** A 5xx rolls back although nothing was thrown. */
const SERVER_ERROR: Failure = { error: undefined };

/** Whether the scope has a transaction that is yet to end. */
export function hasTransaction({ rareData }: Scope): boolean {
  return rareData?.work?.unsettled === true;
}

/** Why the transactions of a request's scopes must roll back if it is answered with this status. */
export function reasonToRollBack(scopes: readonly Scope[], statusCode: number): Failure | undefined {
  return scopes.find(({ failure }) => failure)?.failure ?? (statusCode >= 500 ? SERVER_ERROR : undefined);
}

/**
 * Keeps the work of a request's scopes, one for each webapp, as its response begins with this status. Gives a promise
 * if the response must wait. That rejects with a `RefusedCommit`, or with the error of a session's write.
 */
export function commitForResponse(scopes: readonly Scope[], statusCode: number): Promise<void> | undefined {
  if (!scopes.some(hasTransaction)) return commitSessions(scopes);
  const committing = commitBoth(scopes, reasonToRollBack(scopes, statusCode));
  for (const scope of scopes) if (!scope.ended) scope.waitUntil(committing.catch(ignore));
  return committing;
}

function commitSessions(scopes: readonly Scope[]): Promise<void> | undefined {
  let storing: Promise<void> | undefined;
  for (const { rareData } of scopes) {
    const next = rareData?.session?.unsettled ? rareData.session.commit(false) : undefined;
    storing = storing && next ? Promise.all([storing, next]).then(ignore) : (storing ?? next);
  }
  return storing;
}

async function commitBoth(scopes: readonly Scope[], failure: Failure | undefined): Promise<void> {
  let refusal: Failure | undefined;
  for (const scope of scopes.toReversed()) {
    if (!hasTransaction(scope)) continue;
    const outcome = await endTransactions(scope, scope.rareData!, failure ?? refusal);
    refusal ??= outcome;
  }
  if (refusal !== undefined) for (const scope of scopes) undo(scope, refusal);
  const storing = commitSessions(scopes);
  for (const { rareData } of scopes) rareData?.work?.runCallbacks(false);
  if (refusal === undefined) return storing;
  await storing?.catch(scopes[0]!.runtime.onError);
  throw new RefusedCommit(refusal.error);
}

/** The handler believed that it had succeeded, and may have emptied the cart. */
function undo(scope: Scope, { error }: Failure): void {
  scope.fail(error);
  scope.rareData?.session?.discardChanges();
  scope.rareData?.work?.dropCallbacks();
}

async function endTransactions(
  scope: Scope,
  rareData: RareData,
  failure: Failure | undefined,
): Promise<Failure | undefined> {
  // To a handler that is still running, a rollback by force is as much of a surprise as a refusal.
  const forced = rareData.forced ? failure : undefined;
  const refusal = (await rareData.work!.end(failure)) ?? forced;
  if (refusal !== undefined) undo(scope, refusal);
  return refusal;
}

/** Waits for a closing scope's work, and keeps what no response has kept. `report` is told what could not be. */
export async function commitForClose(
  scope: Scope,
  rareData: RareData,
  report: (error: unknown) => void,
): Promise<void> {
  if (rareData.waits?.size) await outlastWaits(scope, rareData);
  if (rareData.work?.unsettled) {
    const { forced } = rareData;
    const ending = endTransactions(scope, rareData, scope.failure);
    scope.opener?.answerAfter(ending);
    // Whoever forced the scope shut has reported why.
    scope.waitUntil(ending.then((refusal) => refusal && !forced && report(refusal.error)));
    await outlastWaits(scope, rareData);
  }
  await rareData.session?.commit(true)?.catch((error: unknown) => {
    scope.fail(error);
    report(error);
  });
  if (rareData.work === undefined) return;
  rareData.work.runCallbacks(true);
  if (rareData.waits?.size) await outlastWaits(scope, rareData);
}

/** Waits for the `waitUntil` promises, and for those that they add, until `closeGrace` is up or the scope is forced shut. */
async function outlastWaits(scope: Scope, rareData: RareData): Promise<void> {
  const { runtime, opener } = scope;
  const waits = rareData.waits!;
  const givenUp = new Promise<void>((resolve) => (rareData.giveUp = resolve));
  const timer = setTimeout(() => void scope.force(runtime.overdue(opener?.label)), runtime.closeGrace);
  while (waits.size > 0 && !rareData.forced) await Promise.race([Promise.all(waits), givenUp]);
  clearTimeout(timer);
}
