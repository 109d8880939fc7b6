import { readFileSync } from 'node:fs';
import { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { PicoError } from '@picoweb/core';
import { impersonate } from '@picoweb/core/host';
import type { NextFunction } from 'express';

/** The private face of an Express router. */
export interface Router {
  use(...handlers: unknown[]): unknown;
  handle(req: IncomingMessage, res: ServerResponse, done: () => void): void;
}

const rehearsals = new WeakSet<object>();

/** Whether it is the request of `wrapsTakeEffect`, which goes the way of a request with a scope. */
export function isRehearsal(req: object): boolean {
  return rehearsals.has(req);
}

/**
 * Sends a made-up request through an empty copy of the router, so that none of the app's handlers runs.
 * Its two layers do nothing themselves. Each gets a `substitute`, in the way that real layers get their watchers.
 */
export function wrapsTakeEffect<Layer>(
  router: Router,
  substitute: (layer: Layer, handle: object) => void,
): boolean {
  const req = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/' });
  rehearsals.add(req);
  let reached = false;
  const stack: Layer[] = [];
  const handler = (length: number, run = (): void => {}): object =>
    impersonate(run, { name: 'picowebRehearsal', length });
  try {
    const copy = Object.create(router, { stack: { value: stack } }) as Router;
    // Express knows an error handler by its four parameters.
    copy.use(handler(3), handler(4));
    substitute(stack.at(-2)!, (_req: unknown, _res: unknown, next: NextFunction) =>
      next(new Error('A rehearsal')),
    );
    substitute(
      stack.at(-1)!,
      handler(4, () => void (reached = true)),
    );
    copy.handle(req, new ServerResponse(req), () => {});
  } catch {
    return false;
  }
  return reached;
}

export function incompatible(app: object): PicoError {
  const version = versionOf(app);
  const express = version === undefined ? 'this version of Express' : `Express ${version}`;
  const summary = `picoweb cannot follow the handlers of ${express}, and would take failed requests for successes.`;
  return new PicoError('PICO_INCOMPATIBLE', summary, {
    advice:
      'Upgrade @picoweb/express, or go back to a version that it is tested with: 4.18 to 4.22, or 5.0 to 5.3.',
  });
}

/** Express does not export its version, and a process may have several copies. A bundled one cannot be found. */
function versionOf(app: object): string | undefined {
  try {
    const { request } = app as { request: object };
    for (const [file, module] of Object.entries(createRequire(join(process.cwd(), 'any.js')).cache)) {
      if (
        !/[\\/]lib[\\/]request\.js$/.test(file) ||
        !Object.prototype.isPrototypeOf.call(module!.exports, request)
      )
        continue;
      return (JSON.parse(readFileSync(join(dirname(file), '../package.json'), 'utf8')) as { version: string })
        .version;
    }
  } catch {
    return undefined;
  }
}
