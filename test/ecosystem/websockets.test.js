import { on, once } from 'node:events';
import fastifyWebsocket from '@fastify/websocket';
import { expect } from 'chai';
import expressWs from 'express-ws';
import mercurius from 'mercurius';
import { WebSocket } from 'ws';
import { afterTest } from '../support/clean-up.js';
import { FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

class Cart {
  count = 0;
}

/** Opens a socket with the visitor's cookie. `next()` gives the next message, and `ask` sends one first. */
async function dial({ url, cookie }, path, protocol) {
  const socket = new WebSocket(url.replace('http', 'ws') + path, protocol, { headers: cookie && { cookie } });
  afterTest(() => socket.terminate());
  const messages = on(socket, 'message');
  await once(socket, 'open');
  const next = async () => String((await messages.next()).value[0]);
  return Object.assign(socket, { next, ask: (text) => (socket.send(text), next()) });
}

for (const framework of FRAMEWORKS) {
  const { inject } = framework;
  const onExpress = framework.kind === 'express';
  const before = (app) =>
    onExpress ? expressWs(app, undefined, { leaveRouterUntouched: true }) : app.register(fastifyWebsocket);
  const accept = (app, handler) =>
    onExpress ? app.ws('/ws', handler) : app.get('/ws', { websocket: true }, handler);
  const serve = (handler, more) =>
    serveProbe(framework, (app, Tx) => accept(app, handler(Tx)), { before, ...more });

  describe(`${framework.name} with ${onExpress ? 'express-ws' : '@fastify/websocket'}: a socket's scope`, () => {
    const echo = (tx, socket) => void socket.on('message', () => socket.send(tx.events.join()));
    const handlers = {
      'a plain handler': (Tx) => (socket, request) => echo(request.pico.getComponent(Tx), socket),
      'a handler from inject': (Tx) => inject([Tx], echo),
    };
    for (const [what, handler] of Object.entries(handlers)) {
      for (const end of ['close', 'terminate']) {
        it(`lives as long as the socket of ${what}, and gets stop on ${end}()`, async () => {
          const { client, stillOpen, closed } = await serve(handler);
          const socket = await dial(client, '/ws');
          expect(await socket.ask('?')).to.equal('start');
          await stillOpen();
          socket[end]();
          await closed([COMMITTED]);
        });
      }
    }

    it("is open for the socket's close listeners, and aborts its signal", async () => {
      const seen = gate();
      const { client, closed } = await serve((Tx) =>
        inject([Tx], (tx, socket, { pico }) => {
          socket.on('close', () => seen.open([...tx.events, pico.signal.aborted])).close();
        }),
      );
      await dial(client, '/ws');
      expect(await seen).to.eql(['start', true]);
      await closed([COMMITTED]);
    });

    it('outlasts the socket while an async handler from inject runs', async () => {
      const go = gate();
      const { client, abort, stillOpen, closed } = await serve((Tx) => inject([Tx], () => go));
      const socket = await dial(client, '/ws');
      await abort({ abort: () => socket.close() });
      await stillOpen();
      go.open('a value that is not sent');
      await closed([COMMITTED]);
    });

    const failures = {
      throws() {
        throw boom;
      },
      rejects: () => turns(1).then(() => Promise.reject(boom)),
    };
    for (const [does, handler] of Object.entries(failures)) {
      it(`gets fail, and the socket is closed, if a handler from inject ${does}`, async () => {
        const { client, closed, made } = await serve((Tx) => inject([Tx], handler));
        const socket = await dial(client, '/ws');
        await until(() => socket.readyState === WebSocket.CLOSED);
        await closed([ROLLED_BACK]);
        expect(made[0].error).to.equal(boom);
      });
    }

    it('loses no message that comes while a component is being built', async () => {
      const [asked, built] = [gate(), gate()];
      const { url } = await framework.serve({
        composer: { composeRequest: (c) => c.addFactory('greeting', [], () => (asked.open(), built)) },
        before,
        routes: (app) =>
          accept(
            app,
            inject(['greeting'], (greeting, socket) => {
              socket.on('message', (name) => socket.send(`${greeting} ${name}`));
            }),
          ),
      });
      const socket = await dial({ url }, '/ws');
      await asked;
      await new Promise((sent) => socket.send('Ann', sent));
      await turns();
      built.open('Hello');
      expect(await socket.next()).to.equal('Hello Ann');
    });

    it('closes when no route takes the socket', async () => {
      const { client, closed } = await serve(handlers['a plain handler'], { eager: true });
      await dial(client, '/nowhere').catch(() => {});
      await closed([COMMITTED]);
    });

    it('closes when a guard refuses the socket', async () => {
      const refuse = (req, res) => void res.status(401).send('Log in');
      const { client, closed } = await serveProbe(
        framework,
        (app) => {
          if (onExpress) app.use(refuse);
          else app.addHook('preValidation', refuse);
          accept(app, () => expect.fail());
        },
        { before, eager: true },
      );
      await dial(client, '/ws').catch(() => {});
      await closed([COMMITTED]);
    });
  });

  describe(`${framework.name}: a socket's session`, () => {
    function addOnMessage(socket, { pico }) {
      socket.on('message', () =>
        pico
          .withSession((scope) => ++scope.getComponent(Cart).count)
          .catch((error) => error.code)
          .then((outcome) => socket.send(String(outcome))),
      );
      socket.send('ready');
    }

    async function visit(handler, more) {
      const server = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Cart, []) },
        session: {},
        before,
        routes(app) {
          app.post(
            '/add',
            inject([Cart], (cart) => ({ count: ++cart.count })),
          );
          app.post(
            '/logout',
            framework.plain((request) => request.pico.invalidateSession().then(() => ({}))),
          );
          more?.(app);
          accept(app, handler);
        },
      });
      const ann = new Visitor(server.url);
      await ann.post('/add');
      const socket = await dial(ann, '/ws');
      expect(await socket.next()).to.equal('ready');
      return { server, ann, socket };
    }

    const opened = () => inject([Cart], (cart, socket, request) => addOnMessage(socket, request));
    const openers = {
      inject: () => [opened()],
      'an earlier step': () => [addOnMessage, (app) => framework.use(app, ({ pico }) => pico.resolve(Cart))],
      'the first message': () => [addOnMessage],
    };
    for (const [opener, how] of Object.entries(openers)) {
      it(`is not kept locked if ${opener} opened it, and takes turns with requests`, async () => {
        const { server, ann, socket } = await visit(...how());
        expect((await ann.post('/add')).body).to.eql({ count: 2 });
        expect(await socket.ask('add')).to.equal('3');
        expect((await ann.post('/add')).body).to.eql({ count: 4 });
        socket.close();
        await until(() => server.webapp.openScopes === 0);
        expect(server.errors).to.eql([]);
      });

      it(`ends for the socket with a logout, if it is opened by ${opener}`, async () => {
        const { ann, socket } = await visit(...how());
        await ann.post('/logout');
        expect(await socket.ask('add')).to.equal('PICO_SESSION_ENDED');
      });
    }

    it('stores what a handler from inject changes before it returns', async () => {
      const { ann } = await visit(
        inject([Cart], (cart, socket) => ((cart.count += 10), socket.send('ready'))),
      );
      expect((await ann.post('/add')).body).to.eql({ count: 12 });
    });
  });
}

