// The guard goes by what a store does, not by its name, its speed or the look of its ids.
import { AsyncResource } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { ask } from '../stores/real-stores.js';
import { EMPTY, begin, ok, serveSite, stateOf, visitorWith } from '../stores/site.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { collected, gate, until } from '../support/waiting.js';
import { warningsWith } from '../support/warnings.js';
import { times } from './app.js';
import { BareStore, withFaults } from './stores.js';

const EXPRESS = EXPRESSES[1];
const ANN = { user: 'ann' };

describe('a store whose touch writes the record', () => {
  it('does not undo a logout in another process, whatever its class is called', async () => {
    class RedisStore extends BareStore {
      touch(id, session, done) {
        super.set(id, session, done);
      }
    }
    const site = await serveSite(EXPRESS, { store: new RedisStore() });
    const ann = await visitorWith(site, ANN, 1);
    const finish = await begin(site, ann, '/keys');
    site.store.records.clear();
    await sleep(10);
    await ok(finish());
    expect(await stateOf(ann)).to.eql(EMPTY);
  });
});

describe('a store that calls its own methods', () => {
  /** As a client that calls back from a socket which was opened long before. */
  const socket = new AsyncResource('socket');
  const later = (work) => socket.runInAsyncScope(() => setImmediate(work));
  const fields = new WeakMap();

  it('reaches them as the only store of its process', async () => {
    const program = fileURLToPath(new URL('lone-store.js', import.meta.url));
    const run = (name) => promisify(execFile)(process.execPath, [program, name]).then(({ stdout }) => stdout);
    expect(await Promise.all(['Replacing', 'WithArrow'].map(run))).to.eql(['2\n', '2\n']);
  });

  for (const [what, Store] of Object.entries({
    'where the async context is lost': class extends BareStore {
      set(id, session, done) {
        later(() => this.destroy(id, () => super.set(id, session, done)));
      }
    },
    'with #private members': class extends BareStore {
      #pause = 1;
      set(id, session, done) {
        setImmediate(() =>
          setTimeout(() => this.destroy(id, () => super.set(id, session, done)), this.#pause),
        );
      }
    },
    'with members in a WeakMap, as compilers keep private ones': class extends BareStore {
      constructor() {
        super();
        fields.set(this, { pause: 1 });
      }
      set(id, session, done) {
        setTimeout(() => this.destroy(id, () => super.set(id, session, done)), fields.get(this).pause);
      }
    },
    'with members in a WeakMap that it reaches through an alias of itself': class extends BareStore {
      constructor() {
        super();
        const self = this;
        fields.set(self, { pause: 1 });
      }
      async set(id, session, done) {
        const self = this;
        await sleep(fields.get(self).pause);
        this.destroy(id, () => super.set(id, session, done));
      }
    },
    'with such members in its get alone': class extends BareStore {
      constructor() {
        super();
        const self = this;
        fields.set(self, { pause: 1 });
      }
      get(id, done) {
        const self = this;
        setTimeout(() => super.get(id, done), fields.get(self).pause);
      }
    },
    'with #private members and an emit of its own': class extends BareStore {
      #inner = new BareStore();
      emit(...args) {
        return this.#inner.emit(...args);
      }
      set(id, session, done) {
        this.#inner.get(id, () => this.destroy(id, () => super.set(id, session, done)));
      }
    },
    'from an arrow function': class extends BareStore {
      set = (id, session, done) => setImmediate(() => this.destroy(id, () => super.set(id, session, done)));
    },
  })) {
    it(`reaches them ${what}`, async () => {
      const site = await serveSite(EXPRESS, { store: new Store(), hooks: true });
      const ann = await visitorWith(site, ANN, 1);
      expect(await ok(ann.post('/add'))).to.eql({ count: 2 });
      await ok(ann.post('/destroy'));
      expect([site.events, site.errors]).to.eql([['start', 'stop 2', 'dispose 2'], []]);
    });
  }
});

for (const framework of [EXPRESS, FASTIFY]) {
  describe(`${framework.name} on a store that is slow or silent`, () => {
    it("keeps a session ended that is destroyed during a slow read of the guard's, and runs its hooks", async () => {
      const store = new BareStore();
      const faults = withFaults(store);
      const site = await serveSite(framework, { store, hooks: true });
      const ann = await visitorWith(site, ANN, 1);
      const finish = await begin(site, ann, '/keys', { pause: 10, set: { a: 1 } });
      const reading = gate();
      faults['host get'] = (done) => {
        const record = JSON.parse(store.records.get(ann.id));
        delete faults['host get'];
        reading.open();
        setTimeout(done, 400, null, record);
      };
      const answer = finish();
      await reading;
      await ask(store, 'destroy', ann.id);
      await ok(answer);
      expect([await stateOf(ann), site.events]).to.eql([EMPTY, ['start', 'stop 1', 'dispose 1']]);
    });

    for (const [path, left] of Object.entries({
      '/add': { keys: { ...ANN, a: 1 }, count: 2 },
      '/destroy': EMPTY,
    })) {
      it(`does not have ${path} undone by a get that writes back what it has read`, async () => {
        let pause;
        class Sliding extends BareStore {
          get(id, done) {
            super.get(id, async (error, record) => {
              await pause?.();
              if (record) this.set(id, record, () => done(null, record));
              else done(error);
            });
          }
        }
        const site = await serveSite(framework, { store: new Sliding() });
        const ann = await visitorWith(site, ANN, 1);
        const [read, resumed] = [gate(), gate()];
        pause = () => ((pause = undefined), read.open(), resumed);
        const slow = ann.twin().get('/ping');
        await read;
        await ok(ann.twin().post(path, { set: { a: 1 } }));
        resumed.open();
        await ok(slow);
        expect([await stateOf(ann), site.errors]).to.eql([left, []]);
      });
    }

    for (const method of ['get', 'set']) {
      it(`lets go of requests whose ${method} timed out, bounds the calls that wait, and recovers`, async () => {
        const store = new BareStore();
        const faults = withFaults(store);
        const site = await serveSite(framework, { store, options: { store, lockTimeout: 300 } });
        const ann = await visitorWith(site, ANN, 1);
        const [requests, waiting] = [[], []];
        site.server.on('request', (request) => requests.push(new WeakRef(request)));
        faults[`host ${method}`] = (...call) => void waiting.push(call);
        const send = () => (method === 'get' ? ann.twin() : site.visitor()).post('/keys', { set: { a: 1 } });
        for (let round = 0; round < 3; round++)
          for (const { status } of await times(120, send)) expect(status).to.be.within(500, 503);
        expect(waiting.length).to.be.within(100, 130);
        // The latest connections linger in Node's own structures.
        await collected(...requests.slice(0, 100));

        // The client has dropped those calls, and answers new ones.
        delete faults[`host ${method}`];
        await until(async () => (await ann.post('/add')).status === 200);
        await times(20, () => ok(send()));
      });
    }
  });

  describe(`${framework.name} with ids that look random and are not`, () => {
    it('keeps the components of a session whose id is given out again', async () => {
      const id = () => 'aZ'.repeat(16);
      const plugin = framework === FASTIFY ? { idGenerator: id } : { genid: id };
      const first = await serveSite(framework, { store: new BareStore(), plugin });
      await ok(first.visitor().post('/add', { amount: 5 }));
      // Under another id, of which this process knows nothing, as after a restart.
      const other = () => 'zZ'.repeat(15) + framework.kind.slice(0, 2);
      const store = new BareStore();
      store.records.set(other(), first.store.records.get(id()));
      const site = await serveSite(framework, { store, plugin: { idGenerator: other, genid: other } });
      expect(await ok(site.visitor().post('/add'))).to.eql({ count: 6 });
    });
  });
}

describe('a secure cookie', () => {
  it('gets a warning on plain HTTP, and none behind a trusted proxy', async () => {
    const warnings = warningsWith('PICO_SESSION_SECURE_COOKIE');
    const plugin = { cookie: { secure: true } };
    const forwarded = { 'x-forwarded-proto': 'https' };
    for (const site of [
      await serveSite(EXPRESS, { plugin: { ...plugin, proxy: true } }),
      await serveSite(FASTIFY, { plugin, app: { trustProxy: true } }),
    ])
      expect((await site.visitor().post('/add', {}, forwarded)).headers).to.have.property('set-cookie');
    const [onExpress, onFastify] = await times(2, (i) => serveSite([EXPRESS, FASTIFY][i], { plugin }));
    await stateOf(onExpress.visitor());
    expect(warnings).to.eql([]);

    for (const [site, setting] of [
      [onExpress, 'trust proxy'],
      [onFastify, 'trustProxy'],
    ]) {
      await ok(site.visitor().post('/add', {}, forwarded));
      await until(() => warnings.length > 0);
      expect(warnings.pop()).to.include(setting);
    }
  });
});
