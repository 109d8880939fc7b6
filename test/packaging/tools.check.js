// Runs the app in ./app under the tools that users have, with their default settings. This needs the registry.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import { ROOT, read } from '../support/manual.js';
import { NAMES, bundle, project, run, tarball, write } from './projects.js';

const APP = read('test/packaging/app/app.ts');

const SHOP = {
  answer: {
    total: 6,
    motto: 'Fresh tea',
    found: ['Object', 'Date', 'Map', 'Set', 'Uint8Array', 'Array', 'RegExp', 'URL', 'Uint8Array'],
    inScope: true,
  },
  inspector: 200,
};
const REPORT = JSON.stringify({
  express: SHOP,
  fastify: SHOP,
  settings: [3, 3, 3, 3],
  autowired: 'hello',
  scripted: 42,
  refusal: 'PICO_INVALID_ARGUMENT',
});

const PRINT = 'report().then(console.log);';
const TEST = `test('the app', async () => expect(await report()).toBe(${JSON.stringify(REPORT)}), 60_000);`;

const REQUIRING = `
  exports.core = require('@picoweb/core');
  exports.web = require('@picoweb/core/web');`;
const IMPORTING = `
  import { PicoError } from '@picoweb/core';
  import { createWebapp } from '@picoweb/core/web';
  import required from './requiring.cjs';
  const same = await createWebapp({}).runInScope(
    (scope) => required.web.currentScope() === scope && required.core.PicoError === PicoError,
  );`;

/** A CommonJS project with the app in it, and an ES module package with the same in its folder `esm`. */
function projectWith(name, tools) {
  const folder = project(name, undefined, [
    ...NAMES.map(tarball),
    ...['express', 'express-session', '@types/express', '@types/express-session', '@types/node@20'],
    // Later versions of @fastify/cookie call import(), which Jest refuses by default with or without picoweb.
    ...['fastify', '@fastify/session', '@fastify/cookie@11.0'],
    ...tools,
  ]);
  cpSync(join(ROOT, 'test/packaging/app'), folder, { recursive: true });
  write(folder, {
    'main.ts': `import { report } from './app'; ${PRINT}`,
    'typed.test.ts': `import { expect, test } from '@jest/globals'; import { report } from './app'; ${TEST}`,
    'plain/app.js': transformSync(APP, { loader: 'ts', format: 'cjs' }).code,
    'plain/app.test.js': `const { report } = require('./app'); ${TEST}`,
    'esm/package.json': { type: 'module' },
    'esm/app.ts': APP,
    'esm/main.ts': `import { report } from './app.ts'; ${PRINT}`,
    'esm/plain.js': `${transformSync(APP, { loader: 'ts' }).code} ${PRINT}`,
    'esm/requiring.cjs': REQUIRING,
    'esm/one-copy.js': `${IMPORTING} console.log(same);`,
  });
  const node = (...args) => run(folder, process.execPath, ...args).trim();
  const tool = (command, ...args) => run(folder, join(folder, 'node_modules/.bin', command), ...args).trim();
  return { folder, node, tool, write: (files) => write(folder, files) };
}

function itRunsUnderJest(version, projectOf) {
  const passedBy = (...args) => JSON.parse(projectOf().tool('jest', '--json', ...args)).numPassedTests;

  it(`runs under Jest ${version}`, () => expect(passedBy('plain/app.test.js')).to.equal(1));

  it(`runs under Jest ${version} with ts-jest`, () => {
    projectOf().write({ 'tsconfig.json': tsconfig({ module: 'commonjs' }) });
    expect(passedBy('--preset', 'ts-jest', 'typed.test.ts')).to.equal(1);
  });
}

/** The settings that `tsc --init` wrote for years. */
function tsconfig(changes, files = ['main.ts']) {
  const usual = { target: 'es2016', strict: true, esModuleInterop: true, skipLibCheck: true };
  return { compilerOptions: { ...usual, types: ['node'], ...changes }, files };
}

