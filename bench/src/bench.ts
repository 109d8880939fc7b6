// The benchmark's command line. The report goes to standard output, as Markdown.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { PINS } from './run/cores.js';
import { checkNames, orUsage, wholeNumber } from './run/flags.js';
import { describeMachine, printTable } from './run/report.js';
import type { Pace } from './run/rounds.js';
import { CONTROL, type Run, type Suite, type Verdict } from './run/suite.js';
import { endWorkers } from './run/worker.js';
import { DEPTH_SUITE } from './suites/depth.js';
import { HTTP_SUITES } from './suites/http.js';
import { LOOP_SUITES, printContenders } from './suites/loops.js';
import { MEMORY_SUITE } from './suites/memory.js';
import { SESSION_SUITES } from './suites/session.js';
import { STARTUP_SUITES } from './suites/startup.js';

const SUITES = [
  ...LOOP_SUITES,
  ...HTTP_SUITES,
  ...SESSION_SUITES,
  ...STARTUP_SUITES,
  DEPTH_SUITE,
  MEMORY_SUITE,
];
const SMOKE: Pace = { processes: 1, rounds: 1, roundMs: 10, warmUpMs: 3 };
const PROFILES = fileURLToPath(new URL('../profiles', import.meta.url));
const VERSIONED = [
  '@inferdi/inferdi',
  'awilix',
  'inversify',
  'tsyringe',
  'typed-inject',
  '@nestjs/core',
  'express',
];

/** `session-fastify-redis` also answers to `session-fastify` and `session`. */
function namesOf({ name }: Suite): string[] {
  return name.split('-').map((_, index, words) => words.slice(0, index + 1).join('-'));
}

function readCommandLine(): { smoke: boolean; profiling: boolean; runs: Map<Suite, Run> } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      profile: { type: 'string' },
      processes: { type: 'string' },
      rounds: { type: 'string' },
      'round-ms': { type: 'string' },
      smoke: { type: 'boolean', default: false },
    },
  });
  const { smoke, profile } = values;
  const processes = wholeNumber('processes', values.processes) ?? (profile === undefined ? undefined : 1);
  const rounds = wholeNumber('rounds', values.rounds);
  const roundMs = wholeNumber('round-ms', values['round-ms']);
  if (profile !== undefined && values.only !== undefined)
    throw new Error('Give --profile or --only, not both.');
  const only = profile === undefined ? values.only?.split(',') : [profile];

  checkNames('suite', positionals, [...new Set(SUITES.flatMap(namesOf))]);
  const suites = SUITES.filter(
    (suite) => positionals.length === 0 || namesOf(suite).some((name) => positionals.includes(name)),
  );
  checkNames('contender', only ?? [], [...new Set(suites.flatMap(({ contenders }) => contenders))]);

  const runOf = (suite: Suite): Run => ({
    smoke,
    chosen: suite.contenders.filter((name) => only?.includes(name) ?? !(smoke && name === CONTROL)),
    pace(usual) {
      const pace = smoke ? SMOKE : usual;
      // Longer rounds make a profile's set-up a small part of it.
      const length = profile === undefined || smoke ? pace.roundMs : 300;
      return {
        ...pace,
        processes: processes ?? pace.processes,
        rounds: rounds ?? pace.rounds,
        roundMs: roundMs ?? length,
      };
    },
    nodeFlags: (contender) =>
      profile === undefined
        ? []
        : [
            '--cpu-prof',
            `--cpu-prof-dir=${PROFILES}`,
            `--cpu-prof-name=${suite.name}-${contender}.cpuprofile`,
          ],
  });
  const runs = suites
    .map((suite) => [suite, runOf(suite)] as const)
    .filter(([, run]) => run.chosen.length > 0);
  return { smoke, profiling: profile !== undefined, runs: new Map(runs) };
}

function describeVersions(): string {
  const versionOf = (name: string, root = '..'): string => {
    const manifest = readFileSync(
      new URL(`${root}/node_modules/${name}/package.json`, import.meta.url),
      'utf8',
    );
    return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
  };
  return `${[...VERSIONED.map((name) => versionOf(name)), versionOf('fastify', '../..')].join(', ')}.`;
}

const { smoke, profiling, runs } = orUsage(readCommandLine);

console.log(`# picoweb benchmarks\n\n${describeMachine()}\n\n${describeVersions()}\n`);
console.log(
  smoke
    ? 'This is a smoke run: it checks every contender, in smaller apps, and its figures mean nothing.\n'
    : "A figure is the median of its rounds, and a ratio the median of the rounds' ratios. The control is a second picoweb.\n",
);
if (!PINS) console.log('The contenders could not be pinned to one core, so expect more noise.\n');
printContenders(LOOP_SUITES.flatMap((suite) => runs.get(suite)?.chosen ?? []));

const verdicts: Verdict[] = [];
for (const [suite, run] of runs) {
  try {
    verdicts.push(...(await suite.run(run)));
  } catch (error) {
    console.error(`The suite ${suite.name} failed.`, error);
    verdicts.push({ work: suite.name, figure: 'failed', ratio: '', target: 'runs', met: false, exact: true });
  } finally {
    await endWorkers();
  }
}

function resultOf({ met, exact }: Verdict): string {
  if (met === undefined) return 'skipped';
  return (smoke || profiling) && !exact ? 'not judged' : met ? 'met' : '**missed**';
}

if (verdicts.length > 0) {
  printTable('Targets', [
    ['Work', 'picoweb', 'Ratio', 'Target', 'Result'],
    ...verdicts.map((verdict) => [
      verdict.work,
      verdict.figure,
      verdict.ratio,
      verdict.target,
      resultOf(verdict),
    ]),
  ]);
}
if (profiling) console.log(`Profiles are in ${PROFILES}.`);
console.log(`The run took ${Math.round(process.uptime())} s.`);
if (verdicts.some(({ exact, met }) => exact && !met)) process.exitCode = 1;
