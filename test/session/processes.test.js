import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { redisCoordinator } from '@picoweb/core/redis';
import { expect } from 'chai';
import { RedisStore } from 'connect-redis';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { ownRedis, redisUrl } from '../support/redis.js';
import { Visitor } from '../support/visitor.js';
import { until } from '../support/waiting.js';
import { countOf, serveCounter, times } from './app.js';
import { CLIENTS, inFiles, nodeRedis, onRedis } from './stores.js';

/** Two server processes on one Redis, and one visitor's client for each, with a count of 1. */
async function twoProcesses(test, framework, { client, lease, ...rest } = {}) {
  const url = await redisUrl(test);
  const prefix = `${randomUUID()}:`;
  const events = [];
  const [a, b] = await times(2, async () => {
    const settings = { framework: framework.name, url, redis: { client, prefix, lease }, ...rest };
    const child = fork(new URL('process.js', import.meta.url), [JSON.stringify(settings)]);
    afterTest(() => child.kill('SIGKILL'));
    const [started] = await once(child, 'message');
    child.on('message', ({ event }) => events.push(event));
    return Object.assign(child, started);
  });
  const onA = new Visitor(a.url);
  await onA.post('/increment');
  const redis = await nodeRedis(url);
  const keys = async (kind) => (await redis.keys(`${prefix}${kind}*`)).length;
  return { a, b, onA, onB: onA.twin(b.url), events, keys };
}

/** Freezes the first process while it holds the lock, increments twice on the second, and gives the frozen answer. */
async function overtakeFrozenHolder({ a, onA, onB, events }) {
  const frozen = onA.post('/increment/held');
  await until(() => events.includes('held'));
  a.kill('SIGSTOP');
  await onB.post('/increment');
  await onB.post('/increment');
  a.kill('SIGCONT');
  a.send('release');
  return frozen;
}

