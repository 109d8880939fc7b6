import { Readable } from 'node:stream';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { gate, turns, until } from '../support/waiting.js';
import { Items, REFUSALS, TX, expectDriverError, useDatabase } from './database.js';
import { serve, serveWithCart } from './hosts.js';
import { KYSELY } from './orms.js';

function sendStream(framework, res, stream) {
  return framework.kind === 'express' ? void stream.pipe(res) : res.send(stream);
}

const ANSWERS = [
  { name: 'JSON', text: '{"sold":true}', send: (res) => (res.json ?? res.send).call(res, { sold: true }) },
  { name: 'a redirect', status: 302, send: (res) => res.redirect('/sold') },
  { name: 'a returned value', text: '{"sold":true}', send: () => ({ sold: true }) },
  { name: 'a stream', text: 'sold', send: (res, on) => sendStream(on, res, Readable.from(['so', 'ld'])) },
];

describe('The response of a request with a transaction', () => {
  const database = useDatabase(KYSELY);

  /** Makes each commit wait in Postgres, until the function that this gives is called. */
  async function holdCommits(name) {
    const rival = await database.outside.connect();
    await rival.query('BEGIN');
    await rival.query('INSERT INTO items (name) VALUES ($1)', [name]);
    return (how) => rival.query(how).finally(() => rival.release());
  }
  const commitIsWaiting = async () =>
    (await database.query("SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query = 'commit'"))
      .length === 1;

  for (const framework of FRAMEWORKS) {
    describe(`on ${framework.name}`, () => {
      const start = (handler, more) => serve(framework, { composer: database.composer(), handler, ...more });

      for (const answer of ANSWERS) {
        describe(`with ${answer.name}`, () => {
          async function checkOut(work) {
            const committed = [];
            const server = await serveWithCart(framework, {
              composer: database.composer(),
              async handler(items, cart, req, res) {
                await work(items);
                cart.items = [];
                req.pico.afterCommit(() => committed.push('called'));
                res.header('x-order', '1');
                return answer.send(res, framework);
              },
            });
            const visitor = server.visitor();
            await visitor.post('/cart');
            return { server, visitor, committed, sending: visitor.post('/checkout') };
          }

          it('sends no byte until Postgres has committed, and then empties the cart', async () => {
            const endRival = await holdCommits('tea');
            const { server, visitor, committed, sending } = await checkOut((items) => items.add('tea'));
            let begun = false;
            void sending.started.then(() => (begun = true));
            await until(commitIsWaiting);
            await turns();
            const early = [begun, [...committed]];
            await endRival('ROLLBACK');
            expect(early).to.eql([false, []]);

            const { status, headers, text } = await sending;
            expect(await database.names()).to.eql(['tea']);
            expect([status, headers['x-order']]).to.eql([answer.status ?? 200, '1']);
            if (answer.text) expect(text).to.equal(answer.text);
            expect((await visitor.get('/cart')).body).to.eql([]);
            await server.allClosed();
            expect([committed, server.handled, server.errors]).to.eql([['called'], [], []]);
          });

          for (const refusal of REFUSALS) {
            it(`is replaced by the error handler's after ${refusal.name}, and the cart stays full`, async () => {
              const { server, visitor, committed, sending } = await checkOut((items) =>
                refusal.cause(items, database),
              );
              const { status, headers, body } = await sending;
              expect([status, body]).to.eql([500, { failed: true }]);
              expect(headers).to.not.have.any.keys('x-order', 'location');
              expect(server.handled).to.have.length(1);
              expectDriverError(server.handled[0], refusal.error);
              expect((await visitor.get('/cart')).body).to.eql(['tea']);
              expect((await visitor.post('/cart')).body).to.eql(['tea', 'tea']);
              await server.allClosed();
              expect([await database.names(), committed, server.errors]).to.eql([[], [], []]);
            });
          }
        });
      }

      it('commits below status 500, and rolls back from there on', async () => {
        const server = await start(async (items, req, res) => {
          await items.add(String(req.body.status));
          return res.status(req.body.status).send();
        });
        for (const status of [201, 204, 303, 404, 499, 500, 503])
          expect((await server.visitor().post('/', { status })).status).to.equal(status);
        expect(await database.names()).to.eql(['201', '204', '303', '404', '499']);
        expect(await database.openTransactions()).to.equal(0);
      });

      it('rolls back after an error that is answered with a 4xx', async () => {
        const server = await start(async (items) => {
          await items.add('tea');
          throw Object.assign(new Error('Sold out.'), { statusCode: 409 });
        });
        expect((await server.visitor().post('/')).status).to.equal(409);
        expect([await database.names(), await database.openTransactions()]).to.eql([[], 0]);
      });

      it("keeps the handler's own answer after scope.fail", async () => {
        const server = await start(async (items, req, res) => {
          await items.add('tea');
          req.pico.fail(new Error('Sold out.'));
          return res.status(409).send('Sold out.');
        });
        expect(await server.visitor().post('/')).to.include({ status: 409, text: 'Sold out.' });
        await server.allClosed();
        expect([await database.names(), server.handled, server.errors]).to.eql([[], [], []]);
      });

      it('gives its connection back while a stream goes on, and refuses the stream a query', async () => {
        const [stream, late] = [new Readable({ read() {} }), gate()];
        const server = await start(async (items, req, res) => {
          await items.add('tea');
          late.open(req.pico.bind(() => items.add('jam')));
          stream.push('first');
          return sendStream(framework, res, stream);
        });
        const sending = server.visitor().post('/');
        await sending.started;
        const { pool } = database.library;
        expect([await database.names(), pool.idleCount]).to.eql([['tea'], pool.totalCount]);
        const error = await (await late)().catch((error) => error);
        stream.push(null);
        expect((await sending).text).to.equal('first');
        expect(error?.code).to.match(/^PICO_/);
      });

      it('takes a connection only on a route that needs one', async () => {
        let taken = 0;
        const count = () => taken++;
        const server = await start(() => 'reached', {
          routes(app) {
            app.get(
              '/injected',
              framework.inject([], () => 'free'),
            );
            app.get(
              '/plain',
              framework.plain(() => 'free'),
            );
            app.get(
              '/by-hand',
              framework.plain(async (req) => {
                await req.pico.resolve(TX);
                await req.pico.getComponent(Items).add('tea');
                return 'sold';
              }),
            );
          },
        });
        database.library.pool.on('acquire', count);
        for (const path of ['/injected', '/plain', '/missing']) await server.visitor().get(path);
        const free = taken;
        await server.visitor().post('/');
        await server.visitor().get('/by-hand');
        database.library.pool.off('acquire', count);
        expect([free, taken, await database.names()]).to.eql([0, 2, ['tea']]);
      });

      describe('when the client leaves', () => {
        /** Aborts, and waits until the server knows. */
        async function leave(sending, server) {
          const { signal } = server.scopes.at(-1);
          sending.abort();
          await until(() => signal.aborted);
        }

        async function expectEnd(server, names) {
          await server.allClosed();
          expect(await database.names()).to.eql(names);
          await database.expectWholePool(server.webapp);
        }

        it('gives back a connection that it was still waiting for', async () => {
          const { pool } = database.library;
          const ran = [];
          const server = await start(async (items) => {
            await items.add('tea');
            ran.push('tea');
            return 'sold';
          });
          const all = await Promise.all(Array.from({ length: database.size }, () => pool.connect()));
          const sending = server.visitor().post('/');
          await until(() => pool.waitingCount === 1);
          await leave(sending, server);
          for (const client of all) client.release();
          await server.allClosed();
          await expectEnd(server, ran);
          expect(server.errors).to.eql([]);
        });

        for (const [outcome, names] of [
          ['finishes', ['tea', 'jam']],
          ['throws', []],
        ]) {
          it(`waits for a handler that then ${outcome}`, async () => {
            const [halfway, gone, committed] = [gate(), gate(), []];
            const server = await start(async (items, req) => {
              await items.add('tea');
              req.pico.afterCommit(() => committed.push('tea', 'jam'));
              halfway.open();
              await gone;
              await items.add('jam');
              if (outcome === 'throws') throw new Error('Out of jam.');
              return 'sold';
            });
            const sending = server.visitor().post('/');
            await halfway;
            await leave(sending, server);
            expect([await database.names(), await database.openTransactions()]).to.eql([[], 1]);
            gone.open();
            await expectEnd(server, names);
            expect(committed).to.eql(names);
          });
        }

        for (const [outcome, rival, calls] of [
          ['succeeds', 'ROLLBACK', 1],
          ['is refused', 'COMMIT', 0],
        ]) {
          it(`keeps the cart and afterCommit in step with a commit under way that ${outcome}`, async () => {
            let called = 0;
            const server = await serveWithCart(framework, {
              composer: database.composer(),
              async handler(items, cart, req) {
                await items.add(cart.items.pop());
                req.pico.afterCommit(() => called++);
                return 'sold';
              },
            });
            const visitor = server.visitor();
            await visitor.post('/cart');
            const endRival = await holdCommits('tea');
            const sending = visitor.post('/checkout');
            await until(commitIsWaiting);
            sending.abort();
            await until(async () => (await connections(server)) === 0);
            await endRival(rival);
            await expectEnd(server, ['tea']);
            expect(called).to.equal(calls);
            expect((await visitor.get('/cart')).body).to.eql(calls === 1 ? [] : ['tea']);
            expect([...server.handled, ...server.errors].map(({ code }) => code)).to.eql(
              calls === 1 ? [] : ['23505'],
            );
          });
        }
      });
    });
  }
});

function connections({ server }) {
  return new Promise((resolve) => server.getConnections((error, count) => resolve(count)));
}
