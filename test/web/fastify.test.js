import { once } from 'node:events';
import http2 from 'node:http2';
import { PassThrough } from 'node:stream';
import { currentScope } from '@picoweb/core/web';
import { REPLY, REQUEST, inject } from '@picoweb/fastify';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { FASTIFY } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe, stylesOf } from '../support/probe.js';
import { gate, turns } from '../support/waiting.js';

const boom = new Error('boom');
const serve = (routes, more) => serveProbe(FASTIFY, routes, more);

for (const { name, handler } of stylesOf(FASTIFY)) {
  describe(`Fastify 5 (${name}): the scope`, () => {
    it('outlasts a handlerTimeout until the handler is done, and then fails', async () => {
      const go = gate();
      const { client, stillOpen, closed, made } = await serve((app, Tx) =>
        app.get(
          '/',
          { handlerTimeout: 5 },
          handler(Tx, (tx, request, reply) => go.then(() => reply.send('late'))),
        ),
      );
      expect((await client.get('/')).status).to.equal(503);
      await stillOpen();
      go.open();
      await closed([ROLLED_BACK]);
      expect(made[0].error.code).to.equal('FST_ERR_HANDLER_TIMEOUT');
    });

    for (const [what, payload] of Object.entries({
      text: () => 'ok',
      'a stream': () => new PassThrough().end('ok'),
    })) {
      it(`closes once over HTTP/2, and after a reset only when the handler has sent ${what}`, async () => {
        let go = Promise.resolve();
        let signal;
        const body = (tx, request, reply) => (
          (signal = request.pico.signal),
          go.then(() => reply.send(payload()))
        );
        const server = await serve((app, Tx) => app.get('/', handler(Tx, body)), { app: { http2: true } });
        const session = http2.connect(server.url);
        afterTest(() => session.destroy());
        expect(String(await session.request({ ':path': '/' }).toArray())).to.equal('ok');
        await server.closed([COMMITTED]);
        expect(signal.aborted).to.equal(false);

        go = gate();
        const stream = session.request({ ':path': '/' });
        await server.reached(2);
        await turns();
        stream.close(http2.constants.NGHTTP2_CANCEL);
        await once(signal, 'abort');
        await turns();
        expect(server.made[1].events).to.eql(['start']);
        go.open();
        await server.closed([COMMITTED, COMMITTED]);
      });
    }

    it('closes once under app.inject()', async () => {
      const body = (tx, request, reply) => (request.body.bad ? Promise.reject(boom) : reply.send('ok'));
      const { app, closed } = await serve((app, Tx) => app.post('/', handler(Tx, body)));
      expect((await app.inject().post('/').body({})).body).to.equal('ok');
      expect((await app.inject().post('/').body({ bad: true })).statusCode).to.equal(500);
      await closed([COMMITTED, ROLLED_BACK]);
    });

    it('lasts until a hijacked response ends', async () => {
      const raw = gate();
      const { client, stillOpen, closed } = await serve((app, Tx) =>
        app.get(
          '/',
          handler(Tx, (tx, request, reply) => raw.open(reply.hijack().raw)),
        ),
      );
      const request = client.get('/');
      await raw;
      await stillOpen();
      (await raw).end('mine');
      expect((await request).text).to.equal('mine');
      await closed([COMMITTED]);
    });
  });
}

