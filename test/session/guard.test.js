import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { assert, expect } from 'chai';
import { MemoryStore } from 'express-session';
import { ok, serveSite, stateOf, visitorWith } from '../stores/site.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { ownRedis, redisUrl } from '../support/redis.js';
import { scratch } from '../support/scratch.js';
import { until } from '../support/waiting.js';
import { Brake, Counter, callSession, countOf, serveCounter, times } from './app.js';
import { BareStore, liveRecords, onRedis, withFaults } from './stores.js';

const EXPRESS = EXPRESSES[1];

/** A coordinator with the three methods of the interface and no more. */
function ownCoordinator() {
  const locks = new Map();
  const deadlines = new Map();
  return {
    locks,
    deadlines,
    async lock(key, { wanted, force }) {
      while (locks.has(key) && !force) if (!(await sleep(1).then(wanted))) return undefined;
      const held = () => locks.get(key) === lease;
      const lease = {
        commit: async (store, write) => held() && (await write(store), held()),
        release: () => void (held() && locks.delete(key)),
      };
      locks.set(key, lease);
      return lease;
    },
    setDeadline: (_, id, time) => void (time === undefined ? deadlines.delete(id) : deadlines.set(id, time)),
    due: (_, time) => [...deadlines].filter(([, deadline]) => deadline <= time).map(([id]) => id),
  };
}

