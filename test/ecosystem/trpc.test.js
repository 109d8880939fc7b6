import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { createExpressMiddleware } from '@trpc/server/adapters/express';
import { fastifyTRPCPlugin } from '@trpc/server/adapters/fastify';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, probe } from '../support/probe.js';
import { failureOf, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

class Cart {
  count = 0;
}

const t = initTRPC.create();

/** Opens the session while a new visitor's cookie can still be sent. */
async function createContext({ req }) {
  await req.pico.resolve(Cart);
  return { scope: req.pico };
}

/** A streamed batch begins its response before its procedures have run, so each stores its own changes. */
const sessionProcedure = t.procedure.use(({ ctx, next }) => ctx.scope.withSession(() => next()));

/** tRPC turns an error into a result, so the scope has to be told. */
const onError = ({ ctx, error }) => ctx?.scope.fail(error.cause ?? error);

async function add({ ctx }) {
  await turns();
  return ++ctx.scope.getComponent(Cart).count;
}

for (const framework of FRAMEWORKS) {
  async function serve(link) {
    const { Tx, made, composer } = probe();
    const router = t.router({
      add: sessionProcedure.mutation(add),
      addCarelessly: t.procedure.mutation(add),
      count: t.procedure.query(({ ctx }) => ctx.scope.getComponent(Cart).count),
      work: t.procedure.input(Boolean).mutation(({ ctx, input }) => {
        ctx.scope.getComponent(Tx);
        if (!input) throw boom;
      }),
    });
    const trpcOptions = { router, createContext, onError };
    const server = await framework.serve({
      composer: [composer, { composeSession: (c) => c.addComponent(Cart, []) }],
      session: {},
      routes: (app) =>
        framework.kind === 'express'
          ? app.use('/trpc', createExpressMiddleware(trpcOptions))
          : app.register(fastifyTRPCPlugin, { prefix: '/trpc', trpcOptions }),
    });
    let cookie = '';
    async function fetchWithCookie(url, init) {
      const response = await fetch(url, { ...init, headers: { ...init.headers, cookie } });
      cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
      return response;
    }
    return {
      made,
      client: createTRPCClient({ links: [link({ url: `${server.url}/trpc`, fetch: fetchWithCookie })] }),
      async reported() {
        await until(() => server.webapp.openScopes === 0);
        return server.errors.map(({ code }) => code);
      },
    };
  }

  describe(`${framework.name} with tRPC`, () => {
    for (const [name, link] of Object.entries({ httpBatchLink, httpBatchStreamLink })) {
      it(`stores the changes of a new visitor's procedures that use withSession, over ${name}`, async () => {
        const { client, reported } = await serve(link);
        expect(await Promise.all([client.add.mutate(), client.add.mutate()])).to.eql([1, 2]);
        expect(await client.add.mutate()).to.equal(3);
        expect(await client.count.query()).to.equal(3);
        expect(await reported()).to.eql([]);
      });

      it(`gives components fail after a procedure's error that onError passes on, over ${name}`, async () => {
        const { client, made, reported } = await serve(link);
        await client.work.mutate(true);
        expect((await failureOf(client.work.mutate(false))).message).to.equal('boom');
        expect(await reported()).to.eql([]);
        expect(made.map(({ events }) => events)).to.eql([COMMITTED, ROLLED_BACK]);
        expect(made[1].error).to.equal(boom);
      });
    }

    it('stores the change of a plain procedure in a batch that is not streamed', async () => {
      const { client, reported } = await serve(httpBatchLink);
      await client.addCarelessly.mutate();
      expect([await client.count.query(), await reported()]).to.eql([1, []]);
    });

    it('reports the change of a plain procedure in a streamed batch as lost', async () => {
      const { client, reported } = await serve(httpBatchStreamLink);
      await client.addCarelessly.mutate();
      expect(await reported()).to.eql(['PICO_SESSION_LOST_CHANGE']);
      expect(await client.count.query()).to.equal(0);
    });
  });
}
