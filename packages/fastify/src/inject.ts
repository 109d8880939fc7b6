import type { Key } from '@picoweb/core';
import type {
  AllInjected,
  HandlerName,
  Inferring,
  InjectOptions,
  ListMember,
  OtherForm,
  SkipIf,
  SocketHandlerName,
  WebSocketLike,
} from '@picoweb/core/host';
import type {
  FastifyReply,
  FastifyRequest,
  FastifySchema,
  FastifyTypeProvider,
  FastifyTypeProviderDefault,
  RawRequestDefaultExpression,
  RawServerDefault,
  RouteGenericInterface,
} from 'fastify';
import { injectedHandler } from './injected-handler.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a handler may narrow the parameters, body and reply of its route */
type AnyRequest = FastifyRequest<any, any, any, any, any, any, any, any>;
type AnyReply = FastifyReply<any, any, any, any, any, any, any, any>;
// From a hook of the two types above, a route would infer `any` for its generics, and its handler would lose its schema.
type HandledRequest = Pick<AnyRequest, keyof AnyRequest>;
type HandledReply = Pick<AnyReply, keyof AnyReply>;
/** It fits any route. `Given` is what the route passes first: a request, or with @fastify/websocket a socket. */
type Handler<Given, Req = HandledRequest> = (
  request: [Given] extends [WebSocketLike] ? Given | HandledRequest : Req,
  reply: [Given] extends [WebSocketLike] ? any : HandledReply,
) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * Makes a route handler, or a hook such as `preHandler`, of a controller's method or of a function that is given
 * components first. That function's request has the types of the route's generics, or of its schema and type provider.
 *
 * @example
 * app.post('/cart', inject(CartController, 'add'));
 * app.get('/cart', inject([Cart], (cart) => cart.items, { session: 'read' }));
 */
export function inject<
  const Keys extends readonly Key[],
  Req extends AnyRequest = FastifyRequest,
  Res extends AnyReply = FastifyReply,
  // Inferred one by one: the compiler infers nothing from a whole request of which any part is still unknown.
  Generics extends RouteGenericInterface = RouteGenericInterface,
  Schema extends FastifySchema = FastifySchema,
  Provider extends FastifyTypeProvider = FastifyTypeProviderDefault,
  Given = unknown,
  Other = unknown,
>(
  keys: Keys | OtherForm<'name', Other>,
  handler: (
    ...args: [
      ...AllInjected<Keys>,
      Req & FastifyRequest<Generics, RawServerDefault, RawRequestDefaultExpression, Schema, Provider>,
      Res,
    ]
  ) => unknown,
  options?: InjectOptions,
  ...skip: SkipIf<Other>
): Handler<
  Given,
  Inferring<
    FastifyRequest<Generics, RawServerDefault, RawRequestDefaultExpression, Schema, Provider>,
    HandledRequest,
    Other
  >
>;
/** The same for a WebSocket route. Annotate the function's socket and request. */
export function inject<const Keys extends readonly Key[], Given = unknown, Other = unknown>(
  keys: Keys | OtherForm<'name', Other>,
  handler: NoInfer<(...args: [...AllInjected<Keys>, Given, AnyRequest]) => unknown>,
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
  method: NoInfer<HandlerName<T, [AnyRequest, AnyReply]> | SocketHandlerName<T, [AnyRequest]>>,
  options?: InjectOptions,
  ...skip: SkipIf<Other>
): Handler<Given>;
export function inject(keys: unknown, target: unknown, options?: InjectOptions): unknown {
  return injectedHandler(keys, target, options);
}
