import { AsyncResource } from 'node:async_hooks';
import { fileURLToPath } from 'node:url';
import { currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import compression from 'compression';
import pinoHttp from 'pino-http';
import { EXPRESSES, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, serveProbe } from '../support/probe.js';
import { printedBy } from '../support/scratch.js';
import { gate, until } from '../support/waiting.js';

function scopeId() {
  try {
    return currentScope().id;
  } catch {
    return undefined;
  }
}

for (const framework of EXPRESSES) {
  describe(`${framework.name} with pino-http`, () => {
    for (const where of ['before', 'after']) {
      it(`logs a finished and an aborted request in their scopes, mounted ${where} picoweb`, async () => {
        const [lines, ids, go] = [[], [], gate()];
        const logger = pinoHttp(
          { mixin: () => ({ scope: scopeId() }) },
          { write: (line) => lines.push(JSON.parse(line)) },
        );
        const routes = (app) => {
          if (where === 'after') app.use(logger);
          app.use((req, res, next) => (ids.push(req.pico.id), next()));
          app.get('/quick', (req, res) => res.end()).get('/slow', () => go);
        };
        const before = (app) => where === 'before' && app.use(logger);
        const { client, reached, abort, closed } = await serveProbe(framework, routes, {
          eager: true,
          before,
        });
        await client.get('/quick');
        const slow = client.get('/slow');
        await reached(2);
        await abort(slow);
        go.open();
        await closed([COMMITTED, COMMITTED]);
        expect(lines.map(({ msg, scope }) => [msg, scope])).to.eql([
          ['request completed', ids[0]],
          ['request aborted', ids[1]],
        ]);
      });
    }
  });

  describe(`${framework.name}: a handler that writes from callbacks, behind middleware that listens for close`, () => {
    const middleware = { 'pino-http': () => pinoHttp({ enabled: false }), compression };
    for (const [name, make] of Object.entries(middleware)) {
      async function leave(lookOut) {
        let response;
        const routes = (app) =>
          app.use(make()).get('/', (req, res) => {
            lookOut?.(res);
            (response = res).type('text').write('one');
            res.flush?.();
          });
        const server = await serveProbe(framework, routes, { eager: true });
        const request = server.client.get('/', { 'accept-encoding': 'gzip' });
        await request.started;
        await server.abort(request);
        return { ...server, response };
      }

      it(`keeps its components after an abort until it ends the response, with ${name}`, async () => {
        const { response, stillOpen, closed } = await leave();
        await stillOpen();
        response.end();
        await closed([COMMITTED]);
      });

      it(`is done at an abort if it listens for close itself, with ${name}`, async () => {
        const { closed } = await leave((res) => res.once('close', () => {}));
        await closed([COMMITTED]);
      });
    }
  });
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: listeners for the response's finish and close`, () => {
    it('find their open scope, though the response was ended from outside it', async () => {
      const [outside, seen] = [new AsyncResource('outside'), []];
      const { client, closed } = await serveProbe(framework, (app, Tx) =>
        app.get('/', (req, res) => {
          req.pico.getComponent(Tx);
          for (const event of ['finish', 'close'])
            (res.raw ?? res).on(event, () => seen.push([event, scopeId() === req.pico.id, req.pico.closed]));
          setImmediate(() => outside.runInAsyncScope(() => res.send('ok')));
        }),
      );
      await client.get('/');
      await closed([COMMITTED]);
      await until(() => seen.length === 2);
      expect(seen).to.eql([
        ['finish', true, false],
        ['close', true, false],
      ]);
    });
  });
}

describe("OpenTelemetry's HTTP instrumentation", () => {
  it('does not cost a handler that writes from callbacks its components on an abort', async () => {
    const outcomes = await printedBy([fileURLToPath(new URL('traced-app.js', import.meta.url))]);
    const outcome = { spans: 1, events: ['write', 'end', 'stop'] };
    expect(outcomes).to.eql({ 'Express 4': outcome, 'Express 5': outcome, 'Fastify 5': outcome });
  });
});
