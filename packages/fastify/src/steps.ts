import { TrackedRequest, isThenable } from '@picoweb/core/host';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { afterAnswer } from './reply.js';

export type Fn = (...args: unknown[]) => unknown;

export type Handler = (request: FastifyRequest, reply: FastifyReply) => unknown;

/** A hook that may answer in place of going on; one that works on an answer; or one that only hears of the end. */
export type HookKind = 'before' | 'during' | 'after';

/** One call of a hook or a handler. */
class Call {
  constructor(
    readonly tracked: TrackedRequest,
    private readonly kind: HookKind | 'handler',
    /** 0 for a hook that cannot answer. */
    private readonly step: number,
    private held: boolean,
  ) {
    if (held) tracked.hold();
  }

  /**
   * Whether Fastify must not hear of this outcome yet, because an answer that the call gave is still on its way.
   * It would take the reply for unanswered: run the handler after a hook's 401, or send a second answer.
   */
  mustWait(failed: boolean, outcome: unknown): boolean {
    const { tracked, step } = this;
    if (step === 0 || step === tracked.step || (tracked.response as FastifyReply).sent) return false;
    if (failed) return tracked.commits;
    return this.kind === 'before' || (tracked.commits && outcome === undefined);
  }

  settle(failed: boolean, outcome: unknown): void {
    const { tracked, kind, step } = this;
    // The outcome of the request is settled by then, and Fastify only logs such a failure.
    if (failed && kind !== 'after') tracked.fail(outcome);
    if (kind === 'before') tracked.passOn(step);
    if (kind === 'handler') {
      noteUpgrade(tracked, step);
      tracked.finishStep(step);
    }
    if (this.held) tracked.release();
    this.held = false;
  }

  /** Stands in for a hook's `done`, which may be called from another request's context. */
  done(done: Fn, error: unknown, payload: unknown): unknown {
    if (!this.mustWait(Boolean(error), error)) return this.goOn(done, error, payload);
    afterAnswer(this.tracked, this.goOn.bind(this, done, error, payload));
  }

  private goOn(done: Fn, error: unknown, payload: unknown): unknown {
    this.settle(Boolean(error), error);
    return TrackedRequest.run(this.tracked.request, done, error, payload);
  }
}

/** Stands in for a call's promise. Fastify calls `then` once, so following it this way makes no second promise. */
class Follower {
  constructor(
    private readonly call: Call,
    private readonly result: PromiseLike<unknown>,
  ) {}

  then(fulfilled: (value: unknown) => void, rejected: (error: unknown) => void): void {
    this.call.tracked.hold();
    this.result.then(
      (value) => this.settled(fulfilled, false, value),
      (error) => this.settled(rejected, true, error),
    );
  }

  private settled(onward: (outcome: unknown) => void, failed: boolean, outcome: unknown): void {
    if (!this.call.mustWait(failed, outcome)) return this.goOn(onward, failed, outcome);
    afterAnswer(this.call.tracked, this.goOn.bind(this, onward, failed, outcome));
  }

  private goOn(onward: (outcome: unknown) => void, failed: boolean, outcome: unknown): void {
    const { tracked } = this.call;
    this.call.settle(failed, outcome);
    tracked.release();
    TrackedRequest.run(tracked.request, onward, outcome);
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
    return thrown(new Call(tracked, 'handler', step, false), error);
  }
  noteUpgrade(tracked, step);
  return isThenable(result) ? new Follower(new Call(tracked, 'handler', step, false), result) : result;
}

/** Throws the error on, or gives it to Fastify as a rejection if that must wait. */
function thrown(call: Call, error: unknown): Follower {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever was thrown
  if (call.mustWait(true, error)) return new Follower(call, Promise.reject(error));
  call.settle(true, error);
  throw error;
}

/** A handler that hijacks the reply to a WebSocket handshake, as that of @fastify/websocket does, has answered it. */
function noteUpgrade(tracked: TrackedRequest, step: number): void {
  const { upgrade } = tracked.rawRequest.headers;
  // Some HTTP/1 clients offer `h2c` with every request, and Node serves those as usual.
  if (upgrade !== undefined && upgrade !== 'h2c' && (tracked.response as FastifyReply).sent)
    tracked.answerUpgrade(step);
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
    return isThenable(result) ? new Follower(call, result) : result;
  } catch (error) {
    return thrown(call, error);
  }
}
