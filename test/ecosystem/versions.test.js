import { cpSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tracingChannel } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { token } from '@picoweb/core';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FRAMEWORKS, expressFramework, fastifyFramework } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, probe, serveProbe, stylesOf } from '../support/probe.js';
import { scratch } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns } from '../support/waiting.js';
import { SlowStore } from './slow-store.js';

const require = createRequire(import.meta.url);
const boom = new Error('boom');
const manifestOf = (name) => JSON.parse(readFileSync(require.resolve(`${name}/package.json`), 'utf8'));

const OLDEST = [
  expressFramework('Express 4.18.0', require('express4-oldest'), require('express-session-oldest')),
  expressFramework('Express 5.0.0', require('express5-oldest'), require('express-session-oldest')),
  fastifyFramework('Fastify 5.0.0', require('fastify-oldest'), require('fastify-session-oldest')),
];

describe('The oldest versions under test', () => {
  it('are the least that the peer ranges allow', () => {
    const least = (...names) => names.map((name) => `^${manifestOf(name).version}`).join(' || ');
    expect(manifestOf('@picoweb/express').peerDependencies).to.include({
      express: least('express4-oldest', 'express5-oldest'),
      'express-session': least('express-session-oldest'),
    });
    expect(manifestOf('@picoweb/fastify').peerDependencies).to.include({
      fastify: least('fastify-oldest'),
      '@fastify/session': least('fastify-session-oldest'),
    });
  });
});

// Every other test runs on the newest.
for (const framework of OLDEST) {
  const { inject } = framework;

  describe(framework.name, () => {
    for (const { name, handler } of stylesOf(framework)) {
      it(`gives stop after a success and an abort, and fail after an error (${name})`, async () => {
        const go = gate();
        const { client, reached, abort, closed, made } = await serveProbe(framework, (app, Tx) => {
          app.get(
            '/ok',
            handler(Tx, (tx, req, res) => res.send('ok')),
          );
          app.get(
            '/bad',
            handler(Tx, () => Promise.reject(boom)),
          );
          app.get(
            '/slow',
            handler(Tx, (tx, req, res) => go.then(() => res.send('late'))),
          );
        });
        expect([(await client.get('/ok')).status, (await client.get('/bad')).status]).to.eql([200, 500]);
        const slow = client.get('/slow');
        await reached(3);
        await abort(slow);
        expect(made[2].events).to.eql(['start']);
        go.open();
        await closed([COMMITTED, ROLLED_BACK, COMMITTED]);
      });
    }

    it('loses no update to the session, and answers a refused commit with its error', async () => {
      class Cart {
        count = 0;
      }
      const TX = token('tx');
      const refusal = Object.assign(new Error('duplicate key'), { statusCode: 409 });
      const { url, errors } = await framework.serve({
        composer: {
          composeSession: (c) => c.addComponent(Cart, []),
          composeRequest: (c) =>
            c.addTransaction(TX, [], (use) => use({}).then(() => Promise.reject(refusal))),
        },
        session: { store: new SlowStore() },
        routes(app) {
          app.post(
            '/add',
            inject([Cart], (cart) => ({ count: ++cart.count })),
          );
          app.post(
            '/buy',
            inject([Cart, TX], (cart) => ((cart.count = 0), Readable.from(['bought']))),
          );
        },
      });
      const ann = new Visitor(url);
      await ann.post('/add');
      await Promise.all(Array.from({ length: 10 }, () => ann.post('/add')));
      expect((await ann.post('/buy')).status).to.equal(409);
      expect([(await ann.post('/add')).body, errors]).to.eql([{ count: 12 }, []]);
    });
  });
}

/** Loads a copy of a package as a later version might be: with one of its private names changed. */
function futureOf(name, version, files, from, to) {
  const source = dirname(realpathSync(require.resolve(`${name}/package.json`)));
  const at = scratch();
  cpSync(source, at('copy'), {
    recursive: true,
    filter: (path) => !/^.(test|docs|node_modules)/.test(path.slice(source.length)),
  });
  symlinkSync(dirname(source), at('copy/node_modules'), 'junction');
  const edit = (file, pattern, replacement) => {
    const text = readFileSync(at(join('copy', file)), 'utf8');
    expect(text).to.include(pattern);
    writeFileSync(at(join('copy', file)), text.replaceAll(pattern, replacement));
  };
  for (const file of files) edit(file, from, to);
  edit(name === 'fastify' ? 'fastify.js' : 'package.json', manifestOf(name).version, version);
  return require(at('copy'));
}

