// Run by tracing.test.js in a process of its own, as OpenTelemetry patches node:http and registers globals.
// Prints the traces of some requests to each framework.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { trace } from '@opentelemetry/api';
import { registerInstrumentations } from '@opentelemetry/instrumentation';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
registerInstrumentations({ instrumentations: [new HttpInstrumentation()] });

const require = createRequire(import.meta.url);
const { tracingMonitor } = require('@picoweb/core/inspect');
const { MemoryStore } = require('express-session');

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const options = { monitor: tracingMonitor(trace.getTracer('shop')), onError() {} };
const sessionIds = new Set();

class Cart {
  items = [];
}
class Printer {
  async start() {}
}
const composer = {
  composeSession: (c) => c.addComponent(Cart),
  composeRequest(c) {
    c.addFactory('rates', [], () => pause(30).then(() => 1));
    c.addFactory('plain', [], () => 1);
    c.addFactory('broken', [], () => Promise.reject(new RangeError('hunter2')));
    c.addComponent(Printer);
    c.addTransaction('tx', [], async (use) => use({}));
  },
};

function addRoutes(app, inject) {
  const add = async (cart, rates, plain, printer, tx, request) => {
    sessionIds.add(request.sessionID ?? request.session.sessionId);
    await pause(5);
    return { count: cart.items.push('hunter2') };
  };
  app.get('/add', inject([Cart, 'rates', 'plain', Printer, 'tx'], add));
  app.get(
    '/decline',
    inject(['tx'], () => Promise.reject(new TypeError('hunter2'))),
  );
  app.get(
    '/broken',
    inject(['broken'], () => 1),
  );
}

const session = () => ({
  secret: 'a secret of the tests, long enough for Fastify',
  store: new MemoryStore(),
  saveUninitialized: false,
  cookie: { secure: false },
});

async function express() {
  const { pico, inject } = require('@picoweb/express');
  const app = require('express')().set('env', 'test');
  const web = pico(composer, options);
  app.use(require('express-session')({ ...session(), resave: false }), web);
  addRoutes(app, inject);
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { server, close: () => (server.close(), web.close()) };
}

async function fastify() {
  const { pico, inject } = require('@picoweb/fastify');
  const app = require('fastify')();
  await app.register(require('@fastify/cookie')).register(require('@fastify/session'), session());
  await app.register(pico, { composer, ...options });
  addRoutes(app, inject);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return { server: app.server, close: () => app.close() };
}

const millisecondsOf = ([seconds, nanoseconds]) => seconds * 1e3 + nanoseconds / 1e6;
const printed = {};
for (const serve of [express, fastify]) {
  const { server, close } = await serve();
  async function get(path, headers) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers });
    await response.text();
    return response;
  }
  const cookie = (await get('/add')).headers.get('set-cookie').split(';')[0];
  await Promise.all([1, 2, 3].map(() => get('/add', { cookie })));
  await get('/decline');
  await get('/broken');
  await close();
  await provider.forceFlush();
  printed[serve.name] = exporter.getFinishedSpans().map((span) => ({
    name: span.name,
    id: span.spanContext().spanId,
    parent: span.parentSpanContext?.spanId,
    ours: span.instrumentationScope.name === 'shop',
    start: millisecondsOf(span.startTime),
    duration: millisecondsOf(span.duration),
    attributes: span.attributes,
    status: span.status,
    events: span.events,
  }));
  exporter.reset();
}
console.log(JSON.stringify({ ...printed, sessionIds: [...sessionIds] }));
