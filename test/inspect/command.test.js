import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toDot, toJSON, toMermaid } from '@picoweb/core/inspect';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { BIN, CORE, MANIFEST, node, picoweb, project } from './project.js';
import { shop } from './samples.js';

const APP = `class App { composeRequest(c) { c.addInstance('a', 1); } }`;
const SHOP = `export { shop as default } from '${new URL('samples.js', import.meta.url)}';`;
const WIDE = `export default { composeApplication(c) { for (let i = 0; i < 5000; i++) c.addInstance('n' + i, i); } };`;

const run = (file, text, command = 'verify', ...rest) =>
  picoweb(project({ [file]: text }), command, file, ...rest);

async function expectRefusal(result, message) {
  const { code, stdout, stderr } = await result;
  expect(stderr).to.match(message);
  expect([code, stdout]).to.eql([2, '']);
}

describe('The picoweb command', function () {
  this.timeout(60_000);

  it('has --help and --version', async () => {
    const help = await picoweb(CORE, '--help');
    expect([help.code, help.stdout.split(' <')[0]]).to.eql([0, 'Usage: picoweb verify']);
    expect(await picoweb(CORE, '--version')).to.eql({ code: 0, stdout: `${MANIFEST.version}\n`, stderr: '' });
  });

  for (const [args, message] of [
    [[], /Give a command/],
    [['check', 'a.js'], /verify or graph, not "check"/],
    [['verify'], /Give a module/],
    [['verify', 'a.js', 'b.js'], /"b.js" is a second/],
    [['verify', 'a.js', '--fast'], /Unknown option '--fast'/],
    [['graph', 'a.js', '--format', 'png'], /mermaid, dot, json, html, not "png"/],
    [['verify', 'absent.js'], /There is no module at .*absent\.js/],
  ]) {
    it(`exits with 2 on "${['picoweb', ...args].join(' ')}"`, () =>
      expectRefusal(picoweb(CORE, ...args), message));
  }

  for (const [what, [file, text, ...rest]] of Object.entries({
    'a default class': ['app.mjs', `export default ${APP}; export const other = { composeSession() {} };`],
    'the only export that fits': ['a #1%.mjs', `export class Cart {}; export const app = new (${APP})();`],
    'the export that is named': [
      'app.mjs',
      `export ${APP}; export default { composeSession() {} };`,
      '-e',
      'App',
    ],
    'an array': ['app.mjs', `export default [${APP}, {}];`],
    'a class with fields for methods': [
      'app.mjs',
      `export class A { composeRequest = (c) => c.addInstance('a', 1); }`,
    ],
    'an async composer': [
      'app.mjs',
      `export default { async composeRequest(c) { await new Promise(setImmediate); c.addInstance('a', 1); } };`,
    ],
    'a webapp': [
      'app.mjs',
      `import { createWebapp } from '@picoweb/core/web'; export const web = createWebapp(${APP});`,
    ],
    'a container': [
      'app.cjs',
      `module.exports = new (require('@picoweb/core').PicoContainer)().addInstance('a', 1);`,
    ],
    'module.exports': ['app.cjs', `module.exports = ${APP};`],
    'a CommonJS name': ['app.cjs', `Object.assign(exports, { App: ${APP}, port: 1 });`],
    'a compiled default': [
      'app.cjs',
      `exports.__esModule = true; exports.default = ${APP}; exports.B = { composeSession() {} };`,
    ],
  })) {
    it(`takes ${what}`, async () => {
      const { code, stdout } = await run(file, text, 'verify', ...rest);
      expect([code, stdout.split(/ \(|\.\n/)[0]]).to.eql([0, `${file} has no problems in 1 component`]);
    });
  }

  for (const [what, [file, text, message, ...rest]] of Object.entries({
    'exports nothing': ['app.cjs', '', /must export a composer.*It exports nothing/],
    'exports no composer': [
      'app.mjs',
      'export const a = [], b = 1;',
      /must export a composer.*It exports: a, b/,
    ],
    'exports two': [
      'app.mjs',
      `export ${APP}; export class B extends App {}`,
      /fit: App, B\. Choose one with --export/,
    ],
    'lacks the named export': [
      'app.mjs',
      `export ${APP}`,
      /no export "B"\. It exports: App/,
      '--export',
      'B',
    ],
    throws: ['app.mjs', `throw new Error('no database');`, /failed to load.*no database.*app\.mjs:1/s],
    'ends the process': ['app.mjs', 'process.exit(0);', /ended the process/],
    'waits for ever': ['app.mjs', 'await new Promise(() => {});', /waits for something/],
  })) {
    it(`exits with 2 if the module ${what}`, () =>
      expectRefusal(run(file, text, 'verify', ...rest), message));
  }

  it('builds and starts nothing, and exits though the module leaves a timer running', async () => {
    const text = `
      setInterval(() => {}, 1000);
      const loud = () => class { constructor() { console.log('built'); } };
      const add = (c) => c.addComponent(c.name, loud());
      export default { composeApplication: add, composeSession: add, composeRequest: add };`;
    const stdout = 'app.mjs has no problems in 3 components (1 application, 1 session, 1 request).\n';
    expect(await run('app.mjs', text)).to.eql({ code: 0, stdout, stderr: '' });
  });

  it('exits with 1 and every problem, however many', async () => {
    const text = `export default {
      composeApplication(c) { for (let i = 0; i < 70; i++) c.addFactory('n' + i, ['gone' + i], () => i); },
      composeSession: (c) => c.addComponent(class Cart { #items = []; }),
    };`;
    const { code, stderr } = await run('app.mjs', text);
    expect([code, stderr.split('\n')[0]]).to.eql([1, 'app.mjs has 71 problems.']);
    expect(stderr.match(/^PICO_NOT_FOUND/gm)).to.have.length(70);
  });

  it('lists short dependency lists and wrong instances as warnings, and still exits with 0', async () => {
    const text = `import { lazy, constant } from '@picoweb/core';
      class Checkout { constructor(mailer, ledger) {} }
      class Express extends Checkout {}
      class Lenient { constructor(a, b = 1, ...more) {} }
      const keyClass = (name) => ({ [name]: class { open() {} close() {} } })[name];
      const Whole = keyClass('Whole'), Itself = keyClass('Itself');
      export default {
        composeApplication(c) {
          c.addInstance(keyClass('Text'), 'secret').addInstance(keyClass('Null'), null).addInstance(Itself, Itself);
          c.addInstance(keyClass('Late'), Promise.resolve()).addInstance(keyClass('Maker'), () => 1);
          c.addInstance(keyClass('Other'), new Map());
          c.addInstance(Whole, new Whole()).addInstance(keyClass('Fake'), { open() {} });
          c.addInstance(class Settings {}, { port: 1 }).addInstance(String, 'text').addConfig('port', undefined);
        },
        composeRequest(c) {
          c.addComponent(Checkout, [Whole]).as(lazy).addComponent(Express, []);
          c.addComponent(Lenient, [Whole]).addFactory('pair', [Whole], (a, b) => [a, b]);
          c.addComponent('optional', Checkout, [Whole, constant(undefined)]);
        },
      };`;
    const { code, stdout, stderr } = await run('app.mjs', text);
    expect([code, stdout.split(' in ')[0]]).to.eql([0, 'app.mjs has no problems']);
    expect(stderr.match(/^\S.*/gm)).to.eql([
      'app.mjs has 9 warnings.',
      'PICO_WRONG_INSTANCE: addInstance was given a string for Text (application).',
      'PICO_WRONG_INSTANCE: addInstance was given null for Null (application).',
      'PICO_WRONG_INSTANCE: addInstance was given the class Itself for Itself (application).',
      'PICO_WRONG_INSTANCE: addInstance was given a promise for Late (application).',
      'PICO_WRONG_INSTANCE: addInstance was given a function for Maker (application).',
      'PICO_WRONG_INSTANCE: addInstance was given an object with no method of Other for Other (application).',
      'PICO_SHORT_LIST: The constructor of Checkout (request) takes 2 parameters, and its list has 1.',
      'PICO_SHORT_LIST: The constructor of Express (request) takes 2 parameters, and its list has 0.',
      'PICO_SHORT_LIST: The factory of pair (request) takes 2 parameters, and its list has 1.',
    ]);
  });

  it('shows the warnings that the app would give at start', async () => {
    const text = `import { lazy } from '@picoweb/core';
      export default { composeApplication: (c) => c.addComponent(class A {}).as(lazy), composeRequests() {} };`;
    const { code, stderr } = await run('app.mjs', text);
    expect([code, stderr.match(/PICO_\w+/g)]).to.eql([0, ['PICO_COMPOSER_METHOD', 'PICO_UNUSED_BEHAVIOR']]);
  });

  it('exits with 1 if the composer throws', async () => {
    const { code, stderr } = await run('app.mjs', `export default [${APP}, ${APP}];`, 'graph');
    expect(stderr).to.match(/The composer of app.mjs failed.*PICO_DUPLICATE/s);
    expect(code).to.equal(1);
  });

  it("prints each format, and keeps the module's own output out of it", async () => {
    const graph = (...args) => run('app.mjs', `${SHOP} console.log('hello');`, 'graph', ...args);
    const webapp = createWebapp(shop);
    expect(await graph()).to.eql({ code: 0, stdout: toMermaid(webapp), stderr: 'hello\n' });
    expect((await graph('--format', 'dot')).stdout).to.equal(toDot(webapp));
    expect(JSON.parse((await graph('--format=json')).stdout)).to.eql(toJSON(webapp));
    expect((await graph('-f', 'html')).stdout).to.match(/^<!doctype html>.*CartController.*<\/html>\n$/s);
  });

  it('draws a graph with faults, and lists them apart', async () => {
    const text = `export default { composeRequest: (c) => c.addFactory('a', ['b'], () => 1) };`;
    const { code, stdout, stderr } = await run('app.mjs', text, 'graph');
    expect([code, stderr.split('\n')[0]]).to.eql([0, 'app.mjs has 1 problem.']);
    expect(stdout).to.include('c0 -->|PICO_NOT_FOUND| s2m0');
  });

  it('writes all of a large graph to a pipe, and minds no reader that leaves', async () => {
    const cwd = project({ 'app.mjs': WIDE });
    const args = ['graph', 'app.mjs', '-f', 'json'];
    expect(JSON.parse((await picoweb(cwd, ...args)).stdout).scopes[0].components).to.have.length(5000);
    const child = spawn(process.execPath, [BIN, ...args], { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await once(child, 'exit')).to.eql([0, null]);
  });

  it('works under a loader that compiles core anew for CommonJS, as tsx does', async () => {
    const folder = project({
      'loader.cjs': `
        const { transformSync } = require(${JSON.stringify(fileURLToPath(import.meta.resolve('esbuild')))});
        const load = require.extensions['.js'];
        require.extensions['.js'] = (module, file) => {
          if (!file.startsWith(${JSON.stringify(join(CORE, 'dist'))})) return load(module, file);
          const define = { 'import.meta.url': JSON.stringify(require('node:url').pathToFileURL(file)) };
          module._compile(transformSync(require('node:fs').readFileSync(file), { format: 'cjs', define }).code, file);
        };`,
      'app.cjs': `exports.composeRequest = (c) => c.addInstance(require('@picoweb/core').token('a'), 1);`,
    });
    const { code, stdout } = await node(folder, '--require', './loader.cjs', BIN, 'verify', 'app.cjs');
    expect([code, stdout.split(' (')[0]]).to.eql([0, 'app.cjs has no problems in 1 component']);
  });

  it("uses the module's own copy of core, where that is another", async () => {
    const text = `import { token } from '@picoweb/core'; export default { composeRequest: (c) => c.addInstance(token('a'), 1) };`;
    const folder = project({ 'app.mjs': text }, { linked: false });
    const copy = join(folder, 'node_modules/@picoweb/core');
    for (const name of ['dist', 'package.json'])
      cpSync(join(CORE, name), join(copy, name), { recursive: true });
    symlinkSync(join(CORE, 'node_modules'), join(copy, 'node_modules'), 'junction');
    expect(await picoweb(folder, 'verify', 'app.mjs')).to.include({ code: 0, stderr: '' });
  });
});
