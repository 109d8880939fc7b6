// A change after the commit is reported, wherever in the state it is made, and nothing else is.
import { promisify, isDeepStrictEqual } from 'node:util';
import { constant, persistent } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { MemoryStore } from 'express-session';
import fc from 'fast-check';

class Line {
  quantity = 1;
}

/** Commits what `fill` does, lets `change` go on with the instance, and gives the codes that were reported. */
async function reportsAfter(fill, change) {
  class Notes {
    constructor(service) {
      this.service = service;
    }
  }
  const codes = [];
  const webapp = createWebapp(
    {
      composeSession: (c) =>
        c.as(persistent({ classes: [Line] })).addComponent(Notes, [constant({ calls: 0 })]),
    },
    { onError: (error) => codes.push(error.code) },
  );
  const store = new MemoryStore();
  await promisify(store.set).call(store, 'ann', { cookie: {} });
  await webapp.runInScope(
    async (scope) => {
      await scope.withSession(() => fill(scope.getComponent(Notes)));
      change(scope.getComponent(Notes));
    },
    { session: { store, id: 'ann' } },
  );
  await webapp.close();
  return codes;
}

const LOST = ['PICO_SESSION_LOST_CHANGE'];

function inCircle() {
  const node = { count: 0 };
  return Object.assign(node, { self: node });
}

describe('a session component after its commit', () => {
  const changes = {
    'a nested value': [{ a: { b: 1 } }, (state) => state.a.b++],
    'a renamed key': [{ a: 1 }, (state) => ((state.b = 1), delete state.a)],
    'an added key that holds undefined': [{}, (state) => (state.a = undefined)],
    'the sign of a zero': [{ a: 0 }, (state) => (state.a = -0)],
    'a longer array': [[1], (state) => state.push(2)],
    'a hole in an array': [[undefined], (state) => delete state[0]],
    'an object in a map': [new Map([['a', { b: 1 }]]), (state) => state.get('a').b++],
    'a key of a map': [new Map([[{ a: 1 }, 1]]), (state) => [...state.keys()][0].a++],
    'a set': [new Set([1]), (state) => state.delete(1) && state.add(2)],
    'a date': [new Date(0), (state) => state.setTime(1)],
    'a buffer': [Buffer.from('a'), (state) => state[0]++],
    'an instance of a listed class': [new Line(), (state) => state.quantity++],
    'a cycle': [inCircle(), (state) => state.self.count++],
    'the end of a long list': [Array.from({ length: 5000 }, () => ({ a: 1 })), (state) => state.at(-1).a++],
    'a value that cannot be stored': [{}, (state) => (state.a = new WeakMap())],
  };
  for (const [what, [state, change]] of Object.entries(changes)) {
    it(`has a change reported: ${what}`, async () => {
      const fill = (notes) => (notes.state = state);
      expect(await reportsAfter(fill, () => {})).to.eql([]);
      expect(await reportsAfter(fill, (notes) => change(notes.state))).to.eql(LOST);
    });
  }

  it('has a field reported that is added or deleted', async () => {
    const fill = (notes) => (notes.a = 1);
    expect(await reportsAfter(fill, (notes) => (notes.b = 1))).to.eql(LOST);
    expect(await reportsAfter(fill, (notes) => delete notes.a)).to.eql(LOST);
  });

  it('has nothing reported for an equal copy, or for a change in a dependency', async () => {
    const fill = (notes) => (notes.state = { a: [1] });
    expect(await reportsAfter(fill, (notes) => (notes.state = { a: [1] }))).to.eql([]);
    expect(await reportsAfter(fill, (notes) => notes.service.calls++)).to.eql([]);
  });

  it('has a report exactly when a value somewhere in its state differs', async () => {
    const placesIn = (owner) =>
      Object.entries(owner).flatMap(([key, value]) => [
        [owner, key],
        ...(typeof value === 'object' && value !== null ? placesIn(value) : []),
      ]);
    const values = fc
      .jsonValue({ maxDepth: 3 })
      .filter((value) => !JSON.stringify(value).includes('__proto__'));
    const property = fc.asyncProperty(
      values,
      fc.nat(),
      fc.constantFrom(null, true, 'a'),
      async (value, n, other) => {
        const state = structuredClone([value]);
        const places = placesIn(state);
        const [owner, key] = places[n % places.length];
        const expected = isDeepStrictEqual(owner[key], other) ? [] : LOST;
        const codes = await reportsAfter(
          (notes) => (notes.state = state),
          () => (owner[key] = other),
        );
        expect(codes).to.eql(expected);
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 150 });
  });
});
