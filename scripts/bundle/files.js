import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The paths of the files at any depth of a folder whose names match, in a fixed order.
 * @param {string} folder
 * @param {RegExp} pattern
 */
export function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => pattern.test(path))
    .map((path) => join(folder, path))
    .sort();
}
