// How a scope's transactions begin. In a fork with `savepoint`, each transaction is made from that of the parent.
import { type Transact, isTransaction, savepointOf } from '../adapters/transaction.js';
import { PicoError } from '../base/errors.js';
import { type Key, nameOf } from '../base/keys.js';
import { type Pending, isPending } from '../base/pending.js';
import { locate } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import { Transaction, tooLate } from '../transaction/transaction.js';
import { closedScope } from './scope-errors.js';
import type { Scope } from './scope.js';

export function beginTransaction(scope: Scope, key: Key, transact: Transact): Pending {
  // A scope that is cut off may still be waiting for a fork.
  if (scope.ended || scope.extras?.forced) throw closedScope(nameOf(key));
  const registration = locate(scope.runtime.request, key);
  if (!scope.takesWork) throw tooLate(registration);
  scope.opener?.holdResponse();
  const lend = scope.extras?.isSavepoint
    ? savepointIn(scope.outer!, registration, () => transaction)
    : transact;
  const transaction: Transaction = new Transaction(registration, scope, lend);
  scope.joinCommit().transactions.push(transaction);
  return transaction.begun;
}

export function noSavepoint(transaction: Registration, user?: Registration): PicoError {
  const summary = `${user?.name ?? 'A fork'} needs a savepoint, and the transaction ${transaction.name} has no function for one.`;
  return new PicoError('PICO_TRANSACTION', summary, {
    path: user ? [user, transaction] : [transaction],
    advice: 'Give addTransaction one, such as { savepoint: (tx, use) => tx.transaction(use) }.',
  });
}

export function checkSavepoints(parent: Scope): void {
  const all = (parent.runtime.transactions ??= parent.runtime.request
    .own()
    .filter((c) => isTransaction(c.adapter)));
  if (all.length === 0) return;
  if (!all.some(({ adapter }) => savepointOf(adapter))) throw noSavepoint(all[0]!);
  if (!parent.takesWork) throw tooLate(all[0]!);
}

function transactionsOf({ extras }: Scope): Transaction[] {
  return (extras?.commit?.transactions ?? []) as Transaction[];
}

/** Those that the parent has begun are wanted at once: `scoped` cannot wait for them. */
export async function beginSavepoints(fork: Scope): Promise<void> {
  const parent = fork.outer!;
  for (const { registration, isOpen } of transactionsOf(parent)) {
    if (!isOpen || registration.registry !== fork.runtime.request || !savepointOf(registration.adapter))
      continue;
    const beginning = fork.obtain(registration);
    if (isPending(beginning)) await beginning.box;
  }
}

/** A savepoint that was still beginning as its fork closed rolls back later, and would take the parent's next write along. */
export async function outlastSavepoints(parent: Scope): Promise<void> {
  for (const transaction of transactionsOf(parent)) await transaction.savepointFinished;
}

/** The function that begins a savepoint in the parent's transaction, which it begins if need be. */
function savepointIn(parent: Scope, registration: Registration, self: () => Transaction): Transact {
  const savepoint = savepointOf(registration.adapter);
  if (savepoint === undefined) throw noSavepoint(registration);
  return async (use) => {
    const lending = parent.prepareAndObtain(registration);
    if (isPending(lending)) await lending.box;
    const outer = transactionsOf(parent).findLast((other) => other.registration === registration)!;
    const { value } = await outer.begun.box;
    await outer.savepointFinished;
    if (!parent.takesWork) throw tooLate(registration);
    self().nestIn(outer);
    try {
      return await savepoint(value, use);
    } catch (error) {
      await self().checkOuter(() => savepoint(value, async () => {}));
      throw error;
    }
  };
}
