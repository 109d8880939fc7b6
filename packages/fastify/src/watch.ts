import { Exchange, Route } from '@picoweb/core/host';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import { noteUnsent, outcomeOf } from './reply.js';

type Fn = (...args: unknown[]) => unknown;

/** Hooks that may answer in place of calling `done`, and hooks that run once there is an answer or an abort. */
const BEFORE_ANSWER = ['onRequest', 'preParsing', 'preValidation', 'preHandler'];
const AFTER_ANSWER = ['preSerialization', 'onSend', 'onError', 'onResponse', 'onRequestAbort', 'onTimeout'];
const HOOKS = [...BEFORE_ANSWER, ...AFTER_ANSWER];

const watching = new WeakSet<object>();

/** A proxy keeps the function's length and kind, which Fastify checks. */
function watch(
  fn: unknown,
  requestAt: number,
  around: (exchange: Exchange, call: () => unknown, args: unknown[]) => unknown,
): unknown {
  if (typeof fn !== 'function' || watching.has(fn) || Route.of(fn)) return fn;
  const watched = new Proxy(fn as Fn, {
    apply(target, self, args: unknown[]) {
      const exchange = Exchange.of(args[requestAt] as FastifyRequest);
      const call = (): unknown => Reflect.apply(target, self, args);
      return exchange === undefined ? call() : around(exchange, call, args);
    },
  });
  watching.add(watched);
  return watched;
}

function watchHandler(handler: unknown, requestAt = 0): unknown {
  return watch(handler, requestAt, (exchange, call, args) => {
    const reply = args[requestAt + 1] as FastifyReply;
    if (requestAt > 0) noteUnsent(reply);
    exchange.awaits = 'callback';
    const result = exchange.run(call);
    if (result instanceof Promise) exchange.follow(result, true);
    return outcomeOf(result, exchange, reply);
  });
}

function watchHook(name: string, hook: unknown): unknown {
  const mayAnswer = BEFORE_ANSWER.includes(name);
  return watch(hook, 0, (exchange, call, args) => {
    const done = args.at(-1) as Fn;
    const release = mayAnswer ? awaitCallback(exchange) : exchange.hold();
    args[args.length - 1] = (...outcome: unknown[]) => {
      release();
      return done(...outcome);
    };
    try {
      const result = exchange.run(call);
      if (result instanceof Promise) {
        exchange.follow(result, false);
        release();
      }
      return result;
    } catch (error) {
      release();
      throw error;
    }
  });
}

function awaitCallback(exchange: Exchange): () => void {
  let waiting = true;
  exchange.awaits = 'callback';
  return () => {
    if (waiting) exchange.awaits = 'host';
    waiting = false;
    exchange.review();
  };
}

/** Has a route's handler and hooks start in the request's scope, and keep it open while they run. */
export function watchRoute(route: RouteOptions): void {
  const options = route as unknown as Record<string, unknown>;
  options.handler = watchHandler(route.handler);
  if (route.errorHandler) options.errorHandler = watchHandler(route.errorHandler, 1);
  for (const name of HOOKS) {
    const given = options[name];
    if (given)
      options[name] = Array.isArray(given)
        ? given.map((hook) => watchHook(name, hook))
        : watchHook(name, given);
  }
}

/** Does the same for the hooks and handlers that are added to the app, and to its child plugins, from now on. */
export function watchApp(app: FastifyInstance): void {
  const wrap = (method: keyof FastifyInstance, watchArguments: (args: unknown[]) => unknown[]): void => {
    const original = Reflect.get(app, method) as Fn;
    Reflect.set(app, method, function (this: FastifyInstance, ...args: unknown[]) {
      return original.apply(this, watchArguments(args));
    });
  };
  wrap('addHook', ([name, hook]) => [
    name,
    HOOKS.includes(name as string) ? watchHook(name as string, hook) : hook,
  ]);
  wrap('setErrorHandler', ([handler]) => [watchHandler(handler, 1)]);
  wrap('setNotFoundHandler', (args) => args.map((arg) => watchHandler(arg)));
}

/** Exempts one of picoweb's own hooks, which an enclosing registration would otherwise watch. */
export function unwatched<F extends object>(hook: F): F {
  watching.add(hook);
  return hook;
}

/** The routes that `inject` made among a route's handler and hooks. */
export function injectedIn(route: RouteOptions): Route[] {
  const options = route as unknown as Record<string, unknown>;
  return ['handler', ...HOOKS].flatMap((name) => options[name]).flatMap((fn) => Route.of(fn) ?? []);
}
