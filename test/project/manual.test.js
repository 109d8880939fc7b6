import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { PAGES, ROOT, blocksOf, expectCartApp, programsOf, read } from '../support/manual.js';
import { redisUrl } from '../support/redis.js';
import { follow, isWalkthrough } from '../support/walkthrough.js';

describe('the manual', () => {
  for (const page of ['README.md', 'packages/express/README.md', 'packages/fastify/README.md']) {
    it(`has an app in ${page} that runs`, () =>
      expectCartApp(['--input-type=module', '--eval', blocksOf(page, 'js')[0]], join(ROOT, 'test')));
  }

  for (const page of PAGES) {
    programsOf(page).forEach(({ language, code, output }, i) => {
      it(`has a program ${i + 1} in ${page} that prints what the page shows`, async () => {
        const source =
          language === 'js' ? code : transformSync(code, { loader: 'ts', target: 'es2022' }).code;
        const args = ['--input-type=module', '--eval', source];
        const { stdout } = await promisify(execFile)(process.execPath, args, {
          cwd: join(ROOT, 'test'),
          timeout: 19_000,
        });
        expect(stdout).to.equal(output);
      });
    });
  }

  for (const page of PAGES.filter(isWalkthrough)) {
    it(`can be followed step by step in ${page}`, async function () {
      this.timeout(120_000);
      await follow(page, read(page).includes('REDIS_URL') ? { REDIS_URL: await redisUrl(this) } : {});
    });
  }

  it('has TypeScript samples that compile', function () {
    this.timeout(180_000);
    const nameOf = (page, i) => join(ROOT, 'test', `${page.replaceAll('/', '-')}.block-${i + 1}.ts`);
    const samples = new Map(
      PAGES.flatMap((page) => blocksOf(page, 'ts').map((code, i) => [nameOf(page, i), code])),
    );
    const { options } = ts.convertCompilerOptionsFromJson(
      {
        strict: true,
        target: 'es2022',
        lib: ['es2023', 'esnext.disposable'],
        module: 'nodenext',
        moduleDetection: 'force',
        types: ['node'],
        noEmit: true,
        skipLibCheck: true,
      },
      ROOT,
    );
    const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => ROOT };
    const { getSourceFile } = host;
    host.getSourceFile = (name, how) =>
      samples.has(name) ? ts.createSourceFile(name, samples.get(name), how) : getSourceFile(name, how);
    expect(samples.size).to.be.above(20);
    expect(
      ts.formatDiagnostics(
        ts.getPreEmitDiagnostics(ts.createProgram([...samples.keys()], options, host)),
        host,
      ),
    ).to.equal('');
  });

  it('gives the cause and fix of each error code that the source uses, and of no other', () => {
    const files = ts.sys.readDirectory(join(ROOT, 'packages'), ['.ts'], ['**/node_modules'], ['*/src/**/*']);
    const codesIn = (text, pattern) =>
      [...new Set([...text.matchAll(pattern)].map(([, code]) => code))].sort();
    const catalogues = ['errors', 'warnings'].map((name) => `packages/core/src/base/${name}.ts`);
    const source = files
      .filter((file) => !file.endsWith('/base/warnings.ts'))
      .map((file) => ts.sys.readFile(file));
    const used = codesIn(source.join(), /(?<!startsWith\()'(PICO_[A-Z_]+)'/g);
    const printedByVerify = codesIn(source.join(), /`(PICO_[A-Z_]+): /g);
    expect(codesIn(catalogues.map(read).join(), /^ {2}(?:\| ')?(PICO_\w+)/gm)).to.eql(used);
    expect(codesIn(read('docs/errors.md'), /^\| `(PICO_\w+)` +\| \S.*\| \S.*\|$/gm)).to.eql(
      [...used, ...printedByVerify].sort(),
    );
  });

  it('has links that lead somewhere, and one to each page from the README or from the index of recipes', () => {
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = PAGES.flatMap((page) =>
      [
        ...read(page)
          .replace(/^```.*?^```/gms, '')
          .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
      ]
        .filter(([, path, anchor]) => {
          const target = path ? join(dirname(page), path) : page;
          return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
    expect(broken).to.eql([]);
    expect(
      PAGES.filter(
        (page) =>
          page.startsWith('docs/') &&
          !read('README.md').includes(`(${page})`) &&
          !(
            page.startsWith('docs/recipes/') && read('docs/recipes/README.md').includes(`(${basename(page)})`)
          ),
      ),
    ).to.eql([]);
  });
});
