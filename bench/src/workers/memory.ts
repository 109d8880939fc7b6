import { extraClasses } from '../app/generated.js';
import { CONTROLLER } from '../app/parts.js';
import { CONTENDERS, type ContenderName } from '../contenders/catalog.js';
import { checkScopes, useExtras } from '../contenders/checks.js';
import { hand } from '../contenders/hand.js';
import type { Scopes } from '../contenders/library.js';
import { settledHeap } from '../run/heap.js';
import { median } from '../run/rounds.js';
import { serve } from '../run/serve.js';

/** Sizes are in bytes for each scope. */
export interface Footprint {
  readonly components: number;
  /** What an open scope takes beyond its components. */
  readonly open: number;
  /** What is left once the scope has been closed and dropped. */
  readonly kept: number;
  /** How many of `HELD` closed scopes, still referred to, keep their controller or request alive. */
  readonly clinging: number;
}

const HELD = 100;
const REQUEST = { headers: {} };

// Filling and emptying are functions of their own so that no suspended frame still refers to a scope.
async function fill(scopes: Scopes, open: unknown[]): Promise<void> {
  for (let i = 0; i < open.length; i++) await scopes.get((open[i] = await scopes.open(REQUEST)), CONTROLLER);
}

async function empty(scopes: Scopes, open: unknown[]): Promise<void> {
  for (const scope of open) await scopes.close(scope);
  open.fill(undefined);
}

async function weigh(scopes: Scopes, count: number): Promise<{ open: number; kept: number }> {
  const open = new Array<unknown>(count).fill(undefined);
  const before = await settledHeap();
  await fill(scopes, open);
  const during = await settledHeap();
  await empty(scopes, open);
  const after = await settledHeap();
  return { open: (during - before) / open.length, kept: (after - before) / open.length };
}

async function closedScope(scopes: Scopes): Promise<{ scope: unknown; contents: WeakRef<object>[] }> {
  const request = { headers: {} };
  const scope = await scopes.open(request);
  const controller = (await scopes.get(scope, CONTROLLER)) as object;
  await scopes.close(scope);
  return { scope, contents: [new WeakRef(request), new WeakRef(controller)] };
}

const methods = {
  async footprint(
    name: ContenderName,
    extraCount: number,
    count: number,
    rounds: number,
  ): Promise<Footprint> {
    const byHand = await hand.scopes([]);
    await weigh(byHand, count);
    const components = (await weigh(byHand, count)).open;

    const extras = await extraClasses(extraCount);
    const scopes = await (await CONTENDERS[name].load()).scopes(extras);
    await useExtras(scopes, extras, 0);
    await checkScopes(scopes, CONTENDERS[name]);

    const weights = [];
    for (let round = 0; round < rounds; round++) weights.push(await weigh(scopes, count));

    const closed = await Promise.all(Array.from({ length: HELD }, () => closedScope(scopes)));
    await settledHeap();
    return {
      components,
      open: median(weights.map(({ open }) => open)) - components,
      kept: median(weights.map(({ kept }) => kept)),
      clinging: closed.filter(({ contents }) => contents.some((content) => content.deref())).length,
    };
  },
};

export type MemoryWorker = typeof methods;
serve(methods);
