// Redis and Postgres as they are deployed: with replicas, limits, missing rights and clients of other versions.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { gunzipSync, gzipSync } from 'node:zlib';
import { redisCoordinator } from '@picoweb/core/redis';
import { expect } from 'chai';
import { RedisStore } from 'connect-redis';
import IORedis from 'ioredis';
import IORedis4 from 'ioredis4';
import IORedis58 from 'ioredis58';
import { RESP_TYPES, createClient } from 'redis';
import { createClient as createClient6 } from 'redis6';
import { times } from '../session/app.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { RedisCluster } from '../support/redis-groups.js';
import { needRedisServer, ownRedis, redisUrl } from '../support/redis.js';
import { failureOf, until } from '../support/waiting.js';
import { warningsWith } from '../support/warnings.js';
import {
  connectIoredis,
  connectNodeRedis,
  onPostgres,
  onRedis,
  onRedisClient,
  postgresPool,
  sessionDatabase,
} from './connections.js';
import { uniqueName } from './real-stores.js';
import { EMPTY, ok, serveSite, stateOf, visitorWith } from './site.js';

const EXPRESS = EXPRESSES[1];
const ANN = { user: 'ann' };
const GZIP = {
  stringify: (record) => gzipSync(JSON.stringify(record)),
  parse: (bytes) => JSON.parse(gunzipSync(bytes)),
};

function serve(framework, { store, coordinator }, { options, ...rest } = {}) {
  return serveSite(framework, { store, hooks: true, options: { store, coordinator, ...options }, ...rest });
}

/** Two servers, each with the store and the coordinator that `connect` gives it, lose nothing from login to logout. */
async function expectNothingLost(connect) {
  const sites = await times(2, async () => serve(EXPRESS, await connect()));
  await times(3, async () => {
    const ann = await visitorWith(sites[0], { a: 1 }, 1);
    const on = (i) => ann.twin(sites[i % 2].url);
    await times(12, (i) =>
      ok(on(i).post(i < 10 ? '/add' : '/keys', i < 10 ? {} : { set: { [`k${i}`]: i } })),
    );
    await ok(ann.post('/keys', { call: 'renewSession' }));
    expect(await stateOf(on(1))).to.eql({ keys: { a: 1, k10: 10, k11: 11 }, count: 11 });
    await ok(on(1).post('/destroy'));
    expect(await stateOf(ann)).to.eql(EMPTY);
  });
  expect(sites[1].events.filter((event) => event.startsWith('stop'))).to.eql(Array(3).fill('stop 11'));
  expect(sites.flatMap(({ errors }) => errors)).to.eql([]);
}

async function ownRedisFor(test) {
  const redis = await ownRedis(test);
  afterTest(() => redis.remove());
  return redis;
}

describe('a Redis cluster', function () {
  this.timeout(90_000);
  let cluster;
  before(async function () {
    needRedisServer(this);
    await (cluster = new RedisCluster()).start();
  });
  after(() => cluster?.remove());

  const on = (Client, options, settings) =>
    onRedisClient(connectIoredis(new Client.Cluster(cluster.addresses, options)), settings);

  it('loses nothing with ioredis 5.8 and enableAutoPipelining', async () => {
    const prefix = `${uniqueName()}:`;
    await expectNothingLost(() => on(IORedis58, { enableAutoPipelining: true }, { prefix }));
  });

  it('refuses a store that reads from replicas and cannot be written atomically', async () => {
    const error = await failureOf(serve(EXPRESS, on(IORedis, { scaleReads: 'slave' }, { serializer: GZIP })));
    expect(error.code).to.equal('PICO_SESSION_SETUP');
    expect(error.message).to.include('scaleReads').and.include('serializer');
  });

  it('loses nothing with a client that reads from replicas, while those lag', async () => {
    const prefix = `${uniqueName()}:`;
    await cluster.stopReplication();
    await expectNothingLost(() => on(IORedis, { scaleReads: 'slave' }, { prefix }));
  });
});

