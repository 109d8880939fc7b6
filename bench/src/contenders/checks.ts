// A contender is timed only after it has been seen to do the work.
import assert from 'node:assert/strict';
import { CONTROLLER, type Part, SCOPED, SINGLETONS, SUPPLIED } from '../app/parts.js';
import { type Controller, workOf } from '../app/shop.js';
import type { Contender } from './catalog.js';
import type { LookUp, Scopes } from './library.js';

/** Walks a built graph, checking each edge, and gives the instances of each part. */
function instancesUnder(root: unknown, name: string, parts: readonly Part[]): Map<string, Set<unknown>> {
  const found = new Map<string, Set<unknown>>();
  (function visit(instance: unknown, name: string): void {
    found.set(name, (found.get(name) ?? new Set()).add(instance));
    if (name === SUPPLIED) return;
    const part = parts.find((candidate) => candidate.name === name)!;
    assert.ok(instance instanceof part.type, `${name} is of its class`);
    for (const need of part.needs) visit(Reflect.get(instance, need), need);
  })(root, name);
  return found;
}

/** Checks sharing, separation and disposal with two scopes open at once. Gives the steps that must be awaited. */
export async function checkScopes(scopes: Scopes, { realScope, disposes }: Contender): Promise<string[]> {
  const awaited = new Set<string>();
  const note = (step: string, result: unknown): unknown => {
    if (result instanceof Promise) awaited.add(step);
    return result;
  };
  const requests = ['first', 'second'].map((user) => ({ headers: { 'x-user': user } }));
  const open = await Promise.all(requests.map(async (request) => await note('open', scopes.open(request))));
  const controllers: Controller[] = [];
  for (const scope of open)
    controllers.push((await note('look-up', scopes.get(scope, CONTROLLER))) as Controller);

  const graphs = controllers.map((root) => instancesUnder(root, CONTROLLER.name, [...SINGLETONS, ...SCOPED]));
  const distinct = (name: string): number => new Set(graphs.flatMap((graph) => [...graph.get(name)!])).size;
  for (const { name } of SINGLETONS) assert.equal(distinct(name), 1, `scopes share ${name}`);
  for (const { name } of SCOPED) {
    for (const graph of graphs) assert.equal(graph.get(name)!.size, 1, `${name} is shared within a scope`);
    assert.equal(distinct(name), 2, `each scope has its own ${name}`);
  }
  assert.deepEqual(
    controllers.map((controller) => controller.handle().user),
    ['first', 'second'],
  );
  const again = await scopes.get(open[0], CONTROLLER);
  assert.equal(again === controllers[0], realScope, 'whether a scope outlasts one look-up');

  const disposals = (): number[] => controllers.map((controller) => workOf(controller).disposals);
  for (const [index, scope] of open.entries()) {
    const closing = note('close', scopes.close(scope));
    // A close that is not awaited must have done its work already.
    if (closing instanceof Promise) await closing;
    assert.deepEqual(disposals(), disposes ? [1, index] : [0, 0], 'which scopes have been disposed');
  }
  return [...awaited];
}

/**
 * Resolves each of the app's other classes in a scope of its own, as its route would. V8 keeps feedback for a function
 * only after several calls, so this is done ten times, or as often as a slow contender manages in `ms`.
 */
export async function useExtras(scopes: Scopes, extras: readonly Part[], ms: number): Promise<void> {
  const deadline = performance.now() + ms;
  let passes = 0;
  do {
    for (const part of extras) {
      const scope = await scopes.open({ headers: {} });
      assert.ok((await scopes.get(scope, part)) instanceof part.type, `${part.name} is of its class`);
      await scopes.close(scope);
    }
  } while (++passes < 10 && performance.now() < deadline);
}

export async function checkSingletons(lookUp: LookUp, parts: readonly Part[]): Promise<void> {
  for (const part of parts) {
    instancesUnder(await lookUp(part), part.name, parts);
    assert.equal(lookUp(part), lookUp(part), `${part.name} is built once`);
  }
}

export async function checkTransients(lookUp: LookUp, parts: readonly Part[]): Promise<void> {
  const root = parts.at(-1)!;
  const graphs = [await lookUp(root), await lookUp(root)].map((built) =>
    instancesUnder(built, root.name, parts),
  );
  const instances = new Set(graphs.flatMap((graph) => [...graph.values()].flatMap((set) => [...set])));
  assert.equal(instances.size, 2 * parts.length, 'each look-up builds the whole graph');
}
