import {
  PicoContainer,
  all,
  config,
  constant,
  memberOf,
  optional,
  provider,
  record,
  scoped,
  token,
  transient,
} from '@picoweb/core';
import { expect } from 'chai';
import { named, refusal, startedWebapp } from './parts.js';

const [Plugin, Host] = ['Plugin', 'Host'].map((name) => named(name));

describe('an entry of a dependency list', () => {
  let c;
  beforeEach(() => (c = new PicoContainer()));
  const injected = async (entry, container = c) =>
    (await container.makeChildContainer().addComponent(Host, [entry]).resolve(Host)).deps[0];

  it('constant injects the value itself, be it a class, a string or a promise', async () => {
    const values = [Plugin, 'text', undefined, Promise.resolve(1)];
    expect(c.addComponent(Host, values.map(constant)).getComponent(Host).deps).to.have.ordered.members(
      values,
    );
  });

  it('optional injects the component or undefined, and hides no fault of the component', async () => {
    c.addInstance('here', 1).addComponent(Plugin, ['absent']);
    expect([await injected(optional('here')), await injected(optional('absent'))]).to.eql([1, undefined]);
    await refusal('PICO_NOT_FOUND', injected(optional(Plugin)));
  });

  it('all injects every subclass, ancestors first, less what is shadowed', async () => {
    const [A, B, C] = ['A', 'B', 'C'].map((name) => named(name, Plugin));
    const child = c
      .makeChildContainer()
      .addFactory(C, [], async () => new C())
      .addComponent(B);
    c.addComponent(B).addComponent(A);
    const plugins = await injected(all(Plugin), child);
    expect(plugins.map((plugin) => plugin.constructor)).to.eql([A, C, B]);
    expect(await injected(all(Host))).to.eql([]);
  });

  it('all leaves a composite out of its own members', () => {
    const [Leaf, Composite] = ['Leaf', 'Composite'].map((name) => named(name, Plugin));
    c.addComponent(Leaf).addFactory(Composite, [all(Plugin)], (members) => members);
    expect(c.getComponent(Composite)).to.have.members([c.getComponent(Leaf)]);
  });

  it('all injects the members of a token, and one component can be in several groups', async () => {
    const [ODD, SMALL] = [token('odd'), token('small')];
    c.as(memberOf(ODD), memberOf(SMALL)).addInstance('one', 1);
    c.as(memberOf(SMALL)).addFactory('two', [], async () => 2);
    expect([await injected(all(ODD)), await injected(all(SMALL))]).to.eql([[1], [1, 2]]);
  });

  it('record injects one object, with entries of any kind', async () => {
    c.addFactory('db', [], async () => 'open').addConfig('port', '80');
    const entry = record({
      db: 'db',
      mail: optional('mail'),
      net: record({ port: config('port', 'integer') }),
    });
    expect(await injected(entry)).to.eql({ db: 'open', mail: undefined, net: { port: 80 } });
  });

  it('provider looks up at each call, and so closes no cycle', () => {
    c.addComponent(Host, [provider(Plugin)])
      .as(transient)
      .addComponent(Plugin, [Host]);
    const host = c.getComponent(Host);
    const [next] = host.deps;
    expect(next().deps[0]).to.equal(host);
    expect(next()).not.to.equal(next());
  });

  it('provider can make more of the component itself', () => {
    c.as(transient).addComponent(Host, [provider(Host)]);
    expect(c.getComponent(Host).deps[0]()).to.be.instanceOf(Host);
  });

  it('provider is a cycle after all if the constructor calls it', async () => {
    c.addFactory(Host, [provider(Plugin)], (plugin) => plugin()).addComponent(Plugin, [Host]);
    await refusal('PICO_CYCLE', () => c.getComponent(Host));
  });

  it('provider and scoped let a singleton reach the current request, #private fields included', async () => {
    class Trace {
      #marks = 0;
      mark() {
        this.#marks++;
        return this;
      }
      get marks() {
        return this.#marks;
      }
    }
    const webapp = await startedWebapp({
      composeApplication: (app) => app.addComponent(Host, [scoped(Trace), provider(Trace)]),
      composeRequest: (request) => request.addComponent(Trace),
    });
    const [trace, current] = webapp.getComponent(Host).deps;
    const job = (times) =>
      webapp.runInScope(async (scope) => {
        for (let i = 0; i < times; i++) await trace.mark();
        expect(current()).to.equal(scope.getComponent(Trace));
        return trace.marks;
      });
    expect(await Promise.all([job(3), job(1), job(2)])).to.eql([3, 1, 2]);
    expect(trace).to.be.instanceOf(Trace);
    await refusal('PICO_NO_SCOPE', () => trace.marks);
    await refusal('PICO_NO_SCOPE', current);
  });

  it('is refused where its argument is no key', async () => {
    for (const make of [optional, all, provider, scoped, record, memberOf, () => record({ a: 1 })])
      await refusal('PICO_INVALID_ARGUMENT', () => make(undefined));
  });
});
