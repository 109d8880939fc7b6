import { expect } from 'chai';
import { createClient } from 'redis';
import { afterTest } from '../support/clean-up.js';
import { ownRedis, redisUrl } from '../support/redis.js';
import { until } from '../support/waiting.js';
import { FRAMEWORKS, add, cartOf, customer, newDatabase, ok, openShop, statuses } from './program.js';

describe('The shop on Redis', function () {
  this.timeout(60_000);
  let env;
  beforeEach(async function () {
    env = { REDIS_URL: await redisUrl(this), DB_FILE: newDatabase() };
  });
  const openBoth = () => Promise.all(FRAMEWORKS.map((framework) => openShop(framework, env)));

  async function useOwnRedis(test) {
    const redis = await ownRedis(test);
    afterTest(() => redis.remove());
    env.REDIS_URL = redis.url;
    return redis;
  }

  for (const framework of FRAMEWORKS) {
    describe(`and ${framework}`, () => {
      it('keeps a cart, its stock and a login from one process to the next', async () => {
        const first = await openShop(framework, env);
        const buyer = await customer(first);
        await ok(add(buyer, 'puerh', 2));
        expect([await first.stop(), first.stderr]).to.deep.equal([0, '']);

        const second = await openShop(framework, env);
        expect(await second.available('puerh')).to.equal(3);
        expect(await cartOf(buyer.twin(second.url))).to.deep.equal({ puerh: 2 });
        expect((await ok(buyer.twin(second.url).post('/api/checkout'))).totalCents).to.equal(5800);
      });

      it('releases the stock of a cart that expires after its process has died', async () => {
        env.SESSION_SECONDS = '1';
        const first = await openShop(framework, env);
        await ok(add(first.visitor(), 'puerh', 5));
        await first.stop('SIGKILL');

        const second = await openShop(framework, env);
        await until(async () => (await second.available('puerh')) === 5);
        expect(second.sql('SELECT * FROM reservations')).to.deep.equal([]);
      });

      it('fails while Redis is away, and has the cart when it is back', async function () {
        const redis = await useOwnRedis(this);
        const visitor = (await openShop(framework, env)).visitor();
        await ok(add(visitor, 'sencha'));
        await redis.stop();
        expect((await add(visitor.twin(), 'sencha')).status).to.be.within(500, 503);
        await redis.start();
        await until(async () => (await visitor.twin().get('/api/cart')).status === 200);
        expect(await cartOf(visitor)).to.deep.equal({ sencha: 1 });
      });

      it('sells once when a checkout is repeated because its emptied cart was not stored', async function () {
        await useOwnRedis(this);
        const client = await createClient({ url: env.REDIS_URL }).connect();
        afterTest(() => client.destroy());
        const shop = await openShop(framework, env);
        const buyer = await customer(shop);
        await ok(add(buyer, 'puerh', 2));
        const keys = await client.keys('shop:session:*');
        const before = await Promise.all(keys.map(async (key) => [key, await client.get(key)]));

        const order = await ok(buyer.post('/api/checkout'));
        await client.mSet(before);
        expect(await cartOf(buyer)).to.deep.equal({ puerh: 2 });
        expect(await ok(buyer.post('/api/checkout'))).to.deep.equal(order);
        expect(await cartOf(buyer)).to.deep.equal({});
        expect(await shop.available('puerh')).to.equal(3);
      });
    });
  }

  it('serves one cart from an Express and a Fastify process at once', async () => {
    const shops = await openBoth();
    const visitor = shops[0].visitor();
    await ok(add(visitor, 'assam'));
    await Promise.all(Array.from({ length: 30 }, (_, i) => ok(add(visitor.twin(shops[i % 2].url), 'assam'))));
    for (const shop of shops) {
      expect(await cartOf(visitor.twin(shop.url))).to.deep.equal({ assam: 31 });
      expect(await shop.available('assam')).to.equal(29);
    }
  });

  it('sells no more than there is when reservations have lapsed and two processes check out at once', async () => {
    const shops = await openBoth();
    const buyers = await Promise.all(Array.from({ length: 6 }, (_, i) => customer(shops[i % 2])));
    for (const buyer of buyers) {
      await ok(add(buyer, 'puerh', 2));
      shops[0].sql('UPDATE reservations SET until = 0');
    }
    expect(await statuses(buyers.map((buyer) => buyer.post('/api/checkout')))).to.deep.equal({
      200: 2,
      409: 4,
    });
    expect(shops[0].sql("SELECT stock FROM products WHERE id = 'puerh'")).to.deep.equal([{ stock: 1 }]);
    expect(shops[0].sql('SELECT count(*) AS count FROM orders')).to.deep.equal([{ count: 2 }]);
  });

  it('accepts no cookie from a shop with another database or another SESSION_SECRET', async () => {
    const [home, ...others] = await Promise.all([
      openShop('express', env),
      openShop('express', { ...env, DB_FILE: newDatabase() }),
      openShop('express', { ...env, SESSION_SECRET: 'another secret, of 32 characters or more' }),
    ]);
    const buyer = await customer(home);
    for (const { url } of others)
      expect(await ok(buyer.twin(url).get('/api/account'))).to.deep.equal({ user: null });
  });
});
