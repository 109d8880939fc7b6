import { PicoError } from '@picoweb/core';
import {
  TrackedRequest,
  HostedWebapp,
  type SeenRoute,
  type Survey,
  Route,
  mayWrap,
  webappOptionsIn,
} from '@picoweb/core/host';
import type { Composers, NestedComposers, Webapp, WebappOptions, WebappSetup } from '@picoweb/core/web';
import type { FastifyInstance, FastifyPluginAsync, onRequestHookHandler } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { checkFastify } from './compatibility.js';
import { FASTIFY } from './fastify.js';
import { isTeardown } from './payload.js';
import { functionsOf, unwatched, watchRouteOf } from './watch.js';

/** Options for the plugin: the composer, and beside it those of the webapp. `PicoSetup` is all that it takes. */
export interface PicoOptions extends WebappOptions {
  /** A composer, its class, an array of them, or a webapp. */
  readonly composer: Composers | Webapp;
}

/**
 * What the plugin takes: the composer, and beside it a `WebappSetup`. Given a `Context`, it checks `context`.
 *
 * @example
 * await app.register(pico, { composer: new Shop(), context } satisfies PicoSetup<Stage>);
 */
export interface PicoSetup<Context = unknown> extends WebappSetup {
  /** Handed to the composer's methods. */
  readonly context?: Context;
  /** A composer, its class, an array of them, which may nest, or a webapp. */
  readonly composer: NestedComposers | Webapp;
}

const registered = new WeakMap<object, Webapp[]>();
/** The webapps that are registered behind @fastify/session somewhere. */
const withSessions = new WeakSet<Webapp>();

/** The webapps of a plugin and of those that enclose it, outermost first. */
function webappsOf(app: object | null): Webapp[] {
  return app === null ? [] : [...webappsOf(Reflect.getPrototypeOf(app)), ...(registered.get(app) ?? [])];
}

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify catches a plugin's errors only if it is async
const plugin: FastifyPluginAsync<PicoSetup> = async (app, given) => {
  if (given === undefined || !('composer' in given)) {
    throw new PicoError('PICO_INVALID_ARGUMENT', 'The plugin was given no composer.', {
      advice: `Write ${FASTIFY.setUp}.`,
    });
  }
  const hosted = new HostedWebapp(FASTIFY, given.composer, webappOptionsIn(given));
  const { webapp } = hosted;
  const isFirst = webappsOf(app).length === 0;
  registered.set(app, [...(registered.get(app) ?? []), webapp]);
  // Fastify's default logger drops everything, and a failure must not go unheard.
  if (app.log.level !== undefined) hosted.logWith((error) => app.log.error({ err: error }, 'picoweb'));

  if (Object.hasOwn(app, 'pico')) app.pico = webapp;
  else app.decorate('pico', webapp);
  if (isFirst) serveRequests(app);
  const admit: onRequestHookHandler = (request, reply, done) => {
    watchRouteOf(request, reply);
    hosted.admit(
      TrackedRequest.of(request) ?? new TrackedRequest(FASTIFY, request, reply, request.raw, reply.raw),
      done,
    );
  };
  // Before the first webapp's hook, a request has no scope for a wrapper to look after.
  app.addHook('onRequest', isFirst ? unwatched(admit) : admit);

  const survey = surveyor(app, webapp);
  app.addHook('onReady', async () => {
    checkFastify(app);
    await hosted.start(survey());
  });
  app.addHook('onClose', () => hosted.close());
};

/** What an app needs once, however many webapps it has. */
function serveRequests(app: FastifyInstance): void {
  app.decorateRequest('pico', null as never);
  app.addHook('onError', (request, _, error, done) => {
    const tracked = TrackedRequest.of(request);
    if (tracked !== undefined && !isTeardown(error, tracked)) tracked.fail(error);
    done();
  });
}

/** Begins to note the app's routes, and returns the function that says what has been seen. */
function surveyor(app: FastifyInstance, webapp: Webapp): () => Survey {
  const hadSessions = app.hasRequestDecorator('session');
  if (hadSessions) withSessions.add(webapp);
  const seen: (Omit<SeenRoute, 'webapps'> & { owner: object })[] = [];
  let mayHideRoutes = false;
  app.addHook('onRoute', function (options) {
    // Fastify adds a HEAD route for each GET route, and one mention is enough.
    const isTwin = (route: SeenRoute['route']): boolean =>
      options.method === 'HEAD' && seen.at(-1)?.route === route;
    const where = `${String(options.method)} ${options.url}`;
    for (const fn of functionsOf(options)) {
      const route = Route.of(fn);
      if (route === undefined) mayHideRoutes ||= mayWrap(fn);
      else if (!isTwin(route)) seen.push({ route, where, owner: this });
    }
  });
  return () => ({
    routes: seen.map(({ route, where, owner }) => ({ route, where, webapps: webappsOf(owner) })),
    mayHideRoutes,
    session: hadSessions ? 'unknown' : whyNoSessions(app, webapp),
  });
}

function whyNoSessions(app: FastifyInstance, webapp: Webapp): Survey['session'] {
  if (app.hasRequestDecorator('session')) return 'too late';
  return withSessions.has(webapp) ? 'elsewhere' : 'missing';
}

/**
 * The plugin that gives each request its scope. It starts when the app is ready, and closes with it.
 *
 * @example
 * await app.register(pico, { composer: new Shop() });
 */
export const pico: FastifyPluginAsync<PicoSetup> = fastifyPlugin(plugin, {
  name: '@picoweb/fastify',
  fastify: '5.x',
});
