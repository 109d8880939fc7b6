// A small app that uses whatever a tool could trip on. It has only the syntax that Node's type stripping takes.
import { readFile } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import cookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import { PicoContainer, PicoError, config, persistent, token } from '@picoweb/core';
import { byName } from '@picoweb/core/autowire';
import { fromFile } from '@picoweb/core/config';
import { type WebappComposer, buildContainer, currentScope, fromScript } from '@picoweb/core/web';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import express from 'express';
import expressSession from 'express-session';
import Fastify from 'fastify';

const SECRET = 'a secret of thirty-two characters';
const MOTTO = token<string>('motto');

class Cart {
  // The sign makes picoweb load its parser, to look for private fields.
  label = '#1';
  lines = new Map<string, number>();
  kept: Record<string, unknown> = {};
}

class Till {
  cart: Cart;
  motto: string;
  price: number;
  constructor(cart: Cart, motto: string, price: number) {
    this.cart = cart;
    this.motto = motto;
    this.price = price;
  }
  add(): object {
    const { lines, kept } = this.cart;
    const found = Object.keys(kept).map((name) => Object.prototype.toString.call(kept[name]).slice(8, -1));
    lines.set('tea', (lines.get('tea') ?? 0) + this.price);
    // Under Jest, what Node makes is of another realm than the test's own Date, Map and Uint8Array.
    const values = {
      date: new Date(0),
      map: new Map(),
      set: new Set(),
      bytes: new Uint8Array(1),
      list: [],
      pattern: /a/,
    };
    this.cart.kept = {
      nested: deserialize(serialize({ a: 1 })),
      ...deserialize(serialize(values)),
      url: pathToFileURL('/'),
      buffer: Buffer.from('a'),
    };
    return { total: lines.get('tea'), motto: this.motto, found, inScope: currentScope() !== undefined };
  }
}

const composer: WebappComposer = {
  composeApplication(c) {
    c.addConfigSource(fromFile('settings/shop.yaml'));
    // Not an async function, so the promise is Node's own.
    c.addFactory(MOTTO, [], () => readFile('settings/motto.txt', 'utf8'));
  },
  composeSession: (c) => c.as(persistent({ name: 'cart' })).addComponent(Cart),
  composeRequest: (c) => c.addComponent(Till, [Cart, MOTTO, config('price', 'integer')]),
};

/** Gives the second answer to one visitor, and the status of the inspector's page. */
async function visit(server: Server): Promise<object> {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const first = await fetch(url, { method: 'POST' });
  if (!first.ok) throw new Error(await first.text());
  const headers = { cookie: first.headers.get('set-cookie')!.split(';')[0] };
  const second = await fetch(url, { method: 'POST', headers });
  return { answer: await second.json(), inspector: (await fetch(`${url}/_pico`)).status };
}

async function expressShop(): Promise<object> {
  const web = onExpress.pico(composer);
  const app = express();
  app.use(expressSession({ secret: SECRET, resave: false, saveUninitialized: false }), web);
  app.post('/', onExpress.inject(Till, 'add'));
  app.use('/_pico', onExpress.inspector(web.webapp, { force: true }));
  await web.ready(app);
  const server = app.listen(0, '127.0.0.1');
  await new Promise((listening) => server.once('listening', listening));
  try {
    return await visit(server);
  } finally {
    server.close().closeAllConnections();
    await web.webapp.close();
  }
}

async function fastifyShop(): Promise<object> {
  const app = Fastify({ forceCloseConnections: true });
  await app.register(cookie);
  await app.register(fastifySession, { secret: SECRET, saveUninitialized: false, cookie: { secure: false } });
  await app.register(onFastify.pico, { composer });
  await app.register(onFastify.inspector(app.pico, { force: true }), { prefix: '/_pico' });
  app.post('/', onFastify.inject(Till, 'add'));
  await app.listen({ port: 0, host: '127.0.0.1' });
  try {
    return await visit(app.server);
  } finally {
    await app.close();
  }
}

function settings(): number[] {
  return ['yaml', 'json', 'properties', 'env'].map((format) =>
    new PicoContainer()
      .addConfigSource(fromFile(pathToFileURL(resolve(`settings/shop.${format}`))))
      .addFactory('price', [config('price', 'integer')], (price) => price)
      .getComponent<number>('price'),
  );
}

function autowired(): string {
  class Greeter {
    greeting: string;
    constructor(greeting: string) {
      this.greeting = greeting;
    }
  }
  const container = new PicoContainer().addInstance('greeting', 'hello').addComponent(Greeter, byName());
  return container.getComponent(Greeter).greeting;
}

async function scripted(): Promise<unknown> {
  const container = await buildContainer('scripts/wiring.cjs');
  return container.addAdapter('twice', fromScript('scripts/twice.cjs')).resolve('twice');
}

function refusal(): unknown {
  try {
    return onExpress.pico(42 as never);
  } catch (error) {
    return error instanceof PicoError && error.code;
  }
}

/** What the app saw, as JSON, so that no tool's own realm takes part in the comparison. */
export async function report(): Promise<string> {
  return JSON.stringify({
    express: await expressShop(),
    fastify: await fastifyShop(),
    settings: settings(),
    autowired: autowired(),
    scripted: await scripted(),
    refusal: refusal(),
  });
}
