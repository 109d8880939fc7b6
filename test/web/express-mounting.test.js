import { once } from 'node:events';
import { token } from '@picoweb/core';
import { inject, pico } from '@picoweb/express';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, probe, serveProbe } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

function webOf(composer, options) {
  const web = pico(composer, options);
  afterTest(() => web.close());
  return web;
}

async function listen(app) {
  const server = app.set('env', 'test').listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close().closeAllConnections());
  return new Visitor(`http://127.0.0.1:${server.address().port}`);
}

for (const framework of EXPRESSES) {
  const { express } = framework;
  const serve = (routes) => serveProbe(framework, routes, { eager: true });

  describe(`${framework.name}: errors that pass no handler`, () => {
    const faults = {
      'a param callback': [
        500,
        (app) => app.param('id', (req, res, next) => next(boom)).get('/:id', () => {}),
      ],
      'res.render': [
        500,
        (app) =>
          app
            .set('view engine', 'x')
            .engine('x', () => {})
            .get('/7', (req, res) => res.render('none')),
      ],
      'res.sendFile': [
        404,
        (app) => app.get('/7', (req, res) => res.sendFile('none', { root: import.meta.dirname })),
      ],
      'res.format': [406, (app) => app.get('/7', (req, res) => res.format({}))],
    };
    it('fails the scope on such an error in a route that is added after the first request', async () => {
      const { composer, made, Tx } = probe();
      const app = express().use(webOf(composer), (req, res, next) => (req.pico.getComponent(Tx), next()));
      const client = await listen(app);
      await client.get('/7');
      await client.get('/7');
      faults['res.format'][1](app);
      expect((await client.get('/7')).status).to.equal(406);
      await until(() => made[2].events.length === 3);
      expect(made[2].events).to.eql(ROLLED_BACK);
    });

    for (const [what, [status, routes]] of Object.entries(faults)) {
      it(`fails the scope on an error of ${what} in an app with no error handler`, async () => {
        const { composer, made, Tx } = probe();
        const app = express().use(webOf(composer), (req, res, next) => (req.pico.getComponent(Tx), next()));
        routes(app);
        const client = await listen(app);
        for (const n of [0, 1]) {
          expect((await client.get('/7')).status).to.equal(status);
          await until(() => made[n].events.length === 3);
          expect(made[n].events).to.eql(ROLLED_BACK);
        }
        expect(
          (app._router ?? app.router).stack.filter(({ name }) => name === 'picowebErrors'),
        ).to.have.length(1);
      });
    }
  });

  describe(`${framework.name}: mounting`, () => {
    it('has one scope through routers and sub-apps, with the middleware mounted twice', async () => {
      const { composer, made, Tx } = probe();
      const web = webOf(composer);
      const touch = (req, res, next) => (req.pico.getComponent(Tx), next());
      const router = express
        .Router()
        .use(web, touch)
        .get(
          '/ok',
          inject([Tx], () => 'ok'),
        )
        .get('/bad', () => Promise.reject(boom));
      const app = express().use(web, touch).use('/sub', express().use(web, touch).use('/router', router));
      await web.ready(app);
      const client = await listen(app);
      expect((await client.get('/sub/router/ok')).text).to.equal('ok');
      expect((await client.get('/sub/router/bad')).status).to.equal(500);
      await until(() => web.webapp.openScopes === 0);
      expect(made.map(({ events }) => events)).to.eql([COMMITTED, ROLLED_BACK]);
    });

    it('follows a router of the other major version', async () => {
      const other = EXPRESSES.find((candidate) => candidate !== framework).express;
      const { client, closed } = await serve((app) =>
        app.use(other.Router().get('/', () => Promise.reject(boom))),
      );
      expect((await client.get('/')).status).to.equal(500);
      await closed([ROLLED_BACK]);
    });

    it('keeps two webapps apart, and gives the outer scope back after the inner part', async () => {
      const NAME = token('name');
      const [outer, inner] = [probe(), probe()];
      const named = (name) => ({ composeRequest: (c) => c.addFactory(NAME, [], () => name) });
      const webs = [webOf([outer.composer, named('outer')]), webOf([inner.composer, named('inner')])];
      const names = [];
      const note = inject([NAME], (name, req, res, next) => (names.push(name), next()));
      const sub = express().use(
        webs[1],
        note,
        inject([inner.Tx], (tx, req, res, next) => next()),
      );
      const app = express()
        .use(webs[0], note)
        .use('/sub', sub)
        .use(
          note,
          inject([outer.Tx], () => names),
        );
      await Promise.all([webs[0].ready(app), webs[1].ready(sub)]);
      expect((await (await listen(app)).get('/sub')).body).to.eql(['outer', 'inner', 'outer']);
      await until(() => webs.every(({ webapp }) => webapp.openScopes === 0));
      expect([...outer.made, ...inner.made].map(({ events }) => events)).to.eql([COMMITTED, COMMITTED]);
    });

    it('has requests that come before it is ready wait', async () => {
      const [DB, arrived, opened] = [token('db'), gate(), gate()];
      const web = webOf({ composeApplication: (c) => c.addFactory(DB, [], () => opened) });
      const app = express().use((req, res, next) => (arrived.open(), next()), web);
      const request = (
        await listen(
          app.get(
            '/',
            inject([DB], (db) => db),
          ),
        )
      ).get('/');
      await arrived;
      await turns();
      expect(web.webapp.openScopes).to.equal(0);
      opened.open('open');
      expect((await request).text).to.equal('open');
    });

    it('reports a failed start that nobody awaits, and fails requests', async () => {
      const reported = gate();
      const web = webOf(
        { composeRequest: (c) => c.addFactory('a', ['b'], String) },
        { onError: reported.open },
      );
      expect((await reported).code).to.equal('PICO_INVALID_GRAPH');
      expect((await (await listen(express().use(web))).get('/')).status).to.equal(500);
    });

    it('names the fix for a route ahead of the middleware, at start, and for one with none, at the request', async () => {
      const { composer, Tx } = probe();
      const web = webOf(composer);
      const app = express().get('/early', inject([Tx], String));
      expect((await (await listen(app)).get('/early')).text).to.include(
        'Put app.use(pico(composer)) before the route',
      );
      const { errors } = await failureOf(web.ready(app.use(web)));
      expect(errors.map(({ code }) => code)).to.eql(['PICO_NO_MIDDLEWARE']);
      expect(errors[0].message).to.include('GET /early');
    });
  });
}
