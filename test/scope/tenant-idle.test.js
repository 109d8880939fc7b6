// Random uses of tenants on a clock that the test moves, beside a plain list of who fell idle when.
import { mock } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { search } from '../support/search.js';
import { start } from '../support/tenancy.js';
import { failureOf, turns } from '../support/waiting.js';

const MAX = 4;
const ids = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f', 'g');
const steps = fc.oneof(
  { weight: 6, arbitrary: fc.record({ kind: fc.constant('visit'), id: ids }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom('enter', 'leave', 'leave', 'evict'), id: ids }) },
  {
    weight: 2,
    arbitrary: fc.record({ kind: fc.constant('wait'), share: fc.constantFrom(0.03, 0.3, 0.9, 1.3) }),
  },
);

async function play(idleTimeout, plan, seen) {
  const { webapp, log, errors, get, occupy } = await start({}, { tenants: { max: MAX, idleTimeout } });
  /** When each fell idle, the oldest first; and the job that holds each of the others. */
  const [idleSince, busy] = [new Map(), new Map()];
  let now = 0;
  const news = async () => (await turns(3), log.splice(0));

  async function enter(id) {
    if (busy.has(id)) return;
    if (busy.size === MAX) {
      expect((await failureOf(get(id))).code).to.equal('PICO_TENANT_LIMIT');
      return;
    }
    const expected = idleSince.delete(id) ? [] : [`open ${id}`];
    if (idleSince.size + busy.size === MAX) {
      const [oldest] = idleSince.keys();
      idleSince.delete(oldest);
      expected.push(`close ${oldest}`);
      seen.add('made room');
    }
    busy.set(id, ...(await occupy(id)));
    expect(await news()).to.eql(expected);
  }
  async function leave(id) {
    const resume = busy.get(id);
    if (!busy.delete(id)) return;
    await (resume.open(), resume.job);
    idleSince.set(id, now);
  }
  async function evict(id) {
    if (busy.has(id)) return;
    await webapp.evictTenant(id);
    expect(await news()).to.eql(idleSince.delete(id) ? [`close ${id}`] : []);
  }
  async function wait(ms) {
    for (const end = now + ms; now < end; now++) mock.timers.tick(1);
    for (const id of (await news()).map((line) => line.replace('close ', ''))) {
      expect(now - idleSince.get(id), `${id} ended`).to.be.at.least(idleTimeout);
      idleSince.delete(id);
      seen.add('timed out');
    }
    for (const [id, since] of idleSince)
      expect(now - since, `${id} lives`).to.be.below(idleTimeout * 1.1 + 10);
  }

  try {
    for (const { kind, id, share } of plan) {
      if (kind === 'visit' || kind === 'enter') await enter(id);
      if (kind === 'visit' || kind === 'leave') await leave(id);
      if (kind === 'evict') await evict(id);
      if (kind === 'wait') await wait(Math.ceil(share * Math.max(idleTimeout, 10)));
    }
  } finally {
    for (const id of [...busy.keys()]) await leave(id);
    await webapp.close();
  }
  expect(await news()).to.have.members([...idleSince.keys()].map((id) => `close ${id}`));
  expect(errors).to.eql([]);
}

describe('idle tenants', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
  afterEach(() => mock.timers.reset());

  it('make room in the order in which they fell idle, and end after the timeout, never before', async () => {
    const seen = new Set();
    const timeouts = fc.constantFrom(0, 0.5, 7, 11, 100, 995, 1000);
    const plans = fc.array(steps, { minLength: 60, maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(timeouts, plans, (timeout, plan) => play(timeout, plan, seen)),
      search(1, 100),
    );
    expect([...seen]).to.include.members(['made room', 'timed out']);
  });

  it('end a few in each turn when many are due, but for one that is used meanwhile', async () => {
    const { get, log } = await start({}, { tenants: { idleTimeout: 1000 } });
    await Promise.all(Array.from({ length: 300 }, (_, i) => get(`t${i}`)));
    log.length = 0;
    const endedByTurn = [];
    for (let ms = 0; ms < 1200; ms++) {
      const before = log.length;
      mock.timers.tick(1);
      await turns(1);
      if (log.length > before) endedByTurn.push(log.length - before);
      if (endedByTurn.length === 1) await get('t200');
    }
    expect(Math.max(...endedByTurn)).to.be.at.most(50);
    expect(log).to.have.length(299).and.not.include('close t200');
  });
});
