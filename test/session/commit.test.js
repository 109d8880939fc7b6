import { once } from 'node:events';
import http from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { constant, provider, scoped } from '@picoweb/core';
import { expect } from 'chai';
import compression from 'compression';
import { MemoryStore } from 'express-session';
import { gunzipSync } from 'node:zlib';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, until } from '../support/waiting.js';
import { Counter, countOf, serveCounter, times } from './app.js';
import { BareStore, withFaults } from './stores.js';

for (const framework of FRAMEWORKS) {
  const { inject, plain, raw } = framework;

  /** A server with more routes, and a visitor whose count is 1. */
  async function visit(routes, more) {
    const store = new MemoryStore();
    const faults = withFaults(store);
    const server = await serveCounter(framework, { routes, session: { store }, ...more });
    const ann = server.visitor();
    await ann.post('/increment');
    const idle = () => until(() => server.webapp.openScopes === 0);
    return { server, ann, faults, store, idle };
  }

  describe(`${framework.name}: committing the session`, () => {
    it('commits after an error', async () => {
      const { ann } = await visit((app) =>
        app.post(
          '/login',
          inject([Counter], (counter) => {
            counter.count++;
            throw Object.assign(new Error('Wrong password'), { statusCode: 401 });
          }),
        ),
      );
      expect((await ann.post('/login')).status).to.equal(401);
      expect(await countOf(ann)).to.equal(2);
    });

    it('keeps the lock through an abort, and commits when the handler is done', async () => {
      const aborted = gate();
      const { server, ann } = await visit((app, { brake }) =>
        app.post(
          '/slow',
          inject([Counter], async (counter, request) => {
            const { count } = counter;
            request.pico.signal.addEventListener('abort', aborted.open);
            await brake.wait();
            counter.count = count + 10;
          }),
        ),
      );
      const slow = ann.post('/slow');
      await server.brake.reached;
      slow.abort();
      await aborted;
      const next = ann.post('/increment');
      await until(() => server.webapp.openScopes === 2);
      server.brake.release();
      expect((await next).body).to.eql({ count: 12 });
      expect(server.errors).to.eql([]);
    });

    it('does not write state that has not changed', async () => {
      const store = new MemoryStore();
      const faults = withFaults(store);
      const routes = (app) =>
        app.get(
          '/look',
          inject([Counter], ({ count }) => ({ count })),
        );
      const { ann } = await visit(routes, { session: { store, maxAge: 60_000 } });
      faults.set = (done) => done(new Error('A write that was not needed'));
      expect(await ann.get('/look')).to.deep.include({ status: 200, body: { count: 1 } });
    });

    it('opens the session for a graph that reaches it only through scoped or provider', async () => {
      class Tally {
        constructor(counter, getCounter) {
          this.add = () => ({ count: (counter.count++, ++getCounter().count) });
        }
      }
      const composer = {
        composeApplication: (c) => c.addComponent(Tally, [scoped(Counter), provider(Counter)]),
      };
      const { ann } = await visit((app) => app.post('/tally', inject(Tally, 'add')), { composer });
      await times(10, () => ann.post('/tally'));
      expect(await countOf(ann)).to.equal(21);
    });

    it('says how to open the session when a plain handler asks for a component at once', async () => {
      const { ann } = await visit((app) =>
        app.get(
          '/now',
          plain((request) => request.pico.getComponent(Counter)),
        ),
      );
      const { body } = await ann.get('/now');
      expect(body.code).to.equal('PICO_ASYNC');
      expect(body.message).to.include('await req.pico.resolve(Counter)');
    });

    it('stores a change made between writeHead and the body', async () => {
      const { ann } = await visit((app) =>
        app.post(
          '/raw',
          inject(
            [Counter],
            (counter, request, response) => void raw(response).writeHead(201).end(String(++counter.count)),
          ),
        ),
      );
      expect(await ann.post('/raw')).to.include({ status: 201, text: '2' });
      expect(await countOf(ann)).to.equal(2);
    });

    it('sends one answer for an async handler that answers and returns nothing', async () => {
      const { ann, server } = await visit(
        (app) =>
          app.post(
            '/send',
            inject(
              [Counter],
              async (counter, request, response) => void response.send({ count: ++counter.count }),
            ),
          ),
        { session: { store: new BareStore() } },
      );
      expect((await ann.post('/send')).body).to.eql({ count: 2 });
      expect(server.errors).to.eql([]);
    });

    it('delivers the answer whole when the handler throws after giving it', async () => {
      const { ann } = await visit(
        (app) =>
          app.post(
            '/then-throw',
            inject([Counter], async (counter, request, response) => {
              response.send({ count: ++counter.count });
              throw new Error('After the answer');
            }),
          ),
        { session: { store: new BareStore() } },
      );
      expect(await ann.post('/then-throw')).to.deep.include({ status: 200, body: { count: 2 } });
      expect(await countOf(ann)).to.equal(2);
    });

    it('streams a large body whole after the commit', async () => {
      const chunks = Array.from({ length: 40 }, (_, i) => String(i % 10).repeat(50_000));
      const { ann } = await visit((app) =>
        app.post(
          '/large',
          inject([Counter], (counter) => (counter.count++, Readable.from(chunks))),
        ),
      );
      expect((await ann.post('/large')).text === chunks.join('')).to.equal(true);
      expect(await countOf(ann)).to.equal(2);
    });

    it('lets other requests through while a stream is open, and stores what the stream does in withSession', async () => {
      const { server, ann, idle } = await visit((app, { brake }) =>
        app.get(
          '/events',
          inject([Counter], async (counter, request, response) => {
            const out = raw(response);
            counter.count++;
            out.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: open\n\n');
            await brake.wait();
            await times(3, () =>
              request.pico.withSession(async (scope) => {
                const { count } = counter;
                await scope.withSession(() => new Promise(setImmediate));
                counter.count = count + 100;
              }),
            );
            out.end(`data: ${counter.count}\n\n`);
          }),
        ),
      );
      const stream = ann.get('/events');
      await stream.started;
      expect((await ann.post('/increment')).body).to.eql({ count: 3 });
      server.brake.release();
      expect((await stream).text).to.equal('data: open\n\ndata: 303\n\n');
      expect(await countOf(ann)).to.equal(303);
      await idle();
      expect(server.errors).to.eql([]);
    });

    it('keeps the lock to the end of a withSession in which the response begins', async () => {
      const { server, ann } = await visit((app, { brake }) =>
        app.get(
          '/inside',
          plain((request, response) =>
            request.pico.withSession(async (scope) => {
              const out = raw(response);
              const counter = scope.getComponent(Counter);
              out.write('begun');
              await brake.wait();
              counter.count += 10;
              out.end();
            }),
          ),
        ),
      );
      const stream = ann.get('/inside');
      await stream.started;
      const next = ann.post('/increment');
      await until(() => server.webapp.openScopes === 2);
      server.brake.release();
      expect((await next).body).to.eql({ count: 12 });
      await stream;
    });

    it('reports a change after the commit, and one on a read route, and stores neither', async () => {
      const { server, ann, idle } = await visit((app, { brake }) => {
        app.post(
          '/late',
          inject([Counter], async (counter, request, response) => {
            response.send({});
            await brake.wait();
            counter.count = 50;
          }),
        );
        app.get(
          '/cheat',
          inject([Counter], (counter) => ({ count: ++counter.count }), { session: 'read' }),
        );
      });
      await ann.post('/late');
      server.brake.release();
      await idle();
      await ann.get('/cheat');
      await idle();
      expect(server.codes()).to.eql(['PICO_SESSION_LOST_CHANGE', 'PICO_SESSION_LOST_CHANGE']);
      expect(server.errors[0].message).to.include('Counter was changed after the response had begun');
      expect(server.errors[1].message).to.include("session: 'read'");
      expect(await countOf(ann)).to.equal(1);
    });

    it('lets a handler write after a guard that only reads', async () => {
      const { server, ann } = await visit((app) => {
        const guard = inject([Counter], (counter, request, response, next) => next?.(), { session: 'read' });
        const handler = plain(async (request) => ({ count: ++(await request.pico.resolve(Counter)).count }));
        app.post('/guarded', framework.kind === 'express' ? guard : { preHandler: guard }, handler);
      });
      await times(10, () => ann.post('/guarded'));
      expect(await countOf(ann)).to.equal(11);
      expect(server.errors).to.eql([]);
    });

    it('refuses a change in a new session whose cookie can no longer be sent, and only that', async () => {
      const { server, ann } = await visit((app) =>
        app.post(
          '/stream',
          plain(async (request, response) => {
            const out = raw(response);
            out.write('begun ');
            const add = (by) =>
              request.pico
                .withSession((scope) => (scope.getComponent(Counter).count += by))
                .catch(({ code }) => code);
            out.end(`${await add(0)} ${await add(1)}`);
          }),
        ),
      );
      const known = server.visitor();
      await known.post('/hello');
      const answers = await Promise.all(
        [server.visitor(), known, ann].map((visitor) => visitor.post('/stream')),
      );
      expect(answers.map(({ text }) => text)).to.eql([
        'begun 0 PICO_SESSION_SETUP',
        'begun 0 1',
        'begun 1 2',
      ]);
    });

    it('needs no session plugin when a test replaces every session component', async () => {
      const { url } = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Counter, [constant(() => {})]) },
        options: { override: ({ request }) => request.addInstance(Counter, { count: 7 }) },
        routes: (app) =>
          app.get(
            '/count',
            inject([Counter], ({ count }) => ({ count })),
          ),
      });
      expect(await countOf(new Visitor(url))).to.equal(7);
    });

    it('creates no session on a read route', async () => {
      const { server, store } = await visit();
      const before = Object.keys(store.sessions);
      expect((await server.visitor().get('/count')).headers).to.not.have.property('set-cookie');
      expect(Object.keys(store.sessions)).to.eql(before);
    });

    it('lets a job change a session that it names, and refuses one that has ended', async () => {
      let reference;
      const { server, ann } = await visit((app) =>
        app.get(
          '/whoami',
          plain(
            ({ sessionStore, session }) => (
              (reference = { store: sessionStore, id: session.id ?? session.sessionId }),
              {}
            ),
          ),
        ),
      );
      await ann.get('/whoami');
      const job = (options) =>
        server.webapp.runInScope(async (scope) => void (await scope.resolve(Counter)).count++, options);
      await times(10, (i) => (i % 2 ? job({ session: reference }) : ann.post('/increment')));
      expect(await countOf(ann)).to.equal(11);
      await ann.post('/destroy');
      expect((await failureOf(job({ session: reference }))).code).to.equal('PICO_SESSION_ENDED');
      expect((await failureOf(job())).code).to.equal('PICO_SESSION_SETUP');
    });
  });

  describe(`${framework.name}: waiting for the session`, () => {
    it('runs read routes beside each other and beside a writer', async () => {
      let inside = 0;
      const { server, ann } = await visit((app, { brake }) =>
        app.get(
          '/read',
          inject([Counter], async ({ count }) => (inside++, await brake.wait(), { count }), {
            session: 'read',
          }),
        ),
      );
      const writer = ann.post('/increment/held');
      await server.brake.reached;
      const readers = times(5, () => ann.get('/read'));
      await until(() => inside === 5);
      server.brake.release();
      expect((await readers).map(({ body }) => body.count)).to.eql([1, 1, 1, 1, 1]);
      await writer;
    });

    it('serves waiters in order, and skips one whose client has left', async () => {
      const { server, ann, idle } = await visit();
      await idle();
      const requests = [ann.post('/increment/held')];
      await server.brake.reached;
      for (let open = 2; open <= 6; open++) {
        requests.push(ann.post('/increment'));
        await until(() => server.webapp.openScopes === open);
        await ann.get('/count');
        await until(() => server.webapp.openScopes === open);
      }
      requests.splice(2, 1)[0].abort();
      await until(() => server.webapp.openScopes === 5);
      server.brake.release();
      expect((await Promise.all(requests)).map(({ body }) => body.count)).to.eql([2, 3, 4, 5, 6]);
    });

    it('turns a flood on one session away at once, and serves other sessions meanwhile', async () => {
      const { server, ann } = await visit(undefined, { options: { maxWaiters: 5, lockTimeout: 60_000 } });
      const holder = ann.post('/increment/held');
      await server.brake.reached;
      const refused = [];
      const flood = times(40, () =>
        ann.post('/increment').then((answer) => answer.status === 200 || refused.push(answer)),
      );
      await until(() => refused.length === 35);
      expect(new Set(refused.map(({ status, body }) => `${status} ${body.code}`))).to.eql(
        new Set(['503 PICO_SESSION_BUSY']),
      );
      expect((await server.visitor().post('/increment')).body).to.eql({ count: 1 });
      server.brake.release();
      await Promise.all([holder, flood]);
      expect(await countOf(ann)).to.equal(7);
    });

    it('answers 503 after lockTimeout', async () => {
      const { server, ann } = await visit(undefined, { options: { lockTimeout: 200 } });
      const holder = ann.post('/increment/held');
      await server.brake.reached;
      const { status, body } = await ann.post('/increment');
      expect([status, body.code]).to.eql([503, 'PICO_SESSION_BUSY']);
      server.brake.release();
      expect((await holder).body).to.eql({ count: 2 });
    });
  });

  describe(`${framework.name}: a failing store`, () => {
    const FAULTS = {
      fails: (done) => done(new Error('Disk on fire')),
      hangs: () => {},
      throws() {
        throw new Error('Disk on fire');
      },
    };
    for (const [does, fault] of Object.entries(FAULTS)) {
      it(`gives a 5xx when set ${does}, keeps the state, and recovers`, async () => {
        const { ann, faults } = await visit(undefined, { options: { lockTimeout: 200 } });
        faults.set = fault;
        const { status, text } = await ann.post('/increment');
        expect(status).to.equal(503);
        expect(text).to.include('PICO_SESSION_STORE');
        delete faults.set;
        await until(async () => (await ann.post('/increment')).status === 200);
        expect(await countOf(ann)).to.equal(2);
      });

      it(`gives a 5xx when the get before a slow request's write ${does}, keeps the state, and recovers`, async () => {
        const { server, ann, faults } = await visit(undefined, { options: { lockTimeout: 200 } });
        const slow = ann.post('/increment/held');
        await server.brake.reached;
        faults['host get'] = fault;
        expect((await ann.get('/count')).status).to.be.at.least(500);
        await sleep(10);
        server.brake.release();
        const { status, text } = await slow;
        expect(status).to.equal(503);
        expect(text).to.include('PICO_SESSION_STORE');
        delete faults['host get'];
        expect((await ann.post('/increment')).body).to.eql({ count: 2 });
      });
    }

    it("does not hang when the host's own read hangs", async () => {
      const { ann, faults } = await visit(undefined, { options: { lockTimeout: 200 } });
      faults['host get'] = () => {};
      expect((await ann.post('/increment')).status).to.equal(503);
    });

    it('gives no 2xx for a first change whose session could not be saved', async () => {
      const { server, faults } = await visit();
      let failures = 0;
      faults['host set'] = (done, proceed) =>
        failures++ === 0 ? done(new Error('Disk on fire')) : proceed();
      expect((await server.visitor().post('/increment')).status).to.be.at.least(500);
    });

    it('replaces a redirect, and a stream, whose change could not be stored', async () => {
      const { ann, faults, idle } = await visit((app) => {
        app.post(
          '/redirect',
          inject([Counter], (counter, request, response) => (counter.count++, response.redirect('/count'))),
        );
        app.post(
          '/stream',
          inject([Counter], (counter, request, response) => {
            counter.count++;
            Readable.from(['a', 'b', 'c']).pipe(raw(response).writeHead(200));
          }),
        );
      });
      faults.set = FAULTS.fails;
      for (const path of ['/redirect', '/stream']) {
        const { status, headers } = await ann.post(path);
        expect([status, headers.location]).to.eql([503, undefined]);
      }
      await idle();
    });

    it('does not let a write that timed out land on a later one', async () => {
      const { ann, faults } = await visit(undefined, { options: { lockTimeout: 1000 } });
      let late;
      faults.set = (done, proceed) => (late = proceed);
      expect((await ann.post('/increment')).status).to.equal(503);
      delete faults.set;
      const next = ann.post('/increment');
      await ann.get('/count');
      late();
      expect((await next).body).to.eql({ count: 3 });
    });

    it('fails the request components when the session cannot be stored', async () => {
      const outcome = gate();
      class Transaction {
        stop = () => outcome.open('commit');
        fail = (error) => outcome.open(error.code);
      }
      const { ann, faults } = await visit(
        (app) =>
          app.post(
            '/buy',
            inject([Counter, Transaction], (counter) => ({ count: ++counter.count })),
          ),
        {
          composer: { composeRequest: (c) => c.addComponent(Transaction) },
        },
      );
      faults.set = FAULTS.fails;
      await ann.post('/buy');
      expect(await outcome).to.equal('PICO_SESSION_STORE');
    });
  });
}

