import assert from 'node:assert/strict';
import { type Lane, compareUnderLoad, printRates, rate } from '../http/load.js';
import { type App, type Server, WARM_UP_ON_POSTGRES, WARM_UP_REQUESTS } from '../http/servers.js';
import { countTrips } from '../http/trip-counts.js';
import { type Visit, browsing, buying } from '../http/visitors.js';
import { CONTROL, type Suite, skipped, speedVerdicts } from '../run/suite.js';
import { lacking, newDatabase, query } from '../stores/databases.js';
import type { Framework } from '../workers/server.js';

interface Route {
  readonly name: string;
  readonly title: string;
  readonly atLeast?: number;
  readonly whom: string;
  /** What every contender must send to Postgres for one request. */
  readonly statements: string[];
  laneOf(server: Server): Promise<Lane>;
}

async function committedRows({ plan }: Server): Promise<number> {
  assert.ok(plan.routes === 'sales');
  const [row] = await query<{ count: string }>(plan.database, 'select count(*) from sales');
  return Number(row!.count);
}

const WITH_TRANSACTION: Route = {
  name: 'insert',
  title: 'a route with a transaction',
  atLeast: 0.95,
  whom: 'db.transaction in the handler',
  statements: ['begin', 'insert', 'commit'],
  async laneOf(server) {
    let rows = await committedRows(server);
    const counted =
      (visit: Visit): Visit =>
      async () => {
        await visit();
        rows++;
      };
    return {
      visits: server.connections.map(buying).map(counted),
      afterwards: async () =>
        assert.equal(await committedRows(server), rows, `${server.contender} commits every sale`),
    };
  },
};

const WITHOUT: Route = {
  name: 'plain',
  title: 'a route that reaches no transaction',
  whom: 'the same app without picoweb',
  statements: [],
  laneOf: ({ connections }) =>
    Promise.resolve({ visits: connections.map(browsing), warmUpRequests: WARM_UP_REQUESTS }),
};

function transactionSuite(framework: Framework, route: Route): Suite {
  const work = `${framework}, Knex on Postgres: ${route.title}`;
  const name = `sales on ${framework}`;
  const app: App = {
    nameFor: () => name,
    planFor: async (contender) => ({ framework, contender, routes: 'sales', database: await newDatabase() }),
    warmUpRequests: WARM_UP_ON_POSTGRES,
    mainRoute: ({ connections }) => Promise.resolve(connections.map(buying)),
  };

  async function lanesOf(server: Server): Promise<Lane[]> {
    const lane = await route.laneOf(server);
    async function afterwards(): Promise<void> {
      const { alone } = await countTrips(server, lane.visits);
      assert.deepEqual(alone.flat(), route.statements, `${server.contender} sent: ${alone.join(', ')}`);
      await lane.afterwards?.();
    }
    return [{ ...lane, afterwards }];
  }

  return {
    name: `transaction-${framework.toLowerCase()}-${route.name}`,
    contenders: ['picoweb', CONTROL, 'hand'],
    headline: route === WITH_TRANSACTION,
    app: name,
    async run(run) {
      const reason = await lacking('postgres');
      if (reason !== undefined) return skipped(work, reason);
      const pace = { processes: 1, rounds: 20, roundMs: 200, warmUpMs: 300 };
      const results = await compareUnderLoad(run, { app, pace, lanesOf });
      printRates(work, results);
      console.log(
        `Statements of one request, the same for each contender: ${route.statements.join(', ') || 'none'}.\n`,
      );
      return speedVerdicts(work, results.samples, rate, [
        { against: 'hand', atLeast: route.atLeast, whom: route.whom },
      ]);
    },
  };
}

export const TRANSACTION_SUITES = (['Fastify', 'Express'] as const).flatMap((framework) =>
  [WITH_TRANSACTION, WITHOUT].map((route) => transactionSuite(framework, route)),
);
