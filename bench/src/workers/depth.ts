import assert from 'node:assert/strict';
import { PicoContainer, PicoError, type Registrar, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { chain } from '../app/generated.js';
import { type Part, classKeys } from '../app/parts.js';
import { register } from '../contenders/picoweb.js';
import { serve } from '../run/serve.js';

/** A refusal must name a limit of at least this, and a chain of this depth must work. */
const LEAST_LIMIT = 1000;

/** The head comes first, so that the order of registration does not build the chain from below. */
function add(registrar: Registrar, parts: readonly Part[], foot: 'sync' | 'async'): void {
  register(registrar, parts.slice(1).reverse(), classKeys(parts));
  const { type } = parts[0]!;
  registrar.addFactory(type, [], () => (foot === 'async' ? Promise.resolve(new type()) : new type()));
}

async function inContainer(
  parts: readonly Part[],
  use: (container: PicoContainer) => unknown,
): Promise<unknown> {
  const container = new PicoContainer();
  await use(container);
  const head = container.getComponent(parts.at(-1)!.type);
  await container.dispose();
  return head;
}

async function inScope(parts: readonly Part[], foot: 'sync' | 'async'): Promise<unknown> {
  const errors: unknown[] = [];
  const webapp = createWebapp(
    { composeRequest: (c) => add(c, parts, foot) },
    { onError: (error) => errors.push(error) },
  );
  const head = await webapp.runInScope((scope) => scope.resolve(parts.at(-1)!.type));
  await webapp.close();
  assert.deepEqual(errors, []);
  return head;
}

function started(parts: readonly Part[], foot: 'sync' | 'async'): Promise<unknown> {
  return inContainer(parts, (c) => {
    add(c, parts, foot);
    return c.start();
  });
}

const CASES: Record<string, (parts: readonly Part[]) => Promise<unknown>> = {
  'singletons, looked up': (parts) => inContainer(parts, (c) => add(c, parts, 'sync')),
  'singletons, started': (parts) => started(parts, 'sync'),
  'singletons over an async factory': (parts) => started(parts, 'async'),
  'request components': (parts) => inScope(parts, 'sync'),
  'request components over an async factory': (parts) => inScope(parts, 'async'),
  transients: (parts) => inContainer(parts, (c) => add(c.as(transient), parts, 'sync')),
};

function checkChain(head: unknown, parts: readonly Part[]): void {
  let link = head;
  for (const { name, type, needs } of parts.toReversed()) {
    assert.ok(link instanceof type, `${name} is in the chain`);
    link = needs[0] && Reflect.get(link, needs[0]);
  }
}

export interface Outcome {
  readonly chain: string;
  readonly result: string;
  readonly sound: boolean;
}

async function attempt(build: (typeof CASES)[string], parts: readonly Part[]): Promise<string> {
  try {
    checkChain(await build(parts), parts);
    return 'works';
  } catch (error) {
    if (!(error instanceof PicoError) || error.code !== 'PICO_TOO_DEEP') throw error;
    const limit = Number(/more than ([\d,]+)/.exec(error.message)?.[1]?.replaceAll(',', ''));
    assert.ok(limit >= LEAST_LIMIT, `the error states a limit of ${LEAST_LIMIT} or more`);
    const allowed = parts.slice(0, limit);
    checkChain(await build(allowed), allowed);
    return `${error.code}; works at its stated limit of ${limit}`;
  }
}

const methods = {
  async outcomes(depth: number): Promise<Outcome[]> {
    const parts = await chain(depth);
    const outcomes: Outcome[] = [];
    for (const [name, build] of Object.entries(CASES)) {
      outcomes.push(
        await attempt(build, parts).then(
          (result) => ({ chain: name, result, sound: true }),
          (error: unknown) => ({ chain: name, result: String(error).split('\n')[0]!, sound: false }),
        ),
      );
    }
    return outcomes;
  },
};

export type DepthWorker = typeof methods;
serve(methods);
