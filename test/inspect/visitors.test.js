import { PicoContainer, config, constant, lazy, optional, record } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { shop } from './samples.js';

const nameOf = (key) => key.name ?? key;

function tour(container) {
  const seen = [];
  container.accept({
    visitContainer: ({ name }) => seen.push(name),
    visitAdapter: ({ kind }, key, { name }) => seen.push(`${name}/${nameOf(key)}: ${kind}`),
    visitParameter: (entry, key) => seen.push(`${nameOf(key)} <- ${entry.kind ?? nameOf(entry)}`),
  });
  return seen;
}

describe('A visitor', () => {
  class Unbuildable {
    constructor() {
      throw new Error('A visitor builds nothing.');
    }
  }

  it('is shown the container, each adapter with its list, and then the children', () => {
    const root = new PicoContainer({ name: 'root' }).addInstance('answer', 42);
    root
      .makeChildContainer({ name: 'child' })
      .as(lazy)
      .addComponent(Unbuildable, ['answer', constant(1)]);
    root.addFactory(
      'options',
      [record({ a: config('a'), b: record({ c: optional('c') }) }), 'absent'],
      () => 0,
    );
    expect(tour(root)).to.eql([
      'root',
      'root/answer: instance',
      'root/options: factory',
      'options <- record',
      'options <- config',
      'options <- record',
      'options <- optional',
      'options <- absent',
      'child',
      'child/Unbuildable: lazy',
      'Unbuildable <- answer',
      'Unbuildable <- constant',
    ]);
  });

  it('is not shown ancestors, and may leave methods out', () => {
    const child = new PicoContainer().addInstance('up', 1).makeChildContainer().addInstance('down', 2);
    const keys = [];
    child.accept({});
    child.accept({ visitAdapter: (_, key) => keys.push(key) });
    expect(keys).to.eql(['down']);
  });

  it('reaches what a behaviour wraps through delegate', () => {
    const container = new PicoContainer();
    container.as(lazy).addComponent(Unbuildable);
    const inner = [];
    container.accept({
      visitAdapter: ({ delegate }) => inner.push([delegate.kind, delegate.implementation]),
    });
    expect(inner).to.eql([['class', Unbuildable]]);
  });

  it("declines a container's subtree, an adapter's list or a record's entries with 'skip'", () => {
    const root = new PicoContainer({ name: 'root' });
    root.addFactory('closed', ['x'], () => 0).addFactory('open', [record({ a: 'x' }), 'y'], () => 0);
    const plugins = root.makeChildContainer({ name: 'plugins' }).addInstance('plugin', 1);
    plugins.makeChildContainer({ name: 'grandchild' });
    plugins.addChildContainer(new PicoContainer({ name: 'adopted' }));
    root.makeChildContainer({ name: 'sibling' });
    const seen = [];
    const note = (name) => seen.push(name) && ['plugins', 'closed', 'record'].includes(name) && 'skip';
    root.accept({
      visitContainer: ({ name }) => note(name),
      visitAdapter: (_, key) => note(key),
      visitParameter: (entry) => note(entry.kind ?? entry),
    });
    expect(seen).to.eql(['root', 'closed', 'open', 'record', 'y', 'plugins', 'sibling']);
  });

  it('declines the shorter scopes of a webapp with a longer one', () => {
    const { application } = createWebapp({}).containers;
    application.makeChildContainer({ name: 'child' });
    const skipping = (skipped) => {
      const seen = [];
      application.accept({ visitContainer: ({ name }) => seen.push(name) && name === skipped && 'skip' });
      return seen.join(' ');
    };
    expect(['application', 'session', 'request'].map(skipping)).to.eql([
      'application',
      'application session child',
      'application session request child',
    ]);
  });

  it('is shown all three scopes of a webapp', async () => {
    const webapp = createWebapp(shop);
    await webapp.verify();
    expect(tour(webapp.containers.application)).to.include.members([
      'application/Connection: pooled',
      'session/Cart: class',
      'request/Receipt: transient',
    ]);
  });
});
