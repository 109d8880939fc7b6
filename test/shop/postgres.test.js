import { existsSync } from 'node:fs';
import { expect } from 'chai';
import { postgresUrl } from '../support/postgres.js';
import { redisUrl } from '../support/redis.js';
import { until } from '../support/waiting.js';
import { FRAMEWORKS, add, cartOf, customer, ok, openShop, statuses } from './program.js';

describe('The shop on Postgres', function () {
  this.timeout(60_000);
  let env;
  beforeEach(async function () {
    env = { DATABASE_URL: await postgresUrl(this) };
  });
  /** Both start at once, on an empty database. */
  const openBoth = () => Promise.all(FRAMEWORKS.map((framework) => openShop(framework, env)));

  it('serves one visitor from an Express and a Fastify process at once, and makes no SQLite file', async () => {
    const shops = await openBoth();
    const buyer = await customer(shops[0]);
    const twins = (count) => Array.from({ length: count }, (_, i) => buyer.twin(shops[i % 2].url));
    await Promise.all(twins(30).map((twin) => ok(add(twin, 'assam'))));
    for (const twin of twins(2)) expect(await cartOf(twin)).to.deep.equal({ assam: 30 });

    expect(await statuses(twins(10).map((twin) => twin.post('/api/checkout')))).to.deep.equal({
      200: 1,
      409: 9,
    });
    for (const shop of shops) {
      expect(await shop.available('assam')).to.equal(30);
      expect([await shop.stop(), shop.stderr, existsSync(shop.dbFile)]).to.deep.equal([0, '', false]);
    }
  });

  it('sells no more than there is when two processes check out carts that were filled in opposite orders', async () => {
    const shops = await openBoth();
    const buyers = await Promise.all(Array.from({ length: 6 }, (_, i) => customer(shops[i % 2])));
    shops[0].sql("UPDATE products SET stock = 12 WHERE id = 'puerh'");
    for (const [i, buyer] of buyers.entries())
      for (const product of i % 2 ? ['puerh', 'assam'] : ['assam', 'puerh']) await ok(add(buyer, product, 2));
    shops[0].sql("UPDATE products SET stock = 5 WHERE id = 'puerh'; UPDATE reservations SET until = 0");

    expect(await statuses(buyers.map((buyer) => buyer.post('/api/checkout')))).to.deep.equal({
      200: 2,
      409: 4,
    });
    expect(
      shops[0].sql("SELECT stock FROM products WHERE id IN ('assam', 'puerh') ORDER BY id"),
    ).to.deep.equal([{ stock: 56 }, { stock: 1 }]);
  });

  it('keeps a cart and a login through a crash, a refused commit and the loss of every connection', async () => {
    const first = await openShop('express', env);
    const { cookie } = await customer(first).then(async (buyer) => (await ok(add(buyer, 'puerh', 2)), buyer));
    await first.stop('SIGKILL');
    const shop = await openShop('fastify', env);
    const buyer = Object.assign(shop.visitor(), { cookie });

    shop.sql(`
      CREATE FUNCTION lose_connection() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        PERFORM pg_terminate_backend(pg_backend_pid());
        RETURN NULL;
      END $$;
      CREATE CONSTRAINT TRIGGER fault AFTER INSERT ON orders INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION lose_connection()`);
    const { status, body } = await buyer.post('/api/checkout');
    expect([status, body]).to.deep.equal([500, { error: 'Internal Server Error.' }]);
    shop.sql(`
      DROP TRIGGER fault ON orders;
      SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND pid != pg_backend_pid()`);
    await until(async () => (await buyer.twin().get('/api/cart')).status === 200);

    expect([await cartOf(buyer), await shop.available('puerh')]).to.deep.equal([{ puerh: 2 }, 3]);
    const order = await ok(buyer.post('/api/checkout'));
    expect(await ok(buyer.get('/api/orders'))).to.deep.equal([order]);
  });

  it('releases the stock of a cart that expires after its process has died', async () => {
    env.SESSION_SECONDS = '1';
    const first = await openShop('fastify', env);
    await ok(add(first.visitor(), 'puerh', 5));
    await first.stop('SIGKILL');

    const second = await openShop('express', env);
    await until(async () => (await second.available('puerh')) === 5);
    expect(second.sql('SELECT * FROM reservations')).to.deep.equal([]);
  });

  it('keeps its sessions in Redis if it has that too', async function () {
    const shop = await openShop('express', { ...env, REDIS_URL: await redisUrl(this) });
    const buyer = await customer(shop);
    await ok(add(buyer, 'puerh'));
    await ok(buyer.post('/api/checkout'));
    expect(shop.sql("SELECT id, to_regclass('session') AS sessions FROM orders")).to.deep.equal([
      { id: 1, sessions: null },
    ]);
  });
});
