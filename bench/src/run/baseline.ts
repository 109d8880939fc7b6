import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const PACKAGES = ['core', 'express', 'fastify'];

/**
 * Copies the built benchmark to a folder in which `@picoweb/*` are another checkout's, and gives that copy. Every other
 * package is found further up, so it is the same on both sides. A loader hook would slow the imports that are timed.
 */
export function linkBaseline(checkout: string): URL {
  // npm runs a script from the root of the repository, and INIT_CWD is where the command was typed.
  const packages = resolve(process.env.INIT_CWD ?? '.', checkout, 'packages');
  const unbuilt = PACKAGES.map((name) => join(packages, name, 'dist')).find((dist) => !existsSync(dist));
  if (unbuilt !== undefined)
    throw new Error(`--baseline takes a built checkout of picoweb, but there is no ${unbuilt}.`);

  const folder = mkdtempSync(fileURLToPath(new URL('../../node_modules/.baseline-', import.meta.url)));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  cpSync(new URL('..', import.meta.url), join(folder, 'dist'), { recursive: true });
  const scope = join(folder, 'node_modules', '@picoweb');
  mkdirSync(scope, { recursive: true });
  for (const name of PACKAGES) symlinkSync(join(packages, name), join(scope, name), 'junction');
  return pathToFileURL(join(folder, 'dist/'));
}
