import { fileURLToPath } from 'node:url';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { PicoContainer } from '@picoweb/core';
import { tracingMonitor } from '@picoweb/core/inspect';
import { expect } from 'chai';
import { printedBy } from '../support/scratch.js';

const ERROR = 2;

describe("tracingMonitor, with OpenTelemetry's SDK and its HTTP instrumentation,", () => {
  let printed;
  before(async function () {
    this.timeout(60_000);
    printed = await printedBy([fileURLToPath(new URL('traced-app.js', import.meta.url))]);
  });

  for (const framework of ['express', 'fastify']) {
    /** The spans of the requests to a path, in the order in which they began, each with its children. */
    const requestsTo = (path) =>
      printed[framework]
        .filter(
          ({ ours, attributes }) => !ours && (attributes['url.path'] ?? attributes['http.target']) === path,
        )
        .sort((a, b) => a.start - b.start)
        .map((span) => ({
          ...span,
          children: printed[framework].filter(({ parent }) => parent === span.id),
        }));
    const namesOf = ({ children }) => children.map(({ name }) => name);

    it(`puts each wait under its own request on ${framework}, though three wait for one lock`, () => {
      const [first, ...together] = requestsTo('/add');
      const always = ['build rates', 'start Printer', 'begin tx', 'commit tx', 'save session'];
      expect(namesOf(first)).to.include.members(always);
      expect(together).to.have.length(3);
      for (const request of together)
        expect(namesOf(request)).to.have.members(['lock session', 'load session', ...always]);
      expect(printed[framework].filter(({ ours, parent }) => ours && parent === undefined)).to.eql([]);
    });

    it(`gives a span the time of its work on ${framework}`, () => {
      for (const { start, children } of requestsTo('/add')) {
        for (const child of children) expect(child.start, child.name).to.be.at.least(start);
        const [build, commit] = ['build rates', 'commit tx'].map((name) =>
          children.find((span) => span.name === name),
        );
        expect(build.duration).to.be.above(20);
        expect(commit.start).to.be.above(build.start + 20);
        expect(build.attributes).to.eql({ 'picoweb.component': 'rates', 'picoweb.container': 'request' });
      }
    });

    it(`marks a failed build and a rollback with the error's class on ${framework}`, () => {
      const outcomes = (path) =>
        requestsTo(path)[0].children.map(({ name, status, attributes }) => [
          name,
          status.code,
          attributes['error.type'],
        ]);
      expect(outcomes('/broken')).to.eql([['build broken', ERROR, 'RangeError']]);
      expect(outcomes('/decline')).to.eql([
        ['begin tx', 0, undefined],
        ['roll back tx', ERROR, 'TypeError'],
      ]);
    });

    it(`shows no session id, state or error message on ${framework}`, () => {
      const spans = JSON.stringify(printed[framework].filter(({ ours }) => ours));
      expect(printed.sessionIds.map((id) => typeof id)).to.eql(['string', 'string']);
      for (const secret of [...printed.sessionIds, 'hunter2']) expect(spans).not.to.include(secret);
    });
  }
});

describe('tracingMonitor', () => {
  it('traces the async builds of a plain container, and no others', async () => {
    const exporter = new InMemorySpanExporter();
    const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
    await new PicoContainer({ monitor: tracingMonitor(provider.getTracer('shop')) })
      .addFactory('db', [], async () => 1)
      .addFactory('orders', ['db'], () => 2)
      .resolve('orders');
    await provider.forceFlush();
    expect(exporter.getFinishedSpans().map(({ name }) => name)).to.eql(['build db']);
  });

  it('refuses what is not a tracer', () => {
    for (const given of [undefined, new NodeTracerProvider()])
      expect(() => tracingMonitor(given)).to.throw('must be an OpenTelemetry tracer');
  });
});
