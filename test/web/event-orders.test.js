// Random requests, with their events in random orders: whatever comes first, the scope closes once, late enough,
// and with the right hook.
import { Readable } from 'node:stream';
import { expect } from 'chai';
import fc from 'fast-check';
import { FRAMEWORKS } from '../support/frameworks.js';
import { connect } from '../support/probe.js';
import { search } from '../support/search.js';
import { gate, turns, until } from '../support/waiting.js';

const boom = new Error('boom');

/** The places at which a request's code pauses, and the client's leaving. A run puts them in an order. */
const EVENTS = ['guard', 'handler', 'afterwards', 'background', 'error handler', 'abort'];

const plans = fc.record({
  method: fc.constantFrom('GET', 'POST'),
  guard: fc.constantFrom('passes on', 'passes on', 'passes on', 'answers', 'fails'),
  guardStyle: fc.constantFrom('async', 'callback'),
  handler: fc.constantFrom(
    'returns',
    'sends and works on',
    'streams',
    'fails',
    'calls back',
    'writes',
    'fails in a callback',
  ),
  background: fc.constantFrom('none', 'succeeds', 'fails'),
  order: fc.shuffledSubarray(EVENTS, { minLength: EVENTS.length }),
  aborts: fc.boolean(),
  /** How many turns of the event loop pass after each event. */
  gaps: fc.array(fc.constantFrom(0, 1, 4), { minLength: EVENTS.length, maxLength: EVENTS.length }),
});

/** One request. `log` has its component's hooks, and each time that its code ran again after a pause. */
class Run {
  log = [];
  failed = false;
  gates = Object.fromEntries(EVENTS.map((event) => [event, gate()]));
  paused = 0;

  constructor(plan) {
    this.plan = plan;
  }

  async pause(event) {
    this.paused++;
    await this.gates[event];
    this.paused--;
    this.log.push(event);
  }

  failure() {
    this.failed = true;
    return boom;
  }
}

for (const framework of FRAMEWORKS) {
  const onExpress = framework.kind === 'express';
  let run;

  class Work {
    log = run.log;
    stop = () => this.log.push('stop');
    fail = () => this.log.push('fail');
    dispose = () => this.log.push('dispose');
  }

  function begin({ pico }) {
    const { background } = run.plan;
    pico.getComponent(Work);
    if (background === 'none') return;
    pico.waitUntil(
      run.pause('background').then(() => background === 'fails' && Promise.reject(run.failure())),
    );
  }

  function guard(req, res, next) {
    const { guard: does, guardStyle } = run.plan;
    begin(req);
    const acting = run.pause('guard').then(() => {
      if (does === 'fails') throw run.failure();
      if (does === 'answers') res.status(401).send('no');
      else if (onExpress || guardStyle === 'callback') next();
    });
    return guardStyle === 'async' ? acting : void acting.catch(next);
  }

  const handlers = {
    returns: () => run.pause('handler').then(() => 'ok'),
    async 'sends and works on'(res) {
      await run.pause('handler');
      res.send('ok');
      await run.pause('afterwards');
    },
    streams: () =>
      Readable.from(
        (async function* () {
          try {
            yield await run.pause('handler').then(() => 'some');
          } finally {
            await run.pause('afterwards');
          }
        })(),
      ),
    fails: () => run.pause('handler').then(() => Promise.reject(run.failure())),
    'calls back': (res) => void run.pause('handler').then(() => res.send('ok')),
    writes(res) {
      const raw = framework.raw(res);
      void run.pause('handler').then(async () => {
        raw.write('some');
        await run.pause('afterwards');
        raw.end();
      });
    },
    'fails in a callback': (res, next) =>
      void run.pause('handler').then(() => (next ? next(run.failure()) : res.send(run.failure()))),
  };

  function routes(app) {
    const handler = framework.inject([], (req, res, next) => handlers[run.plan.handler](res, next));
    const answerError = (res) => run.pause('error handler').then(() => void res.status(500).send('sorry'));
    if (!onExpress) {
      app.setErrorHandler((error, request, reply) => answerError(reply));
      return app.all('/', { preHandler: guard }, handler);
    }
    // eslint-disable-next-line no-unused-vars
    app.all('/', guard, handler, (error, req, res, next) => answerError(res));
  }

  describe(`${framework.name}: whatever the order of a request's events`, () => {
    it('its scope closes once, after all code that picoweb can see, and fails only after a failure', async function () {
      this.timeout(60_000);
      const composer = { composeRequest: (c) => c.addComponent(Work, []) };
      const { port, webapp, errors } = await framework.serve({ composer, routes });
      const seen = new Set();

      const property = fc.asyncProperty(plans, async (plan) => {
        run = new Run(plan);
        const line = await connect(port);
        if (plan.method === 'GET') line.get('/');
        else
          line.write(
            'POST / HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\nContent-Length: 2\r\n\r\n{}',
          );
        await until(() => run.paused > 0);
        for (const [i, event] of plan.order.entries()) {
          if (event === 'abort' && plan.aborts) line.abort();
          run.gates[event].open();
          await turns(plan.gaps[i]);
        }
        await until(() => webapp.openScopes === 0 && run.paused === 0);
        await turns(3);
        line.abort();

        const ending = [run.failed ? 'fail' : 'stop', 'dispose'];
        expect(run.log.filter((entry) => !EVENTS.includes(entry))).to.eql(ending);
        expect(run.log.slice(-2)).to.eql(ending);
        expect(errors.splice(0)).to.eql(plan.background === 'fails' ? [boom] : []);
        for (const entry of run.log) seen.add(entry);
      });
      await fc.assert(property, search(20261221, 250));
      expect([...seen]).to.include.members([...EVENTS.slice(0, -1), 'stop', 'fail']);
    });
  });
}
