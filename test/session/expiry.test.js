// Expiry is a matter of time passing, so these tests sleep. Their lifetimes leave room for a slow machine.
import { setTimeout as sleep } from 'node:timers/promises';
import { token } from '@picoweb/core';
import { expect } from 'chai';
import { MemoryStore } from 'express-session';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { redisUrl } from '../support/redis.js';
import { until } from '../support/waiting.js';
import { countOf, serveCounter, times } from './app.js';
import { STORES, inFiles, liveRecords, onRedis } from './stores.js';

const maxAge = 1500;
const FRAMEWORKS = [EXPRESSES[1], FASTIFY];

/** Keeps a session in use for longer than its lifetime, on a route that needs no component. */
async function browse(visitor) {
  for (const end = Date.now() + maxAge * 1.7; Date.now() < end; await sleep(150)) await visitor.get('/ping');
}

/** The cases take seconds each and mostly wait, so they run side by side. */
function onEveryStore(test, scenario, storeNames) {
  const cases = FRAMEWORKS.flatMap((framework) => storeNames.map((name) => ({ framework, name })));
  return Promise.all(
    cases.map(async ({ framework, name }) => {
      const { store, options, redis, prefix } = await STORES[name](test);
      await scenario({ framework, store, redis, prefix, options: { ...options, sweepInterval: 50 } }).catch(
        (error) => {
          throw new Error(`${framework.name} on ${name}: ${error.message}`, { cause: error });
        },
      );
    }),
  );
}

for (const storeNames of [['MemoryStore', 'session-file-store'], ['connect-redis']]) {
  describe(`expiry on ${storeNames.join(' and ')}`, () => {
    for (const hooks of [false, true]) {
      it(`keeps state while its session is in use and drops it afterwards, ${hooks ? 'running end hooks once' : 'with no sweep'}`, function () {
        return onEveryStore(
          this,
          async ({ framework, store, options, redis, prefix }) => {
            const server = await serveCounter(framework, {
              hooks,
              options,
              session: { store, maxAge, rolling: true },
            });
            const ann = server.visitor();
            await ann.post('/increment');
            await browse(ann);
            expect((await ann.post('/increment')).body).to.eql({ count: 2 });
            expect(server.events).to.eql(hooks ? ['start'] : []);

            await until(async () => (await liveRecords(store)).length === 0);
            if (hooks) await until(() => server.events.length > 2);
            if (redis) await until(async () => (await redis.keys(`${prefix}*`)).length === 0);
            expect(await countOf(ann)).to.equal(0);
            expect(server.events).to.eql(hooks ? ['start', 'stop 2', 'dispose 2'] : []);
            expect(server.errors).to.eql([]);
          },
          storeNames,
        );
      });
    }
  });
}

describe('expiry', () => {
  it('ends sessions in a store that has no touch and drops nothing by itself', function () {
    return onEveryStore(
      this,
      async ({ framework, store, options }) => {
        const server = await serveCounter(framework, {
          hooks: true,
          options,
          session: { store, maxAge: 300 },
        });
        await times(20, () => server.visitor().post('/increment'));
        await until(() => server.events.filter((event) => event === 'dispose 1').length === 20);
        expect(await liveRecords(store)).to.eql([]);
        expect(server.events.filter((event) => event === 'stop 1')).to.have.length(20);
      },
      ['a store without touch'],
    );
  });

  it("follows the store's own lifetime where the cookie has none", async function () {
    const url = await redisUrl(this);
    await times(4, async (i) => {
      const hooks = i > 1;
      const { store, options } = await onRedis(url, { ttl: 2 });
      const server = await serveCounter(FRAMEWORKS[i % 2], {
        hooks,
        options: { ...options, sweepInterval: 20 },
        session: { store, rolling: true },
      });
      const ann = server.visitor();
      await ann.post('/increment');
      await browse(ann);
      expect(await countOf(ann)).to.equal(1);
      await until(async () => (await liveRecords(store)).length === 0);
      if (hooks) await until(() => server.events.includes('dispose 1'));
    });
  });

  it('ends the sessions of an earlier process without serving a request, if it is told of the store', async function () {
    const url = await redisUrl(this);
    const serve = ({ store, options }) =>
      serveCounter(FASTIFY, {
        hooks: true,
        session: { store, maxAge },
        options: { ...options, store, sweepInterval: 20 },
      });
    const shared = await onRedis(url);
    const first = await serve(shared);
    await first.visitor().post('/increment');
    await first.close();
    const second = await serve(await onRedis(url, { prefix: shared.prefix }));
    await until(() => second.events.length === 2);
    expect(second.events).to.eql(['stop 1', 'dispose 1']);
  });

  it('finds the end hooks of what a factory makes', async () => {
    const events = [];
    const Basket = token('basket');
    const [framework] = FRAMEWORKS;
    const server = await serveCounter(framework, {
      composer: {
        composeSession: (c) =>
          c.addFactory(Basket, [], () => ({
            size: 0,
            stop() {
              events.push(this.size);
            },
          })),
      },
      routes: (app) =>
        app.post(
          '/basket',
          framework.inject([Basket], (basket) => ({ size: (basket.size += 3) })),
        ),
      session: { store: new MemoryStore(), maxAge: 300 },
      options: { sweepInterval: 20 },
    });
    await server.visitor().post('/basket');
    await until(() => events.length > 0);
    expect(events).to.eql([3]);
  });

  it('takes up the deadline of a session from an earlier run when its visitor comes back', async () => {
    const { store, path } = inFiles();
    const serve = (files) =>
      serveCounter(FRAMEWORKS[0], {
        hooks: true,
        session: { store: files, maxAge },
        options: { sweepInterval: 20 },
      });
    const first = await serve(store);
    const ann = first.visitor();
    await ann.post('/increment');
    await first.close();
    const second = await serve(inFiles(path).store);
    await ann.twin(second.url).get('/ping');
    await until(() => second.events.length === 2);
    expect(second.events).to.eql(['stop 1', 'dispose 1']);
  });
});
