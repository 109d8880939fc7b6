import type { Failure } from '../hooks/stages.js';
import type { CommittedScope, SessionParticipant, TransactionParticipant } from './participants.js';

/** A 5xx rolls back although nothing was thrown. */
const SERVER_ERROR: Failure = { error: undefined };

/**
 * Keeps the work of one request or job, over all its scopes, and remembers how that went. The response, the close, an
 * upgrade and a shutdown each start it or wait for it. docs/architecture.md draws its phases.
 */
export class Commit {
  phase: 'open' | 'under way' | 'over' = 'open';
  /** What becomes of the transactions. It is `none` until the commit begins, and if none had begun by then. */
  rows: 'none' | 'committing' | 'committed' | 'rolled back' = 'none';
  /** How many transactions the database has accepted. Where one is refused, earlier ones may be in. */
  committed = 0;
  /** Why work that the handler takes for kept is not. A rollback that it asked for, as by throwing, is no refusal. */
  refusal: Failure | undefined = undefined;
  /** Fulfils when it is over. It is unset from then on, and never set for a commit that needs no waiting. */
  pending: Promise<void> | undefined = undefined;
  /** In the order in which they began. Not literals, which V8 would come to allocate as old. */
  readonly transactions = new Array<TransactionParticipant>();
  /** They store in reverse. The keys come first here, so they go last: by then a write of components has taken them along. */
  readonly sessions = new Array<SessionParticipant>();

  constructor(private readonly work: { readonly scopes: readonly CommittedScope[] }) {}

  /** Votes for a rollback that the handler knows nothing of. It is too late once the commit has begun. */
  refuse(error: unknown): void {
    if (this.phase === 'open') this.refusal ??= { error };
  }

  /** Starts it, unless that is done, for an answer with this status. Gives a promise until it is over. */
  run(statusCode = 200): Promise<void> | undefined {
    if (this.phase !== 'open') return this.pending;
    this.phase = 'under way';
    const running = this.transactions.length > 0 ? this.sealAndDecide(statusCode) : this.sealAndStore();
    if (running !== undefined) return (this.pending = running.then(this.end.bind(this)));
    this.end();
  }

  /** For a `withSession` that has no components for the session's keys to go along with. */
  storeLateKeys(): Promise<void> | undefined {
    return this.phase === 'over' ? this.sessions[0]?.storeLate?.() : undefined;
  }

  private sealAndStore(): Promise<void> | undefined {
    this.sealSessions();
    return this.store(this.sessions.length - 1);
  }

  private sealSessions(): void {
    if (this.refusal !== undefined) return this.drop(this.refusal.error);
    try {
      for (const session of this.sessions) session.seal?.();
    } catch (error) {
      this.drop(error);
    }
  }

  private async sealAndDecide(statusCode: number): Promise<void> {
    const begun = this.transactions.filter((transaction) => transaction.seal()).reverse();
    const failure =
      this.work.scopes.find((scope) => scope.failure)?.failure ??
      (statusCode >= 500 ? SERVER_ERROR : undefined);
    if (failure === undefined) this.refusal ??= begun.find(({ lost }) => lost)?.lost;
    this.sealSessions();

    if (failure ?? this.refusal) this.rows = 'rolled back';
    else if (begun.length > 0) this.rows = 'committing';
    for (const transaction of begun) {
      const cause = failure ?? this.refusal;
      const refusal = await (cause ? transaction.rollBack(cause.error) : transaction.commit());
      if (!cause && !refusal) this.committed++;
      if (!refusal) continue;
      this.rows = 'rolled back';
      this.drop(refusal.error);
    }
    if (this.rows === 'committing') this.rows = 'committed';
    await this.store(this.sessions.length - 1);
  }

  private store(from: number): Promise<void> | undefined {
    for (let i = from; i >= 0; i--) {
      const storing = this.sessions[i]!.store();
      if (storing !== undefined)
        return storing.catch(this.drop.bind(this)).then(this.store.bind(this, i - 1));
    }
  }

  /** The handler believed that it had succeeded, and may have emptied the cart. */
  private drop(error: unknown): void {
    this.refusal ??= { error };
    for (const scope of this.work.scopes) scope.fail(error);
    for (const session of this.sessions) session.drop(error);
  }

  private end(): void {
    this.phase = 'over';
    this.pending = undefined;
    for (const scope of this.work.scopes) scope.runAfterCommit();
  }
}
