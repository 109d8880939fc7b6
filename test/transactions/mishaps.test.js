import { token } from '@picoweb/core';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf, gate, until } from '../support/waiting.js';
import { DB, REFUSALS, TX, expectDriverError, useDatabase } from './database.js';
import { HOSTS } from './hosts.js';
import { DRIZZLE, KNEX, KYSELY, MIKRO_ORM, NODE_POSTGRES, ORMS, PRISMA, SEQUELIZE, TYPEORM } from './orms.js';

const [DUPLICATE, SERIALISATION] = REFUSALS;

/** Declares a test for each host. `test` gets `start(composeRequest)`, which gives the host's app. */
function onEachHost(database, title, test) {
  for (const host of HOSTS)
    it(`${title}, in ${host.name}`, () =>
      test((composeRequest) => host.start(database.composer(composeRequest))));
}

/** Runs work that must fail and keep nothing, and gives its error. */
async function refused(database, app, work) {
  let committed = false;
  const error = await failureOf(
    app.run((items, scope) => {
      scope.afterCommit(() => (committed = true));
      return work(items, scope);
    }),
  );
  await app.allClosed();
  await until(async () => (await database.openTransactions()) === 0);
  expect([await database.names(), committed]).to.eql([[], false]);
  return error;
}

describe('A statement that fails, and whose error the handler swallows', () => {
  const swallow = async (items) => {
    await items.add('tea');
    await items.query('SELECT 1 / 0').catch(() => {});
  };

  // Postgres answers the COMMIT with "ROLLBACK", and no error. The manual says which libraries notice.
  for (const orm of ORMS) {
    describe(`under ${orm.name}`, () => {
      const database = useDatabase(orm);
      const notices = [NODE_POSTGRES, KYSELY].includes(orm);

      it(notices ? 'fails the request' : 'loses the rows unseen, as the manual warns', async () => {
        const app = await HOSTS[1].start(database.composer());
        const [{ status }] = await Promise.allSettled([app.run(swallow)]);
        expect([status, await database.names()]).to.eql([notices ? 'rejected' : 'fulfilled', []]);
      });

      const savepoint = new Map([
        [KNEX, (tx, work) => tx.transaction(work)],
        [DRIZZLE, (tx, work) => tx.transaction(work)],
        [SEQUELIZE, (transaction, work) => database.library.db.transaction({ transaction }, work)],
        [TYPEORM, (tx, work) => tx.transaction(work)],
        [MIKRO_ORM, (tx, work) => tx.transactional(work)],
        [PRISMA, (tx, work) => tx.$transaction(work)],
      ]).get(orm);

      if (savepoint) {
        it("spoils only the library's own savepoint, if it is inside one", async () => {
          const app = await HOSTS[1].start(database.composer());
          await app.run(async (items) => {
            await items.add('tea');
            const failing = savepoint(items.tx, async (inner) => {
              await database.library.insert(inner, 'spoilt');
              await database.library.query(inner, 'SELECT 1 / 0');
            });
            expectDriverError(await failureOf(failing), /22012/);
            await items.add('jam');
          });
          expect(await database.names()).to.eql(['tea', 'jam']);
        });
      }
    });
  }
});

describe("Prisma's time limit", () => {
  const database = useDatabase(PRISMA);

  onEachHost(database, "fails a handler that outlasts it, with Prisma's error", async (start) => {
    const app = await start((c) =>
      c.addTransaction(TX, [DB], (db, use) => db.$transaction(use, { timeout: 100 })),
    );
    const error = await refused(database, app, async (items) => {
      await items.add('tea');
      await until(async () => (await database.openTransactions()) === 0);
    });
    expect(error.code).to.equal('P2028');
  });
});

describe("MikroORM's unit of work", () => {
  const database = useDatabase(MIKRO_ORM);

  onEachHost(database, 'is flushed before the answer, and belongs to one request', async (start) => {
    const app = await start();
    await app.run(({ tx }) => void tx.create('Item', { name: 'tea' }));
    expect(await database.names()).to.eql(['tea']);
    await app.run(({ tx }) => void expect(tx.getUnitOfWork().getIdentityMap().keys()).to.eql([]));
  });

  onEachHost(database, 'fails the request if its last flush fails', async (start) => {
    const error = await refused(database, await start(), async (items) => {
      await items.add('tea');
      items.tx.create('Item', { name: 'no\0nul' });
    });
    expectDriverError(error, /08P01|22021/);
  });
});

