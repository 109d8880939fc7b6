import { ServerResponse } from 'node:http';
import fastifyExpress from '@fastify/express';
import { Authenticator } from '@fastify/passport';
import { expect } from 'chai';
import compression from 'compression';
import expressSession from 'express-session';
import { Strategy } from 'passport-local';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { connect } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { gate, until } from '../support/waiting.js';
import { SlowStore } from './slow-store.js';

class Cart {
  count = 0;
}

async function serve(framework, routes, more) {
  const server = await framework.serve({
    composer: { composeSession: (c) => c.addComponent(Cart, []) },
    session: { store: new SlowStore() },
    async routes(app) {
      await routes(app);
      app.post(
        '/add',
        framework.inject([Cart], (cart) => ({ count: ++cart.count })),
      );
    },
    ...more,
  });
  const idle = () => until(() => server.webapp.openScopes === 0);
  return { ...server, idle, ann: new Visitor(server.url) };
}

for (const framework of EXPRESSES) {
  const { inject } = framework;

  describe(`${framework.name}: a response that waits for the session`, () => {
    const openCart = () => inject([Cart], (cart, req, res, next) => next());
    const mountings = {
      'before picoweb': { before: (app) => app.use(compression()), steps: () => [] },
      'after the session has been opened': { steps: () => [openCart(), compression()] },
    };
    for (const [where, { before, steps }] of Object.entries(mountings)) {
      it(`delivers an event that is flushed through compression, mounted ${where}`, async () => {
        const events = inject([Cart], (cart, req, res) => {
          res.type('text/event-stream').write(`data: ${++cart.count}\n\n`);
          res.flush();
        });
        const { ann } = await serve(framework, (app) => app.get('/events', ...steps(), events), { before });
        const response = await fetch(`${ann.url}/events`);
        expect(response.headers.get('content-encoding')).to.equal('gzip');
        const reader = response.body.getReader();
        expect(String(Buffer.from((await reader.read()).value))).to.equal('data: 1\n\n');
        await reader.cancel();
      });
    }

    const pastIt = {
      'while it is not yet held': (res) => ServerResponse.prototype.end.call(res, 'past'),
      'while it is held': (res) => {
        res.setHeader('content-length', 4).writeHead(200).write('pa');
        ServerResponse.prototype.end.call(res, 'st');
      },
    };
    for (const [when, write] of Object.entries(pastIt)) {
      it(`sends valid HTTP, and stores the session, if code writes past it ${when}`, async () => {
        const handler = inject([Cart], (cart, req, res) => void (cart.count++, write(res)));
        const { ann, idle, errors } = await serve(framework, (app) => app.post('/past', handler));
        await ann.post('/add');
        expect(await ann.post('/past')).to.include({ status: 200, text: 'past' });
        await idle();
        expect([(await ann.post('/add')).body, errors]).to.eql([{ count: 3 }, []]);
      });
    }

    it("sends valid HTTP when express-session destroys the session in its own end, for unset: 'destroy'", async () => {
      const options = { secret: 'secret', unset: 'destroy', resave: false, saveUninitialized: false };
      const { ann, port } = await serve(
        framework,
        (app) => app.get('/out', (req, res) => ((req.session = null), res.send('bye'))),
        { session: undefined, before: (app) => app.use(expressSession(options)) },
      );
      await ann.post('/add');
      const line = await connect(port);
      line.write(`GET /out HTTP/1.1\r\nHost: test\r\nCookie: ${ann.cookie}\r\n\r\n`);
      await until(() => line.received.endsWith('bye'));
      expect(line.received).to.match(/^HTTP\/1.1 200 OK\r\n/);
    });
  });
}

describe('Fastify 5 with @fastify/express: a response that waits for a slow store', () => {
  const answers = {
    send: (res, count) => res.send({ count }),
    json: (res, count) => res.json({ count }),
    end: (res, count) => res.type('json').end(JSON.stringify({ count })),
  };
  for (const [name, answer] of Object.entries(answers)) {
    it(`is sent after the commit when Express middleware answers with res.${name}`, async () => {
      const { ann, errors, idle } = await serve(FASTIFY, async (app) => {
        app.addHook('onRequest', async (request) => {
          request.raw.cart = await request.pico.resolve(Cart);
        });
        await app.register(fastifyExpress);
        app.use('/legacy', (req, res) => void answer(res, ++req.cart.count));
      });
      expect((await ann.post('/add')).body).to.eql({ count: 1 });
      expect((await ann.post('/legacy')).body).to.eql({ count: 2 });
      expect((await ann.post('/add')).body).to.eql({ count: 3 });
      await idle();
      expect(errors).to.eql([]);
    });
  }
});

describe('Fastify 5 with @fastify/passport', () => {
  const refusals = { 'a 401': [{}, 401], 'a redirect': [{ failureRedirect: '/login' }, 302] };

  async function serveLogin(options, more) {
    const passport = new Authenticator();
    const ran = [];
    passport.use(new Strategy((name, password, done) => done(null, password === 'right' && { name })));
    passport.registerUserSerializer(async ({ name }) => name);
    passport.registerUserDeserializer(async (name) => ({ name }));
    const routes = async (app) => {
      await app.register(passport.initialize()).register(passport.secureSession());
      const preValidation = [
        FASTIFY.inject([Cart], (cart) => void cart.count++),
        passport.authenticate('local', options),
      ];
      app.post('/login', { preValidation }, async (request) => (ran.push(request.user), request.user));
      more?.(app);
    };
    const server = await serve(FASTIFY, routes);
    return { ...server, ran, login: (password) => server.ann.post('/login', { username: 'ann', password }) };
  }

  for (const [what, [options, status]] of Object.entries(refusals)) {
    it(`never runs the handler after ${what} that waits for the session`, async () => {
      const { login, ran, idle, errors } = await serveLogin(options);
      for (let i = 0; i < 2; i++) expect((await login('wrong')).status).to.equal(status);
      await idle();
      expect([ran, errors]).to.eql([[], []]);
      expect((await login('right')).body).to.eql({ name: 'ann' });
    });
  }

  it('never runs the handler after a 401 whose client leaves while it waits', async () => {
    const [sending, go] = [gate(), gate()];
    const slowly = (app) => app.addHook('onSend', () => (sending.open(), go));
    const { login, ran, idle, server } = await serveLogin({}, slowly);
    const request = login('wrong');
    await sending;
    request.abort();
    await until(() => new Promise((done) => server.getConnections((_, count) => done(count === 0))));
    go.open();
    await idle();
    expect(ran).to.eql([]);
  });
});
