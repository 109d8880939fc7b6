import { pooled } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';

/** A transaction on a pooled connection, which is still beginning when a guard beside it throws. */
function guardedTransaction() {
  const log = [];
  const begun = gate();
  class Connection {
    stop = () => log.push('returned');
  }
  class Transaction {
    start = () => begun.then(() => log.push('begin'));
    stop = () => log.push('commit');
    fail = (error) => log.push(`rollback: ${error.message}`);
  }
  class Guard {
    constructor() {
      throw Object.assign(new Error('Who are you?'), { statusCode: 401 });
    }
  }
  const composer = {
    composeApplication: (c) => c.as(pooled()).addComponent(Connection),
    composeRequest: (c) => c.addComponent(Transaction, [Connection]).addComponent(Guard),
  };
  return { log, begun, composer, keys: [Transaction, Guard] };
}

describe('a component that is still starting when its request fails', () => {
  for (const framework of FRAMEWORKS) {
    it(`is waited for and rolled back, before its dependencies go, on ${framework.name}`, async () => {
      const { log, begun, composer, keys } = guardedTransaction();
      const { url, webapp } = await framework.serve({
        composer,
        routes: (app) =>
          app.get(
            '/',
            framework.inject(keys, () => ({})),
          ),
      });
      expect((await new Visitor(url).get('/')).status).to.equal(401);
      await turns();
      expect([webapp.openScopes, log]).to.eql([1, []]);
      begun.open();
      await until(() => webapp.openScopes === 0);
      expect(log).to.eql(['begin', 'rollback: Who are you?', 'returned']);
    });
  }

  it('is rolled back even if it outlasts closeGrace', async () => {
    const { log, begun, composer, keys } = guardedTransaction();
    const errors = [];
    const webapp = createWebapp(composer, { closeGrace: 10, onError: ({ code }) => errors.push(code) });
    afterTest(() => webapp.close());
    await failureOf(webapp.runInScope((scope) => Promise.all(keys.map((key) => scope.resolve(key)))));
    begun.open();
    await until(() => log.length === 3);
    expect(log).to.eql(['returned', 'begin', 'rollback: Who are you?']);
    expect(errors).to.eql(['PICO_CLOSE_TIMEOUT']);
  });
});
