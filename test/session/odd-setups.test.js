// Stores, coordinators and apps that do more than the usual, and still lose nothing.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { MemoryStore, Store } from 'express-session';
import { ok, serveSite, stateOf, visitorWith } from '../stores/site.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { gate, until } from '../support/waiting.js';
import { Counter, callSession, times } from './app.js';
import { BareStore, withFaults } from './stores.js';

const EXPRESS = EXPRESSES[1];
const post = (framework, handler) => (app) => app.post('/odd', framework.plain(handler));

describe('a store that calls itself, or another', () => {
  const inner = new MemoryStore();
  class Delegating extends Store {}
  for (const name of ['get', 'set', 'touch', 'destroy'])
    Delegating.prototype[name] = (...args) =>
      inner[name](...args.slice(0, -1), (...answer) => args.at(-1)(...answer));
  class Sliding extends MemoryStore {
    get(id, done) {
      super.get(id, (error, found) => (found ? this.touch(id, found, () => done(null, found)) : done(error)));
    }
  }
  class Replacing extends MemoryStore {
    set(id, session, done) {
      this.destroy(id, () => super.set(id, session, done));
    }
  }

  for (const [what, store, options] of [
    ['delegates to the one that picoweb was given', new Delegating(), { store: inner }],
    ['touches a session as it reads it', new Sliding()],
    ['destroys a session as it writes it', new Replacing()],
  ]) {
    it(`keeps the state and ends it, where the store ${what}`, async () => {
      const site = await serveSite(EXPRESS, { store, options, hooks: true });
      const ann = await visitorWith(site, { user: 'ann' }, 1);
      expect(await ok(ann.post('/add', { pause: 10 }))).to.eql({ count: 2 });
      await ok(ann.post('/keys', { call: 'destroy' }));
      expect([site.events, site.errors]).to.eql([['start', 'stop 2', 'dispose 2'], []]);
    });
  }
});

describe('an app that handles its sessions itself', () => {
  it('can take back a key that it is still saving', async () => {
    const store = new BareStore();
    const faults = withFaults(store);
    const routes = post(EXPRESS, ({ session }) => {
      session.b = 'busy';
      session.save();
      delete session.b;
      return {};
    });
    const ann = await visitorWith(await serveSite(EXPRESS, { store, routes }), { user: 'ann' });
    faults['host set'] = (_, proceed) => sleep(20).then(proceed);
    await ok(ann.post('/odd'));
    expect((await stateOf(ann)).keys).to.eql({ user: 'ann' });
  });

  it("has a change to a stored session merged while the visitor's touch is under way", async () => {
    let touching;
    class Slow extends MemoryStore {
      touch(id, session, done) {
        (touching ?? Promise.resolve()).then(() => super.touch(id, session, done));
      }
    }
    const site = await serveSite(EXPRESS, { store: new Slow() });
    const ann = await visitorWith(site, { user: 'ann' }, 1);
    const copy = await site.store.get(ann.id);
    await ok(ann.post('/keys', { set: { b: 1 } }));
    touching = gate();
    await ann.get('/ping').started;
    const saving = site.store.set(ann.id, Object.assign(copy, { c: 2 }));
    touching.open();
    await saving;
    expect(await stateOf(ann)).to.eql({ keys: { user: 'ann', b: 1, c: 2 }, count: 1 });
  });

  it('can unset a new session after changing a component', async () => {
    const routes = post(EXPRESS, async (request) => {
      (await request.pico.resolve(Counter)).count++;
      request.session = null;
      return {};
    });
    await ok((await serveSite(EXPRESS, { routes })).visitor().post('/odd'));
  });

  it('keeps the components through a renewal that gives the same id again', async () => {
    const site = await serveSite(EXPRESS, { plugin: { genid: () => 'a-device' } });
    const ann = await visitorWith(site, { user: 'ann' }, 3);
    await ok(ann.post('/keys', { call: 'renewSession' }));
    expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 3 });
  });

  it('keeps the components through a regenerate that names the marker of format 1', async () => {
    const routes = post(FASTIFY, ({ session }) => session.regenerate(['user', '__pico']).then(() => ({})));
    const ann = await visitorWith(await serveSite(FASTIFY, { routes }), { user: 'ann' }, 3);
    await ok(ann.post('/odd'));
    expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 3 });
  });

  it('does not undo a logout by reloading the session in Fastify', async () => {
    const [reached, loggedOut] = [gate(), gate()];
    const routes = post(FASTIFY, async (request) => {
      reached.open();
      await loggedOut;
      await callSession(request, 'reload');
      return { user: (request.session.user = 'ann') };
    });
    const ann = await visitorWith(await serveSite(FASTIFY, { routes }), { user: 'ann' });
    const slow = ann.twin().post('/odd');
    await reached;
    await ok(ann.twin().post('/keys', { call: 'destroy' }));
    loggedOut.open();
    await ok(slow);
    expect((await stateOf(ann)).keys).to.eql({});
  });
});

describe("a coordinator of the app's own", () => {
  const withLock = (lock) => ({ lock, setDeadline() {}, due: () => [] });
  const lease = (release) => ({ commit: (store, write) => write(store).then(() => true), release });

  it('serves more visitors at once than it has connections for leases', async () => {
    let free = 2;
    const coordinator = withLock(async () => {
      await until(() => free > 0 && free--);
      return lease(() => void free++);
    });
    const site = await serveSite(EXPRESS, { options: { coordinator } });
    const visitors = await times(4, () => visitorWith(site, { user: 'ann' }));
    await times(4, (i) => ok(visitors[i].post('/add', { pause: 20 })));
  });

  it('fails no request that only reads or begins a session, while it is down', async () => {
    const coordinator = withLock(() => Promise.reject(new Error('down')));
    const site = await serveSite(FASTIFY, { plugin: { rolling: true }, options: { coordinator } });
    const ann = await visitorWith(site, { user: 'ann' });
    expect((await stateOf(ann)).keys).to.eql({ user: 'ann' });
    expect(site.codes()).to.eql(['PICO_SESSION_STORE']);
  });
});

describe('state in format 1', () => {
  const { key, record } = JSON.parse(
    readFileSync(new URL('fixtures/format-1.json', import.meta.url), 'utf8'),
  );
  const SESSION = '{"cookie":{},"__pico":true}';
  class Box {}

  function oldSession() {
    const store = new BareStore();
    const faults = withFaults(store);
    store.records.set('a-session', SESSION).set(key, JSON.stringify(record));
    const webapp = createWebapp({ composeSession: (c) => c.addComponent(Box) });
    afterTest(() => webapp.close());
    const session = { store, id: 'a-session' };
    return {
      store,
      faults,
      value: () => webapp.runInScope(async (scope) => (await scope.resolve(Box)).value, { session }),
    };
  }

  it('is not lost to one read that the store reports as not found', async () => {
    const { faults, value } = oldSession();
    let reads = 0;
    faults['host get'] = (done, proceed) => (++reads === 2 ? done() : proceed());
    expect(await value()).to.equal('kept');
  });

  it('is found again after a process with no guard has saved its copy over the moved state', async () => {
    const { store, value } = oldSession();
    await value();
    store.records.set('a-session', SESSION);
    expect(await value()).to.equal('kept');
  });
});
