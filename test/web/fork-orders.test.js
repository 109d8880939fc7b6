// Trees of forks whose steps come in random orders, with an abort, a timeout or a shutdown among them.
import { currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import fc from 'fast-check';
import { cleanUp } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { search } from '../support/search.js';
import { REFUSAL, TX, fakeDatabase } from '../support/till.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');
const PAUSES = ['a', 'b', 'c', 'd'];
const MISHAPS = ['abort', 'timeout', 'shutdown'];
const EVENTS = [...PAUSES, ...MISHAPS];
const OPTIONS = {
  independent: {},
  savepoint: { savepoint: true },
  retry: { retry: { attempts: 2, when: (error) => error === boom || error === REFUSAL } },
};

const pauses = fc.constantFrom(undefined, ...PAUSES);
const work = (depth) => ({
  writesFirst: fc.boolean(),
  pause: pauses,
  ending: fc.constantFrom('returns', 'returns', 'returns', 'throws', 'is refused'),
  forks:
    depth === 0
      ? fc.constant([])
      : fc.array(forks(depth - 1), { minLength: depth - 1, maxLength: depth + 1 }),
});
const forks = (depth) =>
  fc.record({
    kind: fc.constantFrom('independent', 'savepoint', 'savepoint', 'retry'),
    from: fc.constantFrom('body', 'body', 'body', 'afterCommit', 'hook'),
    awaited: fc.constantFrom(true, true, false),
    ...work(depth),
  });
const plans = fc.record({
  request: fc.record(work(2)),
  commitPause: pauses,
  savepointPause: pauses,
  mishaps: fc.subarray(MISHAPS, { maxLength: 2 }),
  order: fc.shuffledSubarray(EVENTS, { minLength: EVENTS.length }),
  gaps: fc.array(fc.constantFrom(0, 1, 6), { minLength: EVENTS.length, maxLength: EVENTS.length }),
});

class Hooks {
  waiting = [];
  stop() {
    return Promise.all(this.waiting.map((begin) => begin()));
  }
  fail() {
    return this.stop();
  }
}

/** Serves one request, and gives what came of it. Each run of a fork writes a row of its own. */
async function play(framework, plan) {
  const gates = Object.fromEntries(PAUSES.map((name) => [name, gate()]));
  const seen = { mails: [], promised: [], denied: [], kinds: new Map(), unsettled: 0 };
  const db = fakeDatabase();
  const refused = new Set();
  db.commit = async (tx) => {
    await gates[plan.commitPause];
    if (tx.some((row) => refused.has(row))) throw REFUSAL;
  };
  const savepoint = async (tx, use) => {
    await gates[plan.savepointPause];
    await db.savepoint(tx, use);
  };

  function begin(scope, node) {
    const rows = [];
    seen.unsettled++;
    const forking = scope
      .fork((inner) => perform(inner, node, rows), OPTIONS[node.kind])
      .then(
        () => node.kind === 'savepoint' || seen.promised.push(rows.at(-1)),
        () => seen.denied.push(...rows),
      )
      .finally(() => seen.unsettled--);
    return node.awaited ? forking : undefined;
  }

  async function perform(scope, node, rows) {
    const row = seen.kinds.size;
    seen.kinds.set(row, `${node.kind} from ${node.from}`);
    rows.push(row);
    if (node.ending === 'is refused') refused.add(row);
    const write = async () => {
      const tx = await scope.resolve(TX);
      scope.afterCommit(() => seen.mails.push(row));
      tx.push(row);
    };
    if (node.writesFirst) await write();
    for (const child of node.forks) {
      const fromCurrent = () => begin(currentScope(), child);
      if (child.from === 'body') await begin(scope, child);
      else if (child.from === 'hook') scope.getComponent(Hooks).waiting.push(fromCurrent);
      else scope.afterCommit(fromCurrent);
    }
    await gates[node.pause];
    if (!node.writesFirst) await write();
    if (node.ending === 'throws') throw boom;
  }

  const [reached, finished] = [gate(), gate()];
  let timeOut;
  async function handle(req, res, next) {
    const late = Object.assign(new Error('Too slow'), { statusCode: 503, code: 'FST_ERR_HANDLER_TIMEOUT' });
    const isAnswered = () => res.headersSent || res.sent;
    timeOut = () => isAnswered() || (next ? next(late) : res.send(late));
    reached.open();
    await perform(req.pico, plan.request, []).finally(finished.open);
    if (!isAnswered()) res.send('done');
  }
  const { url, webapp } = await framework.serve({
    composer: {
      composeRequest: (c) => c.addTransaction(TX, [], db.transaction, { savepoint }).addComponent(Hooks, []),
    },
    options: { closeTimeout: 0 },
    routes: (app) =>
      app.post(
        '/',
        framework.inject([], (req, res, next) => handle(req, res, next)),
      ),
  });

  const request = new Visitor(url).post('/');
  const others = [request.then(({ status }) => (seen.status = status)).catch(() => {})];
  await reached;
  const act = {
    abort: () => request.abort(),
    // Fastify's reply is a thenable, which may never settle once the client has left.
    timeout: () => void timeOut(),
    // The shutdown forces the scope in a timer, which this one follows.
    shutdown: () => (others.push(webapp.close()), new Promise((resolve) => setTimeout(resolve, 2))),
  };
  for (const [i, event] of plan.order.entries()) {
    if (plan.mishaps.includes(event)) await act[event]();
    gates[event]?.open();
    await turns(plan.gaps[i]);
  }
  await Promise.all([finished, ...others]);
  await until(() => webapp.openScopes === 0 && db.out === 0 && seen.unsettled === 0);
  await turns(6);
  return { ...seen, rows: db.rows, left: [webapp.openScopes, db.out] };
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: whatever the order of its forks' events`, () => {
    it('nothing stays open, a fork tells the truth, and afterCommit runs exactly for the rows that are in', async function () {
      this.timeout(120_000);
      const met = new Set();
      const property = fc.asyncProperty(plans, async (plan) => {
        const { status, rows, mails, promised, denied, kinds, left } = await play(framework, plan).finally(
          cleanUp,
        );
        expect(left).to.eql([0, 0]);
        expect(mails, 'afterCommit').to.have.members(rows);
        expect(rows, 'forks that resolved').to.include.members(promised);
        expect(
          rows.filter((row) => denied.includes(row)),
          'forks that rejected',
        ).to.eql([]);
        if (status === 200) expect(rows, "the request's own").to.include(0);
        met.add(status);
        for (const row of rows) met.add(kinds.get(row));
      });
      await fc.assert(property, search(20261225, 100));
      expect([...met]).to.include.members([200, 500, 503, undefined, 'savepoint from body']);
      for (const from of ['body', 'afterCommit', 'hook'])
        expect([...met]).to.include.members([`independent from ${from}`, `retry from ${from}`]);
    });
  });
}
