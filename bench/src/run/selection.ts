// Turns the benchmark's command line into the suites to run, and what is asked of each.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { linkBaseline } from './baseline.js';
import { checkNames, selectByName, wholeNumber } from './flags.js';
import type { Pace } from './rounds.js';
import { BASELINE, CONTROL, type Run, type Suite, subjectOf } from './suite.js';
import { Worker } from './worker.js';

export const PROFILES = fileURLToPath(new URL('../../profiles', import.meta.url));
const SMOKE: Pace = { processes: 1, rounds: 1, roundMs: 10, warmUpMs: 3 };

export interface Selection {
  readonly smoke: boolean;
  readonly profiling: boolean;
  readonly runs: ReadonlyMap<Suite, Run>;
}

function profilerFlags(suite: Suite, contender: string): string[] {
  return [
    '--cpu-prof',
    `--cpu-prof-dir=${PROFILES}`,
    `--cpu-prof-name=${suite.name}-${contender}.cpuprofile`,
  ];
}

export function readCommandLine(all: readonly Suite[]): Selection {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      brief: { type: 'boolean', default: false },
      baseline: { type: 'string' },
      profile: { type: 'string' },
      processes: { type: 'string' },
      rounds: { type: 'string' },
      'round-ms': { type: 'string' },
      'warm-up': { type: 'string' },
      smoke: { type: 'boolean', default: false },
    },
  });
  const { smoke, profile } = values;
  const profiling = profile !== undefined;
  const processes = wholeNumber('processes', values.processes) ?? (profiling ? 1 : undefined);
  const rounds = wholeNumber('rounds', values.rounds);
  const roundMs = wholeNumber('round-ms', values['round-ms']);
  const warmUpPercent = wholeNumber('warm-up', values['warm-up'], 0) ?? (smoke ? 0 : 100);
  if (profiling && values.only !== undefined) throw new Error('Give --profile or --only, not both.');
  const only = profiling ? [profile] : values.only?.split(',');
  const brief = values.brief || positionals.some((given) => given.split('-').includes('headline'));
  const baseline = values.baseline === undefined ? undefined : linkBaseline(values.baseline);

  const contendersOf = ({ contenders }: Suite): readonly string[] =>
    baseline && contenders.includes(CONTROL) ? [...contenders, BASELINE] : contenders;
  const chosenOf = (suite: Suite): string[] =>
    contendersOf(suite).filter((name) => {
      if (only) return only.includes(name);
      if (subjectOf(name) === 'picoweb') return !(smoke && name === CONTROL);
      return !brief || (suite.rivals?.includes(name) ?? true);
    });

  const named = selectByName('suite', positionals, all);
  checkNames('contender', only ?? [], [...new Set(named.flatMap(contendersOf))]);
  const suites = named.filter((suite) => chosenOf(suite).length > 0);

  const runOf = (suite: Suite, next: Suite | undefined): Run => ({
    smoke,
    chosen: chosenOf(suite),
    // A profile is of one process, and is to show one suite.
    keepsServers: !profiling && suite.app !== undefined && suite.app === next?.app,
    pace(usual) {
      const pace = smoke ? SMOKE : usual;
      // Longer rounds make a profile's set-up a small part of it.
      const length = profiling && !smoke ? 300 : pace.roundMs;
      return {
        ...pace,
        processes: processes ?? pace.processes,
        rounds: rounds ?? pace.rounds,
        roundMs: roundMs ?? length,
      };
    },
    warmUpRequests: (usual) => Math.round((usual * warmUpPercent) / 100),
    start: (module, contender, nodeFlags = []) =>
      new Worker(module, contender, {
        nodeFlags: profiling ? [...nodeFlags, ...profilerFlags(suite, contender)] : nodeFlags,
        root: contender === BASELINE ? baseline : undefined,
      }),
  });
  return {
    smoke,
    profiling,
    runs: new Map(suites.map((suite, at) => [suite, runOf(suite, suites[at + 1])])),
  };
}
