import type { ServerResponse } from 'node:http';
import type { Readable } from 'node:stream';
import { types } from 'node:util';

/** A stream that feeds a response. Streams from old libraries lack some of Node's members. */
export type BodyStream = Pick<Readable, 'on' | 'pipe'> &
  Partial<Pick<Readable, 'closed' | 'destroy' | 'destroyed' | 'errored' | 'readableObjectMode' | 'unpipe'>>;

/** As both frameworks do, it takes anything with a `pipe` method for one. */
export function isNodeStream(value: unknown): value is Readable {
  return typeof (value as Partial<Readable> | null | undefined)?.pipe === 'function';
}

export function isWebStream(value: unknown): value is ReadableStream<unknown> {
  return typeof (value as Partial<ReadableStream> | null | undefined)?.getReader === 'function';
}

export function isWebResponse(value: unknown): value is Response {
  return (
    (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag] === 'Response'
  );
}

/** Whether a stream was torn down because nobody wants it any more: by a signal, by undici, or by `pipeline`. */
export function isAbortError(error: unknown): boolean {
  const { name, code } = (error ?? {}) as { name?: unknown; code?: unknown };
  return name === 'AbortError' || code === 'UND_ERR_ABORTED' || code === 'ERR_STREAM_PREMATURE_CLOSE';
}

/** The error that a stream or a response broke with, unless that only tells of an abort. */
export function failureOf({ errored }: { readonly errored?: Error | null }): Error | undefined {
  return errored && !isAbortError(errored) ? errored : undefined;
}

/** Whether it has been destroyed and is still cleaning up. `Readable.from` then waits for its generator to finish. */
export function isClosing(source: BodyStream): boolean {
  const { _readableState } = source as { _readableState?: { emitClose?: boolean } };
  return source.destroyed === true && source.closed === false && _readableState?.emitClose === true;
}

/** Calls `listener` when such a stream has closed, with the error of its clean-up if that failed. */
export function whenClosed(source: BodyStream, listener: (error: Error | undefined) => void): void {
  const before = source.errored;
  source.on('close', () => listener(source.errored === before ? undefined : failureOf(source)));
}

/** Has a stream of objects fail like any broken stream. Node would throw from its `data` event, and end the process. */
export function refuseObjects(source: BodyStream, response: ServerResponse): void {
  if (source.readableObjectMode !== true) return;
  const write = response.write.bind(response) as (...args: unknown[]) => boolean;
  const checked = (chunk: unknown, ...rest: unknown[]): boolean => {
    if (typeof chunk === 'string' || types.isUint8Array(chunk)) return write(chunk, ...rest);
    const message = `A response takes strings and bytes, and its stream gave a value of type ${typeof chunk}.`;
    source.destroy?.(Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' }));
    return false;
  };
  response.write = checked;
}
