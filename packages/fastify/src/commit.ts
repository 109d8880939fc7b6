import { TrackedRequest, asError } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';

type Done = (error?: Error) => void;

/** The `onSend` hook that has an answer wait until the session is stored. */
export function commitFirst(request: FastifyRequest, reply: FastifyReply, _: unknown, done: Done): void {
  const tracked = TrackedRequest.of(request);
  const committing = tracked?.begin();
  if (committing === undefined) done();
  else sendAfter(committing, tracked!, reply, done);
}

function sendAfter(
  committing: Promise<void>,
  tracked: TrackedRequest,
  reply: FastifyReply,
  done: Done,
): void {
  const goOn = (failure?: Error & { statusCode?: number }): void => {
    // Fastify cannot tell that an answer is waiting here, and lets a second one follow it.
    if (reply.raw.headersSent) return reply.log.warn('A second answer to one request has been dropped.');
    try {
      // The handler's status and redirect told of a success.
      if (failure) reply.code(failure.statusCode === 503 ? 503 : 500).removeHeader('location');
      done(failure);
    } catch (error) {
      // Fastify throws if a hook fails on the answer to a thrown value that is no Error.
      tracked.report(failure ?? error);
      if (failure && !reply.raw.headersSent) reply.raw.end();
      else reply.raw.destroy();
    }
  };
  committing.then(
    () => goOn(),
    (error: unknown) => goOn(asError(error)),
  );
}
