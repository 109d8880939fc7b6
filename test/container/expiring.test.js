import { readFile } from 'node:fs/promises';
import { mock } from 'node:test';
import { PicoContainer } from '@picoweb/core';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';
import { compiled } from './compiled.js';
import { Journal, PLACES, startedWebapp, throwing } from './parts.js';

describe('the cache with a time limit in docs/behaviors.md', () => {
  let expiring, journal, now;
  before(async () => {
    const page = await readFile(new URL('../../docs/behaviors.md', import.meta.url), 'utf8');
    const [, block] = /## Writing a behaviour\n.*?```ts\n(.*?)```/s.exec(page);
    ({ expiring } = await compiled(block));
  });
  beforeEach(() => {
    [journal, now] = [new Journal(), 1e12];
    const clock = mock.method(Date, 'now', () => now);
    afterTest(() => clock.mock.restore());
  });

  for (const { name, open } of PLACES) {
    it(`keeps an instance for its time, and then replaces it, in ${name}`, async () => {
      const Rates = journal.part('Rates');
      const place = await open((c) =>
        c.addInstance('base', 'EUR').as(expiring(1000)).addComponent(Rates, ['base']),
      );
      const first = place.getComponent(Rates);
      now += 999;
      expect(place.getComponent(Rates)).to.equal(first);
      now += 1;
      expect(place.getComponent(Rates)).to.eql(first).and.not.equal(first);
      expect(journal.take()).to.equal('start Rates, stop Rates, dispose Rates, start Rates');
    });
  }

  it('shares one async build between requests, outlives them, and ends with the webapp', async () => {
    const Rates = journal.part('Rates');
    const webapp = await startedWebapp({
      composeApplication: (c) => c.as(expiring(1000)).addFactory(Rates, [], async () => new Rates()),
    });
    const job = () => webapp.runInScope((scope) => scope.resolve(Rates));
    expect(
      new Set([...(await Promise.all([job(), job()])), await job(), webapp.getComponent(Rates)]).size,
    ).to.equal(1);
    expect(journal.take()).to.equal('start Rates');
    await webapp.close();
    expect(journal.take()).to.equal('stop Rates, dispose Rates');
  });

  it('does not keep a failure', async () => {
    const makes = [throwing('at once'), () => Promise.reject('later'), () => 'rates'];
    const c = new PicoContainer();
    c.as(expiring(1000)).addFactory('rates', [], () => makes.shift()());
    expect([
      await failureOf(c.resolve('rates')),
      await failureOf(c.resolve('rates')),
      await c.resolve('rates'),
    ]).to.eql(['at once', 'later', 'rates']);
  });
});
