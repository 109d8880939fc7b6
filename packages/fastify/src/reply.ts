import { type Readable, finished } from 'node:stream';
import { TrackedRequest, isPromise } from '@picoweb/core/host';
import type { FastifyReply } from 'fastify';

const watchedSends = new WeakSet<object>();

/** Wraps `send` and `then` of a reply's class. Fastify makes that class anew for each app. */
export function watchReplies(sample: FastifyReply): void {
  const prototype = Reflect.getPrototypeOf(sample) as Pick<FastifyReply, 'send' | 'then'>;
  const { send, then } = prototype;
  if (watchedSends.has(send)) return;

  // `reply.sent` stays false while hooks work on an answer, and for good if the client has left.
  prototype.send = function (this: FastifyReply, payload?: unknown) {
    const tracked = TrackedRequest.of(this.request);
    if (tracked !== undefined) {
      // An error handler may send the same error again, and overtakes nobody by that.
      if (payload instanceof Error && isTimeout(payload) && !tracked.failed) tracked.overtake();
      else if (typeof payload === 'object' && payload !== null) watchWebStream(payload, tracked);
      tracked.noteAnswer(tracked.hasOvertaken && this.sent);
    }
    return send.call(this, payload);
  };
  watchedSends.add(prototype.send);

  // Fastify's own never settles once the client has left, so `return reply.send(stream)` would hold the scope.
  // An event target calls `then` with no `fulfilled` on what a listener returns, such as `reply.send()`.
  prototype.then = function (this: FastifyReply, fulfilled = () => {}, rejected) {
    const tracked = TrackedRequest.of(this.request);
    if (tracked === undefined || this.sent) return then.call(this, fulfilled, rejected);
    // Code that waits for a reply that nobody has sent has left the sending to a callback.
    if (!tracked.answerGiven) tracked.beginStep();
    let settled = false;
    const once =
      <A extends unknown[]>(settle: (...outcome: A) => void) =>
      (...outcome: A): void => {
        if (settled) return;
        settled = true;
        settle(...outcome);
      };
    then.call(this, once(fulfilled), rejected && once(rejected));
    tracked.whenDelivered(
      once(() => {
        // Unless the reply counts as sent, Fastify goes on from a hook that refused the request to the handler.
        if (!this.sent) void this.hijack();
        fulfilled();
      }),
    );
  };
}

/** Fastify cuts the connection when a web stream fails, and tells no hook. Node's streams are seen in core. */
function watchWebStream(payload: object, tracked: TrackedRequest): void {
  const tag = (payload as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (tag === undefined) return;
  const stream = tag === 'Response' ? (payload as Response).body : tag === 'ReadableStream' ? payload : null;
  if (stream !== null) failWith(stream as Readable, tracked);
}

function failWith(stream: Readable, tracked: TrackedRequest): void {
  finished(stream, (error) => error && tracked.fail(error));
}

function isTimeout(error: Error): boolean {
  return (error as { code?: unknown }).code === 'FST_ERR_HANDLER_TIMEOUT';
}

/** What to hand Fastify for a handler's result where sessions are in use. */
export function outcomeOf(result: unknown, tracked: TrackedRequest, reply: FastifyReply): unknown {
  return isPromise(result)
    ? outcomeOfPromise(result, tracked, reply)
    : outcomeOfValue(result, tracked, reply);
}

function outcomeOfValue(value: unknown, tracked: TrackedRequest, reply: FastifyReply): unknown {
  // The response of an upgraded connection is never written to, and must not keep the session locked.
  if (reply.sent && reply.request.headers.upgrade !== undefined)
    tracked.begin()?.catch((error: unknown) => reply.log.error(error));
  return value === undefined && isHeldBack(tracked, reply) ? reply : value;
}

function outcomeOfPromise(
  result: Promise<unknown>,
  tracked: TrackedRequest,
  reply: FastifyReply,
): Promise<unknown> {
  return result.then(
    (value) => outcomeOfValue(value, tracked, reply),
    async (error: unknown) => {
      if (isHeldBack(tracked, reply)) await reply;
      throw error;
    },
  );
}

/** While the session holds an answer back, Fastify would take the handler's end for no answer, and send another. */
export function isHeldBack(tracked: TrackedRequest, reply: FastifyReply): boolean {
  return tracked.answerGiven && !reply.sent;
}
