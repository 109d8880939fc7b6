import { onOneCore } from '../run/cores.js';
import { RATIO_HEADS, describePace, figure, printTable, ratioCells } from '../run/report.js';
import { type Pace, type Samples, interleave, median, pool } from '../run/rounds.js';
import { type Run, subjectOf } from '../run/suite.js';
import { Worker } from '../run/worker.js';
import type { ServerPlan, ServerWorker } from '../workers/server.js';
import type { Visitor } from './visitors.js';

const CONNECTIONS = 32;
/** V8 optimizes by the number of calls, so a warm-up of fixed length would leave the slower servers half-compiled. */
const WARM_UP_REQUESTS = 40_000;

export interface Target<V extends Visitor = Visitor> {
  readonly contender: string;
  readonly worker: Worker<ServerWorker>;
  readonly visitors: readonly V[];
  readonly warmUpRequests: number;
}

interface Round {
  readonly count: number;
  /** Microseconds for each request: of the clock, and of the server's CPU. */
  readonly time: number;
  readonly cpu: number;
  /** The share of the round in which each event loop was not waiting. */
  readonly serverBusy: number;
  readonly generatorBusy: number;
}

/** Costs are microseconds for each request. */
export function rate(cost: number): string {
  return figure(1e6 / cost, 'req/s');
}

/** Starts a server for each contender, and connects its visitors. Connections close when the server ends. */
export function startTargets<V extends Visitor>(
  run: Run,
  plan: Omit<ServerPlan, 'contender'>,
  visitor: (port: number, index: number) => Promise<V>,
): Promise<Target<V>[]> {
  return Promise.all(
    run.chosen.map(async (contender) => {
      const worker = new Worker<ServerWorker>('workers/server', contender, run.nodeFlags(contender));
      const port = await worker.call('listen', { ...plan, contender: subjectOf(contender) });
      const visitors = await Promise.all(
        Array.from({ length: run.smoke ? 4 : CONNECTIONS }, (_, index) => visitor(port, index)),
      );
      return { contender, worker, visitors, warmUpRequests: run.smoke ? 0 : WARM_UP_REQUESTS };
    }),
  );
}

async function round({ contender, worker, visitors }: Target, ms: number): Promise<Round> {
  await worker.call('usage');
  const idle = performance.eventLoopUtilization();
  const began = performance.now();
  let count = 0;
  await Promise.all(
    visitors.map(async (visitor) => {
      do {
        await visitor.visit();
        count++;
      } while (performance.now() - began < ms);
    }),
  ).catch((cause: unknown) => {
    throw new Error(`${contender} failed under load.`, { cause });
  });
  const time = ((performance.now() - began) * 1000) / count;
  const generatorBusy = performance.eventLoopUtilization(idle).utilization;
  const { cpu, busy } = await worker.call('usage');
  return { count, time, cpu: cpu / count, serverBusy: busy, generatorBusy };
}

async function warmUp(target: Target, ms: number): Promise<void> {
  let served = 0;
  do served += (await round(target, ms)).count;
  while (served < target.warmUpRequests);
}

async function loadInTurn(
  targets: readonly Target[],
  pace: Pace,
  details: Map<string, Round[]>,
): Promise<Samples> {
  for (const target of targets) await warmUp(target, pace.warmUpMs);
  // The first ones have stood idle since.
  for (const target of targets) await round(target, pace.roundMs);
  const measure = async (target: Target): Promise<number> => {
    const result = await round(target, pace.roundMs);
    details.set(target.contender, [...(details.get(target.contender) ?? []), result]);
    return result.time;
  };
  return interleave(pace.rounds, new Map(targets.map((target) => [target.contender, () => measure(target)])));
}

/** Starts sets of servers, warms them, loads them in turn, and prints the table. The last set is left running. */
export async function compareUnderLoad<V extends Visitor>(
  work: string,
  pace: Pace,
  start: () => Promise<Target<V>[]>,
): Promise<{ samples: Samples; targets: readonly Target<V>[] }> {
  const details = new Map<string, Round[]>();
  let targets: Target<V>[] = [];
  const samples = await pool(pace.processes, async () => {
    for (const { worker } of targets) await worker.end();
    targets = await start();
    return onOneCore(
      targets.map(({ worker }) => worker),
      () => loadInTurn(targets, pace, details),
    );
  });

  const rows = [...details].map(([contender, rounds]) => {
    const usual = (field: keyof Round): number => median(rounds.map((result) => result[field]));
    return [
      contender,
      rate(usual('time')),
      ...ratioCells(samples, contender),
      figure(usual('cpu'), 'µs'),
      ...[usual('serverBusy'), usual('generatorBusy')].map((share) => `${Math.round(share * 100)}%`),
    ];
  });
  printTable(
    work,
    [['Contender', 'Rate', ...RATIO_HEADS, 'Server CPU a request', 'Server busy', 'Generator busy'], ...rows],
    `${describePace(pace)}, ${targets[0]!.visitors.length} connections, no pipelining.`,
  );
  return { samples, targets };
}
