// The session's own keys, under requests that overlap.
import { connect } from 'node:net';
import { Authenticator } from '@fastify/passport';
import { expect } from 'chai';
import { Passport } from 'passport';
import { callSession } from '../session/app.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { until } from '../support/waiting.js';
import { ask } from './real-stores.js';
import { EAGER, EMPTY, QUIET, begin, ok, serveSite, stateOf, visitorWith } from './site.js';

const ANN = { user: 'ann' };

for (const { framework, title, plugin } of [...QUIET, ...EAGER]) {
  describe(`${title}: the session's own keys`, () => {
    const serve = (settings) => serveSite(framework, { plugin, hooks: true, ...settings });

    for (const [what, first, second, keys] of [
      ['keeps two keys', { set: { a: 1 } }, { set: { b: 2 } }, { l: [0], a: 1, b: 2 }],
      ['keeps a deletion and a later key', { remove: ['l'] }, { set: { b: 2 } }, { b: 2 }],
      ['keeps a key and a later deletion', { set: { a: 1 } }, { remove: ['l'] }, { a: 1 }],
      ['keeps a key and a change inside another', { set: { a: 1 } }, { push: { l: 1 } }, { l: [0, 1], a: 1 }],
      ['keeps a key beside a request that changes nothing', { set: { a: 1 } }, {}, { l: [0], a: 1 }],
      ['keeps a key beside an early save()', { set: { a: 1 } }, { call: 'save' }, { l: [0], a: 1 }],
      ['keeps falsy values', { set: { a: null, l: 0 } }, { set: { b: '' } }, { l: 0, a: null, b: '' }],
      ['lets the later write of one key win', { set: { a: 1 } }, { set: { a: 2 } }, { l: [0], a: 2 }],
    ]) {
      it(`${what}, from two slow requests`, async () => {
        const site = await serve();
        for (const count of [0, 5]) {
          const ann = await visitorWith(site, { l: [0] }, count);
          const finishSecond = await begin(site, ann, '/keys', second);
          const finishFirst = await begin(site, ann, '/keys', first);
          await ok(finishFirst());
          await ok(finishSecond());
          expect(await stateOf(ann)).to.eql({ keys, count });
        }
      });
    }

    it('does not write a key again that its request has saved, and another has changed since', async () => {
      const saveThenWait = (app, holds) =>
        app.post(
          '/twice',
          framework.plain(async (request) => {
            request.session.a = 1;
            await callSession(request, 'save');
            await holds.wait(request.body.hold);
            return { b: (request.session.b = 1) };
          }),
        );
      const site = await serve({ routes: saveThenWait });
      const ann = await visitorWith(site, ANN, 1);
      const finish = await begin(site, ann, '/twice');
      await ok(ann.post('/add', { set: { a: 2 } }));
      await ok(finish());
      expect(await stateOf(ann)).to.eql({ keys: { ...ANN, a: 2, b: 1 }, count: 2 });
    });

    it('merges the very first request of a server that has restarted', async () => {
      const earlier = await serve();
      const ann = await visitorWith(earlier, ANN, 1);
      // Another object on the same sessions, as after a restart.
      const store = Object.assign(new earlier.store.constructor(), { sessions: earlier.store.sessions });
      const site = await serve({ store });
      const finish = await begin(site, ann, '/keys', { set: { a: 1 } });
      await ok(ann.twin(site.url).post('/add', { remove: ['user'] }));
      await ok(finish());
      expect(await stateOf(ann)).to.eql({ keys: { a: 1 }, count: 2 });
    });

    for (const count of [0, 5]) {
      it(`leaves a key deleted beside the slow ${count ? 'later' : 'first'} use of a component`, async () => {
        const site = await serve();
        const ann = await visitorWith(site, { ...ANN, a: 1 }, count);
        const finish = await begin(site, ann, '/add');
        // This also shows that a route without components does not wait for their lock.
        await ok(ann.post('/keys', { remove: ['user'], set: { b: 2 } }));
        await ok(finish());
        expect(await stateOf(ann)).to.eql({ keys: { a: 1, b: 2 }, count: count + 1 });
      });
    }

    it('carries a key through a login that was under way when it was written', async () => {
      const site = await serve();
      const ann = await visitorWith(site, { d: 1 }, 1);
      const login = ann.post('/keys', { hold: 'login', call: 'renewSession', set: ANN });
      await site.reached('login');
      await ok(ann.twin().post('/add', { set: { a: 1 }, remove: ['d'] }));
      site.release('login');
      await ok(login);
      expect(await stateOf(ann)).to.eql({ keys: { ...ANN, a: 1 }, count: 2 });
    });

    const LOGOUTS = {
      'destroy()': (ann) => ok(ann.post('/destroy')),
      'regenerate()': (ann) => ok(ann.post('/regenerate')),
      'invalidateSession()': (ann) => ok(ann.post('/invalidate')),
      'store.destroy(id)': (ann, { store }, id) => ask(store, 'destroy', id),
      'store.clear()': (ann, { store }) => ask(store, 'clear'),
    };
    for (const [name, logOut] of Object.entries(LOGOUTS)) {
      it(`stays logged out after ${name}, whatever slow requests do`, async () => {
        const site = await serve();
        for (const count of [0, 5]) {
          const ann = await visitorWith(site, ANN, count);
          const slow = [];
          for (const body of [{ set: { a: 1 } }, {}, { call: 'save' }])
            slow.push(await begin(site, ann, '/keys', body));
          await logOut(ann.twin(), site, ann.id);
          for (const finish of slow) await ok(finish());
          expect(await stateOf(ann)).to.eql(EMPTY);
          expect(await ask(site.store, 'get', ann.id)).to.equal(undefined);
        }
      });
    }

    it("stays logged out after passport's logout, while a slow request writes a key", async () => {
      const site = await serve({ routes: framework === FASTIFY ? addFastifyPassport : addPassport });
      const ann = site.visitor();
      await ok(ann.post('/login'));
      const early = ann.twin();
      expect(await ok(early.get('/me'))).to.eql({ name: 'ann' });
      const finish = await begin(site, ann, '/keys', { set: { a: 1 } });
      await ok(ann.post('/logout'));
      await ok(finish());
      for (const visitor of [ann, early]) expect(await ok(visitor.get('/me'))).to.eql({});
    });

    it("keeps the components when the app writes a session of its own, and shows none in the request's", async () => {
      const show = (app) =>
        app.get(
          '/json',
          framework.plain((request) => ({ ...request.session })),
        );
      const site = await serve({ routes: show });
      const ann = await visitorWith(site, ANN, 987654321);
      expect((await ann.get('/json')).text)
        .to.include('ann')
        .and.not.include('987654321');
      await ask(site.store, 'set', ann.id, { cookie: { path: '/', originalMaxAge: null }, a: 1 });
      expect(await stateOf(ann)).to.eql({ keys: { a: 1 }, count: 987654321 });
    });
  });
}

