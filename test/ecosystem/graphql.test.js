import { currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import { createSchema, createYoga, useExecutionCancellation } from 'graphql-yoga';
import mercurius from 'mercurius';
import { FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { gate } from '../support/waiting.js';

const boom = new Error('boom');
const typeDefs = 'type Query { life: String, broken: String, slow: String } type Subscription { ticks: Int }';

const queries = (Tx, go) => ({
  life: () => currentScope().getComponent(Tx).events.join(),
  broken: () => (currentScope().getComponent(Tx), Promise.reject(boom)),
  slow: () => (currentScope().getComponent(Tx), go),
});

/** GraphQL answers 200 whatever a resolver throws, so the scope has to be told. */
const failOnErrors = {
  onExecute: () => ({
    onExecuteDone({ result }) {
      if (result.errors) currentScope().fail(result.errors[0].originalError);
    },
  }),
};

/** Yoga keeps the abort error of a cancelled operation to itself, though that may be half done. */
const failOnAbort = {
  onExecute() {
    const scope = currentScope();
    scope.signal.addEventListener('abort', () => scope.fail(scope.signal.reason));
  },
};

function mount(framework, app, yoga) {
  if (framework.kind === 'express') return app.use('/graphql', yoga);
  app.all('/graphql', (req, reply) => yoga.handleNodeRequestAndResponse(req, reply, { req, reply }));
}

for (const framework of FRAMEWORKS) {
  function serve(plugins, go) {
    return serveProbe(framework, (app, Tx) => {
      const ticks = {
        async *subscribe() {
          currentScope().getComponent(Tx);
          yield { ticks: 1 };
          await go;
        },
      };
      const schema = createSchema({
        typeDefs,
        resolvers: { Query: queries(Tx, go), Subscription: { ticks } },
      });
      mount(framework, app, createYoga({ schema, plugins, logging: false }));
    });
  }

  describe(`${framework.name} with GraphQL Yoga: the scope`, () => {
    it("gets stop after a query, and fail after a resolver's error that a plugin passes to scope.fail", async () => {
      const { client, closed, made } = await serve([failOnErrors]);
      expect((await client.post('/graphql', { query: '{ life }' })).body.data).to.eql({ life: 'start' });
      const { status, body } = await client.post('/graphql', { query: '{ broken }' });
      expect([status, body.errors.length]).to.eql([200, 1]);
      await closed([COMMITTED, ROLLED_BACK]);
      expect(made[1].error).to.equal(boom);
    });

    it('outlasts an abort until the resolver is done, and gets stop', async () => {
      const go = gate();
      const { client, reached, abort, stillOpen, closed } = await serve([], go);
      const request = client.post('/graphql', { query: '{ slow }' });
      await reached();
      await abort(request);
      await stillOpen();
      go.open('late');
      await closed([COMMITTED]);
    });

    const cancellations = {
      stop: [[], COMMITTED],
      'fail, with a plugin for that,': [[failOnAbort], ROLLED_BACK],
    };
    for (const [hook, [plugins, life]] of Object.entries(cancellations)) {
      it(`gets ${hook} when Yoga cancels a query whose client has left`, async () => {
        const { client, reached, abort, closed } = await serve(
          [useExecutionCancellation(), ...plugins],
          gate(),
        );
        const request = client.post('/graphql', { query: '{ slow }' });
        await reached();
        await abort(request);
        await closed([life]);
      });
    }

    it('gets stop when the client of a subscription leaves', async () => {
      const go = gate();
      const { client, reached, abort, closed } = await serve([], go);
      const request = client.post(
        '/graphql',
        { query: 'subscription { ticks }' },
        { accept: 'text/event-stream' },
      );
      await request.started;
      await reached();
      await abort(request);
      go.open();
      await closed([COMMITTED]);
    });
  });
}

describe('Fastify 5 with mercurius: the scope', () => {
  it("gets fail after a resolver's error that its errorFormatter passes to scope.fail", async () => {
    function errorFormatter(result, context) {
      context.reply.request.pico.fail(result.errors[0].originalError);
      return mercurius.defaultErrorFormatter(result, context);
    }
    const { client, closed, made } = await serveProbe(FASTIFY, (app, Tx) =>
      app.register(mercurius, { schema: typeDefs, resolvers: { Query: queries(Tx) }, errorFormatter }),
    );
    expect((await client.post('/graphql', { query: '{ life }' })).body.data).to.eql({ life: 'start' });
    expect((await client.post('/graphql', { query: '{ broken }' })).status).to.equal(200);
    await closed([COMMITTED, ROLLED_BACK]);
    expect(made[1].error).to.equal(boom);
  });
});
