import { type IncomingMessage, ServerResponse } from 'node:http';
import { PicoError } from '../base/errors.js';
import {
  expectsAbort,
  listensToRequest,
  readsDeadBody,
  whenCalled,
  whenOver,
  whenStreamFails,
} from './response-events.js';

// eslint-disable-next-line @typescript-eslint/unbound-method -- only compared
const PLAIN_END: unknown = ServerResponse.prototype.end;

/** Who is to act next: the framework, between two steps; the user's code, in a step; or nobody. */
type Awaits = 'host' | 'user' | 'nobody';

/**
 * Works out when a request is done with: its response is over, and no code is known to be working on it.
 * A step is one call of a middleware, hook or handler. A hold stands for a promise or callback that is sure to come.
 * Its members are not #private, and its usual methods hold no closures: both cost every request an allocation.
 */
export abstract class RequestEnd {
  private awaits: Awaits = 'host';
  /** The number of the latest step. */
  step = 0;
  private overtaken = 0;
  private holds = 0;
  protected over = false;
  private closed = false;
  private begunLate = false;
  private ended = false;
  /** Whether the code that was reading the body at an abort gets to hear of that. */
  private readerIsTold = false;
  private watchedEnd: unknown = PLAIN_END;
  private grace: NodeJS.Timeout | undefined = undefined;
  private onDelivery: (() => void)[] | undefined = undefined;

  constructor(
    protected readonly rawRequest: IncomingMessage,
    protected readonly rawResponse: ServerResponse,
  ) {}

  abstract fail(error: unknown): void;
  protected abstract abort(): void;
  protected abstract close(): Promise<unknown>;
  protected abstract closeAfterGrace(): NodeJS.Timeout;
  /** Whether the framework has left the response to the user's code, and will run no more steps. */
  protected abstract isTakenOver(): boolean;
  /** Whether the handler has failed, or has asked to be told of an abort. */
  protected abstract isAlerted(): boolean;

  /** Whether an answer has been handed to the framework, which may still be working on it. */
  get answerGiven(): boolean {
    return this.awaits === 'nobody';
  }

  /** Whether a step that the framework has answered for is still running. */
  get hasOvertaken(): boolean {
    return this.overtaken !== 0;
  }

  /** The user's code is about to run, and will answer or pass the request on. Returns the step's number. */
  beginStep(): number {
    this.awaits = 'user';
    // Sessions and compression wrap `end` and put it off, so only a wrapper around theirs sees the call.
    const response = this.rawResponse;
    if (response.end !== this.watchedEnd && Object.hasOwn(response, 'end')) this.watchEnd();
    this.review();
    return ++this.step;
  }

  endStep(step: number, awaits: 'host' | 'nobody'): void {
    if (step === this.overtaken) this.overtaken = 0;
    if (step === this.step) this.awaits = awaits;
    this.review();
  }

  /** The framework has been given an answer. If it is `late`, it comes from a step that was overtaken. */
  noteAnswer(late: boolean): void {
    if (late) this.overtaken = 0;
    this.endStep(++this.step, 'nobody');
  }

  /** The framework is about to answer in place of the step that is running, which must still be waited for. */
  overtake(): void {
    if (this.awaits === 'user') this.overtaken = this.step;
  }

  hold(): void {
    this.holds++;
  }

  release(): void {
    if (--this.holds === 0) this.review();
  }

  /** Calls `listener` once an answer has been given and the response is over, whether or not the client got it. */
  whenDelivered(listener: () => void): void {
    (this.onDelivery ??= []).push(listener);
    this.review();
  }

  protected watchResponse(): void {
    if (!whenOver(this.rawRequest, this.rawResponse, () => this.onOver(false))) this.onOver(true);
  }

  private onOver(beforeStart: boolean): void {
    if (this.over) return;
    this.over = true;
    const aborted = !this.rawResponse.writableEnded;
    if (aborted) this.onAbort();
    else this.ended = true;
    // An abort sets off listeners and hooks of the user's, which get their turn first.
    if (aborted || beforeStart) this.review();
    else this.closeIfDone();
    if (!this.closed) this.grace = this.closeAfterGrace();
  }

  private onAbort(): void {
    const { rawRequest: request, rawResponse: response } = this;
    // Asked now, as listeners that were added with `once` are about to go.
    this.ended ||= response.headersSent && expectsAbort(request, response);
    this.readerIsTold =
      request.listenerCount('data') > 0 && (request.listenerCount('error') > 0 || listensToRequest(request));
    whenStreamFails(response, (error) => this.fail(error));
    response.on('pipe', () => this.onEnd()).on('unpipe', () => this.onEnd());
    whenCalled(response, ['writeHead', 'flushHeaders', 'write'], () => {
      if (!this.begunLate) this.review();
      this.begunLate = true;
    });
    whenCalled(response, ['destroy'], () => this.onEnd());
    this.watchEnd();
    this.abort();
  }

  private watchEnd(): void {
    const response = this.rawResponse as unknown as { end: (...args: unknown[]) => unknown };
    const { end } = response;
    const watched = (...args: unknown[]): unknown => {
      this.onEnd();
      return end.apply(response, args);
    };
    this.watchedEnd = response.end = watched;
  }

  private onEnd(): void {
    this.ended = true;
    this.review();
  }

  /** Looks again whether it is done, once the framework has had its turn to start the next step. */
  private review(): void {
    if (this.over && !this.closed) setImmediate(this.closeIfDone.bind(this));
  }

  private isAnswered(): boolean {
    const response = this.rawResponse;
    if (this.awaits === 'nobody' || response.writableEnded) return true;
    const begun = this.begunLate || response.headersSent;
    if (this.awaits === 'host') return begun || this.isTakenOver();
    // Code that streams and looks out for an abort stops there. Code that does not will go on to `end`.
    return begun && (this.isAlerted() || expectsAbort(this.rawRequest, response));
  }

  private closeIfDone(): void {
    if (this.closed) return;
    if (!this.ended && !this.isAnswered()) {
      // Body parsers wait for ever on a request that was destroyed before they began to read.
      if (this.holds > 0 || this.readerIsTold || !readsDeadBody(this.rawRequest)) return;
      this.fail(new PicoError('PICO_ABORTED', 'The client left before its request had been read.'));
    }
    if (this.onDelivery?.length) return this.announceDelivery(this.onDelivery.splice(0));
    if (this.holds > 0 || this.overtaken !== 0) return;
    this.closed = true;
    const closing = this.close();
    // A grace that is running also bounds what was given to waitUntil.
    if (this.grace !== undefined) void closing.then(clearTimeout.bind(undefined, this.grace));
  }

  private announceDelivery(listeners: (() => void)[]): void {
    for (const listener of listeners) listener();
    this.review();
  }
}
