import { type Caller, type InjectOptions, Route, TrackedRequest, asError } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FASTIFY } from './fastify.js';
import { isHeldBack } from './reply.js';
import type { Handler } from './steps.js';

/** The handler or hook that `inject` gives. */
export function injectedHandler(keys: unknown, target: unknown, options?: InjectOptions): Handler {
  const route = new Route(keys, target, options);
  return route.attachTo(function injected(
    request: FastifyRequest,
    reply: FastifyReply,
    ...more: unknown[]
  ): unknown {
    if (more.length > 0) return runHook(route, request, reply);
    return route.run(FASTIFY, { request, args: [request, reply], returned: outcomeOfHandler });
  });
}

const same = (result: unknown): unknown => result;

/** A promise that only stands for the wait for components must not end a callback-style handler's request. */
function outcomeOfHandler(this: Caller, result: unknown, _: unknown, __: number, waited: boolean): unknown {
  return waited && result === undefined ? this.args[1] : result;
}

/** A hook that is not given `done` must return a promise. If it has answered, no later step may run. */
async function runHook(route: Route, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  try {
    await route.run(FASTIFY, { request, args: [request, reply], returned: same });
  } catch (error) {
    // An answer that the session holds back goes first, or the error's status would be mixed into it.
    const tracked = TrackedRequest.of(request);
    if (tracked?.usesSessions && isHeldBack(tracked, reply)) await reply;
    throw asError(error);
  }
  if (TrackedRequest.of(request)?.answerGiven) await reply;
}
