import { AsyncLocalStorage } from 'node:async_hooks';
import fastifyCookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import { REQUEST, inject, pico } from '@picoweb/fastify';
import Fastify, { type FastifyRequest } from 'fastify';
import { SCOPED } from '../app/parts.js';
import { Controller, Settings } from '../app/shop.js';
import { shopComposer } from '../contenders/picoweb.js';
import { handleByHand, handleUntilClose } from './by-hand.js';
import { Cart, addByHand, cartComposer, showByHand, showPrice } from './cart.js';
import { listenFastify } from './listen.js';
import { SESSION_SETTINGS, inMemory, inRedis } from './sessions.js';
import type { TripLog } from './trips.js';

export async function serveOrders(contender: string): Promise<number> {
  const app = Fastify();
  if (contender === 'picoweb') {
    await app.register(pico, { composer: shopComposer(REQUEST, SCOPED) });
    app.get('/order', inject(Controller, 'handle'));
  } else if (contender === 'hand-als' || contender === 'hand-closing') {
    const context = new AsyncLocalStorage<FastifyRequest>();
    app.addHook('onRequest', (request, _, done) => context.run(request, done));
    if (contender === 'hand-als') app.get('/order', () => handleByHand(context.getStore()!));
    else app.get('/order', (_, reply) => handleUntilClose(context.getStore()!, reply.raw));
  } else {
    app.get('/order', (request) => handleByHand(request));
  }
  return listenFastify(app);
}

export async function serveCarts(contender: string, log: TripLog, redisUrl?: string): Promise<number> {
  const { store, options } = redisUrl
    ? await inRedis(redisUrl, log)
    : inMemory(new fastifySession.MemoryStore(), log);
  const app = Fastify();
  await app.register(fastifyCookie).register(fastifySession, { ...SESSION_SETTINGS, store });
  if (contender === 'picoweb') {
    await app.register(pico, { composer: cartComposer, session: options });
    app.post('/cart', inject(Cart, 'add'));
    app.get('/cart', inject(Cart, 'show', { session: 'read' }));
    app.get('/price', inject([Settings], showPrice));
  } else {
    const settings = new Settings();
    app.post('/cart', (request) => addByHand(request.session));
    app.get('/cart', (request) => showByHand(request.session));
    app.get('/price', () => showPrice(settings));
  }
  return listenFastify(app);
}
