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

const sending = new WeakSet<FastifyReply>();

/** Takes the place of `reply.send` where sessions are in use: `reply.sent` stays false while they are being stored. */
export function noteSending(this: FastifyReply, payload?: unknown): FastifyReply {
  sending.add(this);
  return (Reflect.getPrototypeOf(this) as FastifyReply).send.call(this, payload);
}

/** Marks the start of an error handler, which has yet to give its own answer. */
export function noteUnsent(reply: FastifyReply): void {
  sending.delete(reply);
}

/** What to hand Fastify for a handler's result. It differs from the result only where sessions are in use. */
export function outcomeOf(result: unknown, exchange: Exchange, reply: FastifyReply): unknown {
  if (!exchange.usesSessions) return result;
  // While the session holds an answer back, Fastify would take the handler's end for no answer, and send another.
  const heldBack = (): boolean => sending.has(reply) && !reply.sent;
  const settle = (value: unknown): unknown => {
    // The response of an upgraded connection is never written to, and must not keep the session locked.
    const upgraded = reply.sent && reply.request.headers.upgrade !== undefined;
    if (upgraded) exchange.begin()?.catch((error: unknown) => reply.log.error(error));
    return value === undefined && heldBack() ? reply : value;
  };
  const fail = async (error: unknown): Promise<never> => {
    if (heldBack()) await reply;
    throw error;
  };
  return result instanceof Promise ? result.then(settle, fail) : settle(result);
}
