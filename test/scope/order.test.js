// A scope's first build of a graph follows the plans, and later ones a schedule. Nobody may be able to tell them apart.
import { optional, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import fc from 'fast-check';
import { turns } from '../support/waiting.js';

const KINDS = [
  'class',
  'class',
  'class',
  'class',
  'slow start',
  'factory',
  'slow factory',
  'transient',
  'optional',
];

/** What happens in each of three scopes that resolve `asked` side by side. A node is `[name, kind, needs, delay]`. */
async function eventsOfThreeScopes(nodes, asked) {
  const log = [];
  const webapp = createWebapp({
    composeRequest(c) {
      for (const [name, kind, needs, delay = 0] of nodes) {
        class Node {
          constructor() {
            log.push(`new ${name}`);
            if (kind === 'slow start') this.start = () => turns(delay);
          }
          stop() {
            log.push(`stop ${name}`);
          }
        }
        if (kind === 'factory') c.addFactory(name, needs, () => new Node());
        else if (kind === 'slow factory')
          c.addFactory(name, needs, async () => (await turns(delay), new Node()));
        else if (kind === 'transient') c.as(transient).addComponent(name, Node, needs);
        else c.addComponent(name, Node, kind === 'optional' ? needs.map(optional) : needs);
      }
    },
  });
  const runs = [];
  while (runs.length < 3) {
    await webapp.runInScope((scope) => Promise.all(asked.map((name) => scope.resolve(name))));
    runs.push(log.splice(0));
  }
  await webapp.close();
  return runs;
}

describe('the order of building and clean-up', () => {
  it('is the same in every scope when an async factory is in the graph', async () => {
    const nodes = [
      ['A', 'class', []],
      ['Slow', 'slow factory', [], 1],
      ['B', 'class', ['Slow']],
      ['C', 'class', []],
      ['Top', 'class', ['A', 'B', 'C']],
    ];
    for (const events of await eventsOfThreeScopes(nodes, ['Top']))
      expect(events.slice(5).join()).to.equal('stop Top,stop B,stop Slow,stop C,stop A');
  });

  it('is the same in every scope, for any graph', async () => {
    const node = fc.tuple(fc.constantFrom(...KINDS), fc.array(fc.nat(), { maxLength: 4 }), fc.nat(2));
    const graph = fc.array(node, { minLength: 2, maxLength: 16, size: 'max' });
    const roots = fc.array(fc.nat(3), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(graph, roots, async (drawn, fromTop) => {
      const nodes = drawn.map(([kind, needs, delay], i) => [
        `n${i}`,
        kind,
        i === 0 ? [] : needs.map((need) => `n${need % i}`),
        delay,
      ]);
      const asked = fromTop.map((n) => nodes.at(-1 - (n % nodes.length))[0]);
      const [first, ...later] = await eventsOfThreeScopes(nodes, asked);
      expect(later).to.eql([first, first]);
    });
    await fc.assert(property, { seed: 20261221, numRuns: 600 });
  });
});