for (const framework of [EXPRESSES[1], FASTIFY]) {
  for (const client of Object.keys(CLIENTS)) {
    describe(`${framework.name} in two processes, with ${client}`, function () {
      this.timeout(60_000);

      it('counts 1,000 increments, 50 at a time, as 1,000, and leaves no lock behind', async function () {
        const { onA, onB, keys } = await twoProcesses(this, framework, {
          client,
          session: { rolling: true },
        });
        const counts = [];
        await times(50, async (i) => {
          for (let n = 0; n < 20; n++)
            counts.push((await (i % 2 ? onA : onB).post('/increment')).body.count - 1);
        });
        expect(counts.sort((x, y) => x - y)).to.eql(Array.from({ length: 1000 }, (_, i) => i + 1));
        expect((await countOf(onB)) - 1).to.equal(1000);
        await until(async () => (await keys('lock')) + (await keys('next')) === 0);
      });

      it('goes on when the lease of a killed holder ends', async function () {
        const { a, onA, onB, events } = await twoProcesses(this, framework, { client, lease: 600 });
        onA.post('/increment/held').catch(() => {});
        await until(() => events.includes('held'));
        a.kill('SIGKILL');
        expect((await onB.post('/increment')).body).to.eql({ count: 2 });
      });

      it('refuses the write of a holder that was frozen past its lease', async function () {
        const { a, onA, onB, events } = await twoProcesses(this, framework, { client, lease: 600 });
        const frozen = overtakeFrozenHolder({ a, onA, onB, events });
        const { status, text } = await frozen;
        expect(status).to.equal(503);
        expect(text).to.include('PICO_SESSION_LEASE_LOST');
        expect(await countOf(onA)).to.equal(3);
      });

      it('lets a handler that is slower than the lease keep the lock, also after a time with no locks', async function () {
        const { onA, onB, keys } = await twoProcesses(this, framework, { client, lease: 600 });
        await sleep(450);
        const slow = onA.post('/increment/slowly', { ms: 1500 });
        await until(() => keys('lock'));
        expect((await onB.post('/increment')).body).to.eql({ count: 3 });
        expect((await slow).body).to.eql({ count: 2 });
      });
    });
  }

  describe(`${framework.name} in two processes`, function () {
    this.timeout(60_000);

    it('runs the end hooks of each expired session once, with both sweeping', async function () {
      const { a, b, events, keys } = await twoProcesses(this, framework, {
        session: { maxAge: 2000 },
        options: { sweepInterval: 10 },
      });
      await times(29, (i) => new Visitor([a, b][i % 2].url).post('/increment'));
      await until(async () => (await keys('')) === 0);
      await until(() => events.length >= 90);
      expect(events.toSorted()).to.eql(
        ['dispose 1', 'start', 'stop 1'].flatMap((event) => Array(30).fill(event)),
      );
    });

    it('answers 503 while the other process holds the lock, and takes it from there for a logout', async function () {
      const { a, onA, onB, events } = await twoProcesses(this, framework, { options: { lockTimeout: 500 } });
      const slow = onA.post('/increment/held');
      await until(() => events.includes('held'));
      expect((await onB.post('/increment')).body.code).to.equal('PICO_SESSION_BUSY');
      expect((await onB.twin().post('/destroy')).status).to.equal(200);
      a.send('release');
      expect((await slow).status).to.equal(503);
      expect(await countOf(onB)).to.equal(0);
    });

    it('locks a store other than Redis too, and refuses a holder that has lost its lease', async function () {
      const { a, onA, onB, events } = await twoProcesses(this, framework, {
        files: inFiles().path,
        lease: 600,
      });
      await times(40, (i) => (i % 2 ? onA : onB).post('/increment'));
      const frozen = overtakeFrozenHolder({ a, onA, onB, events });
      expect((await frozen).status).to.equal(503);
      expect(await countOf(onA)).to.equal(43);
    });
  });

  for (const client of Object.keys(CLIENTS)) {
    describe(`${framework.name} on Redis, with ${client}`, () => {
      it('gives 5xx while Redis is down, and goes on with the same state when it is back', async function () {
        const redis = await ownRedis(this);
        afterTest(() => redis.remove());
        const { store, options } = await onRedis(redis.url, { client, lease: 600 });
        const server = await serveCounter(framework, {
          session: { store },
          options: { ...options, lockTimeout: 400 },
        });
        const ann = server.visitor();
        await ann.post('/increment');
        const inFlight = ann.post('/increment/held');
        await server.brake.reached;
        await redis.stop();
        server.brake.release();
        const answers = await Promise.all([
          inFlight,
          ann.post('/increment'),
          ann.get('/count'),
          server.visitor().post('/increment'),
        ]);
        for (const { status } of answers) expect(status).to.be.within(500, 599);

        await redis.start();
        await until(async () => (await ann.get('/count')).status === 200);
        // The write that was answered with a 5xx may still have been made.
        expect(await countOf(ann)).to.be.within(1, 2);
        let answer;
        await until(async () => (answer = await ann.post('/increment')).status === 200);
        expect(answer.body.count).to.be.at.least(2);
        expect(await countOf(ann)).to.equal(answer.body.count);
      });

      it('checks the lock in the very step that writes, through a subclass of the store too', async function () {
        const url = await redisUrl(this);
        const { redis, prefix, options } = await onRedis(url, { client });
        let beforeWrite;
        class Hesitant extends RedisStore {
          async set(id, ...args) {
            await beforeWrite?.();
            return super.set(id, ...args);
          }
        }
        const server = await serveCounter(framework, {
          session: { store: new Hesitant({ client: redis, prefix: `${prefix}sess:` }), maxAge: 60_000 },
          options,
        });
        const ann = server.visitor();
        await ann.post('/increment');
        beforeWrite = async () =>
          redis.set((await redis.keys(`${prefix}lock:*`))[0], 'another holder', { PX: 1000 });
        expect((await ann.post('/increment')).status).to.equal(503);
        beforeWrite = undefined;
        expect(await countOf(ann)).to.equal(1);
        expect(await redis.ttl((await redis.keys(`${prefix}sess:*`))[0])).to.be.within(30, 60);
      });
    });
  }
}

describe('redisCoordinator', () => {
  it('works with a subclass of the store that has #private fields', async function () {
    const { redis, prefix, options } = await onRedis(await redisUrl(this));
    class Stamping extends RedisStore {
      #stamp = 'ours';
      async set(id, record, done) {
        return super.set(id, { ...record, stamp: this.#stamp }, done);
      }
    }
    const server = await serveCounter(FASTIFY, {
      session: { store: new Stamping({ client: redis, prefix }) },
      options,
    });
    const ann = server.visitor();
    await ann.post('/increment');
    await times(5, () => ann.post('/increment'));
    expect(await countOf(ann)).to.equal(6);
  });

  it('refuses what is not a client, and options that make no sense', () => {
    const client = { sendCommand() {} };
    expect(() => redisCoordinator('redis://localhost')).to.throw(/node-redis or ioredis client/);
    expect(() => redisCoordinator(client, { lease: 0 })).to.throw(/lease must be/);
    expect(() => redisCoordinator(client, { ttl: 1000 })).to.throw(/one of prefix, lease/);
  });
});
