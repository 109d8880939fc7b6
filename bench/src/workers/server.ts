import { executionAsyncResource } from 'node:async_hooks';
import { UnitOfWork } from '../app/shop.js';
import { TripLog } from '../http/trips.js';
import { serve } from '../run/serve.js';

export interface ServerPlan {
  readonly framework: 'Fastify' | 'Express';
  readonly contender: string;
  readonly routes: 'orders' | 'carts';
  readonly redisUrl?: string;
}

const log = new TripLog();
let cpuBefore = process.cpuUsage();
let loopBefore = performance.eventLoopUtilization();
let disposals = 0;

// The runner cannot see a server's instances, so here the disposer counts for all of them.
UnitOfWork.prototype.dispose = () => void disposals++;

// If a collection finds no tick queued, as in a server that waits for its turn, V8 drops the hidden classes of ticks.
// `process.nextTick` is then slower for good, by up to a tenth of a request, in some processes and not in others.
export const ticks: object[] = [];
process.nextTick(() => ticks.push(executionAsyncResource()));

const methods = {
  async listen({ framework, contender, routes, redisUrl }: ServerPlan): Promise<number> {
    const apps = await (framework === 'Fastify'
      ? import('../http/fastify.js')
      : import('../http/express.js'));
    return routes === 'orders' ? apps.serveOrders(contender) : apps.serveCarts(contender, log, redisUrl);
  },

  /** Since the last call: microseconds of CPU, and the share of the time in which the event loop was not waiting. */
  usage(): { cpu: number; busy: number } {
    const { user, system } = process.cpuUsage(cpuBefore);
    const busy = performance.eventLoopUtilization(loopBefore).utilization;
    cpuBefore = process.cpuUsage();
    loopBefore = performance.eventLoopUtilization();
    return { cpu: user + system, busy };
  },

  disposals: (): number => disposals,
  trips: (): Promise<string[]> => log.take(),
};

export type ServerWorker = typeof methods;
serve(methods);
