// Stores that ask more of a record than its cookie, hide their failures, or are used through promises.
import { expect } from 'chai';
import session from 'express-session';
import { DataTypes } from 'sequelize';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { ownRedis } from '../support/redis.js';
import { failureOf } from '../support/waiting.js';
import { onRedis } from './connections.js';
import { STORES, SequelizeStore, ask, sequelize, uniqueName } from './real-stores.js';
import { EAGER, EMPTY, QUIET, begin, ok, serveSite, stateOf, visitorWith } from './site.js';

const ANN = { user: 'ann' };

/** Reports a failed read as "not found", as the Prisma store does. `fails` says which reads fail. */
class ForgetfulStore extends session.MemoryStore {
  fails = () => false;
  get(id, done) {
    if (this.fails()) setImmediate(done);
    else super.get(id, done);
  }
}

for (const { framework, title, plugin } of [...QUIET, ...EAGER]) {
  describe(`${title} on a store that reports a failed read as "not found"`, () => {
    for (const [what, path, body] of [
      ['an increment', '/add', { pause: 20 }],
      ['a key write', '/keys', { pause: 20, set: { a: 1 } }],
      ['a request that changes nothing', '/keys', { pause: 20 }],
    ]) {
      it(`overwrites nothing, whichever reads of ${what} fail`, async () => {
        const store = new ForgetfulStore();
        const site = await serveSite(framework, { store, plugin, hooks: true });
        // The first read is the plugin's own: if that fails, the visitor is given another session.
        for (const failing of [[2], [3], [2, 3, 4, 5, 6]]) {
          const ann = await visitorWith(site, ANN, 5);
          let reads = 0;
          store.fails = () => failing.includes(++reads);
          const answer = await ann.twin().post(path, body);
          store.fails = () => false;
          expect(answer.status).to.be.oneOf([200, 503]);
          const added = path === '/add' && answer.status === 200;
          if (added) expect(answer.body).to.eql({ count: 6 });
          const { keys, count } = await stateOf(ann);
          expect({ user: keys.user, count }).to.eql({ ...ANN, count: added ? 6 : 5 });
        }
        expect(site.events).to.eql(['start', 'start', 'start']);
      });
    }
  });
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name} on a store with a NOT NULL column that a session key fills`, () => {
    for (const hooks of [false, true]) {
      it(`stores, renews and ends components ${hooks ? 'with' : 'without'} end hooks`, async function () {
        const db = await sequelize(this);
        const table = uniqueName();
        const model = db.define(table, {
          sid: { type: DataTypes.STRING, primaryKey: true },
          owner: { type: DataTypes.STRING, allowNull: false },
          expires: DataTypes.DATE,
          data: DataTypes.TEXT,
        });
        const extendDefaultFields = (defaults, { user }) => ({ ...defaults, owner: user });
        const store = new SequelizeStore({ db, table, extendDefaultFields, checkExpirationInterval: 0 });
        await store.sync();
        const owners = async () => (await model.findAll()).map(({ owner }) => owner);
        const site = await serveSite(framework, { store, hooks });

        const ann = site.visitor();
        expect(await ok(ann.post('/add', { set: ANN }))).to.eql({ count: 1 });
        const finish = await begin(site, ann, '/add');
        await ok(ann.post('/keys', { set: { user: 'anne' } }));
        expect(await ok(finish())).to.eql({ count: 2 });
        expect(await owners()).to.eql(['anne']);

        await ok(ann.post('/keys', { call: 'renewSession' }));
        expect(await stateOf(ann)).to.eql({ keys: { user: 'anne' }, count: 2 });
        await ok(ann.post('/destroy'));
        expect(await owners()).to.eql([]);
        expect(site.events).to.eql(hooks ? ['start', 'stop 2', 'dispose 2'] : []);
        expect(site.errors).to.eql([]);
      });
    }
  });

  describe(`${framework.name} with a store whose methods the app awaits`, () => {
    for (const name of ['connect-redis 9', 'connect-session-sequelize', 'connect-session-knex']) {
      it(`reads, changes and destroys a session on ${name}`, async function () {
        const { store } = await STORES[name](this);
        const site = await serveSite(framework, { store, hooks: true });
        const ann = await visitorWith(site, ANN, 1);
        const copy = await store.get(ann.id);
        expect(copy).to.include(ANN);
        await ok(ann.post('/add'));
        await store.set(ann.id, Object.assign(copy, { a: 1 }));
        await store.touch(ann.id, copy);
        expect(await stateOf(ann)).to.eql({ keys: { ...ANN, a: 1 }, count: 2 });
        await store.destroy(ann.id);
        expect(site.events).to.eql(['start', 'stop 2', 'dispose 2']);
        expect(await stateOf(ann)).to.eql(EMPTY);
      });
    }

    for (const coordinated of [false, true]) {
      it(`rejects as the bare store does, ${coordinated ? 'with' : 'without'} a coordinator`, async function () {
        const redis = await ownRedis(this);
        afterTest(() => redis.remove());
        const { store, coordinator } = await onRedis({ url: redis.url });
        const { store: bare } = await onRedis({ url: redis.url });
        const options = coordinated ? { store, coordinator } : {};
        const site = await serveSite(framework, { store, options, hooks: true });
        const ann = await visitorWith(site, ANN, 5);
        const copy = await store.get(ann.id);

        // Sessions can be read and not changed, and the coordinator's keys are as before.
        await redis.send('acl', 'setuser', 'default', 'resetkeys', '%R~*', '~*pico:*');
        for (const call of [
          (target) => target.destroy(ann.id),
          (target) => ask(target, 'destroy', ann.id),
          (target) => target.set(ann.id, { ...copy, a: 1 }),
          (target) => target.touch(ann.id, copy),
        ]) {
          expect((await failureOf(call(bare))).message).to.include('NOPERM');
          const error = await failureOf(call(store));
          // Redis words it differently when a script makes the call.
          expect(`${error.message} ${error.cause?.message}`).to.match(/NOPERM|can't access/);
        }

        await redis.send('acl', 'setuser', 'default', 'allkeys');
        expect(await stateOf(ann)).to.eql({ keys: ANN, count: 5 });
        expect(site.events).to.eql(['start']);
      });
    }
  });
}
