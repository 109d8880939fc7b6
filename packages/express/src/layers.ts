import { Exchange, Route } from '@picoweb/core/host';
import type { NextFunction, Request, Response } from 'express';

type Handle = ((...args: unknown[]) => unknown) & { stack?: Layer[] };

/** An entry of an Express router: one middleware, handler, route or nested router. */
export interface Layer {
  readonly handle: Handle;
  readonly name?: string;
  readonly method?: string;
  readonly route?: { readonly path: unknown; readonly stack: Layer[] };
}

export function layersOf(app: unknown): Layer[] {
  // Express 4 has a `router` that throws, and no `_router` until something is mounted.
  const { _router, lazyrouter, stack } = (app ?? {}) as {
    _router?: Handle;
    lazyrouter?: unknown;
    stack?: Layer[];
  };
  return stack ?? (lazyrouter ? _router : (app as { router?: Handle } | undefined)?.router)?.stack ?? [];
}

/** The methods by which Express 5 and 4 call a layer, and where `req` is among their arguments. */
const CALLS = { handleRequest: 0, handle_request: 0, handleError: 1, handle_error: 1 };

const watchedClasses = new WeakSet<object>();
const watchedApps = new WeakSet<object>();

/**
 * Express has no hook around handlers, so its Layer class is wrapped, once. For a request with a scope, each
 * middleware and handler then starts in that scope, keeps it open while it runs, and fails it by throwing.
 */
export function watchLayers(app: object | undefined): void {
  if (app === undefined || watchedApps.has(app)) return;
  watchedApps.add(app);
  const [sample] = layersOf(app);
  const prototype = sample && Reflect.getPrototypeOf(sample);
  if (!prototype || watchedClasses.has(prototype)) return;
  watchedClasses.add(prototype);
  for (const [name, at] of Object.entries(CALLS)) {
    const original = Reflect.get(prototype, name) as Handle | undefined;
    if (original === undefined) continue;
    Reflect.set(prototype, name, function (this: Layer, ...args: unknown[]) {
      const exchange = Exchange.of(args[at] as Request);
      if (at === 1) exchange?.fail(args[0]);
      // A route's layer only leads to the layers of its handlers.
      return original.apply(exchange === undefined || this.route ? this : twinOf(this), args);
    });
  }
}

const twins = new WeakMap<Layer, { readonly of: Handle; readonly twin: Layer }>();

/** The layer with a watched handle. The layer itself stays as it is, for other tools that read it. */
function twinOf(layer: Layer): Layer {
  const { handle } = layer;
  const known = twins.get(layer);
  if (known?.of === handle) return known.twin;
  const twin = Object.create(layer, {
    handle: { value: watched(handle, layer.name === 'mounted_app') },
  }) as Layer;
  twins.set(layer, { of: handle, twin });
  return twin;
}

function watched(handle: Handle, isApp: boolean): (...args: never[]) => void {
  if (handle.length > 4 || Route.of(handle)) return handle;
  const encloses = isApp || handle.stack !== undefined;
  if (handle.length === 4) {
    return (error: unknown, req: Request, res: Response, next: NextFunction) => {
      const exchange = Exchange.of(req)!;
      const goOn: NextFunction = (signal?: unknown) => {
        if (!isError(signal)) exchange.recover();
        next(signal);
      };
      call(exchange, goOn, (proceed) => handle(error, req, res, proceed), false);
    };
  }
  return (req: Request, res: Response, next: NextFunction) => {
    const exchange = Exchange.of(req)!;
    const scope = req.pico;
    const goOn: NextFunction = encloses
      ? (signal?: unknown) => (exchange.returnTo(scope), next(signal))
      : next;
    call(exchange, goOn, (proceed) => handle(req, res, proceed), handle.length < 3);
  };
}

/** An async handler that takes no `next` is `final`: once it has settled, no answer is still to come. */
function call(
  exchange: Exchange,
  next: NextFunction,
  handle: (next: NextFunction) => unknown,
  final: boolean,
): void {
  const report = reporting(exchange, next);
  const proceed: NextFunction = (signal?: unknown) => {
    final = false;
    report(signal);
  };
  exchange.awaits = 'callback';
  try {
    const result = exchange.run(() => handle(proceed));
    if (!(result instanceof Promise)) return;
    exchange.follow(result, false);
    result.then(
      () => final && (exchange.awaits = 'nobody'),
      // Express 4 would leave the request hanging.
      (error: unknown) => proceed(asError(error)),
    );
  } catch (error) {
    proceed(asError(error));
  }
}

/** A `next` that notes errors. */
export function reporting(exchange: Exchange | undefined, next: NextFunction): NextFunction {
  return (signal?: unknown) => {
    if (exchange === undefined || !isError(signal)) return next(signal);
    exchange.fail(signal);
    // Express cuts the connection on an error after an answer, so an answer that the session held back goes first.
    if (exchange.deliveringLate) exchange.whenDelivered(() => next(signal));
    else next(signal);
  };
}

function isError(signal: unknown): boolean {
  return Boolean(signal) && signal !== 'route' && signal !== 'router';
}

/** `next` would take a falsy error for success. */
export function asError(thrown: unknown): unknown {
  return thrown || new Error('A handler failed without saying why.');
}
