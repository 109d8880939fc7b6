// A checkout whose events come in random orders, against the rules of the one commit.
import { expect } from 'chai';
import fc from 'fast-check';
import { cleanUp } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { search } from '../support/search.js';
import { Cart, REFUSAL, TX, serveTill } from '../support/till.js';
import { gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

const PAUSES = ['handler', 'afterwards', 'database', 'store'];
const MISHAPS = ['abort', 'timeout', 'logout', 'shutdown'];
const EVENTS = [...PAUSES, ...MISHAPS];

const plans = fc.record({
  cart: fc.constantFrom('changed', 'changed', 'unstorable', 'left alone'),
  ending: fc.constantFrom('answers', 'answers', 'streams', 'throws'),
  withSession: fc.boolean(),
  database: fc.constantFrom('commits', 'commits', 'refuses'),
  store: fc.constantFrom('writes', 'writes', 'refuses'),
  mishaps: fc.subarray(MISHAPS, { maxLength: 2 }),
  order: fc.shuffledSubarray(EVENTS, { minLength: EVENTS.length }),
  gaps: fc.array(fc.constantFrom(0, 1, 6), { minLength: EVENTS.length, maxLength: EVENTS.length }),
});

/** Serves one checkout, and gives what came of it. */
async function play(framework, plan) {
  const gates = Object.fromEntries(PAUSES.map((name) => [name, gate()]));
  const seen = { mails: 0, refused: false, written: [], told: [] };
  const [reached, finished] = [gate(), gate()];
  let timeOut;

  async function checkOut(tx, cart, req, res, next) {
    const late = Object.assign(new Error('Too slow'), { statusCode: 503, code: 'FST_ERR_HANDLER_TIMEOUT' });
    const isAnswered = () => res.headersSent || res.sent;
    timeOut = () => isAnswered() || (next ? next(late) : res.send(late));
    tx.push('order');
    req.session.flash = 'ordered';
    if (cart) cart.items = [plan.cart === 'unstorable' ? Promise.resolve() : 'receipt'];
    req.pico.afterCommit(() => seen.mails++);
    reached.open();
    await gates.handler;
    if (plan.ending === 'throws') throw boom;
    const streams = plan.ending === 'streams' && framework.kind === 'express' && !isAnswered();
    if (streams) res.write('some');
    else if (!isAnswered()) res.send('done');
    await gates.afterwards;
    if (streams) res.end();
    if (!plan.withSession) return;
    const add = () => req.pico.getComponent(Cart).items.push('late');
    seen.late = await req.pico.withSession(add).then(
      () => 'stored',
      () => 'rejected',
    );
  }

  const handler = (...args) => checkOut(...args).finally(finished.open);
  const till = await serveTill(
    framework,
    (app) =>
      app.post(
        '/',
        plan.cart === 'left alone'
          ? framework.inject([TX], (tx, req, res, next) => handler(tx, undefined, req, res, next))
          : framework.inject([TX, Cart], (tx, cart, req, res, next) => handler(tx, cart, req, res, next)),
      ),
    { options: { closeTimeout: 0 } },
  );
  const { ann, db, store, webapp } = till;
  db.commit = async () => {
    await gates.database;
    if ((seen.refused = plan.database === 'refuses')) throw REFUSAL;
  };
  store.beforeWrite = async (record) => {
    await gates.store;
    if (plan.store === 'refuses') throw new Error('The disk is full');
    seen.written.push(JSON.stringify(record));
  };

  const request = ann.twin().post('/');
  const others = [request.then(({ status }) => (seen.status = status)).catch(() => {})];
  await reached;
  const act = {
    abort: () => request.abort(),
    // Fastify's reply is a thenable, which may never settle once the client has left.
    timeout: () => void timeOut(),
    logout: () => others.push(ann.twin().post('/logout')),
    // The shutdown forces the scope in a timer, which this one follows.
    shutdown: () => (others.push(webapp.close()), new Promise((resolve) => setTimeout(resolve, 2))),
  };
  for (const [i, event] of plan.order.entries()) {
    if (plan.mishaps.includes(event)) await act[event]();
    gates[event]?.open();
    await turns(plan.gaps[i]);
  }
  await Promise.all([finished, ...others]);
  await until(() => webapp.openScopes === 0 && db.out === 0);
  await turns(6);
  const outcome = { ...seen, written: [...seen.written], rows: db.rows, codes: till.codes() };

  // With the lock kept, this would wait for longer than the test does.
  store.beforeWrite = () => {};
  if (!plan.mishaps.includes('shutdown')) expect((await ann.post('/begin')).status).to.equal(200);
  return outcome;
}

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: whatever the order of a commit's events`, () => {
    it('a success is wholly stored, a refusal stores nothing, and no loss goes untold', async function () {
      this.timeout(120_000);
      const kinds = new Set();
      const property = fc.asyncProperty(plans, async (plan) => {
        const { status, rows, mails, refused, written, late, codes } = await play(framework, plan).finally(
          cleanUp,
        );
        const wrote = (text) => written.some((record) => record.includes(text));
        const lostToLogout = codes.includes('PICO_SESSION_LOST_CHANGE') && plan.mishaps.includes('logout');

        if (status === 200) {
          expect(rows).to.eql(['order']);
          expect(wrote('ordered') || lostToLogout, 'the key').to.equal(true);
          expect(wrote('receipt'), 'the cart').to.equal(plan.cart === 'changed');
        }
        if (refused || plan.cart === 'unstorable')
          expect([rows, wrote('ordered'), wrote('receipt')]).to.eql([[], false, false]);
        if (plan.cart === 'changed') expect(wrote('receipt'), 'both or neither').to.equal(wrote('ordered'));
        expect(mails).to.equal(rows.length);
        expect(wrote('late'), 'withSession').to.equal(late === 'stored');
        kinds.add(`${status}, ${rows.length}`);
      });
      await fc.assert(property, search(20261225, 150));
      expect([...kinds]).to.include.members(['200, 1', '500, 0', '503, 0', '503, 1', 'undefined, 1']);
    });
  });
}
