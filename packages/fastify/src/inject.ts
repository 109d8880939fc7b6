import type { Key } from '@picoweb/core';
import {
  type AllInjected,
  type Caller,
  Exchange,
  type HandlerName,
  type InjectOptions,
  Route,
  asError,
} from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FASTIFY } from './host.js';
import { isHeldBack } from './reply.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a handler may narrow the parameters, body and reply of its route */
type AnyRequest = FastifyRequest<any, any, any, any, any, any, any, any>;
type AnyReply = FastifyReply<any, any, any, any, any, any, any, any>;
type Handler = (request: AnyRequest, reply: AnyReply) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Makes a route handler, or a hook such as `preHandler`, of a controller's method or of a function that is given
 * components first.
 *
 * @example
 * app.post('/cart', inject(CartController, 'add'));
 * app.get('/cart', inject([Cart], (cart) => cart.items, { session: 'read' }));
 */
export function inject<
  const Keys extends readonly Key[],
  Req extends AnyRequest = FastifyRequest,
  Res extends AnyReply = FastifyReply,
>(
  keys: Keys,
  handler: (...args: [...AllInjected<Keys>, Req, Res]) => unknown,
  options?: InjectOptions,
): Handler;
export function inject(controller: string, method: string, options?: InjectOptions): Handler;
export function inject<T>(
  controller: Exclude<Key<T>, string>,
  method: NoInfer<HandlerName<T, [AnyRequest, AnyReply]>>,
  options?: InjectOptions,
): Handler;
export function inject(keys: unknown, target: unknown, options?: InjectOptions): Handler {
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
    const exchange = Exchange.of(request);
    if (exchange?.usesSessions && isHeldBack(exchange, reply)) await reply;
    throw asError(error);
  }
  if (Exchange.of(request)?.answerGiven) await reply;
}
