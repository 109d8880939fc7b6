import { STATUS_CODES, type ServerResponse } from 'node:http';
import { PicoError } from '../base/errors.js';
import { type Holder, headersAlreadySent, lookAsItIs, lookSent } from './look-sent.js';

type Method = (...args: unknown[]) => unknown;

/** The methods by which a response begins. */
class Outputs {
  constructor(
    public writeHead: Method,
    public flushHeaders: Method,
    public write: Method,
    public end: Method,
  ) {}
}
type Output = keyof Outputs;

/** How much is queued before `write` asks its caller to pause. */
const HIGH_WATER = 64 * 1024;
/** Headers that describe the answer that a failure replaces. */
const OF_THE_ANSWER =
  /^(content-(?!security)|etag$|last-modified$|location$|transfer-encoding$|cache-control$|expires$)/;

/** HTTP/2 has none, and warns whoever asks for it. */
function statusMessageOf(response: ServerResponse): string | undefined {
  return response.req.httpVersionMajor === 2 ? undefined : response.statusMessage;
}

/** Holds a response back from its first byte until the session is stored, and turns it into a 5xx if that fails. */
export class ResponseGate implements Holder {
  /** Whether the handler has ended a response that had to wait. */
  endedEarly = false;
  private state: 'armed' | 'holding' | 'open' | 'replaced' = 'armed';
  private readonly originals: Outputs;
  private readonly queue: [Output, unknown[]][] = [];
  private queuedBytes = 0;
  private committing = false;
  /** The status as it was when the response began. */
  private statusCode = 0;
  private statusMessage: string | undefined = undefined;

  constructor(
    private readonly response: ServerResponse,
    private readonly commit: () => Promise<void> | undefined,
    private readonly onError: (error: unknown) => void,
  ) {
    // Spelt out, as a store under a varying name is several times as slow.
    const outputs = response as unknown as Outputs;
    this.originals = new Outputs(outputs.writeHead, outputs.flushHeaders, outputs.write, outputs.end);
    outputs.writeHead = this.pass.bind(this, 'writeHead', outputs.writeHead);
    outputs.flushHeaders = this.pass.bind(this, 'flushHeaders', outputs.flushHeaders);
    outputs.write = this.pass.bind(this, 'write', outputs.write);
    outputs.end = this.pass.bind(this, 'end', outputs.end);
  }

  private pass(name: Output, original: Method, ...args: unknown[]): unknown {
    return this.state === 'open' ? original.apply(this.response, args) : this.hold(name, args);
  }

  /** The framework has seen to the commit itself. */
  open(): void {
    if (this.state === 'armed') this.state = 'open';
  }

  private hold(name: Output, args: unknown[]): unknown {
    const { response } = this;
    if (this.state === 'replaced') {
      const callback = args.at(-1);
      if (typeof callback === 'function') process.nextTick(callback);
      return name === 'write' ? false : response;
    }
    if (this.state === 'armed') this.disguise();
    else if (name === 'writeHead') throw headersAlreadySent();
    this.state = 'holding';
    this.queue.push([name, args]);
    this.endedEarly ||= name === 'end';
    if (name === 'write') this.queuedBytes += (args[0] as { length?: number } | undefined)?.length ?? 0;
    // `writeHead` sends nothing, so code that follows it in the same tick may still change the session.
    if (name === 'writeHead') queueMicrotask(() => this.beginCommit());
    else this.beginCommit();
    return name === 'write' ? this.queuedBytes < HIGH_WATER : response;
  }

  private disguise(): void {
    const { response } = this;
    this.statusCode = response.statusCode;
    this.statusMessage = statusMessageOf(response);
    lookSent(response, this);
  }

  private beginCommit(): void {
    if (this.committing) return;
    this.committing = true;
    void this.deliverAfter(this.commit());
  }

  private async deliverAfter(committing: Promise<void> | undefined): Promise<void> {
    try {
      try {
        await committing;
      } catch (error) {
        return this.replace(error);
      }
      this.flush();
    } catch (error) {
      // The handler would have been thrown this, had its call not been put off.
      this.onError(error);
      this.response.destroy();
    }
  }

  private lift(): void {
    const { response } = this;
    lookAsItIs(response);
    response.statusCode = this.statusCode;
    if (this.statusMessage) response.statusMessage = this.statusMessage;
    this.state = 'open';
  }

  private flush(): void {
    this.lift();
    let congested = false;
    for (const [name, args] of this.queue.splice(0)) {
      const result = this.originals[name].apply(this.response, args);
      if (name === 'write' && result === false) congested = true;
    }
    if (this.queuedBytes >= HIGH_WATER && !congested) this.response.emit('drain');
  }

  private replace(error: unknown): void {
    const { response } = this;
    this.lift();
    if (response.headersSent) throw error;
    this.onError(error);
    const status = error instanceof PicoError ? error.statusCode : 500;
    const body = `${error instanceof PicoError ? error.code : STATUS_CODES[status]}: the session could not be stored.\n`;
    for (const name of response.getHeaderNames()) if (OF_THE_ANSWER.test(name)) response.removeHeader(name);
    response.statusCode = status;
    if (statusMessageOf(response)) response.statusMessage = STATUS_CODES[status]!;
    response.setHeader('content-type', 'text/plain; charset=utf-8');
    response.setHeader('content-length', Buffer.byteLength(body));
    this.originals.end.call(response, body);
    // The session middleware may still have the last byte to send, by the methods that it holds.
    this.state = 'replaced';
    for (const [name, args] of this.queue.splice(0)) this.hold(name, args);
  }
}
