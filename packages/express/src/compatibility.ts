import { readFileSync } from 'node:fs';
import { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { PicoError } from '@picoweb/core';

/** The private face of an Express router. */
export interface Router {
  use(...handlers: unknown[]): unknown;
  handle(req: IncomingMessage, res: ServerResponse, done: () => void): void;
}

const rehearsals = new WeakSet<object>();

/** Whether it is the request of `wrapsTakeEffect`, whose steps are watched although it has no scope. */
export function isRehearsal(req: object): boolean {
  return rehearsals.has(req);
}

/**
 * Sends a made-up request through an empty twin of the router, so that none of the app's handlers runs.
 * Express takes a thrown `undefined` for success, and a watched step takes it for an error. So the last handler is
 * reached only if both a handler and an error handler were called through picoweb.
 */
export function wrapsTakeEffect(router: Router): boolean {
  const req = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/' });
  rehearsals.add(req);
  let reached = false;
  const throwNothing = (): never => {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- that is the test
    throw undefined;
  };
  /* eslint-disable @typescript-eslint/no-unused-vars -- Express knows an error handler by its four parameters */
  const handlers = [
    throwNothing,
    (_error: unknown, _req: unknown, _res: unknown, _next: unknown) => throwNothing(),
    (_error: unknown, _req: unknown, _res: unknown, _next: unknown) => void (reached = true),
  ];
  /* eslint-enable @typescript-eslint/no-unused-vars */
  try {
    const twin = Object.create(router, { stack: { value: [] } }) as Router;
    twin.use(...handlers);
    twin.handle(req, new ServerResponse(req), () => {});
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
