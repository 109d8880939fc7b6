// The suites that time a loop inside one process.
import { CONTENDERS, type ContenderName } from '../contenders/catalog.js';
import { RATIO_HEADS, figure, printTable, ratioCells } from '../run/report.js';
import { type Samples, fastest, interleave, median } from '../run/rounds.js';
import { CONTROL, type SpeedTarget, type Suite, speedVerdicts, subjectOf } from '../run/suite.js';
import { Worker } from '../run/worker.js';
import type { Job, LoopWorker } from '../workers/loop.js';

const PEERS: ContenderName[] = [
  'inferdi',
  'inferdi-factories',
  'awilix',
  'inversify',
  'inversify-child',
  'tsyringe',
  'typed-inject',
  'nestjs',
];
const WITH_REAL_SCOPE = PEERS.filter((name) => CONTENDERS[name].realScope);
const CONTAINERS = PEERS.filter((name) => name !== 'inversify-child');

const nanoseconds = (cost: number): string => figure(cost, 'ns');

function loopSuite(
  name: string,
  work: string,
  job: Job,
  others: readonly ContenderName[],
  targets: (samples: Samples) => SpeedTarget[],
): Suite {
  return {
    name,
    contenders: ['picoweb', CONTROL, ...others],
    async run(run) {
      const { rounds, roundMs, warmUpMs } = run.pace({ rounds: 21, roundMs: 30, warmUpMs: 450 });
      const entrants = await Promise.all(
        run.chosen.map(async (contender) => {
          const worker = new Worker<LoopWorker>('workers/loop', contender, run.nodeFlags(contender));
          const awaited = await worker.call('prepare', subjectOf(contender) as ContenderName, job, run.smoke);
          return { contender, worker, awaited };
        }),
      );
      const roundsOf = (ms: number): Map<string, () => Promise<number>> =>
        new Map(entrants.map(({ contender, worker }) => [contender, () => worker.call('round', ms)]));
      await interleave(3, roundsOf(warmUpMs / 3));
      const samples = await interleave(rounds, roundsOf(roundMs));

      const rows = entrants.map(({ contender, awaited }) => [
        contender,
        nanoseconds(median(samples.get(contender)!)),
        ...ratioCells(samples, contender),
        awaited.join(', ') || 'nothing',
      ]);
      printTable(
        work,
        [['Contender', 'Time', ...RATIO_HEADS, 'Awaits'], ...rows],
        `${rounds} rounds of ${roundMs} ms.`,
      );
      return speedVerdicts(work, samples, nanoseconds, targets(samples));
    },
  };
}

function overScopedPeers(samples: Samples, atLeast: number): SpeedTarget {
  return { against: fastest(samples, WITH_REAL_SCOPE), atLeast, whom: 'the fastest peer with a real scope' };
}

function levelWithPeers(samples: Samples): SpeedTarget[] {
  return [{ against: fastest(samples, CONTAINERS), atLeast: 0.95, whom: 'the fastest peer (level)' }];
}

export const LOOP_SUITES: Suite[] = [
  loopSuite(
    'cycle',
    'Request cycle',
    { kind: 'cycle', extras: 0 },
    ['picoweb-awaited', 'hand', ...PEERS],
    (samples) => [overScopedPeers(samples, 7), { against: 'awilix', atLeast: 20, whom: 'awilix' }],
  ),
  ...[200, 2000].map((extras) =>
    loopSuite(
      `app-${extras}`,
      `Request cycle with ${figure(extras)} more classes in use`,
      { kind: 'cycle', extras },
      PEERS,
      (samples) => [overScopedPeers(samples, 4)],
    ),
  ),
  loopSuite('async', 'Request cycle with an async factory', { kind: 'async' }, ['hand', 'awilix'], () => [
    { against: 'awilix', atLeast: 3, whom: 'awilix' },
  ]),
  loopSuite('singleton', 'Warm singleton look-up', { kind: 'singleton' }, CONTAINERS, levelWithPeers),
  loopSuite('transient', 'Transient graph of 10', { kind: 'transient' }, CONTAINERS, levelWithPeers),
];

/** Says how each of these contenders is used, and what it lacks. */
export function printContenders(names: readonly string[]): void {
  const rows = Object.entries(CONTENDERS)
    .filter(([name]) => names.includes(name))
    .map(([name, { realScope, disposes, idiom }]) => [
      name,
      realScope ? 'yes' : 'no',
      disposes ? 'yes' : 'no: the disposer is called by hand',
      idiom,
    ]);
  if (rows.length > 0) printTable('Contenders', [['Contender', 'Real scope', 'Disposal', 'Idiom'], ...rows]);
}
