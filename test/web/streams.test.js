import { PassThrough, pipeline } from 'node:stream';
import { expect } from 'chai';
import compression from 'compression';
import { MemoryStore } from 'express-session';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe, stylesOf } from '../support/probe.js';
import { failureOf, gate } from '../support/waiting.js';

const boom = new Error('boom');

for (const framework of FRAMEWORKS) {
  const pipe = (source, res) =>
    framework.kind === 'fastify' ? res.send(source) : void pipeline(source, res, () => {});

  for (const { name, handler } of stylesOf(framework)) {
    const serve = (body) => serveProbe(framework, (app, Tx) => app.get('/', handler(Tx, body)));

    describe(`${framework.name} (${name}): the scope of a stream`, () => {
      for (const aborts of [false, true]) {
        const end = aborts ? 'the client leaves' : 'they end';

        it(`lasts, for server-sent events, until ${end}`, async () => {
          let raw;
          const { client, stillOpen, abort, closed } = await serve((tx, req, res) => {
            raw = framework.raw(res);
            raw.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
          });
          const request = client.get('/');
          await request.started;
          await stillOpen();
          if (aborts) await abort(request);
          else raw.end();
          await closed([COMMITTED]);
        });

        it(`lasts, for piped data, until ${end}`, async () => {
          const source = new PassThrough();
          const { client, stillOpen, abort, closed } = await serve((tx, req, res) => pipe(source, res));
          const request = client.get('/');
          source.write('some');
          await request.started;
          await stillOpen();
          if (aborts) await abort(request);
          else source.end();
          await closed([COMMITTED]);
        });
      }

      it('closes when the client leaves before the first byte', async () => {
        const piped = gate();
        const { client, abort, closed } = await serve(
          (tx, req, res) => (piped.open(), pipe(new PassThrough(), res)),
        );
        const request = client.get('/');
        await piped;
        await abort(request);
        await closed([COMMITTED]);
      });

      it('closes when the stream is given after the client has left', async () => {
        const go = gate();
        const { client, reached, abort, closed } = await serve(async (tx, req, res) => {
          await go;
          return framework.kind === 'fastify' ? res.send(new PassThrough()) : new PassThrough().pipe(res);
        });
        const request = client.get('/');
        await reached();
        await abort(request);
        go.open();
        await closed([COMMITTED]);
      });

      it('closes with fail when the source breaks half-way', async () => {
        const source = new PassThrough();
        const { client, closed, made } = await serve((tx, req, res) => pipe(source, res));
        const request = client.get('/');
        source.write('some');
        await request.started;
        source.destroy(boom);
        await failureOf(request);
        await closed([ROLLED_BACK]);
        expect(made[0].error).to.equal(boom);
      });

      it('outlasts an abort while a handler that does not look out for one goes on writing', async () => {
        const [more, last] = [gate(), gate()];
        const { client, abort, stillOpen, closed } = await serve(async (tx, req, res) => {
          const raw = framework.raw(res);
          raw.write('one');
          await more;
          raw.write('two');
          await last;
          raw.end();
        });
        const request = client.get('/');
        await request.started;
        await abort(request);
        await stillOpen();
        more.open();
        await stillOpen();
        last.open();
        await closed([COMMITTED]);
      });

      const lookouts = {
        "the response's close": (req, raw) => raw.once('close', () => {}),
        "the request's close": (req) => (req.raw ?? req).once('close', () => {}),
        "the scope's signal": (req) => req.pico.signal.addEventListener('abort', () => {}),
      };
      for (const [what, lookOut] of Object.entries(lookouts)) {
        it(`closes on an abort if the writer listens for ${what}`, async () => {
          const { client, abort, closed } = await serve((tx, req, res) => {
            lookOut(req, framework.raw(res));
            framework.raw(res).write('one');
          });
          const request = client.get('/');
          await request.started;
          await abort(request);
          await closed([COMMITTED]);
        });
      }
    });
  }

  describe(`${framework.name}: a stream that an inject handler returns`, () => {
    it('is sent, and is destroyed when the client leaves', async () => {
      const source = new PassThrough();
      const { client, abort, stillOpen, closed } = await serveProbe(framework, (app, Tx) =>
        app.get(
          '/',
          framework.inject([Tx], () => source),
        ),
      );
      const request = client.get('/');
      source.write('some');
      await request.started;
      await stillOpen();
      await abort(request);
      await closed([COMMITTED]);
      expect(source.destroyed).to.equal(true);
    });

    it('gives a 500 and fail if it breaks before its first byte', async () => {
      const source = new PassThrough();
      const { client, reached, closed } = await serveProbe(framework, (app, Tx) =>
        app.get(
          '/',
          framework.inject([Tx], () => source),
        ),
      );
      const request = client.get('/');
      await reached();
      source.destroy(boom);
      expect((await request).status).to.equal(500);
      await closed([ROLLED_BACK]);
    });
  });
}

for (const framework of EXPRESSES) {
  describe(`${framework.name}: middleware that puts the end off`, () => {
    it('closes when the client leaves while express-session holds the end back', async () => {
      const store = new MemoryStore();
      const saving = gate();
      store.set = (id, session, done) => saving.open(done);
      const { client, abort, closed } = await serveProbe(
        framework,
        (app, Tx) =>
          app.get('/', (req, res) => ((req.session.n = 1), req.pico.getComponent(Tx), res.end('ok'))),
        { session: { store } },
      );
      const request = client.get('/');
      const saved = await saving;
      await abort(request);
      saved();
      await closed([COMMITTED]);
    });

    it('closes when the client leaves during a compressed answer', async () => {
      const { client, closed } = await serveProbe(framework, (app, Tx) =>
        app.get('/', compression(), (req, res) => {
          req.pico.getComponent(Tx);
          res.type('text').send('text '.repeat(1e4));
          req.socket.destroy();
        }),
      );
      await failureOf(client.get('/', { 'accept-encoding': 'gzip' }));
      await closed([COMMITTED]);
    });
  });
}

describe('Fastify 5: web streams', () => {
  for (const [kind, wrap] of Object.entries({ ReadableStream: (s) => s, Response: (s) => new Response(s) })) {
    it(`closes with fail when a ${kind} breaks, and with stop when its client leaves`, async () => {
      const controllers = [];
      const start = (controller) => controllers.push(controller) && controller.enqueue(Buffer.from('some'));
      const { client, abort, closed } = await serveProbe(FASTIFY, (app, Tx) =>
        app.get(
          '/',
          FASTIFY.inject([Tx], () => wrap(new ReadableStream({ start }))),
        ),
      );
      const broken = client.get('/');
      await broken.started;
      controllers[0].error(boom);
      await failureOf(broken);
      const left = client.get('/');
      await left.started;
      await abort(left);
      await closed([ROLLED_BACK, COMMITTED]);
    });
  }
});
