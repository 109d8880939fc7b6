import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PicoError, describeValue, messageOf } from '../base/errors.js';
import { type Class, sourceOf } from '../base/keys.js';
import { pathOf } from '../base/path.js';

export type Main = (...args: unknown[]) => unknown;

const TYPESCRIPT = /\.[cm]?ts$/;

/** A module whose default export is a function. Its errors name its file. */
export class Script {
  readonly file: string;

  constructor(path: unknown) {
    this.file = resolve(pathOf("A script's path", path));
    if (statSync(this.file, { throwIfNoEntry: false })?.isFile()) return;
    throw new PicoError('PICO_SCRIPT', `There is no script at ${this.file}.`, {
      advice:
        "Give the file's extension too. A relative path starts at the working directory; new URL('./x.js', import.meta.url) starts at your module.",
    });
  }

  async load(): Promise<Main> {
    let exports: unknown;
    try {
      exports = await importOrRequire(this.file);
    } catch (error) {
      throw this.#unloadable(error);
    }
    return this.#mainOf(exports);
  }

  /** Loads it at once, or gives `undefined` where only `import()` can. */
  loadNow(): Main | undefined {
    const require = createRequire(this.file);
    // Under a loader such as tsx, require() makes second copies of the modules, and so of the classes that are keys.
    if ('.ts' in require.extensions) return undefined;
    if (TYPESCRIPT.test(this.file) && !(process.features as { typescript?: unknown }).typescript)
      return undefined;
    let exports: unknown;
    try {
      exports = require(this.file);
    } catch (error) {
      if (needsImport(error)) return undefined;
      throw this.#unloadable(error);
    }
    return this.#mainOf(exports);
  }

  /** Loads it and runs it to its end. */
  async run(...args: unknown[]): Promise<void> {
    const main = await this.load();
    try {
      await main(...args);
    } catch (error) {
      throw this.failure(error);
    }
  }

  failure(cause: unknown): PicoError {
    return new PicoError('PICO_SCRIPT', `The script ${this.file} failed: ${messageOf(cause)}`, { cause });
  }

  #unloadable(cause: unknown): PicoError {
    const needsLoader = codeOf(cause) === 'ERR_UNKNOWN_FILE_EXTENSION' && TYPESCRIPT.test(this.file);
    return new PicoError('PICO_SCRIPT', `The script ${this.file} cannot be loaded: ${messageOf(cause)}`, {
      cause,
      advice: needsLoader ? 'Compile it, or run Node 22.18 or later, or a loader such as tsx.' : undefined,
    });
  }

  #mainOf(exports: unknown): Main {
    // An ES module that was compiled to CommonJS has its default export one level further down.
    const main = defaultOf(defaultOf(exports));
    const isClass = typeof main === 'function' && /^class\b/.test(sourceOf(main as Class));
    if (typeof main === 'function' && !isClass) return main as Main;
    const found = isClass ? 'a class' : typeof main === 'object' ? 'none' : describeValue(main);
    const summary = `The script ${this.file} needs a function as its default export, and has ${found}.`;
    throw new PicoError('PICO_SCRIPT', summary, {
      advice: 'Write export default (container) => ..., or module.exports = (container) => ...',
    });
  }
}

/** Prefers `import()`, which loads every kind of module, but for two tools that serve only `require()`. */
async function importOrRequire(file: string): Promise<unknown> {
  const require = createRequire(file);
  if (TYPESCRIPT.test(file) && Symbol.for('ts-node.register.instance') in process) {
    try {
      return require(file);
    } catch (error) {
      if (!needsImport(error)) throw error;
    }
  }
  try {
    return await import(/* webpackIgnore: true */ pathToFileURL(file).href);
  } catch (error) {
    // Jest has import() only under --experimental-vm-modules.
    if (codeOf(error) !== 'ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING_FLAG') throw error;
    return require(file);
  }
}

function needsImport(error: unknown): boolean {
  return String(codeOf(error)).startsWith('ERR_REQUIRE_');
}

function defaultOf(exports: unknown): unknown {
  return typeof exports === 'object' && exports !== null && 'default' in exports ? exports.default : exports;
}

function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}
