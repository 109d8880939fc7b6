import assert from 'node:assert/strict';
import { type Target, compareUnderLoad, rate, startTargets } from '../http/load.js';
import { type Shopper, shopper } from '../http/visitors.js';
import { printTable } from '../run/report.js';
import { CONTROL, type Suite, speedVerdicts } from '../run/suite.js';
import { Worker } from '../run/worker.js';
import type { RedisWorker } from '../workers/redis.js';
import type { ServerPlan } from '../workers/server.js';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

async function findRedis(): Promise<{ url: string } | { lacking: string }> {
  const given = process.env.REDIS_URL;
  if (given)
    return LOOPBACK.test(new URL(given).hostname)
      ? { url: given }
      : { lacking: 'REDIS_URL is not on loopback' };
  const url = await new Worker<RedisWorker>('workers/redis', 'Redis').call('start');
  return url === null ? { lacking: 'install redis-server, or set REDIS_URL' } : { url };
}

/** One request of each kind from a visitor who has a cart. The second is counted: a script may need loading. */
async function countTrips({ contender, worker, visitors }: Target<Shopper>): Promise<string[]> {
  const cells = [contender];
  for (const route of ['visit', 'read', 'browse'] as const) {
    await visitors[0]![route]();
    await worker.call('trips');
    await visitors[0]![route]();
    const trips = await worker.call('trips');
    assert.ok(trips.length > 0, "the session plugin's own read is among the calls seen");
    cells.push(`${trips.length}: ${trips.join(', ')}`);
  }
  return cells;
}

function sessionSuite(framework: ServerPlan['framework'], store: 'memory' | 'Redis'): Suite {
  const work = `HTTP on ${framework}, a session write in ${store}`;
  return {
    name: `session-${framework}-${store}`.toLowerCase(),
    contenders: ['picoweb', CONTROL, 'hand'],
    async run(run) {
      const redis = store === 'Redis' ? await findRedis() : { url: undefined };
      if ('lacking' in redis) {
        console.log(`## ${work}\n\nSkipped: ${redis.lacking}.\n`);
        return [{ work, figure: '', ratio: '', target: '', met: undefined }];
      }
      const { samples, targets } = await compareUnderLoad(
        work,
        run.pace({ processes: 3, rounds: 11, roundMs: 200, warmUpMs: 500 }),
        () => startTargets(run, { framework, routes: 'carts', redisUrl: redis.url }, shopper),
      );

      const rows = [['Contender', 'Write', 'Read', 'Route with no session component']];
      for (const target of targets)
        if (['picoweb', 'hand'].includes(target.contender)) rows.push(await countTrips(target));
      printTable(
        `Round trips on ${framework}, ${store}`,
        rows,
        "The session plugin's own are included. Calls joined by + are in flight together.",
      );
      return speedVerdicts(work, samples, rate, [
        { against: 'hand', atLeast: store === 'Redis' ? 0.5 : 0.75, whom: 'the cart kept by hand' },
      ]);
    },
  };
}

export const SESSION_SUITES = (['Fastify', 'Express'] as const).flatMap((framework) => [
  sessionSuite(framework, 'memory'),
  sessionSuite(framework, 'Redis'),
]);
