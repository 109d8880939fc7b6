import { once } from 'node:events';
import { eager, optional, scoped, token } from '@picoweb/core';
import { createWebapp, currentScope } from '@picoweb/core/web';
import { REQUEST, pico } from '@picoweb/express';
import { expect } from 'chai';
import { WebSocket, WebSocketServer } from 'ws';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, probe, serveProbe } from '../support/probe.js';
import { failureOf, gate, turns } from '../support/waiting.js';

const boom = new Error('boom');
const USER = token('user');
const codeOf = async (work) => (await failureOf(work)).code;

async function started(more = {}, options = {}) {
  const { Tx, made, composer } = probe();
  const errors = [];
  const webapp = createWebapp([composer, more], { onError: (error) => errors.push(error), ...options });
  afterTest(() => webapp.close());
  await webapp.start();
  return { webapp, Tx, errors, lives: () => made.map(({ events }) => events) };
}

describe('composing a webapp', () => {
  it('runs each method once, in order of scope, awaits it, and hands it the context', async () => {
    const calls = [];
    const step = (name) => (c, context) => turns(1).then(() => calls.push([name, context]));
    const composer = {
      composeRequest: step('request'),
      composeSession: step('session'),
      composeApplication: step('application'),
    };
    const { webapp } = await started(composer, { context: 7 });
    await Promise.all([webapp.start(), webapp.verify(), webapp.runInScope(() => {})]);
    expect(calls).to.eql([
      ['application', 7],
      ['session', 7],
      ['request', 7],
    ]);
  });

  it('lets override replace registrations in any scope, and never builds what was replaced', async () => {
    const real = () => expect.fail('The real one was built.');
    class Cart {}
    class FakeCart {}
    const { webapp } = await started(
      {
        composeApplication: (c) => c.addFactory('db', [], real),
        composeSession: (c) => c.addComponent(Cart, []),
        composeRequest: (c) => c.addFactory('clock', [], real).addFactory('page', ['db', 'clock'], Array.of),
      },
      {
        override({ application, session, request }) {
          application.addInstance('db', 'fake db');
          session.addComponent(Cart, FakeCart, []);
          request.addInstance('clock', 'fake clock');
        },
      },
    );
    expect(await webapp.runInScope((scope) => scope.getComponent('page'))).to.eql(['fake db', 'fake clock']);
    expect(webapp.containers.session.getComponentAdapter(Cart).implementation).to.equal(FakeCart);
  });

  it('lets override put a ready-made stand-in in the place of a session component', async () => {
    class Cart {}
    const cart = { items: [] };
    const { webapp } = await started(
      {
        composeSession: (c) => c.addComponent(Cart, []),
        composeRequest: (c) => c.addFactory('page', [Cart], Array.of),
      },
      { override: ({ request }) => request.addInstance(Cart, cart) },
    );
    expect((await webapp.runInScope((scope) => scope.resolve('page')))[0]).to.equal(cart);
  });

  it("fails the start with a composer's own error, each time", async () => {
    const webapp = createWebapp({ composeRequest: () => Promise.reject(boom) });
    expect([await failureOf(webapp.start()), await failureOf(webapp.runInScope(String))]).to.eql([
      boom,
      boom,
    ]);
  });

  it('refuses what is no composer, and options that make no sense', async () => {
    for (const composer of [undefined, 'shop', { compose() {} }, [null]])
      expect(await codeOf(() => createWebapp(composer))).to.equal('PICO_INVALID_ARGUMENT');
    for (const options of [
      { closeGrace: -1 },
      { override: {} },
      { onError: 'log' },
      { grace: 1 },
      { namespaces: [1] },
    ])
      expect(await codeOf(() => createWebapp({}, options))).to.equal('PICO_INVALID_ARGUMENT');
    expect(await codeOf(() => pico(createWebapp({}), { closeGrace: 1 }))).to.equal('PICO_INVALID_ARGUMENT');
  });

  for (const [how, onError] of Object.entries({
    throws: () => expect.fail(),
    rejects: () => Promise.reject(boom),
  })) {
    it(`falls back on the console if onError ${how}`, async () => {
      const logged = gate();
      const { error } = console;
      afterTest(() => (console.error = error));
      console.error = () => logged.open();
      const { webapp } = await started({}, { onError });
      const scope = webapp.openScope();
      scope.waitUntil(Promise.reject(boom));
      await Promise.all([scope.close(), logged]);
      expect(webapp.openScopes).to.equal(0);
    });
  }
});

