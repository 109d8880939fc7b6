import { pathToFileURL } from 'node:url';
import { PicoContainer, transient } from '@picoweb/core';
import { buildContainer, createWebapp, fromScript, scriptedComposer } from '@picoweb/core/web';
import { expect } from 'chai';
import { build } from 'esbuild';
import { FRAMEWORKS } from '../support/frameworks.js';
import { printedBy, scratch } from '../support/scratch.js';
import { Visitor } from '../support/visitor.js';
import { failureOf } from '../support/waiting.js';

const script = (source, name = 'script.js') => scratch({ [name]: source })(name);

const FORMS = {
  'a.js': (fn) => `export default ${fn}`,
  'odd #1 %20.mjs': (fn) => `export default ${fn}`,
  'waiting.mjs': (fn) => `await 0; export default ${fn}`,
  'a.cjs': (fn) => `module.exports = ${fn}`,
  'compiled.cjs': (fn) => `exports.__esModule = true; exports.default = ${fn}`,
};

const BROKEN = {
  'export default (': 'cannot be loaded',
  'import "./gone.js"': 'gone.js',
  'throw new Error("at load")': 'cannot be loaded: at load',
  'export const compose = () => {}': 'default export, and has none',
  'export default class {}': 'default export, and has a class',
  'export default () => { throw new Error("sync") }': 'failed: sync',
  'export default async () => { throw new Error("async") }': 'failed: async',
  'export default (c) => c.getComponent("absent")': 'failed: PICO_NOT_FOUND',
};

const USES = {
  buildContainer: (path) => buildContainer(path),
  scriptedComposer: (path) => createWebapp(scriptedComposer({ application: path })).start(),
  fromScript: (path) => new PicoContainer().addAdapter('x', fromScript(path)).resolve('x'),
};

describe('A script', () => {
  for (const [name, form] of Object.entries(FORMS)) {
    it(`may be a module such as ${name}`, async () => {
      const parent = new PicoContainer().addInstance('base', 1);
      const wiring = script(form('(c, step) => c.addFactory("sum", ["base"], (n) => n + step)'), name);
      const container = await buildContainer(wiring, { parent, context: 2, name: 'scripted' });
      container.addAdapter(
        'twice',
        fromScript(pathToFileURL(script(form('(c) => c.getComponent("sum") * 2'), name))),
      );
      expect([container.name, await container.resolve('twice')]).to.eql(['scripted', 6]);
    });
  }

  it('may be TypeScript where Node loads that, and says what to do elsewhere', async () => {
    const path = script('export default (c: any): void => { c.addInstance("a", 1); }', 'a.ts');
    if (process.features.typescript) expect((await buildContainer(path)).getComponent('a')).to.equal(1);
    else
      expect((await failureOf(buildContainer(path))).message)
        .to.include(path)
        .and.include('a loader such as tsx');
  });

  for (const [name, use] of Object.entries(USES)) {
    it(`is named in every error of ${name}`, async () => {
      const cases = Object.entries(BROKEN).map(([source, message]) => [script(source), message]);
      for (const [path, message] of [...cases, [scratch()('gone.js'), 'There is no script']]) {
        const error = await failureOf(() => use(path));
        expect(error.code).to.equal('PICO_SCRIPT');
        expect(error.message).to.include(path).and.include(message);
      }
    });
  }

  it('has what it built disposed if it fails in buildContainer', async () => {
    const log = [];
    const path = script(`export default (c, log) => {
      c.addFactory('db', [], () => ({ dispose: () => log.push('disposed') })).getComponent('db');
      throw new RangeError('late');
    }`);
    expect((await failureOf(buildContainer(path, { context: log }))).cause).to.be.instanceOf(RangeError);
    expect(log).to.eql(['disposed']);
  });

  for (const [format, outfile] of Object.entries({ esm: 'out.mjs', cjs: 'out.cjs' })) {
    it(`loads from a minified ${format} bundle`, async () => {
      const at = scratch({
        'wiring.js': 'export default (c) => c.addInstance("a", 1)',
        'b.js': 'export default (c) => c.getComponent("a") + 1',
        'main.js': `import { buildContainer, fromScript } from '@picoweb/core/web';
          buildContainer('wiring.js').then((c) => console.log('%j', c.addAdapter('b', fromScript('b.js')).getComponent('b')));`,
      });
      await build({
        entryPoints: [at('main.js')],
        outfile: at(outfile),
        bundle: true,
        minify: true,
        platform: 'node',
        format,
      });
      expect(await printedBy([outfile], { cwd: at() })).to.equal(2);
    });
  }
});

