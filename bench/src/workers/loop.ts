// Repeats one contender's work. No other library is loaded, so the calls in these loops are monomorphic.
import { extraClasses, leaves, tree } from '../app/generated.js';
import { CONTROLLER, SINGLETONS } from '../app/parts.js';
import { type Controller, workOf } from '../app/shop.js';
import { CONTENDERS, type Contender, type ContenderName } from '../contenders/catalog.js';
import { checkScopes, checkSingletons, checkTransients, useExtras } from '../contenders/checks.js';
import type { Scopes } from '../contenders/library.js';
import { settledHeap } from '../run/heap.js';
import { serve } from '../run/serve.js';

export type Job =
  { kind: 'cycle'; extras: number } | { kind: 'singleton'; count: number } | { kind: 'async' | 'transient' };

interface Loop {
  readonly awaited: string[];
  readonly repeat: (count: number) => void | Promise<void>;
}

/** Results are kept here, or V8 could leave out the allocations that nothing reads. */
const sink: { built: unknown; answer: unknown } = { built: undefined, answer: undefined };

async function cycleLoop(scopes: Scopes, contender: Contender): Promise<Loop> {
  const awaited = await checkScopes(scopes, contender);
  const request = { headers: { 'x-user': 'someone' } };
  const { disposes } = contender;

  function use(controller: Controller): void {
    sink.built = controller;
    sink.answer = controller.handle();
    if (!disposes) workOf(controller).dispose();
  }
  function atOnce(count: number): void {
    for (let i = 0; i < count; i++) {
      const scope = scopes.open(request);
      use(scopes.get(scope, CONTROLLER) as Controller);
      scopes.close(scope);
    }
  }
  async function waiting(count: number): Promise<void> {
    for (let i = 0; i < count; i++) {
      const opening = scopes.open(request);
      const scope: unknown = opening instanceof Promise ? await opening : opening;
      const found = scopes.get(scope, CONTROLLER);
      use((found instanceof Promise ? await found : found) as Controller);
      const closing = scopes.close(scope);
      if (closing instanceof Promise) await closing;
    }
  }
  return { awaited, repeat: awaited.length === 0 ? atOnce : waiting };
}

async function loopFor(contender: Contender, job: Job, smoke: boolean): Promise<Loop> {
  const library = await contender.load();
  if (job.kind === 'cycle') {
    const extras = await extraClasses(smoke ? job.extras / 10 : job.extras);
    const scopes = await library.scopes(extras);
    await useExtras(scopes, extras, smoke ? 0 : 4000);
    return cycleLoop(scopes, contender);
  }
  if (job.kind === 'async') return cycleLoop(await library.asyncScopes!(), contender);

  if (job.kind === 'singleton') {
    const parts = [...SINGLETONS, ...(await leaves(job.count - SINGLETONS.length))];
    const lookUp = await library.container!(parts, 'singleton');
    await checkSingletons(lookUp, parts);
    // Singletons are old in a running app. Storing a young one in the sink would cost more than finding it.
    await settledHeap();
    const repeat = (count: number): void => {
      for (let i = 0, at = 0; i < count; i++, at = at + 1 < parts.length ? at + 1 : 0)
        sink.built = lookUp(parts[at]!);
    };
    return { awaited: [], repeat };
  }

  const parts = await tree();
  const root = parts.at(-1)!;
  const lookUp = await library.container!(parts, 'transient');
  await checkTransients(lookUp, parts);
  const atOnce = (count: number): void => {
    for (let i = 0; i < count; i++) sink.built = lookUp(root);
  };
  const waiting = async (count: number): Promise<void> => {
    for (let i = 0; i < count; i++) sink.built = await lookUp(root);
  };
  return lookUp(root) instanceof Promise
    ? { awaited: ['look-up'], repeat: waiting }
    : { awaited: [], repeat: atOnce };
}

let loop: Loop;
let batch = 5;

const methods = {
  /** Gives the steps that are awaited. */
  async prepare(name: ContenderName, job: Job, smoke: boolean): Promise<string[]> {
    loop = await loopFor(CONTENDERS[name], job, smoke);
    return loop.awaited;
  },

  /** Gives nanoseconds for each repeat. Batches grow to a millisecond, so that reading the clock does not count. */
  async round(ms: number): Promise<number> {
    const began = performance.now();
    let now = began;
    let count = 0;
    while (now - began < ms) {
      const before = now;
      await loop.repeat(batch);
      count += batch;
      now = performance.now();
      if (now - before < 1) batch *= 2;
    }
    return ((now - began) * 1e6) / count;
  },
};

export type LoopWorker = typeof methods;
serve(methods);
