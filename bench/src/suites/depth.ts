import { printTable } from '../run/report.js';
import type { Suite } from '../run/suite.js';
import type { DepthWorker } from '../workers/depth.js';

const WORK = 'A chain 10,000 deep';

export const DEPTH_SUITE: Suite = {
  name: 'depth',
  contenders: ['picoweb'],
  async run(run) {
    const worker = run.start<DepthWorker>('workers/depth', 'picoweb');
    const outcomes = await worker.call('outcomes', 10_000);
    printTable(WORK, [['Chain', 'Result'], ...outcomes.map(({ chain, result }) => [chain, result])]);
    const working = outcomes.filter(({ result }) => result === 'works').length;
    const faults = outcomes.filter(({ sound }) => !sound).length;
    return [
      {
        work: WORK,
        figure: `${working} work, ${outcomes.length - working - faults} refused, ${faults} faults`,
        ratio: '',
        target: 'works, or a clear error at a limit of 1,000 or more',
        met: faults === 0,
        exact: true,
      },
    ];
  },
};