describe('connect-redis and redisCoordinator', () => {
  it('lose nothing with ioredis 4.31 and enableAutoPipelining', async function () {
    const [url, prefix] = [await redisUrl(this), `${uniqueName()}:`];
    await expectNothingLost(() =>
      onRedisClient(connectIoredis(new IORedis4(url, { enableAutoPipelining: true })), { prefix }),
    );
  });

  for (const [what, cause, connect] of [
    [
      'a serializer that gives bytes',
      'serializer',
      async (url, prefix) => {
        const client = await connectNodeRedis(createClient({ url }));
        return onRedisClient(client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }), {
          prefix,
          serializer: GZIP,
        });
      },
    ],
    [
      'a subclass that takes only the ids of the plugin',
      'Not an id',
      async (url, prefix) => {
        const { client, coordinator } = await onRedis({ url, prefix });
        class Strict extends RedisStore {
          get = (id, done) => (id.includes('probe') ? done(new Error('Not an id')) : super.get(id, done));
        }
        return { store: new Strict({ client, prefix }), coordinator };
      },
    ],
    [
      'the keyPrefix of node-redis 6',
      'keyPrefix',
      async (url, prefix) =>
        onRedisClient(await connectNodeRedis(createClient6({ url, keyPrefix: 'app:' })), { prefix }),
    ],
  ]) {
    it(`lose nothing with ${what}, and say why writes are locked`, async function () {
      const [url, prefix] = [await redisUrl(this), `${uniqueName()}:`];
      const warnings = warningsWith('PICO_SESSION_NOT_ATOMIC');
      await expectNothingLost(() => connect(url, prefix));
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }

  it('stay atomic as a copy of the coordinator that wraps its lock, and leave nothing of the proof', async function () {
    const { client, store, coordinator } = await onRedis({ url: (await ownRedisFor(this)).url });
    const keys = [];
    const copy = { ...coordinator, lock: (key, request) => (keys.push(key), coordinator.lock(key, request)) };
    const site = await serve(EXPRESS, { store, coordinator: copy });
    expect(await client.keys('*')).to.eql([]);
    await visitorWith(site, ANN, 1);
    // Locked writes would have asked for the record's lock too.
    expect(keys).to.have.length(1);
    expect(await client.exists('pico:last-states:')).to.equal(1);
  });

  it('refuse what returns no promises, by its shape and not by the name of its class', () => {
    const ioredis = [IORedis, IORedis4].map((Client) => new Client({ lazyConnect: true }));
    const nodeRedis = [createClient(), createClient6()];
    const queues = [
      ...ioredis.map((client) => client.pipeline()),
      ...nodeRedis.map((client) => client.multi()),
    ];
    for (const given of [...queues, ...nodeRedis.map((client) => client.legacy()), 'redis://', undefined])
      expect(() => redisCoordinator(given)).to.throw('PICO_INVALID_ARGUMENT');
    class MultiTenantPipeline {
      call = (...args) => ioredis[0].call(...args);
    }
    for (const given of [...ioredis, ...nodeRedis, new MultiTenantPipeline()])
      expect(redisCoordinator(given).lock).to.be.a('function');
  });

  it('are refused at start by a Redis that allows no scripts', async function () {
    const redis = await ownRedisFor(this);
    await redis.send('acl', 'setuser', 'default', '-@scripting');
    const error = await failureOf(serve(EXPRESS, await onRedis({ url: redis.url })));
    expect([error.code, error.message.includes('EVALSHA')]).to.eql(['PICO_SESSION_SETUP', true]);
  });

  it('start before their client has connected, and are proved at the first request', async function () {
    const client = createClient({ url: await redisUrl(this) });
    const site = await serve(EXPRESS, onRedisClient(client, { prefix: `${uniqueName()}:` }));
    expect(site.codes()).to.eql(['PICO_SESSION_STORE']);
    await connectNodeRedis(client);
    expect(await stateOf(await visitorWith(site, ANN, 2))).to.eql({ keys: ANN, count: 2 });
  });

  it('answer 200 when ioredis sends a write again whose reply was lost, and count it once', async function () {
    const redis = await ownRedisFor(this);
    let losesReply = false;
    let lost = 0;
    const relay = createServer((near) => {
      const far = connect(redis.port, '127.0.0.1');
      near
        .on('error', () => {})
        .on('close', () => far.destroy())
        .pipe(far);
      far
        .on('error', () => {})
        .on('data', (reply) => {
          if (!losesReply || !reply.includes('written')) return near.write(reply);
          losesReply = false;
          lost++;
          near.destroy();
        });
    }).listen(0, '127.0.0.1');
    afterTest(() => relay.close());
    await once(relay, 'listening');
    const site = await serve(
      EXPRESS,
      await onRedis({ url: `redis://127.0.0.1:${relay.address().port}`, client: 'ioredis' }),
    );
    const ann = await visitorWith(site, ANN, 1);
    losesReply = true;
    expect(await ok(ann.post('/add'))).to.eql({ count: 2 });
    expect([lost, (await stateOf(ann)).count, site.errors]).to.eql([1, 2, []]);
  });

  for (const framework of [EXPRESS, FASTIFY]) {
    const settings = { plugin: { maxAge: 1500 }, options: { sweepInterval: 50, lockTimeout: 500 } };

    async function expectLogout(site, ann, recover) {
      await ok(ann.twin().post('/destroy'));
      expect(await stateOf(ann)).to.eql(EMPTY);
      await recover();
      await until(() => site.events.length >= 3);
      expect(site.events).to.eql(['start', 'stop 2', 'dispose 2']);
    }

    it(`${framework.name}: log out while Redis is full, and have a sweep run the end hooks`, async function () {
      const redis = await ownRedisFor(this);
      const site = await serve(framework, await onRedis({ url: redis.url }), settings);
      const ann = await visitorWith(site, ANN, 2);
      await redis.send('config', 'set', 'maxmemory', '1');
      await expectLogout(site, ann, () => redis.send('config', 'set', 'maxmemory', '0'));
    });

    it(`${framework.name}: log out while only the coordinator is down`, async function () {
      const [redis, prefix] = [await ownRedisFor(this), `${uniqueName()}:`];
      warningsWith('PICO_SESSION_NOT_ATOMIC');
      const store = new RedisStore({
        client: await connectNodeRedis(createClient({ url: await redisUrl(this) })),
        prefix,
      });
      const locks = createClient({
        url: redis.url,
        disableOfflineQueue: true,
        socket: { reconnectStrategy: 20 },
      });
      const site = await serve(
        framework,
        { store, coordinator: redisCoordinator(await connectNodeRedis(locks)) },
        settings,
      );
      const ann = await visitorWith(site, ANN, 2);
      await redis.stop();
      await expectLogout(site, ann, () => redis.start());
    });
  }
});

