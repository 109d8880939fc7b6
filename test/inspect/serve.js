import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import { createWebapp } from '@picoweb/core/web';
import { Visitor } from '../support/visitor.js';
import { CartController, shop } from './samples.js';

export function mount(framework, app, webapp, options) {
  return framework.kind === 'express'
    ? app.use('/_pico', onExpress.inspector(webapp, options))
    : app.register(onFastify.inspector(webapp, options), { prefix: '/_pico' });
}

/** Serves a composer with the inspector at /_pico; with `early`, ahead of picoweb's own middleware. */
export async function serveInspected(framework, { composer = shop, monitor, options, early, routes } = {}) {
  const webapp = createWebapp(composer, { monitor, onError() {} });
  const server = await framework.serve({
    composer: webapp,
    session: {},
    before: (app) => early && mount(framework, app, webapp, options),
    async routes(app) {
      if (!early) await mount(framework, app, webapp, options);
      if (composer === shop) {
        app.post('/cart', framework.inject(CartController, 'add'));
        app.get('/refuse', framework.inject(CartController, 'refuse'));
      }
      routes?.(app);
    },
  });
  const visitor = new Visitor(server.url);
  return { ...server, visitor, read: async (view) => (await visitor.get(`/_pico?view=${view}`)).body };
}
