// What the session suites share: the stores, and the app of carts on one of them.
import { type App, type Server, WARM_UP_ON_POSTGRES, WARM_UP_REQUESTS } from '../../http/servers.js';
import { type Crowd, gather, inTurn } from '../../http/visitors.js';
import type { Pace } from '../../run/rounds.js';
import { CONTROL, type Run, type Suite, type Verdict, skipped, subjectOf } from '../../run/suite.js';
import { lacking, newStore } from '../../stores/databases.js';
import type { StorePlan } from '../../stores/sessions.js';
import type { Framework } from '../../workers/server.js';

export const PACE: Pace = { processes: 1, rounds: 20, roundMs: 150, warmUpMs: 300 };

export interface Setting {
  readonly framework: Framework;
  readonly kind: StorePlan['kind'];
  readonly coordinated: boolean;
  /** The store in a suite's name, and in a title. */
  readonly name: string;
  readonly title: string;
}

const crowds = new WeakMap<Server, Promise<Crowd>>();

/** The sessions that warmed a server. Later suites go on with them. */
export function crowdOf(server: Server): Promise<Crowd> {
  if (!crowds.has(server)) crowds.set(server, gather(server.connections, server.size.sessions));
  return crowds.get(server)!;
}

function cartsApp({ framework, kind, coordinated }: Setting): App {
  // The app without picoweb has no coordinator, so one server of it is the rival both with and without.
  const coordinates = (contender: string): boolean => coordinated && subjectOf(contender) === 'picoweb';
  return {
    nameFor: (contender) => `carts on ${framework} in ${kind}, ${coordinates(contender)}`,
    async planFor(contender) {
      return { framework, contender, routes: 'carts', store: await newStore(kind, coordinates(contender)) };
    },
    warmUpRequests: kind === 'postgres' ? WARM_UP_ON_POSTGRES : WARM_UP_REQUESTS,
    mainRoute: async (server) => inTurn(await crowdOf(server), (shopper) => shopper.write()),
  };
}

export function sessionSuite(
  setting: Setting,
  route: { readonly name: string; readonly title: string; readonly headline?: boolean },
  measure: (run: Run, app: App, work: string) => Promise<Verdict[]>,
): Suite {
  const { framework, kind } = setting;
  const work = `${framework}, ${setting.title}: ${route.title}`;
  return {
    name: `session-${framework.toLowerCase()}-${setting.name}-${route.name}`,
    contenders: ['picoweb', CONTROL, 'hand'],
    headline: route.headline ?? false,
    app: `carts on ${framework} in ${kind}`,
    async run(run) {
      const reason = await lacking(kind);
      return reason === undefined ? measure(run, cartsApp(setting), work) : skipped(work, reason);
    },
  };
}
