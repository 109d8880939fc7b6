import { once } from 'node:events';
import http from 'node:http';
import { gzipSync } from 'node:zlib';
import replyFrom from '@fastify/reply-from';
import { expect } from 'chai';
import * as undici from 'undici';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { failureOf, gate } from '../support/waiting.js';

/** A server behind ours. `asked` gives the response to its first request, for the test to write. */
async function upstream() {
  const asked = gate();
  const server = http.createServer((req, res) => asked.open(res)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close().closeAllConnections());
  return { asked, url: `http://127.0.0.1:${server.address().port}` };
}

describe('Fastify 5 with @fastify/reply-from: the scope', () => {
  const handlers = {
    'returns the reply': async (request, reply) => reply.from('/'),
    'returns nothing': (request, reply) => void reply.from('/'),
  };
  for (const [does, handler] of Object.entries(handlers)) {
    async function serve() {
      const { url, asked } = await upstream();
      const routes = (app) => app.register(replyFrom, { base: url }).all('/', handler);
      return { asked, ...(await serveProbe(FASTIFY, routes, { eager: true })) };
    }

    for (const method of ['GET', 'POST']) {
      it(`gets stop when the upstream answers a ${method} whose client has left, if the handler ${does}`, async () => {
        const { asked, client, abort, stillOpen, closed } = await serve();
        const request = client.send(method, '/', method === 'POST' ? {} : undefined);
        const far = await asked;
        await abort(request);
        await stillOpen();
        far.write('too late');
        await closed([COMMITTED]);
      });
    }

    it(`gets stop when the client leaves in the middle of the body, if the handler ${does}`, async () => {
      const { asked, client, abort, closed } = await serve();
      const request = client.get('/');
      (await asked).write('some');
      await request.started;
      await abort(request);
      await closed([COMMITTED]);
    });
  }
});

for (const framework of FRAMEWORKS) {
  const clients = {
    undici: async (url, signal) => (await undici.request(url, { signal })).body,
    fetch: async (url, signal) => (await fetch(url, { signal })).body,
    'node:http': async (url, signal) => (await once(http.get(url, { signal }), 'response'))[0],
  };

  for (const [name, get] of Object.entries(clients)) {
    async function serve() {
      const { url, asked } = await upstream();
      const routes = (app, Tx) =>
        app.get(
          '/',
          framework.inject([Tx], (tx, request) => get(url, request.pico.signal)),
        );
      return { asked, ...(await serveProbe(framework, routes)) };
    }

    describe(`${framework.name}: a handler that passes on a body from ${name}`, () => {
      it('gets fail, and no report, if it throws the abort error after the client has left', async () => {
        const { asked, client, abort, closed, made } = await serve();
        const request = client.get('/');
        await asked;
        await abort(request);
        await closed([ROLLED_BACK]);
        expect(made[0].error.name).to.equal('AbortError');
      });

      it('gets stop if the body is torn down because the client has left', async () => {
        const { asked, client, abort, closed } = await serve();
        const request = client.get('/');
        (await asked).write('some');
        await request.started;
        await abort(request);
        await closed([COMMITTED]);
      });

      it('gets fail if the upstream breaks off', async () => {
        const { asked, client, closed } = await serve();
        const request = client.get('/');
        (await asked).write('some');
        await request.started;
        (await asked).destroy();
        await failureOf(request);
        await closed([ROLLED_BACK]);
      });
    });
  }
}

for (const framework of EXPRESSES) {
  describe(`${framework.name}: a handler that returns the Response of fetch`, () => {
    it('sends a compressed body as fetch has decoded it, without the headers of the encoded one', async () => {
      const { url, asked } = await upstream();
      const { client } = await serveProbe(framework, (app) =>
        app.get(
          '/',
          framework.inject([], () => fetch(url)),
        ),
      );
      const request = client.get('/');
      (await asked).setHeader('content-encoding', 'gzip').end(gzipSync('tea '.repeat(100)));
      const { text, headers } = await request;
      expect([text, headers['content-encoding']]).to.eql(['tea '.repeat(100), undefined]);
    });
  });
}
