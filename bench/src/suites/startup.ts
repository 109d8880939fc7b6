import { onOneCore } from '../run/cores.js';
import { RATIO_HEADS, describePace, figure, printTable, ratioCells, times } from '../run/report.js';
import { fastest, interleave, median, pool, speedRatios } from '../run/rounds.js';
import { CONTROL, type Suite, speedVerdicts, subjectOf } from '../run/suite.js';
import { type Worker, endWorkers } from '../run/worker.js';
import type { Starter, StartupWorker } from '../workers/startup.js';

const TENTH = 'picoweb-1000';
const AWILIX = ['awilix', 'awilix-proxy'];

const milliseconds = (cost: number): string => figure(cost, 'ms');

/** A new process is what users have. A warm one shows the growth that compilation hides in a small start. */
function startupSuite(kind: 'cold' | 'warm'): Suite {
  const work = `Start of 10,000 components, in a ${kind === 'cold' ? 'new' : 'warm'} process`;
  return {
    name: `startup-${kind}`,
    contenders: ['picoweb', CONTROL, TENTH, ...AWILIX],
    async run(run) {
      const usual = kind === 'cold' ? { processes: 11, rounds: 1 } : { processes: 3, rounds: 5 };
      const pace = {
        ...run.pace({ ...usual, roundMs: 0, warmUpMs: 0 }),
        roundMs: 0,
        ...(kind === 'cold' && { rounds: 1 }),
      };
      const scale = run.smoke ? 10 : 1;
      const countOf = (contender: string): number => (contender === TENTH ? 1000 : 10_000) / scale;

      function measurer(contender: string): () => Promise<number> {
        const starter = (contender === TENTH ? 'picoweb' : subjectOf(contender)) as Starter;
        // Started at its first turn, so that it loads beside nobody else's.
        let worker: Worker<StartupWorker> | undefined;
        return async () => {
          worker ??= run.start('workers/startup', contender);
          // Threads that V8 has yet to start would be pinned too.
          await worker.call('ready');
          return onOneCore([worker], () => worker!.call('round', starter, countOf(contender)));
        };
      }
      const samples = await pool(pace.processes, async () => {
        const measurers = new Map(run.chosen.map((contender) => [contender, measurer(contender)]));
        if (kind === 'warm' && !run.smoke) await interleave(2, measurers);
        return interleave(pace.rounds, measurers).finally(endWorkers);
      });

      const rows = run.chosen.map((contender) => [
        contender,
        figure(countOf(contender)),
        milliseconds(median(samples.get(contender)!)),
        ...ratioCells(samples, contender),
      ]);
      printTable(
        work,
        [['Contender', 'Components', 'Time', ...RATIO_HEADS], ...rows],
        `${describePace(pace)}. picoweb registers and starts, which verifies; awilix registers and resolves, in CLASSIC and in PROXY mode.`,
      );

      const verdicts = speedVerdicts(work, samples, milliseconds, [
        { against: fastest(samples, AWILIX), atLeast: 1, whom: 'awilix in its faster mode' },
      ]);
      const growth = speedRatios(samples, 'picoweb', TENTH);
      if (growth === undefined) return verdicts;
      return verdicts.concat({
        work,
        figure: milliseconds(median(samples.get('picoweb')!)),
        ratio: `${times(median(growth))} the time of 1,000`,
        target: 'at most 15x the time of 1,000',
        met: median(growth) <= 15,
      });
    },
  };
}

export const STARTUP_SUITES: Suite[] = [startupSuite('cold'), startupSuite('warm')];
