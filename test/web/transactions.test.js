// How a response waits for a transaction. test/transactions does the same against real databases and ORMs.
import { once } from 'node:events';
import http2 from 'node:http2';
import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import fastifyCookie from '@fastify/cookie';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import { token } from '@picoweb/core';
import { expect } from 'chai';
import compression from 'compression';
import { MemoryStore } from 'express-session';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { connect } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

const TX = token('tx');
const refusal = Object.assign(new Error('duplicate key'), { code: '23505' });

class Cart {
  count = 0;
}

/** `db.commit` stands for the database's COMMIT, and `db.log` has how each transaction ended. */
async function serve(framework, routes, more) {
  const db = { log: [], commit: () => turns(2) };
  async function transaction(use) {
    try {
      await use({});
      await db.commit();
      db.log.push('commit');
    } catch (error) {
      await db.rollBack?.();
      db.log.push('rollback');
      throw error;
    }
  }
  const composer = {
    composeSession: (c) => more?.session && c.addComponent(Cart, []),
    composeRequest: (c) => c.addTransaction(TX, [], transaction),
  };
  const server = await framework.serve({ composer, routes, ...more });
  const idle = () => until(() => server.webapp.openScopes === 0);
  const refuse = () => (db.commit = () => turns(2).then(() => Promise.reject(refusal)));
  return { ...server, db, idle, refuse, ann: new Visitor(server.url) };
}

/** An error handler that takes its time, and answers 409 for the driver's own error. */
function handleErrors(framework, app) {
  const answer = async (error, res) => {
    await turns(4);
    return res.status(error === refusal ? 409 : 500).send({ refused: error.code });
  };
  // eslint-disable-next-line no-unused-vars
  if (framework.kind === 'express') app.use((error, req, res, next) => answer(error, res));
  else app.setErrorHandler((error, request, reply) => answer(error, reply));
}

// Fastify waits in its first onSend hook, and where it has none, as Express does.
const SETUPS = [
  ...FRAMEWORKS.map((framework) => [framework.name, framework, {}]),
  ...FRAMEWORKS.map((framework) => [`${framework.name} with sessions`, framework, { session: {} }]),
];

