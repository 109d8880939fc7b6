import {
  RefusedCommit,
  TrackedRequest,
  asError,
  hasSentHeaders,
  isNodeStream,
  isThenable,
  isWebResponse,
  isWebStream,
} from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Fn, callHook } from './steps.js';

type Done = (error?: Error | null, payload?: unknown) => void;
type OnSendArgs = [FastifyRequest, FastifyReply, payload: unknown, Done];

/**
 * Calls an `onSend` hook once the request has committed, so the first of them is the one that waits.
 * A hook of our own would come after that of @fastify/session, whose save may need the connection that a transaction holds.
 */
export function callAfterCommit(hook: Fn, args: unknown[]): unknown {
  const [request, reply, payload] = args as OnSendArgs;
  const tracked = TrackedRequest.of(request);
  const committing = tracked?.commits
    ? tracked.beginAnswer(isWebResponse(payload) ? payload.status : reply.statusCode)
    : undefined;
  if (committing === undefined) return callHook(hook, 'during', args);
  callLater(committing, tracked!, hook, args as OnSendArgs);
}

function callLater(committing: Promise<void>, tracked: TrackedRequest, hook: Fn, args: OnSendArgs): void {
  const [, reply, payload, done] = args;
  const goOn = (failure?: Error): void => {
    // Fastify cannot tell that an answer is waiting here, and lets a second one follow it.
    if (hasSentHeaders(reply.raw)) return reply.log.warn('A second answer to one request has been dropped.');
    try {
      if (failure === undefined) return callAsFastifyDoes(hook, args);
      discard(payload);
      done(undoAnswer(failure, tracked, reply));
    } catch (error) {
      // Fastify throws if a hook fails on the answer to a thrown value that is no Error.
      tracked.report(failure ?? error);
      if (failure && !hasSentHeaders(reply.raw)) reply.raw.end();
      else reply.raw.destroy();
    }
  };
  committing.then(
    () => goOn(),
    (error: unknown) => goOn(asError(error)),
  );
}

function callAsFastifyDoes(hook: Fn, args: OnSendArgs): void {
  const done = args[3];
  let result;
  try {
    result = callHook(hook, 'during', args);
  } catch (error) {
    return done(asError(error));
  }
  if (!isThenable(result)) return;
  result.then(
    (payload) => done(null, payload),
    (error) => done(asError(error)),
  );
}

/** The handler's status and headers told of a success. Gives the error that is to be answered in its place. */
function undoAnswer(
  failure: Error & { statusCode?: number },
  tracked: TrackedRequest,
  reply: FastifyReply,
): Error {
  if (failure instanceof RefusedCommit) {
    tracked.dropAnswer();
    return asError(failure.error);
  }
  void reply.code(failure.statusCode === 503 ? 503 : 500).removeHeader('location');
  return failure;
}

/** Fastify forgets the payload of a failed hook, and a stream's file or cursor would stay open. */
function discard(payload: unknown): void {
  const body = isWebResponse(payload) ? payload.body : payload;
  if (isNodeStream(body)) body.on('error', () => {}).destroy?.();
  else if (isWebStream(body) && !body.locked) body.cancel().catch(() => {});
}
