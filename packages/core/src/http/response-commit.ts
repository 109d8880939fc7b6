import { ignore } from '../base/pending.js';
import type { Failure } from '../hooks/stages.js';
import { commitForResponse, hasTransaction, reasonToRollBack } from '../scope/commit.js';
import type { Scope } from '../scope/scope.js';
import { RefusedCommit } from '../scope/unit-of-work.js';
import { asError } from './host.js';
import { type HeaderOwner, answerPlainly, noteHeaders, resetStatus } from './answer-reset.js';
import { Replacement } from './replacement.js';
import { type GateKeeper, ResponseGate } from './response-gate.js';
import type { TrackedRequest } from './tracked-request.js';
import type { TransactionOutcome } from './unseen-failure.js';

/**
 * Commits a request's transactions and session, once, as its response begins. Either the framework announces its
 * answer and waits, as Fastify does in `onSend`, or a gate on the response notices it.
 */
export class ResponseCommit implements GateKeeper {
  begun = false;
  /** Whether the response went out past a session plugin that would have set its cookie in a hook. */
  bypassedSession = false;
  /** How the transactions were ended, if there were any. */
  transaction: TransactionOutcome | undefined = undefined;
  /** The error's answer, where it shares the response with a writer of the refused one. */
  replacement: Replacement | undefined = undefined;
  private committing: Promise<void> | undefined = undefined;
  /** The ends of transactions whose scopes were closed, by hand or by a shutdown, before the answer. */
  private endings: Promise<Failure | undefined>[] | undefined = undefined;
  private gate: ResponseGate | undefined = undefined;
  /** These put the headers back to what they were before the step that answers. */
  private restoreHeaders: (() => void) | undefined = undefined;
  private restoreCookies: (() => void) | undefined = undefined;

  constructor(private readonly tracked: TrackedRequest) {}

  get waitsAtGate(): boolean {
    return this.gate?.armed === true;
  }

  get endedEarly(): boolean {
    return this.gate?.endedEarly === true;
  }

  holdResponse(): void {
    const { tracked } = this;
    if (this.restoreHeaders === undefined && tracked.scopes.some(hasUnitOfWork)) this.noteHeaders();
    if (this.gate !== undefined) return;
    tracked.watchEnd();
    this.gate = new ResponseGate(tracked.rawResponse, this);
    tracked.acceptEnd();
  }

  /** The step that has just passed on may have set headers, or wrapped the response. */
  beforeStep(): void {
    const { tracked } = this;
    if (this.restoreHeaders !== undefined) this.noteHeaders();
    if (!tracked.watchEnd()) return;
    this.gate!.wrap();
    tracked.acceptEnd();
  }

  private noteHeaders(): void {
    const { host, response } = this.tracked;
    this.restoreHeaders = noteHeaders(response as HeaderOwner);
    this.restoreCookies = host.noteCookies?.(response);
  }

  answerAfter(ending: Promise<Failure | undefined>): void {
    (this.endings ??= []).push(ending);
  }

  beginAnswer(statusCode: number): Promise<void> | undefined {
    this.gate?.open();
    return this.commit(statusCode);
  }

  commitAtGate(statusCode: number): Promise<void> | undefined {
    this.bypassedSession = !this.tracked.host.sessionPlugin.savesLate;
    return this.commit(statusCode);
  }

  answerUpgrade(): void {
    if (this.begun) return;
    this.bypassedSession = true;
    this.beginAnswer(101)?.catch((error: unknown) => this.report(error));
  }

  /**
   * The request is over, and after an abort its answer may never have been written. A scope's own close would end its
   * transactions knowing neither the status nor the other scopes.
   */
  beforeClose(): void {
    const { scopes, rawResponse } = this.tracked;
    if (this.begun || !scopes.some(hasTransaction) || (scopes.length === 1 && rawResponse.statusCode < 500))
      return;
    this.beginAnswer(rawResponse.statusCode)?.catch((error: unknown) => this.report(error));
  }

  private commit(statusCode: number): Promise<void> | undefined {
    // A second answer, after a timeout say, must not overtake the commit either.
    if (this.begun) return this.committing;
    this.begun = true;
    const { scopes } = this.tracked;
    if (scopes.some(hasTransaction))
      this.transaction = reasonToRollBack(scopes, statusCode) ? 'rolled back' : 'committed';
    const committing = commitForResponse(scopes, statusCode);
    // An answer that tells of an error anyway may stand.
    if (this.endings === undefined || statusCode >= 400) return committing && this.waitFor(committing);
    return this.waitFor(Promise.all([committing, ...this.endings.map(heedRefusal)]).then(ignore));
  }

  private waitFor(committing: Promise<void>): Promise<void> {
    const { tracked } = this;
    const over = (): void => {
      this.committing = undefined;
      tracked.release();
    };
    tracked.hold();
    committing.then(over, (error: unknown) => {
      if (error instanceof RefusedCommit) this.transaction = 'rolled back';
      tracked.fail(causeOf(error));
      over();
    });
    return (this.committing = committing);
  }

  dropAnswer(): void {
    this.restoreHeaders?.();
    this.restoreCookies?.();
    resetStatus(this.tracked.rawResponse, 500);
  }

  replaceAnswer(error: unknown, stillWriting: boolean): void {
    if (error instanceof RefusedCommit) this.dropAnswer();
    if (!stillWriting) return this.answerWith(error);
    const { tracked } = this;
    const sources = [...(tracked.sources ?? [])];
    for (const source of sources) source.unpipe?.(tracked.rawResponse);
    // Not before: `pipeline` would destroy the response along with its source.
    tracked.whenDelivered(() => {
      for (const source of sources) source.destroy?.();
      tracked.abort();
    });
    this.replacement = new Replacement(tracked);
    this.replacement.run(() => this.answerWith(error));
  }

  private answerWith(error: unknown): void {
    const { host, response, rawResponse, latestStep } = this.tracked;
    const refused = error instanceof RefusedCommit;
    if (refused && !host.isTakenOver(response)) return host.raise(asError(error.error), response, latestStep);
    this.report(error);
    answerPlainly(
      rawResponse,
      causeOf(error),
      refused ? 'the commit was refused' : 'the session could not be stored',
    );
  }

  report(error: unknown): void {
    this.tracked.report(causeOf(error));
  }
}

async function heedRefusal(ending: Promise<Failure | undefined>): Promise<void> {
  const refusal = await ending;
  if (refusal !== undefined) throw new RefusedCommit(refusal.error);
}

function hasUnitOfWork({ rareData }: Scope): boolean {
  return rareData?.work !== undefined;
}

/** The driver's own error, where a commit was refused. */
function causeOf(error: unknown): unknown {
  return error instanceof RefusedCommit ? error.error : error;
}
