import type { AddressInfo } from 'node:net';
import cookie from '@fastify/cookie';
import formBody from '@fastify/formbody';
import session, { type SessionStore } from '@fastify/session';
import { inject, inspector, pico } from '@picoweb/fastify';
import Fastify from 'fastify';
import { answerFailure, notFound } from '../http/failure.js';
import { guard } from '../http/guard.js';
import { ROUTES } from '../routes.js';
import type { Serve } from './server.js';

export const serve: Serve = async (webapp, options) => {
  // Browsers keep spare connections open. They are cut, once the webapp has let its requests finish.
  const app = Fastify({ forceCloseConnections: true, bodyLimit: 100 * 1024 });
  app.addHook('preClose', () => webapp.close());

  app.addHook('onRequest', (request, reply, done) => {
    guard(request, reply);
    done();
  });
  await app.register(cookie).register(formBody);
  // With this prefix the cookie is the same as Express's, so a visitor can move between the two.
  const store = options.session.store as SessionStore;
  await app.register(session, { ...options.session, store, cookieName: 'shop', cookiePrefix: 's:' });
  await app.register(pico, { composer: webapp });
  await app.register(inspector(webapp), { prefix: '/_pico' });
  app.setErrorHandler(answerFailure).setNotFoundHandler(notFound);
  for (const { method, path, controller, action, options } of ROUTES)
    app[method](path, inject(controller, action, options));

  await app.listen({ port: options.port, host: options.host });
  return { address: app.server.address() as AddressInfo, close: () => app.close() };
};
