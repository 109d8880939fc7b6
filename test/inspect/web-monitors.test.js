import { once } from 'node:events';
import { createWebapp, currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import session from 'express-session';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, until } from '../support/waiting.js';
import { Car, boom, explode, recorder, stoppedClock, warnings } from './observing.js';

describe('A monitor of a job', () => {
  it("gets the scope's id, label, duration and outcome", async () => {
    const pass = stoppedClock();
    const { monitor, of } = recorder();
    const webapp = createWebapp({ composeRequest: (c) => c.addComponent(Car) }, { monitor });
    afterTest(() => webapp.close());
    let id;
    const work = (scope) => ((id = scope.id), scope.getComponent(Car), pass(12), explode());
    await failureOf(webapp.runInScope(work, { label: 'nightly' }));
    expect(of('scopeOpened')).to.eql([{ name: 'scopeOpened', scope: id, label: 'nightly' }]);
    expect(of('instantiated')[0]).to.include({ scope: id, container: 'request' });
    expect(of('scopeClosed')[0]).to.include({ scope: id, duration: 12, failed: true, aborted: false });
  });
});

for (const framework of FRAMEWORKS) {
  describe(`A monitor on ${framework.name}`, () => {
    async function serve(monitor, work = () => {}) {
      class Counter {
        count = 0;
      }
      class Controller {
        constructor(counter) {
          this.counter = counter;
        }
        async count() {
          await work();
          return { count: ++this.counter.count };
        }
        stop() {}
      }
      const server = await framework.serve({
        composer: {
          composeSession: (c) => c.addComponent(Counter),
          composeRequest: (c) => c.addComponent(Controller, [Counter]),
        },
        options: { monitor },
        session: {},
        routes: (app) => app.get('/count', framework.inject(Controller, 'count')),
      });
      const idle = () => until(() => server.webapp.openScopes === 0);
      return { ...server, visitor: new Visitor(server.url), idle };
    }

    it('follows a request from its opening to its close, through the session and the handler', async () => {
      const pass = stoppedClock();
      const { monitor, told, of } = recorder();
      const { visitor, idle } = await serve(monitor, () => pass(25));
      await visitor.get('/count?secret=1');
      await idle();
      expect(told()).to.eql([
        'scopeOpened',
        'sessionLocked',
        'sessionLoaded',
        'instantiating Counter',
        'instantiated Counter',
        'instantiating Controller',
        'instantiated Controller',
        'invoking Controller count',
        'invoked Controller count',
        'sessionSaved',
        'invoking Controller stop',
        'invoked Controller stop',
        'scopeClosed',
      ]);
      const [{ scope, label }] = of('scopeOpened');
      expect(label).to.equal('GET /count');
      expect(of('instantiated')[0]).to.include({ scope, container: 'session' });
      expect(of('invoked')[0]).to.include({ scope, duration: 25 });
      expect(of('scopeClosed')[0]).to.include({ scope, label, duration: 25, failed: false, aborted: false });
    });

    it("gets the size of a session's state and the time that its store took", async () => {
      const pass = stoppedClock();
      const store = new session.MemoryStore();
      for (const [method, ms] of [
        ['get', 3],
        ['set', 8],
      ]) {
        const original = store[method];
        store[method] = (...args) => (pass(ms), original.apply(store, args));
      }
      class Counter {
        count = 0;
      }
      const { monitor, of } = recorder();
      const { url } = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Counter) },
        options: { monitor },
        session: { store },
        routes: (app) =>
          app.get(
            '/',
            framework.inject([Counter], (counter) => ({ count: ++counter.count })),
          ),
      });
      const visitor = new Visitor(url);
      await visitor.get('/');
      await visitor.get('/');
      const [saved, loaded] = [of('sessionSaved')[0], of('sessionLoaded')[1]];
      expect(saved.bytes).to.be.above(0);
      expect(saved.duration).to.be.at.least(8);
      expect(loaded).to.include({ bytes: saved.bytes, duration: 3, label: 'GET /' });
    });

    it('is told of a handler that rejects', async () => {
      const pass = stoppedClock();
      const { monitor, of } = recorder();
      const { visitor, idle } = await serve(monitor, () => (pass(6), explode()));
      expect((await visitor.get('/count')).status).to.equal(500);
      await idle();
      expect(of('invocationFailed')[0]).to.include({ method: 'count', duration: 6, error: boom });
      expect(of('scopeClosed')[0]).to.include({ failed: true, aborted: false });
    });

    it('is told of a client that left', async () => {
      const { monitor, of } = recorder();
      const entered = gate();
      const { visitor, idle } = await serve(
        monitor,
        () => (entered.open(), once(currentScope().signal, 'abort')),
      );
      const request = visitor.get('/count');
      await entered;
      request.abort();
      await idle();
      expect(of('scopeClosed')[0]).to.include({ aborted: true });
    });

    it('breaks no request by throwing', async () => {
      const warned = warnings();
      const { visitor, errors } = await serve(new Proxy({}, { get: () => explode }));
      await visitor.get('/count');
      expect((await visitor.get('/count')).body).to.eql({ count: 2 });
      expect([errors, warned.length]).to.eql([[], 1]);
    });
  });
}
