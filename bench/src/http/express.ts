import { AsyncLocalStorage } from 'node:async_hooks';
import { REQUEST, inject, pico } from '@picoweb/express';
import express from 'express';
import expressSession from 'express-session';
import { SCOPED } from '../app/parts.js';
import { Controller, Settings } from '../app/shop.js';
import { shopComposer } from '../contenders/picoweb.js';
import { handleByHand, handleUntilClose } from './by-hand.js';
import { Cart, addByHand, cartComposer, showByHand, showPrice } from './cart.js';
import { listenExpress } from './listen.js';
import { SESSION_SETTINGS, inMemory, inRedis } from './sessions.js';
import type { TripLog } from './trips.js';

export async function serveOrders(contender: string): Promise<number> {
  const app = express();
  if (contender === 'picoweb') {
    const web = pico(shopComposer(REQUEST, SCOPED));
    app.use(web).get('/order', inject(Controller, 'handle'));
    await web.ready(app);
  } else if (contender === 'hand-als' || contender === 'hand-closing') {
    const context = new AsyncLocalStorage<express.Request>();
    app.use((req, _, next) => context.run(req, next));
    if (contender === 'hand-als')
      app.get('/order', (_, res) => void res.json(handleByHand(context.getStore()!)));
    else app.get('/order', (_, res) => void res.json(handleUntilClose(context.getStore()!, res)));
  } else {
    app.get('/order', (req, res) => void res.json(handleByHand(req)));
  }
  return listenExpress(app);
}

export async function serveCarts(contender: string, log: TripLog, redisUrl?: string): Promise<number> {
  const { store, options } = redisUrl
    ? await inRedis(redisUrl, log)
    : inMemory(new expressSession.MemoryStore(), log);
  const app = express().use(expressSession({ ...SESSION_SETTINGS, resave: false, store }));
  if (contender === 'picoweb') {
    const web = pico(cartComposer, { session: options });
    app.use(web);
    app.post('/cart', inject(Cart, 'add'));
    app.get('/cart', inject(Cart, 'show', { session: 'read' }));
    app.get('/price', inject([Settings], showPrice));
    await web.ready(app);
  } else {
    const settings = new Settings();
    app.post('/cart', (req, res) => void res.json(addByHand(req.session)));
    app.get('/cart', (req, res) => void res.json(showByHand(req.session)));
    app.get('/price', (_, res) => void res.json(showPrice(settings)));
  }
  return listenExpress(app);
}
