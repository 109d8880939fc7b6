import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isClass } from '../base/keys.js';
import { isObject } from '../base/stand-in.js';
import { PicoContainer } from '../container/pico-container.js';
import { type NestedComposers, composes, itemsOf } from '../webapp/composer.js';
import { Webapp, createWebapp } from '../webapp/webapp.js';
import { UsageError } from './arguments.js';

/** What the command checks or draws. */
export type Subject = Webapp | PicoContainer;

const WANTED = 'a composer, its class, an array of those, a webapp or a container';

/** Finds the file as `node` would, so that the extension or `/index.js` can be left out. */
export function locate(module: string): string {
  const path = resolve(module);
  try {
    return createRequire(path).resolve(path);
  } catch {
    throw new UsageError(`There is no module at ${path}.`);
  }
}

export function subjectAmong(
  exported: ReadonlyMap<string, unknown>,
  file: string,
  exportName: string | undefined,
): Subject {
  const chosen = choose(exported, file, exportName);
  if (chosen instanceof Webapp || chosen instanceof PicoContainer) return chosen;
  try {
    return createWebapp(chosen as NestedComposers);
  } catch (cause) {
    throw new UsageError(`What ${file} exports cannot be made into a webapp.`, { cause });
  }
}

export async function exportsOf(file: string): Promise<Map<string, unknown>> {
  let namespace: Record<string, unknown>;
  try {
    namespace = (await import(pathToFileURL(file).href)) as typeof namespace;
  } catch (cause) {
    const isTypeScript =
      (cause as { code?: unknown } | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION' &&
      /\.[cm]?tsx?$/.test(file);
    if (!isTypeScript) throw new UsageError(`${file} failed to load.`, { cause });
    const advice = 'Give the compiled file, or set NODE_OPTIONS="--import tsx".';
    throw new UsageError(`This Node cannot load ${file} as it is. ${advice}`);
  }
  // Node finds only some of a CommonJS module's names. All are on its default, a compiled `default` among them.
  const { default: main } = namespace;
  const isBag = isObject(main) && !fits(main) && isPlain(main);
  const found = new Map(Object.entries(namespace));
  if (isBag) found.delete('default');
  for (const [name, value] of isBag ? Object.entries(main) : []) found.set(name, value);
  found.delete('__esModule');
  found.delete('module.exports');
  return found;
}

function choose(
  exported: ReadonlyMap<string, unknown>,
  file: string,
  exportName: string | undefined,
): unknown {
  const names = [...exported.keys()];
  const listed = names.length === 0 ? 'It exports nothing.' : `It exports: ${names.join(', ')}.`;
  if (exportName !== undefined) {
    if (!exported.has(exportName)) throw new UsageError(`${file} has no export "${exportName}". ${listed}`);
    const value = exported.get(exportName);
    if (mayFit(value)) return value;
    throw new UsageError(`The export "${exportName}" of ${file} must be ${WANTED}.`);
  }

  if (fits(exported.get('default'))) return exported.get('default');
  const fitting = names.filter((name) => fits(exported.get(name)));
  if (new Set(fitting.map((name) => exported.get(name))).size > 1)
    throw new UsageError(`Several exports of ${file} fit: ${fitting.join(', ')}. Choose one with --export.`);
  const value = exported.get(fitting[0] ?? (names.length === 1 ? names[0]! : 'default'));
  if (mayFit(value)) return value;
  throw new UsageError(`${file} must export ${WANTED}. ${listed}`);
}

function fits(value: unknown): boolean {
  if (value instanceof Webapp || value instanceof PicoContainer) return true;
  return itemsOf(value).some(isComposer);
}

/** A class whose methods are fields shows them only once it is made, so that is tried only on a clear choice. */
function mayFit(value: unknown): boolean {
  const isDeclaredClass = (item: unknown): boolean => isClass(item) && /^class\b/.test(String(item));
  return fits(value) || itemsOf(value).some(isDeclaredClass);
}

function isComposer(value: unknown): boolean {
  const holder: unknown = isClass(value) ? value.prototype : value;
  return isObject(holder) && composes(holder);
}

function isPlain(value: object): boolean {
  return Reflect.getPrototypeOf(value) === Object.prototype;
}