for (const [name, framework, more] of SETUPS) {
  const { inject } = framework;
  const route = (handler) => (app) => {
    framework.use(app, (req, res) => void res.header('access-control-allow-origin', '*'));
    app.post('/', inject([TX], handler));
    handleErrors(framework, app);
  };

  const answers = {
    'a sent value': (res) => void res.status(201).send({ id: 7 }),
    'a value sent by an async handler': async (res) => void res.status(201).send({ id: 7 }),
    'a returned value': () => ({ id: 7 }),
    'a redirect': (res) => res.redirect('/orders/7'),
    'a stream': () => Readable.from(['order ', '7']),
    'an endless stream': () =>
      new Readable({ read: () => {} }).on('resume', function () {
        this.push('7');
      }),
    'a Response': () => new Response('order 7', { status: 201, headers: { 'x-order': '7' } }),
    ...(framework.kind === 'express' && {
      'a pipeline': (res) => pipeline(Readable.from(['order ', '7']), res).catch(() => {}),
      'chunks that are written one by one': async (res) => {
        res.writeHead(201, { 'x-order': '7' });
        for (let i = 0; i < 20; i++) await turns(1).then(() => res.write('7'));
        res.end();
      },
      'a writer that waits for drain': async (res) => {
        for (let i = 0; i < 20; i++)
          if (!(await turns(1).then(() => res.write('7')))) await once(res, 'drain');
        res.end();
      },
      'a pipeline from a generator': (res) =>
        pipeline(async function* () {
          for (let i = 0; i < 20; i++) yield turns(1).then(() => '7');
        }, res).catch(() => {}),
      'a writer that goes by headersSent, and sets a status at its end': async (res) => {
        res.write('order ');
        await turns(4);
        if (!res.headersSent) res.type('text');
        res.status(200).end('7');
      },
    }),
  };

  describe(`${name}: an answer in a transaction`, () => {
    for (const [what, answer] of Object.entries(answers)) {
      it(`waits for the commit, and makes way for the error handler if that is refused: ${what}`, async () => {
        const handler = (tx, req, res) => answer(res.header('x-order', '7').header('set-cookie', 'order=7'));
        const { ann, db, idle, refuse, errors } = await serve(framework, route(handler), more);
        const request = ann.post('/');
        expect((await request.started).statusCode).to.be.below(400);
        expect(db.log).to.eql(['commit']);
        if (what === 'an endless stream') request.abort();
        else await request;

        refuse();
        const { status, body, headers } = await new Visitor(ann.url).post('/');
        expect([status, body]).to.eql([409, { refused: '23505' }]);
        expect(headers).to.include({ 'access-control-allow-origin': '*' });
        expect(headers).to.not.have.any.keys('x-order', 'location', 'set-cookie');
        await idle();
        expect([db.log, errors]).to.eql([['commit', 'rollback'], []]);
      });
    }

    const failures = {
      'a throw': () => Promise.reject(new Error('boom')),
      'a 5xx': (res) => res.status(503).send('later'),
      'a 5xx from writeHead': (res) => void framework.raw(res).writeHead(500).end(),
      'a Response with a 5xx': () => new Response('later', { status: 503 }),
      'a value that cannot be serialised': () => ({ id: 7n }),
    };
    for (const [what, fail] of Object.entries(failures)) {
      it(`is rolled back before the client hears of ${what}`, async () => {
        const { ann, db } = await serve(
          framework,
          route((tx, req, res) => fail(res)),
          more,
        );
        expect((await ann.post('/')).status).to.be.at.least(500);
        expect(db.log).to.eql(['rollback']);
      });
    }

    it('is rolled back, with no report, after scope.fail and a 200', async () => {
      const handler = (tx, req) => (req.pico.fail(new Error('no stock')), { errors: ['no stock'] });
      const { ann, db, idle, errors } = await serve(framework, route(handler), more);
      expect((await ann.post('/')).status).to.equal(200);
      await idle();
      expect([db.log, errors]).to.eql([['rollback'], []]);
    });

    it('stands if the handler throws after giving it, and the report says that it was committed', async () => {
      const handler = async (tx, req, res) => {
        res.send({ id: 7 });
        throw new Error('boom');
      };
      const { ann, db, idle, errors } = await serve(
        framework,
        (app) => app.post('/', inject([TX], handler)),
        more,
      );
      expect((await ann.post('/')).body).to.eql({ id: 7 });
      await idle();
      expect(db.log).to.eql(['commit']);
      expect(errors.map(({ message }) => message).join()).to.include('after its transaction had committed');
    });

    it('tells of no success if a shutdown has rolled the transaction back under its handler', async () => {
      const [working, go] = [gate(), gate()];
      const handler = () => (working.open(), go.then(() => ({ id: 7 })));
      const options = { closeTimeout: 10 };
      const { ann, db, webapp, errors } = await serve(framework, route(handler), { ...more, options });
      const request = ann.post('/');
      await working;
      await webapp.close();
      go.open();
      expect(await request).to.deep.include({ status: 500, body: { refused: 'PICO_CLOSE_TIMEOUT' } });
      expect([db.log, errors.map(({ code }) => code)]).to.eql([['rollback'], ['PICO_CLOSE_TIMEOUT']]);
    });

    for (const awaits of [false, true]) {
      it(`heeds the commit of a scope that its handler closes first, ${awaits ? 'with' : 'without'} waiting`, async () => {
        const handler = async (tx, req) => {
          const closing = req.pico.close();
          if (awaits) await closing;
          return { id: 7 };
        };
        const { ann, db, refuse } = await serve(framework, route(handler), more);
        expect([(await ann.post('/')).status, db.log]).to.eql([200, ['commit']]);
        refuse();
        expect((await ann.post('/')).status).to.equal(409);
      });
    }

    it('is rolled back for a 5xx that is never written, because the client has left', async () => {
      const working = gate();
      const handler = async (tx, req, res) => {
        working.open();
        await once(req.pico.signal, 'abort');
        res.status(503);
      };
      const { ann, db, idle } = await serve(framework, route(handler), more);
      const request = ann.post('/');
      await working;
      request.abort();
      await idle();
      expect(db.log).to.eql(['rollback']);
    });

    it('closes the source of a refused stream', async () => {
      const source = new PassThrough();
      source.write('order 7');
      const { ann, refuse, idle } = await serve(
        framework,
        route(() => source),
        more,
      );
      refuse();
      expect((await ann.post('/')).status).to.equal(409);
      await idle();
      expect(source.destroyed).to.equal(true);
    });

    it('ends its transaction once if the client leaves while it waits', async () => {
      const { ann, db, idle, errors, server } = await serve(
        framework,
        route(() => ({ id: 7 })),
        more,
      );
      const [committing, go] = [gate(), gate()];
      db.commit = () => (committing.open(), go);
      const request = ann.post('/');
      await committing;
      request.abort();
      await until(() => new Promise((done) => server.getConnections((_, count) => done(count === 0))));
      go.open();
      await idle();
      expect([db.log, errors]).to.eql([['commit'], []]);
    });
  });
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: a transaction beside the session`, () => {
    it('has ended before the store is written to, and a refusal leaves the cart as it was', async () => {
      const store = new MemoryStore();
      const buy = framework.inject([Cart, TX], (cart, tx, req) => ({
        count: (req.session.n = ++cart.count),
      }));
      const routes = (app) => {
        app.post('/buy', buy).get(
          '/count',
          framework.inject([Cart], ({ count }) => ({ count })),
        );
      };
      const { ann, db, refuse } = await serve(framework, routes, { session: { store } });
      store.set = (...args) => (db.log.push('set'), MemoryStore.prototype.set.apply(store, args));
      await ann.post('/buy');
      expect(db.log.slice(0, 2)).to.eql(['commit', 'set']);
      refuse();
      expect((await ann.post('/buy')).body).to.include({ code: '23505' });
      expect((await ann.get('/count')).body).to.eql({ count: 1 });
    });
  });
}

for (const framework of EXPRESSES) {
  const { inject } = framework;

  describe(`${framework.name}: a refused commit`, () => {
    it("goes to the route's own error handler, through compression that was mounted after the transaction began", async () => {
      const text = 'refused '.repeat(1000);
      const routes = (app) =>
        app.post(
          '/',
          inject([TX], (tx, req, res, next) => next()),
          compression(),
          (req, res) => res.send('done '.repeat(1000)),
          // eslint-disable-next-line no-unused-vars
          (error, req, res, next) => res.status(409).send(text),
        );
      const { ann, refuse } = await serve(framework, routes);
      refuse();
      const response = await fetch(ann.url, { method: 'POST' });
      expect([response.status, response.headers.get('content-encoding')]).to.eql([409, 'gzip']);
      expect(await response.text()).to.equal(text);
    });
  });

  describe(`${framework.name}: an error handler that lets the request go on`, () => {
    it('does not save the transaction, and the 200 is reported', async () => {
      const routes = (app) =>
        app.post(
          '/',
          inject([TX], () => Promise.reject(new Error('boom'))),
          (error, req, res, next) => next(),
          (req, res) => res.send('ok'),
        );
      const { ann, db, idle, errors } = await serve(framework, routes);
      await ann.post('/');
      await idle();
      expect([db.log, errors.map(({ code }) => code)]).to.eql([['rollback'], ['PICO_UNSEEN_FAILURE']]);
    });
  });
}

describe('Fastify 5: a refused commit', () => {
  it("drops the handler's cookies from @fastify/cookie, and keeps those of earlier hooks", async () => {
    const onRequest = async (request, reply) => void reply.setCookie('seen', '1');
    const handler = FASTIFY.inject([TX], (tx, request, reply) => reply.setCookie('order', '7').send({}));
    const { ann, refuse } = await serve(FASTIFY, (app) => app.post('/', { onRequest }, handler), {
      before: (app) => app.register(fastifyCookie),
    });
    refuse();
    const { status, headers } = await ann.post('/');
    expect([status, headers['set-cookie']]).to.eql([500, ['seen=1; SameSite=Lax']]);
  });

  it('replaces a value and a stream over HTTP/2', async () => {
    const answers = { '/value': () => 'done', '/stream': () => Readable.from(['done']) };
    const handler = FASTIFY.inject([TX], (tx, request) => answers[request.url]());
    const { url, refuse } = await serve(FASTIFY, (app) => app.get('/*', handler), { app: { http2: true } });
    const session = http2.connect(url);
    afterTest(() => session.destroy());
    async function get(path) {
      const stream = session.request({ ':path': path });
      const [headers] = await once(stream, 'response');
      return `${headers[':status']} ${await stream.toArray()}`;
    }
    for (const path in answers) expect(await get(path)).to.equal('200 done');
    refuse();
    for (const path in answers) expect(await get(path)).to.match(/^500 \{.*duplicate key"\}$/);
  });

  it('turns a hijacked reply into a plain 500, and is reported', async () => {
    const handler = FASTIFY.inject([TX], (tx, request, reply) => void reply.hijack().raw.end('done'));
    const { ann, refuse, errors } = await serve(FASTIFY, (app) => app.post('/', handler));
    refuse();
    expect(await ann.post('/')).to.include({
      status: 500,
      text: 'Internal Server Error: the commit was refused.\n',
    });
    expect(errors).to.eql([refusal]);
  });
});

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: a request with a transaction in each of two webapps`, () => {
    const INNER = token('inner');
    async function serveNested(transact, handler) {
      const after = [];
      const composer = { composeRequest: (c) => c.addTransaction(INNER, [], transact) };
      const inner = framework.inject([INNER], handler);
      const server = await serve(framework, async (app) => {
        framework.use(app, async ({ pico }) => {
          await pico.resolve(TX);
          pico.afterCommit(() => after.push('outer'));
        });
        if (framework.kind === 'fastify')
          return app.register(async (child) => {
            await child.register(onFastify.pico, { composer });
            child.post('/', inner);
          });
        const web = onExpress.pico(composer);
        afterTest(() => web.close());
        app.post('/', web, inner);
      });
      const { status } = await server.ann.post('/');
      await server.idle();
      return [status, server.db.log, after];
    }

    it('commits both, or rolls the outer one back if the inner one is refused or its scope has failed', async () => {
      const [commits, refuses] = [(use) => use({}), (use) => use({}).then(() => Promise.reject(refusal))];
      expect(await serveNested(commits, () => 'ok')).to.eql([200, ['commit'], ['outer']]);
      expect(await serveNested(refuses, () => 'ok')).to.eql([500, ['rollback'], []]);
      const failing = (tx, req) => (req.pico.fail(new Error('no stock')), 'no');
      expect((await serveNested(commits, failing)).slice(0, 2)).to.eql([200, ['rollback']]);
    });
  });

  describe(`${framework.name}: half an upload`, () => {
    it('is rolled back though an async handler has settled and left the reading to listeners', async () => {
      const reading = gate();
      const { port, db, idle } = await serve(framework, (app) => {
        app.addContentTypeParser?.('text/csv', (request, body, done) => done());
        const read = async (tx, req, res) => {
          (req.raw ?? req).on('data', reading.open).on('end', () => res.send('ok'));
          return req.raw && res;
        };
        app.post('/', framework.inject([TX], read));
      });
      const line = await connect(port);
      line.write('POST / HTTP/1.1\r\nHost: test\r\nContent-Type: text/csv\r\nContent-Length: 99\r\n\r\na,b');
      await reading;
      line.abort();
      await idle();
      expect(db.log).to.eql(['rollback']);
    });
  });
}

