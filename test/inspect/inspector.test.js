import { compositeMonitor } from '@picoweb/core/inspect';
import { createWebapp } from '@picoweb/core/web';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { gate, until } from '../support/waiting.js';
import { Connection, Receipt, SECRET_SETTING, shop } from './samples.js';
import { serveInspected } from './serve.js';

function inProduction() {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  afterTest(() => (NODE_ENV === undefined ? delete process.env.NODE_ENV : (process.env.NODE_ENV = NODE_ENV)));
}

const idle = (webapp) => until(() => webapp.openScopes === 0);

function statusOf({ graph, activity }, name) {
  const components = graph.scopes.flatMap((scope) => scope.components);
  return activity.components[components.find((component) => component.name === name).id];
}

for (const framework of FRAMEWORKS) {
  describe(`The inspector on ${framework.name}`, () => {
    it('serves its page with or without a closing slash, and nothing else', async () => {
      const { visitor } = await serveInspected(framework);
      for (const path of ['/_pico', '/_pico/']) {
        const { status, headers, text } = await visitor.get(path);
        expect([status, headers['content-type']]).to.eql([200, 'text/html; charset=utf-8']);
        expect(headers['cache-control']).to.equal('no-store');
        expect(text).to.include('CartController');
      }
      expect((await visitor.send('HEAD', '/_pico')).status).to.equal(200);
      expect((await visitor.get('/_pico/other')).status).to.equal(404);
      expect((await visitor.post('/_pico')).status).to.equal(404);
      expect((await visitor.get('/_pico?view=close-up&id=nothing')).body.nodes).to.eql([]);
      expect(visitor.cookie).to.equal(undefined);
    });

    it('lists recent requests, newest first, with what they built and how long it took', async () => {
      const { visitor, read, webapp } = await serveInspected(framework);
      await visitor.post('/cart?coupon=1', { item: 'tea' });
      await idle(webapp);
      await visitor.get('/refuse');
      await idle(webapp);
      const [refused, added] = (await read('activity')).requests;
      expect(refused).to.include({ label: 'GET /refuse', outcome: 'failed' });
      expect(refused.steps.filter((step) => step.failed).map((step) => step.text)).to.eql([
        'CartController.refuse()',
      ]);
      expect(added).to.include({ label: 'POST /cart', outcome: 'done', built: 2 });
      expect(added.steps.map((step) => step.text)).to.include.members([
        'lock the session',
        'build Cart',
        'build CartController',
        'CartController.add()',
        'save the session',
      ]);
      for (const step of added.steps) expect(step.duration).to.be.within(0, added.duration);
    });

    it('shows stages, pool usage and open scopes as they are now', async () => {
      const [entered, leave] = [gate(), gate()];
      const slow = framework.inject([Connection], () => (entered.open(), leave));
      const { visitor, read, webapp } = await serveInspected(framework, {
        routes: (app) => app.get('/slow', slow),
      });
      const answer = visitor.get('/slow');
      await entered;
      const busy = await read('all');
      leave.open('done');
      expect(busy.activity).to.include({ state: 'started', openScopes: 1 });
      expect(busy.activity.requests[0]).to.include({ label: 'GET /slow', outcome: 'open' });
      expect(statusOf(busy, 'Connection').pool).to.eql({ size: 1, lent: 1 });
      expect(statusOf(busy, 'db').stage).to.equal('started');
      expect(statusOf(busy, 'Cart')).to.eql({});

      await answer;
      await idle(webapp);
      expect(statusOf(await read('all'), 'Connection').pool).to.eql({ size: 1, lent: 0 });
    });

    for (const early of [false, true]) {
      it(`leaves its own requests out, mounted ${early ? 'before' : 'after'} picoweb`, async () => {
        const { visitor, read } = await serveInspected(framework, { early });
        await visitor.get('/_pico');
        await read('activity');
        expect(await read('activity')).to.deep.include({ openScopes: 0, requests: [] });
      });
    }

    it('shows no value of a setting, session state, session id, query or error message', async () => {
      const { visitor } = await serveInspected(framework);
      await visitor.post('/cart?token=query-secret', { item: 'state-secret' });
      await visitor.get('/refuse');
      const sessionId = decodeURIComponent(visitor.cookie).match(/=(?:s:)?([^.]+)/)[1];
      for (const query of ['', '?view=all', '?view=activity', '?view=close-up&id=c0']) {
        const { text } = await visitor.get(`/_pico${query}`);
        for (const secret of [SECRET_SETTING, 'state-secret', 'query-secret', sessionId])
          expect(text).not.to.include(secret);
      }
    });

    it('is off in production, and then adds no monitor', async () => {
      inProduction();
      const { visitor, webapp } = await serveInspected(framework);
      expect((await visitor.get('/_pico')).status).to.equal(404);
      for (const container of Object.values(webapp.containers))
        expect(container.currentMonitor()).to.equal(undefined);
    });

    it('is on in production when forced', async () => {
      inProduction();
      const { visitor } = await serveInspected(framework, { options: { force: true } });
      expect((await visitor.get('/_pico')).status).to.equal(200);
    });
  });
}