for (const framework of EXPRESSES) {
  describe(`${framework.name}: a response that waits for the session`, () => {
    it('looks sent, and refuses a second answer', async () => {
      let seen;
      const routes = (app) =>
        app.post(
          '/twice',
          framework.inject([Counter], async (counter, req, res) => {
            res.status(201).json({ count: ++counter.count });
            seen = [
              res.headersSent,
              res.writableEnded,
              (await failureOf(() => res.status(500).json({}))).code,
            ];
          }),
        );
      const server = await serveCounter(framework, { routes, session: { store: new BareStore() } });
      expect(await server.visitor().post('/twice')).to.deep.include({ status: 201, body: { count: 1 } });
      expect(seen).to.eql([true, true, 'ERR_HTTP_HEADERS_SENT']);
    });

    it('goes through compression', async () => {
      const text = 'tea '.repeat(100_000);
      const routes = (app) =>
        app.get(
          '/big',
          framework.inject(
            [Counter],
            (counter, req, res) => (counter.count++, Readable.from([text, text]).pipe(res.type('text'))),
          ),
        );
      const server = await serveCounter(framework, { routes, before: (app) => app.use(compression()) });
      const [response] = await once(
        http.get(`${server.url}/big`, { headers: { 'accept-encoding': 'gzip' } }),
        'response',
      );
      expect(gunzipSync(Buffer.concat(await response.toArray())).toString() === text + text).to.equal(true);
      expect(response.headers).to.have.property('set-cookie');
    });
  });
}

