// Installs picoweb as its users do, outside the checkout. This needs the registry, so it is not part of `npm test`.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { buildSync, transformSync } from 'esbuild';
import { ROOT, blocksOf, expectCartApp, read } from '../support/manual.js';

const NAMES = ['core', 'express', 'fastify'];
const APPS = {
  express: { page: 'README.md', needs: ['express', 'express-session'], other: 'fastify' },
  fastify: {
    page: 'packages/fastify/README.md',
    needs: ['fastify', '@fastify/cookie', '@fastify/session'],
    other: 'express',
  },
};

function attempt(cwd, command, ...args) {
  // What `npm run` has put in the environment would point npm back at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  return { status, stdout, output: stdout + stderr };
}

function run(...args) {
  const { status, stdout, output } = attempt(...args);
  expect(status, output).to.equal(0);
  return stdout;
}

describe('installing picoweb', function () {
  this.timeout(600_000);
  let scratch;
  const tarball = (name) =>
    join(
      scratch,
      readdirSync(scratch).find((file) => file.startsWith(`picoweb-${name}-`)),
    );

  function project(name, ...packages) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
    return folder;
  }

  before(() => {
    scratch = mkdtempSync(join(tmpdir(), 'picoweb-install-'));
    for (const name of NAMES) run(join(ROOT, 'packages', name), 'npm', 'pack', '--pack-destination', scratch);
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));

  for (const name of NAMES) {
    it(`@picoweb/${name} passes publint and Are the Types Wrong, and has its README and licence`, () => {
      const tool = (command, ...args) => run(scratch, join(ROOT, 'test/node_modules/.bin', command), ...args);
      tool('publint', 'run', tarball(name), '--strict');
      tool('attw', tarball(name), '--profile', 'esm-only');
      expect(run(scratch, 'tar', '-tzf', tarball(name)).split('\n')).to.include.members([
        'package/README.md',
        'package/LICENSE',
      ]);
    });
  }

  for (const [framework, { page, needs, other }] of Object.entries(APPS)) {
    for (const from of ['tarballs', 'git']) {
      describe(`from ${from}, with ${framework}`, () => {
        const [source] = blocksOf(page, 'js');
        let folder;
        before(() => {
          const picoweb =
            from === 'git' ? [`git+${pathToFileURL(ROOT)}`] : [tarball('core'), tarball(framework)];
          folder = project(`${framework}-${from}`, ...picoweb, ...needs);
          writeFileSync(join(folder, 'app.mjs'), source);
          writeFileSync(join(folder, 'app.cjs'), transformSync(source, { format: 'cjs' }).code);
        });

        it(`does not bring ${other}`, () =>
          expect(existsSync(join(folder, 'node_modules', other))).to.equal(false));
        it('runs the app as an ES module', () => expectCartApp(['app.mjs'], folder));
        it('runs the app as CommonJS', () => expectCartApp(['app.cjs'], folder));

        for (const [format, file] of Object.entries({ cjs: 'bundle.cjs', esm: 'bundle.mjs' })) {
          it(`runs the app bundled and minified as ${format}`, () => {
            // The frameworks are CommonJS, and need `require` inside an ES module.
            const js =
              format === 'esm'
                ? "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
                : '';
            const outfile = join(scratch, `${framework}-${from}-${file}`);
            buildSync({
              entryPoints: [join(folder, 'app.mjs')],
              outfile,
              bundle: true,
              minify: true,
              platform: 'node',
              format,
              banner: { js },
            });
            return expectCartApp([outfile], scratch);
          });
        }

        it('loads every entry point with require, and has the command', () => {
          const { exports, version } = JSON.parse(read('packages/core/package.json'));
          run(
            folder,
            process.execPath,
            '--input-type=commonjs',
            '--eval',
            Object.keys(exports)
              .map((path) => `require('@picoweb/core${path.slice(1)}')`)
              .join(';'),
          );
          expect(run(folder, join(folder, 'node_modules/.bin/picoweb'), '--version')).to.include(version);
        });
      });
    }
  }

  for (const version of ['5.4', '7']) {
    describe(`with TypeScript ${version}`, () => {
      let folder;
      before(() => {
        folder = project(
          `typescript-${version}`,
          ...NAMES.map(tarball),
          `typescript@${version}`,
          'express',
          '@types/express',
          'fastify',
          '@types/node@20',
        );
        cpSync(join(ROOT, 'test/types'), folder, {
          recursive: true,
          filter: (path) => !/\.(js|json)$/.test(path),
        });
        const paths = Object.keys(JSON.parse(read('packages/core/package.json')).exports).filter(
          (path) => !path.endsWith('.json'),
        );
        writeFileSync(
          join(folder, 'entry-points.ts'),
          paths.map((path, i) => `export * as entry${i} from '@picoweb/core${path.slice(1)}';`).join('\n'),
        );
      });

      for (const [module, moduleResolution] of [
        ['nodenext', 'nodenext'],
        ['esnext', 'bundler'],
      ]) {
        it(`compiles the published types and the type tests under ${moduleResolution}`, () => {
          const compilerOptions = {
            strict: true,
            target: 'es2022',
            module,
            moduleResolution,
            esModuleInterop: true,
            types: ['node'],
            noEmit: true,
            skipLibCheck: false,
          };
          writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
          run(folder, join(folder, 'node_modules/.bin/tsc'));
        });
      }
    });
  }
});
