import { Exchange, isThenable } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { outcomeOf } from './reply.js';

export type Fn = (...args: unknown[]) => unknown;

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** A hook that may answer in place of going on; one that works on an answer; or one that only hears of the end. */
export type HookKind = 'before' | 'during' | 'after';

/** One call of a hook or a handler. */
class Call {
  constructor(
    private readonly exchange: Exchange,
    private readonly kind: HookKind | 'handler',
    /** 0 for a hook that is no step. */
    private readonly step: number,
    private held: boolean,
  ) {
    if (held) exchange.hold();
  }

  settle(failed: boolean, outcome: unknown): void {
    const { exchange, kind, step } = this;
    // The outcome of the request is settled by then, and Fastify only logs such a failure.
    if (failed && kind !== 'after') exchange.fail(outcome);
    if (step !== 0) exchange.endStep(step, kind === 'handler' ? 'nobody' : 'host');
    if (this.held) exchange.release();
    this.held = false;
  }

  /** Stands in for a hook's `done`, which may be called from another request's context. */
  done(done: Fn, error: unknown, payload: unknown): unknown {
    this.settle(Boolean(error), error);
    return Exchange.run(this.exchange.request, done, error, payload);
  }
}

/** Stands in for a call's promise. Fastify calls `then` once, so following it this way makes no second promise. */
class Follower {
  constructor(
    private readonly exchange: Exchange,
    private readonly call: Call,
    private readonly result: PromiseLike<unknown>,
  ) {}

  then(fulfilled: (value: unknown) => void, rejected: (error: unknown) => void): void {
    this.exchange.hold();
    this.result.then(
      (value) => this.goOn(fulfilled, false, value),
      (error) => this.goOn(rejected, true, error),
    );
  }

  private goOn(onward: (outcome: unknown) => void, failed: boolean, outcome: unknown): void {
    this.call.settle(failed, outcome);
    this.exchange.release();
    Exchange.run(this.exchange.request, onward, outcome);
  }
}

/** Calls a route's handler, or an error handler, in the request's scope, and keeps that open while it runs. */
export function callHandler(handler: Handler, request: FastifyRequest, reply: FastifyReply): unknown {
  return Exchange.isCurrent(request)
    ? handleInside(handler, request, reply)
    : Exchange.run(request, handleInside, handler, request, reply);
}

function handleInside(handler: Handler, request: FastifyRequest, reply: FastifyReply): unknown {
  const exchange = Exchange.of(request);
  if (exchange === undefined) return handler(request, reply);
  const step = exchange.beginStep();
  let result: unknown;
  try {
    result = handler(request, reply);
  } catch (error) {
    if (!(exchange.usesSessions && exchange.answerGiven)) {
      handlerCall(exchange, step).settle(true, error);
      throw error;
    }
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the handler threw
    result = Promise.reject(error);
  }
  if (exchange.usesSessions) result = outcomeOf(result, exchange, reply);
  return isThenable(result) ? new Follower(exchange, handlerCall(exchange, step), result) : result;
}

function handlerCall(exchange: Exchange, step: number): Call {
  return new Call(exchange, 'handler', step, false);
}

/** Does the same for a hook, whose last argument is `done`. */
export function callHook(hook: Fn, kind: HookKind, args: unknown[]): unknown {
  const request = args[0] as FastifyRequest;
  return Exchange.isCurrent(request)
    ? hookInside(hook, kind, request, args)
    : Exchange.run(request, hookInside, hook, kind, request, args);
}

function hookInside(hook: Fn, kind: HookKind, request: FastifyRequest, args: unknown[]): unknown {
  const exchange = Exchange.of(request);
  if (exchange === undefined) return hook(...args);
  // Nothing waits for a hook that hears of the end, so one that does not take `done` works in Fastify.
  const held = kind === 'during' || (kind === 'after' && hook.length >= args.length);
  const call = new Call(exchange, kind, kind === 'before' ? exchange.beginStep() : 0, held);
  args[args.length - 1] = call.done.bind(call, args[args.length - 1] as Fn);
  try {
    const result = hook(...args);
    return isThenable(result) ? new Follower(exchange, call, result) : result;
  } catch (error) {
    call.settle(true, error);
    throw error;
  }
}