describe('scriptedComposer', () => {
  it('prefers compiled scripts to their sources, and does without those that are not there', async () => {
    const at = scratch({
      'pico-request.js': 'export default (c) => c.addInstance("a", 1)',
      'pico-request.ts': '(',
    });
    const webapp = createWebapp(scriptedComposer(pathToFileURL(at())));
    expect(await webapp.runInScope((scope) => scope.getComponent('a'))).to.equal(1);
    await webapp.close();
  });

  it('refuses a folder with no scripts or with rivals, a file, and a misspelt scope', () => {
    const at = scratch({ 'two/pico-session.js': '', 'two/pico-session.cjs': '' });
    expect(() => scriptedComposer(at())).to.throw(`There are no scripts in ${at()}`);
    expect(() => scriptedComposer(at('two'))).to.throw('pico-session.js, pico-session.cjs');
    expect(() => scriptedComposer(at('package.json'))).to.throw('For single files');
    expect(() => scriptedComposer({ app: at() })).to.throw('one of application, session, request');
  });
});

describe('fromScript', () => {
  it('gives its component at once, cached unless a behaviour says otherwise', () => {
    const adapter = fromScript(script('export default () => ({})'));
    const container = new PicoContainer().addAdapter('kept', adapter);
    container.as(transient).addAdapter('fresh', adapter);
    expect(container.getComponent('kept')).to.equal(container.getComponent('kept'));
    expect(container.getComponent('fresh')).not.to.equal(container.getComponent('fresh'));
  });

  for (const [how, dependencies] of Object.entries({ 'looks up': [], lists: ['db'] })) {
    it(`starts its component after what it ${how}, and stops it before`, async () => {
      const log = [];
      const hooks = (name) => ({ start: () => log.push(`+${name}`), stop: () => log.push(`-${name}`) });
      const path = script('export default async (c, db = c.getComponent("db")) => db.hooks("script")');
      const container = new PicoContainer().addAdapter('script', fromScript(path, dependencies));
      await container.addFactory('db', [], () => ({ ...hooks('db'), hooks })).start();
      await container.dispose();
      expect(log).to.eql(['+db', '+script', '-script', '-db']);
    });
  }

  it('has its listed dependencies verified', () => {
    const container = new PicoContainer().addAdapter(
      'x',
      fromScript(script('export default () => 1'), ['db']),
    );
    expect(() => container.verify()).to.throw('needs db');
  });

  it('refuses a script that returns nothing, or asks for its own component', async () => {
    for (const [body, message] of [
      ['{}', 'returned nothing'],
      ['c.getComponent("x")', 'PICO_CYCLE'],
    ]) {
      expect((await failureOf(USES.fromScript(script(`export default (c) => ${body}`)))).message).to.include(
        message,
      );
    }
  });
});

for (const framework of FRAMEWORKS) {
  describe(`Scripts on ${framework.name}`, () => {
    const FILES = {
      'pico-application.cjs': 'module.exports = (c, context) => c.addInstance("shop", context.shop)',
      'pico-session.mjs': `import { fromScript } from '@picoweb/core/web';
        export default (c) => c.addAdapter('cart', fromScript(new URL('cart.js', import.meta.url)))`,
      'pico-request.js': `import { fromScript } from '@picoweb/core/web';
        let requests = 0;
        export default async (c) => c
          .addFactory('id', [], () => ++requests)
          .addAdapter('page', fromScript(new URL('page.js', import.meta.url), ['cart']))
          .addAdapter('guard', fromScript(import.meta.resolve('./guard.js')))`,
      'cart.js': 'export default (c) => ({ shop: c.getComponent("shop"), count: 0 })',
      'page.js': `export default async (c, cart) => {
        await new Promise(setImmediate);
        return { id: c.getComponent('id'), shop: cart.shop, count: ++cart.count };
      }`,
      'guard.js': 'export default () => { throw Object.assign(new Error("Log in"), { statusCode: 401 }) }',
    };
    const serve = () =>
      framework.serve({
        composer: scriptedComposer(scratch(FILES)()),
        options: { context: { shop: 'corner' } },
        session: {},
        routes(app) {
          app.get(
            '/',
            framework.inject(['page', 'id'], (page, id) => [page.shop, page.count, page.id === id]),
          );
          app.get(
            '/guarded',
            framework.inject(['guard'], () => 'in'),
          );
        },
      });

    it('compose three scopes, and make components for each session and request', async () => {
      const { url, errors } = await serve();
      const visitors = [new Visitor(url), new Visitor(url)];
      for (const count of [1, 2]) {
        const answers = await Promise.all(visitors.map((visitor) => visitor.get('/')));
        expect(answers.map(({ body }) => body)).to.eql(Array(2).fill(['corner', count, true]));
      }
      expect(errors).to.eql([]);
    });

    it('leave a 401 a 401', async () => {
      const { status, body } = await new Visitor((await serve()).url).get('/guarded');
      expect([status, body.message]).to.eql([401, 'Log in']);
    });
  });
}