describe(`${FASTIFY.name}: a hijacked reply, which gets no cookie`, () => {
  it("is no 2xx if it changes a new visitor's state", async () => {
    const routes = (app) =>
      app.post(
        '/raw',
        FASTIFY.inject(
          [Counter],
          (counter, request, reply) =>
            void reply.hijack().raw.end(String((counter.count += request.body.by))),
        ),
      );
    const server = await serveCounter(FASTIFY, { routes });
    expect((await server.visitor().post('/raw', { by: 0 })).status).to.equal(200);
    expect((await server.visitor().post('/raw', { by: 1 })).status).to.equal(500);
    expect(server.codes()).to.eql(['PICO_SESSION_SETUP']);
  });
});

describe(`${FASTIFY.name}: the session under handlerTimeout`, () => {
  it('unlocks with the 503, and reports what the handler changes afterwards', async () => {
    const routes = (app, { brake }) =>
      app.post(
        '/stuck',
        { handlerTimeout: 100 },
        FASTIFY.inject([Counter], async (counter) => {
          await brake.wait();
          counter.count = 50;
        }),
      );
    const server = await serveCounter(FASTIFY, { routes });
    const ann = server.visitor();
    await ann.post('/increment');
    expect((await ann.send('POST', '/stuck')).status).to.equal(503);
    expect((await ann.post('/increment')).body).to.eql({ count: 2 });
    server.brake.release();
    await until(() => server.webapp.openScopes === 0);
    expect(server.codes()).to.eql(['PICO_SESSION_LOST_CHANGE']);
  });
});