describe('openScope', () => {
  it('needs a webapp that has started and has not closed', async () => {
    const webapp = createWebapp({});
    expect(await codeOf(() => webapp.openScope())).to.equal('PICO_NOT_READY');
    await webapp.start();
    await webapp.close();
    expect(await codeOf(() => webapp.openScope())).to.equal('PICO_SHUTTING_DOWN');
    expect(await codeOf(webapp.runInScope(String))).to.equal('PICO_SHUTTING_DOWN');
  });

  it('gives a scope that closes at once, once, and then refuses everything', async () => {
    const { webapp, Tx, lives } = await started({ composeRequest: (c) => c.addSupplied(USER) });
    const scope = webapp.openScope();
    expect(scope.getComponent(Tx)).to.equal(await scope.resolve(Tx));
    scope.close();
    expect([lives(), scope.closed, webapp.openScopes]).to.eql([[COMMITTED], true, 0]);
    await scope[Symbol.asyncDispose]();
    expect(lives()).to.eql([COMMITTED]);
    for (const use of ['getComponent', 'findComponent', 'resolve', 'supply'])
      expect(await codeOf(() => scope[use](USER, 1))).to.equal('PICO_DISPOSED');
    expect(await codeOf(() => scope.waitUntil(Promise.resolve()))).to.equal('PICO_DISPOSED');
  });

  it('gives a scope that is current only in what is bound to it', async () => {
    const scope = (await started()).webapp.openScope();
    expect(await codeOf(currentScope)).to.equal('PICO_NO_SCOPE');
    const bound = scope.bind(function (a, b) {
      return [this, a + b, currentScope() === scope];
    });
    expect([bound.length, bound.call('self', 1, 2)]).to.eql([2, ['self', 3, true]]);
    await scope.close();
  });

  it('takes a value once for a key that is declared as supplied, a falsy one too', async () => {
    const { webapp, Tx } = await started({ composeRequest: (c) => c.addSupplied(USER) });
    const scope = webapp.openScope();
    expect([scope.findComponent(USER), scope.findComponent('absent')]).to.eql([undefined, undefined]);
    expect(scope.supply(USER, 0).getComponent(USER)).to.equal(0);
    expect(await codeOf(() => scope.supply(USER, 1))).to.equal('PICO_DUPLICATE');
    expect((await failureOf(() => scope.supply(Tx, {}))).message).to.include('addSupplied(Tx)');
    await scope.close();
  });

  it("has no framework's request unless one is supplied", async () => {
    const seen = [];
    const { webapp } = await started({
      composeRequest: (c) => c.as(eager).addFactory('audit', [optional(REQUEST)], (req) => seen.push(req)),
    });
    const scope = webapp.openScope();
    expect(seen).to.eql([undefined]);
    expect(await codeOf(() => scope.getComponent(REQUEST))).to.equal('PICO_NOT_SUPPLIED');
    expect(scope.supply(REQUEST, 'fake').getComponent(REQUEST)).to.equal('fake');
    await scope.close();
  });

  it('keeps a graph of hundreds of components apart from those of other scopes', async () => {
    const keys = Array.from({ length: 500 }, (_, i) => `k${i}`);
    const { webapp } = await started({
      composeRequest: (c) =>
        keys.forEach((key, i) => c.addFactory(key, i ? [keys[i - 1]] : [], (below) => ({ below }))),
    });
    const scopes = [webapp.openScope(), webapp.openScope()];
    const [a, b] = scopes.map((scope) => keys.toReversed().map((key) => scope.getComponent(key)));
    expect(new Set([...a, ...b]).size).to.equal(1000);
    expect(a.every((part, i) => part.below === a[i + 1])).to.equal(true);
    await Promise.all(scopes.map((scope) => scope.close()));
  });
});

