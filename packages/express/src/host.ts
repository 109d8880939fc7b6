import type { Token } from '@picoweb/core';
import { type Host, type HostRequest, expiryOf, hostToken, latestExpiry } from '@picoweb/core/host';
import type { RequestScope } from '@picoweb/core/web';
import type { Request, Response } from 'express';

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
  setUp: { pico: 'app.use(pico(composer))', session: 'app.use(session({ ... })) from express-session' },
  // express-session saves after the status has gone out, and answers 200 if the store fails.
  savesSessionLate: true,
  sessionId: (session) => (session as { id?: unknown }).id,
  // A store with `touch` has each session extended at the end of each request.
  sessionExpiry: (session, store) => (store.touch ? latestExpiry(session) : expiryOf(session)),
  requestOf: (session) => (session as { req?: HostRequest }).req,
};

/** The current Express request, as a dependency of request components. */
export const REQUEST: Token<Request> = hostToken('REQUEST', EXPRESS, 'request');
/** The current Express response, as a dependency of request components. */
export const RESPONSE: Token<Response> = hostToken('RESPONSE', EXPRESS, 'response');
