import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each name that an application may import, such as `@picoweb/core/web`, with its package's folder and its types. */
export const PUBLIC_ENTRIES = ['core', 'express', 'fastify'].flatMap((name) => {
  const folder = fileURLToPath(new URL(`../packages/${name}`, import.meta.url));
  /** @type {{ exports: Record<string, { types?: string }> }} */
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.entries(exports).flatMap(([subpath, { types }]) =>
    // The framework packages are released with core, and only they may import its host entry.
    types === undefined || subpath === './host'
      ? []
      : { specifier: `@picoweb/${name}${subpath.slice(1)}`, folder, types: join(folder, types) },
  );
});
