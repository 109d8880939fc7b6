// One of the two processes that share the sessions and the database.
import type { Webapp, WebappComposer } from '@picoweb/core/web';
import type Express from 'express';
import { listenExpress, listenFastify } from '../../http/listen.js';
import { serve } from '../../run/serve.js';
import { openKnex } from '../../stores/postgres.js';
import { type StorePlan, openSessions } from '../../stores/sessions.js';
import { type Health, healthOf, onError } from '../health.js';
import { Tally, Till, tillComposer } from './components.js';

export interface Deployment {
  readonly framework: 'express' | 'fastify';
  readonly store: StorePlan;
  readonly database: string;
  readonly receipts: string;
}

let webapp: Webapp;

/** The driver's errors go by their code. */
const nameOf = (error: Error & { code?: string }): string => error.code ?? error.message;

async function serveExpress(composer: WebappComposer, plan: StorePlan): Promise<number> {
  const { inject, pico } = await import('@picoweb/express');
  const { appWithSessions, memoryStore } = await import('../../http/express.js');
  const { store, options } = await openSessions(plan, memoryStore);
  const web = pico(composer, { session: options, onError });
  const app = appWithSessions(store).use(web);
  app.post('/write', inject(Tally, 'write'));
  app.post('/order', inject(Till, 'order'));
  app.get('/read', inject(Tally, 'read', { session: 'read' }));
  app.use((error: Error, _: Express.Request, res: Express.Response, next: Express.NextFunction) => {
    if (res.headersSent) next(error);
    else res.status(500).json({ error: nameOf(error) });
  });
  await web.ready(app);
  webapp = web.webapp;
  return listenExpress(app);
}

async function serveFastify(composer: WebappComposer, plan: StorePlan): Promise<number> {
  const { inject, pico } = await import('@picoweb/fastify');
  const { appWithSessions, memoryStore } = await import('../../http/fastify.js');
  const { store, options } = await openSessions(plan, memoryStore);
  const app = appWithSessions(store);
  await app.register(pico, { composer, session: options, onError });
  app.setErrorHandler((error: Error, _, reply) => void reply.code(500).send({ error: nameOf(error) }));
  app.post(
    '/write',
    inject([Tally], (tally, request, reply) => tally.write(request, reply.raw)),
  );
  app.post(
    '/order',
    inject([Till], (till, request, reply) => till.order(request, reply.raw)),
  );
  app.get('/read', inject(Tally, 'read', { session: 'read' }));
  webapp = app.pico;
  return listenFastify(app);
}

const methods = {
  async listen({ framework, store, database, receipts }: Deployment): Promise<number> {
    const composer = tillComposer(await openKnex(database), receipts);
    return framework === 'express' ? serveExpress(composer, store) : serveFastify(composer, store);
  },

  audit: (): Promise<Health> => healthOf(webapp),
};

export type SessionServer = typeof methods;
serve(methods);
