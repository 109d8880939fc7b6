// Tables and lists change their form as they grow. Nothing but the speed may differ.
import { PicoContainer, token } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';

describe('a growing number of', () => {
  it('keys: each finds its own singleton, and the new one once it has been replaced', () => {
    const container = new PicoContainer();
    const keys = [];
    for (let n = 0; n < 12; n++) {
      keys.push([token('same name'), class {}, `key ${n}`][n % 3]);
      container.addFactory(keys[n], [], () => n);
      const expected = keys.map((_, i) => i);
      const found = () => keys.map((key) => container.getComponent(key));
      expect([found(), found(), found()]).to.eql([expected, expected, expected]);
    }
    container.removeComponent(keys[0]);
    container.addInstance(keys[0], 'new');
    expect(container.getComponent(keys[0])).to.equal('new');
  });

  it('supplied values: each is kept, and none can be replaced, before a build or after it', async () => {
    class Page {
      constructor(...values) {
        this.values = values;
      }
    }
    for (let count = 1; count <= 6; count++) {
      const keys = Array.from({ length: count }, (_, n) => `value ${n}`);
      const webapp = createWebapp({
        composeRequest: (c) => keys.reduce((all, key) => all.addSupplied(key), c).addComponent(Page, keys),
      });
      afterTest(() => webapp.close());
      await webapp.start();
      const values = keys.map((_, n) => (n === 0 ? undefined : n));
      for (let turn = 0; turn < 3; turn++) {
        const scope = webapp.openScope();
        const refusesOthers = async () => {
          for (const [n, key] of keys.entries()) {
            scope.supply(key, values[n]);
            expect((await failureOf(() => scope.supply(key, 'other'))).code).to.equal('PICO_DUPLICATE');
          }
        };
        await refusesOthers();
        expect(scope.getComponent(Page).values).to.eql(values);
        await refusesOthers();
        expect(keys.map((key) => scope.getComponent(key))).to.eql(values);
        await refusesOthers();
        await scope.close();
      }
    }
  });

  it('open scopes: a shutdown closes every one that is left', async () => {
    let disposed = 0;
    class Work {
      dispose() {
        disposed++;
      }
    }
    const webapp = createWebapp(
      { composeRequest: (c) => c.addComponent(Work) },
      { closeTimeout: 1, onError: () => {} },
    );
    await webapp.start();
    const scopes = Array.from({ length: 900 }, () => webapp.openScope());
    for (const scope of scopes) scope.getComponent(Work);
    await Promise.all(scopes.filter((_, n) => n % 3 === 2).map((scope) => scope.close()));
    expect([webapp.openScopes, disposed]).to.eql([600, 300]);
    await webapp.close();
    expect([webapp.openScopes, disposed]).to.eql([0, 900]);
  });
});
