// Each app has two routes to the same work: one through `inject`, and a plain handler.
import { createRequire } from 'node:module';
import type { Webapp } from '@picoweb/core/web';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import type Express from 'express';
import Fastify from 'fastify';
import { listenExpress, listenFastify } from '../../http/listen.js';
import { serve } from '../../run/serve.js';
import { type Health, healthOf, onError } from '../health.js';
import { Desk, ledger, soakComposer } from './components.js';

export type Framework = 'express4' | 'express5' | 'fastify';

let webapp: Webapp;

async function serveExpress(name: string): Promise<number> {
  const express = createRequire(import.meta.url)(name) as typeof Express;
  const web = onExpress.pico(soakComposer(onExpress.REQUEST), { onError });
  const app = express().use(web, express.json());
  app.all('/injected', onExpress.inject(Desk, 'handle'));
  app.all('/plain', (req, res, next) => {
    const answering = req.pico.getComponent(Desk).handle(req, res);
    answering.then((answer) => res.json(answer), next);
  });
  app.use((error: Error, _: Express.Request, res: Express.Response, next: Express.NextFunction) => {
    if (res.headersSent) next(error);
    else res.status(500).json({ error: error.message });
  });
  await web.ready(app);
  webapp = web.webapp;
  return listenExpress(app);
}

async function serveFastify(): Promise<number> {
  const app = Fastify();
  await app.register(onFastify.pico, { composer: soakComposer(onFastify.REQUEST), onError });
  app.setErrorHandler((error: Error, _, reply) => void reply.code(500).send({ error: error.message }));
  app.all(
    '/injected',
    onFastify.inject([Desk], (desk, request, reply) => desk.handle(request, reply.raw)),
  );
  app.all('/plain', (request, reply) => request.pico.getComponent(Desk).handle(request, reply.raw));
  webapp = app.pico;
  return listenFastify(app);
}

const methods = {
  listen(framework: Framework): Promise<number> {
    return framework === 'fastify'
      ? serveFastify()
      : serveExpress(framework === 'express4' ? framework : 'express');
  },

  async audit(): Promise<typeof ledger & Health> {
    const health = await healthOf(webapp);
    return { ...ledger, ...health };
  },
};

export type ScopeServer = typeof methods;
serve(methods);