describe('Fastify 5: hooks and error handlers', () => {
  const HOOKS = [
    'onRequest',
    'preParsing',
    'preValidation',
    'preHandler',
    'preSerialization',
    'onSend',
    'onResponse',
  ];

  for (const style of ['async', 'callback']) {
    const hookOf = (body) =>
      style === 'async'
        ? async (request) => void (await body(request))
        : Object.defineProperty((...args) => void body(args[0]).then(() => args.at(-1)()), 'length', {
            value: 4,
          });

    for (const name of HOOKS) {
      it(`keeps the scope open and current under ${name} in ${style} style, past an abort`, async () => {
        const go = gate();
        let same;
        const { client, reached, abort, stillOpen, closed } = await serve((app, Tx) => {
          app.addHook(
            name,
            hookOf(async (request) => {
              request.pico.getComponent(Tx);
              await go;
              same = currentScope() === request.pico;
            }),
          );
          app.get('/', async () => ({}));
        });
        const request = client.get('/');
        await reached();
        await abort(request);
        await stillOpen();
        go.open();
        await closed([COMMITTED]);
        expect(same).to.equal(true);
      });
    }
  }

  it('gives the components to onError, error handlers, onRequestAbort and the handler of unknown routes', async () => {
    const seen = [];
    const { client, reached, abort, closed } = await serve((app, Tx) => {
      const note = async (where) => {
        await turns(2);
        seen.push([where, ...currentScope().getComponent(Tx).events]);
        return where;
      };
      app.addHook('onError', () => note('onError'));
      app.addHook('onRequestAbort', () => note('onRequestAbort'));
      app.setErrorHandler((error, request, reply) => (reply.code(500), note('app')));
      app.setNotFoundHandler(() => note('not found'));
      const errorHandler = () => note('route').then(() => Promise.reject(boom));
      app.get('/bad', { errorHandler }, () => Promise.reject(boom));
      app.get('/gone', (request, reply) => void reply.callNotFound());
      app.get(
        '/left',
        inject([Tx], (tx, request) => once(request.pico.signal, 'abort')),
      );
    });
    for (const path of ['/bad', '/gone', '/unknown']) await client.get(path);
    const left = client.get('/left');
    await reached(4);
    await abort(left);
    await closed([ROLLED_BACK, COMMITTED, COMMITTED, COMMITTED]);
    expect(seen).to.eql(
      ['onError', 'route', 'app', 'not found', 'not found', 'onRequestAbort'].map((w) => [w, 'start']),
    );
  });

  it('closes after a handlerTimeout whose error an error handler sends on', async () => {
    const go = gate();
    const errorHandler = (error, request, reply) => void reply.send(error);
    const { client, stillOpen, closed } = await serve((app, Tx) =>
      app.get(
        '/',
        { handlerTimeout: 5, errorHandler },
        inject([Tx], () => go),
      ),
    );
    expect((await client.get('/')).status).to.equal(503);
    await stillOpen();
    go.open();
    await closed([ROLLED_BACK]);
  });

  it('reports the rollback when an error handler answers 200', async () => {
    const { client, closed } = await serve((app, Tx) =>
      app.get(
        '/',
        { errorHandler: () => 'fine' },
        inject([Tx], () => Promise.reject(boom)),
      ),
    );
    expect((await client.get('/')).status).to.equal(200);
    await closed([ROLLED_BACK], ['PICO_UNSEEN_FAILURE']);
  });

  it('fails the scope when validation or serialisation fails', async () => {
    const schema = { body: { type: 'object', required: ['a'] } };
    const { client, closed } = await serve((app) => app.post('/', { schema }, async () => ({ n: 1n })), {
      eager: true,
    });
    expect((await client.post('/', {})).status).to.equal(400);
    expect((await client.post('/', { a: 1 })).status).to.equal(500);
    await closed([ROLLED_BACK, ROLLED_BACK]);
  });

  it('commits though an onResponse hook throws, or never says that it is done', async () => {
    const { client, closed } = await serve((app, Tx) => {
      app.get(
        '/throws',
        { onResponse: () => Promise.reject(boom) },
        inject([Tx], () => 'ok'),
      );
      app.get(
        '/mute',
        { onResponse: () => {} },
        inject([Tx], () => 'ok'),
      );
    });
    for (const path of ['/throws', '/mute']) await client.get(path);
    await closed([COMMITTED, COMMITTED]);
  });

  const refusals = {
    'a plain hook': (refuse) => async (request, reply) => refuse(reply),
    'an inject hook': (refuse) => inject([], (request, reply) => void refuse(reply)),
  };
  for (const [what, hookOf] of Object.entries(refusals)) {
    it(`never runs the handler after ${what} has refused the request, even if the client leaves`, async () => {
      const page = new PassThrough();
      let ran = false;
      const preHandler = hookOf((reply) => reply.code(401).send(page));
      const { client, abort, closed } = await serve(
        (app) => app.get('/', { preHandler }, () => (ran = true)),
        { eager: true },
      );
      const request = client.get('/');
      page.write('Log in');
      expect((await request.started).statusCode).to.equal(401);
      await abort(request);
      await closed([COMMITTED]);
      expect(ran).to.equal(false);
    });
  }

  it('takes inject as a hook, and injects REQUEST and a REPLY that it never awaits', async () => {
    const { client } = await serve((app, Tx) =>
      app.get(
        '/',
        { preHandler: inject([Tx], (tx) => tx.events.push('hook')) },
        inject([Tx, REQUEST, REPLY], (tx, a, b, request, reply) => [tx.events, a === request, b === reply]),
      ),
    );
    expect((await client.get('/')).body).to.eql([['start', 'hook'], true, true]);
  });
});
