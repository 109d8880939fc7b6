// The fixtures are all the keys of a Redis after the first release had served one visitor, with connect-redis and
// redisCoordinator. Her session has `user: 'ann'` and a count of 3, and lasts an hour.
//
// marked    the usual case
// unmarked  a slow request in another process saved the session over its marker
// undated   the cookie has no maxAge
// named     the webapp has the name 'shop', and one with no name has a count of 40 in the same session
// endHooks  the counter has end hooks, so there is a deadline
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { times } from '../session/app.js';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { until } from '../support/waiting.js';
import { onRedis } from './connections.js';
import { redisSettings } from './real-stores.js';
import { EMPTY, ok, serveSite, stateOf, visitorWith } from './site.js';
import { errorsOf, takeEvents, twoSites } from './workers.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const ANN = { user: 'ann' };
const DATE = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

/** Puts a fixture into Redis as it would be `age` milliseconds after it was written. Only its dates change. */
async function restore(test, { kind }, name, age = MINUTE) {
  const file = new URL(`fixtures/format-1-${kind}.json`, import.meta.url);
  const { writtenAt, id, cookie, keys } = JSON.parse(readFileSync(file, 'utf8'))[name];
  const settings = await redisSettings(test);
  const { client } = await onRedis(settings);
  const shift = Date.now() - age - Date.parse(writtenAt);
  const shifted = (date) => new Date(Date.parse(date) + shift).toISOString();
  for (const [key, { members = [], text, ttl }] of Object.entries(keys)) {
    const target = settings.prefix + key;
    for (const { value, score } of members) await client.zAdd(target, { value, score: score + shift });
    if (ttl > age) await client.set(target, text.replace(DATE, shifted), { PX: ttl - age });
  }
  const oldKeys = Object.keys(keys).filter((key) => key.startsWith('sess:pico-'));
  const records = () =>
    Promise.all(oldKeys.map(async (key) => JSON.parse(await client.get(settings.prefix + key))));
  return {
    settings,
    client,
    sessionKey: `${settings.prefix}sess:${id}`,
    oldKeys: oldKeys.map((key) => settings.prefix + key),
    formats: async () => (await records()).map((record) => record?.pico.format),
    visitorOf: (site) => new Visitor(site.url, cookie),
  };
}

