import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** Listeners for pipelined responses, under one listener for each socket. */
const queued = new WeakMap<Socket, Set<() => void>>();
const watchedTwice = new WeakSet<ServerResponse>();

/** The codes with which streams are torn down when the client leaves. */
const OF_AN_ABORT: unknown[] = ['ERR_STREAM_PREMATURE_CLOSE', 'ABORT_ERR'];

/**
 * Calls `listener` when a response is over, sent or aborted, perhaps more than once. Returns false if it already is.
 * The request's own `close` is no guide: it fires as soon as a body has been read.
 */
export function whenOver(request: IncomingMessage, response: ServerResponse, listener: () => void): boolean {
  const socket = request.socket;
  response.on('close', listener);
  if (response.destroyed || socket?.destroyed) return false;
  // On Node 20 a response that waits behind another on its connection is never told of an abort.
  if (response.socket === null && socket) watchSocket(socket, response, listener);
  return true;
}

function watchSocket(socket: Socket, response: ServerResponse, listener: () => void): void {
  const listeners = queued.get(socket) ?? watched(socket);
  listeners.add(listener);
  watchedTwice.add(response);
  response.on('close', () => listeners.delete(listener));
}

function watched(socket: Socket): Set<() => void> {
  const listeners = new Set<() => void>();
  queued.set(socket, listeners);
  socket.once('close', () => listeners.forEach((listener) => listener()));
  return listeners;
}

/** Calls `listener` before each call of the response's methods. After an abort no event tells of them. */
export function whenCalled(response: ServerResponse, methods: readonly string[], listener: () => void): void {
  for (const name of methods) {
    const original = Reflect.get(response, name) as (...args: unknown[]) => unknown;
    Reflect.set(response, name, (...args: unknown[]) => {
      listener();
      return original.apply(response, args);
    });
  }
}

/** Whether the code that writes a response shows that it knows that the client may leave. */
export function expectsAbort(request: IncomingMessage, response: ServerResponse): boolean {
  // Headers that were given to `writeHead` alone are kept only as text.
  const type = response.getHeader('content-type') ?? (response as { _header?: string })._header;
  return (
    String(type).includes('text/event-stream') ||
    response.listenerCount('close') > (watchedTwice.has(response) ? 2 : 1) ||
    response.listenerCount('drain') > 0 ||
    listensToRequest(request)
  );
}

export function listensToRequest(request: IncomingMessage): boolean {
  return request.listenerCount('close') + request.listenerCount('aborted') > 0;
}

/** Whether some code is reading a body whose end will never come. */
export function readsDeadBody(request: IncomingMessage): boolean {
  return request.destroyed && !request.readableEnded && request.listenerCount('data') > 0;
}

/** Call it as a response closes unfinished. Tells `listener` if the cause is the failure of the stream that fed it. */
export function whenStreamFails(response: ServerResponse, listener: (error: Error) => void): void {
  const check = ({ errored }: { errored?: (Error & { code?: string }) | null }): void => {
    if (errored && !OF_AN_ABORT.includes(errored.code)) listener(errored);
  };
  check(response);
  response.on('unpipe', check);
}
