// The rules of a transaction in a job, with a function in place of the ORM. test/transactions has the real ones.
import { eager, hidden, PicoContainer, provider, scoped, token, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf, gate, turns } from '../support/waiting.js';

const TX = token('tx');
const OTHER = token('other');

class Orders {
  constructor(tx) {
    this.tx = tx;
  }
}

describe('a transaction in a job', () => {
  let log, errors;
  beforeEach(() => ([log, errors] = [[], []]));

  /** Behaves as an ORM's `transaction(callback)` does. */
  const orm =
    (name, { begin, commit, rollBack } = {}) =>
    async (use) => {
      await begin?.();
      log.push(`begin ${name}`);
      try {
        await use(Object.assign((sql) => log.push(sql), { label: name }));
      } catch (error) {
        log.push(`roll back ${name}`);
        await rollBack?.();
        throw error;
      }
      await commit?.();
      log.push(`commit ${name}`);
    };

  function webappWith(transact, other = orm('other'), options = {}) {
    const webapp = createWebapp(
      {
        composeApplication: (c) => c.addComponent(Orders, [scoped(TX)]),
        composeRequest: (c) => c.addTransaction(TX, [], transact).addTransaction(OTHER, [], other),
      },
      { onError: (error) => errors.push(error), ...options },
    );
    afterTest(() => webapp.close());
    return webapp;
  }

  const refuse = (error) => () => Promise.reject(error);

  it('begins for a singleton that reaches it, and commits before afterCommit runs and the job settles', async () => {
    await webappWith(orm('tx')).runInScope(async (scope) => {
      scope.afterCommit(() => turns(2).then(() => log.push('first')));
      scope.afterCommit(() => log.push('second'));
      (await scope.resolve(Orders)).tx('insert');
    });
    expect(log).to.eql(['begin tx', 'insert', 'commit tx', 'first', 'second']);
  });

  it('does not begin in a job that has no need of it', async () => {
    await webappWith(orm('tx')).runInScope((scope) => scope.afterCommit(() => log.push('after')));
    expect(log).to.eql(['after']);
  });

  const boom = new Error('boom');
  for (const [what, fail, thrown] of [
    ['a throw', () => Promise.reject(boom), boom],
    ['scope.fail', (scope) => scope.fail(boom)],
    ['scope.fail with no error', (scope) => scope.fail()],
    ['a waitUntil that rejects', (scope) => scope.waitUntil(turns(2).then(refuse(boom))), boom],
  ]) {
    it(`rolls back after ${what}, and afterCommit does not run`, async () => {
      const job = webappWith(orm('tx')).runInScope(async (scope) => {
        await scope.resolve(TX);
        scope.afterCommit(() => log.push('after'));
        await fail(scope);
      });
      expect(await job.catch((error) => error)).to.equal(thrown);
      expect(log).to.eql(['begin tx', 'roll back tx']);
    });
  }

  it('leaves afterCommit out in a failed scope that has no transaction', async () => {
    await webappWith(orm('tx')).runInScope((scope) => {
      scope.afterCommit(() => log.push('after'));
      scope.fail(boom);
    });
    expect(log).to.eql([]);
  });

  it("rejects the job with the driver's error if the commit is refused, and rolls the earlier ones back", async () => {
    const webapp = webappWith(orm('tx'), orm('other', { commit: refuse(boom) }));
    const job = webapp.runInScope(async (scope) => {
      await scope.resolve(TX);
      await scope.resolve(OTHER);
      scope.afterCommit(() => log.push('after'));
    });
    expect(await failureOf(() => job)).to.equal(boom);
    expect([log, errors]).to.eql([['begin tx', 'begin other', 'roll back tx'], []]);
  });

  it('commits none of several if one was lost while the job ran', async () => {
    const lost = gate();
    const webapp = webappWith((use) => Promise.race([use({}), lost.then(refuse(boom))]));
    const job = webapp.runInScope(async (scope) => {
      await scope.resolve(TX);
      await scope.resolve(OTHER);
      lost.open();
      await turns(1);
    });
    expect(await failureOf(() => job)).to.equal(boom);
    expect(log).to.eql(['begin other', 'roll back other']);
  });

  it("passes on the driver's error if it cannot begin", async () => {
    const job = webappWith(orm('tx', { begin: refuse(boom) })).runInScope((scope) => scope.resolve(Orders));
    expect(await failureOf(() => job)).to.equal(boom);
  });

  for (const [what, transact, message] of [
    ['never calls use', async () => {}, 'ended without calling use'],
    [
      'does not return its promise',
      (use) => void orm('tx', { begin: () => turns(1) })(use).catch(() => {}),
      'ended without calling use',
    ],
    ['does not wait for use', async (use) => void use({}), 'ended while its request was running'],
    [
      'retries',
      (use) => orm('tx', { commit: refuse(boom) })(use).catch(() => orm('tx')(use)),
      'a second time',
    ],
    ['retries and hides that', (use) => use({}).then(() => use({}).catch(() => {})), 'a second time'],
  ]) {
    it(`says so if its function ${what}`, async () => {
      const error = await failureOf(() => webappWith(transact).runInScope((scope) => scope.resolve(TX)));
      expect(error.code).to.equal('PICO_TRANSACTION');
      expect(error.message).to.include(message);
      await turns(2);
      expect(log).to.not.include('commit tx');
    });
  }

  it('reports a rollback that fails, and an afterCommit that throws', async () => {
    const webapp = webappWith(orm('tx', { rollBack: refuse(boom) }));
    await webapp.runInScope(async (scope) => (await scope.resolve(TX), scope.fail(new Error('no'))));
    await webapp.runInScope(async (scope) => {
      await scope.resolve(TX);
      scope.afterCommit(refuse(boom));
      scope.afterCommit(() => log.push('next'));
    });
    expect([errors[0].code, errors[0].cause, errors[1], log.at(-1)]).to.eql([
      'PICO_TRANSACTION',
      boom,
      boom,
      'next',
    ]);
  });

  it('cannot be used once it has ended', async () => {
    await webappWith(orm('tx')).runInScope(async (scope) => {
      const orders = await scope.resolve(Orders);
      scope.afterCommit(() => orders.tx('too late'));
    });
    expect([log, errors.map(({ code }) => code)]).to.eql([['begin tx', 'commit tx'], ['PICO_TRANSACTION']]);
  });

  it('rolls back at once if it begins only after its scope has closed', async () => {
    const connection = gate();
    let waiting;
    await webappWith(orm('tx', { begin: () => connection })).runInScope((scope) => {
      waiting = failureOf(() => scope.resolve(TX));
    });
    expect((await waiting).code).to.equal('PICO_TRANSACTION');
    connection.open();
    await turns(2);
    expect(log).to.eql(['begin tx', 'roll back tx']);
  });

  it('rolls back when a shutdown closes its scope by force', async () => {
    const webapp = webappWith(orm('tx'), undefined, { closeTimeout: 10 });
    const [begun, end] = [gate(), gate()];
    const job = failureOf(() =>
      webapp.runInScope(async (scope) => (await scope.resolve(TX), begun.open(), await end)),
    );
    await begun;
    await webapp.close();
    end.open();
    expect([(await job).code, log]).to.eql(['PICO_CLOSE_TIMEOUT', ['begin tx', 'roll back tx']]);
  });

  it('gets its dependencies first, ends before they stop, and is given no hooks of its own', async () => {
    class Connection {
      stop = () => log.push('stop connection');
    }
    const lent = { stop: () => log.push('stop lent'), dispose: () => log.push('dispose lent') };
    const transact = async (connection, use) => {
      log.push(connection.constructor.name);
      await use(lent);
      log.push('commit');
    };
    const webapp = createWebapp({
      composeApplication: (c) => c.addComponent(Orders, [provider(TX)]),
      composeRequest: (c) => c.addComponent(Connection).as(eager).addTransaction(TX, [Connection], transact),
    });
    expect(await webapp.runInScope((scope) => scope.getComponent(Orders).tx())).to.equal(lent);
    expect(log).to.eql(['Connection', 'commit', 'stop connection']);
    await webapp.close();
  });

  it('tells a monitor of its begin, commit and rollback, with their durations', async () => {
    const events = [];
    const names = ['transactionBegun', 'transactionCommitted', 'transactionRolledBack'];
    const note = (name) => (event) => events.push([name, event.component, event.duration >= 0, event.error]);
    const webapp = webappWith(orm('tx'), undefined, {
      monitor: Object.fromEntries(names.map((n) => [n, note(n)])),
    });
    await webapp.runInScope((scope) => scope.resolve(TX));
    await webapp.runInScope(async (scope) => (await scope.resolve(TX), scope.fail(boom)));
    const expected = [[names[0]], [names[1]], [names[0]], [names[2], boom]];
    expect(events).to.eql(expected.map(([name, error]) => [name, 'tx', true, error]));
  });

  it('is refused outside the request scope, with advice, and beside a behaviour that would make several', async () => {
    const add = (c) => c.addTransaction(TX, [], orm('tx'));
    const verifying = (composer) => failureOf(() => createWebapp(composer).verify());
    for (const error of [
      await failureOf(() => add(new PicoContainer())),
      await verifying({ composeApplication: add }),
      await verifying({ composeSession: add }),
    ]) {
      expect(error.code).to.equal('PICO_INCOMPATIBLE');
      expect(error.message).to.include('Call addTransaction in composeRequest');
    }
    for (const behavior of [transient, hidden])
      expect((await verifying({ composeRequest: (c) => add(c.as(behavior)) })).code).to.equal(
        'PICO_INCOMPATIBLE',
      );
  });
});
