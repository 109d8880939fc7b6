import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PicoContainer } from '@picoweb/core';
import { expect } from 'chai';
import { build } from 'esbuild';
import { ROOT } from '../support/manual.js';
import { printedBy, scratch } from '../support/scratch.js';

const require = createRequire(import.meta.url);

const ENTRIES = [
  ...readdirSync(join(ROOT, 'packages/core/src/entries')).map((file) =>
    `@picoweb/core/${file}`.replace(/(\/index)?\.ts$/, ''),
  ),
  '@picoweb/express',
  '@picoweb/fastify',
];

/** Runs a program in a new process. Each `note()` in it records the files that were loaded since the last. */
function filesLoadedBy(program) {
  const at = scratch({
    'main.js': `
      import { createRequire } from 'node:module';
      const { cache } = createRequire(import.meta.url);
      const notes = [];
      const note = () => notes.push(Object.keys(cache).filter((file) => !notes.flat().includes(file)));
      ${program}
      console.log(JSON.stringify(notes));`,
  });
  return printedBy([at('main.js')]);
}

const thirdParty = (files) => [
  ...new Set(files.flatMap((file) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? [])),
];

describe('Loading the packages', () => {
  for (const entry of ENTRIES) {
    it(`gives import and require the same values for ${entry}`, async () => {
      const imported = await import(entry);
      const names = Object.keys(require(entry)).filter((name) => name !== 'default');
      expect(Object.keys(imported)).to.include.members(names);
      for (const name of names) expect(imported[name], name).to.equal(require(entry)[name]);
    });
  }

  it('takes six files at most for @picoweb/express, and no other package', async () => {
    const [files] = await filesLoadedBy(`await import('@picoweb/express'); note();`);
    expect(files).to.have.length.within(2, 6);
    expect(thirdParty(files)).to.eql([]);
  });

  it('keeps those files to ASCII, which V8 reads at one byte a character', async () => {
    const [files] = await filesLoadedBy(`
      await import('@picoweb/express');
      note();`);
    for (const file of files)
      expect(readFileSync(file, 'utf8').match(/.*\P{ASCII}.*/gu), file).to.equal(null);
  });

  it('leaves the layout library until someone opens the inspector', async () => {
    const [mounted, opened] = await filesLoadedBy(`
      await import('@picoweb/core/inspect');
      const { createWebapp } = await import('@picoweb/core/web');
      const { inspector } = await import('@picoweb/express');
      const middleware = inspector(createWebapp({}));
      note();
      await new Promise((send, fail) => middleware({ method: 'GET', path: '/', url: '/' }, { set: () => ({ send }) }, fail));
      note();`);
    expect(thirdParty(mounted)).to.eql([]);
    expect(thirdParty(opened)).to.include('@dagrejs/dagre');
  });

  it('leaves a parser until a file needs it', async () => {
    const path = scratch({ 'a.yaml': 'a: 1' })('a.yaml');
    const [imported, used] = await filesLoadedBy(`
      const { fromFile } = await import('@picoweb/core/config');
      note();
      fromFile(${JSON.stringify(path)});
      note();`);
    expect([thirdParty(imported), thirdParty(used)]).to.eql([[], ['js-yaml']]);
  });

  it('needs no require in an app that is bundled as an ES module', async () => {
    const at = scratch({
      'main.js': `import { createWebapp, currentScope } from '@picoweb/core/web';
        console.log(await createWebapp({}).runInScope((scope) => scope === currentScope()));`,
    });
    const options = { bundle: true, platform: 'node', format: 'esm' };
    await build({ ...options, entryPoints: [at('main.js')], outfile: at('out.js') });
    expect(await printedBy([at('out.js')])).to.equal(true);
  });
});

describe('The bundled code', () => {
  const dist = join(ROOT, 'packages/core/dist');
  const chunks = () => readdirSync(join(dist, 'chunks')).map((file) => join(dist, 'chunks', file));

  it('passes values between its files as plain properties, with no getter to call', () => {
    const getters = [...chunks(), ...ENTRIES].flatMap((file) =>
      Object.entries(Object.getOwnPropertyDescriptors(require(file))).filter(([, { get }]) => get),
    );
    expect(getters.map(([name]) => name)).to.eql([]);
  });

  it('has its classes and functions under the names that the source gives them', () => {
    const names = chunks().flatMap((file) => Object.values(require(file)).map((value) => value?.name));
    expect(names).to.include.members(['PicoContainer', 'PicoError', 'createWebapp']);
    expect(names.filter((name) => /\$\d/.test(name))).to.eql([]);
  });

  it('gives a stack trace that names methods, at lines that can be read', () => {
    const container = new PicoContainer().addFactory('stack', [], () => {
      const holder = {};
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = Infinity;
      Error.captureStackTrace(holder);
      Error.stackTraceLimit = stackTraceLimit;
      return holder.stack;
    });
    const [, file, line] = /at PicoContainer\.getComponent \((.*):(\d+):\d+\)/.exec(
      container.getComponent('stack'),
    );
    const lines = readFileSync(file, 'utf8').split('\n').slice(0, Number(line));
    expect(lines.at(-1)).to.have.length.below(160);
    expect(lines.findLast((text) => text.startsWith('// src/'))).to.match(
      /^\/\/ src\/container\/[\w-]+\.ts$/,
    );
  });

  it('carries the licence of devalue in the file that holds devalue', () => {
    const licence = readFileSync(join(ROOT, 'node_modules/devalue/LICENSE'), 'utf8').trim();
    const holders = chunks()
      .map((file) => readFileSync(file, 'utf8'))
      .filter((code) => code.includes('class DevalueError'));
    expect(holders.map((code) => code.includes(licence))).to.eql([true]);
  });
});
