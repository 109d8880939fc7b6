import type { Key } from '@picoweb/core';
import type { AllInjected, HandlerName, InjectOptions } from '@picoweb/core/host';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { injectedHandler } from './injected-handler.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a handler may narrow the parameters, body and query of its route */
type AnyRequest = Request<any, any, any, any, any>;
type AnyResponse = Response<any, any>;
type Handler = RequestHandler<any, any, any, any, any>;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Makes a route handler of a controller's method, or of a function that is given components first.
 * What it returns is sent, unless it has answered: a string as plain text, other data as JSON.
 *
 * @example
 * app.post('/cart', inject(CartController, 'add'));
 * app.get('/cart', inject([Cart], (cart) => cart.items, { session: 'read' }));
 */
export function inject<
  const Keys extends readonly Key[],
  Req extends AnyRequest = Request,
  Res extends AnyResponse = Response,
>(
  keys: Keys,
  handler: (...args: [...AllInjected<Keys>, Req, Res, NextFunction]) => unknown,
  options?: InjectOptions,
): Handler;
export function inject(controller: string, method: string, options?: InjectOptions): Handler;
export function inject<T>(
  controller: Exclude<Key<T>, string>,
  method: NoInfer<HandlerName<T, [AnyRequest, AnyResponse, NextFunction]>>,
  options?: InjectOptions,
): Handler;
export function inject(keys: unknown, target: unknown, options?: InjectOptions): Handler {
  return injectedHandler(keys, target, options);
}
