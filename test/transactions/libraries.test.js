import { expect } from 'chai';
import { failureOf, gate } from '../support/waiting.js';
import { REFUSALS, TX, expectDriverError, useDatabase } from './database.js';
import { HOSTS, hostsFor } from './hosts.js';
import { ORMS } from './orms.js';

for (const orm of ORMS) {
  describe(`A transaction of ${orm.name}`, () => {
    const database = useDatabase(orm);

    for (const host of HOSTS) {
      describe(`in ${host.name}`, () => {
        let app, committed;
        beforeEach(async () => {
          app = await host.start(database.composer());
          committed = [];
        });

        /** Runs work that must keep nothing, and gives the error that came of it, if any. */
        async function expectNothingKept(work) {
          const running = app.run((items, scope) => {
            scope.afterCommit(() => committed.push('called'));
            return work(items, scope);
          });
          const error = await running.catch((error) => error);
          await app.allClosed();
          await database.expectWholePool(app.webapp);
          expect([await database.names(), committed]).to.eql([[], []]);
          return error;
        }

        it('is hidden from other connections until the answer, and seen by them at once after it', async () => {
          await app.run(async (items, scope) => {
            await items.add('tea');
            await database.library.insert(scope.getComponent(TX), 'jam');
            scope.afterCommit(async () => committed.push(await database.names()));
            expect(await database.names()).to.eql([]);
          });
          expect(await database.names()).to.eql(['tea', 'jam']);
          await app.allClosed();
          expect([committed, app.errors]).to.eql([[['tea', 'jam']], []]);
        });

        it('rolls back after a throw', async () => {
          const thrown = new Error('Out of tea.');
          const error = await expectNothingKept(async (items) => {
            await items.add('tea');
            throw thrown;
          });
          expect(error).to.equal(thrown);
          expect(app.errors).to.eql([]);
        });

        it('rolls back after scope.fail', () =>
          expectNothingKept(async (items, scope) => {
            await items.add('tea');
            scope.fail(new Error('Out of tea.'));
          }));

        for (const refusal of REFUSALS) {
          it(`gives the driver's error when the commit meets ${refusal.name}`, async () => {
            let succeeded = false;
            const error = await expectNothingKept(async (items) => {
              await refusal.cause(items, database);
              succeeded = true;
            });
            expect(succeeded, error?.stack).to.equal(true);
            expectDriverError(error, refusal.error);
            expect(app.errors).to.eql([]);
          });
        }

        it('fails with the statement when its connection is killed between two', async () => {
          const error = await failureOf(
            app.run(async (items) => {
              await items.add('tea');
              await database.kill(items);
              await items.add('jam');
            }),
          );
          expect(error).to.be.an('error');
          await database.expectWholePool(app.webapp);
          expect(await database.names()).to.eql([]);
        });
      });
    }
  });

  describe(`A singleton that has scoped(TX) of ${orm.name}`, () => {
    const database = useDatabase(orm, 50);

    for (const host of hostsFor(orm)) {
      it(`keeps 50 open transactions apart in ${host.name}`, async () => {
        const app = await host.start(database.composer());
        const names = Array.from({ length: 50 }, (_, i) => `item ${i}`);
        const [written, read] = [meeting(50), meeting(50)];
        const seen = [];
        const work = (name, i) => async (items) => {
          await items.add(name);
          await written();
          seen[i] = (await items.query('SELECT name FROM items')).map((row) => row.name);
          await read();
          if (i % 2 === 1) throw new Error('Every other one fails.');
        };
        await Promise.allSettled(names.map((name, i) => app.run(work(name, i))));
        expect(seen).to.eql(names.map((name) => [name]));
        expect(await database.names()).to.have.members(names.filter((_, i) => i % 2 === 0));
      });
    }
  });
}

/** Gives a function whose promise resolves once it has been called `count` times. */
function meeting(count) {
  const all = gate();
  return () => (--count === 0 && all.open(), all);
}
