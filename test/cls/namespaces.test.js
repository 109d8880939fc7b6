import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import cls, { createNamespace, getNamespace } from '@picoweb/core/cls';
import { expect } from 'chai';
import { printedBy, scratch } from '../support/scratch.js';
import { failureOf } from '../support/waiting.js';
import { describeNamespaces } from './contract.js';

const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier));

describeNamespaces('@picoweb/core/cls', cls);

describe('Beside cls-hooked, namespaces', () => {
  // It has a process of its own, as its async hooks can never be turned off.
  it('pass the very tests that it passes', async function () {
    const mocha = [pathOf('mocha/bin/mocha.js'), '--no-config', '--reporter=json', '--timeout=20000'];
    const { passes } = await printedBy([...mocha, pathOf('./against-cls-hooked.js')]);
    const ours = this.test.parent.parent.suites.find(({ title }) => title === '@picoweb/core/cls');
    expect(passes.map(({ title }) => title)).to.eql(ours.tests.map(({ title }) => title));
  });

  it("do not leave runPromise's context active for its caller", async () => {
    const ns = createNamespace('test');
    const running = ns.runPromise(async () => {});
    expect(ns.active).to.equal(null);
    await running;
  });

  it('keep a context off the errors that leave it', async () => {
    const ns = createNamespace('test');
    const error = await failureOf(() => ns.run(() => (ns.set('token', 'hunter2'), JSON.parse('{'))));
    expect(inspect(error, { showHidden: true })).not.to.include('hunter2');
  });

  it('give one listener that was added twice both its contexts', () => {
    const ns = createNamespace('test');
    const emitter = new EventEmitter();
    const seen = [];
    const listener = () => seen.push(ns.get('n'));
    ns.bindEmitter(emitter);
    for (const n of [1, 2]) ns.run(() => (ns.set('n', n), emitter.prependListener('e', listener)));
    emitter.emit('e');
    expect(seen).to.eql([2, 1]);
  });

  it('remove a listener from an emitter that is bound along with its prototype, in either order', () => {
    for (const order of [
      [0, 1],
      [1, 0],
    ]) {
      class Bus extends EventEmitter {}
      const bus = new Bus();
      const spaces = [createNamespace('a'), createNamespace('b')];
      for (const i of order) spaces[i].bindEmitter([Bus.prototype, bus][i]);
      const seen = [];
      const listener = () => seen.push(spaces.map((ns) => ns.get('n')));
      spaces[0].run(() =>
        spaces[1].run(() => {
          spaces.forEach((ns, n) => ns.set('n', n));
          bus.on('e', listener).prependOnceListener('e', listener).once('f', listener);
        }),
      );
      bus.emit('e');
      bus.off('e', listener).off('f', listener);
      expect([seen.join(' '), bus.eventNames()]).to.eql(['0,1 0,1', []]);
    }
  });

  it('share process.namespaces with it, and leave its entries alone', async () => {
    const at = scratch({
      'main.cjs': `const theirs = require('cls-hooked');
        const ours = require('@picoweb/core/cls');
        const real = theirs.createNamespace('shared');
        const own = ours.createNamespace('shared');
        const seen = [theirs.getNamespace('shared') === real, ours.getNamespace('shared') === own];
        seen.push(ours.createNamespace('only ours') === process.namespaces['only ours']);
        ours.reset();
        seen.push(Object.keys(process.namespaces), process.namespaces.shared === real);
        const kept = ours.createNamespace('kept');
        theirs.reset();
        seen.push(ours.getNamespace('kept') === kept);
        const late = theirs.createNamespace('kept');
        ours.destroyNamespace('kept');
        console.log(JSON.stringify([...seen, theirs.getNamespace('kept') === late]));`,
    });
    expect(await printedBy(['main.cjs'], { cwd: at() })).to.eql([
      true,
      true,
      true,
      ['shared'],
      true,
      true,
      true,
    ]);
  });

  it('are all forgotten by reset', () => {
    createNamespace('test');
    cls.reset();
    expect(getNamespace('test')).to.equal(undefined);
  });
});
