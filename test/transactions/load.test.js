import http from 'node:http';
import { expect } from 'chai';
import fc from 'fast-check';
import { afterTest } from '../support/clean-up.js';
import { FASTIFY } from '../support/frameworks.js';
import { useDatabase } from './database.js';
import { EVERY_PAIR, JOBS, hostsFor, serve } from './hosts.js';
import { KYSELY, ORMS } from './orms.js';

const JOB_FATES = ['succeeds', 'succeeds', 'succeeds', 'throws', 'fails', 'is refused'];
const ABORTS = ['left on sending', 'left in the handler', 'left and throws', 'left on answering'];
const REQUEST_FATES = [...JOB_FATES, ...JOB_FATES, 'answers 503', ...ABORTS];
const KEPT = ['succeeds', 'left in the handler', 'left on answering'];

/** Runs `count` pieces of work with seeded fates, 20 at a time, and checks what is left of them. */
class Trial {
  committed = [];

  constructor(database, fates, count) {
    this.database = database;
    this.fates = fc.sample(fc.noBias(fc.constantFrom(...fates)), { numRuns: count, seed: 14 });
  }

  async work(id, items, scope) {
    const fate = this.fates[id];
    scope.afterCommit(() => this.committed.push(id));
    await items.add(String(id));
    if (fate === 'is refused') await items.add(String(id));
    if (fate === 'fails') scope.fail(new Error('As planned.'));
    if (fate.endsWith('throws')) throw new Error('As planned.');
  }

  async runAll(run) {
    const queue = this.fates.entries();
    const worker = async () => {
      for (const [id, fate] of queue) await run(id, fate);
    };
    await Promise.all(Array.from({ length: 20 }, worker));
  }

  async check(webapp) {
    await this.database.expectWholePool(webapp);
    await webapp.close();
    const inOrder = (ids) => ids.map(Number).sort((a, b) => a - b);
    const rows = inOrder(await this.database.names());
    expect(inOrder(this.committed)).to.eql(rows);
    // A request that is left as it is sent may or may not reach its handler.
    expect(rows.filter((id) => this.fates[id] !== 'left on sending')).to.eql(
      [...this.fates.keys()].filter((id) => KEPT.includes(this.fates[id])),
    );
  }
}

async function tryRequests(database, framework, count) {
  const trial = new Trial(database, REQUEST_FATES, count);
  const inFlight = new Map();
  const server = await serve(framework, {
    composer: database.composer(),
    async handler(items, req, res) {
      const id = Number(req.query.id);
      const fate = trial.fates[id];
      if (fate === 'left in the handler' || fate === 'left and throws') inFlight.get(id).destroy();
      await trial.work(id, items, req.pico);
      if (fate === 'left on answering') inFlight.get(id).destroy();
      res.status({ fails: 409, 'answers 503': 503 }[fate] ?? 200);
      return { id };
    },
  });
  const agent = new http.Agent({ keepAlive: true });
  afterTest(() => agent.destroy());

  await trial.runAll(async (id, fate) => {
    const request = http.request(`${server.url}/?id=${id}`, { method: 'POST', agent });
    inFlight.set(id, request);
    const status = await new Promise((resolve) => {
      request.on('response', (response) => response.resume().on('close', () => resolve(response.statusCode)));
      request.on('error', () => resolve('left'));
      request.end(() => fate === 'left on sending' && request.destroy());
    });
    inFlight.delete(id);
    const expected = { succeeds: 200, fails: 409, 'answers 503': 503 }[fate] ?? 500;
    expect(status, `request ${id}, which ${fate}`).to.equal(ABORTS.includes(fate) ? 'left' : expected);
  });
  await trial.check(server.webapp);
  expect(server.errors.filter(({ message }) => message !== 'As planned.')).to.eql([]);
}

async function tryJobs(database, count) {
  const trial = new Trial(database, JOB_FATES, count);
  const { run, webapp, errors } = await JOBS.start(database.composer());
  await trial.runAll(async (id, fate) => {
    const [{ status }] = await Promise.allSettled([run((items, scope) => trial.work(id, items, scope))]);
    expect(status, `job ${id}, which ${fate}`).to.equal(
      ['succeeds', 'fails'].includes(fate) ? 'fulfilled' : 'rejected',
    );
  });
  await trial.check(webapp);
  expect(errors).to.eql([]);
}

for (const orm of ORMS) {
  describe(`A pool of 5 under ${orm.name}`, function () {
    this.timeout(600_000);
    const database = useDatabase(orm, 5);

    for (const host of hostsFor(orm)) {
      const { framework } = host;
      const count = orm === KYSELY && (EVERY_PAIR || framework === FASTIFY) ? 10_000 : 200;
      it(`is whole after ${count} mixed runs in ${host.name}, with one afterCommit for each row`, () =>
        framework ? tryRequests(database, framework, count) : tryJobs(database, count));
    }
  });
}
