// The speed and the round trips of each kind of route, with hundreds of sessions.
import assert from 'node:assert/strict';
import { compareUnderLoad, printRates, rate } from '../../http/load.js';
import { type Server, WARM_UP_REQUESTS } from '../../http/servers.js';
import { type TripCount, countTrips, describeTrips, printTrips } from '../../http/trip-counts.js';
import { type Visit, inTurn } from '../../http/visitors.js';
import { CONTROL, type Suite, type Verdict, speedVerdicts } from '../../run/suite.js';
import { PACE, type Setting, crowdOf, sessionSuite } from './setting.js';

const ROUTES = {
  write: { name: 'write', title: 'a write' },
  read: { name: 'read', title: 'a read route' },
  browse: { name: 'plain', title: 'a route with no session component' },
};
type Route = keyof typeof ROUTES;
const ALL = Object.keys(ROUTES) as Route[];

export interface WriteTarget {
  readonly atLeast?: number;
  readonly trips?: number;
}

async function visitsTo(server: Server, route: Route): Promise<Visit[]> {
  return inTurn(await crowdOf(server), (shopper) => shopper[route]());
}

async function countEachRoute(server: Server): Promise<TripCount[]> {
  const counts: TripCount[] = [];
  for (const route of ALL) counts.push(await countTrips(server, await visitsTo(server, route)));
  for (const { alone } of counts)
    assert.ok(alone.length > 0, "the session plugin's own read is among the calls seen");
  return counts;
}

/** A target for round trips must hold under load too. A call in a hundred requests is allowed for, such as a sweep's. */
function within(count: TripCount, { trips, calls }: { trips: number; calls: number }): boolean {
  return count.alone.length <= trips && count.underLoad <= calls + 0.01;
}

function tripVerdicts(place: string, counts: Map<string, TripCount[]>, { trips }: WriteTarget): Verdict[] {
  const [ours, theirs] = [counts.get('picoweb'), counts.get('hand')];
  if (ours === undefined || theirs === undefined) return [];
  return ALL.map((route, at) => {
    const [count, byHand] = [ours[at]!, theirs[at]!];
    const row = {
      work: `${place}: round trips of ${ROUTES[route].title}`,
      figure: describeTrips(count),
      ratio: `hand: ${describeTrips(byHand)}`,
    };
    if (route !== 'write') {
      const met = within(count, { trips: byHand.alone.length, calls: byHand.underLoad });
      return { ...row, target: 'none added', met };
    }
    if (trips === undefined) return { ...row, target: 'none', met: 'measured' };
    return { ...row, target: `at most ${trips}`, met: within(count, { trips, calls: trips }) };
  });
}

/** Times the write, and then counts the round trips of all three routes. */
export function writeSuite(setting: Setting, target: WriteTarget): Suite {
  return sessionSuite(setting, { ...ROUTES.write, headline: true }, async (run, app, work) => {
    const counts = new Map<string, TripCount[]>();
    const results = await compareUnderLoad(run, {
      app,
      pace: PACE,
      async lanesOf(server) {
        // The control is counted too, so that it stays a copy of picoweb in what V8 has seen.
        const afterwards = async (): Promise<void> =>
          void counts.set(server.contender, await countEachRoute(server));
        return [{ visits: await visitsTo(server, 'write'), afterwards }];
      },
    });
    counts.delete(CONTROL);
    printRates(work, results);
    const place = `${setting.framework}, ${setting.title}`;
    printTrips(`${place}: round trips`, ['Write', 'Read', 'No session component'], counts);
    return [
      ...speedVerdicts(work, results.samples, rate, [
        { against: 'hand', atLeast: target.atLeast, whom: 'the cart in req.session' },
      ]),
      ...tripVerdicts(place, counts, target),
    ];
  });
}

/** The two routes that take no lock. The memory store hides least of what picoweb adds, so it gives the headline. */
export function unlockedSuites(setting: Setting): Suite[] {
  return (['read', 'browse'] as const).map((route) =>
    sessionSuite(
      setting,
      { ...ROUTES[route], headline: setting.kind === 'memory' },
      async (run, app, work) => {
        const results = await compareUnderLoad(run, {
          app,
          pace: PACE,
          // Writes have warmed most of its code.
          lanesOf: async (server) => [
            { visits: await visitsTo(server, route), warmUpRequests: WARM_UP_REQUESTS / 2 },
          ],
        });
        printRates(work, results);
        return speedVerdicts(work, results.samples, rate, [
          { against: 'hand', atLeast: 0.95, whom: 'the same app without picoweb' },
        ]);
      },
    ),
  );
}
