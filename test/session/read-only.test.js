// A component that is opened to be read has its changes reported, however its state came to be stored, and nothing else.
import { promisify } from 'node:util';
import { persistent } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { MemoryStore } from 'express-session';

const LOST = ['PICO_SESSION_LOST_CHANGE'];

class Cart {
  lines = {};
}

/** Runs `work` in a session whose record has these entries, and gives the codes that were reported. */
async function reportsOf(components, composeSession, work) {
  const codes = [];
  const webapp = createWebapp({ composeSession }, { onError: (error) => codes.push(error.code) });
  const store = new MemoryStore();
  await promisify(store.set).call(store, 'ann', { cookie: {}, __picoweb: { format: 2, components } });
  await webapp.runInScope(work, { session: { store, id: 'ann' } });
  await webapp.close();
  return codes;
}

describe('a session component that is only read', () => {
  const stored = {
    'as it would be now': ['[{"lines":1},{"tea":2},1]'],
    'in another order and spacing': ['[{"lines": 2}, 1, {"tea": 1}]'],
    'without a field that it has now': [
      '[{"lines":1},{"tea":2},1]',
      class extends Cart {
        coupon = 'none';
      },
    ],
    'with a field that is a method now': [
      '[{"lines":1,"total":2},{"tea":2},1]',
      class extends Cart {
        total() {}
      },
    ],
    'in an earlier version': [
      '[{"lines":1},{"coffee":2},1]',
      Cart,
      { version: 2, migrate: (state) => Object.assign(state, { lines: { tea: state.lines.coffee } }) },
    ],
  };

  for (const [how, [state, Type = Cart, options]] of Object.entries(stored)) {
    const reportsAfter = (change) =>
      reportsOf(
        { cart: { version: 1, state } },
        (c) => c.as(persistent({ name: 'cart', ...options })).addComponent(Type),
        async (scope) => {
          const cart = await scope.resolve(Type, { session: 'read' });
          expect(cart.lines).to.eql({ tea: 1 });
          change(cart);
        },
      );

    it(`has a change reported, and no copy of equal state, if it was stored ${how}`, async () => {
      expect(await reportsAfter(() => {})).to.eql([]);
      expect(await reportsAfter((cart) => (cart.lines = { ...cart.lines }))).to.eql([]);
      expect(await reportsAfter((cart) => cart.lines.tea++)).to.eql(LOST);
    });
  }
});
