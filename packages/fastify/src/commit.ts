import {
  RefusedCommit,
  TrackedRequest,
  asError,
  hasSentHeaders,
  isNodeStream,
  isThenable,
  isWebResponse,
  isWebStream,
  restorerOf,
} from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Fn, callHook } from './steps.js';

type Done = (error?: Error | null, payload?: unknown) => void;
type OnSendArgs = [FastifyRequest, FastifyReply, payload: unknown, Done];

/**
 * Calls an `onSend` hook, after the request's commit if that is due. A hook of our own would come too late.
 * Transactions end before the first hook, as the save of @fastify/session may need the connection that one holds.
 * A session alone waits until it is `sessionsTurn`, so that earlier hooks may still change it.
 */
export function callAfterCommit(hook: Fn, sessionsTurn: boolean, args: unknown[]): unknown {
  const [request, reply, payload] = args as OnSendArgs;
  const tracked = TrackedRequest.of(request);
  if (!tracked?.commits) return callHook(hook, 'during', args);
  const { hasTransaction } = tracked;
  const status = isWebResponse(payload) ? payload.status : reply.statusCode;
  const committing = hasTransaction || sessionsTurn ? tracked.beginAnswer(status) : undefined;
  if (committing === undefined) return callHook(hook, 'during', args);
  callLater(
    hasTransaction ? committing.finally(freeze(reply)) : committing,
    tracked,
    hook,
    args as OnSendArgs,
  );
}

/**
 * Keeps an answer as it is while its transaction ends, and gives the function that lets go. Otherwise a `handlerTimeout`
 * would answer 503 for a commit, and a handler that it has answered for could put its 201 on a rollback.
 */
function freeze(reply: FastifyReply): () => void {
  const { statusCode } = reply;
  const restoreHeaders = restorerOf(reply, reply.getHeaders());
  Object.defineProperty(reply, 'sent', { value: true, configurable: true });
  return () => {
    Reflect.deleteProperty(reply, 'sent');
    reply.raw.statusCode = statusCode;
    if (!hasSentHeaders(reply.raw)) restoreHeaders();
  };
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
