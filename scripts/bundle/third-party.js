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
    transform: (code, id) => (BUNDLED.some((name) => id.includes(folderOf(name))) ? inAscii(code) : null),
    banner({ moduleIds }) {
      return BUNDLED.flatMap((name) => {
        const marker = folderOf(name);
        const id = moduleIds.find((moduleId) => moduleId.includes(marker));
        return id === undefined ? [] : noticeOf(id.slice(0, id.lastIndexOf(marker) + marker.length));
      }).join('\n');
    },
  };
}

/** @param {string} name */
function folderOf(name) {
  return join(sep, 'node_modules', name, sep);
}

/**
 * One character beyond Latin-1 has V8 keep, and scan, the whole file at two bytes a character.
 * @param {string} code
 */
function inAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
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