describe('A version of a framework in which what picoweb wraps has been renamed', () => {
  const ROUTER = ['lib/router/layer.js', 'lib/router/index.js', 'lib/router/route.js'];
  const expresses = {
    'the call of a handler': [ROUTER, 'handle_request', 'serve'],
    'the call of an error handler': [ROUTER, 'handle_error', 'rescue'],
    'where a layer finds its handler': [
      ROUTER.slice(0, 1),
      'var fn = this.handle;',
      'var fn = Object.getPrototypeOf(this).handle ?? this.handle;',
    ],
  };
  for (const [what, change] of Object.entries(expresses)) {
    it(`is refused by name in Express, at start and at a request: ${what}`, async () => {
      const web = onExpress.pico(probe().composer);
      afterTest(() => web.close());
      const express = futureOf('express4', '4.99.0', ...change);
      const app = express().set('env', 'test').use(web);
      const { code, message } = await failureOf(web.ready(app));
      expect(code).to.equal('PICO_INCOMPATIBLE');
      expect(message)
        .to.include('Express 4.99.0')
        .and.include(manifestOf('express4').version.replace(/\.\d+$/, ''));

      const server = app.listen(0, '127.0.0.1');
      afterTest(() => server.close());
      await new Promise((listening) => server.on('listening', listening));
      const { text } = await new Visitor(`http://127.0.0.1:${server.address().port}`).get('/');
      expect(text).to.include('PICO_INCOMPATIBLE');
    });
  }

  const fastifies = {
    "the key of a route's record": [['lib/symbols.js'], "'fastify.context'", "'fastify.route'"],
    "the route's handler": [
      ['lib/handle-request.js'],
      'context.handler(',
      '(context.serve ?? (() => ({})))(',
    ],
    "the route's error handler": [['lib/error-handler.js'], 'errorHandler.func', 'errorHandler.fn'],
  };
  for (const [what, change] of Object.entries(fastifies)) {
    it(`is refused by name in Fastify, at start: ${what}`, async () => {
      const app = futureOf('fastify', '5.99.0', ...change)();
      const { code, message } = await failureOf(app.register(onFastify.pico, { composer: {} }).ready());
      expect(code).to.equal('PICO_INCOMPATIBLE');
      expect(message)
        .to.include('Fastify 5.99.0')
        .and.include(manifestOf('fastify').version.replace(/\.\d+$/, ''));
    });
  }
});

describe("The proof of picoweb's wraps", () => {
  it("runs none of a Fastify app's hooks or handlers, and logs nothing", async () => {
    const seen = [];
    const app = require('fastify')({
      logger: { level: 'trace', stream: { write: (line) => seen.push(line) } },
    });
    afterTest(() => app.close());
    for (const name of ['onRequest', 'preHandler', 'onError', 'onSend', 'onResponse'])
      app.addHook(name, async () => void seen.push(name));
    app.setReplySerializer(() => seen.push('serializer'));
    app.setNotFoundHandler(() => seen.push('not found')).setErrorHandler(() => seen.push('error'));
    await app.register(onFastify.pico, { composer: {} }).ready();
    await turns();
    expect(seen).to.eql([]);
  });
});

class CartController {
  add() {
    throw boom;
  }
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: the name of a handler from inject`, () => {
    it("is the controller's with its method, the function's own, or a list of its components", () => {
      const handlers = [
        framework.inject(CartController, 'add'),
        framework.inject([], function checkOut() {}),
        framework.inject([CartController, framework.REQUEST], () => {}),
      ];
      expect(handlers.map(({ name }) => name)).to.eql([
        'CartController.add',
        'checkOut',
        'inject(CartController, REQUEST)',
      ]);
    });
  });
}

describe("Express 5 under a tracer that subscribes to its router's diagnostics channel", () => {
  it('shows the handler by name, and its scope still fails', async () => {
    const names = [];
    const subscribers = { start: ({ layer }) => names.push(layer.name) };
    const channel = tracingChannel('express.router.request');
    channel.subscribe(subscribers);
    afterTest(() => channel.unsubscribe(subscribers));
    const { Tx, made, composer } = probe();
    const { url } = await EXPRESSES[1].serve({
      composer: [composer, { composeRequest: (c) => c.addComponent(CartController, [Tx]) }],
      routes: (app) => app.post('/', onExpress.inject(CartController, 'add')),
    });
    expect((await new Visitor(url).post('/')).status).to.equal(500);
    await turns();
    expect(names).to.include('CartController.add');
    expect(made[0].events).to.eql(ROLLED_BACK);
  });
});
