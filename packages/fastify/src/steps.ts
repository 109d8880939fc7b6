import { TrackedRequest, isThenable } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { outcomeOf } from './reply.js';

export type Fn = (...args: unknown[]) => unknown;

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** A hook that may answer in place of going on; one that works on an answer; or one that only hears of the end. */
export type HookKind = 'before' | 'during' | 'after';

/** One call of a hook or a handler. */
class Call {
  constructor(
    private readonly tracked: TrackedRequest,
    private readonly kind: HookKind | 'handler',
    /** 0 for a hook that is no step. */
    private readonly step: number,
    private held: boolean,
  ) {
    if (held) tracked.hold();
  }

  settle(failed: boolean, outcome: unknown): void {
    const { tracked, kind, step } = this;
    // The outcome of the request is settled by then, and Fastify only logs such a failure.
    if (failed && kind !== 'after') tracked.fail(outcome);
    if (step !== 0) tracked.endStep(step, kind === 'handler' ? 'nobody' : 'host');
    if (this.held) tracked.release();
    this.held = false;
  }

  /** Stands in for a hook's `done`, which may be called from another request's context. */
  done(done: Fn, error: unknown, payload: unknown): unknown {
    this.settle(Boolean(error), error);
    return TrackedRequest.run(this.tracked.request, done, error, payload);
  }
}

/** Stands in for a call's promise. Fastify calls `then` once, so following it this way makes no second promise. */
class Follower {
  constructor(
    private readonly tracked: TrackedRequest,
    private readonly call: Call,
    private readonly result: PromiseLike<unknown>,
  ) {}

  then(fulfilled: (value: unknown) => void, rejected: (error: unknown) => void): void {
    this.tracked.hold();
    this.result.then(
      (value) => this.goOn(fulfilled, false, value),
      (error) => this.goOn(rejected, true, error),
    );
  }

  private goOn(onward: (outcome: unknown) => void, failed: boolean, outcome: unknown): void {
    this.call.settle(failed, outcome);
    this.tracked.release();
    TrackedRequest.run(this.tracked.request, onward, outcome);
  }
}

/** Calls a route's handler, or an error handler, in the request's scope, and keeps that open while it runs. */
export function callHandler(handler: Handler, request: FastifyRequest, reply: FastifyReply): unknown {
  return TrackedRequest.isCurrent(request)
    ? handleInside(handler, request, reply)
    : TrackedRequest.run(request, handleInside, handler, request, reply);
}

function handleInside(handler: Handler, request: FastifyRequest, reply: FastifyReply): unknown {
  const tracked = TrackedRequest.of(request);
  if (tracked === undefined) return handler(request, reply);
  const step = tracked.beginStep();
  let result: unknown;
  try {
    result = handler(request, reply);
  } catch (error) {
    if (!(tracked.usesSessions && tracked.answerGiven)) {
      handlerCall(tracked, step).settle(true, error);
      throw error;
    }
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the handler threw
    result = Promise.reject(error);
  }
  if (tracked.usesSessions) result = outcomeOf(result, tracked, reply);
  return isThenable(result) ? new Follower(tracked, handlerCall(tracked, step), result) : result;
}

function handlerCall(tracked: TrackedRequest, step: number): Call {
  return new Call(tracked, 'handler', step, false);
}

/** Does the same for a hook, whose last argument is `done`. */
export function callHook(hook: Fn, kind: HookKind, args: unknown[]): unknown {
  const request = args[0] as FastifyRequest;
  return TrackedRequest.isCurrent(request)
    ? hookInside(hook, kind, request, args)
    : TrackedRequest.run(request, hookInside, hook, kind, request, args);
}

function hookInside(hook: Fn, kind: HookKind, request: FastifyRequest, args: unknown[]): unknown {
  const tracked = TrackedRequest.of(request);
  if (tracked === undefined) return hook(...args);
  // Nothing waits for a hook that hears of the end, so one that does not take `done` works in Fastify.
  const held = kind === 'during' || (kind === 'after' && hook.length >= args.length);
  const call = new Call(tracked, kind, kind === 'before' ? tracked.beginStep() : 0, held);
  args[args.length - 1] = call.done.bind(call, args[args.length - 1] as Fn);
  try {
    const result = hook(...args);
    return isThenable(result) ? new Follower(tracked, call, result) : result;
  } catch (error) {
    call.settle(true, error);
    throw error;
  }
}
