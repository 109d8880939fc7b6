import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import compression from 'compression';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { gate, until } from '../support/waiting.js';
import { Items, REFUSALS, useDatabase } from './database.js';
import { serve, serveWithCart } from './hosts.js';
import { KYSELY } from './orms.js';

const [DUPLICATE] = REFUSALS;
const LARGE = 'tea '.repeat(100_000);

const EXPRESS_ANSWERS = {
  'a large body': (res) => res.send(LARGE),
  'res.sendFile': (res) => res.sendFile(fileURLToPath(import.meta.url), { dotfiles: 'allow' }),
  'res.writeHead and res.end': (res) => res.writeHead(201, { 'content-type': 'text/plain' }).end('sold'),
  'res.flushHeaders and a later res.end': (res) => (res.flushHeaders(), setImmediate(() => res.end('sold'))),
  'an awaited pipeline': (res) => pipeline(Readable.from([LARGE, LARGE]), res.type('text')),
};

describe('A request with a transaction', () => {
  const database = useDatabase(KYSELY);

  for (const framework of EXPRESSES) {
    for (const place of ['no', 'before', 'after']) {
      for (const [name, send] of Object.entries(EXPRESS_ANSWERS)) {
        it(`replaces ${name} only if refused, on ${framework.name} with compression ${place}`, async () => {
          const handler = framework.inject([Items], async (items, req, res) => {
            await (req.query.refuse ? DUPLICATE.cause(items) : items.add('tea'));
            await send(res);
          });
          const server = await serve(framework, {
            composer: database.composer(),
            before: (app) => place === 'before' && app.use(compression({ threshold: 0 })),
            routes: (app) => app.get('/', place === 'after' ? compression({ threshold: 0 }) : [], handler),
          });
          const refused = await fetch(`${server.url}/?refuse=1`);
          expect([refused.status, await refused.text()]).to.eql([500, '{"failed":true}']);
          await server.allClosed();
          const kept = await fetch(server.url);
          expect([kept.ok, await database.names()]).to.eql([true, ['tea']]);
          expect(await kept.text()).to.match(/sold|tea /);
          await server.allClosed();
          expect([server.handled.map(({ code }) => code), server.errors]).to.eql([['23505'], []]);
        });
      }
    }
  }

  for (const framework of FRAMEWORKS) {
    describe(`on ${framework.name}`, () => {
      /** Serves a route that a time limit answers with a 503, when the test calls `expire`. */
      async function withTimeLimit(handler) {
        let expire;
        const server = await serve(framework, {
          composer: database.composer(),
          routes(app) {
            framework.use(app, (req, res) => (expire = () => void res.status(503).send('Too slow.')));
            app.post('/', framework.inject([Items], handler));
          },
        });
        return { ...server, expire: () => expire() };
      }

      it('rolls back when a time limit answers, and refuses the handler its next query', async () => {
        const [written, answered, late] = [gate(), gate(), gate()];
        const server = await withTimeLimit(async (items) => {
          await items.add('tea');
          written.open();
          await answered;
          late.open(await items.add('jam').catch((error) => error));
        });
        const sending = server.visitor().post('/');
        await written;
        server.expire();
        expect((await sending).status).to.equal(503);
        answered.open();
        expect((await late)?.code).to.equal('PICO_TRANSACTION');
        await server.allClosed();
        await database.expectWholePool(server.webapp);
        expect(await database.names()).to.eql([]);
      });

      it('lets a time limit answer while it waits for a connection, and gives that back', async () => {
        const { pool } = database.library;
        const server = await withTimeLimit((items) => items.add('tea'));
        const all = await Promise.all(Array.from({ length: database.size }, () => pool.connect()));
        const sending = server.visitor().post('/');
        await until(() => pool.waitingCount === 1);
        server.expire();
        const { status } = await sending.finally(() => all.forEach((client) => client.release()));
        await server.allClosed();
        await database.expectWholePool(server.webapp);
        expect([status, await database.names()]).to.eql([503, []]);
      });

      it("drops a new visitor's first cart when the commit is refused", async () => {
        const server = await serveWithCart(framework, {
          composer: database.composer(),
          handler: (items, cart) => (cart.items.push('sold'), DUPLICATE.cause(items).then(() => 'sold')),
        });
        const visitor = server.visitor();
        expect((await visitor.post('/checkout')).status).to.equal(500);
        expect((await visitor.post('/cart')).body).to.eql(['tea']);
        expect(server.errors).to.eql([]);
      });

      it('leaves the visitor the cart as it was when the commit of a login is refused', async () => {
        const server = await serveWithCart(framework, {
          composer: database.composer(),
          async handler(items, cart, req) {
            await DUPLICATE.cause(items);
            cart.items.push('before');
            await req.pico.renewSession();
            cart.items.push('after');
            return 'welcome';
          },
        });
        const visitor = server.visitor();
        await visitor.post('/cart');
        expect((await visitor.post('/checkout')).status).to.equal(500);
        expect((await visitor.get('/cart')).body).to.eql(['tea']);
      });

      it('stores the cart after a throw, though the rows are rolled back', async () => {
        const server = await serveWithCart(framework, {
          composer: database.composer(),
          async handler(items, cart) {
            await items.add('tea');
            cart.items.push('jam');
            throw new Error('Out of tea.');
          },
        });
        const visitor = server.visitor();
        await visitor.post('/cart');
        expect((await visitor.post('/checkout')).status).to.equal(500);
        expect([(await visitor.get('/cart')).body, await database.names()]).to.eql([['tea', 'jam'], []]);
      });

      it('sends no success after its scope was closed by hand and the commit refused', async () => {
        const server = await serve(framework, {
          composer: database.composer(),
          async handler(items, req) {
            await DUPLICATE.cause(items);
            await req.pico.close();
            return 'sold';
          },
        });
        expect((await server.visitor().post('/')).status).to.equal(500);
      });
    });
  }

  it("rolls back under Fastify's handlerTimeout", async () => {
    const answered = gate();
    const server = await serve(FASTIFY, {
      composer: database.composer(),
      app: { handlerTimeout: 200 },
      handler: (items) => items.add('tea').then(() => answered),
    });
    expect((await server.visitor().send('POST', '/')).status).to.equal(503);
    answered.open('sold');
    await server.allClosed();
    await database.expectWholePool(server.webapp);
    expect(await database.names()).to.eql([]);
  });
});
