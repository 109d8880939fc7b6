import { scoped, token } from '@picoweb/core';
import { createWebapp, findScope } from '@picoweb/core/web';
import { expect } from 'chai';
import expressSession from 'express-session';
import knex from 'knex';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns } from '../support/waiting.js';

function webappOf(composer) {
  const webapp = createWebapp(composer);
  afterTest(() => webapp.close());
  return webapp;
}

describe('findScope', () => {
  it('gives the current scope, and undefined outside one', async () => {
    expect(await webappOf({}).runInScope((scope) => findScope() === scope)).to.equal(true);
    expect(findScope()).to.equal(undefined);
  });
});

describe('scoped with callable', () => {
  const DB = token('db');
  class Report {
    constructor(db) {
      this.db = db;
    }
  }
  const reportOf = (options, db) =>
    webappOf({
      composeApplication: (c) => c.addComponent(Report, [scoped(DB, options)]),
      composeRequest: (c) => c.addFactory(DB, [], () => db),
    });

  it('stands in for Knex, which is a function with methods', async () => {
    const queries = await reportOf({ callable: true }, knex({ client: 'pg' })).runInScope((scope) => {
      const { db } = scope.getComponent(Report);
      return [db('orders').toString(), db.select('id').from('orders').toString()];
    });
    expect(queries).to.eql(['select * from "orders"', 'select "id" from "orders"']);
  });

  it('leaves other stand-ins objects, and refuses a component that is no function', async () => {
    expect(
      await reportOf(undefined, () => 1).runInScope((scope) => typeof scope.getComponent(Report).db),
    ).to.equal('object');
    const call = () =>
      reportOf({ callable: true }, {}).runInScope((scope) => scope.getComponent(Report).db());
    expect((await failureOf(call)).code).to.equal('PICO_INCOMPATIBLE');
    expect((await failureOf(() => scoped(DB, { calable: true }))).code).to.equal('PICO_INVALID_ARGUMENT');
  });
});

for (const framework of FRAMEWORKS) {
  describe(`the scope's API on ${framework.name}`, () => {
    it('has webapp.idle() wait for clean-up that outlasts the response, for every caller', async () => {
      const [flush, log] = [gate(), []];
      class Metrics {
        stop = () => flush.then(() => log.push('stopped'));
      }
      const { url, webapp } = await framework.serve({
        composer: { composeRequest: (c) => c.addComponent(Metrics) },
        routes: (app) =>
          app.get(
            '/',
            framework.inject([Metrics], () => 'ok'),
          ),
      });
      await webapp.idle();
      await new Visitor(url).get('/');
      const waiting = [1, 2].map(() => webapp.idle().then(() => log.push('idle')));
      await turns(3);
      flush.open();
      await Promise.all(waiting);
      expect([log, webapp.openScopes]).to.eql([['stopped', 'idle', 'idle'], 0]);
    });

    it("reads the session beside a writer with resolve(Key, { session: 'read' }), and stores nothing", async () => {
      class Cart {
        count = 0;
      }
      const [holding, end] = [gate(), gate()];
      const { url, errors, webapp } = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Cart) },
        session: { store: new expressSession.MemoryStore() },
        routes(app) {
          app.get(
            '/add',
            framework.inject([Cart], (cart) => [++cart.count]),
          );
          app.get(
            '/hold',
            framework.inject([Cart], async () => (holding.open(), await end, [])),
          );
          app.get(
            '/peek',
            framework.plain(async (req) => [(await req.pico.resolve(Cart, { session: 'read' })).count++]),
          );
        },
      });
      const visitor = new Visitor(url);
      await visitor.get('/add');
      const held = visitor.get('/hold');
      await holding;
      expect((await visitor.get('/peek')).body).to.eql([1]);
      end.open();
      await held;
      expect((await visitor.get('/add')).body).to.eql([2]);
      await webapp.idle();
      expect(errors.map(({ code }) => code)).to.eql(['PICO_SESSION_LOST_CHANGE']);
    });
  });
}
