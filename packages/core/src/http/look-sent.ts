import type { ServerResponse } from 'node:http';

/** What holds a response back. */
export interface Holder {
  /** Whether the handler has ended the response. */
  readonly endedEarly: boolean;
}

const HOLDER = Symbol('picoweb.holder');

type Response = ServerResponse & { [HOLDER]?: Holder | undefined };

const WRITABLE_ENDED = showing('writableEnded', (holder) => holder.endedEarly);
const HEADERS_SENT = showing('headersSent', () => true);

/* eslint-disable @typescript-eslint/unbound-method -- methods are put aside, and back on the same response */

/**
 * Makes a response that is being held back look sent, or a second answer or a late error would be mixed into it.
 * Node's own fields stay as they are, so nothing of this can reach the wire.
 * The masks are the response's own properties, as Express changes its prototype around a mounted app.
 */
export class SentLook {
  private readonly setHeader: Response['setHeader'];
  private readonly appendHeader: Response['appendHeader'];
  private readonly removeHeader: Response['removeHeader'];
  /** @fastify/express gives the response one of its own. */
  private readonly headersSent: PropertyDescriptor | undefined;

  constructor(
    private readonly response: Response,
    holder: Holder,
  ) {
    this.setHeader = response.setHeader;
    this.appendHeader = response.appendHeader;
    this.removeHeader = response.removeHeader;
    this.headersSent = Reflect.getOwnPropertyDescriptor(response, 'headersSent');
    response[HOLDER] = holder;
    response.setHeader = response.appendHeader = response.removeHeader = refuseHeaders;
    Object.defineProperty(response, 'writableEnded', WRITABLE_ENDED);
    Object.defineProperty(response, 'headersSent', HEADERS_SENT);
  }

  remove(): void {
    const { response } = this;
    response[HOLDER] = undefined;
    response.setHeader = this.setHeader;
    response.appendHeader = this.appendHeader;
    response.removeHeader = this.removeHeader;
    if (this.headersSent !== undefined) Object.defineProperty(response, 'headersSent', this.headersSent);
  }
}

function showing(name: string, whileHeld: (holder: Holder) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Response): unknown {
      const holder = this[HOLDER];
      return holder === undefined ? unmasked(this, name) : whileHeld(holder);
    },
  };
}

function unmasked(response: ServerResponse, name: string): unknown {
  return Reflect.get(Reflect.getPrototypeOf(response)!, name, response);
}

/** What Node says. The `headersSent` of @fastify/express turns true as soon as `res.send` is called. */
export function hasSentHeaders(response: ServerResponse): boolean {
  return (unmasked(response, 'headersSent') ?? response.headersSent) === true;
}

export function refuseHeaders(): never {
  const error = new Error('Cannot change headers after they are sent to the client');
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