for (const framework of [EXPRESS, FASTIFY]) {
  const { inject, plain } = framework;

  describe(`${framework.name}: the guard of the store`, () => {
    it("guards a request whose get is answered from inside another's write, as by a client that batches", async () => {
      let batch;
      class Batching extends BareStore {
        get(id, done) {
          super.get(id, batch?.length === 0 ? (...answer) => batch.push(() => done(...answer)) : done);
        }
        set(id, record, done) {
          const [answerGet] = batch ?? [];
          batch = undefined;
          super.set(id, record, answerGet ? () => (answerGet(), setTimeout(done, 50)) : done);
        }
      }
      const site = await serveSite(framework, { store: new Batching() });
      const ann = await visitorWith(site, { user: 'ann' }, 1);
      batch = [];
      const saving = ann.post('/keys', { call: 'save' });
      await until(() => batch.length > 0);
      await ok(ann.post('/add', {}));
      await ok(saving);
      expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 2 });
    });

    it('keeps the state out of the session object, and through an app that deletes every key', async () => {
      const routes = (app) =>
        app.post(
          '/wipe',
          plain(({ session }) => {
            const seen = JSON.stringify(session);
            for (const key of Object.keys(session)) if (key !== 'cookie') delete session[key];
            return { seen };
          }),
        );
      const server = await serveCounter(framework, { routes });
      const ann = server.visitor();
      await ann.post('/hello');
      await ann.post('/increment');
      expect((await ann.post('/wipe')).body.seen)
        .to.include('ann')
        .and.not.include('count');
      expect((await ann.post('/wipe')).body.seen).to.not.include('ann');
      expect(await countOf(ann)).to.equal(1);
    });

    it('keeps the state when the app stores a session of its own making under the id', async () => {
      const store = new BareStore();
      const ann = (await serveCounter(framework, { session: { store } })).visitor();
      await ann.post('/hello');
      await ann.post('/increment');
      const [id] = store.records.keys();
      await store.set(id, { cookie: { path: '/' }, plan: 'gold' });
      expect(JSON.parse(store.records.get(id)))
        .to.include({ plan: 'gold' })
        .and.not.have.property('user');
      expect(await countOf(ann)).to.equal(1);
    });

    it('serves a program with no session components that is given the store', async () => {
      const store = new BareStore();
      const shop = await serveCounter(framework, { session: { store } });
      const ann = shop.visitor();
      await ann.post('/increment');
      const brake = new Brake();
      const twin = Object.assign(new BareStore(), { records: store.records });
      const slow = plain(async ({ session }) => (await brake.wait(), { theme: (session.theme = 'dark') }));
      const { url } = await framework.serve({
        composer: {},
        session: { store: twin },
        options: { session: { store: twin } },
        routes: (app) => app.post('/theme', slow),
      });
      const theme = ann.twin(url).post('/theme');
      await brake.reached;
      await ann.post('/increment');
      brake.release();
      await theme;
      expect(await countOf(ann)).to.equal(2);
      expect([...store.records.values()].join()).to.include('dark');
    });

    it('gives the options of a store a session with its id and its methods', async () => {
      const ids = new Set();
      class Auditing extends BareStore {
        set(id, session, done) {
          ids.add(`${id === (session.id ?? session.sessionId)} ${typeof session.touch}`);
          super.set(id, session, done);
        }
      }
      const ann = (await serveCounter(framework, { session: { store: new Auditing() } })).visitor();
      await ann.post('/increment');
      await ann.post('/hello');
      expect([...ids]).to.eql(['true function']);
    });

    it('lets a store destroy a session that it finds expired as it reads it', async () => {
      class Lazy extends BareStore {
        touch = (id, session, done) => done();
        get(id, done) {
          super.get(id, (_, found) => {
            if (found && new Date(found.cookie.expires) < Date.now()) this.destroy(id, () => done());
            else done(null, found);
          });
        }
      }
      const store = new Lazy();
      const server = await serveCounter(framework, {
        hooks: true,
        session: { store, maxAge: 200 },
        options: { sweepInterval: 20 },
      });
      await server.visitor().post('/increment');
      await until(() => server.events.length === 3);
      expect([server.events, server.errors, store.records.size]).to.eql([
        ['start', 'stop 1', 'dispose 1'],
        [],
        0,
      ]);
    });

    it('bounds the very first request while Redis is down, if it is given the store', async function () {
      const redis = await ownRedis(this);
      afterTest(() => redis.remove());
      const serve = async () => {
        const { store } = await onRedis(redis.url, { prefix: 'down:' });
        return serveCounter(framework, { session: { store }, options: { store, lockTimeout: 300 } });
      };
      const ann = (await serve()).visitor();
      await ann.post('/increment');
      const restarted = await serve();
      await redis.stop();
      expect((await ann.twin(restarted.url).post('/increment')).status).to.be.within(500, 503);
    });
  });

  describe(`${framework.name}: a coordinator of the app's own`, () => {
    const serve = (store, coordinator, maxAge) =>
      serveCounter(framework, {
        hooks: true,
        session: { store, maxAge },
        options: { store, coordinator, sweepInterval: 20 },
      });

    it('has the end hooks run once after a logout, and leaves nothing behind', async () => {
      const [store, coordinator] = [new BareStore(), ownCoordinator()];
      const server = await serve(store, coordinator);
      const ann = server.visitor();
      await ann.post('/increment');
      await times(10, (i) => ann.post(i % 2 ? '/increment' : '/hello'));
      await ann.post('/destroy');
      expect([server.events, server.errors]).to.eql([['start', 'stop 6', 'dispose 6'], []]);
      await until(() => store.records.size + coordinator.deadlines.size + coordinator.locks.size === 0);
    });

    it('has them run with the last state by a later server, after the store has dropped the session', async () => {
      const [store, coordinator] = [new BareStore(), ownCoordinator()];
      const first = await serve(store, coordinator);
      const ann = first.visitor();
      await ann.post('/increment');
      await ann.post('/increment');
      await first.close();
      store.records.delete([...coordinator.deadlines.keys()][0]);
      const second = await serve(store, coordinator);
      await until(() => second.events.length === 2);
      expect([second.events, store.records.size]).to.eql([['stop 2', 'dispose 2'], 0]);
    });

    it('refuses a commit whose lease has gone', async () => {
      const coordinator = ownCoordinator();
      const server = await serve(new BareStore(), coordinator, 60_000);
      const ann = server.visitor();
      await ann.post('/increment');
      const slow = ann.post('/increment/held');
      await server.brake.reached;
      coordinator.locks.clear();
      server.brake.release();
      expect([(await slow).status, await countOf(ann)]).to.eql([503, 1]);
    });
  });

  describe(`${framework.name}: a request whose transaction is refused`, () => {
    const refusal = (use) => use({}).then(() => Promise.reject(new Error('A deferred constraint')));
    const composer = { composeRequest: (c) => c.addTransaction('tx', [], refusal) };

    for (const [what, change, count, events] of [
      ['login', (request) => request.pico.renewSession(), 1, ['start']],
      ['logout', (request) => callSession(request, 'destroy'), 0, ['start', 'stop 1', 'dispose 1']],
    ]) {
      it(`does not have its ${what} undone`, async () => {
        const handler = inject([Counter, 'tx'], async (counter, _, request) => {
          await change(request);
          return { count: (counter.count += 10) };
        });
        const routes = (app) => app.post('/buy', handler);
        const server = await serveCounter(framework, { hooks: true, composer, routes });
        const ann = server.visitor();
        await ann.post('/increment');
        const early = ann.twin();
        expect((await ann.post('/buy')).status).to.equal(500);
        expect([await countOf(ann), await countOf(early), server.events]).to.eql([count, 0, events]);
      });
    }
  });
}

