import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import fc from 'fast-check';
import { times } from '../session/app.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { postgresUrl } from '../support/postgres.js';
import { search } from '../support/search.js';
import { pgStore, postgresPool } from './connections.js';
import { ask, redisSettings } from './real-stores.js';
import { hasSerialOrder } from './serial-order.js';
import { EMPTY, ok, stateOf, visitorWith } from './site.js';
import { takeEvents, twoSites } from './workers.js';

const RUNS = search(2026, 30);

const milliseconds = fc.constantFrom(0, 0, 1, 3, 8, 15, 25);
const key = fc.constantFrom('a', 'b', 'c');
const plan = (weight, fields) => ({
  weight,
  arbitrary: fc.record({ site: fc.nat(1), delay: milliseconds, pause: milliseconds, ...fields }),
});
const kind = fc.constant;
const plans = fc.array(
  fc.oneof(
    plan(6, { kind: kind('keys'), sets: fc.uniqueArray(key, { maxLength: 2 }) }),
    // A deletion comes alone: of a key that its copy lacks it is no write, and so has no place in the order.
    plan(3, { kind: kind('keys'), remove: fc.tuple(key) }),
    plan(6, { kind: kind('add') }),
    plan(3, { kind: kind('add'), sets: fc.tuple(key) }),
    plan(2, { kind: kind('login'), call: kind('renewSession'), sets: kind(['user']) }),
    plan(1, { kind: kind('logout'), call: fc.constantFrom('destroy', 'regenerate', 'invalidateSession') }),
  ),
  { minLength: 3, maxLength: 7 },
);

/** Every value and every sum of amounts is different, so the outcome tells whose writes it has. */
async function send(sites, visitor, { site, delay, sets, ...plan }, index) {
  const request = {
    ...plan,
    ...(sets && { set: Object.fromEntries(sets.map((name) => [name, index + 1])) }),
    ...(plan.kind === 'add' && { amount: 2 ** (index + 1) }),
  };
  const client = visitor.twin(sites[site].url);
  if (delay) await sleep(delay);
  const began = performance.now();
  const { status, body } = await client.post(plan.kind === 'add' ? '/add' : '/keys', request);
  const ended = performance.now();
  // @fastify/session clears a cookie that reaches nothing.
  const renewed = client.cookie !== visitor.cookie && !client.cookie.endsWith('=');
  const fresh = renewed ? await stateOf(client) : undefined;
  return { ...request, site, began, ended, status, count: body.count, fresh };
}

async function play(sites, planned, count) {
  const initial = { keys: { a: 0, b: 0 }, count };
  const visitor = await visitorWith(sites[0], initial.keys, count);
  const requests = await Promise.all(planned.map((each, index) => send(sites, visitor, each, index)));
  const final = await stateOf(visitor.twin(sites[1].url));
  const stops = (await takeEvents(sites)).flatMap((event) => event.match(/(?<=^stop )\d+/) ?? []).map(Number);
  return { initial, requests, final, stops };
}

async function postgres(test) {
  const url = await postgresUrl(test);
  await ask(pgStore(postgresPool(url), { createTableIfMissing: true }), 'get', 'makes the table');
  return { postgres: { url } };
}
const redis = (client) => async (test) => ({ redis: await redisSettings(test, { client }) });

