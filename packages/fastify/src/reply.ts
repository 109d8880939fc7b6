import { Exchange } from '@picoweb/core/host';
import type { FastifyReply } from 'fastify';

/**
 * Takes the place of `reply.then`. Fastify's own never settles once the client has left,
 * so `return reply.send(stream)` would hold the scope open until the grace ran out.
 */
export function settleOnDelivery(
  this: FastifyReply,
  fulfilled: () => void,
  rejected: (error: Error) => void,
): void {
  let settled = false;
  const fulfil = (): void => {
    if (!settled) fulfilled();
    settled = true;
  };
  (Reflect.getPrototypeOf(this) as FastifyReply).then.call(this, fulfil, rejected);
  if (!settled) Exchange.of(this.request)?.whenDelivered(fulfil);
}

/** What to hand Fastify for a handler's result. It differs from the result only where sessions are in use. */
export function outcomeOf(result: unknown, exchange: Exchange, reply: FastifyReply): unknown {
  if (!exchange.usesSessions) return result;
  const settle = (value: unknown): unknown => {
    // The response of an upgraded connection is never written to, and must not keep the session locked.
    const upgraded = reply.sent && reply.request.headers.upgrade !== undefined;
    if (upgraded) exchange.begin()?.catch((error: unknown) => reply.log.error(error));
    // While the commit holds an answer back, Fastify would take the handler's end for no answer, and send another.
    return value === undefined && exchange.begun && !reply.sent ? reply : value;
  };
  return result instanceof Promise ? result.then(settle) : settle(result);
}
