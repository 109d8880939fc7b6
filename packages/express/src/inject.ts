import type { Key } from '@picoweb/core';
import type {
  AllInjected,
  HandlerName,
  InjectOptions,
  ListMember,
  OtherForm,
  SkipIf,
  SocketHandlerName,
  WebSocketLike,
} from '@picoweb/core/host';
import type { NextFunction, Request, Response } from 'express';
import { injectedHandler } from './injected-handler.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a handler may narrow the parameters, body and query of its route */
type AnyRequest = Request<any, any, any, any, any>;
type AnyResponse = Response<any, any>;
/** It fits any route. `Given` is what the route passes first: a request, or with express-ws a socket. */
type Handler<Given> = (
  req: [Given] extends [WebSocketLike] ? Given | AnyRequest : AnyRequest,
  res: [Given] extends [WebSocketLike] ? any : AnyResponse,
  next: NextFunction,
) => unknown;
/* eslint-enable @typescript-eslint/no-explicit-any */

/** The parameters that the path always has. Other names stay usable, as a router may merge in its parent's. */
type Named<Params> = {
  [
    Name in keyof Params as string extends Name
      ? never
      : number extends Name
        ? never
        : undefined extends Params[Name]
          ? never
          : Name
  ]: Params[Name];
};
type WithParams<Given> = Given extends { params: infer Params }
  ? keyof Named<Params> extends never
    ? unknown
    : { params: Named<Params> }
  : unknown;

/**
 * Makes a route handler of a controller's method, or of a function that is given components first.
 * What it returns is sent, unless it has answered: a string as plain text, other data as JSON.
 *
 * @example
 * app.post('/cart', inject(CartController, 'add'));
 * app.get('/cart', inject([Cart], (cart) => cart.items, { session: 'read' }));
 * app.route('/items/:id').get(inject([Shop], (shop, req) => shop.find(req.params.id))); // id is a string
 */
export function inject<
  const Keys extends readonly Key[],
  Req extends AnyRequest = Request,
  Res extends AnyResponse = Response,
  Given = unknown,
  Other = unknown,
>(
  keys: Keys | OtherForm<'name', Other>,
  handler: (...args: [...AllInjected<Keys>, Req & WithParams<Given>, Res, NextFunction]) => unknown,
  options?: InjectOptions,
  ...skip: SkipIf<Other>
): Handler<Given>;
/** The same for a WebSocket route. Annotate the function's socket and request. */
export function inject<const Keys extends readonly Key[], Given = unknown, Other = unknown>(
  keys: Keys | OtherForm<'name', Other>,
  handler: NoInfer<(...args: [...AllInjected<Keys>, Given, AnyRequest, NextFunction]) => unknown>,
  options?: InjectOptions,
  ...skip: [Given] extends [WebSocketLike] ? SkipIf<Other> : [never]
): Handler<Given>;
/** Makes a handler of a method of the component with this string key. The compiler cannot check either name. */
export function inject<Given = unknown, Other = unknown>(
  controller: string | OtherForm<'name' | ListMember, Other>,
  method: string,
  options?: InjectOptions,
  ...skip: SkipIf<Other>
): Handler<Given>;
/**
 * Makes a handler of a controller's method, which gets the framework's usual arguments.
 *
 * @example
 * app.post('/cart', inject(CartController, 'add'));
 */
export function inject<T, Given = unknown, Other = unknown>(
  controller: Exclude<Key<T>, string> | OtherForm<ListMember, Other>,
  method: NoInfer<
    HandlerName<T, [AnyRequest, AnyResponse, NextFunction]> | SocketHandlerName<T, [AnyRequest, NextFunction]>
  >,
  options?: InjectOptions,
  ...skip: SkipIf<Other>
): Handler<Given>;
export function inject(keys: unknown, target: unknown, options?: InjectOptions): unknown {
  return injectedHandler(keys, target, options);
}
