import { PicoContainer, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf, turns } from '../support/waiting.js';
import { Car, Engine, boom, explode, recorder, stoppedClock, warnings } from './observing.js';

describe('A monitor of a container', () => {
  it("is told of each instance, with a duration that leaves out its dependencies'", async () => {
    const pass = stoppedClock();
    const { monitor, told, of } = recorder();
    const container = new PicoContainer({ name: 'garage', monitor })
      .addFactory(Engine, [], async () => (await turns(1), pass(30), new Engine()))
      .addFactory(Car, [Engine], () => (pass(4), new Car()));
    await container.resolve(Car);
    await container.resolve(Car);
    expect(told()).to.eql([
      'instantiating Engine',
      'instantiated Engine',
      'instantiating Car',
      'instantiated Car',
    ]);
    expect(of('instantiated').map(({ duration }) => duration)).to.eql([30, 4]);
    expect(of('instantiating')[1]).to.include({ key: Car, container: 'garage', scope: undefined });
  });

  it('is told of classes with any number of dependencies', () => {
    for (let count = 0; count <= 6; count++) {
      const { monitor, told } = recorder();
      const container = new PicoContainer({ monitor }).addInstance('part', 1);
      container.addComponent(Car, Array(count).fill('part')).getComponent(Car);
      expect(told()).to.eql(['instantiating Car', 'instantiated Car']);
    }
  });

  it('is told of a factory that throws or rejects, and the caller still gets the error', async () => {
    const pass = stoppedClock();
    const { monitor, of } = recorder();
    const container = new PicoContainer({ monitor })
      .addFactory('now', [], () => (pass(2), explode()))
      .addFactory('later', [], async () => (await turns(1), pass(7), explode()));
    for (const key of ['now', 'later']) expect(await failureOf(container.resolve(key))).to.equal(boom);
    expect(of('instantiationFailed').map((e) => [e.component, e.duration, e.error])).to.eql([
      ['now', 2, boom],
      ['later', 7, boom],
    ]);
    expect(of('instantiated')).to.eql([]);
  });

  it('is told of each lifecycle hook, and of one that fails', async () => {
    const pass = stoppedClock();
    const { monitor, told, of } = recorder();
    const container = new PicoContainer({ monitor }).addFactory('pump', [], () => ({
      start: async () => (await turns(1), pass(10)),
      fail: () => pass(1),
      stop: async () => (await turns(1), pass(20), explode()),
      dispose: () => pass(3),
    }));
    await container.start();
    await container.fail('pump', boom);
    await container.start('pump');
    await failureOf(container.dispose());
    expect(told().filter((line) => line.startsWith('invoking'))).to.eql(
      ['start', 'fail', 'start', 'stop', 'dispose'].map((hook) => `invoking pump ${hook}`),
    );
    expect(of('invoked').map((e) => `${e.method} ${e.duration}`)).to.eql([
      'start 10',
      'fail 1',
      'start 10',
      'dispose 3',
    ]);
    expect(of('lifecycleInvocationFailed')).to.have.length(1);
    expect(of('lifecycleInvocationFailed')[0]).to.include({ method: 'stop', duration: 20, error: boom });
  });

  it('is told of a key that is not found, and cannot supply one', () => {
    const missed = [];
    const monitor = { noComponentFound: ({ key }) => (missed.push(key), new Engine()) };
    const container = new PicoContainer({ monitor }).addComponent(Car, ['wheels']);
    expect(container.findComponent(Engine)).to.equal(undefined);
    expect(() => container.getComponent(Car)).to.throw('PICO_NOT_FOUND');
    expect(missed).to.eql([Engine, 'wheels']);
  });

  it('breaks nothing by throwing or rejecting, and is warned of once', async () => {
    for (const method of [explode, async () => explode()]) {
      const warned = warnings();
      const hooks = [];
      const container = new PicoContainer({ monitor: new Proxy({}, { get: () => method }) });
      container.addFactory('pump', [], () => ({
        start: () => hooks.push('start'),
        stop: () => hooks.push('stop'),
      }));
      await container.start();
      await container.dispose();
      await turns();
      expect(hooks).to.eql(['start', 'stop']);
      expect(warned).to.eql(["A monitor's instantiating failed: boom"]);
    }
  });
});

describe('changeMonitor', () => {
  it('reaches plans that are compiled, in children of either kind, and can be undone', () => {
    const parent = new PicoContainer();
    const children = [parent.makeChildContainer().makeChildContainer(), new PicoContainer({ parent })];
    parent.as(transient).addComponent(Engine);
    for (const child of children) child.as(transient).addComponent(Car, [Engine]);
    const drive = () => children.forEach((child) => child.getComponent(Car));
    drive();

    const { monitor, of } = recorder();
    expect(parent.changeMonitor(monitor)).to.equal(undefined);
    drive();
    for (const child of children) expect(child.currentMonitor() === monitor).to.equal(true);
    expect(parent.changeMonitor(undefined) === monitor).to.equal(true);
    drive();
    expect(of('instantiated').map(({ component }) => component)).to.eql(['Engine', 'Car', 'Engine', 'Car']);
  });

  it('leaves the parent alone when a child gets one', () => {
    const parent = new PicoContainer().addComponent(Engine);
    const child = parent.makeChildContainer().addComponent(Car, [Engine]);
    const { monitor, told } = recorder();
    child.changeMonitor(monitor);
    child.getComponent(Car);
    expect(told()).to.eql(['instantiating Car', 'instantiated Car']);
  });

  it('reaches the request scope of a webapp that is running', async () => {
    const webapp = createWebapp({ composeRequest: (c) => c.addComponent(Car) });
    afterTest(() => webapp.close());
    const job = () => webapp.runInScope((scope) => scope.getComponent(Car));
    await job();
    const { monitor, told } = recorder();
    webapp.containers.application.changeMonitor(monitor);
    await job();
    expect(told()).to.eql(['scopeOpened', 'instantiating Car', 'instantiated Car', 'scopeClosed']);
  });
});
