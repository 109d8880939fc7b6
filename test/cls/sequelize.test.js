import { createNamespace } from '@picoweb/core/cls';
import { expect } from 'chai';
import sqlite from 'node-sqlite3-wasm';
import { DataTypes, Sequelize } from 'sequelize';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { scratch } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { gate } from '../support/waiting.js';

/** SQLite in WebAssembly, with the callbacks of the sqlite3 package, which would have to be compiled. */
class Connection {
  #db;
  constructor(file, mode, opened) {
    this.filename = file;
    this.#db = new sqlite.Database(file);
    setImmediate(opened);
  }
  serialize(work) {
    work();
  }
  run(...args) {
    this.#query('run', ...args);
  }
  all(...args) {
    this.#query('all', ...args);
  }
  close(done) {
    if (this.#db.isOpen) this.#db.close();
    done?.();
  }
  #query(method, sql, ...rest) {
    const done = rest.pop();
    let outcome;
    try {
      const result = this.#db[method](sql, ...rest);
      outcome = [{ lastID: result.lastInsertRowid, changes: result.changes }, null, result];
    } catch (error) {
      outcome = [{}, error];
    }
    setImmediate(() => done?.call(...outcome));
  }
}

/** On a file, Sequelize gives each transaction a connection of its own. */
async function ordersIn(storage) {
  const db = new Sequelize({
    dialect: 'sqlite',
    dialectModule: { Database: Connection },
    storage,
    logging: false,
  });
  afterTest(() => db.close());
  return db.define('Order', { item: DataTypes.STRING }).sync();
}

describe("Sequelize's useCLS", () => {
  for (const framework of FRAMEWORKS) {
    it(`commits one request's queries and rolls back another's, on ${framework.name}`, async () => {
      const ns = createNamespace('sequelize');
      Sequelize.useCLS(ns);
      // SQLite takes one writer at a time, so transactions that overlap need a database each.
      const at = scratch();
      const shops = { good: await ordersIn(at('good.db')), bad: await ordersIn(at('bad.db')) };
      const begun = { good: gate(), bad: gate() };
      const order = (request) => {
        const { shop } = request.params;
        ns.set('item', `${shop} tea`);
        return shops[shop].sequelize.transaction(async () => {
          begun[shop].open();
          await Promise.all(Object.values(begun));
          await shops[shop].create({ item: ns.get('item') });
          const count = await shops[shop].count();
          if (shop === 'bad') throw new Error(`Declined with ${count} written`);
          return { count };
        });
      };
      const { url } = await framework.serve({
        composer: {},
        options: { namespaces: ['sequelize'] },
        routes: (app) => app.post('/:shop', framework.inject([], order)),
      });

      const [good, bad] = await Promise.all(['/good', '/bad'].map((path) => new Visitor(url).post(path)));
      expect([good.body, bad.body.message]).to.eql([{ count: 1 }, 'Declined with 1 written']);
      expect((await shops.good.findAll()).map(({ item }) => item)).to.eql(['good tea']);
      expect(await shops.bad.count()).to.equal(0);
    });
  }
});
