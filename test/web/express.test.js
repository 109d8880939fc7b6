import { currentScope } from '@picoweb/core/web';
import { REQUEST, RESPONSE, inject } from '@picoweb/express';
import { expect } from 'chai';
import { EXPRESSES } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { gate } from '../support/waiting.js';

const boom = new Error('boom');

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

    it("leaves the request's version and the response's date as they were", async () => {
      const { client } = await serve((app) =>
        app.get('/', (req, res) => res.json([req.httpVersion, res.sendDate])),
      );
      const { body, headers } = await client.get('/');
      expect(body).to.eql(['1.1', true]);
      expect(Date.parse(headers.date)).to.be.above(0);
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
}
