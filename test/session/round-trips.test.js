import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { redisCoordinator } from '@picoweb/core/redis';
import { expect } from 'chai';
import IORedis from 'ioredis';
import { connectIoredis, onPostgres, onRedis } from '../stores/connections.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { postgresUrl } from '../support/postgres.js';
import { redisUrl } from '../support/redis.js';
import { until } from '../support/waiting.js';
import { serveCounter } from './app.js';

/** Gives the function that says how many commands with the prefix Redis has been sent since its last call. */
async function redisCounter(url, prefix) {
  const client = connectIoredis(new IORedis(url));
  const monitor = await client.monitor();
  afterTest(() => monitor.disconnect());
  const seen = [];
  monitor.on('monitor', (_, args, source) => source !== 'lua' && seen.push(args.join(' ')));
  return async () => {
    const mark = randomUUID();
    await client.echo(mark);
    await until(() => seen.some((command) => command.includes(mark)));
    return seen.splice(0).filter((command) => command.includes(prefix)).length;
  };
}

/** The fewest calls that each route has needed. A first call, or a process that stood still, may need more. */
async function fewestCalls(server, count, tries) {
  const ann = server.visitor();
  const routes = {
    write: () => ann.post('/increment'),
    slowWrite: () => ann.post('/increment/slowly', { ms: 15 }),
    read: () => ann.get('/count'),
    plain: () => ann.get('/ping'),
  };
  await routes.write();
  const fewest = {};
  for (const [name, send] of Object.entries(routes)) {
    for (let i = 0; i < tries; i++) {
      await count();
      expect((await send()).status).to.equal(200);
      fewest[name] = Math.min(fewest[name] ?? Infinity, await count());
    }
  }
  expect(server.errors).to.eql([]);
  return fewest;
}

// Each plugin with its own default for `rolling`. Without picoweb, both then make two calls for any request.
for (const [framework, rolling] of [
  [EXPRESSES[1], false],
  [FASTIFY, true],
]) {
  describe(`${framework.name}: the calls that a request makes, the session plugin's own included`, () => {
    const serve = (store, options, hooks) =>
      serveCounter(framework, { hooks, session: { store, rolling, maxAge: 60_000 }, options });

    async function redis(test, client) {
      const [url, prefix] = [await redisUrl(test), `${randomUUID()}:`];
      return { ...(await onRedis({ url, prefix, client })), count: await redisCounter(url, prefix) };
    }

    it('are two on Redis with no coordinator, and a slow request reads once more', async function () {
      const { store, count } = await redis(this);
      const calls = await fewestCalls(await serve(store), count, 8);
      expect(calls).to.eql({ write: 2, slowWrite: 3, read: 2, plain: 2 });
    });

    for (const [client, hooks] of [
      ['node-redis', false],
      ['ioredis', true],
    ]) {
      it(`are three for a write with redisCoordinator on ${client}, ${hooks ? 'with' : 'without'} end hooks`, async function () {
        const { store, coordinator, count } = await redis(this, client);
        const calls = await fewestCalls(await serve(store, { coordinator }, hooks), count, 3);
        expect(calls).to.eql({ write: 3, slowWrite: 3, read: 2, plain: 2 });
      });
    }

    it('are three for a write with postgresCoordinator, with end hooks', async function () {
      const { pool, store, coordinator } = await onPostgres({ url: await postgresUrl(this) });
      await pool.query('CREATE TABLE session (sid varchar PRIMARY KEY, sess jsonb, expire timestamp)');
      const statements = [];
      pool.on('acquire', () => statements.push(1));
      const count = () => statements.splice(0).length;
      const calls = await fewestCalls(await serve(store, { coordinator }, true), count, 3);
      expect(calls).to.eql({ write: 3, slowWrite: 3, read: 2, plain: 2 });
    });
  });
}

describe('the renewal of leases', () => {
  it('leaves out a lock that has only just been taken', async function () {
    const client = connectIoredis(new IORedis(await redisUrl(this)));
    const calls = [];
    const call = (...args) => (calls.push({ args, at: performance.now() }), client.call(...args));
    const coordinator = redisCoordinator({ call }, { prefix: `${randomUUID()}:`, lease: 1200 });
    const lock = (key) => coordinator.lock(key, { since: Date.now(), wanted: () => true, force: false });
    const callsFor = (key) =>
      calls.filter(({ args }) => args[0] === 'evalsha' && args[3].endsWith(`:${key}`));

    const slow = await lock('slow');
    const quick = [];
    while (callsFor('slow').length < 3) {
      quick.push(await lock(quick.length.toString()));
      await quick.at(-2)?.release();
      await sleep(5);
    }
    await Promise.all([slow.release(), quick.at(-1).release()]);

    // Each is taken and given back. A third call is due only if the process has stood still.
    for (const key of quick.keys()) {
      const [taken, ...later] = callsFor(key);
      if (later.length !== 1) expect(later[0].at - taken.at).to.be.above(150);
    }
  });
});
