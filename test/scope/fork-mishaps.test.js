import { once } from 'node:events';
import { scoped } from '@picoweb/core';
import { createWebapp, currentScope, transactional } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { DB, start as startTenants } from '../support/tenancy.js';
import { TX, fakeDatabase } from '../support/till.js';
import { failureOf, gate, turns } from '../support/waiting.js';

const boom = new Error('boom');
const SAVEPOINT = { savepoint: true };

function start(db, more, options) {
  const errors = [];
  const composeRequest = (c) => {
    c.addTransaction(TX, [], db.transaction, { savepoint: db.savepoint });
    more?.(c);
  };
  const webapp = createWebapp({ composeRequest }, { onError: (error) => errors.push(error), ...options });
  afterTest(() => webapp.close());
  return { webapp, errors, run: (work) => webapp.runInScope(work) };
}

/** As on a real connection, a rollback takes back whatever was written since the savepoint, by anybody. */
async function sharedSavepoint(tx, use) {
  const mark = tx.length;
  await turns(2);
  await use(tx).catch(async (error) => {
    await turns(2);
    tx.length = mark;
    throw error;
  });
}

const write = (row) => async (scope) => (await scope.resolve(TX)).push(row);

describe('a savepoint whose fork fails before it has begun', () => {
  const abandon = (wait) => async (scope) => {
    scope.resolve(TX).catch(() => {});
    await wait();
    throw boom;
  };

  it("does not undo the parent's next write", async () => {
    const db = Object.assign(fakeDatabase(), { savepoint: sharedSavepoint });
    await start(db).run(async (scope) => {
      await failureOf(
        scope.fork(
          abandon(() => turns(1)),
          SAVEPOINT,
        ),
      );
      await write('order')(scope);
    });
    expect(db.rows).to.eql(['order']);
  });

  it("does not undo the next savepoint's, where both wait for a connection", async () => {
    const [db, connection] = [fakeDatabase(), gate()];
    const transaction = (use) => connection.then(() => db.transaction(use));
    await start({ transaction, savepoint: sharedSavepoint }).run(async (scope) => {
      await failureOf(
        scope.fork(
          abandon(() => {}),
          SAVEPOINT,
        ),
      );
      await Promise.all([scope.fork(write('step'), SAVEPOINT), turns().then(connection.open)]);
      await turns();
    });
    expect(db.rows).to.eql(['step']);
  });
});

describe('a savepoint that cannot be rolled back', () => {
  it("refuses the parent's commit, which would keep half of its work", async () => {
    const db = fakeDatabase();
    const savepoint = (tx, use) => use(tx).catch(() => Promise.reject(new Error('No such savepoint')));
    const { run } = start({ ...db, savepoint });
    const error = await failureOf(
      run(async (scope) => {
        await failureOf(
          scope.fork((inner) => write('half')(inner).then(() => Promise.reject(boom)), SAVEPOINT),
        );
        await scope.fork(write('next'), SAVEPOINT);
      }),
    );
    expect([error.code, error.cause.message, db.rows]).to.eql(['PICO_TRANSACTION', 'No such savepoint', []]);
  });
});

describe('a fork with retry that a hook does not await', () => {
  it('keeps its parent open between its runs', async () => {
    const db = fakeDatabase();
    let [runs, forking] = [0];
    const work = (scope) => (++runs < 3 ? Promise.reject(boom) : write('audit')(scope));
    const stop = () => void (forking = currentScope().fork(work, { retry: { when: () => true } }));
    const { run } = start(db, (c) => c.addFactory('hooks', [], () => ({ stop })));
    await run((scope) => void scope.getComponent('hooks'));
    expect(db.rows).to.eql(['audit']);
    expect(await forking).to.equal(1);
  });
});

describe('an independent component with a list of methods', () => {
  it('begins no transaction for the others', async () => {
    const db = fakeDatabase();
    const look = () => ({ listed: () => db.out, other: () => db.out });
    const { run } = start(db, (c) =>
      c
        .as(transactional({ mode: 'independent', methods: ['listed'] }))
        .addFactory('audit', [scoped(TX)], look),
    );
    await run(async (scope) => {
      const audit = await scope.resolve('audit');
      expect([await audit.listed(), audit.other()]).to.eql([1, 0]);
    });
  });
});

describe('a component that exists only inside its calls', () => {
  it('does not take a getter for a method', async () => {
    class Audit {
      get count() {
        return 1;
      }
    }
    const { run } = start(fakeDatabase(), (c) =>
      c.as(transactional({ mode: 'independent' })).addComponent(Audit, [TX]),
    );
    const error = await failureOf(run((scope) => scope.getComponent(Audit).count));
    expect(error.message).to.include('exists only inside its calls, and has no count here');
  });
});

