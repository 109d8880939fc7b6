import { type Readable, finished } from 'node:stream';
import {
  type TrackedRequest,
  isAbortError,
  isNodeStream,
  isWebResponse,
  isWebStream,
  refuseObjects,
} from '@picoweb/core/host';

/** Has the scope outlast a payload that is a stream, and fail if that breaks. Fastify then cuts the connection, and tells no hook. */
export function followPayload(payload: object, tracked: TrackedRequest): void {
  const body = isWebResponse(payload) ? payload.body : payload;
  if (isNodeStream(body)) followNodeStream(body, tracked);
  else if (isWebStream(body)) followWebStream(body, tracked);
}

function followNodeStream(source: Readable, tracked: TrackedRequest): void {
  const response = tracked.rawResponse;
  tracked.followSource(source);
  refuseObjects(source, response);
  let piped = false;
  response.once('pipe', (given) => (piped = given === source));
  // For HEAD or a 204, Fastify lets the stream run on into nothing, long after the response.
  response.once('finish', () => {
    if (!piped && source.readableFlowing && source.listenerCount('data') === 0) source.destroy();
  });
  // A hook may destroy a payload that it replaces, as for a 304.
  finished(source, { writable: false }, (error) => error && piped && tracked.failUnlessAborted(error));
}

/** Only the reader that Fastify takes shows a web stream's error, and when its clean-up is over. */
function followWebStream(stream: ReadableStream<unknown>, tracked: TrackedRequest): void {
  const getReader = stream.getReader.bind(stream) as (...args: unknown[]) => ReadableStreamDefaultReader;
  const value = (...args: unknown[]): ReadableStreamDefaultReader => {
    const reader = getReader(...args);
    const [read, cancel] = [reader.read.bind(reader), reader.cancel.bind(reader)];
    const failed = (error: unknown): never => {
      tracked.failUnlessAborted(error);
      throw error;
    };
    return Object.assign(reader, {
      read: (...into: []) => Promise.resolve(read(...into)).catch(failed),
      cancel(reason?: unknown) {
        tracked.hold();
        return Promise.resolve(cancel(reason)).finally(() => tracked.release());
      },
    });
  };
  Reflect.defineProperty(stream, 'getReader', { value, configurable: true, writable: true });
}

/** When the client of a POST leaves before the first byte, Fastify destroys the stream and then takes that for its error. */
export function isTeardown(error: unknown, tracked: TrackedRequest): boolean {
  return (
    tracked.disconnected &&
    isAbortError(error) &&
    tracked.sources?.some(({ destroyed }) => destroyed) === true
  );
}
