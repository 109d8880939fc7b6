// In a process of its own, as the instrumentation patches node:http for good.
import { createRequire } from 'node:module';
import { SpanKind } from '@opentelemetry/api';
import { registerInstrumentations } from '@opentelemetry/instrumentation';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
registerInstrumentations({ instrumentations: [new HttpInstrumentation()] });
createRequire(import.meta.url)('http');

const { cleanUp } = await import('../support/clean-up.js');
const { FRAMEWORKS } = await import('../support/frameworks.js');
const { Visitor } = await import('../support/visitor.js');
const { turns, until } = await import('../support/waiting.js');

const outcomes = {};
for (const framework of FRAMEWORKS) {
  const events = [];
  class Report {
    stop = () => events.push('stop');
  }
  let response;
  const { url, webapp } = await framework.serve({
    composer: { composeRequest: (c) => c.addComponent(Report, []) },
    routes: (app) =>
      app.get(
        '/',
        framework.inject([Report], (report, req, res) => void (response = framework.raw(res)).write('one')),
      ),
  });
  const request = new Visitor(url).get('/');
  await request.started;
  request.abort();
  await until(() => response.destroyed);
  for (const method of ['write', 'end']) {
    await turns();
    events.push(method);
    response[method]('more');
  }
  await until(() => webapp.openScopes === 0);
  const spans = exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.SERVER).length;
  outcomes[framework.name] = { spans, events };
  exporter.reset();
}
await cleanUp();
console.log(JSON.stringify(outcomes));
