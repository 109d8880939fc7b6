import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { times } from '../session/app.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { postgresUrl } from '../support/postgres.js';
import { until } from '../support/waiting.js';
import { onPostgres, postgresPool } from './connections.js';
import { EMPTY, begin, ok, serveSite, stateOf, visitorWith } from './site.js';
import { errorsOf, takeEvents, twoSites } from './workers.js';

const SESSION_TABLE = readFileSync(new URL(import.meta.resolve('connect-pg-simple/table.sql')), 'utf8');
const ANN = { user: 'ann' };

/** A new database with the store's table and not the coordinator's, which two processes will both set out to make. */
async function database(test) {
  const url = await postgresUrl(test);
  const pool = postgresPool(url, 1);
  await pool.query(SESSION_TABLE);
  return { url, pool };
}

/** Two processes, and one visitor's client for each, with a count of 1. */
async function twoProcesses(test, frameworks, { lease, ...settings } = {}) {
  const { url } = await database(test);
  const sites = await twoSites(frameworks, { postgres: { url, lease }, ...settings });
  const onA = await visitorWith(sites[0], ANN, 1);
  return { sites, a: sites[0], onA, onB: onA.twin(sites[1].url) };
}

for (const [title, frameworks] of [
  ['Express 4 and Express 5', EXPRESSES],
  ['Fastify', [FASTIFY]],
]) {
  describe(`${title} in two processes, with connect-pg-simple and postgresCoordinator`, function () {
    this.timeout(240_000);

    it('counts 1,000 increments as 1,000, and keeps the keys that are written beside them', async function () {
      const { sites, onA, onB } = await twoProcesses(this, frameworks, { options: { lockTimeout: 60_000 } });
      const counts = [];
      const keys = { ...ANN };
      await times(20, async (i) => {
        const visitor = i % 2 ? onA : onB;
        for (let n = 0; n < 50; n++) {
          counts.push((await ok(visitor.post('/add'))).count - 1);
          const key = `k${i * 50 + n}`;
          if (n % 25 === 0) await ok(visitor.post('/keys', { set: { [key]: (keys[key] = n) } }));
        }
      });
      expect(counts.sort((x, y) => x - y)).to.eql(Array.from({ length: 1000 }, (_, i) => i + 1));
      expect(await stateOf(onB)).to.eql({ keys, count: 1001 });
      expect(await errorsOf(sites)).to.eql([]);
    });

    it('goes on when the lease of a killed holder ends', async function () {
      const { a, onA, onB } = await twoProcesses(this, frameworks, { lease: 700 });
      await begin(a, onA, '/add', { amount: 100 });
      await a.kill();
      expect(await ok(onB.post('/add'))).to.eql({ count: 2 });
    });

    it('refuses the write of a holder that was frozen past its lease in its handler', async function () {
      const { a, onA, onB } = await twoProcesses(this, frameworks, { lease: 700 });
      const finish = await begin(a, onA, '/add', { amount: 100 });
      a.signal('SIGSTOP');
      await ok(onB.post('/add'));
      await ok(onB.post('/add', { set: { b: 1 } }));
      a.signal('SIGCONT');
      const { status, text } = await finish();
      expect(status).to.equal(503);
      expect(text).to.include('PICO_SESSION_LEASE_LOST');
      expect(await stateOf(onA)).to.eql({ keys: { ...ANN, b: 1 }, count: 3 });
    });

    it('refuses the write of a holder that was frozen past its lease as it sent that write', async function () {
      const { a, onA, onB } = await twoProcesses(this, frameworks, { lease: 700 });
      const finish = await begin(a, onA, '/add', { amount: 100 });
      await a.freezeAtNextWrite();
      const frozen = finish();
      expect(await ok(onB.post('/add', { set: { b: 1 } }))).to.eql({ count: 2 });
      a.signal('SIGCONT');
      expect((await frozen).status).to.equal(503);
      expect(await stateOf(onB)).to.eql({ keys: { ...ANN, b: 1 }, count: 2 });
    });

    it('lets a handler that is slower than the lease keep the lock, and lets keys be written meanwhile', async function () {
      const { a, onA, onB } = await twoProcesses(this, frameworks, { lease: 900 });
      const finish = await begin(a, onA, '/add');
      const waiting = onB.post('/add');
      await ok(onB.post('/keys', { remove: ['user'] }));
      await sleep(1200);
      expect([await ok(finish()), await ok(waiting)]).to.eql([{ count: 2 }, { count: 3 }]);
      expect(await stateOf(onB)).to.eql({ keys: {}, count: 3 });
    });

    it('keeps a visitor logged out whom the other process is still serving', async function () {
      const { sites, a, onA, onB } = await twoProcesses(this, frameworks);
      const finish = await begin(a, onA, '/keys', { set: { a: 1 } });
      await ok(onB.twin().post('/destroy'));
      await ok(finish());
      expect(await stateOf(onA)).to.eql(EMPTY);
      expect(await takeEvents(sites)).to.eql(['start', 'stop 1', 'dispose 1']);
    });

    it('runs the end hooks of each expired session once, with both sweeping', async function () {
      const { url } = await database(this);
      const sites = await twoSites(frameworks, {
        postgres: { url },
        plugin: { maxAge: 1000 },
        options: { sweepInterval: 20 },
      });
      await times(10, (i) => ok(sites[i % 2].visitor().post('/add', { amount: i + 1 })));
      const events = [];
      await until(async () => events.push(...(await takeEvents(sites))) >= 30);
      const expected = await times(10, (i) => ['start', `stop ${i + 1}`, `dispose ${i + 1}`]);
      expect([...events, ...(await takeEvents(sites))].sort()).to.eql(expected.flat().sort());
      expect(await errorsOf(sites)).to.eql([]);
    });

    it('serves more busy sessions than its pool of 2 has connections', async function () {
      const { url } = await database(this);
      const servers = await times(2, async (i) => {
        const { pool, store, coordinator } = await onPostgres({ url, connections: 2 });
        return { pool, ...(await serveSite(frameworks.at(-i), { store, options: { store, coordinator } })) };
      });
      const [a, b] = servers;
      const visitors = await times(10, () => visitorWith(a, ANN, 1));
      const holders = await times(10, (i) => begin(a, visitors[i], '/add'));
      const waiters = times(10, (i) => ok(visitors[i].twin(b.url).post('/add')));
      await until(() => b.webapp.openScopes === 10);
      // Ten hold a lock in one server and ten wait in the other, and the app can still have every connection.
      for (const { pool } of servers)
        for (const client of await times(2, () => pool.connect())) client.release();
      expect(await times(10, (i) => ok(holders[i]()))).to.eql(Array(10).fill({ count: 2 }));
      expect(await waiters).to.eql(Array(10).fill({ count: 3 }));
    });
  });
}

