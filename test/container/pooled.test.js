import { PicoContainer, intercepted, pooled, provider, release, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';
import { Journal, named, refusal, startedWebapp, throwing } from './parts.js';

const BOOM = new Error('boom');

describe('a pooled component', () => {
  let journal, hooks, errors, Conn;
  const onError = (error) => errors.push(error);
  const stock = (container) => {
    const { size, idle } = container.getComponentAdapter(Conn);
    return `${idle} idle of ${size}`;
  };
  beforeEach(() => {
    [journal, hooks, errors] = [new Journal(), {}, []];
    let serial = 0;
    Conn = class Conn extends journal.part('Conn', hooks) {
      #number = ++serial;
      number() {
        return this.#number;
      }
      async slowly(done) {
        await done;
      }
    };
  });
  afterEach(() => expect(errors).to.eql([]));

  describe('in a plain container', () => {
    function pool(options, ...more) {
      const c = new PicoContainer({ onError });
      c.as(pooled(options), ...more).addComponent(Conn, []);
      return c;
    }

    it('grows to 8, then fails, and reuses what comes back', async () => {
      const c = pool();
      const lent = Array.from({ length: 8 }, () => c.getComponent(Conn));
      expect((await refusal('PICO_POOL_EXHAUSTED', () => c.getComponent(Conn))).statusCode).to.equal(503);
      await release(lent[2]);
      expect(c.getComponent(Conn).number()).to.equal(3);
      expect([lent[0] instanceof Conn, stock(c)]).to.eql([true, '0 idle of 8']);
    });

    it('has no bound with max: Infinity', () => {
      const c = pool({ max: Infinity });
      expect(
        new Set(Array.from({ length: 50 }, () => c.getComponent(Conn)).map((conn) => conn.number())).size,
      ).to.equal(50);
    });

    it('is readied by start(), started when lent, stopped and reset when returned, and disposed at the end', async () => {
      const c = pool({ reset: (conn) => journal.note(`reset ${conn.number()}`) });
      await c.start();
      expect([stock(c), journal.take()]).to.eql(['1 idle of 1', '']);
      await release(c.getComponent(Conn));
      await c.dispose();
      expect([stock(c), journal.take()]).to.eql([
        '0 idle of 0',
        'start Conn, stop Conn, reset 1, dispose Conn',
      ]);
    });

    it('serves waiters in order', async () => {
      const c = pool({ max: 1, wait: 'block' });
      const first = c.getComponent(Conn);
      const order = [];
      const waiters = [1, 2, 3].map((n) => c.resolve(Conn).then((conn) => (order.push(n), release(conn))));
      await Promise.all([release(first), ...waiters]);
      expect([order, stock(c)]).to.eql([[1, 2, 3], '1 idle of 1']);
    });

    it('loses nothing to a waiter that timed out, or to a look-up that could not wait', async () => {
      const c = pool({ max: 1, wait: 5 });
      const first = c.getComponent(Conn);
      await refusal('PICO_POOL_EXHAUSTED', c.resolve(Conn));
      await refusal('PICO_ASYNC', () => c.getComponent(Conn));
      await release(first);
      await turns();
      expect(stock(c)).to.equal('1 idle of 1');
    });

    it("takes a second return as harmless, and refuses calls through the former borrower's handle", async () => {
      const c = pool({ max: 1 });
      const first = c.getComponent(Conn);
      await release(first);
      const second = c.getComponent(Conn);
      await release(first);
      expect([stock(c), second.number()]).to.eql(['0 idle of 1', 1]);
      await refusal('PICO_RELEASED', () => first.number());
      await refusal('PICO_RELEASED', () => (first.field = 1));
      await refusal('PICO_INVALID_ARGUMENT', () => release(new Conn()));
    });

    const RESETS = {
      'returns false': [() => false, 0],
      'resolves to false': [async () => false, 0],
      throws: [throwing(BOOM), 1],
      rejects: [() => Promise.reject(BOOM), 1],
    };
    for (const [what, [reset, reports]] of Object.entries(RESETS)) {
      it(`is disposed if reset ${what}, and a waiter gets a new one`, async () => {
        const c = pool({ max: 1, wait: 'block', reset });
        const first = c.getComponent(Conn);
        const [second] = await Promise.all([c.resolve(Conn), release(first)]);
        expect([second.number(), journal.take()]).to.eql([
          2,
          'start Conn, stop Conn, dispose Conn, start Conn',
        ]);
        expect(errors.splice(0).map(({ cause }) => cause)).to.eql(Array(reports).fill(BOOM));
        await c.dispose();
        await release(second);
      });
    }

    it('gives up the place of an instance that could not be built or started', async () => {
      const c = new PicoContainer();
      const makes = [() => Promise.reject(BOOM), async () => new Conn(), async () => new Conn()];
      const starts = [throwing(BOOM), () => {}];
      hooks.start = () => starts.shift()();
      c.as(pooled({ max: 1 })).addFactory(Conn, [], () => makes.shift()());
      expect([await failureOf(c.resolve(Conn)), await failureOf(c.resolve(Conn))]).to.eql([BOOM, BOOM]);
      expect((await c.resolve(Conn)).number()).to.equal(2);
    });

    it('rejects waiters when it is disposed, and disposes what comes back later', async () => {
      const c = pool({ max: 1, wait: 'block' });
      const lent = c.getComponent(Conn);
      await Promise.all([refusal('PICO_DISPOSED', c.resolve(Conn)), c.dispose()]);
      expect(journal.take()).to.equal('start Conn');
      await release(lent);
      expect(journal.take()).to.equal('stop Conn, dispose Conn');
    });

    it('comes back when it is collected as garbage, but not during a call on it', async () => {
      const c = pool(
        { max: 1 },
        intercepted((call, proceed) => proceed()),
      );
      const done = gate();
      (() => void c.getComponent(Conn).slowly(done))();
      for (let i = 0; i < 3; i++) await turns(2).then(() => globalThis.gc());
      expect(stock(c)).to.equal('0 idle of 1');
      done.open();
      await until(() => (globalThis.gc(), stock(c) === '1 idle of 1'));
      expect(journal.take()).to.equal('start Conn, stop Conn');
    });

    it('cannot be held for good, not even through a transient, but can be reached by a provider', async () => {
      const Holder = named('Holder');
      const c = pool().addComponent('direct', Holder, [Conn]).addComponent('indirect', Holder, ['between']);
      c.addComponent('safe', Holder, [provider(Conn)])
        .as(transient)
        .addComponent('between', Holder, [Conn]);
      const { errors } = await refusal('PICO_INVALID_GRAPH', () => c.verify());
      expect(errors.map(({ code, path }) => `${code} ${path}`)).to.eql([
        'PICO_CAPTIVE direct,Conn',
        'PICO_CAPTIVE indirect,between,Conn',
      ]);
      expect(c.getComponent('safe').deps[0]().number()).to.equal(1);
    });

    it("can be held by a child container's component, until the child is disposed", async () => {
      const c = pool();
      const child = c.makeChildContainer().addComponent('holder', named('Holder'), [Conn]);
      for (const step of ['start', 'stop', 'start', 'dispose']) await child[step]();
      expect([journal.take(), stock(c)]).to.eql([
        'start Conn, stop Conn, start Conn, stop Conn',
        '1 idle of 1',
      ]);
    });

    it('refuses options that make no sense', async () => {
      for (const options of [
        { max: 0 },
        { max: 1.5 },
        { wait: 'forever' },
        { wait: -1 },
        { reset: 'clear' },
        { size: 2 },
      ])
        await refusal('PICO_INVALID_ARGUMENT', () => pooled(options));
    });
  });

  for (const compose of ['composeApplication', 'composeRequest']) {
    describe(`of ${compose}`, () => {
      const Repo = named('Repo');
      const composers = (options) => [
        { [compose]: (c) => c.as(pooled(options)).addComponent(Conn, []) },
        { composeRequest: (c) => c.as(transient).addComponent(Repo, [Conn]) },
      ];
      const open = (options) => startedWebapp(composers(options), { onError });

      it('is lent once for all the components of a request, until its scope closes', async () => {
        const webapp = await open({ max: 1 });
        for (let i = 0; i < 2; i++) {
          await webapp.runInScope((scope) => {
            expect(
              new Set([scope.getComponent(Conn), ...[1, 2].map(() => scope.getComponent(Repo).deps[0])]).size,
            ).to.equal(1);
          });
        }
        expect(journal.take()).to.equal('start Conn, stop Conn, start Conn, stop Conn');
      });

      it('can be released early, and borrowed again', async () => {
        const webapp = await open({ max: 1 });
        await webapp.runInScope(async (scope) => {
          await release(scope.getComponent(Conn));
          expect(scope.getComponent(Conn).number()).to.equal(1);
        });
        expect(journal.take()).to.equal('start Conn, stop Conn, start Conn, stop Conn');
      });

      it('gets fail when the work threw, and is lent again', async () => {
        const webapp = await open({ max: 1 });
        hooks.fail = (error) => journal.note(error.message);
        await failureOf(webapp.runInScope((scope) => (scope.getComponent(Conn), Promise.reject(BOOM))));
        expect([journal.take(), stock(webapp.containers.request)]).to.eql([
          'start Conn, fail Conn, boom',
          '1 idle of 1',
        ]);
      });

      it('fails the job if its stop hook fails, and is not lent again', async () => {
        const webapp = await open({ max: 1 });
        hooks.stop = () => Promise.reject(BOOM);
        const error = await refusal(
          'PICO_STOP_FAILED',
          webapp.runInScope((scope) => void scope.getComponent(Conn)),
        );
        expect([error.cause, stock(webapp.containers.request)]).to.eql([BOOM, '0 idle of 0']);
      });
    });
  }

  it('cannot keep a request component', async () => {
    const webapp = createWebapp({
      composeRequest: (c) => c.addComponent('user', named('User')).as(pooled()).addComponent(Conn, ['user']),
    });
    expect((await refusal('PICO_INVALID_GRAPH', webapp.start())).errors[0].code).to.equal('PICO_CAPTIVE');
  });

  for (const framework of FRAMEWORKS) {
    it(`serves 200 concurrent requests from a pool of 4 on ${framework.name}, some aborted while they wait`, async () => {
      const lent = new Set();
      const [served, signals, proceed] = [[], new Map(), gate()];
      let lentTwice = 0;
      hooks.start = function () {
        if (lent.has(this)) lentTwice++;
        lent.add(this);
      };
      hooks.stop = hooks.fail = async function () {
        await turns(1);
        lent.delete(this);
      };
      const server = await framework.serve({
        composer: {
          composeApplication: (c) => c.as(pooled({ max: 4, wait: 'block' })).addComponent(Conn, []),
        },
        routes(app) {
          framework.use(app, (req) => void signals.set(Number(req.headers['x-n']), req.pico.signal));
          const handler = async (conn, req) => {
            served.push(Number(req.headers['x-n']));
            await conn.slowly(proceed);
            return { number: conn.number() };
          };
          app.get('/', framework.inject([Conn], handler));
        },
      });
      const requests = Array.from({ length: 200 }, (_, n) => new Visitor(server.url).get('/', { 'x-n': n }));
      await until(() => signals.size === 200 && served.length === 4);
      const arrivals = [...signals.keys()];
      const aborted = arrivals.filter((n, place) => place >= 4 && place % 4 === 0);
      for (const n of aborted) requests[n].abort();
      // Their scopes close while all four instances are still out, so they did leave the queue.
      await until(() => server.webapp.openScopes === 200 - aborted.length);

      proceed.open();
      const remaining = arrivals.filter((n) => !aborted.includes(n));
      const answers = await Promise.all(remaining.map((n) => requests[n]));
      await until(() => server.webapp.openScopes === 0);
      expect(served).to.eql(remaining);
      expect([...new Set(answers.map(({ body }) => body.number))]).to.have.members([1, 2, 3, 4]);
      expect([lentTwice, lent.size, stock(server.webapp.containers.application)]).to.eql([
        0,
        0,
        '4 idle of 4',
      ]);
      expect(server.errors).to.eql([]);
    });
  }
});
