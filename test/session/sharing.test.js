import { once } from 'node:events';
import { createWebapp } from '@picoweb/core/web';
import { inject, pico } from '@picoweb/express';
import { expect } from 'chai';
import cookieSession from 'cookie-session';
import { WebSocket, WebSocketServer } from 'ws';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { collected, failureOf } from '../support/waiting.js';
import { Counter, countOf, serveCounter, times } from './app.js';
import { BareStore, liveRecords } from './stores.js';

const EXPRESS = EXPRESSES[1];

describe('sessions beside other things', () => {
  it('refuses a session that lives in a cookie alone', async () => {
    const { url } = await EXPRESS.serve({
      composer: { composeSession: (c) => c.addFactory('basket', [], () => ({})) },
      before: (app) => app.use(cookieSession({ keys: ['a key'] })),
      routes: (app) =>
        app.get(
          '/',
          inject(['basket'], (basket) => basket),
        ),
    });
    const { body } = await new Visitor(url).get('/');
    expect(body.code).to.equal('PICO_SESSION_SETUP');
    expect(body.message).to.include('cookie alone').and.include('express-session');
  });

  describe('two webapps on one session', () => {
    class Notes {
      count = 0;
    }
    async function serveBoth(session) {
      const store = new BareStore();
      const server = await serveCounter(EXPRESS, {
        hooks: true,
        session: { store },
        routes(app) {
          const second = pico({ composeSession: (c) => c.addComponent(Notes) }, { session });
          afterTest(() => second.close());
          const first = inject([Counter], (counter, req, res, next) => (counter.count++, next()));
          app.post(
            '/both',
            second,
            first,
            inject([Notes], (notes) => ({ count: ++notes.count })),
          );
        },
      });
      return { server, store, ann: server.visitor() };
    }

    it('keep their state apart under names, and both end with the session', async () => {
      const { server, store, ann } = await serveBoth({ name: 'notes' });
      await ann.post('/both');
      await times(9, () => ann.post('/both'));
      expect((await ann.post('/both')).body).to.eql({ count: 11 });
      expect(await liveRecords(store)).to.have.length(2);
      await ann.post('/destroy');
      expect(await liveRecords(store)).to.eql([]);
      expect(server.events).to.eql(['start', 'stop 11', 'dispose 11']);
    });

    it('are told to take names, where a request would wait for its own lock', async () => {
      const { ann } = await serveBoth({});
      const { body } = await ann.post('/both');
      expect(body.code).to.equal('PICO_SESSION_SETUP');
      expect(body.message).to.include('session: { name');
    });
  });

  it("lets WebSocket messages and requests change one session without losing each other's changes", async () => {
    const store = new BareStore();
    const server = await serveCounter(EXPRESS, { session: { store } });
    const ann = server.visitor();
    await ann.post('/increment');
    const id = [...store.records.keys()].find((key) => !key.startsWith('pico-'));
    new WebSocketServer({ server: server.server }).on('connection', (socket) =>
      socket.on('message', async () => {
        const add = (scope) => scope.withSession(() => ++scope.getComponent(Counter).count);
        socket.send(await server.webapp.runInScope(add, { session: { store, id } }));
      }),
    );
    const socket = new WebSocket(server.url.replace('http', 'ws'));
    afterTest(() => socket.terminate());
    await once(socket, 'open');
    for (let i = 0; i < 10; i++)
      await Promise.all([once(socket, 'message'), ann.post('/increment'), socket.send('add')]);
    expect(await countOf(ann)).to.equal(21);
  });

  for (const framework of [EXPRESS, FASTIFY]) {
    it(`${framework.name} keeps neither a session component nor its request once the scope has closed`, async () => {
      const references = [];
      const note = framework.inject([Counter], (counter, request) => {
        references.push(new WeakRef(counter), new WeakRef(request));
        return { count: ++counter.count };
      });
      const server = await serveCounter(framework, { hooks: true, routes: (app) => app.post('/note', note) });
      const ann = server.visitor();
      for (let i = 0; i < 3; i++) await ann.post('/note');
      await server.visitor().get('/ping');
      expect(references).to.have.length(6);
      await collected(...references);
    });
  }

  it('refuses session options that make no sense', async () => {
    for (const session of [
      { lockTimeout: '10s' },
      { maxWaiters: -1 },
      { maxBytes: 0 },
      { coordinator: {} },
      { timeout: 1 },
      { sweepInterval: 0 },
      { lockTimeout: 0 },
    ]) {
      expect((await failureOf(() => createWebapp({}, { session }))).code).to.equal('PICO_INVALID_ARGUMENT');
    }
  });
});
