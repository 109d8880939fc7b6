import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { until } from '../support/waiting.js';
import { Counter, countOf, serveCounter } from './app.js';
import { BareStore, liveRecords, withFaults } from './stores.js';

const down = (done) => done(new Error('The store is down'));

/** A fault that lets `skip` calls through, and then fails `count`. */
function failing(count, skip = 0) {
  return (done, proceed) => (skip-- <= 0 && count-- > 0 ? down(done) : proceed());
}

function expireAll({ records }) {
  records.clear();
}

for (const framework of FRAMEWORKS) {
  const { inject, plain } = framework;

  describe(`${framework.name}: a login that goes wrong`, () => {
    async function visit(options) {
      const store = new BareStore();
      const faults = withFaults(store);
      const routes = (app) => {
        const login = (path, renew, mode) =>
          app.post(
            path,
            inject(
              [Counter],
              async (counter, request) => {
                await renew(request.pico, counter);
                return { count: mode ? counter.count : (counter.count += 100) };
              },
              mode,
            ),
          );
        login('/login', (scope) => scope.renewSession());
        login('/login/anyway', (scope) => scope.renewSession().catch(() => {}));
        login('/login/twice', (scope) => scope.renewSession().then(() => scope.renewSession()));
        login('/login/section', (scope) => scope.withSession(() => scope.renewSession()));
        login('/login/read', (scope) => scope.renewSession(), { session: 'read' });
        login('/login/throw', async (scope, counter) => {
          await scope.renewSession();
          counter.count += 100;
          throw new Error('No welcome mail');
        });
      };
      const server = await serveCounter(framework, { hooks: true, session: { store }, routes, options });
      const ann = server.visitor();
      await ann.post('/increment');
      await until(() => server.webapp.openScopes === 0);
      return { server, ann, early: ann.twin(), store, faults };
    }

    for (const [path, status, count] of [
      ['/login/twice', 200, 101],
      ['/login/section', 200, 101],
      ['/login/read', 200, 1],
      ['/login/throw', 500, 101],
    ]) {
      it(`${path} leaves one record, which only the new cookie reaches`, async () => {
        const { server, ann, early, store } = await visit();
        expect((await ann.post(path)).status).to.equal(status);
        expect([await countOf(ann), await countOf(early)]).to.eql([count, 0]);
        expect(await liveRecords(store)).to.have.length(1);
        expect(server.events).to.eql(['start']);
      });
    }

    for (const [step, skip] of [
      ['the new record', 0],
      ['the tombstone', 1],
    ]) {
      it(`keeps the components when the first write of ${step} fails`, async () => {
        const { ann, early, store, faults } = await visit();
        faults.set = failing(1, skip);
        expect((await ann.post('/login')).status).to.equal(503);
        expect([await countOf(ann), await countOf(early)]).to.eql([1, 0]);
        expect(await liveRecords(store)).to.have.length(1);
      });
    }

    it('gives no 2xx for a change after a failed renewal that the handler has caught', async () => {
      const { ann, faults } = await visit();
      faults.set = down;
      expect((await ann.post('/login/anyway')).status).to.equal(503);
      faults.set = undefined;
      expect((await ann.post('/increment')).status).to.equal(200);
    });

    it('moves the components although the old session could not be destroyed', async () => {
      const { ann, early, faults } = await visit();
      faults['host destroy'] = down;
      await ann.post('/login/anyway');
      expect([await countOf(ann), await countOf(early)]).to.eql([101, 0]);
    });

    it('runs the end hooks once when the old record could not be marked as ended', async () => {
      const { server, ann, store, faults } = await visit({ sweepInterval: 20 });
      faults.set = failing(Infinity, 1);
      expect((await ann.post('/login')).status).to.equal(503);
      await until(() => server.webapp.openScopes === 0);
      faults.set = undefined;
      // Deadlines come in order, so the sweep that ends a later session has passed those of the login.
      const bob = server.visitor();
      await bob.post('/increment');
      await bob.post('/increment');
      expireAll(store);
      await until(() => server.events.includes('stop 2') && server.events.includes('stop 1'));
      expect(server.events.filter((event) => event === 'stop 1')).to.have.length(1);
    });
  });

  describe(`${framework.name}: a stream that outlasts its session`, () => {
    it('cannot bring the ended state back', async () => {
      const store = new BareStore();
      const server = await serveCounter(framework, {
        hooks: true,
        session: { store },
        options: { sweepInterval: 10 },
        routes: (app, { brake }) =>
          app.get(
            '/stream',
            inject([Counter], async (counter, request, response) => {
              const raw = framework.raw(response);
              raw.write('outcome: ');
              await brake.wait();
              raw.end(await request.pico.withSession(() => `${++counter.count}`).catch(({ code }) => code));
            }),
          ),
      });
      const ann = server.visitor();
      await ann.post('/increment');
      const stream = ann.get('/stream');
      await stream.started;
      expireAll(store);
      await until(() => server.events.includes('dispose 1'));
      server.brake.release();
      expect((await stream).text).to.equal('outcome: PICO_SESSION_ENDED');
      expect(await liveRecords(store)).to.eql([]);
      expect(server.events).to.eql(['start', 'stop 1', 'dispose 1']);
    });
  });

  describe(`${framework.name}: a session that is given a longer life`, () => {
    it('keeps it, although a request that began earlier ends later', async () => {
      const [HOUR, MONTH] = [3600_000, 30 * 24 * 3600_000];
      const store = new BareStore();
      const server = await serveCounter(framework, {
        session: { store, maxAge: HOUR },
        routes: (app) =>
          app.post(
            '/remember',
            plain((request) => {
              request.session.cookie.maxAge = request.session.remembered = request.body.ms;
              return {};
            }),
          ),
      });
      const ann = server.visitor();
      await ann.post('/increment');
      const slow = ann.twin().post('/increment/held');
      await server.brake.reached;
      await ann.post('/remember', { ms: MONTH });
      server.brake.release();
      await slow;
      const [{ cookie }] = await liveRecords(store);
      expect(new Date(cookie.expires) - Date.now()).to.be.above(MONTH - HOUR);
      expect(await countOf(ann)).to.equal(2);
    });
  });

  describe(`${framework.name}: a start hook that looks up another session component`, () => {
    it('runs when a read route goes on to write', async () => {
      let scope;
      class Welcome {
        async start() {
          await new Promise(setImmediate);
          (await scope.resolve(Counter)).count += 5;
        }
      }
      const server = await serveCounter(framework, {
        composer: { composeSession: (c) => c.addComponent(Welcome) },
        routes: (app) =>
          app.post(
            '/welcome',
            inject([Welcome], (_, request) => (scope = request.pico).withSession(() => ({})), {
              session: 'read',
            }),
          ),
      });
      const ann = server.visitor();
      expect((await ann.post('/welcome')).status).to.equal(200);
      expect(await countOf(ann)).to.equal(5);
    });
  });
}