describe('Fastify 5: a handlerTimeout beside a transaction', () => {
  for (const [hooks, before] of Object.entries({ no: undefined, an: (app) => app.register(fastifyCookie) })) {
    const create = (wait) => (app) =>
      app.post(
        '/',
        { handlerTimeout: 300 },
        FASTIFY.inject([TX], async (tx, request, reply) => {
          await wait(request);
          reply.code(201).header('location', '/orders/7');
          return { id: 7 };
        }),
      );

    it(`keeps its 503 if the handler goes on while the rollback waits, with ${hooks} onSend hook`, async () => {
      const [rollingBack, resumed] = [gate(), gate()];
      const { ann, db } = await serve(
        FASTIFY,
        create(() => rollingBack.then(resumed.open)),
        { before },
      );
      db.rollBack = () => (rollingBack.open(), resumed.then(() => turns()));
      const { status, headers } = await ann.send('POST', '/');
      expect([status, headers.location, db.log]).to.eql([503, undefined, ['rollback']]);
    });

    it(`does not answer in place of a commit that is under way, with ${hooks} onSend hook`, async () => {
      const { ann, db } = await serve(
        FASTIFY,
        create(() => {}),
        { before },
      );
      db.commit = () => sleep(350);
      expect([(await ann.send('POST', '/')).status, db.log]).to.eql([201, ['commit']]);
    });
  }
});

describe('Fastify 5: an onSend hook from before the session plugin', () => {
  it('can change a session component', async () => {
    const before = (app) =>
      app.addHook('onSend', async ({ pico }) => String(++(await pico.resolve(Cart)).count));
    const { ann } = await serve(FASTIFY, (app) => app.get('/', async () => ''), { session: {}, before });
    expect([(await ann.get('/')).text, (await ann.get('/')).text]).to.eql(['1', '2']);
  });
});
