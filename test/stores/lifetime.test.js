// Components live exactly as long as their session. These tests wait for real clocks, all at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { EXPRESSES } from '../support/frameworks.js';
import { until } from '../support/waiting.js';
import { onRedis } from './connections.js';
import { ask, redisSettings, storesFor } from './real-stores.js';
import { EMPTY, QUIET, ok, serveSite, stateOf, visitorWith } from './site.js';
import { describeTogether } from './together.js';

async function repeat(count, pause, work) {
  const results = [await work()];
  while (results.length < count) results.push(await sleep(pause).then(work));
  return results;
}

/** Unlike a `Visitor`, a browser drops its cookie at the date that came with it. */
function browserOf(visitor) {
  let expires = Infinity;
  return async (path) => {
    if (Date.now() >= expires) visitor.cookie = undefined;
    const answer = await visitor.post(path);
    const date = answer.headers['set-cookie']?.at(-1).match(/Expires=([^;]+)/)?.[1];
    if (date) expires = Date.parse(date);
    return answer;
  };
}

const slowlyUntil = (condition) => until(async () => (await condition()) || sleep(100));

async function isGone(store, id) {
  try {
    return !(await ask(store, 'get', id));
  } catch (error) {
    if (error.code === 'ENOENT') return true;
    throw error;
  }
}

describeTogether('The lifetime of session components', (it) => {
  for (const { framework, title } of QUIET) {
    it(`${title}: a change to a component renews the cookie, without rolling`, async (test) => {
      const site = await serveSite(framework, { plugin: { rolling: false, maxAge: 3000 } });
      const post = browserOf(site.visitor());
      await test.allReady();
      const counts = await repeat(6, 800, async () => (await ok(post('/add'))).count);
      expect(counts).to.eql([1, 2, 3, 4, 5, 6]);
    });

    // Express 4 has the same plugin, and each further server is one more that all the clocks must wait for.
    if (framework === EXPRESSES[0]) continue;
    for (const [storeName, makeStore] of storesFor(framework)) {
      it(`${title} on ${storeName}: a session in use keeps them, and an idle one ends them`, async (test) => {
        const { store, options } = await makeStore(test);
        const site = await serveSite(framework, {
          store,
          hooks: true,
          plugin: { rolling: true, maxAge: 5000 },
          options: { ...options, sweepInterval: 250 },
        });
        await test.allReady();
        const busy = await visitorWith(site, { user: 'ann' }, 1);
        const firstDeadline = Date.now() + 5000;
        const idle = await visitorWith(site, { user: 'bob' }, 2);
        await ok(idle.post('/add'));
        // @fastify/session's memory store drops nothing by itself.
        const dropped = async () => storeName.startsWith('@fastify') || isGone(store, idle.id);
        await until(async () => {
          await sleep(700);
          await ok(busy.get('/ping'));
          return Date.now() > firstDeadline + 1000 && site.events.includes('dispose 3') && dropped();
        }, 15_000);
        expect(await stateOf(busy)).to.eql({ keys: { user: 'ann' }, count: 1 });
        expect(await stateOf(idle)).to.eql(EMPTY);
        expect(site.events).to.eql(['start', 'start', 'stop 3', 'dispose 3']);
        expect(site.errors).to.eql([]);
      });
    }

    for (const coordinated of [false, true]) {
      const name = `${title} on connect-redis${coordinated ? ' and redisCoordinator' : ''}`;
      async function serve(test, ttl, plugin) {
        const settings = await redisSettings(test, { ttl });
        const { client, store, coordinator } = await onRedis(settings);
        const options = coordinated ? { store, coordinator } : {};
        const site = await serveSite(framework, { store, options, plugin });
        return { site, settings, stored: () => client.keys(`${settings.prefix}*`) };
      }

      it(`${name}: they follow a ttl that depends on the session's keys`, async (test) => {
        const { site, stored } = await serve(test, (session) => (session.user ? 60 : 3));
        await test.allReady();
        const ann = await visitorWith(site, { user: 'ann' }, 5);
        const loggedInLater = await visitorWith(site, { a: 1 }, 6);
        await ok(loggedInLater.post('/keys', { set: { user: 'bob' } }));
        const anonymous = await visitorWith(site, { a: 1 }, 7);
        await slowlyUntil(() => isGone(site.store, anonymous.id));
        expect((await stateOf(ann)).count).to.equal(5);
        expect((await stateOf(loggedInLater)).count).to.equal(6);
        expect(await stateOf(anonymous)).to.eql(EMPTY);
        await slowlyUntil(async () => (await stored()).length === 2);
      });

      it(`${name}: they follow a fixed ttl, when the cookie has no maxAge`, async (test) => {
        const { site, stored } = await serve(test, 3, { rolling: true });
        await test.allReady();
        const ann = await visitorWith(site, { user: 'ann' }, 5);
        await repeat(6, 700, () => ok(ann.get('/ping')));
        expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 5 });
        await slowlyUntil(async () => (await stored()).length === 0);
      });

      if (framework !== EXPRESSES[1]) continue;
      it(`${name}: they last while another program touches their session`, async (test) => {
        const { site, settings } = await serve(test, 3);
        const { store: bare } = await onRedis(settings);
        await test.allReady();
        const ann = await visitorWith(site, { user: 'ann' }, 5);
        await repeat(7, 700, async () => bare.touch(ann.id, await bare.get(ann.id)));
        expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 5 });
      });
    }
  }
});