describe('an app with picoweb', function () {
  this.timeout(600_000);

  describe('and TypeScript 5', () => {
    let app;
    before(() => {
      app = projectWith('older-tools', ['jest@29', 'ts-jest', 'ts-node', 'typescript@5']);
    });

    itRunsUnderJest(29, () => app);

    for (const [module, moduleResolution] of [
      ['commonjs', 'node10'],
      ['node16', 'node16'],
    ]) {
      it(`compiles to CommonJS with ${moduleResolution} resolution, and runs`, () => {
        app.write({ 'tsconfig.json': tsconfig({ module, moduleResolution, outDir: moduleResolution }) });
        app.tool('tsc');
        expect(app.node(`${moduleResolution}/main.js`)).to.equal(REPORT);
      });
    }

    it('has one type for a class, whether a file imports or requires it', () => {
      app.write({
        'making.cts': `import { PicoContainer, token } from '@picoweb/core';
          export const container = new PicoContainer();
          export const NAME = token<string>('name');`,
        'using.mts': `import { PicoContainer } from '@picoweb/core';
          import { NAME, container } from './making.cjs';
          export const name: string = new PicoContainer({ parent: container }).getComponent(NAME);
          export const same: PicoContainer = container;`,
        'tsconfig.json': tsconfig({ module: 'node16', noEmit: true }, ['using.mts']),
      });
      expect(app.tool('tsc')).to.equal('');
    });

    it("runs under ts-node, with TypeScript scripts that share the app's classes", () => {
      app.write({
        'tsconfig.json': tsconfig({ module: 'commonjs' }),
        'clock.ts': 'export class Clock {}',
        'wiring.ts': `import type { PicoContainer } from '@picoweb/core'; import { Clock } from './clock';
          export default (container: PicoContainer) => container.addComponent(Clock);`,
        'scripted.ts': `import { buildContainer } from '@picoweb/core/web';
          import { report } from './app'; import { Clock } from './clock';
          buildContainer('wiring.ts').then((container) => { container.getComponent(Clock); ${PRINT} });`,
      });
      expect(app.tool('ts-node', 'scripted.ts')).to.equal(REPORT);
    });
  });

  describe('and TypeScript 6', () => {
    let app;
    before(() => {
      app = projectWith('newer-tools', [
        'jest@30',
        'ts-jest',
        'typescript@6',
        'tsx',
        'vitest@4',
        'webpack@5',
      ]);
    });

    itRunsUnderJest(30, () => app);

    it('runs under Vitest, with one copy for import and require', () => {
      app.write({
        'esm/app.spec.ts': `import { expect, test } from 'vitest'; import { report } from './app';
          ${IMPORTING} ${TEST}
          test('one copy', () => expect(same).toBe(true));`,
      });
      const { numPassedTests } = JSON.parse(app.tool('vitest', 'run', '--reporter=json', 'esm/app.spec.ts'));
      expect(numPassedTests).to.equal(2);
    });

    it('runs under tsx as CommonJS and as an ES module, with one copy for import and require', () => {
      const printed = ['main.ts', 'esm/main.ts', 'esm/one-copy.js'].map((file) => app.tool('tsx', file));
      expect(printed).to.eql([REPORT, REPORT, 'true']);
    });

    it("runs with Node's type stripping", () => {
      const printed = run(app.folder, 'npx', '--yes', '--package', 'node@24', '--', 'node', 'esm/main.ts');
      expect(printed.trim()).to.equal(REPORT);
    });

    for (const [format, outfile] of Object.entries({ cjs: 'bundle.cjs', esm: 'bundle.mjs' })) {
      it(`runs when esbuild has bundled it as ${format}`, () => {
        bundle(format, { absWorkingDir: app.folder, entryPoints: ['esm/main.ts'], outfile });
        expect(app.node(outfile)).to.equal(REPORT);
      });
    }

    it('runs when webpack has bundled it, with no warning about picoweb', () => {
      app.write({
        'pack.js': `require('webpack')(
          // byName() reads the names of parameters.
          { mode: 'production', optimization: { minimize: false }, target: 'node', entry: './esm/plain.js' },
          (error, stats) => {
            if (error) throw error;
            const { errors, warnings } = stats.toJson();
            console.log('%j', [...errors, ...warnings.filter(({ moduleName }) => moduleName?.includes('picoweb'))]);
          },
        );`,
      });
      expect(app.node('pack.js')).to.equal('[]');
      expect(app.node('dist/main.js')).to.equal(REPORT);
    });
  });
});