describe('runInScope', () => {
  it('starts the webapp, and gives each job of a queue its own current scope and clean-up', async () => {
    const { Tx, made, composer } = probe();
    const worker = { composeApplication: (c) => c.addFactory('worker', [scoped(Tx)], (tx) => ({ tx })) };
    const webapp = createWebapp([composer, worker]);
    afterTest(() => webapp.close());
    const job = (n) =>
      webapp.runInScope(async (scope) => {
        scope.getComponent(Tx).n = n;
        await turns(3 - n);
        if (n === 1) throw boom;
        return scope.getComponent('worker').tx.n;
      });
    const outcomes = await Promise.allSettled([0, 1, 2].map(job));
    expect(outcomes.map(({ value, reason }) => value ?? reason)).to.eql([0, boom, 2]);
    expect(made.map(({ events }) => events)).to.eql([COMMITTED, ROLLED_BACK, COMMITTED]);
  });

  it('nests, and leaves the outer scope current afterwards', async () => {
    const { webapp } = await started();
    await webapp.runInScope(async (outer) => {
      expect(await webapp.runInScope(() => currentScope().id)).to.not.equal(outer.id);
      expect(currentScope()).to.equal(outer);
    });
  });

  it('rejects when the commit fails', async () => {
    const { webapp, errors } = await started({
      composeRequest: (c) => c.addFactory('tx', [], () => ({ stop: () => Promise.reject(boom) })),
    });
    expect((await failureOf(webapp.runInScope((scope) => scope.getComponent('tx')))).cause).to.equal(boom);
    expect(errors).to.eql([]);
  });

  it('rejects when a waitUntil has the work rolled back', async () => {
    const { webapp, Tx, lives } = await started();
    const job = (scope) =>
      scope.getComponent(Tx) && scope.waitUntil(turns(2).then(() => Promise.reject(boom)));
    expect(await failureOf(webapp.runInScope(job))).to.equal(boom);
    expect(lives()).to.eql([ROLLED_BACK]);
  });

  it('rejects when a shutdown has rolled the work back, though the job returns', async () => {
    const { webapp, Tx, lives } = await started({}, { closeTimeout: 1 });
    const job = codeOf(webapp.runInScope((scope) => scope.getComponent(Tx) && once(scope.signal, 'abort')));
    await webapp.close();
    expect([await job, lives()]).to.eql(['PICO_CLOSE_TIMEOUT', [ROLLED_BACK]]);
  });

  it('may be called during a shutdown by work that is being waited for', async () => {
    const { webapp } = await started();
    const go = gate();
    const job = webapp.runInScope(() => go.then(() => webapp.runInScope(() => 'inner')));
    const closing = webapp.close();
    go.open();
    expect(await job).to.equal('inner');
    await closing;
  });

  for (const framework of FRAMEWORKS) {
    it(`serves WebSocket messages beside ${framework.name} with the same components`, async () => {
      const { server, url, webapp, Tx, client, closed } = await serveProbe(framework, (app, Tx) =>
        app.get(
          '/',
          framework.inject([Tx], () => 'ok'),
        ),
      );
      const handle = (text) => {
        currentScope().getComponent(Tx);
        if (text === 'bad') throw boom;
        return text;
      };
      new WebSocketServer({ server }).on('connection', (peer) =>
        peer.on('message', async (data) =>
          peer.send(await webapp.runInScope(() => handle(String(data))).catch(({ message }) => message)),
        ),
      );
      const socket = new WebSocket(url.replace('http', 'ws'));
      afterTest(() => socket.terminate());
      await once(socket, 'open');
      const ask = async (text) => (socket.send(text), String(await once(socket, 'message')).split(',')[0]);
      expect([await ask('good'), await ask('bad')]).to.eql(['good', 'boom']);
      await client.get('/');
      await closed([COMMITTED, ROLLED_BACK, COMMITTED]);
    });
  }
});
