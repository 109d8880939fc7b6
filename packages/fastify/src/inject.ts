import type { Key } from '@picoweb/core';
import type { AllInjected, HandlerName, InjectOptions } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { injectedHandler } from './injected-handler.js';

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
  return injectedHandler(keys, target, options);
}
