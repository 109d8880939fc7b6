import { PicoContainer, hidden, optional, provider, transient } from '@picoweb/core';
import { expect } from 'chai';
import { Journal, named, refusal } from './parts.js';

const [Store, Shop] = ['Store', 'Shop'].map((name) => named(name));
const [Disk, Cloud, Logged] = ['Disk', 'Cloud', 'Logged'].map((name) => named(name, Store));

describe('a hierarchy of containers', () => {
  let parent, child;
  beforeEach(() => {
    parent = new PicoContainer({ name: 'parent' });
    child = parent.makeChildContainer({ name: 'child' });
  });

  it("lets a child's key shadow its parent's, for the child alone", () => {
    parent.addInstance('who', 'parent').addComponent(Shop, ['who']);
    parent.as(transient).addComponent('fresh', Shop, ['who']);
    child.addInstance('who', 'child').addComponent('own', Shop, ['who']);
    expect([Shop, 'fresh', 'own'].map((key) => child.getComponent(key).deps[0])).to.eql([
      'parent',
      'parent',
      'child',
    ]);
    expect(child.getComponent(Shop)).to.equal(parent.getComponent(Shop));
  });

  it('never lets a parent see a child, even when asked through the child', async () => {
    parent.addComponent(Shop, [Store]);
    child.addComponent(Store);
    expect(parent.findComponent(Store)).to.equal(undefined);
    await refusal('PICO_NOT_FOUND', () => child.getComponent(Shop));
  });

  it('searches ancestors for one adapter, and not for the list', () => {
    parent.addComponent(Disk);
    child.addComponent(Cloud).addComponent(Shop);
    expect(child.getComponentAdapter(Disk).implementation).to.equal(Disk);
    expect(child.getComponentAdapter('absent')).to.equal(undefined);
    expect(child.getComponentAdapters().map((a) => a.implementation)).to.eql([Cloud, Shop]);
    expect(child.getComponentAdapters(Store).map((a) => a.implementation)).to.eql([Cloud]);
  });

  it('shows its parent as a read-only view', () => {
    parent.addInstance('a', 1);
    expect(child.parent.getComponent('a')).to.equal(1);
    expect(child.parent).to.include({ name: 'parent', lifecycleState: 'constructed', parent: undefined });
    expect(['addInstance', 'start', 'dispose'].filter((name) => name in child.parent)).to.eql([]);
    expect(String(child)).to.equal('child:0<parent:1');
  });

  it('links look-up only with the parent option, and lifecycle only with addChildContainer', async () => {
    const journal = new Journal();
    const looking = new PicoContainer({ parent }).addComponent(journal.part('Looking'));
    const living = new PicoContainer().addComponent(journal.part('Living'));
    await parent.addInstance('a', 1).addChildContainer(living).start();
    expect([looking.findComponent('a'), living.findComponent('a')]).to.eql([1, undefined]);
    expect([parent.removeChildContainer(living), parent.removeChildContainer(living)]).to.eql([true, false]);
    await parent.dispose();
    expect(journal.take()).to.equal('start Living');
  });

  it('refuses a second owner for a child, and a loop of owners', async () => {
    await refusal('PICO_INVALID_ARGUMENT', () => new PicoContainer().addChildContainer(child));
    await refusal('PICO_INVALID_ARGUMENT', () => child.addChildContainer(parent));
    await refusal('PICO_INVALID_ARGUMENT', () => parent.addChildContainer(parent));
  });

  it("refuses a disposed parent's components to a child that outlives it", async () => {
    const survivor = new PicoContainer({ parent }).addInstance('own', 1);
    parent.addComponent(Disk).addInstance('given', 1).as(transient).addComponent(Shop);
    for (const key of [Disk, 'given', Shop]) survivor.getComponent(key);
    await parent.dispose();
    for (const key of [Disk, 'given', Shop]) await refusal('PICO_DISPOSED', () => survivor.getComponent(key));
    expect(survivor.getComponent('own')).to.equal(1);
  });

  describe('asked for a class that has no registration', () => {
    it('finds the sole subclass, however it was registered', () => {
      const ways = [
        (c) => c.addComponent(Disk),
        (c) => c.addComponent('disk', Disk),
        (c) => c.addInstance('disk', new Disk()),
        (c) => c.addFactory(Disk, [], () => new Disk()),
      ];
      for (const add of ways) expect(add(new PicoContainer()).getComponent(Store)).to.be.instanceOf(Disk);
    });

    it('lists the subclasses where there are several', async () => {
      parent.addComponent(Disk).addComponent(Cloud).addComponent(Shop, [Store]);
      for (const key of [Store, Shop])
        expect((await refusal('PICO_AMBIGUOUS', () => child.getComponent(key))).message).to.match(
          /Disk.*Cloud/,
        );
    });

    it('prefers the subclass of the nearest container, and an exact key anywhere to that', () => {
      parent.addComponent(Disk);
      child.addComponent(Cloud);
      expect(child.getComponent(Store)).to.be.instanceOf(Cloud);
      parent.addComponent(Store, Logged);
      expect(child.getComponent(Store)).to.be.instanceOf(Logged);
    });

    for (const [how, entry, read] of [
      ['directly', Store, (dep) => dep],
      ['through a provider', provider(Store), (dep) => dep()],
    ]) {
      it(`never gives a decorator itself, ${how}`, () => {
        parent.addComponent(Disk).addComponent(Logged, [entry]).addComponent(Shop);
        expect(read(parent.getComponent(Logged).deps[0])).to.be.instanceOf(Disk);
        const inner = new PicoContainer().addComponent(Store, Cloud);
        const outer = inner.makeChildContainer().addComponent(Store, Logged, [entry]);
        expect(read(outer.getComponent(Store).deps[0])).to.be.instanceOf(Cloud);
      });
    }
  });

  describe('that changes', () => {
    it('drops the plans that used a removed component, in children too', async () => {
      const looking = new PicoContainer({ parent: child });
      looking.as(transient).addComponent(Shop, [Store]);
      parent.addComponent(Disk);
      expect(looking.getComponent(Shop).deps[0]).to.be.instanceOf(Disk);
      expect(parent.removeComponent(Disk).implementation).to.equal(Disk);
      await refusal('PICO_NOT_FOUND', () => looking.getComponent(Shop));
      parent.addComponent(Cloud);
      expect(looking.getComponent(Shop).deps[0]).to.be.instanceOf(Cloud);
    });

    it('sees a later registration that answers or shadows a key', () => {
      child.as(transient).addComponent(Shop, [optional('who')]);
      const who = () => child.getComponent(Shop).deps[0];
      expect(who()).to.equal(undefined);
      parent.addInstance('who', 'parent');
      expect(who()).to.equal('parent');
      child.addInstance('who', 'child');
      expect(who()).to.equal('child');
    });

    it('removes by instance, and leaves the instance to the caller', async () => {
      const journal = new Journal();
      const Part = journal.part('Part');
      const given = {};
      parent.addComponent(Part).addInstance('given', given);
      const part = parent.getComponent(Part);
      expect(parent.removeComponentByInstance(new Part())).to.equal(undefined);
      expect(child.removeComponent(Part)).to.equal(undefined);
      for (const instance of [part, given]) parent.removeComponentByInstance(instance);
      expect(parent.getComponentAdapters()).to.eql([]);
      await parent.dispose();
      expect(journal.take()).to.equal('');
    });

    it('refuses a removal while the container, or just the component, is started', async () => {
      await parent.addComponent(Disk).start(Disk);
      await refusal('PICO_STARTED', () => parent.removeComponent(Disk));
      await parent.start();
      await refusal('PICO_STARTED', () => parent.removeComponentByInstance(parent.getComponent(Disk)));
      await parent.stop();
      expect(parent.removeComponent(Disk).kind).to.equal('class');
    });

    it('tells a stand-in from before a removal what is missing, and injects no undefined', async () => {
      parent.addComponent(Disk).as(hidden).addComponent(Shop, [Disk]);
      const shop = parent.getComponent(Shop);
      parent.removeComponent(Disk);
      await refusal('PICO_INVALID_GRAPH', () => parent.verify());
      expect((await refusal('PICO_NOT_FOUND', () => shop.deps)).path).to.eql(['Shop', 'Disk']);
    });
  });
});