describe('The inspector', () => {
  const [, framework] = EXPRESSES;
  const job = (webapp, label) => webapp.runInScope((scope) => scope.getComponent(Receipt), { label });

  it('can be an Express route', async () => {
    const composer = createWebapp({});
    const routes = (app) => app.get('/wiring', onExpress.inspector(composer));
    const { url } = await framework.serve({ composer, routes });
    expect((await new Visitor(url).get('/wiring')).status).to.equal(200);
  });

  it('remembers a bounded number of requests, of steps in each, and of characters in a label', async () => {
    const { read, webapp } = await serveInspected(framework, { options: { requests: 3 } });
    for (let i = 0; i < 10; i++) await job(webapp, `job ${i}`);
    const many = (scope) => Array.from({ length: 500 }, () => scope.getComponent(Receipt));
    await webapp.runInScope(many, { label: 'x'.repeat(5000) });
    const [big, ...rest] = (await read('activity')).requests;
    expect(rest.map(({ label }) => label)).to.eql(['job 9', 'job 8']);
    expect([big.label.length, big.steps.length, big.omitted, big.built]).to.eql([200, 200, 300, 500]);
  });

  it('lists a bounded number of scopes that nobody closes, and counts them all', async () => {
    const { read, webapp } = await serveInspected(framework);
    const scopes = Array.from({ length: 1200 }, () => webapp.openScope());
    const { openScopes, requests } = await read('activity');
    await Promise.all(scopes.map((scope) => scope.close()));
    expect([openScopes, requests.length]).to.eql([1200, 50]);
  });

  it("keeps the user's monitor working", async () => {
    const built = [];
    const monitor = { instantiated: ({ component }) => built.push(component) };
    const { read, webapp } = await serveInspected(framework, { monitor });
    built.length = 0;
    await job(webapp);
    expect(built).to.eql(['Receipt']);
    expect((await read('activity')).requests[0].built).to.equal(1);
  });

  for (const [how, replacement] of Object.entries({
    replaces: (_, mine) => mine,
    wraps: (current, mine) => compositeMonitor(current, mine),
  })) {
    it(`counts each step once after the user ${how} the monitor`, async () => {
      const { read, webapp } = await serveInspected(framework);
      const { application } = webapp.containers;
      const built = [];
      const mine = { instantiated: ({ component }) => built.push(component) };
      application.changeMonitor(replacement(application.currentMonitor(), mine));
      await read('activity');
      await job(webapp);
      expect(built).to.eql(['Receipt']);
      expect((await read('activity')).requests.map((request) => request.built)).to.eql([1]);
    });
  }

  it('refuses what is not a webapp, and wrong options, in production too', () => {
    inProduction();
    const webapp = createWebapp(shop);
    for (const { inspector } of [onExpress, onFastify]) {
      expect(() => inspector(shop)).to.throw(/must be a webapp, such as web\.webapp/);
      expect(() => inspector(webapp, { forced: true })).to.throw(/one of force, requests/);
      expect(() => inspector(webapp, { force: 'false' })).to.throw(/true or false/);
      expect(() => inspector(webapp, { requests: Infinity })).to.throw(/1000 at most/);
    }
  });
});