function addPassport(app) {
  const passport = new Passport();
  passport.serializeUser((user, done) => done(null, user.name));
  passport.deserializeUser((name, done) => done(null, { name }));
  const answer = (res, next) => (error) => (error ? next(error) : res.json({}));
  app.use(passport.initialize(), passport.session());
  app.post('/login', (req, res, next) => req.login({ name: 'ann' }, answer(res, next)));
  app.post('/logout', (req, res, next) => req.logout(answer(res, next)));
  app.get('/me', (req, res) => res.json({ ...req.user }));
}

async function addFastifyPassport(app) {
  const passport = new Authenticator();
  passport.registerUserSerializer(async (user) => user.name);
  passport.registerUserDeserializer(async (name) => ({ name }));
  await app.register(passport.initialize()).register(passport.secureSession());
  app.post('/login', (request) => request.logIn({ name: 'ann' }).then(() => ({})));
  app.post('/logout', (request) => request.logOut().then(() => ({})));
  app.get('/me', async (request) => ({ ...request.user }));
}

/** Every byte that the server sends for a GET. */
async function bytesOf(site, path, cookie) {
  const socket = connect(site.port, '127.0.0.1');
  socket.write(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nCookie: ${cookie}\r\nConnection: close\r\n\r\n`);
  return Buffer.concat(await socket.toArray()).toString();
}

/** Node 20 sends a chunk for each write. Node 24.24 joins those of one tick. */
const CHUNKED_GOODBYE = /^(4\r\ngood\r\n3\r\nbye|7\r\ngoodbye)\r\n0\r\n\r\n$/;

for (const framework of EXPRESSES) {
  describe(`${framework.name} with unset: 'destroy'`, () => {
    for (const [name, answer, status, body] of [
      ['send', (res) => res.send('goodbye'), 200, /^goodbye$/],
      ['end', (res) => res.status(204).end(), 204, /^$/],
      ['redirect', (res) => res.redirect('/'), 302, /^Found. Redirecting to \/$/],
      ['write', (res) => (res.write('good'), res.end('bye')), 200, CHUNKED_GOODBYE],
    ]) {
      it(`answers with ${name}() as usual when a route drops the session, and ends the components`, async () => {
        const drop = (req, res) => {
          req.session = null;
          answer(res);
        };
        const site = await serveSite(framework, {
          hooks: true,
          plugin: { unset: 'destroy' },
          routes: (app) => app.get('/drop', drop),
        });
        const ann = await visitorWith(site, ANN, 2);
        const bytes = await bytesOf(site, '/drop', ann.cookie);
        expect(bytes).to.match(new RegExp(`^HTTP/1.1 ${status} `));
        expect(bytes.slice(bytes.indexOf('\r\n\r\n') + 4)).to.match(body);
        expect(await stateOf(ann)).to.eql(EMPTY);
        await until(() => site.webapp.openScopes === 0);
        expect(site.events).to.eql(['start', 'stop 2', 'dispose 2']);
        expect(site.errors).to.eql([]);
      });
    }
  });
}
