import { createHook } from 'node:async_hooks';
import { token } from '@picoweb/core';
import { inject, pico } from '@picoweb/fastify';
import { expect } from 'chai';
import Fastify from 'fastify';
import { afterTest } from '../support/clean-up.js';
import { COMMITTED, ROLLED_BACK, probe } from '../support/probe.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

function appOf(options) {
  const app = Fastify(options);
  afterTest(() => app.close());
  return app;
}

async function livesIn(app, made) {
  await until(() => app.pico.openScopes === 0);
  return made.map(({ events }) => events);
}

describe('Fastify 5: registration', () => {
  it('follows handlers that were declared before the plugin had loaded, or in an earlier child', async () => {
    const { composer, made, Tx } = probe();
    const [app, go, errors] = [appOf(), gate(), []];
    const late = async (request, reply) => {
      request.pico.getComponent(Tx);
      reply.send('ok');
      await go;
      throw boom;
    };
    app.register(async (child) => child.get('/child', late));
    app.register(pico, { composer, onError: (error) => errors.push(error.cause) });
    app.get('/', late);
    for (const path of ['/', '/child']) await app.inject(path);
    await turns();
    expect(app.pico.openScopes).to.equal(2);
    go.open();
    expect(await livesIn(app, made)).to.eql([ROLLED_BACK, ROLLED_BACK]);
    expect(errors).to.eql([boom, boom]);
  });

  it('serves child plugins, and gives one with a webapp of its own both scopes', async () => {
    const NAME = token('name');
    const [outer, inner, app] = [probe(), probe(), appOf()];
    const named = (name) => ({ composeRequest: (c) => c.addFactory(NAME, [], () => name) });
    const name = inject([NAME], String);
    await app.register(pico, { composer: [outer.composer, named('outer')] });
    app.register(async (child) => child.get('/plain', name));
    app.register(async (child) => {
      await child.register(pico, { composer: [inner.composer, named('inner')] });
      const preHandler = [inject([outer.Tx], () => {}), inject([inner.Tx], () => {})];
      child.get('/own', { preHandler }, name);
    });
    expect([(await app.inject('/plain')).body, (await app.inject('/own')).body]).to.eql(['outer', 'inner']);
    expect(await livesIn(app, [...outer.made, ...inner.made])).to.eql([COMMITTED, COMMITTED]);
  });

  it('names the fix for inject outside the plugin that has picoweb', async () => {
    const { composer, Tx } = probe();
    const app = appOf().register(async (child) => child.register(pico, { composer }));
    const { code, message } = (await app.get('/', inject([Tx], String)).inject('/')).json();
    expect(code).to.equal('PICO_NO_MIDDLEWARE');
    expect(message).to.include('await app.register(pico, { composer })');
  });

  it("leaves Fastify's checks of hooks, their `this` and their payloads as they are", async () => {
    const app = await appOf().register(pico, { composer: {} });
    const both = async (request, reply, done) => done();
    expect(() => app.addHook('preHandler', both))
      .to.throw()
      .with.property('code', 'FST_ERR_HOOK_INVALID_ASYNC_HANDLER');
    app.decorate('mark', '!');
    app.addHook('onSend', (request, reply, payload, done) => done(null, `${payload}a`));
    app.addHook('onSend', async function (request, reply, payload) {
      return payload + this.mark;
    });
    app.get('/', function () {
      return this.mark;
    });
    for (let i = 0; i < 2; i++) expect((await app.inject('/')).body).to.equal('!a!');
  });

  it('refuses a missing composer and an unknown option', async () => {
    for (const options of [{}, { composer: {}, closeGraze: 1 }])
      expect((await failureOf(Fastify().register(pico, options).ready())).code).to.equal(
        'PICO_INVALID_ARGUMENT',
      );
  });

  it("reports to Fastify's logger, and to the console if that is off", async () => {
    const lines = [];
    const { error } = console;
    afterTest(() => (console.error = error));
    console.error = (failure) => lines.push(['console', failure.message]);
    const stream = { write: (line) => lines.push(['logger', JSON.parse(line).err.message]) };
    for (const logger of [{ level: 'error', stream }, false]) {
      const app = await appOf({ logger }).register(pico, { composer: {} });
      await app.get('/', (request) => (request.pico.waitUntil(Promise.reject(boom)), 'ok')).inject('/');
    }
    expect(lines).to.eql([
      ['logger', 'boom'],
      ['console', 'boom'],
    ]);
  });

  it('adds no promise and no timer to a request, and no onSend hook to an app without sessions', async () => {
    const { composer, Tx } = probe();
    const count = async (app, path) => {
      await app.inject(path);
      await turns();
      const made = { PROMISE: 0, Timeout: 0, Immediate: 0 };
      const hook = createHook({ init: (_, type) => type in made && made[type]++ }).enable();
      await app.inject(path);
      await turns();
      hook.disable();
      return made;
    };
    const handlers = { '/sync': () => 'ok', '/async': async () => 'ok' };
    const [bare, app] = [appOf(), await appOf().register(pico, { composer })];
    // Node starts a timer for the Date header once a second.
    for (const each of [bare, app])
      each.addHook('onRequest', (_, reply, done) => ((reply.raw.sendDate = false), done()));
    for (const [path, handler] of Object.entries(handlers)) {
      bare.get(path, handler);
      app.get(path, inject([Tx], handler));
    }
    for (const path of Object.keys(handlers)) expect(await count(app, path)).to.eql(await count(bare, path));
    expect(app.printRoutes({ includeHooks: true, method: 'GET' }))
      .to.include('onRequest')
      .and.not.include('onSend');
  });
});
