import { onOneCore } from '../run/cores.js';
import { RATIO_HEADS, describePace, figure, printTable, ratioCells, times } from '../run/report.js';
import { type Pace, type Samples, interleave, median, pool } from '../run/rounds.js';
import type { Run } from '../run/suite.js';
import { type App, type Server, load, warmServers } from './servers.js';
import type { Visit } from './visitors.js';

/** One kind of request to one server. It takes its turn in each round. */
export interface Lane {
  /** The contender's name, unless a server has several lanes. */
  readonly name?: string;
  /** One for each connection. */
  readonly visits: readonly Visit[];
  /** What the route needs beyond the server's own warm-up. */
  readonly warmUpRequests?: number;
  /** Runs after the timed rounds of every lane. */
  afterwards?(): Promise<void>;
}

export interface Comparison {
  readonly app: App;
  readonly pace: Pace;
  lanesOf(server: Server): Promise<Lane[]>;
}

interface Round {
  /** Microseconds for each request: of the clock, and of the server's CPU. */
  readonly time: number;
  readonly cpu: number;
  /** The share of the round in which each event loop was not waiting. */
  readonly serverBusy: number;
  readonly generatorBusy: number;
}

export interface Results {
  /** Microseconds for each request, by lane. */
  readonly samples: Samples;
  readonly rounds: ReadonlyMap<string, readonly Round[]>;
  readonly pace: Pace;
  /** The pace and the load, in words. */
  readonly method: string;
}

/** Costs are microseconds for each request. */
export function rate(cost: number): string {
  return figure(1e6 / cost, 'req/s');
}

async function round(server: Server, { visits }: Lane, ms: number): Promise<Round> {
  await server.worker.call('usage');
  const idle = performance.eventLoopUtilization();
  const began = performance.now();
  const count = await load(server, visits, () => performance.now() - began < ms);
  const time = ((performance.now() - began) * 1000) / count;
  const generatorBusy = performance.eventLoopUtilization(idle).utilization;
  const { cpu, busy } = await server.worker.call('usage');
  return { time, cpu: cpu / count, serverBusy: busy, generatorBusy };
}

/** Takes sets of warm servers, one after another, and loads their lanes in turn. */
export async function compareUnderLoad(run: Run, comparison: Comparison): Promise<Results> {
  const pace = run.pace(comparison.pace);
  const rounds = new Map<string, Round[]>();
  let connections = 0;

  async function warmLanesOf(server: Server): Promise<{ server: Server; lane: Lane; name: string }[]> {
    connections = server.connections.length;
    const lanes = await comparison.lanesOf(server);
    for (const { visits, warmUpRequests = 0 } of lanes) {
      const requests = run.warmUpRequests(warmUpRequests);
      await load(server, visits, (count) => count < requests);
    }
    return lanes.map((lane) => ({ server, lane, name: lane.name ?? server.contender }));
  }

  const samples = await pool(pace.processes, async (set) => {
    const servers = await warmServers(run, comparison.app, set);
    const workers = servers.map(({ worker }) => worker);
    const entrants = (await Promise.all(servers.map(warmLanesOf))).flat();
    const measurers = entrants.map(({ server, lane, name }) => {
      const measure = async (): Promise<number> => {
        const result = await round(server, lane, pace.roundMs);
        rounds.set(name, [...(rounds.get(name) ?? []), result]);
        return result.time;
      };
      return [name, measure] as const;
    });
    const costs = await onOneCore(workers, async () => {
      // Some have stood idle while the others were warmed.
      for (const { server, lane } of entrants) await round(server, lane, pace.warmUpMs);
      const timed = await interleave(pace.rounds, new Map(measurers));
      for (const { lane } of entrants) await lane.afterwards?.();
      return timed;
    });
    if (!run.keepsServers) await Promise.all(workers.map((worker) => worker.end()));
    return costs;
  });
  return {
    samples,
    rounds,
    pace,
    method: `${describePace(pace)}, ${connections} connections, no pipelining.`,
  };
}

/** How much faster the second half of each process's rounds was than the first. A cold server shows here. */
function speedUp(costs: readonly number[], { rounds }: Pace): string {
  const half = (late: boolean): number[] => costs.filter((_, at) => at % rounds >= rounds / 2 === late);
  return rounds < 2 ? '' : times(median(half(false)) / median(half(true)));
}

/** For a comparison with one lane for each contender. */
export function printRates(work: string, { samples, rounds, pace, method }: Results): void {
  const rows = [...rounds].map(([contender, results]) => {
    const usual = (field: keyof Round): number => median(results.map((result) => result[field]));
    return [
      contender,
      rate(usual('time')),
      ...ratioCells(samples, contender),
      figure(usual('cpu'), 'µs'),
      ...[usual('serverBusy'), usual('generatorBusy')].map((share) => `${Math.round(share * 100)}%`),
      speedUp(samples.get(contender)!, pace),
    ];
  });
  const heads = ['Server CPU a request', 'Server busy', 'Generator busy', 'Late rounds against early'];
  printTable(work, [['Contender', 'Rate', ...RATIO_HEADS, ...heads], ...rows], method);
}
