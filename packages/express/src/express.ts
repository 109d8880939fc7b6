import type { Token } from '@picoweb/core';
import { type Host, hostToken } from '@picoweb/core/host';
import type { RequestScope } from '@picoweb/core/web';
import type { Request, Response } from 'express';
import { EXPRESS_SESSION } from './session-plugin.js';
import type { Step } from './step.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- how Express's types are augmented
  namespace Express {
    interface Request {
      /** This request's scope. */
      pico: RequestScope;
    }
  }
}

export const EXPRESS: Host = {
  name: 'Express',
  setUp: 'app.use(pico(composer))',
  sessionPlugin: EXPRESS_SESSION,
  // express-ws has answered before it calls the app, and makes the response up.
  isTakenOver: (res) => 'wsHandled' in (res as Response).req,
  raise: (error, res, step) => ((step as Step | undefined) ?? (res as Response).req).next!(error),
};

/** The current Express request, as a dependency of request components. */
export const REQUEST: Token<Request> = hostToken('REQUEST', EXPRESS, 'request');
/** The current Express response, as a dependency of request components. */
export const RESPONSE: Token<Response> = hostToken('RESPONSE', EXPRESS, 'response');
