import assert from 'node:assert/strict';
import { compareUnderLoad, rate, startTargets } from '../http/load.js';
import { customer } from '../http/visitors.js';
import { CONTROL, type Suite, speedVerdicts } from '../run/suite.js';

export const HTTP_SUITES = (['Fastify', 'Express'] as const).map((framework): Suite => ({
  name: `http-${framework.toLowerCase()}`,
  contenders: ['picoweb', CONTROL, 'hand', 'hand-als', 'hand-closing'],
  async run(run) {
    const work = `HTTP on ${framework}, no session`;
    const pace = run.pace({ processes: 4, rounds: 9, roundMs: 200, warmUpMs: 500 });
    const { samples } = await compareUnderLoad(work, pace, async () => {
      const targets = await startTargets(run, { framework, routes: 'orders' }, customer);
      for (const { contender, worker, visitors } of targets) {
        await Promise.all(visitors.map((visitor) => visitor.visit()));
        // A scope closes just after its reply has left. The first call lets that turn of the server end.
        await worker.call('usage');
        assert.equal(await worker.call('disposals'), visitors.length, `${contender} disposes once a request`);
      }
      return targets;
    });
    return speedVerdicts(work, samples, rate, [
      { against: 'hand', atLeast: 0.9, whom: 'hand-wired' },
      { against: 'hand-als', atLeast: 0.95, whom: 'hand-wired inside AsyncLocalStorage' },
    ]);
  },
}));