describe('A registration on Knex', () => {
  const database = useDatabase(KNEX);
  const register = (lend) => (c) => c.addTransaction(TX, [DB], lend);

  onEachHost(
    database,
    'that retries a refused commit gets a clear error, and no second run',
    async (start) => {
      let runs = 0;
      const app = await start(register((db, use) => db.transaction(use).catch(() => db.transaction(use))));
      const error = await refused(database, app, (items) => (runs++, SERIALISATION.cause(items, database)));
      expect([error.code, runs]).to.eql(['PICO_TRANSACTION', 1]);
    },
  );

  onEachHost(database, 'that retries a failed start is served', async (start) => {
    const failToBegin = (db) => db.transaction((tx) => tx.raw('SELECT 1 / 0'));
    const app = await start(register((db, use) => failToBegin(db).catch(() => db.transaction(use))));
    await app.run((items) => items.add('tea'));
    expect(await database.names()).to.eql(['tea']);
  });

  onEachHost(database, 'that never calls use gets a clear error', async (start) => {
    const app = await start(register((db) => db.transaction(async () => {})));
    expect((await refused(database, app, (items) => items.add('tea'))).code).to.equal('PICO_TRANSACTION');
  });

  onEachHost(database, 'that does not wait for use gets a clear error', async (start) => {
    const app = await start(register((db, use) => db.transaction(async (tx) => void use(tx))));
    await refused(database, app, () => until(async () => (await database.openTransactions()) === 0));
  });

  onEachHost(database, 'that hides the rollback still gives the error of the handler', async (start) => {
    const app = await start(register((db, use) => db.transaction(use).catch(() => {})));
    const thrown = new Error('Out of tea.');
    const error = await refused(database, app, (items) =>
      items.add('tea').then(() => Promise.reject(thrown)),
    );
    expect(error).to.equal(thrown);
  });

  onEachHost(database, 'fails a handler that rolls back by hand and goes on', async (start) => {
    await refused(database, await start(), async (items) => {
      await items.add('tea');
      await items.tx.rollback();
      await until(() => database.library.db.client.pool.numUsed() === 0);
    });
  });

  onEachHost(
    database,
    "gives the driver's error when no transaction can begin, and runs no handler",
    async (start) => {
      const { db, close } = await KNEX.connect(`${database.url}_missing`, 1);
      afterTest(close);
      const app = await start(register((_, use) => db.transaction(use)));
      let ran = false;
      const error = await failureOf(app.run(() => (ran = true)));
      expect([error.code, ran, app.errors]).to.eql(['3D000', false, []]);
    },
  );

  onEachHost(
    database,
    'fails when Postgres ends a transaction that has been idle for too long',
    async (start) => {
      const error = await refused(database, await start(), async (items) => {
        await items.add('tea');
        await items.query('SET LOCAL idle_in_transaction_session_timeout = 20');
        await until(async () => (await database.openTransactions()) === 0);
      });
      expectDriverError(error, /25P03|connection error|Connection terminated/);
    },
  );

  describe('beside a second transaction', () => {
    const SECOND = token('second');
    const start = async (startHost) => {
      const ended = [];
      const lend = (name) => (db, use) =>
        db.transaction(use).then(
          () => ended.push(`${name} committed`),
          (error) => (ended.push(`${name} did not`), Promise.reject(error)),
        );
      const app = await startHost((c) =>
        c.addTransaction(TX, [DB], lend('first')).addTransaction(SECOND, [DB], lend('second')),
      );
      return { ...app, ended };
    };
    const second = async (scope) => {
      const tx = await scope.resolve(SECOND);
      return { add: (name) => database.library.insert(tx, name) };
    };

    onEachHost(database, 'commits after it, and then calls afterCommit', async (startHost) => {
      const app = await start(startHost);
      await app.run(async (items, scope) => {
        scope.afterCommit(() => app.ended.push('afterCommit'));
        await items.add('tea');
        await (await second(scope)).add('jam');
      });
      expect(await database.names()).to.eql(['tea', 'jam']);
      await app.allClosed();
      expect(app.ended).to.eql(['second committed', 'first committed', 'afterCommit']);
    });

    onEachHost(database, 'rolls back if that one is refused', async (startHost) => {
      const app = await start(startHost);
      const error = await refused(database, app, async (items, scope) => {
        await items.add('tea');
        await DUPLICATE.cause(await second(scope));
      });
      expect([error.code, app.ended]).to.eql(['23505', ['second did not', 'first did not']]);
    });

    onEachHost(database, 'cannot undo that one when it is refused itself', async (startHost) => {
      const app = await start(startHost);
      const running = app.run(async (items, scope) => {
        scope.afterCommit(() => app.ended.push('afterCommit'));
        await DUPLICATE.cause(items);
        await (await second(scope)).add('jam');
      });
      expect((await failureOf(running)).code).to.equal('23505');
      await app.allClosed();
      expect([await database.names(), app.ended]).to.eql([['jam'], ['second committed', 'first did not']]);
    });
  });
});

describe('A shutdown', () => {
  const database = useDatabase(KYSELY);

  for (const host of HOSTS) {
    it(`lets a transaction commit, in ${host.name}`, async () => {
      const app = await host.start(database.composer());
      const [written, closing] = [gate(), gate()];
      const running = app.run((items) => items.add('tea').then(() => (written.open(), closing)));
      await written;
      const closed = app.webapp.close();
      closing.open();
      await Promise.all([running, closed]);
      expect(await database.names()).to.eql(['tea']);
    });

    it(`rolls back under a handler that outlasts closeTimeout, which then gets no success, in ${host.name}`, async () => {
      const app = await host.start(database.composer(), { closeTimeout: 200 });
      const [written, closed] = [gate(), gate()];
      const failing = failureOf(app.run((items) => items.add('tea').then(() => (written.open(), closed))));
      await written;
      await app.webapp.close();
      await until(async () => (await database.openTransactions()) === 0);
      closed.open();
      await failing;
      expect(await database.names()).to.eql([]);
    });
  }
});
