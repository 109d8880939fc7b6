// From its second use on, a request graph is built by a faster route. Nothing but the speed may differ.
import { constant, lazy, optional, provider, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import fc from 'fast-check';
import { afterTest } from '../support/clean-up.js';
import { failureOf, gate, turns } from '../support/waiting.js';

async function started(composer, options) {
  const webapp = createWebapp(composer, options);
  afterTest(() => webapp.close());
  await webapp.start();
  return webapp;
}

const KINDS = [
  'class',
  'class',
  'class',
  'hooks',
  'async start',
  'factory',
  'async factory',
  'transient',
  'optional',
  'lazy singleton',
  'supplied',
];
const graphs = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), needs: fc.array(fc.nat(), { maxLength: 6 }) }),
  { minLength: 2, maxLength: 24 },
);

function composerOf(nodes, log) {
  const register = (application, request) =>
    nodes.forEach(({ kind, needs }, id) => {
      const keys = id === 0 || kind === 'lazy singleton' ? [] : needs.map((need) => `n${need % id}`);
      class Node {
        constructor(...given) {
          Object.assign(this, { id, given });
          if (kind !== 'lazy singleton') log.push(`new ${id}`);
          if (kind === 'hooks') this.dispose = () => log.push(`dispose ${id}`);
          if (kind === 'async start') this.start = () => turns(1).then(() => (this.started = true));
          for (const node of given)
            if (nodes[node?.id]?.kind === 'async start' && !node.started) log.push('given too early');
        }
      }
      const key = `n${id}`;
      if (kind === 'supplied') request.addSupplied(key);
      else if (kind === 'lazy singleton') application.as(lazy).addComponent(key, Node, []);
      else if (kind === 'factory') request.addFactory(key, keys, (...given) => new Node(...given));
      else if (kind === 'async factory')
        request.addFactory(key, keys, async (...given) => new Node(...given));
      else if (kind === 'optional') request.addComponent(key, Node, keys.map(optional));
      else
        (kind === 'transient' ? request.as(transient) : request).addComponent(key, Node, [
          ...keys,
          constant(null),
        ]);
    });
  return { override: ({ application, request }) => register(application, request) };
}

/** The graph of instances, with each numbered at first sight so that sharing shows. */
function shapeOf(node, seen) {
  if (!node?.given) return node;
  if (seen.has(node)) return seen.get(node);
  seen.set(node, `#${seen.size}`);
  return [node.id, ...node.given.map((inner) => shapeOf(inner, seen))];
}

describe('a request graph that is built again and again', () => {
  it('has the same instances, sharing and clean-up as the first time, whatever is asked for and in which order', async () => {
    const property = fc.asyncProperty(
      graphs,
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      async (nodes, asked, together) => {
        const log = [];
        const webapp = createWebapp({}, composerOf(nodes, log));
        await webapp.start();
        const keys = asked.map((n) => `n${nodes.length - 1 - (n % nodes.length)}`);
        const waits = nodes.some(({ kind }) => kind.startsWith('async'));
        const cycle = async () => {
          const scope = webapp.openScope();
          nodes.forEach(({ kind }, id) => kind === 'supplied' && scope.supply(`n${id}`, `value ${id}`));
          const found = together ? await Promise.all(keys.map((key) => scope.resolve(key))) : [];
          for (const key of keys) found.push(await scope.resolve(key));
          await scope.close();
          const seen = new Map();
          const events = log.splice(0);
          return { shapes: found.map((node) => shapeOf(node, seen)), events: waits ? events.sort() : events };
        };
        const first = await cycle();
        expect(first.events).to.not.include('given too early');
        expect([await cycle(), await cycle()]).to.eql([first, first]);
        await webapp.close();
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 400 });
  });

  it('shares with a constructor that looks components up, finds a cycle there, and keeps no failure', async () => {
    let mischief;
    class Early {}
    class Curious {
      constructor() {
        this.found = mischief?.();
      }
    }
    class Late {}
    class Root {
      constructor(...parts) {
        this.parts = parts;
      }
    }
    const webapp = await started({
      composeRequest: (c) =>
        [Early, Curious, Late]
          .reduce((all, type) => all.addComponent(type), c)
          .addComponent(Root, [Early, Curious, Late]),
    });
    const inScope = (work) => webapp.runInScope((scope) => ((mischief = undefined), work(scope)));
    await inScope((scope) => scope.getComponent(Root));

    await inScope((scope) => {
      mischief = () => [scope.getComponent(Early), scope.getComponent(Late)];
      const [early, curious, late] = scope.getComponent(Root).parts;
      expect([
        curious.found[0] === early,
        curious.found[1] === late,
        scope.getComponent(Curious) === curious,
      ]).to.eql([true, true, true]);
    });
    await inScope(async (scope) => {
      mischief = () => scope.getComponent(Root);
      expect((await failureOf(() => scope.getComponent(Root))).code).to.equal('PICO_CYCLE');
      mischief = undefined;
      expect(scope.getComponent(Root).parts[0]).to.equal(scope.getComponent(Early));
    });
  });

  it('awaits independent factories side by side', async () => {
    let bothBegun;
    let begun;
    const slow = async () => (++begun === 2 && bothBegun.open(), await bothBegun, {});
    class Page {
      constructor(...parts) {
        this.parts = parts;
      }
    }
    const webapp = await started({
      composeRequest: (c) =>
        c.addFactory('a', [], slow).addFactory('b', [], slow).addComponent(Page, ['a', 'b']),
    });
    for (let i = 0; i < 3; i++) {
      [begun, bothBegun] = [0, gate()];
      expect((await webapp.runInScope((scope) => scope.resolve(Page))).parts).to.have.length(2);
    }
  });

  it('is seen by a monitor that comes later, and by providers', async () => {
    class Trace {}
    class Audit {
      constructor(trace) {
        this.trace = trace;
      }
    }
    class Page {
      constructor(trace, audit) {
        this.agrees = audit.trace() === trace;
      }
    }
    const webapp = await started({
      composeApplication: (c) => c.addComponent(Audit, [provider(Trace)]),
      composeRequest: (c) => c.addComponent(Trace).addComponent(Page, [Trace, Audit]),
    });
    const agrees = () => webapp.runInScope((scope) => scope.getComponent(Page).agrees);
    expect([await agrees(), await agrees()]).to.eql([true, true]);
    const built = [];
    webapp.containers.application.changeMonitor({ instantiated: ({ component }) => built.push(component) });
    await agrees();
    expect(built).to.eql(['Trace', 'Page']);
  });
});
