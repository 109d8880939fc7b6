import { PicoContainer, hidden, intercepted, lazy, swap } from '@picoweb/core';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, turns } from '../support/waiting.js';
import { Journal, PLACES, refusal, startedWebapp, throwing } from './parts.js';

let built;

class Foo {
  #bar;
  #count = 0;
  constructor(bar) {
    built++;
    this.#bar = bar;
  }
  name() {
    return 'foo';
  }
  greet() {
    return `foo greets ${this.#bar.name()}`;
  }
  get count() {
    return this.#count;
  }
  set count(count) {
    this.#count = count;
  }
}

class Bar {
  constructor(foo) {
    this.foo = foo;
  }
  name() {
    return 'bar';
  }
  greet() {
    return `bar greets ${this.foo.name()}`;
  }
}

const cycle =
  (behavior = hidden) =>
  (c) =>
    c.addComponent(Bar, [Foo]).as(behavior).addComponent(Foo, [Bar]);

describe('a hidden component', () => {
  beforeEach(() => (built = 0));

  for (const { name, open } of PLACES) {
    describe(`in ${name}`, () => {
      for (const [first, second] of [
        [Foo, Bar],
        [Bar, Foo],
      ]) {
        it(`breaks a cycle between constructors, with ${first.name} used first`, async () => {
          const place = await open(cycle());
          const greetings = [first, second].map((key) => place.getComponent(key).greet());
          expect(greetings).to.have.members(['foo greets bar', 'bar greets foo']);
          expect([built, place.getComponent(Bar).foo === place.getComponent(Foo)]).to.eql([1, true]);
        });
      }

      it('is built by its first use, and not by being awaited or asked for its class', async () => {
        const foo = await (await open(cycle())).resolve(Foo);
        expect([foo instanceof Foo, built]).to.eql([true, 0]);
        foo.count += 2;
        expect([foo.count, built]).to.eql([2, 1]);
      });

      it('can be limited to listed methods', async () => {
        const foo = (await open(cycle(hidden({ methods: ['name'] })))).getComponent(Foo);
        expect(foo.name()).to.equal('foo');
        for (const use of [() => foo.greet(), () => (foo.count = 1)]) await refusal('PICO_HIDDEN', use);
      });

      it('can have its target swapped, for all who hold it', async () => {
        const place = await open(cycle());
        const [foo, bar] = [place.getComponent(Foo), place.getComponent(Bar)];
        const other = { name: () => 'another' };
        expect([swap(foo, other), bar.greet(), built]).to.eql([undefined, 'bar greets another', 0]);
        expect(swap(foo, new Foo(bar))).to.equal(other);
        await refusal('PICO_INVALID_ARGUMENT', () => swap(bar, other));
        await refusal('PICO_INVALID_ARGUMENT', () => swap(foo, foo));
      });

      it('is a cycle after all if a constructor in the cycle uses it', async () => {
        const place = await open((c) => {
          c.as(hidden).addComponent(Foo, [Bar]);
          c.as(lazy).addFactory(Bar, [Foo], (foo) => foo.name());
        });
        await refusal('PICO_CYCLE', () => place.getComponent(Bar));
        await refusal('PICO_CYCLE', () => place.getComponent(Foo).name());
      });

      it("gives its constructor's error to the use, and tries again at the next", async () => {
        const makes = [throwing('boom'), () => new Foo()];
        const foo = (await open((c) => c.as(hidden).addFactory(Foo, [], () => makes.shift()()))).getComponent(
          Foo,
        );
        expect([await failureOf(() => foo.name()), foo.name()]).to.eql(['boom', 'foo']);
      });
    });
  }

  it('is built by start() if it has a start hook or an async factory', async () => {
    const journal = new Journal();
    const c = new PicoContainer().addComponent('User', journal.part('User'), ['Db']);
    c.as(hidden).addComponent(
      'Db',
      journal.part('Db', { start: () => turns(2).then(() => journal.note('up')) }),
    );
    c.as(hidden).addFactory(Foo, [], async () => new Foo());
    await c.start();
    expect([journal.take(), built]).to.eql(['start Db, up, start User', 1]);
    await c.dispose();
    expect(journal.take()).to.equal('stop User, stop Db, dispose User, dispose Db');
  });

  it('is started and stopped once in a cycle of components that both have hooks', async () => {
    const journal = new Journal();
    const c = new PicoContainer().addComponent('Bar', journal.part('Bar'), ['Foo']);
    c.as(hidden).addComponent('Foo', journal.part('Foo'), ['Bar']);
    await c.start();
    await c.stop('Foo');
    expect(journal.take().split(', ')).to.have.members(['start Bar', 'start Foo', 'stop Foo', 'stop Bar']);
  });

  it('says that it cannot wait for a dependency, and works once that is there', async () => {
    const c = new PicoContainer().addFactory(Bar, [], async () => new Bar());
    c.as(hidden).addComponent(Foo, [Bar]);
    await refusal('PICO_ASYNC', () => c.getComponent(Foo).greet());
    await turns();
    expect([c.getComponent(Foo).greet(), built]).to.eql(['foo greets bar', 1]);
  });

  it("is built by start() if the container's strategy gives it a start hook", async () => {
    const c = new PicoContainer({ lifecycle: { start: 'name' } });
    c.addInstance(Bar, {}).as(hidden).addComponent(Foo, [Bar]);
    await c.start();
    expect(built).to.equal(1);
  });

  it('is built by a further start() if it came late, even after a look-up', async () => {
    const c = new PicoContainer();
    await c.start();
    c.as(hidden).addFactory(Foo, [], async () => new Foo());
    const foo = c.getComponent(Foo);
    await c.start();
    expect(foo.name()).to.equal('foo');
  });

  it('does not later start an instance whose start failed', async () => {
    const journal = new Journal();
    const starts = [throwing('boom'), () => {}];
    const c = new PicoContainer();
    c.as(hidden).addComponent(journal.part('Db', { start: () => starts.shift()() }));
    await refusal('PICO_START_FAILED', c.start());
    await c.start();
    await c.dispose();
    expect(journal.take()).to.equal('start Db, start Db, stop Db, dispose Db, dispose Db');
  });

  it('in a request is cleaned up only if it was used, and cannot be first used afterwards', async () => {
    const journal = new Journal();
    const webapp = await startedWebapp({
      composeRequest: (c) =>
        c
          .change(hidden)
          .addComponent('used', journal.part('Used'))
          .addComponent('unused', journal.part('Unused')),
    });
    const unused = await webapp.runInScope(
      (scope) => scope.getComponent('used').deps && scope.getComponent('unused'),
    );
    await refusal('PICO_DISPOSED', () => unused.deps);
    expect(journal.take()).to.equal('start Used, stop Used, dispose Used');
  });

  it('does not hide a missing dependency from verify()', async () => {
    const c = new PicoContainer();
    c.as(hidden).addComponent(Foo, [Bar]);
    expect((await refusal('PICO_INVALID_GRAPH', () => c.verify())).errors[0].path).to.eql(['Foo', 'Bar']);
  });

  for (const framework of FRAMEWORKS) {
    it(`keeps its state in the session on ${framework.name}, and so does an intercepted one`, async () => {
      class Counter {
        count = 0;
        next() {
          return ++this.count;
        }
      }
      const server = await framework.serve({
        composer: {
          composeSession(c) {
            c.as(hidden).addComponent('hidden', Counter);
            c.as(intercepted((call, proceed) => proceed() * 10)).addComponent('intercepted', Counter);
          },
        },
        session: {},
        routes: (app) =>
          app.get(
            '/',
            framework.inject(['hidden', 'intercepted'], (a, b) => [a.next(), b.next()]),
          ),
      });
      const visitor = new Visitor(server.url);
      expect([(await visitor.get('/')).body, (await visitor.get('/')).body]).to.eql([
        [1, 10],
        [2, 20],
      ]);
      expect(server.errors).to.eql([]);
    });
  }
});
