import type { Transact } from '../adapters/transaction.js';
import { PicoError } from '../base/errors.js';
import type { Pending } from '../base/pending.js';
import type { Registration } from '../graph/registration.js';
import type { Failure } from '../hooks/stages.js';
import { slotOf } from './request-template.js';
import type { Scope } from './scope.js';
import { EMPTY } from './slots.js';
import { Transaction } from './transaction.js';

/** Says that the database refused a commit. The answer that told of success must make way for `error`. */
export class RefusedCommit extends Error {
  constructor(readonly error: unknown) {
    super('The commit was refused.');
  }
}

/** A scope's transactions, which end together, and the `afterCommit` functions that wait for them. */
export class UnitOfWork {
  /** `empty`: it was ended with no transaction in it, so the scope's own outcome decides. */
  private state: 'open' | 'ending' | 'committed' | 'rolled back' | 'empty' = 'open';
  private readonly transactions: Transaction[] = [];
  private readonly callbacks: (() => unknown)[] = [];
  /** The `afterCommit` functions that have been set going. They run one after another. */
  private running: Promise<unknown> | undefined = undefined;

  constructor(private readonly scope: Scope) {}

  /** Whether a transaction may still begin. */
  get open(): boolean {
    return this.state === 'open' && this.scope.opener?.begun !== true;
  }

  /** Whether there is a transaction to end. */
  get unsettled(): boolean {
    return this.state === 'open' && this.transactions.length > 0;
  }

  /** Whether its outcome is known, and no `afterCommit` function is yet to be set going. */
  get done(): boolean {
    return this.state === 'rolled back' || (this.state === 'committed' && this.callbacks.length === 0);
  }

  begin(registration: Registration, transact: Transact): Pending {
    if (!this.open) throw tooLate(registration);
    this.scope.opener?.holdResponse();
    const transaction = new Transaction(registration, this.scope, transact);
    this.transactions.push(transaction);
    return transaction.begun;
  }

  /**
   * Ends the transactions, the latest first. They roll back if there is a `failure`, or from the first that is refused.
   * Gives that refusal.
   */
  async end(failure: Failure | undefined): Promise<Failure | undefined> {
    this.state = 'ending';
    const open = this.transactions.filter((transaction) => transaction.open).reverse();
    for (const transaction of this.transactions)
      if (!transaction.open) transaction.drop(tooLate(transaction.registration));
    // One that has only just begun is put into the table in the next microtask, and must be taken out after that.
    await Promise.resolve();
    // The connection may soon be in another request's transaction, so look-ups must fail from here on.
    for (const { registration } of open) this.scope.write(slotOf(registration), EMPTY);

    let refusal = failure ? undefined : open.find((transaction) => transaction.lost)?.lost;
    for (const transaction of open) {
      const cause = failure ?? refusal;
      if (cause === undefined) refusal = await transaction.commit();
      else await transaction.rollBack(cause.error);
    }
    this.state = (failure ?? refusal) ? 'rolled back' : open.length > 0 ? 'committed' : 'empty';
    return refusal;
  }

  /** A commit of the request was refused, perhaps in another webapp's scope. No `afterCommit` function may run. */
  dropCallbacks(): void {
    this.state = 'rolled back';
  }

  afterCommit(callback: () => unknown): void {
    this.callbacks.push(callback);
    this.runCallbacks(false);
  }

  /** Sets the `afterCommit` functions going, if their time has come. With no transaction that is as the scope closes. */
  runCallbacks(closing: boolean): void {
    const { scope, state } = this;
    if (closing && (state === 'open' || state === 'empty'))
      this.state = scope.failure ? 'rolled back' : 'committed';
    if (this.state !== 'committed' || this.callbacks.length === 0 || scope.ended) return;
    let running = this.running ?? Promise.resolve();
    // The work is kept whatever they do, so an error of theirs does not fail the scope.
    for (const callback of this.callbacks.splice(0))
      running = running.then(() => scope.run(callback)).catch(scope.runtime.onError);
    scope.waitUntil((this.running = running));
  }
}

function tooLate(registration: Registration): PicoError {
  const summary = `The transaction ${registration.name} cannot be used: the response has begun, or the scope is closing.`;
  return new PicoError('PICO_TRANSACTION', summary, {
    path: [registration],
    advice:
      'Use it before answering. For later work, start a scope with its own transaction: webapp.runInScope(fn).',
  });
}
