import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript';
import { ROOT, read } from '../support/manual.js';

const SOURCE = 'packages/core/src';

/** The folders of core, from the table in the manual. Each may import from the rows before its own. */
const LAYERS = [...read('docs/architecture.md').matchAll(/^\| ((?:`\w+\/`(?:, )?)+) +\|/gm)].map(([, cell]) =>
  cell.match(/\w+/g),
);

const folderOf = (path) => path.split('/')[0];
const rowOf = (path) => LAYERS.findIndex((row) => row.includes(folderOf(path)));

/** Says which of a file's imports, type imports and `import()` included, go the wrong way. */
function wrongImports(path, text) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(path), fileName))
    .filter((target) => folderOf(target) !== folderOf(path) && rowOf(target) >= rowOf(path))
    .map((target) => `${path} imports ${target}, but ${folderOf(target)} is not above ${folderOf(path)}`);
}

describe('the layers of core', () => {
  const files = readdirSync(`${ROOT}/${SOURCE}`, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /\.c?ts$/.test(path));

  it('are the folders that docs/architecture.md lists', () => {
    expect([...new Set(files.map(folderOf))]).to.have.members(LAYERS.flat());
  });

  it('import one way, types included', () => {
    expect(files.flatMap((path) => wrongImports(path, read(`${SOURCE}/${path}`)))).to.eql([]);
  });

  it('are held by a check that names the import that breaks them', () => {
    expect(wrongImports('scope/a.ts', "import type { B } from '../session/b.js';")).to.eql([
      'scope/a.ts imports session/b.js, but session is not above scope',
    ]);
  });

  it('end in entries that only re-export', () => {
    const others = files
      .filter((path) => folderOf(path) === 'entries')
      .filter(
        (path) =>
          !ts.createSourceFile(path, read(`${SOURCE}/${path}`)).statements.every(ts.isExportDeclaration),
      );
    expect(others).to.eql([]);
  });
});
