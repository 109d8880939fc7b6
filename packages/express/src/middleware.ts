import { IncomingMessage } from 'node:http';
import { PicoError } from '@picoweb/core';
import { TrackedRequest, HostedWebapp } from '@picoweb/core/host';
import type { CheckedOptions, InfersContext, NestedComposers, Webapp } from '@picoweb/core/web';
import type { NextFunction, Request, RequestHandler, Response } from 'express';
import { EXPRESS } from './express.js';
import { watchApp, watchRouterOf } from './layers.js';
import { survey } from './survey.js';

/** The middleware that `pico` makes. Mount it with `app.use`, ahead of the routes that use components. */
export interface PicoMiddleware extends RequestHandler {
  /** The webapp behind it, for jobs and for application components. */
  readonly webapp: Webapp;
  /** Verifies the graph, and the routes of `app` if it is given, and starts the application scope. */
  ready(app?: object): Promise<void>;
  /** Stops the entry points, lets requests in flight finish, and then stops the application scope. */
  close(): Promise<void>;
}

/**
 * Makes the middleware that gives each request its scope. Requests that come before it is ready wait.
 *
 * @example
 * const web = pico(new Shop());
 * app.use(session({ ... }), web);
 * await web.ready(app);
 */
export function pico<Context, Given>(
  composer: (NestedComposers | Webapp) & InfersContext<Context>,
  options?: CheckedOptions<Context, Given>,
): PicoMiddleware {
  if (composer instanceof IncomingMessage) {
    throw new PicoError('PICO_INVALID_ARGUMENT', 'pico is mounted as if it were the middleware.', {
      advice: 'Call it: app.use(pico(composer)).',
    });
  }
  const hosted = new HostedWebapp(EXPRESS, composer, options);
  const { webapp } = hosted;

  // Without a call of `ready`, mistakes still show at start. Waiting a turn lets that call come first.
  const unattended = setImmediate(() => hosted.startUnattended());

  function picoweb(req: Request, res: Response, next: NextFunction): void {
    watchApp(req.app, webapp.openScopes === 0);
    hosted.admit(TrackedRequest.of(req) ?? new TrackedRequest(EXPRESS, req, res, req, res), next);
  }

  return Object.assign(picoweb, {
    webapp,
    async ready(app?: object): Promise<void> {
      if (app !== undefined) watchRouterOf(app);
      await hosted.start(survey(app, webapp));
    },
    close(): Promise<void> {
      clearImmediate(unattended);
      return hosted.close();
    },
  });
}
