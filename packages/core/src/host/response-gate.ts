import { STATUS_CODES, type ServerResponse } from 'node:http';
import { PicoError } from '../container/errors.js';
import { headersAlreadySent, lookSent } from './look-sent.js';

const OUTPUT = ['writeHead', 'flushHeaders', 'write', 'end'] as const;
type Output = (typeof OUTPUT)[number];
type Method = (...args: unknown[]) => unknown;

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
export class ResponseGate {
  /** Whether the handler has ended a response that had to wait. */
  endedEarly = false;
  #state: 'armed' | 'holding' | 'open' | 'replaced' = 'armed';
  readonly #originals = new Map<Output, Method>();
  readonly #queue: [Output, unknown[]][] = [];
  #queuedBytes = 0;
  #committing = false;
  #undisguise: (() => void) | undefined;

  constructor(
    private readonly response: ServerResponse,
    private readonly commit: () => Promise<void> | undefined,
    private readonly onError: (error: unknown) => void,
  ) {
    for (const name of OUTPUT) {
      const original = Reflect.get(response, name) as Method;
      this.#originals.set(name, original);
      const gated: Method = (...args) =>
        this.#state === 'open' ? original.apply(response, args) : this.#hold(name, args);
      Reflect.set(response, name, gated);
    }
  }

  /** The framework has seen to the commit itself. */
  open(): void {
    if (this.#state === 'armed') this.#state = 'open';
  }

  #hold(name: Output, args: unknown[]): unknown {
    const { response } = this;
    if (this.#state === 'replaced') {
      const callback = args.at(-1);
      if (typeof callback === 'function') process.nextTick(callback);
      return name === 'write' ? false : response;
    }
    if (this.#state === 'armed') this.#undisguise = this.#disguise();
    else if (name === 'writeHead') throw headersAlreadySent();
    this.#state = 'holding';
    this.#queue.push([name, args]);
    this.endedEarly ||= name === 'end';
    if (name === 'write') this.#queuedBytes += (args[0] as { length?: number } | undefined)?.length ?? 0;
    // `writeHead` sends nothing, so code that follows it in the same tick may still change the session.
    if (name === 'writeHead') queueMicrotask(() => this.#beginCommit());
    else this.#beginCommit();
    return name === 'write' ? this.#queuedBytes < HIGH_WATER : response;
  }

  #disguise(): () => void {
    const { response } = this;
    const { statusCode } = response;
    const statusMessage = statusMessageOf(response);
    const unmask = lookSent(response, () => this.endedEarly);
    return () => {
      unmask();
      response.statusCode = statusCode;
      if (statusMessage) response.statusMessage = statusMessage;
    };
  }

  #beginCommit(): void {
    if (this.#committing) return;
    this.#committing = true;
    Promise.resolve(this.commit())
      .then(
        () => this.#flush(),
        (error: unknown) => this.#replace(error),
      )
      .catch((error: unknown) => {
        // The handler would have been thrown this, had its call not been put off.
        this.onError(error);
        this.response.destroy();
      });
  }

  #lift(): void {
    this.#undisguise!();
    this.#state = 'open';
  }

  #flush(): void {
    this.#lift();
    let congested = false;
    for (const [name, args] of this.#queue.splice(0)) {
      const result = this.#originals.get(name)!.apply(this.response, args);
      if (name === 'write' && result === false) congested = true;
    }
    if (this.#queuedBytes >= HIGH_WATER && !congested) this.response.emit('drain');
  }

  #replace(error: unknown): void {
    const { response } = this;
    this.#lift();
    if (response.headersSent) throw error;
    this.onError(error);
    const status = error instanceof PicoError ? error.statusCode : 500;
    const body = `${error instanceof PicoError ? error.code : STATUS_CODES[status]}: the session could not be stored.\n`;
    for (const name of response.getHeaderNames()) if (OF_THE_ANSWER.test(name)) response.removeHeader(name);
    response.statusCode = status;
    if (statusMessageOf(response)) response.statusMessage = STATUS_CODES[status]!;
    response.setHeader('content-type', 'text/plain; charset=utf-8');
    response.setHeader('content-length', Buffer.byteLength(body));
    this.#originals.get('end')!.call(response, body);
    // The session middleware may still have the last byte to send, by the methods that it holds.
    this.#state = 'replaced';
    for (const [name, args] of this.#queue.splice(0)) this.#hold(name, args);
  }
}
