import { postgresCoordinator } from '@picoweb/core/postgres';
import { expect } from 'chai';
import connectPgSimple from 'connect-pg-simple';
import expressSession from 'express-session';
import { FRAMEWORKS } from '../support/frameworks.js';
import { REFUSALS, useDatabase } from './database.js';
import { serveWithCart } from './hosts.js';
import { KYSELY } from './orms.js';

const PgStore = connectPgSimple(expressSession);

for (const size of [1, 3]) {
  describe(`A pool of ${size} that transactions, connect-pg-simple and postgresCoordinator share`, function () {
    this.timeout(60_000);
    const database = useDatabase(KYSELY, size);

    for (const framework of FRAMEWORKS) {
      describe(`on ${framework.name}`, () => {
        function start(handler) {
          const { pool } = database.library;
          const store = new PgStore({ pool, createTableIfMissing: true, pruneSessionInterval: false });
          return serveWithCart(framework, {
            composer: database.composer(),
            session: { store },
            options: { session: { store, coordinator: postgresCoordinator(pool) } },
            handler,
          });
        }

        it('serves visitors who each check out several times at once, with refusals and throws among them', async () => {
          const server = await start(async (items, cart, { body: { name, fate } }) => {
            if (fate === 'is refused') await REFUSALS[0].cause(items);
            await items.add(name);
            if (fate === 'throws') throw new Error('As planned.');
            cart.items.push(name);
            return cart.items;
          });
          const fates = ['succeeds', 'is refused', 'succeeds', 'throws', 'succeeds'];
          const sold = [];
          async function shop(_, who) {
            const visitor = server.visitor();
            await visitor.post('/checkout', { name: `${who}` });
            const answers = await Promise.all(
              fates.map((fate, i) => visitor.post('/checkout', { name: `${who}.${i}`, fate })),
            );
            expect(answers.map(({ status }) => status)).to.eql([200, 500, 200, 500, 200]);
            const own = ['', '.0', '.2', '.4'].map((suffix) => who + suffix);
            expect((await visitor.get('/cart')).body).to.have.members(own);
            sold.push(...own);
          }
          await Promise.all(Array.from({ length: 6 }, shop));
          await server.allClosed();
          expect(await database.names()).to.have.members(sold);
          expect(server.errors).to.eql([]);
          await database.expectWholePool(server.webapp);
        });
      });
    }
  });
}
