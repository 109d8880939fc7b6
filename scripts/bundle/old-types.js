import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from './files.js';

// The compiler infers nothing through an index that it cannot work out yet.
const NO_INFER = 'type NoInfer<T> = [T][T extends any ? 0 : never];\nexport {};\n';

/**
 * TypeScript has `NoInfer` from 5.4. Before that, under `skipLibCheck`, it takes the unknown name for `any` and accepts
 * every dependency list. So package.json sends those compilers to a copy of the types that defines it.
 * @param {string} folder A package's folder.
 */
export function writeTypesForOldCompilers(folder) {
  const types = join(folder, 'dist/types');
  for (const file of filesIn(types, /\.ts$/)) {
    const text = readFileSync(file, 'utf8');
    const copy = join(folder, 'dist/types-5.3', relative(types, file));
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text.includes('NoInfer<') ? text + NO_INFER : text);
  }
}
