import { PicoContainer, hidden, intercepted, lazy, optional, record, transient } from '@picoweb/core';
import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { refusal, startedWebapp, throwing } from './parts.js';

class Link {
  constructor(next) {
    this.next = next;
  }
}
class RunningLink extends Link {
  start() {}
  stop() {}
}

const passing = intercepted((call, proceed) => proceed());
const MONITOR = { instantiated() {} };

/** Ways to register the link `key` that holds `below`. */
const asClass = (c, key, below) => c.addComponent(key, RunningLink, [below]);
const asAsync = (c, key, below) => c.addFactory(key, [below], async (next) => new RunningLink(next));
const asTransient = (c, key, below) => asClass(c.as(transient), key, below);
const asHeavy = (c, key, below) =>
  c.as(transient, passing).addFactory(key, [record({ next: below })], ({ next }) => new Link(next));

/** Registers `length` links from the top down, so that no order of registration helps. The first is `top`. */
function chain(c, length, add, end = 'end') {
  for (let i = length; i > 0; i--) add(c, i === length ? 'top' : `n${i}`, i === 1 ? end : `n${i - 1}`, i);
  return c.addInstance('end', undefined);
}

function lengthOf(top) {
  let length = 0;
  for (let link = top; link !== undefined; link = link.next) length++;
  return length;
}

/** Each builds the chain in its own way, and gives its top. */
const WAYS = {
  'by start()': async (compose, options) => {
    const c = compose(new PicoContainer(options));
    await c.start();
    return c.resolve('top');
  },
  'by a look-up': (compose, options) => compose(new PicoContainer(options)).resolve('top'),
  'lazily in a started container': async (compose, options) => {
    const c = compose(new PicoContainer(options).change(lazy));
    await c.start();
    return c.resolve('top');
  },
  'in a request scope': async (composeRequest, options) => {
    const webapp = await startedWebapp({ composeRequest }, options);
    return webapp.runInScope((scope) => scope.resolve('top'));
  },
};

const CHAINS = {
  '10,000 cached classes': [10_000, asClass],
  '10,000 async factories': [10_000, asAsync],
  '10,000 links of mixed kinds, with a monitor': [
    10_000,
    (c, key, below, i) => [asClass, asTransient, asAsync, asHeavy][i % 4](c, key, below),
    { monitor: MONITOR },
  ],
  '1,000 transients': [1000, asTransient],
  'runs of 1,000 intercepted transient factories between cached links, with a monitor': [
    3153,
    (c, key, below, i) => (i < 150 || i % 1001 === 150 ? asClass : asHeavy)(c, key, below),
    { monitor: MONITOR },
  ],
  'a run of 1,000 intercepted transient factories on top of others': [
    3152,
    (c, key, below, i) => (i < 150 || i % 1001 === 150 ? asClass : asHeavy)(c, key, below),
  ],
};

describe('a deep graph', () => {
  for (const [what, [length, add, options]] of Object.entries(CHAINS)) {
    for (const [way, build] of Object.entries(WAYS)) {
      it(`of ${what} is built ${way}`, async () => {
        expect(lengthOf(await build((c) => chain(c, length, add), options))).to.equal(length);
      });
    }
  }

  it('is built at once by getComponent, and then started, stopped and restarted by key', async () => {
    const c = chain(new PicoContainer(), 10_000, asClass);
    expect(lengthOf(c.getComponent('top'))).to.equal(10_000);
    await c.start('top');
    await c.restart('n1');
    expect(c.stageOf('top')).to.equal('started');
    await c.stop('n1');
    expect(c.stageOf('top')).to.equal('stopped');
    await c.dispose();
  });

  it('of 10,000 hidden links is started, and walked', async () => {
    const c = chain(new PicoContainer(), 10_000, (c, key, below) => asClass(c.as(hidden), key, below));
    await c.start();
    expect(lengthOf(c.getComponent('top'))).to.equal(10_000);
  });

  it('may end in an optional value that the request was not supplied', async () => {
    const top = await WAYS['in a request scope']((c) =>
      chain(c.addSupplied('user'), 500, asClass, optional('user')),
    );
    expect(lengthOf(top)).to.equal(500);
  });

  it('passes on the error from its far end', async () => {
    for (const factory of [throwing('boom'), () => Promise.reject('boom')]) {
      const c = chain(new PicoContainer().addFactory('broken', [], factory), 10_000, asClass, 'broken');
      expect(await failureOf(c.resolve('top'))).to.equal('boom');
    }
  });

  it('that is a cycle, or lacks its far end, has a short message and the whole path', async () => {
    for (const [code, end] of [
      ['PICO_CYCLE', 'top'],
      ['PICO_NOT_FOUND', 'absent'],
    ]) {
      const error = await refusal(code, () =>
        chain(new PicoContainer(), 10_000, asClass, end).getComponent('top'),
      );
      expect(error.path).to.have.length(10_001);
      expect(error.message).to.have.length.below(1000);
    }
  });

  it('is refused with a code of its own where behaviours make a shorter chain too much for the stack', async () => {
    const c = new PicoContainer().change(...Array(30).fill(passing));
    await refusal('PICO_TOO_DEEP', () => chain(c, 1000, asTransient).getComponent('top'));
  });

  for (const length of [1001, 10_000]) {
    it(`of ${length} transients is refused, by look-ups and by verify()`, async () => {
      const c = chain(new PicoContainer(), length, asTransient);
      await refusal('PICO_TOO_DEEP', () => c.getComponent('top'));
      const { errors } = await refusal('PICO_INVALID_GRAPH', () => c.verify());
      expect(errors.map(({ code }) => code)).to.eql(['PICO_TOO_DEEP']);
    });
  }
});
