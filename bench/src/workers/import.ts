// Imports one package, once. It loads nothing of its own that the package could share.
import { serve } from '../run/serve.js';

const PACKAGES = {
  picoweb: { specifier: '@picoweb/express', entry: 'pico' },
  awilix: { specifier: 'awilix', entry: 'createContainer' },
};

export type Imported = keyof typeof PACKAGES;

/** Gives milliseconds. */
async function time(name: Imported): Promise<number> {
  const { specifier, entry } = PACKAGES[name];
  const began = performance.now();
  const exported = (await import(specifier)) as Record<string, unknown>;
  const taken = performance.now() - began;
  if (typeof exported[entry] !== 'function') throw new Error(`${specifier} does not export ${entry}.`);
  return taken;
}

const methods = {
  ready: (): boolean => true,
  time,

  /** Counts the files that the import compiles, whether CommonJS or not. Node's own modules are left out. */
  async countModules(name: Imported): Promise<number> {
    const { Session } = await import('node:inspector/promises');
    const session = new Session();
    session.connect();
    await session.post('Debugger.enable');
    const files = new Set<string>();
    session.on('Debugger.scriptParsed', ({ params: { url } }) => {
      if (url.startsWith('file:')) files.add(url);
    });
    await time(name);
    session.disconnect();
    return files.size;
  },
};

export type ImportWorker = typeof methods;
serve(methods);
