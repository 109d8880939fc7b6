// How the cost of a write grows with the session's state. All sizes take turns in the same rounds.
import { type Lane, compareUnderLoad } from '../../http/load.js';
import type { Server } from '../../http/servers.js';
import { type Shopper, gather, inTurn } from '../../http/visitors.js';
import { figure, printTable, times } from '../../run/report.js';
import { type Samples, median, speedRatios } from '../../run/rounds.js';
import type { Suite, Verdict } from '../../run/suite.js';
import { type Setting, sessionSuite } from './setting.js';

const KILOBYTES = [1, 10, 100];
/** Shared out by size: the loops over a large state grow hot in fewer requests. */
const WARM_UP_KILOBYTES = 5000;

const ROUTES: Record<string, (shopper: Shopper, kilobytes: number) => Promise<void>> = {
  'the large component': (shopper, kilobytes) => shopper.wish(kilobytes),
  'the cart beside it': (shopper) => shopper.write(),
};

const laneName = (contender: string, route: string, kilobytes: number): string =>
  `${contender} ${route} ${kilobytes}`;

async function lanesOf({ contender, connections, size }: Server): Promise<Lane[]> {
  const lanes: Lane[] = [];
  for (const kilobytes of KILOBYTES) {
    const crowd = await gather(connections, size.sessions);
    await Promise.all(
      crowd.map(async (shoppers) => {
        for (const shopper of shoppers) await shopper.wish(kilobytes);
      }),
    );
    for (const [route, act] of Object.entries(ROUTES)) {
      lanes.push({
        name: laneName(contender, route, kilobytes),
        visits: inTurn(crowd, (shopper) => act(shopper, kilobytes)),
        warmUpRequests: WARM_UP_KILOBYTES / kilobytes,
      });
    }
  }
  return lanes;
}

function growthVerdict(work: string, samples: Samples, route: string): Verdict[] {
  const names = KILOBYTES.map((kilobytes) => laneName('picoweb', route, kilobytes));
  if (!samples.has(names[0]!)) return [];
  const growth = names.slice(1).map((larger, at) => median(speedRatios(samples, larger, names[at])!));
  return [
    {
      work: `${work}, a write to ${route}`,
      figure: names.map((name) => figure(median(samples.get(name)!), 'µs')).join(', '),
      ratio: `${growth.map(times).join(' and then ')} the time`,
      target: 'at most 10x the time for 10x the state',
      met: growth.every((step) => step <= 10),
    },
  ];
}

export function sizesSuite(setting: Setting): Suite {
  return sessionSuite(
    setting,
    { name: 'sizes', title: 'state of 1, 10 and 100 KB' },
    async (run, app, work) => {
      const { samples, method } = await compareUnderLoad(run, {
        app,
        pace: { processes: 1, rounds: 6, roundMs: 100, warmUpMs: 50 },
        lanesOf,
      });

      const cell = (contender: string, route: string, kilobytes: number): string => {
        const name = laneName(contender, route, kilobytes);
        if (!samples.has(name)) return '';
        const ratios =
          contender !== 'picoweb' && speedRatios(samples, name, laneName('picoweb', route, kilobytes));
        return `${figure(median(samples.get(name)!), 'µs')}${ratios ? ` (${times(median(ratios))})` : ''}`;
      };
      const rows = Object.keys(ROUTES).flatMap((route) =>
        KILOBYTES.map((size) => [
          route,
          `${size} KB`,
          ...run.chosen.map((contender) => cell(contender, route, size)),
        ]),
      );
      printTable(
        work,
        [['A write to', 'State', ...run.chosen], ...rows],
        `${method} Time for each request, and in brackets picoweb's speed against it.`,
      );
      return Object.keys(ROUTES).flatMap((route) => growthVerdict(work, samples, route));
    },
  );
}
