import { Exchange, isThenable } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { outcomeOf } from './reply.js';

export type Fn = (...args: unknown[]) => unknown;

/** Stands in for a step's promise. Fastify calls `then` once, so following it this way makes no second promise. */
class Followed {
  constructor(
    private readonly exchange: Exchange,
    private readonly result: PromiseLike<unknown>,
    private readonly onSettled: (failed: boolean, outcome: unknown) => void,
  ) {}

  then(fulfilled: (value: unknown) => void, rejected: (error: unknown) => void): void {
    const { exchange, result, onSettled } = this;
    exchange.hold();
    const goOn = (failed: boolean, outcome: unknown): void => {
      onSettled(failed, outcome);
      exchange.release();
      Exchange.run(exchange.request, () => (failed ? rejected : fulfilled)(outcome));
    };
    result.then(
      (value) => goOn(false, value),
      (error) => goOn(true, error),
    );
  }
}

/** Calls a route's handler, or an error handler, in the request's scope, and keeps that open while it runs. */
export function callHandler(handle: () => unknown, request: FastifyRequest, reply: FastifyReply): unknown {
  const exchange = Exchange.of(request);
  if (exchange === undefined) return Exchange.run(request, handle);
  const step = exchange.beginStep();
  const settled = (failed: boolean, outcome: unknown): void => {
    if (failed) exchange.fail(outcome);
    exchange.endStep(step, 'nobody');
  };
  let result: unknown;
  try {
    result = Exchange.run(request, handle);
  } catch (error) {
    if (!(exchange.usesSessions && exchange.answerGiven)) {
      settled(true, error);
      throw error;
    }
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the handler threw
    result = Promise.reject(error);
  }
  if (exchange.usesSessions) result = outcomeOf(result, exchange, reply);
  return isThenable(result) ? new Followed(exchange, result, settled) : result;
}

/** A hook that may answer in place of going on; one that works on an answer; or one that only hears of the end. */
export type HookKind = 'before' | 'during' | 'after';

/** Does the same for a hook, whose last argument is `done`. */
export function callHook(hook: Fn, kind: HookKind, args: unknown[]): unknown {
  const request = args[0] as FastifyRequest;
  const exchange = Exchange.of(request);
  if (exchange === undefined) return Exchange.run(request, () => hook(...args));
  const step = kind === 'before' ? exchange.beginStep() : 0;
  // Nothing waits for a hook that hears of the end, so one that does not take `done` works in Fastify.
  let held = kind === 'during' || (kind === 'after' && hook.length >= args.length);
  if (held) exchange.hold();
  const settled = (failed: boolean, outcome: unknown): void => {
    // The outcome of the request is settled by then, and Fastify only logs such a failure.
    if (failed && kind !== 'after') exchange.fail(outcome);
    if (step !== 0) exchange.endStep(step, 'host');
    if (held) exchange.release();
    held = false;
  };
  const done = args.pop() as Fn;
  args.push((error: unknown, payload: unknown) => {
    settled(Boolean(error), error);
    return Exchange.run(request, () => done(error, payload));
  });
  try {
    const result = Exchange.run(request, () => hook(...args));
    return isThenable(result) ? new Followed(exchange, result, settled) : result;
  } catch (error) {
    settled(true, error);
    throw error;
  }
}