describe('Fastify 5: other ways to a socket', () => {
  it('gives a scope to a socket from injectWS', async () => {
    const { app, closed } = await serveProbe(
      FASTIFY,
      (app, Tx) =>
        app.get(
          '/ws',
          { websocket: true },
          FASTIFY.inject([Tx], (tx, socket) => socket.on('message', () => socket.terminate())),
        ),
      { before: (app) => app.register(fastifyWebsocket) },
    );
    (await app.injectWS('/ws')).send('bye');
    await closed([COMMITTED]);
  });

  it('keeps the scope of a mercurius subscription until its socket closes', async () => {
    const subscribed = gate();
    const { app, client, stillOpen, closed } = await serveProbe(FASTIFY, (app, Tx) =>
      app.register(mercurius, {
        schema: 'type Query { ok: Boolean } type Subscription { life: String }',
        subscription: true,
        resolvers: {
          Subscription: {
            life: {
              subscribe: (_, __, { pubsub }) => pubsub.subscribe('tick').finally(subscribed.open),
              resolve: (_, __, { request }) => request.pico.getComponent(Tx).events.join(),
            },
          },
        },
      }),
    );
    const socket = await dial(client, '/graphql', 'graphql-transport-ws');
    await socket.ask(JSON.stringify({ type: 'connection_init' }));
    socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query: 'subscription { life }' } }));
    await subscribed;
    app.graphql.pubsub.publish({ topic: 'tick', payload: {} });
    expect(JSON.parse(await socket.next()).payload.data).to.eql({ life: 'start' });
    await stillOpen();
    socket.close();
    await closed([COMMITTED]);
  });
});
