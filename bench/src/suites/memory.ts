import type { ContenderName } from '../contenders/catalog.js';
import { figure, printTable } from '../run/report.js';
import type { Suite, Verdict } from '../run/suite.js';
import type { Footprint, MemoryWorker } from '../workers/memory.js';

const IN_LARGE_APP = 'picoweb-app-2000';

/** Less than one pointer for each scope cannot be something that each scope leaves behind. */
const POINTER = 8;

const bytes = (size: number): string => figure(Math.round(size) || 0, 'B');

function verdictsOf(where: string, { open, kept, clinging }: Footprint): Verdict[] {
  return [
    {
      work: `Memory of an open scope${where}`,
      figure: bytes(open),
      ratio: '',
      target: 'under 1 KB beyond its components',
      met: open < 1024,
    },
    {
      work: `Memory after close${where}`,
      figure: bytes(kept),
      ratio: '',
      target: `none: under ${POINTER} B a scope, and no component reachable`,
      met: kept < POINTER && clinging === 0,
    },
  ];
}

export const MEMORY_SUITE: Suite = {
  name: 'memory',
  contenders: ['picoweb', IN_LARGE_APP, 'inferdi', 'awilix'],
  async run(run) {
    const { rounds } = run.pace({ processes: 1, rounds: 3, roundMs: 0, warmUpMs: 0 });
    const count = run.smoke ? 500 : 20_000;
    const results = await Promise.all(
      run.chosen.map(async (contender) => {
        // Dropping the bytecode of the set-up would shrink the heap while it is being weighed.
        const worker = run.start<MemoryWorker>('workers/memory', contender, ['--no-flush-bytecode']);
        const [name, extras] = contender === IN_LARGE_APP ? ['picoweb', 2000] : [contender, 0];
        return {
          contender,
          ...(await worker.call('footprint', name as ContenderName, extras, count, rounds)),
        };
      }),
    );
    printTable(
      'Memory for each scope',
      [
        [
          'Contender',
          'Components',
          'Open, beyond them',
          'Kept after close',
          'A closed scope holds its contents',
        ],
        ...results.map(({ contender, components, open, kept, clinging }) => [
          contender,
          ...[components, open, kept].map(bytes),
          clinging === 0 ? 'no' : 'yes',
        ]),
      ],
      `${rounds} rounds of ${figure(count)} scopes open at once, each with its controller resolved.`,
    );
    return results
      .filter(({ contender }) => contender.startsWith('picoweb'))
      .flatMap((result) =>
        verdictsOf(result.contender === IN_LARGE_APP ? ', with 2,000 more classes' : '', result),
      );
  },
};
