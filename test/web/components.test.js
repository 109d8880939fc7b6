import { eager, lifecycle, optional, token, transient } from '@picoweb/core';
import { expect } from 'chai';
import expressSession from 'express-session';
import fastifyCookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import { FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, probe } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');
const explode = () => {
  throw boom;
};
const USER = token('user');

for (const framework of FRAMEWORKS) {
  const { inject } = framework;

  /** Serves `inject(keys, handler)` at `/`, with `Tx` and what `compose` adds in the request scope. */
  async function serve(compose, route, more) {
    const { Tx, made, composer } = probe();
    const server = await framework.serve({
      composer: [composer, { composeRequest: (c) => compose(c, Tx) }],
      routes: (app) => app.get('/', route(Tx, app)),
      ...more,
    });
    const lives = async () => {
      await until(() => server.webapp.openScopes === 0);
      return made.map(({ events }) => events);
    };
    return { ...server, made, lives, client: new Visitor(server.url) };
  }

  describe(`${framework.name}: request components`, () => {
    it('are built only when needed', async () => {
      const { client, lives } = await serve(
        () => {},
        () => inject([], () => 'ok'),
      );
      await client.get('/');
      expect(await lives()).to.eql([]);
    });

    it("do not include the framework's request, which a factory only hands on", async () => {
      class Call {
        constructor(request) {
          this.request = request;
        }
      }
      const disposed = [];
      const { client, lives } = await serve(
        (c) =>
          c
            .addComponent(Call, [framework.REQUEST])
            .addFactory(USER, [Call], ({ request }) =>
              Object.assign(request, { dispose: () => disposed.push('request') }),
            )
            .addFactory('own', [Call], () => ({ dispose: () => disposed.push('own') })),
        () => inject([USER, 'own'], () => 'ok'),
      );
      for (let n = 0; n < 3; n++) expect((await client.get('/')).status).to.equal(200);
      await lives();
      expect(disposed).to.eql(['own', 'own', 'own']);
    });

    it('are started before the handler gets them, though that takes time', async () => {
      const slow = () => ({
        up: false,
        async start() {
          await turns(2);
          this.up = true;
        },
      });
      const { client } = await serve(
        (c) => c.addFactory('slow', [], slow),
        () => inject(['slow'], ({ up }) => [up]),
      );
      expect((await client.get('/')).body).to.eql([true]);
    });

    it('are built for every request if eager, before the handler and for a 404', async () => {
      let built = 0;
      const { client, lives } = await serve(
        (c, Tx) => c.as(eager).addFactory('audit', [Tx], () => turns(2).then(() => ++built)),
        () => inject([], () => [built]),
      );
      expect((await client.get('/')).body).to.eql([1]);
      expect((await client.get('/nowhere')).status).to.equal(404);
      expect(await lives()).to.eql([COMMITTED, COMMITTED]);
    });

    for (const [when, factory] of Object.entries({
      'at once': explode,
      later: () => turns(1).then(explode),
    })) {
      it(`fail the request if an eager one fails ${when}`, async () => {
        const { client, lives, errors } = await serve(
          (c, Tx) => c.as(eager).addFactory('audit', [Tx], factory),
          () => inject([], () => 'ok'),
        );
        expect((await client.get('/')).status).to.equal(500);
        expect(await lives()).to.eql([ROLLED_BACK]);
        expect(errors).to.eql([]);
      });

      it(`are cleaned up, transients too, if their graph fails half-way ${when}`, async () => {
        const { client, lives, made } = await serve(
          (c, Tx) =>
            c.as(transient).addFactory('extra', [], () => new Tx()) &&
            c.addFactory('top', [Tx, 'extra'], factory),
          () => inject(['top'], () => 'ok'),
        );
        expect((await client.get('/')).body.message).to.equal('boom');
        expect(await lives()).to.eql([ROLLED_BACK, ROLLED_BACK]);
        expect(made[1].error).to.equal(boom);
      });

      it(`are all disposed, in reverse, past a disposer that fails ${when}`, async () => {
        const order = [];
        const part = (name, then) => () => ({ dispose: () => (order.push(name), then?.()) });
        const { client, lives, errors } = await serve(
          (c, Tx) =>
            c
              .addFactory('a', [Tx], part('a'))
              .addFactory('b', ['a'], part('b', factory))
              .addFactory('c', ['b'], part('c')),
          () => inject(['c'], () => 'ok'),
        );
        expect((await client.get('/')).status).to.equal(200);
        expect(await lives()).to.eql([COMMITTED]);
        expect(order).to.eql(['c', 'b', 'a']);
        expect(errors.map(({ code, cause }) => [code, cause])).to.eql([['PICO_STOP_FAILED', boom]]);
      });
    }

    it('are disposed if their factory finishes after the scope has closed', async () => {
      const [ready, lookUp] = [gate(), gate()];
      const { client, lives, made } = await serve(
        (c, Tx) => c.addFactory('late', [], () => ready.then(() => new Tx())),
        () => inject([], (req) => (lookUp.open(failureOf(req.pico.resolve('late'))), 'ok')),
      );
      await client.get('/');
      expect(await lives()).to.eql([]);
      ready.open();
      expect((await lookUp).code).to.equal('PICO_DISPOSED');
      expect(made[0].events).to.eql(['dispose']);
    });

    it('can be supplied by an earlier step, which builds the eager ones that waited for that', async () => {
      const seen = [];
      const { client } = await serve(
        (c) => {
          c.addSupplied(USER);
          c.as(eager).addFactory('audit', [USER], (user) => seen.push(user));
          c.as(eager).addFactory('visits', [optional(USER)], () => seen.push('visit'));
        },
        (Tx, app) => {
          framework.use(app, (req) => req.query.user && req.pico.supply(USER, req.query.user));
          return inject([USER], (user) => user);
        },
      );
      expect((await client.get('/?user=u1')).text).to.equal('u1');
      const { body } = await client.get('/');
      expect(body.code).to.equal('PICO_NOT_SUPPLIED');
      expect(body.message).to.match(/supply\(user/);
      expect(seen).to.eql(['visit', 'u1', 'visit']);
    });
  });

  describe(`${framework.name}: mistakes that show at start`, () => {
    class Jobs {
      start() {}
      list() {}
    }
    const problems = async (...args) => (await failureOf(serve(...args))).errors;

    it('include a controller that is not registered', async () => {
      const [problem, ...rest] = await problems(
        () => {},
        () => inject(Jobs, 'list'),
      );
      expect([problem.code, rest]).to.eql(['PICO_NOT_FOUND', []]);
      expect(problem.message).to.include('GET / needs Jobs').and.include('addComponent');
    });

    it('include a method that is missing or is a lifecycle hook', async () => {
      const advice = { start: 'as(lifecycle(false))', absent: 'has no method "absent"' };
      for (const [method, text] of Object.entries(advice)) {
        const [problem] = await problems(
          (c) => c.addComponent(Jobs, []),
          () => inject(Jobs, method),
        );
        expect(problem.code).to.equal('PICO_INVALID_ROUTE');
        expect(problem.message).to.include(text);
      }
    });

    it('leave out a method named like a hook, if the controller has no lifecycle', async () => {
      class Engine {
        starts = 0;
        start() {
          return [++this.starts];
        }
      }
      const { client } = await serve(
        (c) => c.as(lifecycle(false)).addComponent(Engine, []),
        () => inject(Engine, 'start'),
      );
      expect((await client.get('/')).body).to.eql([1]);
    });

    class Cart {}
    const composer = { composeSession: (c) => c.addComponent(Cart, []) };

    it('include sessions that are set up after picoweb', async () => {
      const options = { secret: 'x'.repeat(32), resave: false, saveUninitialized: false };
      const routes = (app) =>
        framework.kind === 'express'
          ? app.use(expressSession(options))
          : app.register(fastifyCookie).register(fastifySession, options);
      const [problem] = (await failureOf(framework.serve({ composer, routes }))).errors;
      expect(problem.code).to.equal('PICO_SESSION_SETUP');
      expect(problem.message).to.match(/after picoweb.*Put .*session.* before .*pico/s);
    });

    it('include no sessions at all in Fastify, where Express can tell only at the request', async () => {
      const serving = framework.serve({ composer, routes: (app) => app.get('/', inject([Cart], String)) });
      const { code, message } =
        framework.kind === 'fastify'
          ? (await failureOf(serving)).errors[0]
          : (await new Visitor((await serving).url).get('/')).body;
      expect(code).to.equal('PICO_SESSION_SETUP');
      expect(message).to.match(/there is none.*Put .*session.* before .*pico/s);
    });

    it('include bad arguments to inject', async () => {
      for (const args of [
        [undefined, 'list'],
        [Jobs],
        [[Jobs], 'list'],
        [Jobs, 'list', { session: 'rw' }],
        [Jobs, 'list', { lock: 1 }],
      ])
        expect((await failureOf(() => inject(...args))).code).to.equal('PICO_INVALID_ARGUMENT');
    });
  });
}