/** A site on that Redis. `lookUps` has the ids of format 1 records that its store was asked for. */
async function serve(framework, settings, { coordinated = true, options, plugin, hooks } = {}) {
  const { store, coordinator } = await onRedis(settings);
  const lookUps = [];
  const { get } = store;
  store.get = function (id, ...rest) {
    if (id.startsWith('pico-')) lookUps.push(id);
    return get.call(this, id, ...rest);
  };
  const site = await serveSite(framework, {
    store,
    hooks,
    plugin,
    options: { ...(coordinated && { store, coordinator }), ...options },
  });
  return { ...site, lookUps };
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name} on sessions that were stored in format 1`, () => {
    for (const name of ['marked', 'unmarked', 'undated', 'endHooks']) {
      const hooks = name === 'endHooks';

      for (const coordinated of [false, true]) {
        it(`${name}, ${coordinated ? 'with' : 'without'} a coordinator: moves the state at the first write`, async function () {
          const old = await restore(this, framework, name);
          const site = await serve(framework, old.settings, { coordinated, hooks });
          const ann = old.visitorOf(site);
          expect(await stateOf(ann)).to.eql({ keys: ANN, count: 3 });
          expect(await ok(ann.post('/add'))).to.eql({ count: 4 });
          await until(() => site.webapp.openScopes === 0);

          // The notice makes the first release answer 503 where it would show an empty cart.
          expect(await old.formats()).to.eql([2]);
          expect(await old.client.pTTL(old.oldKeys[0])).to.be.above(0);
          await old.client.del(old.oldKeys);
          const restarted = await serve(framework, old.settings, { coordinated, hooks });
          expect(await ok(old.visitorOf(restarted).post('/add'))).to.eql({ count: 5 });
          expect(await stateOf(ann)).to.eql({ keys: ANN, count: 5 });
          expect(restarted.lookUps).to.eql([]);
          expect([site.events, site.errors, restarted.errors]).to.eql([[], [], []]);
        });
      }

      it(`${name}: keeps the state through a key write and a login that come before its first use`, async function () {
        const old = await restore(this, framework, name);
        const ann = old.visitorOf(await serve(framework, old.settings, { hooks }));
        const early = ann.twin();
        await ok(ann.post('/keys', { set: { a: 1 } }));
        await ok(ann.post('/keys', { call: 'renewSession' }));
        expect(await stateOf(ann)).to.eql({ keys: { ...ANN, a: 1 }, count: 3 });
        expect(await stateOf(early)).to.eql(EMPTY);
      });
    }

    it('keeps the state for as long as routes without components extend the session', async function () {
      const old = await restore(this, framework, 'marked', HOUR / 2);
      const ann = old.visitorOf(await serve(framework, old.settings, { plugin: { rolling: true } }));
      await ok(ann.get('/ping'));
      const expiry = (key) => old.client.pExpireTime(key);
      expect((await expiry(old.sessionKey)) - Date.now()).to.be.above(HOUR - MINUTE);
      // Either the state has moved, or its record has been extended too.
      await until(
        async () =>
          (await old.formats())[0] === 2 || (await expiry(old.oldKeys[0])) >= (await expiry(old.sessionKey)),
        5000,
      );
      expect(await stateOf(ann)).to.eql({ keys: ANN, count: 3 });
    });

    it('opens the state of each named webapp, also after the other has moved its own', async function () {
      for (const order of [
        [0, 1],
        [1, 0],
      ]) {
        const old = await restore(this, framework, 'named');
        const webapps = [
          { count: 3, site: await serve(framework, old.settings, { options: { name: 'shop' } }) },
          { count: 40, site: await serve(framework, old.settings) },
        ];
        for (const { site, count } of order.map((i) => webapps[i]))
          expect(await ok(old.visitorOf(site).post('/add'))).to.eql({ count: count + 1 });
        for (const { site, count } of webapps)
          expect(await stateOf(old.visitorOf(site))).to.eql({ keys: ANN, count: count + 1 });
        expect(await old.formats()).to.eql([2, 2]);
      }
    });

    for (const name of ['endHooks', 'unmarked']) {
      it(`${name}: runs the end hooks at a logout that comes before any use, and leaves no state`, async function () {
        const old = await restore(this, framework, name);
        const site = await serve(framework, old.settings, { hooks: true });
        await ok(old.visitorOf(site).post('/destroy'));
        expect(site.events).to.eql(['stop 3', 'dispose 3']);
        expect((await old.client.get(old.oldKeys[0])) ?? '').to.not.include('Counter');
        expect(await stateOf(old.visitorOf(site))).to.eql(EMPTY);
      });
    }

    it('runs the end hooks once, on the last state, when a session expires after its state has moved', async function () {
      const old = await restore(this, framework, 'endHooks');
      const shorten = (app) =>
        app.post(
          '/shorten',
          framework.plain(({ session }) => ({ maxAge: (session.cookie.maxAge = 300), a: (session.a = 1) })),
        );
      const { store, coordinator } = await onRedis(old.settings);
      const options = { store, coordinator, sweepInterval: 20 };
      const site = await serveSite(framework, { store, options, hooks: true, routes: shorten });
      await ok(old.visitorOf(site).post('/add'));
      await ok(old.visitorOf(site).post('/shorten'));
      await until(() => site.events.length >= 2);
      await site.close();
      expect([site.events, site.errors]).to.eql([['stop 4', 'dispose 4'], []]);
    });

    it('never looks for a format 1 record of a session that began later', async function () {
      const site = await serve(framework, await redisSettings(this), { coordinated: false, hooks: true });
      for (const ann of [await visitorWith(site, ANN), site.visitor()]) {
        await stateOf(ann);
        for (const call of [undefined, 'renewSession']) await ok(ann.post('/add', { call }));
        await ok(ann.post('/destroy'));
      }
      expect(site.lookUps).to.eql([]);
    });
  });
}

for (const frameworks of [EXPRESSES, [FASTIFY]]) {
  describe(`${frameworks.map(({ name }) => name).join(' and ')} in two processes, on format 1`, function () {
    this.timeout(60_000);

    for (const name of ['marked', 'unmarked', 'named', 'endHooks']) {
      it(`${name}: loses nothing when both make the first use at once`, async function () {
        const old = await restore(this, frameworks[0], name);
        const options = name === 'named' ? { name: 'shop' } : {};
        const sites = await twoSites(frameworks, {
          redis: old.settings,
          options,
          hooks: name === 'endHooks',
        });
        const visitor = (i) => old.visitorOf(sites[i % 2]);
        const [answers, reads] = await Promise.all([
          times(10, (i) => ok(visitor(i).post('/add'))),
          times(10, (i) => stateOf(visitor(i))),
          times(2, (i) => ok(visitor(i).post('/keys', { set: { [`k${i}`]: i } }))),
        ]);
        expect(answers.map(({ count }) => count)).to.have.members(await times(10, (i) => i + 4));
        for (const { count } of reads) expect(count).to.be.within(3, 13);
        expect(await stateOf(visitor(0))).to.eql({ keys: { ...ANN, k0: 0, k1: 1 }, count: 13 });
        expect(await old.formats()).to.include(2);
        expect([await takeEvents(sites), await errorsOf(sites)]).to.eql([[], []]);
      });
    }

    it('runs the pending end hooks of a session that expired before the upgrade, once', async function () {
      const old = await restore(this, frameworks[0], 'endHooks', 2 * HOUR);
      const sites = await twoSites(frameworks, { redis: old.settings, options: { sweepInterval: 10 } });
      const events = [];
      await until(async () => events.push(...(await takeEvents(sites))) >= 2);
      await until(async () => !(await old.client.exists(`${old.settings.prefix}pico:deadlines:`)));
      expect([...events, ...(await takeEvents(sites))]).to.eql(['stop 3', 'dispose 3']);
      expect(await errorsOf(sites)).to.eql([]);
    });
  });
}
