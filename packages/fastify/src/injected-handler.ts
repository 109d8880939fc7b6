import {
  type Caller,
  type InjectOptions,
  Route,
  asError,
  isSocketCall,
  serveSocket,
} from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FASTIFY } from './fastify.js';
import type { Handler } from './steps.js';

/** The handler, hook or WebSocket handler that `inject` gives. */
export function injectedHandler(keys: unknown, target: unknown, options?: InjectOptions): Handler {
  const route = new Route(FASTIFY, keys, target, options);
  return route.attachTo(function (request: FastifyRequest, reply: FastifyReply, ...more: unknown[]): unknown {
    if (more.length > 0) return runHook(route, request, reply);
    if (isSocketCall(request)) return serveSocket(route, [request, reply]);
    return route.run({ request, args: [request, reply], returned: outcomeOfHandler });
  });
}

const same = (result: unknown): unknown => result;

/** A promise that only stands for the wait for components must not end a callback-style handler's request. */
function outcomeOfHandler(this: Caller, result: unknown, _: unknown, __: number, waited: boolean): unknown {
  return waited && result === undefined ? this.args[1] : result;
}

/** A hook that is not given `done` must return a promise. */
async function runHook(route: Route, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  try {
    await route.run({ request, args: [request, reply], returned: same });
  } catch (error) {
    throw asError(error);
  }
}
