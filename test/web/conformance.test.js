import { setTimeout as sleep } from 'node:timers/promises';
import { config, scoped, token } from '@picoweb/core';
import { createWebapp, currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import { MemoryStore } from 'express-session';
import supertest from 'supertest';
import { FRAMEWORKS } from '../support/frameworks.js';
import { failureOf } from '../support/waiting.js';

let serial = 0;

class Catalog {
  id = ++serial;
  constructor(currency) {
    this.currency = currency;
  }
}

class Cart {
  id = ++serial;
  count = 0;
  opened = new Date(1e12);
  lines = new Map();
  constructor(catalog) {
    this.catalog = catalog;
  }
  add(sku) {
    this.lines.set(sku, (this.lines.get(sku) ?? 0) + 1);
  }
  describe() {
    return {
      id: this.id,
      year: this.opened.getUTCFullYear(),
      lines: [...this.lines],
      catalog: this.catalog.id,
    };
  }
}

class Trace {
  id = ++serial;
  constructor(request) {
    this.tag = request.headers['x-tag'];
  }
}

class Service {
  constructor(trace) {
    this.trace = trace;
  }
}

class Auditor {
  constructor(trace) {
    this.trace = trace;
  }
}

class PageController {
  constructor(catalog, trace, service, auditor) {
    Object.assign(this, { catalog, trace, service, auditor });
  }
  ids() {
    return { catalog: this.catalog.id, trace: this.trace.id, shared: this.service.trace === this.trace };
  }
  async tags(request) {
    await sleep(Number(request.headers['x-tag']) % 17);
    return [
      this.trace.tag,
      this.auditor.trace.tag,
      currentScope().getComponent(Trace).tag,
      request.pico.getComponent(Trace).tag,
    ];
  }
  text() {
    return '<b>plain</b>';
  }
  async refuse() {
    throw Object.assign(new Error('Who are you?'), { statusCode: 401 });
  }
}

class CartController {
  constructor(cart) {
    this.cart = cart;
  }
  add(request) {
    this.cart.add(request.body.sku);
    return this.cart.describe();
  }
  async increment() {
    const { count } = this.cart;
    await sleep(1);
    return { count: (this.cart.count = count + 1) };
  }
}

for (const framework of FRAMEWORKS) {
  const { inject } = framework;

  class Shop {
    composeApplication(c) {
      c.addConfig('currency', 'EUR');
      c.addComponent(Catalog, [config('currency')]);
      c.addComponent(Auditor, [scoped(Trace)]);
    }
    composeSession(c) {
      c.addComponent(Cart, [Catalog]);
    }
    composeRequest(c) {
      c.addComponent(Trace, [framework.REQUEST]);
      c.addComponent(Service, [Trace]);
      c.addComponent(PageController, [Catalog, Trace, Service, Auditor]);
      c.addComponent(CartController, [Cart]);
    }
  }

  const routes = (app) => {
    for (const name of ['ids', 'tags', 'text', 'refuse']) app.get(`/${name}`, inject(PageController, name));
    app.post('/cart', inject(CartController, 'add'));
    app.post('/increment', inject(CartController, 'increment'));
    app.get(
      '/cart',
      inject([Cart], (cart) => ({ ...cart.describe(), count: cart.count }), { session: 'read' }),
    );
    app.get(
      '/plain',
      framework.plain(async (request) => (await request.pico.resolve(Cart)).describe()),
    );
    app.get(
      '/later',
      inject([Cart], (cart, request, response) => void setImmediate(() => response.send({ id: cart.id }))),
    );
  };
  const serve = (more) => framework.serve({ composer: new Shop(), session: {}, routes, ...more });

  describe(`${framework.name}: three scopes`, () => {
    it('gives all requests one application instance, and each its own request instance, shared within it', async () => {
      const { url } = await serve();
      const first = (await supertest(url).get('/ids').expect(200)).body;
      const second = (await supertest(url).get('/ids').expect(200)).body;
      expect(second.catalog).to.equal(first.catalog);
      expect(second.trace).to.not.equal(first.trace);
      expect([first.shared, second.shared]).to.eql([true, true]);
    });

    it('gives each visitor one session instance, with methods, Dates and Maps intact', async () => {
      const { url, webapp, errors } = await serve();
      const [ann, bob] = [supertest.agent(url), supertest.agent(url)];
      const { id } = (await ann.post('/cart').send({ sku: 'tea' }).expect(200)).body;
      const bobs = (await bob.post('/cart').send({ sku: 'jam' }).expect(200)).body;
      const anns = (await ann.post('/cart').send({ sku: 'tea' }).expect(200)).body;
      expect(anns).to.eql({ id, year: 2001, lines: [['tea', 2]], catalog: webapp.getComponent(Catalog).id });
      expect(bobs.lines).to.eql([['jam', 1]]);
      expect(bobs.id).to.not.equal(id);
      await ann.get('/plain').expect(200, anns);
      await ann.get('/later').expect(200, { id });
      expect(errors).to.eql([]);
    });

    it('keeps 200 interleaved requests apart', async () => {
      const { url } = await serve();
      const tags = Array.from({ length: 200 }, (_, i) => String(i));
      const answers = await Promise.all(tags.map((tag) => supertest(url).get('/tags').set('x-tag', tag)));
      expect(answers.map(({ body }) => body)).to.eql(tags.map((tag) => [tag, tag, tag, tag]));
    });

    it('counts 50 concurrent increments of one session as 50', async () => {
      const ann = supertest.agent((await serve()).url);
      await ann.post('/cart').send({ sku: 'tea' });
      const answers = await Promise.all(Array.from({ length: 50 }, () => ann.post('/increment').expect(200)));
      expect(new Set(answers.map(({ body }) => body.count)).size).to.equal(50);
      expect((await ann.get('/cart')).body.count).to.equal(50);
    });

    it('sets no cookie and calls no store on a route that needs no session component', async () => {
      const store = new MemoryStore();
      const calls = [];
      for (const name of ['get', 'set', 'touch', 'destroy']) {
        store[name] = (...args) => (calls.push(name), MemoryStore.prototype[name].apply(store, args));
      }
      const { url } = await serve({ session: { store } });
      const { headers } = await supertest(url).get('/ids').expect(200);
      expect(headers).to.not.have.property('set-cookie');
      expect(calls).to.eql([]);
    });

    it("adds no store call to the host's own for a visitor who has a session and no components", async () => {
      const store = new MemoryStore();
      const read = [];
      store.get = (id, callback) => (read.push(id), MemoryStore.prototype.get.call(store, id, callback));
      const { url, close } = await serve({ session: { store, saveUninitialized: true } });
      const ann = supertest.agent(url);
      for (let i = 0; i < 3; i++) await ann.get('/ids').expect(200);
      await close();
      expect(read).to.have.length(2);
      expect(Object.keys(store.sessions)).to.eql([read[0]]);
    });

    it('sends a string as plain text, and lets the status of an error through', async () => {
      const { url } = await serve();
      await supertest(url)
        .get('/text')
        .expect('content-type', /^text\/plain/)
        .expect(200, '<b>plain</b>');
      await supertest(url).get('/refuse').expect(401);
    });

    it('takes a composer class, an array of composers, or a webapp', async () => {
      const { composeApplication, composeSession, composeRequest } = new Shop();
      const parts = [{ composeRequest }, { composeSession }, { composeApplication }];
      for (const composer of [Shop, parts, createWebapp(Shop)]) {
        await supertest((await serve({ composer })).url)
          .post('/cart')
          .send({ sku: 'tea' })
          .expect(200);
      }
    });

    it('reports a missing dependency, a cycle and a captive dependency in one failed start', async () => {
      const [Mailer, Egg, Hen, Order, Report] = ['Mailer', 'Egg', 'Hen', 'Order', 'Report'].map((name) =>
        token(name),
      );
      const built = [];
      const make = () => built.push('something');
      const faults = {
        composeApplication: (c) =>
          c.addFactory(Mailer, [Cart], make).addFactory(Egg, [Hen], make).addFactory(Hen, [Egg], make),
        composeRequest: (c) =>
          c.addFactory(Order, [Mailer], make).addFactory(Report, [token('Printer')], make),
      };
      const error = await failureOf(serve({ composer: [Shop, faults] }));
      expect(error.code).to.equal('PICO_INVALID_GRAPH');
      expect(Object.fromEntries(error.errors.map(({ code, path }) => [code, path]))).to.eql({
        PICO_CAPTIVE: ['Order', 'Mailer', 'Cart'],
        PICO_CYCLE: ['Egg', 'Hen', 'Egg'],
        PICO_NOT_FOUND: ['Report', 'Printer'],
      });
      expect(error.errors.find(({ code }) => code === 'PICO_CAPTIVE').message).to.equal(
        [
          'PICO_CAPTIVE: Mailer (application) cannot depend on Cart (session).',
          '  Order (request) -> Mailer (application) -> Cart (session)',
          '  Move Mailer to the session or request scope, or inject scoped(Cart).',
        ].join('\n'),
      );
      expect(built).to.eql([]);
    });
  });
}
