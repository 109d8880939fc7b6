import {
  PicoContainer,
  after,
  eager,
  hidden,
  lazy,
  lifecycle,
  pending,
  persistent,
  pooled,
  cached,
  transient,
  wrapAdapter,
} from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { Journal, PLACES, named, refusal } from './parts.js';

const Part = named('Part');

for (const { name, open } of PLACES) {
  describe(`extending ${name}`, () => {
    it("gives a custom adapter's instances their dependencies and their lifecycle", async () => {
      const journal = new Journal();
      const Made = journal.part('Made');
      const adapter = {
        kind: 'custom',
        dependencies: ['size'],
        compile: (wiring) => wiring.build((size) => new Made(wiring.name, size)),
      };
      const place = await open((c) => c.addInstance('size', 3).addAdapter('made', adapter));
      expect(place.getComponent('made')).to.equal(place.getComponent('made'));
      expect([place.getComponent('made').deps, journal.take()]).to.eql([['made', 3], 'start Made']);
    });

    it('waits for a plan that is pending', async () => {
      const adapter = {
        kind: 'remote',
        dependencies: [],
        lifetime: 'transient',
        compile: () => () => pending(Promise.resolve(7)),
      };
      const place = await open((c) =>
        c.addAdapter('remote', adapter).as(lazy).addComponent(Part, ['remote']),
      );
      await refusal('PICO_ASYNC', () => place.getComponent('remote'));
      expect((await place.resolve(Part)).deps).to.eql([7]);
    });

    it('serves many keys through a selector, each with its own instance, unless a key is registered', async () => {
      const loggers = {
        kind: 'logger',
        dependencies: [],
        compile:
          ({ key }) =>
          () => ({ topic: key.slice(4) }),
      };
      const place = await open((c) => {
        c.addAdapter((key) => typeof key === 'string' && key.startsWith('log:'), loggers);
        c.addInstance('log:own', 'own').addComponent(Part, ['log:db', 'log:http', 'log:own']);
      });
      const { deps } = place.getComponent(Part);
      expect(deps).to.eql([{ topic: 'db' }, { topic: 'http' }, 'own']);
      expect(place.getComponent('log:db')).to.equal(deps[0]);
      expect(place.findComponent('other')).to.equal(undefined);
    });

    it('takes a behaviour that is one function, for sync and async components', async () => {
      const frozen = (adapter) =>
        wrapAdapter(adapter, {
          kind: 'frozen',
          compile(wiring) {
            const build = adapter.compile(wiring);
            return (store) => after(build(store), Object.freeze);
          },
        });
      const place = await open((c) =>
        c
          .change(frozen)
          .addComponent(Part)
          .addFactory('late', [], async () => ({})),
      );
      expect([place.getComponent(Part), await place.resolve('late')].map(Object.isFrozen)).to.eql([
        true,
        true,
      ]);
    });
  });
}

describe('a wrapped adapter', () => {
  it('keeps showing what the inner one reports, also from #private fields', () => {
    class Counting {
      #size = 0;
      kind = 'counting';
      dependencies = [];
      get size() {
        return this.#size;
      }
      compile() {
        return () => ++this.#size;
      }
    }
    const inner = new Counting();
    const c = new PicoContainer();
    c.as(lazy, transient).addAdapter('n', inner);
    expect([c.getComponent('n'), c.getComponent('n')]).to.eql([1, 2]);
    const adapter = c.getComponentAdapter('n');
    expect([adapter.kind, adapter.size, adapter.delegate.kind]).to.eql(['transient', 2, 'lazy']);
    expect(adapter.delegate.delegate).to.equal(inner);
  });
});

describe('a combination that makes no sense', () => {
  const asClass = (c) => c.addComponent(Part);
  const asInstance = (c) => c.addInstance(Part, new Part());
  const asAsync = (c) => c.addFactory(Part, [], async () => new Part());
  const REFUSED = [
    ['session', [pooled(), persistent()], asClass, 'both persistent and pooled'],
    ['session', [transient, persistent()], asClass, 'both persistent and transient'],
    ['session', [pooled()], asClass, 'both pooled and in the session scope'],
    ['session', [eager], asClass, 'both eager and in the session scope'],
    ['application', [persistent()], asClass, 'persistent outside composeSession'],
    ['application', [pooled(), cached], asClass, 'both pooled and cached'],
    ['application', [pooled(), transient], asClass, 'both pooled and transient'],
    ['application', [pooled(), pooled()], asClass, 'pooled twice'],
    ['application', [hidden, pooled()], asClass, 'both pooled and hidden'],
    ['application', [hidden], asInstance, 'both ready-made and'],
    ['application', [hidden, lazy], asAsync, 'both hidden and async'],
    ['request', [hidden], asAsync, 'both hidden and async'],
    ['request', [hidden, lifecycle({ start: async () => {} })], asClass, 'both hidden and async'],
    ['request', [eager, transient], asClass, 'both eager and transient'],
  ];
  for (const [scope, behaviors, add, reason] of REFUSED) {
    it(`is refused in the ${scope} scope, with its reason: ${reason}`, async () => {
      const c = createWebapp({}).containers[scope];
      const error = await refusal('PICO_INCOMPATIBLE', () => add(c.as(...behaviors)));
      expect(error.message).to.include(`Part cannot be ${reason}`);
      expect(c.getComponentAdapters()).to.eql([]);
    });
  }
});
