import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, connect, serveProbe, stylesOf } from '../support/probe.js';
import { gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');
const explode = () => {
  throw boom;
};

for (const framework of FRAMEWORKS) {
  for (const { name, handler, awaits } of stylesOf(framework)) {
    const serve = (body, more) => serveProbe(framework, (app, Tx) => app.all('/', handler(Tx, body)), more);

    describe(`${framework.name} (${name}): the scope closes once`, () => {
      it('after a success, and after HEAD', async () => {
        const { client, closed } = await serve((tx, req, res) => res.send('ok'));
        expect((await client.get('/')).text).to.equal('ok');
        expect((await client.send('HEAD', '/')).status).to.equal(200);
        await closed([COMMITTED, COMMITTED]);
      });

      it('with fail in place of stop after an error', async () => {
        const { client, closed, made } = await serve(() => turns(1).then(explode));
        expect((await client.get('/')).status).to.equal(500);
        await closed([ROLLED_BACK]);
        expect(made[0].error).to.equal(boom);
      });

      it('with stop after an error status that was not thrown', async () => {
        const { client, closed } = await serve((tx, req, res) => res.status(500).send('no'));
        expect((await client.get('/')).status).to.equal(500);
        await closed([COMMITTED]);
      });

      for (const method of ['GET', 'POST']) {
        it(`only when the handler has answered, after an abort of a ${method}`, async () => {
          const go = gate();
          let signal;
          const { client, reached, abort, stillOpen, closed } = await serve(async (tx, req, res) => {
            signal = req.pico.signal;
            await go;
            res.send('too late');
          });
          const request = client.send(method, '/', method === 'POST' ? { a: 1 } : undefined);
          await reached();
          await turns();
          expect(signal.aborted).to.equal(false);
          await abort(request);
          expect(signal.aborted).to.equal(true);
          await stillOpen();
          go.open();
          await closed([COMMITTED]);
        });
      }

      it('with fail when the handler fails after an abort', async () => {
        const go = gate();
        const { client, reached, abort, stillOpen, closed } = await serve(() => go.then(explode));
        const request = client.get('/');
        await reached();
        await abort(request);
        await stillOpen();
        go.open();
        await closed([ROLLED_BACK]);
      });

      it('for each request of a connection that is kept alive, leaving its signal alone', async () => {
        const signals = [];
        const { port, closed } = await serve((tx, req, res) => res.send(`n${signals.push(req.pico.signal)}`));
        const line = await connect(port);
        for (let n = 1; n <= 3; n++) {
          line.get('/');
          await until(() => line.received.endsWith(`n${n}`));
          await closed(Array(n).fill(COMMITTED));
        }
        expect(signals.map(({ aborted }) => aborted)).to.eql([false, false, false]);
      });

      for (const aborts of [false, true]) {
        it(`for each of three pipelined requests${aborts ? ' that are aborted' : ''}`, async () => {
          const first = gate();
          const { port, reached, abort, closed, made } = await serve(async (tx, req, res) => {
            if (req.query.n === '1') await first;
            res.send(`n${req.query.n}`);
          });
          const line = await connect(port);
          line.get('/?n=1', '/?n=2', '/?n=3');
          await reached(3);
          if (aborts) await abort(line);
          expect(made[0].events).to.eql(['start']);
          first.open();
          await closed([COMMITTED, COMMITTED, COMMITTED]);
          if (!aborts) await until(() => /n1.*n2.*n3$/s.test(line.received));
        });
      }

      it('when the client left before picoweb ran', async () => {
        const [arrived, go] = [gate(), gate()];
        let aborted;
        const { client, abort, closed } = await serve(
          (tx, req, res) => ((aborted = req.pico.signal.aborted), res.send('too late')),
          { before: (app) => framework.use(app, () => (arrived.open(), go)) },
        );
        const request = client.get('/');
        await arrived;
        await abort(request);
        go.open();
        await closed([COMMITTED]);
        expect(aborted).to.equal(true);
      });

      it('after every waitUntil, also one that another adds', async () => {
        const [first, second] = [gate(), gate()];
        const { client, stillOpen, closed } = await serve((tx, req, res) => {
          req.pico.waitUntil(first.then(() => req.pico.waitUntil(second)));
          return res.send('ok');
        });
        await client.get('/');
        await stillOpen();
        first.open();
        await stillOpen();
        second.open();
        await closed([COMMITTED]);
      });

      it('with fail and a report when a waitUntil rejects', async () => {
        const go = gate();
        const { client, closed } = await serve((tx, req, res) => {
          req.pico.waitUntil(go.then(explode));
          return res.send('ok');
        });
        await client.get('/');
        go.open();
        await closed([ROLLED_BACK], [boom]);
      });

      it('by the grace, with fail and a report, under a handler that never settles', async () => {
        const { client, reached, abort, closed, errors, made } = await serve(() => gate(), {
          options: { closeGrace: 20 },
        });
        const request = client.get('/?secret=1');
        await reached();
        await abort(request);
        await closed([ROLLED_BACK], ['PICO_CLOSE_TIMEOUT']);
        expect(errors[0].message).to.include('GET / had not settled');
        expect(made[0].error).to.equal(errors[0]);
      });

      if (!awaits) return;

      it('when the handler gives up on an abort and answers nothing', async () => {
        const { client, reached, abort, closed } = await serve(
          (tx, req) => new Promise((done) => req.pico.signal.addEventListener('abort', () => done())),
        );
        const request = client.get('/');
        await reached();
        await abort(request);
        await closed([COMMITTED]);
      });

      it('after work that follows the answer', async () => {
        const go = gate();
        const { client, stillOpen, closed } = await serve(async (tx, req, res) => {
          res.send('ok');
          await go;
        });
        await client.get('/');
        await stillOpen();
        go.open();
        await closed([COMMITTED]);
      });

      it('with fail and a report when work that follows a 200 throws', async () => {
        const go = gate();
        const { client, closed, errors } = await serve(async (tx, req, res) => {
          res.send('ok');
          await go.then(explode);
        });
        expect((await client.get('/')).status).to.equal(200);
        go.open();
        await closed([ROLLED_BACK], ['PICO_UNSEEN_FAILURE']);
        expect(errors[0].cause).to.equal(boom);
      });

      it('with fail when the handler rejects with nothing', async () => {
        const { client, closed } = await serve(() => Promise.reject());
        expect((await client.get('/')).status).to.equal(500);
        await closed([ROLLED_BACK]);
      });
    });
  }

  describe(`${framework.name}: the scope closes once`, () => {
    const touching = (Tx) => (req) => req.pico.getComponent(Tx);
    const serveTouched = (more) =>
      serveProbe(
        framework,
        (app, Tx) =>
          app.post(
            '/',
            framework.plain(() => 'ok'),
          ) && framework.use(app, touching(Tx)),
        more,
      );

    it('with fail after a synchronous throw', async () => {
      const { client, closed } = await serveProbe(framework, (app, Tx) => {
        app.get('/inject', framework.inject([Tx], explode));
        app.get('/plain', (req) => touching(Tx)(req) && explode());
      });
      for (const path of ['/inject', '/plain']) expect((await client.get(path)).status).to.equal(500);
      await closed([ROLLED_BACK, ROLLED_BACK]);
    });

    it('with fail after an error in a step before the handler', async () => {
      const { client, closed } = await serveProbe(framework, (app, Tx) => {
        framework.use(app, (req) => touching(Tx)(req) && explode());
        app.get(
          '/',
          framework.plain(() => 'ok'),
        );
      });
      expect((await client.get('/')).status).to.equal(500);
      await closed([ROLLED_BACK]);
    });

    it('or never opens, after an error in a step before picoweb', async () => {
      const { client, closed } = await serveTouched({ before: (app) => framework.use(app, explode) });
      expect((await client.post('/')).status).to.equal(500);
      await closed([]);
    });

    it('after a 404', async () => {
      const { client, closed } = await serveTouched();
      expect((await client.get('/nowhere')).status).to.equal(404);
      await closed([COMMITTED]);
    });

    it('with fail after a malformed body', async () => {
      const { client, closed } = await serveTouched({ eager: true });
      expect((await client.post('/', '{"a":')).status).to.equal(400);
      await closed([ROLLED_BACK]);
    });

    it('with fail after an abort in the middle of a body', async () => {
      const { port, reached, abort, closed } = await serveTouched({ eager: true });
      const line = await connect(port);
      line.write(
        'POST / HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\nContent-Length: 99\r\n\r\n{',
      );
      await reached();
      await abort(line);
      await closed([ROLLED_BACK]);
    });

    it('when the client of a POST left before picoweb ran', async () => {
      const [arrived, go] = [gate(), gate()];
      const { client, abort, reached, made, webapp, errors } = await serveTouched({
        eager: true,
        before: (app) => framework.use(app, () => (arrived.open(), go)),
      });
      const request = client.post('/', { a: 1 });
      await arrived;
      await abort(request);
      go.open();
      await reached();
      await until(() => webapp.openScopes === 0);
      expect(made[0].events.filter((event) => event === 'dispose')).to.have.length(1);
      expect(errors).to.eql([]);
    });

    it('by the grace, under a waitUntil that never settles', async () => {
      const { client, closed } = await serveProbe(
        framework,
        (app, Tx) =>
          app.get(
            '/',
            framework.inject([Tx], (tx, req) => (req.pico.waitUntil(gate()), 'ok')),
          ),
        { options: { closeGrace: 20 } },
      );
      await client.get('/');
      await closed([ROLLED_BACK], ['PICO_CLOSE_TIMEOUT']);
    });

    it('when the handler closes it early', async () => {
      const { client, closed } = await serveProbe(framework, (app, Tx) =>
        app.get(
          '/',
          framework.inject([Tx], (tx, req) => (req.pico.close(), tx.events)),
        ),
      );
      expect((await client.get('/')).body).to.eql(COMMITTED);
      await closed([COMMITTED]);
    });
  });
}
