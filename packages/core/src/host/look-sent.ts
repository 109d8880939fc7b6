import type { ServerResponse } from 'node:http';

/** The responses that look sent now, each with the function that says whether it has also been ended. */
const masked = new WeakMap<object, () => boolean>();
const HELD = 'held back';
const masks = new WeakMap<object, object>();

/**
 * Makes a response that is being held back look sent, or a second answer or a late error would be mixed into it.
 * One change of prototype does it: under Express each own property added to a response costs a new hidden class.
 */
export function lookSent(response: ServerResponse, isEnded: () => boolean): () => void {
  const real = Reflect.getPrototypeOf(response)!;
  const mask = masks.get(real) ?? maskOver(real);
  masks.set(real, mask);
  masked.set(response, isEnded);
  Reflect.setPrototypeOf(response, mask);
  // Express changes the prototype again around a mounted app. Node's own checks read this field, which stays.
  const http1 = response as { _header?: string | null };
  if (http1._header === null) http1._header = HELD;
  return () => {
    masked.delete(response);
    if (http1._header === HELD) http1._header = null;
  };
}

function maskOver(real: object): object {
  const showing = (name: string, whileMasked: (isEnded: () => boolean) => unknown): PropertyDescriptor => ({
    get(this: object): unknown {
      const isEnded = masked.get(this);
      return isEnded === undefined ? Reflect.get(real, name, this) : whileMasked(isEnded);
    },
  });
  const refusing = (name: string): PropertyDescriptor => ({
    writable: true,
    value(this: object, ...args: unknown[]): unknown {
      if (masked.has(this)) throw headersAlreadySent();
      return Reflect.apply(Reflect.get(real, name) as () => unknown, this, args);
    },
  });
  return Object.create(real, {
    headersSent: showing('headersSent', () => true),
    writableEnded: showing('writableEnded', (isEnded) => isEnded()),
    setHeader: refusing('setHeader'),
    appendHeader: refusing('appendHeader'),
    removeHeader: refusing('removeHeader'),
  }) as object;
}

export function headersAlreadySent(): Error {
  const error = new Error('Cannot change headers after they are sent to the client');
  return Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' });
}
