import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { inject, inspector, pico } from '@picoweb/express';
import express, { type ErrorRequestHandler } from 'express';
import session from 'express-session';
import { answerFailure, notFound } from '../http/failure.js';
import { guard } from '../http/guard.js';
import { ROUTES } from '../routes.js';
import type { Serve } from './server.js';

export const serve: Serve = async (webapp, options) => {
  const app = express().disable('x-powered-by');
  const web = pico(webapp);

  app.use('/_pico', inspector(webapp));
  app.use((request, response, next) => {
    guard(request, response);
    next();
  });
  app.use(session({ ...options.session, name: 'shop', resave: false }));
  app.use(web, express.json(), express.urlencoded());
  for (const { method, path, controller, action, options } of ROUTES)
    app[method](path, inject(controller, action, options));
  app.use(notFound, onError);

  await web.ready(app);
  const server = app.listen(options.port, options.host);
  await once(server, 'listening');
  return {
    address: server.address() as AddressInfo,
    async close() {
      server.close();
      await web.close();
      // Browsers keep spare connections open, which would keep the process alive.
      server.closeAllConnections();
    },
  };
};

const onError: ErrorRequestHandler = (error, request, response, next) => {
  if (response.headersSent) next(error);
  else response.send(answerFailure(error, request, response));
};
