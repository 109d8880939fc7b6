// What code written against cls-hooked relies on. It runs against both libraries.
import { EventEmitter, once } from 'node:events';
import { stat } from 'node:fs';
import { Readable } from 'node:stream';
import { expect } from 'chai';
import { failureOf, gate, turns } from '../support/waiting.js';

export function describeNamespaces(title, cls) {
  describe(title, () => {
    let ns;
    /** Runs `work` in a new context in which `user` is set. */
    const as = (user, work) => ns.runAndReturn(() => (ns.set('user', user), work()));
    const user = () => ns.get('user');

    beforeEach(async () => {
      // cls-hooked cannot destroy a namespace that was made before any of its hooks had run.
      cls.createNamespace('first');
      await turns(2);
      ns = cls.createNamespace('test');
    });

    it('finds a namespace by name until it is destroyed', () => {
      expect([cls.getNamespace('test') === ns, ns.name]).to.eql([true, 'test']);
      cls.destroyNamespace('test');
      expect(cls.getNamespace('test')).not.to.exist;
      expect(() => cls.destroyNamespace('test')).to.throw('"test"');
    });

    it('has no context outside run', () => {
      as('ada', user);
      expect([ns.active, user()]).to.eql([null, undefined]);
      expect(() => ns.set('user', 1)).to.throw('No context available');
    });

    it('returns the context from run, and the value from set', () => {
      const context = ns.run((given) => {
        expect(given).to.equal(ns.active);
        expect(ns.set('user', 'ada')).to.equal('ada');
      });
      expect(context.user).to.equal('ada');
    });

    it('lets an inner context read the outer one, and not change it', () => {
      expect(as('ada', () => [ns.runAndReturn(user), as('bob', user), user()])).to.eql(['ada', 'bob', 'ada']);
    });

    it('keeps namespaces apart', () => {
      const other = cls.createNamespace('other');
      const both = other.runAndReturn(
        () => (other.set('user', 'bob'), as('ada', () => [user(), other.get('user')])),
      );
      expect(both).to.eql(['ada', 'bob']);
    });

    it('follows timers, ticks, promises and I/O, for chains that overlap', async () => {
      const hops = [
        setTimeout,
        setImmediate,
        process.nextTick,
        (next) => Promise.resolve().then(next),
        (next) => stat('.', next),
      ];
      const through = (hop) => new Promise((resolve) => hop(() => resolve(user())));
      const seen = await Promise.all(
        ['ada', 'bob'].flatMap((name) => hops.map((hop) => as(name, () => through(hop)))),
      );
      expect(seen).to.eql([...Array(5).fill('ada'), ...Array(5).fill('bob')]);
    });

    it('carries a context through runPromise, to its result or its error', async () => {
      const later = async (end) => (ns.set('user', 'ada'), await turns(1), end());
      expect(await ns.runPromise(() => later(user))).to.equal('ada');
      const error = await failureOf(ns.runPromise(() => later(() => Promise.reject(new Error('no')))));
      expect([error.message, ns.fromException(error).user]).to.eql(['no', 'ada']);
      expect(() => ns.runPromise(() => 1)).to.throw('must return a promise');
    });

    it('leaves a context when its function throws', () => {
      expect(() => as('ada', () => JSON.parse('{'))).to.throw(SyntaxError);
      expect(ns.active).to.equal(null);
    });

    it('binds a function to the active context, a given one or a new one', () => {
      function report(arg) {
        return [this, arg, user()];
      }
      const bound = as('ada', () => ns.bind(report));
      expect(as('bob', () => bound.call('self', 1))).to.eql(['self', 1, 'ada']);
      expect(
        ns.bind(
          user,
          as('cy', () => ns.createContext()),
        )(),
      ).to.equal('cy');
      const count = ns.bind(() => ns.set('n', (ns.get('n') ?? 0) + 1));
      expect([count(), count()]).to.eql([1, 2]);
    });

    it("runs a bound emitter's listeners where they were added, and can remove them", () => {
      const emitter = new EventEmitter();
      const seen = [];
      const removed = () => seen.push('removed');
      ns.bindEmitter(emitter);
      ns.bindEmitter(emitter);
      as('ada', () =>
        emitter
          .on('e', (n) => seen.push(user() + n))
          .on('e', removed)
          .once('e', removed),
      );
      as('bob', () => emitter.once('e', (n) => seen.push(user() + n)));
      emitter.off('e', removed).removeListener('e', removed);
      as('cy', () => [emitter.emit('e', 1), emitter.emit('e', 2)]);
      expect([seen, emitter.listenerCount('e')]).to.eql([['ada1', 'bob1', 'ada2'], 1]);
    });

    it('binds every emitter of a class through its prototype', () => {
      class Bus extends EventEmitter {}
      ns.bindEmitter(Bus.prototype);
      const [one, two] = [new Bus(), new Bus()];
      const seen = [];
      const removed = () => seen.push('removed');
      expect(as('ada', () => one.on('e', () => seen.push(user())))).to.equal(one);
      as('bob', () => two.once('e', () => seen.push(user())).addListener('e', removed));
      two.off('e', removed);
      for (const bus of [two, one, two]) bus.emit('e');
      expect([seen, one.listenerCount('e'), two.listenerCount('e')]).to.eql([['bob', 'ada'], 1, 0]);
    });

    it('makes a context active from enter to exit, and in what was scheduled between them', async () => {
      const context = ns.createContext();
      ns.enter(context);
      ns.set('user', 'ada');
      const later = new Promise((resolve) => setImmediate(() => resolve(user())));
      expect(ns.active).to.equal(context);
      ns.exit(context);
      expect([ns.active, await later]).to.eql([null, 'ada']);
    });

    it('exits contexts in any order, and from inside run', () => {
      const [a, b, c] = [ns.createContext(), ns.createContext(), ns.createContext()];
      for (const context of [a, b, c]) ns.enter(context);
      ns.exit(b);
      expect(ns.active).to.equal(c);
      ns.exit(c);
      expect(ns.active).to.equal(a);
      ns.run((inner) => {
        ns.exit(a);
        expect(ns.active).to.equal(inner);
      });
      expect(ns.active).to.equal(null);
    });

    it('refuses to exit a context that is not entered, and to enter nothing', () => {
      const context = ns.createContext();
      ns.enter(context);
      ns.exit(context);
      expect(() => ns.exit(context)).to.throw('not currently entered');
      expect(() => ns.enter()).to.throw('context');
    });

    it('lists a namespace in process.namespaces until it is destroyed', () => {
      expect(process.namespaces.test).to.equal(ns);
      cls.destroyNamespace('test');
      expect(process.namespaces.test).not.to.exist;
    });

    it('binds a stream to two namespaces, and it still flows', async () => {
      const other = cls.createNamespace('other');
      const stream = new Readable({ read() {} });
      const seen = gate();
      for (const namespace of [ns, other]) namespace.bindEmitter(stream);
      other.run(() => {
        other.set('trace', 7);
        as('ada', () => stream.on('data', () => seen.open([user(), other.get('trace')])));
      });
      await turns(1);
      stream.push('x');
      stream.push(null);
      await once(stream, 'end');
      expect(await seen).to.eql(['ada', 7]);
    });
  });
}
