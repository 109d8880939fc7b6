import { EventEmitter } from 'node:events';
import { PicoContainer, cached, constant, lazy, pooled, token, transient } from '@picoweb/core';
import { expect } from 'chai';
import { failureOf, gate } from '../support/waiting.js';
import { Journal, named, refusal, throwing } from './parts.js';

const [Engine, Car] = ['Engine', 'Car'].map((name) => named(name));

describe('registering and looking up', () => {
  let c;
  beforeEach(() => (c = new PicoContainer()));

  it('takes a class, a token or a string as a key', () => {
    const TOKEN = token('engine');
    c.addComponent(Engine).addComponent(TOKEN, Engine).addComponent('engine', Engine);
    c.addComponent(Car, [Engine, TOKEN, 'engine']);
    const { deps } = c.getComponent(Car);
    expect(deps).to.have.ordered.members([Engine, TOKEN, 'engine'].map((key) => c.getComponent(key)));
    expect(new Set(deps).size).to.equal(3);
  });

  for (const length of [0, 1, 2, 3, 4, 5, 9]) {
    it(`passes ${length} dependencies in order, whether or not the last must be awaited`, async () => {
      const numbers = Array.from({ length }, (_, i) => i);
      for (const n of numbers) c.addFactory(`n${n}`, [], n === length - 1 ? async () => n : () => n);
      c.as(transient).addComponent(
        Car,
        numbers.map((n) => `n${n}`),
      );
      expect((await c.resolve(Car)).deps).to.eql(numbers);
      expect(c.getComponent(Car).deps).to.eql(numbers);
    });
  }

  it('uses static inject, also an inherited one, unless it is given a list', () => {
    class Van extends Car {
      static inject = [constant('static')];
      constructor(load) {
        super();
        this.load = load;
      }
    }
    class Camper extends Van {}
    c.addComponent(Van)
      .addComponent(Camper)
      .addComponent('listed', Van, [constant('listed')]);
    expect([Van, Camper, 'listed'].map((key) => c.getComponent(key).load)).to.eql([
      'static',
      'static',
      'listed',
    ]);
  });

  it('refuses a constructor with required parameters and no list, also an inherited one', async () => {
    class Needy {
      constructor(engine) {
        this.engine = engine;
      }
    }
    class Heir extends Needy {}
    for (const type of [Needy, Heir]) {
      const error = await refusal('PICO_NO_DEPENDENCY_LIST', () => c.addComponent(type));
      expect(error.path).to.eql([type.name]);
    }
  });

  it('needs no list for default parameters, or for a subclass of a built-in', () => {
    class Tuned {
      constructor(level = 3) {
        this.level = level;
      }
    }
    class Bus extends EventEmitter {}
    c.addComponent(Tuned).addComponent(Bus);
    expect(c.getComponent(Tuned).level).to.equal(3);
    expect(c.getComponent(Bus)).to.be.instanceOf(EventEmitter);
  });

  it('gives back ready-made and factory-made values that are falsy', () => {
    const values = [0, '', false, null, undefined];
    let calls = 0;
    values.forEach((value, i) => {
      c.addInstance(`instance${i}`, value).addConfig(`config${i}`, value);
      c.addFactory(`made${i}`, [], () => (calls++, value));
    });
    for (const kind of ['instance', 'config', 'made', 'made'])
      expect(values.map((_, i) => c.getComponent(`${kind}${i}`))).to.eql(values);
    expect(calls).to.equal(values.length);
  });

  it('caches by default, and builds a transient for each look-up and each dependant', () => {
    c.as(transient).addComponent(Engine);
    c.addComponent(Car, [Engine, Engine]);
    expect(c.getComponent(Car)).to.equal(c.getComponent(Car));
    expect(
      new Set([...c.getComponent(Car).deps, c.getComponent(Engine), c.getComponent(Engine)]).size,
    ).to.equal(4);
  });

  it('applies change() to later registrations, in place of an earlier change()', async () => {
    const isCached = (key) => c.getComponent(key) === c.getComponent(key);
    c.addComponent('before', Engine).change(transient).addComponent('after', Engine);
    c.as(cached).addComponent('undone', Engine);
    c.addInstance('instance', {}).change(lazy).addComponent('replaced', Engine);
    expect(['before', 'after', 'undone', 'instance', 'replaced'].filter(isCached)).to.eql([
      'before',
      'undone',
      'instance',
      'replaced',
    ]);
  });

  it('refuses a key that is registered twice, and keeps the first', async () => {
    c.addInstance('a', 1);
    await refusal('PICO_DUPLICATE', () => c.addFactory('a', [], () => 2));
    await refusal('PICO_DUPLICATE', () => c.addConfig('a', 3));
    expect(c.getComponent('a')).to.equal(1);
  });

  it('finds undefined for an absent key, but still throws for a broken one', async () => {
    c.addComponent(Car, [Engine]);
    expect(c.findComponent(Engine)).to.equal(undefined);
    await refusal('PICO_NOT_FOUND', () => c.getComponent(Engine));
    await refusal('PICO_NOT_FOUND', () => c.findComponent(Car));
  });

  it('lists its own components in order of creation, all or by type', () => {
    const Diesel = named('Diesel', Engine);
    const child = c.addInstance('parents', 1).makeChildContainer();
    child.addComponent(Car, [Diesel]).addComponent(Diesel).addConfig('setting', 1);
    expect(child.getComponents().map((part) => part.constructor)).to.eql([Diesel, Car]);
    expect(child.getComponents(Engine)).to.have.members([child.getComponent(Diesel)]);
  });

  it("lets a constructor's or a factory's error reach the caller unchanged", async () => {
    const denied = Object.assign(new Error('Who are you?'), { statusCode: 401 });
    class Guard {
      constructor() {
        throw denied;
      }
    }
    c.addComponent(Guard)
      .addFactory('late', [], () => Promise.reject(denied))
      .addFactory('soon', [], throwing(denied));
    for (const key of [Guard, 'late', 'soon']) {
      c.addComponent(`needs ${key.name ?? key}`, Car, [key]);
      expect(await failureOf(c.resolve(`needs ${key.name ?? key}`))).to.equal(denied);
    }
    expect(await failureOf(() => c.getComponent('needs Guard'))).to.equal(denied);
  });

  const BAD_CALLS = {
    'a key that is undefined': () => c.addComponent(undefined),
    'an arrow function as a class': () => c.addComponent('a', () => {}),
    'a list that is no array': () => c.addComponent(Car, Engine, Engine),
    'a plain value in a list': () => c.addComponent(Car, [5]),
    'a factory without a list': () => c.addFactory('a', () => 1),
    'an adapter without compile': () => c.addAdapter('a', { kind: 'a', dependencies: [] }),
    'an unknown lifetime': () =>
      c.addAdapter('a', { kind: 'a', dependencies: [], lifetime: 'singleton', compile: () => () => 1 }),
    'a behaviour that is no function': () => c.as('transient'),
    'a behaviour that should not be called': () => c.as(transient()),
    'a behaviour that should have been called': () => c.as(pooled).addComponent(Engine),
    'a look-up without a key': () => c.getComponent(),
    'a listing by something that is no type': () => c.getComponents({}),
    'a removal without a key': () => c.removeComponent(new Engine()),
    'a start with a key that is undefined': () => c.start(undefined),
    'a misspelt option': () => new PicoContainer({ parnet: c }),
    'a parent that is no container': () => new PicoContainer({ parent: null }),
    'a token without a name': () => token(),
  };
  for (const [what, call] of Object.entries(BAD_CALLS)) {
    it(`refuses ${what}`, async () => {
      await refusal('PICO_INVALID_ARGUMENT', call);
      expect(c.getComponentAdapters()).to.eql([]);
    });
  }

  describe('with async factories', () => {
    it('gives dependants the awaited value, and is synchronous from then on', async () => {
      c.addFactory(Engine, [constant(8)], async (valves) => ({ valves })).addComponent(Car, [Engine]);
      const error = await refusal('PICO_ASYNC', () => c.getComponent(Car));
      expect(error.path).to.eql(['Car', 'Engine']);
      const car = await c.resolve(Car);
      expect(car.deps).to.eql([{ valves: 8 }]);
      expect(c.getComponent(Car)).to.equal(car);
    });

    it('builds once for concurrent calls, and does not cache a failure', async () => {
      const attempts = [gate(), gate()];
      let calls = 0;
      c.addFactory(Engine, [], async () => (await attempts[calls++])()).addComponent(Car, [Engine]);
      const first = [c.resolve(Car), c.resolve(Engine), c.resolve(Car)].map(failureOf);
      attempts[0].open(throwing('flooded'));
      expect(await Promise.all(first)).to.eql(['flooded', 'flooded', 'flooded']);
      const second = [c.resolve(Car), c.resolve(Car)];
      attempts[1].open(() => 'running');
      expect(new Set(await Promise.all(second)).size).to.equal(1);
      expect(calls).to.equal(2);
    });

    it('never calls the then of a component that it injects', async () => {
      const journal = new Journal();
      class Reply {
        then() {
          journal.note('then');
        }
        async start() {}
      }
      c.addComponent(Reply)
        .addInstance('given', new Reply())
        .addFactory('slow', [], async () => 1);
      c.addFactory('made', ['slow'], () => new Reply());
      c.addComponent(Car, [Reply, 'given', 'made', 'slow']);
      await c.start();
      expect(c.getComponent(Car).deps.map((dep) => dep instanceof Reply)).to.eql([true, true, true, false]);
      expect(journal.take()).to.equal('');
    });
  });
});
