// One way to run a piece of work in a request scope: as a route of each framework, or as a job.
import { createWebapp } from '@picoweb/core/web';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { until } from '../support/waiting.js';
import { Cart, Items } from './database.js';
import { ORMS } from './orms.js';

/**
 * Serves `handler(items, req, res)` at POST /. The errors that the app's error handler gets are collected in
 * `handled`, and the requests' scopes in `scopes`.
 */
export async function serve(framework, { composer, handler, routes, ...rest }) {
  const [handled, scopes] = [[], []];
  const answer = (error, res) => {
    handled.push(error);
    res.status(error.statusCode ?? 500).send({ failed: true });
  };
  const server = await framework.serve({
    composer,
    ...rest,
    routes(app) {
      if (framework.kind === 'fastify') app.setErrorHandler((error, request, reply) => answer(error, reply));
      framework.use(app, (req) => scopes.push(req.pico));
      if (handler) app.post('/', framework.inject([Items], handler));
      routes?.(app);
      if (framework.kind === 'express')
        app.use((error, req, res, next) => (res.headersSent ? next(error) : answer(error, res)));
    },
  });
  const allClosed = () => until(() => scopes.every((scope) => scope.closed));
  return { ...server, handled, scopes, allClosed, visitor: () => new Visitor(server.url) };
}

/** Serves `handler(items, cart, req, res)` at POST /checkout, beside POST /cart, which adds tea, and GET /cart. */
export function serveWithCart(framework, { composer, handler, routes, ...rest }) {
  const { inject } = framework;
  return serve(framework, {
    composer: { ...composer, composeSession: (c) => c.addComponent(Cart) },
    session: {},
    ...rest,
    routes(app) {
      app.post(
        '/cart',
        inject([Cart], (cart) => (cart.items.push('tea'), cart.items)),
      );
      app.get(
        '/cart',
        inject([Cart], (cart) => cart.items, { session: 'read' }),
      );
      app.post('/checkout', inject([Items, Cart], handler));
      routes?.(app);
    },
  });
}

/**
 * `start(composer, options)` gives `{ run, webapp, errors, allClosed }`. `run(work)` calls `work(items, scope)` in a new scope.
 * It settles when the caller has its answer, and rejects with the error that the caller or the error handler got.
 */
function httpHost(framework) {
  return {
    name: framework.name,
    framework,
    async start(composer, options) {
      const runs = [];
      const server = await serve(framework, {
        composer,
        options,
        async handler(items, req) {
          await runs[req.body.run](items, req.pico);
          return { done: true };
        },
      });
      async function run(work) {
        const { status } = await server.visitor().post('/', { run: runs.push(work) - 1 });
        if (status !== 200) throw server.handled.at(-1) ?? new Error(`Status ${status}, and no error.`);
      }
      return { ...server, run };
    },
  };
}

export const JOBS = {
  name: 'jobs',
  async start(composer, options) {
    const errors = [];
    const webapp = createWebapp(composer, { onError: (error) => errors.push(error), ...options });
    afterTest(() => webapp.close());
    await webapp.start();
    const run = (work) => webapp.runInScope(async (scope) => work(await scope.resolve(Items), scope));
    return { run, webapp, errors, allClosed: async () => {} };
  },
};

export const HOSTS = [...FRAMEWORKS.map(httpHost), JOBS];

export const EVERY_PAIR = process.env.EVERY_PAIR === '1';

/** For slow tests the libraries take the hosts in turn. With EVERY_PAIR=1 each meets them all, which takes minutes. */
export function hostsFor(orm) {
  return EVERY_PAIR ? HOSTS : [HOSTS[ORMS.indexOf(orm) % HOSTS.length]];
}
