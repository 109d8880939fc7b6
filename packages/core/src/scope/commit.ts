import { ignore } from '../base/pending.js';
import type { Failure } from '../hooks/stages.js';
import type { RareData } from './rare-data.js';
import type { Scope } from './scope.js';
import { RefusedCommit } from './unit-of-work.js';

// The order in which a scope's work is kept: its transactions, then its session, then what waited for the commit.

/** A 5xx rolls back although nothing was thrown. */
const SERVER_ERROR: Failure = { error: undefined };

/**
 * Keeps the scope's work as its response begins with this status. Gives a promise if the response must wait.
 * That rejects with a `RefusedCommit`, or with the error of the session's write.
 */
export function commitForResponse(scope: Scope, statusCode: number): Promise<void> | undefined {
  const { rareData } = scope;
  if (rareData === undefined) return undefined;
  if (rareData.work?.unsettled !== true) return commitSession(rareData, false);
  const committing = commitBoth(
    scope,
    rareData,
    scope.failure ?? (statusCode >= 500 ? SERVER_ERROR : undefined),
  );
  scope.waitUntil(committing.catch(ignore));
  return committing;
}

function commitSession({ session }: RareData, closing: boolean): Promise<void> | undefined {
  return session?.unsettled ? session.commit(closing) : undefined;
}

async function commitBoth(scope: Scope, rareData: RareData, failure: Failure | undefined): Promise<void> {
  const refusal = await endTransactions(scope, rareData, failure);
  const storing = commitSession(rareData, false);
  rareData.work!.runCallbacks(false);
  if (refusal === undefined) return storing;
  await storing?.catch(scope.runtime.onError);
  throw new RefusedCommit(refusal.error);
}

async function endTransactions(
  scope: Scope,
  rareData: RareData,
  failure: Failure | undefined,
): Promise<Failure | undefined> {
  // To a handler that is still running, a rollback by force is as much of a surprise as a refusal.
  const forced = rareData.forced ? failure : undefined;
  const refusal = (await rareData.work!.end(failure)) ?? forced;
  if (refusal === undefined) return undefined;
  scope.fail(refusal.error);
  // The handler believed that it had succeeded, and may have emptied the cart.
  rareData.session?.discardChanges();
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