describe('Random overlapping requests to two processes', function () {
  this.timeout(60_000 + RUNS.numRuns * 2000);

  for (const [title, frameworks, plugin, backend] of [
    ['Express 4 and 5 on node-redis', EXPRESSES, {}, redis('node-redis')],
    ['Fastify on ioredis', FASTIFY, { rolling: true }, redis('ioredis')],
    ['Express 4 and 5 on Postgres', EXPRESSES, { resave: true }, postgres],
    ['Fastify on Postgres', FASTIFY, {}, postgres],
  ]) {
    // Two writes rarely fall into the same millisecond by chance, so this test crowds them.
    it(`lose no key and no increment in a burst, with ${title}`, async function () {
      const sites = await twoSites(frameworks, { ...(await backend(this)), plugin });
      const ann = await visitorWith(sites[0], { a: 0 });
      const keys = await times(40, (i) => [`k${i}`, i]);
      await times(40, (i) => {
        const path = i % 5 === 0 ? '/add' : '/keys';
        return ok(ann.twin(sites[i % 2].url).post(path, { set: Object.fromEntries([keys[i]]) }));
      });
      expect(await stateOf(ann)).to.eql({ keys: { a: 0, ...Object.fromEntries(keys) }, count: 8 });
    });

    it(`end as some serial order would, with ${title}`, async function () {
      const sites = await twoSites(frameworks, {
        ...(await backend(this)),
        plugin: { ...plugin, maxAge: 600_000 },
      });
      const property = fc.asyncProperty(plans, fc.nat(1), async (planned, count) => {
        const history = await play(sites, planned, count);
        if (hasSerialOrder(history)) return;
        const { requests, ...outcome } = history;
        const lines = [outcome, ...requests].map((line) => JSON.stringify(line));
        throw new Error(`No serial order explains this:\n${lines.join('\n')}`);
      });
      await fc.assert(property, { ...RUNS, includeErrorInReport: true });
    });
  }
});

describe('The search for a serial order', () => {
  const initial = { keys: { a: 0 }, count: 1 };
  const at = (began, ended, request) => ({ status: 200, began, ended, ...request });
  const set = (keys, began = 0, ended = 9) => at(began, ended, { kind: 'keys', set: keys });
  const add = (amount, count, rest) => at(0, 9, { kind: 'add', amount, count, ...rest });
  const login = (keys, count) => at(0, 9, { kind: 'login', set: { user: 1 }, fresh: { keys, count } });
  const logout = at(2, 3, { kind: 'logout' });
  const state = (keys, count = 1) => ({ keys, count });
  const refused = add(2, undefined, { status: 503 });

  for (const [verdict, what, requests, final, stops = []] of [
    [true, 'either of two overlapping writes', [set({ a: 1 }), set({ a: 2 })], state({ a: 1 })],
    [true, 'a write that a logout dropped', [set({ b: 1 }), logout], EMPTY, [1]],
    [true, 'an increment that a logout turned away', [refused, logout], EMPTY, [1]],
    [true, 'a login that carries an increment', [add(2, 3), login({ a: 0, user: 1 }, 3)], EMPTY],
    [true, 'a login that found the session gone', [login({ user: 1 }, 0), logout], EMPTY, [1]],
    [false, 'a lost key', [set({ b: 1 }), set({ c: 1 })], state({ a: 0, c: 1 })],
    [false, 'an earlier write that wins', [set({ a: 1 }, 0, 1), set({ a: 2 }, 2, 3)], state({ a: 1 })],
    [false, 'halves of two writes', [set({ a: 1, b: 1 }), set({ a: 2, b: 2 })], state({ a: 1, b: 2 })],
    [false, 'a lost increment', [add(2, 3), add(4, 5)], state({ a: 0 }, 5)],
    [false, 'an increment that a key write undid', [add(2, 3), set({ b: 1 })], state({ a: 0, b: 1 })],
    [false, 'a refusal with no cause', [refused], initial],
    [false, 'a session that came back', [set({ b: 1 }), logout], state({ a: 0, b: 1 }, 0), [1]],
    [false, 'a login that drops an increment', [add(2, 3), login({ a: 0, user: 1 }, 1)], EMPTY],
    [false, 'a login that revives ended keys', [login({ a: 0, user: 1 }, 0), logout], EMPTY, [1]],
    [false, 'end hooks on stale state', [add(2, 3), logout], EMPTY, [1]],
    [false, 'end hooks that ran twice', [logout, logout], EMPTY, [1, 1]],
  ]) {
    it(`${verdict ? 'accepts' : 'rejects'} ${what}`, () => {
      expect(
        hasSerialOrder({ initial, requests: requests.map((each) => ({ ...each })), final, stops }),
      ).to.equal(verdict);
    });
  }
});
