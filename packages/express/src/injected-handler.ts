import { Readable, finished } from 'node:stream';
import { type Caller, type InjectOptions, Route, isThenable } from '@picoweb/core/host';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { EXPRESS } from './express.js';
import { Step, endsRoute } from './step.js';

/** The handler that `inject` gives. */
export function injectedHandler(keys: unknown, target: unknown, options?: InjectOptions): RequestHandler {
  const route = new Route(keys, target, options);
  return route.attachTo(function injected(req: Request, res: Response, next: NextFunction): unknown {
    return new RouteStep(route, injected, req, res, next).run(isThenable);
  });
}

class RouteStep extends Step implements Caller {
  constructor(
    private readonly route: Route,
    private readonly injected: unknown,
    req: Request,
    private readonly res: Response,
    next: NextFunction,
  ) {
    super(req, next);
  }

  get args(): unknown[] {
    return [this.request, this.res, this.next];
  }

  protected handle(): unknown {
    return this.route.run(EXPRESS, this);
  }

  returned(result: unknown, handler: { readonly length: number }, components: number): unknown {
    this.final =
      isThenable(result) && (handler.length - components < 3 || endsRoute(this.request, this.injected));
    return result;
  }

  protected override answer(value: unknown): void {
    const { res } = this;
    if (value !== undefined && value !== res && !res.headersSent) send(value, res, this.next);
  }
}

function send(value: unknown, res: Response, next: NextFunction): void {
  if (value instanceof Readable) {
    stream(value, res, next);
  } else if (value instanceof Uint8Array) {
    res.send(Buffer.from(value.buffer, value.byteOffset, value.byteLength));
  } else if (typeof value !== 'string') {
    res.json(value);
  } else {
    // Express would call it HTML, and then text from users would run as script.
    if (!res.hasHeader('content-type')) res.type('text/plain');
    res.send(value);
  }
}

function stream(source: Readable, res: Response, next: NextFunction): void {
  source.once('error', next).pipe(res);
  // A client that leaves must not leave the source open.
  finished(res, () => source.destroy());
}
