// The soak of request scopes, in one process.
import { Worker } from '../../run/worker.js';
import { type Check, WARM_UP, equal, healthChecks, none } from '../checks.js';
import type { Framework, ScopeServer } from './server.js';
import { type Sent, sendTraffic } from './traffic.js';

export async function soakScopes(framework: Framework, requests: number): Promise<Check[]> {
  const worker = new Worker<ScopeServer>('soak/scopes/server', framework);
  const port = await worker.call('listen', framework);
  const sent: Sent = { requests: 0, aborted: 0, thrown: 0, wrong: 0 };
  await sendTraffic(port, Math.min(WARM_UP, Math.floor(requests / 2)), sent);
  const warm = await worker.call('audit');
  await sendTraffic(port, requests - sent.requests, sent);
  const last = await worker.call('audit');
  return [
    equal('Requests sent', sent.requests, requests),
    equal('Components disposed, of those built', last.disposed, last.built),
    none('Disposed twice, or under a running handler', last.misdisposed),
    equal('Aborts that the handler saw', last.aborted, sent.aborted),
    equal('Rollbacks, of requests that threw', last.rolledBack, sent.thrown),
    equal('Commits, of the other requests', last.committed, sent.requests - sent.thrown),
    none("Handlers that saw another request's value", last.strangers),
    none('Wrong replies', sent.wrong),
    ...healthChecks([{ warm, last }]),
  ];
}
