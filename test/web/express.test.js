import { once } from 'node:events';
import { token } from '@picoweb/core';
import { currentScope } from '@picoweb/core/web';
import { REQUEST, RESPONSE, inject, pico } from '@picoweb/express';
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
  const serve = (routes, more) => serveProbe(framework, routes, { eager: true, ...more });

  describe(`${framework.name}: routing under picoweb`, () => {
    it("keeps next('route') and next('router'), which are no failures", async () => {
      const { client, closed } = await serve((app) => {
        const router = express.Router();
        router.use(
          (req, res, next) => next('router'),
          () => expect.fail(),
        );
        app.use(router);
        app.get(
          '/',
          (req, res, next) => next('route'),
          () => expect.fail(),
        );
        app.get(
          '/',
          inject([], (req, res, next) => (next('route'), 'not sent')),
          () => expect.fail(),
        );
        app.get('/', (req, res) => setImmediate(() => res.send('last')));
      });
      expect((await client.get('/')).text).to.equal('last');
      await closed([COMMITTED]);
    });

    it('leaves the handlers in the stack as they were given, and answers OPTIONS', async () => {
      const handler = (req, res) => res.end();
      let route;
      const { client } = await serve((app) => (route = app.route('/').post(handler)));
      await client.post('/');
      expect(route.stack[0].handle).to.equal(handler);
      expect((await client.send('OPTIONS', '/')).headers.allow).to.equal('POST');
    });

    it('runs param callbacks in the scope, and keeps it open under one after an abort', async () => {
      const go = gate();
      let same;
      const { client, reached, abort, stillOpen, closed } = await serve((app) => {
        app.param(
          'id',
          (req, res, next) => void go.then(() => ((same = currentScope() === req.pico), next())),
        );
        app.get('/:id', (req, res) => res.end());
      });
      const request = client.get('/7');
      await reached();
      await abort(request);
      await stillOpen();
      go.open();
      await closed([COMMITTED]);
      expect(same).to.equal(true);
    });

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

    it('gives an async error handler the components, and waits for it', async () => {
      const go = gate();
      const { client, stillOpen, closed } = await serve((app, Tx) => {
        app.get('/', () => Promise.reject(boom));
        // eslint-disable-next-line no-unused-vars
        app.use(async (error, req, res, next) => {
          res.status(418).json(currentScope().getComponent(Tx).events);
          await go;
        });
      });
      expect(await client.get('/')).to.deep.include({ status: 418, body: ['start'] });
      await stillOpen();
      go.open();
      await closed([ROLLED_BACK]);
    });

    for (const eager of [false, true]) {
      it(`${eager ? 'rolls back and reports work' : 'forgets an error'} from before an error handler went on`, async () => {
        const routes = (app, Tx) => {
          app.use(
            (req, res, next) => next(boom),
            (error, req, res, next) => next(),
          );
          app.get(
            '/',
            inject([Tx], () => 'ok'),
          );
        };
        const { client, closed } = await serve(routes, { eager });
        expect((await client.get('/')).status).to.equal(200);
        await (eager ? closed([ROLLED_BACK], ['PICO_UNSEEN_FAILURE']) : closed([COMMITTED]));
      });
    }

    it('takes the last async handler of a route for done when it settles, though it declares next', async () => {
      const go = gate();
      const { client, reached, abort, closed } = await serve((app) =>
        app.get('/', (req, res, next) => go.then(() => void (req.pico.signal.aborted || next(boom)))),
      );
      const request = client.get('/');
      await reached();
      await abort(request);
      go.open();
      await closed([COMMITTED]);
    });

    it('waits after an abort for async middleware that calls next from a callback', async () => {
      const go = gate();
      const { client, reached, abort, stillOpen, closed } = await serve((app, Tx) =>
        app.get(
          '/',
          async (req, res, next) => void go.then(() => next()),
          inject([Tx], () => 'ok'),
        ),
      );
      const request = client.get('/');
      await reached();
      await abort(request);
      await stillOpen();
      go.open();
      await closed([COMMITTED]);
    });

    it('keeps the scope under an async handler when a timeout answers for it', async () => {
      const go = gate();
      const { client, stillOpen, closed } = await serve((app) => {
        app.use((req, res, next) => (setImmediate(next, boom), next()));
        app.get('/', () => go);
      });
      expect((await client.get('/')).status).to.equal(500);
      await stillOpen();
      go.open();
      await closed([ROLLED_BACK]);
    });

    it('treats a foreign thenable as Express does, and awaits it once in inject', async () => {
      let calls = 0;
      const thenable = { then: (fulfil) => (calls++, fulfil({ rows: 1 })) };
      const { client } = await serve((app) => {
        app.get(
          '/inject',
          inject([], () => thenable),
        );
        app.get('/plain', (req, res) => (res.end(), thenable));
      });
      expect((await client.get('/inject')).body).to.eql({ rows: 1 });
      expect(calls).to.equal(1);
      await client.get('/plain');
      expect(calls).to.equal(framework.name === 'Express 4' ? 1 : 2);
    });
  });

  describe(`${framework.name}: what inject sends`, () => {
    it('sends data as JSON and bytes as they are, and nothing once the handler has answered', async () => {
      const values = { zero: 0, none: null, no: false, list: [1], bytes: new TextEncoder().encode('raw') };
      const { client } = await serve((app) => {
        app.get(
          '/own',
          inject([], (req, res) => (res.send('own'), 'other')),
        );
        app.get(
          '/html',
          inject([], (req, res) => (res.type('html'), '<p>')),
        );
        app.get(
          '/bigint',
          inject([], async () => 1n),
        );
        app.get(
          '/:name',
          inject([], async (req) => values[req.params.name]),
        );
      });
      const texts = await Promise.all(
        [...Object.keys(values), 'own'].map(async (n) => (await client.get(`/${n}`)).text),
      );
      expect(texts).to.eql(['0', 'null', 'false', '[1]', 'raw', 'own']);
      expect((await client.get('/html')).headers['content-type']).to.include('text/html');
      expect((await client.get('/bigint')).status).to.equal(500);
    });

    it('injects REQUEST and RESPONSE', async () => {
      const { client } = await serve((app) =>
        app.get(
          '/',
          inject([REQUEST, RESPONSE], (a, b, req, res) => [a === req, b === res]),
        ),
      );
      expect((await client.get('/')).body).to.eql([true, true]);
    });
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