describe('postgresCoordinator', () => {
  it('makes the table that it is told to use', async function () {
    const { url, pool } = await database(this);
    const { store, coordinator } = await onPostgres({ url, table: 'shop_locks' });
    await visitorWith(await serveSite(FASTIFY, { store, options: { store, coordinator } }), ANN, 1);
    const { rows } = await pool.query(`select tablename from pg_tables where schemaname = 'public'`);
    expect(rows.map(({ tablename }) => tablename)).to.have.members(['session', 'shop_locks']);
  });

  it('keeps what end hooks need for a server that starts after the session has expired', async function () {
    const { url, pool } = await database(this);
    async function serve(sweepInterval) {
      const { store, coordinator } = await onPostgres({ url });
      const options = { store, coordinator, sweepInterval };
      return serveSite(FASTIFY, { store, options, hooks: true, plugin: { maxAge: 500 } });
    }
    const first = await serve(60_000);
    await ok(first.visitor().post('/add', { amount: 7 }));
    await first.close();
    // The store's own pruning.
    await until(
      async () => (await pool.query('delete from session where expire < now()')).rowCount || sleep(50),
    );
    const second = await serve(20);
    await until(() => second.events.length >= 2);
    expect(second.events).to.eql(['stop 7', 'dispose 7']);
  });

  it('refuses what is not a pool, and options that make no sense', async function () {
    const { postgresCoordinator } = await import('@picoweb/core/postgres');
    const pool = postgresPool(await postgresUrl(this));
    expect(() => postgresCoordinator('postgres://localhost')).to.throw(/pool/i);
    expect(() => postgresCoordinator(pool, { lease: 0 })).to.throw(/lease/);
    expect(() => postgresCoordinator(pool, { table: 7 })).to.throw(/table/);
    expect(() => postgresCoordinator(pool, { ttl: 1000 })).to.throw(/ttl/);
  });
});
