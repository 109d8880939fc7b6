import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import cls, { createNamespace, getNamespace } from '@picoweb/core/cls';
import { expect } from 'chai';
import { printedBy } from '../support/scratch.js';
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

  it('are all forgotten by reset', () => {
    createNamespace('test');
    cls.reset();
    expect(getNamespace('test')).to.equal(undefined);
  });
});
