import { scoped, token } from '@picoweb/core';
import { TENANT } from '@picoweb/core/web';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { printedBy, scratch } from '../support/scratch.js';
import { search } from '../support/search.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

const [POOL, CACHE] = [token('pool'), token('cache')];
const IDS = ['a', 'b', 'c', 'd', 'e', 'f', 'nobody'];
const STEPS = 300;

/** Gives `below(n)`, a whole number from 0 to n - 1. */
function seeded(seed) {
  return (n) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
}

/** The components of a run, and all that went wrong with them. */
function world(below) {
  const [built, wrongs, seen] = [[], [], new Set()];
  const refuse = (what, statusCode) => (seen.add(what), Object.assign(new Error(what), { statusCode }));
  let applicationEnded = false;
  class Part {
    events = [];
    constructor(id, pool) {
      built.push(Object.assign(this, { id, pool }));
    }
    check(id) {
      if (id !== this.id) wrongs.push(`${id} was given a component of ${this.id}`);
      if (this.events.length > 0) wrongs.push(`${id} was given a component after its ${this.events}`);
      this.pool?.check(id);
    }
    async stop() {
      this.events.push('stop');
      await turns(below(3));
      this.pool?.check(this.id);
    }
    dispose() {
      if (applicationEnded) wrongs.push(`${this.id} ended after the application`);
      this.events.push('dispose');
    }
  }
  async function build(id, pool) {
    await turns(below(4));
    if (id === 'nobody') throw refuse('unknown id', 404);
    if (below(6) === 0) throw refuse('failed build', 502);
    pool?.check(id);
    return new Part(id, pool);
  }
  const composerFor = (REQUEST) => ({
    composeApplication: (c) =>
      c.addFactory('report', [scoped(CACHE)], (cache) => ({ cache, stop: () => (applicationEnded = true) })),
    composeTenant: (c) => c.addFactory(POOL, [TENANT], build).addFactory(CACHE, [TENANT, POOL], build),
    composeRequest: (c) =>
      c
        .addFactory(TENANT, [REQUEST], async (req) => req.headers['x-tenant'])
        .addFactory('unit', [TENANT, CACHE], (id, cache) => ({ cache, dispose: () => cache.check(id) })),
  });
  return { built, wrongs, seen, composerFor };
}

async function runSeed({ inject, REQUEST, serve }, seed) {
  const below = seeded(seed);
  const { built, wrongs, seen, composerFor } = world(below);
  const tasks = [];

  /** The work of one request or job. With `outlive` it goes on after its scope has been closed by force. */
  async function work({ id, fate, abort }, { cache }, report, scope) {
    cache.check(id);
    if (!scope.closed) report.cache.check(id);
    if (fate === 'abort' || fate === 'outlive') abort?.();
    if (fate === 'fork') await scope.fork(async (inner) => (await inner.resolve('unit')).cache.check(id));
    if (fate === 'evict') await webapp.evictTenant(id);
    if (fate === 'outlive' && abort) await until(() => scope.closed);
    if (fate === 'linger')
      scope.waitUntil(
        until(() => scope.closed)
          .then(() => turns(3))
          .then(() => cache.check(id)),
      );
    await turns(below(8));
    cache.check(id);
    seen.add(fate);
    if (fate === 'throw') throw Object.assign(new Error('thrown'), { statusCode: 409 });
    return id;
  }
  const handler = inject(['unit', 'report'], (unit, report, req) =>
    work(tasks[req.params.task], unit, report, req.pico),
  );
  const { url, webapp, errors } = await serve({
    composer: composerFor(REQUEST),
    options: { tenants: { max: 3, idleTimeout: seed % 2 ? 1 : 60_000 }, closeGrace: 5, closeTimeout: 10_000 },
    routes: (app) => app.get('/:task', handler),
  });

  function request(task) {
    const [sent, left] = [new Visitor(url).get(`/${tasks.push(task) - 1}`, { 'x-tenant': task.id }), gate()];
    task.abort = () => (sent.abort(), left.open());
    if (task.fate === 'leave early') void turns(below(6)).then(task.abort);
    const answered = sent.then(({ status, text }) => {
      seen.add(status);
      if (status === 200 && text !== task.id) wrongs.push(`${task.id} got the answer of ${text}`);
    });
    return Promise.race([left, answered]);
  }
  function job(task) {
    const run = async (scope) =>
      work(task, await scope.resolve('unit'), await scope.resolve('report'), scope);
    return webapp.runInScope(run, { tenant: task.id }).catch((error) => {
      if (error.code !== 'PICO_CLOSE_TIMEOUT') seen.add(error.statusCode ?? error.code ?? error.message);
    });
  }

  const FATES = [
    'answer',
    'answer',
    'answer',
    'throw',
    'fork',
    'abort',
    'leave early',
    'outlive',
    'linger',
    'evict',
  ];
  const running = new Set();
  const track = (promise) => running.add(promise) && promise.then(() => running.delete(promise));
  const allEnded = () => built.every(({ events }) => events.includes('dispose'));
  let closing;
  for (let step = 0; step < STEPS; step++) {
    const task = { id: IDS[below(IDS.length)], fate: FATES[below(FATES.length)] };
    if (below(12) === 0) track(webapp.evictTenant(task.id));
    else track(below(3) === 0 ? job(task) : request(task));
    while (running.size > 6) await Promise.race(running);
    // A lull, in which nothing but the idle timer can end those that are left.
    if (seed % 2 && step % 100 === 50) await Promise.all(running).then(() => until(allEnded));
    if (step === STEPS - 10) closing = webapp.close();
  }
  await Promise.all([...running, closing]);

  expect(wrongs).to.eql([]);
  expect(built.length).to.be.above(20);
  expect(new Set(built.map(({ events }) => events.join()))).to.eql(new Set(['stop,dispose']));
  expect(new Set(errors.map(({ code, message }) => code ?? message))).to.eql(new Set(['PICO_CLOSE_TIMEOUT']));
  const certain = ['answer', 'failed build', 'unknown id', 200, 503];
  expect([...seen]).to.include.members(certain);
  expect([...certain, ...FATES, 404, 409, 502, 'PICO_DISPOSED']).to.include.members([...seen]);
}

describe('tenants under random work', () => {
  FRAMEWORKS.forEach((framework, i) => {
    for (const seed of [2 * i, 2 * i + 1].map((n) => n + search(1).seed)) {
      it(`never show another's component or an ended one, and end each once: ${framework.name}, seed ${seed}`, () =>
        runSeed(framework, seed));
    }
  });
});

describe('a process with idle tenants', () => {
  it('exits by itself', async () => {
    const path = scratch({
      'app.js': `
        import { TENANT, createWebapp } from '@picoweb/core/web';
        const live = new Set();
        const webapp = createWebapp({
          composeTenant: (c) => c.addFactory('db', [TENANT], (id) => (live.add(id), { stop: () => live.delete(id) })),
          composeRequest: (c) => c.addSupplied(TENANT),
        });
        for (const tenant of ['a', 'b']) await webapp.runInScope((scope) => scope.resolve('db'), { tenant });
        process.once('beforeExit', () => console.log(JSON.stringify([...live])));`,
    });
    expect(await printedBy([path('app.js')], { timeout: 15_000 })).to.eql(['a', 'b']);
  });
});
