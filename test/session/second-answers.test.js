import { expect } from 'chai';
import { MemoryStore } from 'express-session';
import { FASTIFY } from '../support/frameworks.js';
import { until } from '../support/waiting.js';
import { Counter, countOf, serveCounter } from './app.js';
import { withFaults } from './stores.js';

const { inject } = FASTIFY;

/** A visitor whose count is 1, and a store that takes its time over a write of components. */
async function visit(routes) {
  const store = new MemoryStore();
  const faults = withFaults(store);
  const server = await serveCounter(FASTIFY, { routes, session: { store } });
  const ann = server.visitor();
  await ann.post('/increment');
  faults.set = (_, proceed) => setTimeout(proceed, 20);
  return { server, ann, faults, idle: () => until(() => server.webapp.openScopes === 0) };
}

describe(`${FASTIFY.name}: an answer that waits for the commit`, () => {
  const seconds = {
    'sends again': (reply) => void reply.send({ first: false }),
    'returns a value too': () => ({ first: false }),
  };
  for (const [what, second] of Object.entries(seconds)) {
    it(`goes out alone if the handler ${what}`, async () => {
      const handler = inject([Counter], (counter, _, reply) => {
        counter.count++;
        reply.send({ first: true });
        return second(reply);
      });
      const { server, ann, idle } = await visit((app) => app.post('/twice', handler));
      const { status, body } = await ann.post('/twice');
      await idle();
      expect([status, body, await countOf(ann)]).to.eql([200, { first: true }, 2]);
      expect(server.codes()).to.eql([]);
    });
  }

  const refuse = (counter, _, reply) => {
    counter.count++;
    reply.code(202).send({ first: true });
    throw new Error('boom');
  };
  for (const [kind, hook] of Object.entries({ sync: refuse, async: async (...args) => refuse(...args) })) {
    it(`keeps its status if the ${kind} hook that gave it then throws`, async () => {
      const preHandler = inject([Counter], hook);
      const { ann, idle } = await visit((app) => app.post('/guarded', { preHandler }, () => expect.fail()));
      const { status, body } = await ann.post('/guarded');
      await idle();
      expect([status, body, await countOf(ann)]).to.eql([202, { first: true }, 2]);
    });
  }

  for (const thrown of ['a string', undefined]) {
    it(`is a 503 if the write fails after the handler has thrown ${thrown}`, async () => {
      const handler = inject([Counter], (counter) => {
        counter.count++;
        throw thrown;
      });
      const { server, ann, faults, idle } = await visit((app) => app.post('/fails', handler));
      faults.set = (done) => done(new Error('down'));
      const { status } = await ann.post('/fails');
      await idle();
      expect([status, await countOf(ann)]).to.eql([503, 1]);
      expect(server.codes()).to.eql(['PICO_SESSION_STORE']);
    });
  }
});
