import { PicoContainer, hidden, intercepted, provider, scoped, transient } from '@picoweb/core';
import { expect } from 'chai';
import { collected } from '../support/waiting.js';
import { Journal, named, startedWebapp } from './parts.js';

describe('a long-lived container', () => {
  let c, built, Part;
  beforeEach(() => {
    c = new PicoContainer();
    built = [];
    Part = class extends new Journal().part('Part') {
      field = () => this;
      constructor(...deps) {
        super(...deps);
        built.push(new WeakRef(this));
      }
    };
  });

  async function expectAllCollected(count) {
    expect(built).to.have.length(count);
    await collected(...built);
  }

  it('keeps no transient that was asked for directly, however it was asked for', async () => {
    const Host = named('Host');
    c.addComponent(Host, [provider('plain')]).change(transient);
    c.addComponent('plain', Part)
      .addComponent('nested', Part, ['plain'])
      .addFactory('late', [], async () => new Part());
    c.as(hidden).addComponent('hidden', Part);
    c.as(intercepted((call, proceed) => proceed())).addComponent('intercepted', Part);
    await c.start();
    await (async () => {
      for (const key of ['plain', 'nested', 'late', 'hidden', 'intercepted']) (await c.resolve(key)).field();
      c.getComponent(Host).deps[0]();
    })();
    await expectAllCollected(7);
    expect(c.lifecycleState).to.equal('started');
  });

  it('keeps neither a disposed child nor one that only looks things up in it', async () => {
    await c.addInstance('shared', 1).start();
    const children = await (async () => {
      const pair = [c.makeChildContainer(), new PicoContainer({ parent: c })];
      for (const child of pair) await child.addComponent(Part, ['shared']).start();
      await pair[0].dispose();
      expect(c.removeChildContainer(pair[0])).to.equal(false);
      return pair.map((child) => new WeakRef(child.getComponentAdapter(Part)));
    })();
    await collected(...children);
    await expectAllCollected(2);
  });

  it('lets go of its instances when it is disposed', async () => {
    await c.addComponent(Part).start();
    await c.dispose();
    await expectAllCollected(1);
  });

  it("keeps nothing of a request that a singleton's stand-in has reached", async () => {
    const webapp = await startedWebapp({
      composeApplication: (app) => app.addComponent('host', named('Host'), [scoped(Part)]),
      composeRequest: (request) => request.addComponent(Part),
    });
    await webapp.runInScope(() => void webapp.getComponent('host').deps[0].field());
    await expectAllCollected(1);
  });
});
