import type { ServerResponse } from 'node:http';

/** What holds a response back. */
export interface Holder {
  /** Whether the handler has ended the response. */
  readonly endedEarly: boolean;
}

const HOLDER = Symbol('picoweb.holder');
const HELD = 'held back';

/** `_header` is HTTP/1's alone. */
type Response = ServerResponse & { _header?: string | null; [HOLDER]?: Holder | undefined };

const WRITABLE_ENDED = showing('writableEnded', (holder) => holder.endedEarly);
const HEADERS_SENT = showing('headersSent', () => true);

/**
 * Makes a response that is being held back look sent, or a second answer or a late error would be mixed into it.
 * The masks are the response's own properties, as Express changes its prototype around a mounted app.
 */
export function lookSent(response: Response, holder: Holder): void {
  response[HOLDER] = holder;
  Object.defineProperty(response, 'writableEnded', WRITABLE_ENDED);
  // Node's own checks read this field, which spares the other masks.
  if (response._header === null) return void (response._header = HELD);
  Object.defineProperty(response, 'headersSent', HEADERS_SENT);
  for (const name of ['setHeader', 'appendHeader', 'removeHeader']) refuseWhileHeld(response, name);
}

export function lookAsItIs(response: Response): void {
  response[HOLDER] = undefined;
  if (response._header === HELD) response._header = null;
}

function showing(name: string, whileHeld: (holder: Holder) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Response): unknown {
      const holder = this[HOLDER];
      return holder === undefined
        ? Reflect.get(Reflect.getPrototypeOf(this)!, name, this)
        : whileHeld(holder);
    },
  };
}

function refuseWhileHeld(response: Response, name: string): void {
  const original = Reflect.get(response, name) as (...args: unknown[]) => unknown;
  Reflect.set(response, name, (...args: unknown[]) => {
    if (response[HOLDER] !== undefined) throw headersAlreadySent();
    return original.apply(response, args);
  });
}

export function headersAlreadySent(): Error {
  const error = new Error('Cannot change headers after they are sent to the client');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