describe('a fork that is cut off after its commit', () => {
  it('resolves, as its rows are in', async () => {
    const db = fakeDatabase();
    const { run, webapp } = start(db, undefined, { closeTimeout: 0 });
    const mailing = gate();
    let forking;
    const work = (scope) => (scope.afterCommit(() => (mailing.open(), gate())), write('audit')(scope));
    const job = failureOf(run((scope) => (forking = scope.fork(work))));
    await mailing;
    await webapp.close();
    expect([await forking, db.rows, (await job).code]).to.eql([1, ['audit'], 'PICO_CLOSE_TIMEOUT']);
  });
});

describe("a hook's retry that is cut off while the database commits", () => {
  it('resolves, as its rows are in', async () => {
    const db = fakeDatabase();
    const [sent, answer] = [gate(), gate()];
    db.commit = () => (sent.open(), answer);
    let forking;
    const audit = {
      stop: () => (forking = currentScope().fork(write('audit'), { retry: { when: () => true } })),
    };
    const { run, webapp } = start(db, (c) => c.addFactory('audit', [], () => audit), { closeTimeout: 0 });
    const job = run((scope) => void scope.getComponent('audit')).catch(() => {});
    await sent;
    await webapp.close();
    await (answer.open(), job);
    expect([await forking, db.rows]).to.eql([1, ['audit']]);
  });
});

describe('a scope that is cut off, and still waits for a fork', () => {
  it('begins no transaction, which could only roll back unseen', async () => {
    const db = fakeDatabase();
    const [sent, answer] = [gate(), gate()];
    db.commit = () => (sent.open(), answer);
    const { run, webapp } = start(db, undefined, { closeTimeout: 0 });
    let refusal;
    const job = failureOf(
      run(async (scope) => {
        const forking = scope.fork(write('audit'));
        await once(scope.signal, 'abort');
        refusal = await write('order')(scope).catch(({ code }) => code);
        answer.open();
        await forking;
      }),
    );
    await sent;
    await Promise.all([webapp.close(), job]);
    expect([refusal, db.rows]).to.eql(['PICO_DISPOSED', ['audit']]);
  });
});

describe('a retry whose when is async', () => {
  it('goes by its answer', async () => {
    let runs = 0;
    const retry = { when: async () => runs < 2 };
    await failureOf(
      start(fakeDatabase()).run((scope) => scope.fork(() => (runs++, Promise.reject(boom)), { retry })),
    );
    expect(runs).to.equal(2);
  });
});

describe("a query builder that a tenant's job returns", () => {
  it('runs once, though the job is cut off', async () => {
    const { run, get, webapp } = await startTenants({}, { closeTimeout: 0 });
    await get('acme');
    const [sent, answer] = [gate(), gate()];
    let runs = 0;
    const query = { then: (resolve) => (runs++, sent.open(), answer.then(resolve)) };
    const job = failureOf(run('acme', (scope) => (scope.getComponent(DB), query)));
    await sent;
    await webapp.close();
    await (answer.open(), job);
    expect(runs).to.equal(1);
  });
});

describe("a request's savepoint, begun in an independent fork that another of its savepoints awaits", () => {
  it('nests, and does not wait for its turn', async () => {
    const db = fakeDatabase();
    await start(db).run((scope) => {
      const step = (work) => scope.fork(work, SAVEPOINT);
      return step(() => scope.fork(() => step(write('step'))));
    });
    expect(db.rows).to.eql(['step']);
  });
});

describe('a job that a savepoint waits for', () => {
  it('nests a savepoint of the outer scope in that one', async () => {
    const db = fakeDatabase();
    const { webapp, errors, run } = start(db);
    await run(async (outer) => {
      const job = (row) => () => outer.fork(write(row), SAVEPOINT);
      await outer.fork(() => webapp.runInScope(job('kept')), SAVEPOINT);
      const undone = outer.fork(async () => {
        await webapp.runInScope(job('undone'));
        throw boom;
      }, SAVEPOINT);
      expect(await failureOf(undone)).to.equal(boom);
    });
    expect([db.rows, errors]).to.eql([['kept'], []]);
  });

  it('does so through further jobs and forks', async () => {
    const db = fakeDatabase();
    const { run } = start(db);
    await run(async (outer) => {
      const last = () => outer.fork(write('row'), SAVEPOINT);
      await outer.fork(() => run(() => run((job) => job.fork(() => run(last)))), SAVEPOINT);
      await outer.fork(() => run(() => outer.fork(last)), SAVEPOINT);
    });
    expect(db.rows).to.eql(['row', 'row']);
  });
});

describe('a job that outlasts the savepoint that began it', () => {
  it('gets a savepoint of the outer scope itself', async () => {
    const db = fakeDatabase();
    const { run } = start(db);
    await run(async (outer) => {
      let resume, job;
      const resumed = new Promise((resolve) => (resume = resolve));
      const begin = () => void (job = run(() => resumed.then(() => outer.fork(write('late'), SAVEPOINT))));
      await outer.fork(begin, SAVEPOINT);
      resume();
      await job;
    });
    expect(db.rows).to.eql(['late']);
  });
});
