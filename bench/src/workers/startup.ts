import assert from 'node:assert/strict';
import { type Style, application } from '../app/generated.js';
import { type Part, classKeys } from '../app/parts.js';
import type { LookUp } from '../contenders/library.js';
import { settledHeap } from '../run/heap.js';
import { serve } from '../run/serve.js';

export type Starter = 'picoweb' | 'awilix' | 'awilix-proxy';

/** Loads the library and does what a user's source would already hold. Gives the work to be timed. */
async function startOf(starter: Starter, parts: readonly Part[]): Promise<() => LookUp | Promise<LookUp>> {
  if (starter === 'picoweb') {
    const { PicoContainer } = await import('@picoweb/core');
    const { register } = await import('../contenders/picoweb.js');
    const keysOf = classKeys(parts);
    const lists = new Map(parts.map((part) => [part, keysOf(part)]));
    return async () => {
      const container = new PicoContainer();
      register(container, parts, (part) => lists.get(part)!);
      await container.start();
      return (part) =>
        container.stageOf(part.type) === 'started' ? container.getComponent(part.type) : undefined;
    };
  }
  const { rootOf } = await import('../contenders/awilix.js');
  return () => {
    const root = rootOf(parts, 'SINGLETON', starter === 'awilix' ? 'CLASSIC' : 'PROXY');
    for (const { name } of parts) root.resolve(name);
    return (part) => root.cache.get(part.name)?.value as unknown;
  };
}

const methods = {
  ready: (): boolean => true,

  /** Gives milliseconds. The classes are new each time, so nothing that a library has noted of them helps. */
  async round(starter: Starter, count: number): Promise<number> {
    const style: Style = starter === 'awilix-proxy' ? 'destructured' : 'positional';
    const parts = await application(count, style);
    const start = await startOf(starter, parts);
    await settledHeap();

    const began = performance.now();
    const built = await start();
    const time = performance.now() - began;

    const instances = new Map(parts.map((part) => [part.name, built(part)]));
    for (const { name, type, needs } of parts) {
      const instance = instances.get(name);
      assert.ok(instance instanceof type, `${name} was built at start`);
      for (const need of needs) assert.equal(Reflect.get(instance, need), instances.get(need));
    }
    return time;
  },
};

export type StartupWorker = typeof methods;
serve(methods);
