import { AsyncResource } from 'node:async_hooks';
import { createNamespace, getNamespace, reset } from '@picoweb/core/cls';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { gate, until } from '../support/waiting.js';

describe('The namespaces option', () => {
  afterEach(reset);

  function webappWith(namespaces, composer = {}) {
    const webapp = createWebapp(composer, { namespaces });
    afterTest(() => webapp.close());
    return webapp;
  }

  for (const framework of FRAMEWORKS) {
    it(`gives each request on ${framework.name} one context, from its first step to its clean-up`, async () => {
      const ns = createNamespace('by object');
      const tags = () => `${ns.get('tag')}${getNamespace('by name').get('tag')}`;
      const disposed = [];
      const allArrived = gate();
      let arrivals = 0;
      class Page {
        built = tags();
        async show() {
          if (++arrivals === 3) allArrived.open();
          await allArrived;
          return [this.built, tags()];
        }
        dispose() {
          disposed.push(tags());
        }
      }
      const { url, errors } = await framework.serve({
        composer: { composeRequest: (c) => c.addComponent(Page) },
        options: { namespaces: [ns, 'by name'] },
        session: {},
        routes(app) {
          framework.use(app, ({ headers }) =>
            getNamespace('by name').set('tag', ns.set('tag', headers['x-tag'])),
          );
          app.post('/', framework.inject(Page, 'show'));
          app.post(
            '/plain',
            framework.plain(() => [tags()]),
          );
        },
      });
      const post = async (path, tag) =>
        (await new Visitor(url).post(path, { a: 1 }, { 'x-tag': tag })).body.join();
      expect(await Promise.all([...'abc'].map((tag) => post('/', tag)))).to.eql(['aa,aa', 'bb,bb', 'cc,cc']);
      expect(await post('/plain', 'd')).to.equal('dd');
      await until(() => disposed.length === 3);
      expect([disposed.sort(), errors]).to.eql([['aa', 'bb', 'cc'], []]);
    });
  }

  it('gives each job a fresh context, which scope.bind brings back until the scope closes', async () => {
    const webapp = webappWith(['jobs']);
    const ns = getNamespace('jobs');
    const read = () => ns.get('job');
    const outside = AsyncResource.bind((callback) => callback());
    let bound;
    const seen = await webapp.runInScope(async (scope) => {
      ns.set('job', 1);
      bound = scope.bind(read);
      return [await webapp.runInScope(read), outside(read), outside(bound)];
    });
    expect(seen).to.eql([undefined, undefined, 1]);
    expect(bound()).to.equal(undefined);
  });

  it('keeps a nested context for components that are built in it', async () => {
    const ns = createNamespace('jobs');
    const webapp = webappWith([ns], {
      composeRequest: (c) => c.addFactory('seen', [], () => ns.get('step')),
    });
    const nested = (scope) => ns.runAndReturn(() => (ns.set('step', 2), scope.getComponent('seen')));
    expect(await webapp.runInScope(nested)).to.equal(2);
  });

  it('follows a name to a namespace that is created later', async () => {
    const webapp = webappWith(['late']);
    const ns = createNamespace('late');
    expect(await webapp.runInScope(() => ns.set('a', 1))).to.equal(1);
  });

  it('refuses what is neither a name nor a namespace', () => {
    for (const namespaces of ['a', [undefined], [''], [{}]]) {
      expect(() => createWebapp({}, { namespaces })).to.throw('PICO_INVALID_ARGUMENT');
    }
  });
});
