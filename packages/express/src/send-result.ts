import { Readable, finished } from 'node:stream';
import { types } from 'node:util';
import { TrackedRequest, isNodeStream, isWebResponse, isWebStream, refuseObjects } from '@picoweb/core/host';
import type { NextFunction, Response } from 'express';

/** Headers of the connection that a `Response` came over, which say nothing of the one that it is sent on. */
const HOP_BY_HOP = /^(connection|keep-alive|proxy-connection|te|transfer-encoding|upgrade)$/;

/** Sends what a handler from `inject` has returned, much as Fastify would. */
export function sendResult(value: unknown, res: Response, next: NextFunction): void {
  if (typeof value === 'string') {
    // Express would call it HTML, and then text from users would run as script.
    if (!res.hasHeader('content-type')) res.type('text/plain');
    res.send(value);
  } else if (isNodeStream(value)) {
    sendStream(value, res, next);
  } else if (isWebStream(value)) {
    sendStream(readableOf(value), res, next);
  } else if (isWebResponse(value)) {
    sendResponse(value, res, next);
  } else if (ArrayBuffer.isView(value) && types.isUint8Array(value)) {
    res.send(Buffer.from(value.buffer, value.byteOffset, value.byteLength));
  } else {
    res.json(value);
  }
}

function sendResponse(
  { body, headers, status, type }: globalThis.Response,
  res: Response,
  next: NextFunction,
): void {
  // First, as it throws if the body has been read.
  const source = body && readableOf(body);
  // `fetch` has decoded the body, and left the headers of the encoded one.
  const decoded = (type === 'basic' || type === 'cors') && headers.has('content-encoding');
  res.status(status);
  for (const [name, value] of headers) {
    if (HOP_BY_HOP.test(name) || (decoded && /^content-(encoding|length)$/.test(name))) continue;
    if (name === 'set-cookie') res.append(name, value);
    else res.setHeader(name, value);
  }
  if (source) sendStream(source, res, next);
  else res.end();
}

function sendStream(source: Readable, res: Response, next: NextFunction): void {
  const tracked = TrackedRequest.of(res.req);
  refuseObjects(source, res);
  // It also tells of a stream that is destroyed with no error, which would never end the response.
  finished(source, { writable: false }, (error) => {
    if (error && !tracked?.disconnected) next(error);
  });
  source.pipe(res);
  // A client that leaves must not leave the source open.
  finished(res, () => source.destroy?.());
}

/** `Readable.fromWeb` refuses the streams of polyfills, which GraphQL servers return. */
function readableOf(stream: ReadableStream<unknown>): Readable {
  const reader = stream.getReader();
  return new Readable({
    objectMode: true,
    highWaterMark: 1,
    read() {
      reader.read().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      const closed = (): void => done(error);
      Promise.resolve(reader.cancel(error ?? undefined)).then(closed, closed);
    },
  });
}
