import type { ServerResponse } from 'node:http';
import { type Holder, SentLook, hasSentHeaders, refuseHeaders } from './look-sent.js';
import { dropOutput, statusMessageOf } from './answer-reset.js';

type Method = (...args: unknown[]) => unknown;
type Output = 'writeHead' | 'flushHeaders' | 'write' | 'end' | 'flush';

/** `flush` is the compression middleware's. Node calls `_implicitHeader` when bytes are written before a head. */
type Outputs = Record<Exclude<Output, 'flush'>, Method> & { flush?: Method; _implicitHeader?: Method };

/** What a gate waits for. */
export interface GateKeeper {
  /** The response begins. Gives a promise if it must wait. */
  commitAtGate(statusCode: number): Promise<void> | undefined;
  /** Gives another answer, as the commit has failed. The first answer's writer may be `stillWriting`. */
  replaceAnswer(error: unknown, stillWriting: boolean): void;
  report(error: unknown): void;
}

/** How much is queued before `write` asks its caller to pause. */
const HIGH_WATER = 64 * 1024;

/** Holds a response back from its first byte until the request's transactions and session are committed. */
export class ResponseGate implements Holder {
  /** Whether the handler has ended a response that had to wait. */
  endedEarly = false;
  /** `headed`: only `writeHead` has been called, and the commit has not begun. */
  private state: 'armed' | 'headed' | 'committing' | 'open' = 'armed';
  /** Not a literal, which V8 would come to allocate as old. */
  private readonly queue = Array.of<[Output, Method, unknown[]]>();
  private queuedBytes = 0;
  private look: SentLook | undefined = undefined;
  /** The status as it was when the response began. */
  private statusCode = 0;
  private statusMessage: string | undefined = undefined;

  constructor(
    private readonly response: ServerResponse,
    private readonly keeper: GateKeeper,
  ) {
    const outputs = response as unknown as Outputs;
    if (outputs._implicitHeader) outputs._implicitHeader = this.giveWay.bind(this, outputs._implicitHeader);
    this.wrap();
  }

  get armed(): boolean {
    return this.state === 'armed';
  }

  /**
   * Goes around the response's methods, again if middleware has wrapped them since. Middleware that had seen a refused
   * answer, as compression would, could not take the error's.
   */
  wrap(): void {
    // Spelt out, as a store under a varying name is several times as slow.
    const outputs = this.response as unknown as Outputs;
    outputs.writeHead = this.pass.bind(this, 'writeHead', outputs.writeHead);
    outputs.flushHeaders = this.pass.bind(this, 'flushHeaders', outputs.flushHeaders);
    outputs.write = this.pass.bind(this, 'write', outputs.write);
    outputs.end = this.pass.bind(this, 'end', outputs.end);
    if (outputs.flush) outputs.flush = this.pass.bind(this, 'flush', outputs.flush);
  }

  /** The framework has seen to the commit itself. */
  open(): void {
    if (this.state === 'armed') this.state = 'open';
  }

  private pass(name: Output, original: Method, ...args: unknown[]): unknown {
    const { response } = this;
    if (this.state === 'armed' && name !== 'flush') this.begin(name, args);
    else if (this.state !== 'open' && name === 'writeHead') refuseHeaders();
    else if (this.state === 'headed') this.commit();
    if (this.state === 'open' || this.state === 'armed') return original.apply(response, args);

    this.look ??= new SentLook(response, this);
    this.queue.push([name, original, name === 'writeHead' ? args.map(copyOfHeaders) : args]);
    this.endedEarly ||= name === 'end';
    if (name !== 'write') return response;
    this.queuedBytes += (args[0] as { length?: number } | undefined)?.length ?? 0;
    return this.queuedBytes < HIGH_WATER;
  }

  private begin(name: Output, args: unknown[]): void {
    const { response } = this;
    if (name === 'writeHead') response.statusCode = args[0] as number;
    this.statusCode = response.statusCode;
    this.statusMessage = statusMessageOf(response);
    this.state = 'headed';
    // `writeHead` sends nothing, so code that follows it in the same tick may still change the session.
    if (name === 'writeHead') queueMicrotask(this.commitLater.bind(this));
    else this.commit();
  }

  private commitLater(): void {
    try {
      if (this.state === 'headed') this.commit();
    } catch (error) {
      this.cut(error);
    }
  }

  private commit(): void {
    this.state = 'committing';
    const committing = this.keeper.commitAtGate(this.statusCode);
    if (committing === undefined) this.deliver();
    else committing.then(this.deliver.bind(this), this.refuse.bind(this)).catch(this.cut.bind(this));
  }

  /** The handler would have been thrown this error, had its call not been put off. */
  private cut(error: unknown): void {
    this.keeper.report(error);
    if (!this.response.writableEnded) this.response.destroy();
  }

  private lift(): void {
    const { response } = this;
    this.state = 'open';
    if (this.look === undefined) return;
    this.look.remove();
    response.statusCode = this.statusCode;
    if (this.statusMessage) response.statusMessage = this.statusMessage;
  }

  private deliver(): void {
    if (this.state === 'open') return;
    this.lift();
    let congested = false;
    for (const [name, original, args] of this.queue.splice(0)) {
      const result = original.apply(this.response, args);
      if (name === 'write' && result === false) congested = true;
    }
    if (this.queuedBytes >= HIGH_WATER && !congested) this.response.emit('drain');
  }

  private refuse(error: unknown): void {
    if (this.state !== 'open') this.lift();
    if (hasSentHeaders(this.response)) throw error;
    const stillWriting = !this.endedEarly;
    this.endedEarly = false;
    for (const [, , args] of this.queue.splice(0)) dropOutput(args);
    this.keeper.replaceAnswer(error, stillWriting);
  }

  /**
   * Code that holds an earlier `write` or `end` is writing past the gate, as express-session does when it destroys a
   * session in its `end`. Its bytes cannot be stopped, so the head and all that is queued must go out before them.
   */
  private giveWay(implicitHeader: Method): void {
    const { response } = this;
    if (this.state === 'armed') this.begin('end', []);
    else if (this.state === 'headed') this.commit();
    // Node has just taken the length of those bytes for that of the whole body.
    if (this.state !== 'open' && this.queuedBytes > 0) Reflect.set(response, '_contentLength', null);
    this.deliver();
    if (!hasSentHeaders(response)) implicitHeader.call(response);
  }
}

/** Fastify gives `writeHead` the object that later calls of `reply.header` change. */
function copyOfHeaders(argument: unknown): unknown {
  return typeof argument === 'object' && argument !== null && !Array.isArray(argument)
    ? { ...argument }
    : argument;
}
