// Turns what tsc wrote for a package, one ES module for each source file in build/, into a few CommonJS files in dist/.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { chunkNamer } from './chunks.js';
import { filesIn } from './files.js';
import { writeTypesForOldCompilers } from './old-types.js';
import {
  builtInsWithoutRequire,
  commonJsSources,
  importsOfUserModules,
  namesAsWritten,
  sourceHeadings,
} from './plugins.js';
import { bundledPackages } from './third-party.js';

/** @param {string} name */
export async function bundleIfChanged(name) {
  const folder = resolve('packages', name);
  const stamp = join(folder, 'build/.bundled');
  const hash = hashOfInputs(folder);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash && existsSync(join(folder, 'dist/index.js')))
    return;
  rmSync(stamp, { force: true });
  await bundle(folder);
  writeTypesForOldCompilers(folder);
  writeFileSync(stamp, hash);
}

/** @param {string} folder */
function hashOfInputs(folder) {
  const hash = createHash('sha256');
  const files = [
    ...filesIn(join(folder, 'build'), /\.c?js$/),
    ...filesIn(join(folder, 'dist/types'), /\.ts$/),
    ...filesIn('scripts/bundle', /\.js$/),
    'pnpm-lock.yaml',
  ];
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * The file in dist/ for each sub-path export, and for the command.
 * @param {string} folder
 * @returns {Record<string, string>}
 */
function entriesOf(folder) {
  const built = (/** @type {string} */ path) => join(folder, 'build', `${path}.js`);
  if (basename(folder) !== 'core') return { index: built('index') };
  const names = readdirSync(join(folder, 'src/entries')).map((file) => basename(file, '.ts'));
  return {
    ...Object.fromEntries(names.map((name) => [name, built(`entries/${name}`)])),
    // The command of any other version of core looks for it at this path.
    'cli/main': built('cli/main'),
  };
}

/** @param {string} folder */
async function bundle(folder) {
  const { rollup } = await import('rollup');
  const input = entriesOf(folder);
  const build = await rollup({
    input,
    plugins: [
      bundledPackages(),
      commonJsSources(),
      sourceHeadings(join(folder, 'build')),
      importsOfUserModules(),
      builtInsWithoutRequire(),
      namesAsWritten(),
    ],
    onwarn(warning) {
      // Tree shaking leaves imports unused, and a test names any circle of imports.
      if (warning.code === 'UNUSED_EXTERNAL_IMPORT' || warning.code === 'CIRCULAR_DEPENDENCY') return;
      throw new Error(warning.message);
    },
  });
  const dist = join(folder, 'dist');
  for (const old of readdirSync(dist)) if (old !== 'types') rmSync(join(dist, old), { recursive: true });
  await build.write({
    dir: dist,
    format: 'cjs',
    exports: 'named',
    // With no such mark, a default import is the whole module in every tool, as it is in Node.
    esModule: false,
    chunkFileNames: 'chunks/[name].js',
    manualChunks: chunkNamer(input),
    generatedCode: { preset: 'es2015', symbols: false },
    // Exports are plain properties, which V8 treats as constants. A getter would be called at each use.
    externalLiveBindings: false,
    // Jest has no import() unless Node is given a flag, so what loads on demand does so with require().
    dynamicImportInCjs: false,
    hoistTransitiveImports: false,
  });
  await build.close();
  // The source is ES modules. This tells Node and TypeScript that all in dist/, the types too, is CommonJS.
  writeFileSync(join(dist, 'package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
}
