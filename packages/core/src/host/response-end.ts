import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

/** Listeners for pipelined responses, under one listener for each socket. */
const queued = new WeakMap<Socket, Set<() => void>>();

/**
 * Calls `listener` when a response is over, sent or aborted, perhaps more than once. Returns false if it already is.
 * The request's own `close` is no guide: it fires as soon as a body has been read.
 */
export function whenOver(request: IncomingMessage, response: ServerResponse, listener: () => void): boolean {
  const { socket } = request;
  if (response.destroyed || socket?.destroyed) return false;
  response.on('close', listener);
  // On Node 20 a response that waits behind another on its connection is never told of an abort.
  if (response.socket === null && socket) watchSocket(socket, response, listener);
  return true;
}

function watchSocket(socket: Socket, response: ServerResponse, listener: () => void): void {
  const listeners = queued.get(socket) ?? watched(socket);
  listeners.add(listener);
  response.on('close', () => listeners.delete(listener));
}

function watched(socket: Socket): Set<() => void> {
  const listeners = new Set<() => void>();
  queued.set(socket, listeners);
  socket.once('close', () => listeners.forEach((listener) => listener()));
  return listeners;
}

/** Calls `listener` when code that was still running at an abort gives its answer, though nobody will get it. */
export function whenAnswered(response: ServerResponse, listener: () => void): void {
  response.once('pipe', listener);
  for (const name of ['write', 'end', 'flushHeaders']) {
    const original = Reflect.get(response, name) as (...args: unknown[]) => unknown;
    Reflect.set(response, name, (...args: unknown[]) => {
      listener();
      return original.apply(response, args);
    });
  }
}