describe('the guard of the store', () => {
  it('does not read a memory store again to extend the session of a slow request', async () => {
    const store = new MemoryStore();
    const faults = withFaults(store);
    const site = await serveSite(EXPRESS, { store });
    const ann = await visitorWith(site, { user: 'ann' });
    let reads = 0;
    faults['host get'] = (_, proceed) => (reads++, proceed());
    await ann.post('/keys', { pause: 20 });
    expect(reads).to.equal(1);
  });

  it('lets a store make its touch of its own get and set', async () => {
    class Rewriting extends BareStore {
      async touch(id, { cookie }, done) {
        await sleep(1);
        this.get(id, (_, found) => this.set(id, { ...found, cookie }, done));
      }
    }
    const server = await serveCounter(EXPRESS, { session: { store: new Rewriting(), maxAge: 60_000 } });
    const ann = server.visitor();
    await ann.post('/increment');
    await times(30, (i) => (i % 2 ? ann.post('/increment') : ann.get('/ping')));
    expect([await countOf(ann), server.errors]).to.eql([16, []]);
  });

  it('refuses a slow write to state that another process has changed, where there is no coordinator', async () => {
    const store = new BareStore();
    const server = await serveCounter(EXPRESS, { session: { store } });
    const ann = server.visitor();
    await ann.post('/increment');
    const slow = ann.post('/increment/held');
    await server.brake.reached;
    for (const [id, text] of store.records) store.records.set(id, text.replace('},1]', '},7]'));
    await sleep(10);
    server.brake.release();
    expect([(await slow).status, await countOf(ann)]).to.eql([503, 7]);
  });

  it("destroys nothing with unset: 'destroy' when the store fails to find a session that is there", async () => {
    const store = new BareStore();
    const faults = withFaults(store);
    const site = await serveSite(EXPRESS, {
      store,
      plugin: { unset: 'destroy' },
      options: { coordinator: ownCoordinator() },
    });
    const ann = await visitorWith(site, { user: 'ann' }, 5);
    let reads = 0;
    faults['host get'] = (done, proceed) => (++reads === 2 ? done() : proceed());
    expect((await ann.post('/add', {})).status).to.equal(503);
    expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 5 });
  });

  it('reports what the callback of a get throws, which connect-redis would catch', async function () {
    const { store } = await onRedis(await redisUrl(this));
    const server = await serveCounter(EXPRESS, { session: { store }, options: { store } });
    store.get('nobody', () => assert.fail('A slip'));
    await until(() => server.errors.length > 0);
    expect(server.errors.map(({ message }) => message)).to.eql(['A slip']);
  });

  it('reports the failure of a destroy that nobody waits for', async () => {
    const store = new BareStore();
    const faults = withFaults(store);
    const server = await serveCounter(EXPRESS, { session: { store }, options: { store } });
    await server.visitor().post('/increment');
    faults['host destroy'] = (done) => done(new Error('Disk on fire'));
    store.destroy([...store.records.keys()][0]);
    await until(() => server.errors.length > 0);
    expect(server.errors.map(({ message }) => message)).to.eql(['Disk on fire']);
    expect(await liveRecords(store)).to.have.length(1);
  });
});

describe('a process that is one of many', () => {
  const PROGRAM = `
    const cluster = require('node:cluster');
    const { createWebapp } = require(process.env.WEB);
    const coordinator = { lock() {} };
    if (process.env.FORK && cluster.isPrimary) cluster.fork();
    else Promise.all(JSON.parse(process.env.WEBAPPS).map((kind) => createWebapp(
      kind === 'plain' ? {} : { composeSession: (c) => c.addComponent(class Cart {}) },
      { session: kind === 'coordinated' ? { coordinator } : {} },
    ).start())).then(() => cluster.worker?.disconnect());`;

  async function warningsOf(env, ...webapps) {
    const { stderr } = await promisify(execFile)(
      process.execPath,
      [scratch({ 'app.cjs': PROGRAM })('app.cjs')],
      {
        env: {
          ...env,
          WEB: createRequire(import.meta.url).resolve('@picoweb/core/web'),
          WEBAPPS: JSON.stringify(webapps),
        },
      },
    );
    return stderr.split('PICO_SESSION_NO_COORDINATOR').length - 1;
  }

  it('is warned once, as a cluster worker or under pm2, if it has session components and no coordinator', async () => {
    const counts = await Promise.all([
      warningsOf({ FORK: '1' }, 'alone', 'alone'),
      warningsOf({ pm_id: '0' }, 'alone'),
      warningsOf({ FORK: '1' }, 'coordinated', 'plain'),
      warningsOf({}, 'alone'),
    ]);
    expect(counts).to.eql([1, 1, 0, 0]);
  });
});
