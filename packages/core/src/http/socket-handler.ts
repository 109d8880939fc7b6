import { isThenable } from '../base/pending.js';
import { type HostRequest, asError } from './host.js';
import type { Route } from './route.js';
import { TrackedRequest } from './tracked-request.js';

interface Pausable {
  pause?(): unknown;
  resume?(): unknown;
}

/** Whether a handler was called as `(socket, request)`, as @fastify/websocket and express-ws call theirs. */
export function isSocketCall(first: HostRequest): boolean {
  return first.pico === undefined && typeof (first as { ping?: unknown }).ping === 'function';
}

/**
 * Calls a route's handler for a WebSocket. The upgrade counts as answered when the handler returns, and its promise
 * keeps the scope open. It throws or rejects as the handler does.
 */
export function serveSocket(route: Route, args: unknown[]): Promise<unknown> | undefined {
  const [socket, request] = args as [Pausable, HostRequest];
  const tracked = TrackedRequest.of(request);
  const step = tracked?.beginStep() ?? 0;
  let called = false;
  let paused: Pausable | undefined;
  const answer = (result?: unknown): unknown => {
    if (!called) paused?.resume?.();
    called = true;
    tracked?.answerUpgrade(step);
    return result;
  };
  const failed = (error: unknown): never => {
    tracked?.fail(error);
    answer();
    throw asError(error);
  };

  let result;
  try {
    result = route.run({ request, args, returned: answer });
  } catch (error) {
    failed(error);
  }
  if (!isThenable(result)) return undefined;
  // Messages would be lost until the handler has its components and can listen. The ws 7 of express-ws cannot pause.
  if (!called) (paused = socket.pause ? socket : tracked!.rawRequest.socket).pause?.();
  tracked!.hold();
  return Promise.resolve(result)
    .then(undefined, failed)
    .finally(() => tracked!.release());
}
