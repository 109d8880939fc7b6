// The soak of sessions and transactions. Of its two processes the first lives on, and the second is killed and replaced.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure } from '../../run/report.js';
import { Worker } from '../../run/worker.js';
import { newDatabase, newStore, query } from '../../stores/databases.js';
import { type Check, type Life, WARM_UP, equal, healthChecks, none } from '../checks.js';
import { CLIENTS } from './plan.js';
import type { Deployment, SessionServer } from './server.js';
import { type Destination, Traffic } from './traffic.js';

const REQUESTS_A_KILL = 50_000;
/** A process is killed as this request leaves for it, counted from its last audit. Few, to keep the doubt small. */
const FATAL_REQUEST = 40;
/** Requests from that audit until a new process joins. The survivor takes over the dead one's locks among them. */
const AROUND_A_KILL = 200;
/** Every kill holds some sessions up for one lease, so it is shorter than the default. */
const LEASE = 2000;

interface Process extends Destination {
  readonly worker: Worker<SessionServer>;
}

async function startProcess(deployment: Deployment): Promise<Process> {
  const worker = new Worker<SessionServer>('soak/sessions/server', deployment.framework);
  return { worker, port: await worker.call('listen', deployment), state: 'serving', connections: [] };
}

async function killUnderLoad(traffic: Traffic, survivor: Process, victim: Process): Promise<void> {
  let sent = 0;
  let dead: Promise<void> | undefined;
  victim.state = 'doomed';
  await traffic.send([survivor, victim], AROUND_A_KILL, (to) => {
    if (to !== victim || ++sent !== FATAL_REQUEST) return;
    victim.state = 'killed';
    dead = victim.worker.kill();
  });
  if (dead === undefined) throw new Error(`Only ${sent} requests reached the process that was to be killed.`);
  await dead;
}

async function soak(deployment: Deployment, requests: number): Promise<Check[]> {
  const kills = Math.max(1, Math.floor(requests / REQUESTS_A_KILL));
  const betweenKills = Math.floor((requests - kills * AROUND_A_KILL) / (kills + 1));
  // Each process gets half of the requests.
  const warmUp = Math.min(2 * WARM_UP, Math.floor(betweenKills / 2));
  const traffic = new Traffic();
  const lives: Life[] = [];

  const [survivor, first] = await Promise.all([startProcess(deployment), startProcess(deployment)]);
  await traffic.createSessions(survivor);
  let survivorWarm: Life['warm'] | undefined;
  for (let killed = 0; killed <= kills; killed++) {
    const other = killed === 0 ? first : await startProcess(deployment);
    await traffic.send([survivor, other], warmUp);
    survivorWarm ??= await survivor.worker.call('audit');
    const warm = await other.worker.call('audit');
    await traffic.send(
      [survivor, other],
      killed < kills ? betweenKills - warmUp : requests - traffic.counts.requests,
    );
    lives.push({ warm, last: await other.worker.call('audit') });
    if (killed < kills) await killUnderLoad(traffic, survivor, other);
  }
  lives.push({ warm: survivorWarm!, last: await survivor.worker.call('audit') });

  await traffic.readEverySession(survivor);
  const rows = await query<{ id: number }>(deployment.database, 'select id from sales');
  const receipts = readFileSync(deployment.receipts, 'utf8').split('\n').slice(0, -1).map(Number);
  const { counts, ledger } = traffic;
  const mishaps = [counts.abort, counts.throw, counts.refuse, kills];
  return [
    equal('Requests sent', counts.requests, requests),
    [
      'Aborts, throws, refused commits, kills',
      mishaps.map((count) => figure(count)).join('; '),
      !mishaps.includes(0),
    ],
    none('Wrong replies', counts.wrong),
    [
      'Unknown outcomes: cut off by a kill, aborted just before one',
      `${counts.cutOff}; ${counts.abortsBeforeKill}`,
      counts.cutOff > 0 && counts.cutOff <= kills * CLIENTS,
    ],
    ledger.sessionCheck(),
    ...ledger.orderChecks(new Set(rows.map(({ id }) => id)), receipts),
    ...healthChecks(lives),
  ];
}

export async function soakSessions(
  framework: Deployment['framework'],
  kind: 'redis' | 'postgres',
  requests: number,
): Promise<Check[]> {
  const store = { ...(await newStore(kind, true)), lease: LEASE };
  const database = store.kind === 'postgres' ? store.url : await newDatabase();
  const folder = mkdtempSync(join(tmpdir(), 'picoweb-soak-'));
  const deployment = { framework, store, database, receipts: join(folder, 'receipts') };
  return soak(deployment, requests).finally(() => rmSync(folder, { recursive: true }));
}
