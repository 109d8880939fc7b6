// The soak's command line. It exits with 1 unless every check holds on every framework.
import { parseArgs } from 'node:util';
import { checkNames, orUsage, wholeNumber } from './run/flags.js';
import { describeMachine, figure, printTable } from './run/report.js';
import { Worker } from './run/worker.js';
import type { Framework, SoakWorker } from './soak/server.js';
import { type Sent, sendTraffic } from './soak/traffic.js';

const FRAMEWORKS: Framework[] = ['express4', 'express5', 'fastify'];
const WARM_UP = 5000;
const HEAP_LIMIT_MB = 5;

type Check = readonly [name: string, seen: string, holds: boolean];

const none = (name: string, count: number): Check => [name, figure(count), count === 0];
const equal = (name: string, a: number, b: number): Check => [
  name,
  `${figure(a)} of ${figure(b)}`,
  a === b && b > 0,
];

async function soak(framework: Framework, requests: number): Promise<Check[]> {
  const worker = new Worker<SoakWorker>('soak/server', framework);
  try {
    const port = await worker.call('listen', framework);
    const sent: Sent = { requests: 0, aborted: 0, thrown: 0, wrong: 0 };
    await sendTraffic(port, Math.min(WARM_UP, requests), sent);
    const warm = await worker.call('audit');
    await sendTraffic(port, requests, sent);
    const end = await worker.call('audit');
    const growth = (end.heap - warm.heap) / 1e6;
    return [
      equal('Components disposed, of those built', end.disposed, end.built),
      none('Disposed twice, or under a running handler', end.misdisposed),
      none('Scopes left open', end.openScopes),
      equal('Aborts that the handler saw', end.aborted, sent.aborted),
      equal('Rollbacks, of requests that threw', end.rolledBack, sent.thrown),
      equal('Commits, of the other requests', end.committed, sent.requests - sent.thrown),
      none("Handlers that saw another request's value", end.strangers),
      none('Wrong replies', sent.wrong),
      none('Unhandled rejections', end.unhandled),
      none('Errors that reached onError', end.reported),
      [
        `Heap since warm-up, within ${HEAP_LIMIT_MB} MB`,
        `${growth.toFixed(2)} MB`,
        Math.abs(growth) <= HEAP_LIMIT_MB,
      ],
    ];
  } finally {
    await worker.end();
  }
}

const { frameworks, requests } = orUsage(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { requests: { type: 'string' } },
  });
  checkNames('framework', positionals, FRAMEWORKS);
  return {
    frameworks: FRAMEWORKS.filter((name) => positionals.length === 0 || positionals.includes(name)),
    requests: wholeNumber('requests', values.requests, 100) ?? 100_000,
  };
});

const results: Check[][] = [];
for (const framework of frameworks) {
  console.error(`Soaking ${framework}`);
  results.push(await soak(framework, requests));
}

const cell = ([, seen, holds]: Check): string => (holds ? seen : `**${seen}: failed**`);
printTable(
  `Soak of ${figure(requests)} requests a framework`,
  [
    ['Check', ...frameworks],
    ...results[0]!.map(([name], row) => [name, ...results.map((checks) => cell(checks[row]!))]),
  ],
  `${describeMachine()} Counts include a warm-up of ${figure(Math.min(WARM_UP, requests))} requests.`,
);
const passed = results.flat().every(([, , holds]) => holds);
console.log(`The soak ${passed ? 'passed' : 'failed'} in ${Math.round(process.uptime())} s.`);
if (!passed) process.exitCode = 1;
