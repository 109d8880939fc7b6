import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';

/** Published only as ES modules, which Jest cannot load. Every other package stays a dependency. */
const BUNDLED = ['devalue'];

/**
 * Copies those packages into the bundle, each with its licence at the head of the file that holds it.
 * @returns {import('rollup').Plugin}
 */
export function bundledPackages() {
  const { resolve } = createRequire(import.meta.url);
  return {
    name: 'bundled-packages',
    resolveId(id) {
      if (BUNDLED.includes(id)) return resolve(id);
      return id.startsWith('.') || isAbsolute(id) ? null : { id, external: true };
    },
    banner({ moduleIds }) {
      return BUNDLED.flatMap((name) => {
        const marker = join(sep, 'node_modules', name, sep);
        const id = moduleIds.find((moduleId) => moduleId.includes(marker));
        return id === undefined ? [] : noticeOf(id.slice(0, id.lastIndexOf(marker) + marker.length));
      }).join('\n');
    },
  };
}

/**
 * Minifiers keep a comment that begins with an exclamation mark.
 * @param {string} folder
 */
function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readFileSync(join(folder, 'LICENSE'), 'utf8').trim();
  return `/*! This file includes ${name} ${version}, under this licence:\n\n${licence}\n*/`;
}