describe('a Postgres role that may not CREATE', () => {
  const manual = readFileSync(new URL('../../docs/sessions-in-production.md', import.meta.url), 'utf8');
  const [, SQL] = /```sql\n([^`]+)```/.exec(manual);

  async function asRole(test, statements = '') {
    const [url, role] = [await sessionDatabase(test), uniqueName()];
    const all = `CREATE ROLE shop LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC; GRANT ALL ON session TO shop; ${statements}`;
    await postgresPool(url, 1).query(all.replaceAll(/\bshop\b/g, role));
    return () => onPostgres({ url: url.replace('//postgres@', `//${role}@`) });
  }

  it("loses nothing with the manual's table", async function () {
    await expectNothingLost(await asRole(this, SQL));
  });

  for (const [what, table, statements] of [
    ['without the table', 'picoweb_locks', ''],
    ['if it may not change the table', 'picoweb_locks', `${SQL} REVOKE UPDATE ON picoweb_locks FROM shop`],
    ['if it may not add sessions', 'session', `${SQL} REVOKE INSERT ON session FROM shop`],
  ]) {
    it(`is refused at start ${what}`, async function () {
      const error = await failureOf(serve(EXPRESS, await (await asRole(this, statements))()));
      expect([error.code, error.message.includes(`table "${table}"`)]).to.eql(['PICO_SESSION_SETUP', true]);
    });
  }

  it('is refused at start although picoweb is not given the store', async function () {
    const { store, coordinator } = await (await asRole(this))();
    const error = await failureOf(serveSite(EXPRESS, { store, options: { coordinator } }));
    expect(error.code).to.equal('PICO_SESSION_SETUP');
  });
});
