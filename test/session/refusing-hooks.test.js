import fastifySession from '@fastify/session';
import { expect } from 'chai';
import { FASTIFY } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { BareStore } from './stores.js';

class Account {}

const STORES = { 'at once': () => new fastifySession.MemoryStore(), later: () => new BareStore() };

describe('A Fastify hook that inject made, and that throws something falsy', () => {
  for (const [when, makeStore] of Object.entries(STORES)) {
    it(`keeps the handler from running where the store answers ${when}`, async () => {
      let ran = false;
      const preHandler = FASTIFY.inject([Account], (account) => {
        throw account.refusal;
      });
      const { url } = await FASTIFY.serve({
        composer: { composeSession: (c) => c.addComponent(Account) },
        session: { store: makeStore() },
        routes: (app) => void app.get('/', { preHandler }, () => ({ ran: (ran = true) })),
      });
      expect((await new Visitor(url).get('/')).status).to.equal(500);
      expect(ran).to.equal(false);
    });
  }
});
