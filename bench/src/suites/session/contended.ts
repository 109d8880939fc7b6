// Every connection writes to one session. The cart in `req.session` loses updates here, so it does less of the work.
import assert from 'node:assert/strict';
import { type Connection, requestText } from '../../http/connection.js';
import { compareUnderLoad, printRates, rate } from '../../http/load.js';
import { Shopper } from '../../http/visitors.js';
import { figure } from '../../run/report.js';
import { type Suite, speedVerdicts, subjectOf } from '../../run/suite.js';
import { PACE, type Setting, sessionSuite } from './setting.js';

async function quantityIn(connection: Connection, request: string): Promise<number> {
  const { status, body } = await connection.send(request);
  const quantity = /^\{"quantity":(\d+)\}$/.exec(body)?.[1];
  if (status !== 200 || quantity === undefined) throw new Error(`The server answered ${status} ${body}`);
  return Number(quantity);
}

export function contendedSuite(setting: Setting): Suite {
  return sessionSuite(
    setting,
    { name: 'contended', title: 'writes to one session' },
    async (run, app, work) => {
      const losses = new Map<string, string>();
      const results = await compareUnderLoad(run, {
        app,
        pace: { ...PACE, rounds: 10 },
        async lanesOf({ contender, connections }) {
          const { cookie } = await Shopper.arrive(connections[0]!);
          const write = requestText('POST', '/cart', { cookie });
          let answered = 1;
          const visits = connections.map((connection) => async () => {
            await quantityIn(connection, write);
            answered++;
          });
          async function afterwards(): Promise<void> {
            const stored = await quantityIn(connections[0]!, requestText('GET', '/cart', { cookie }));
            if (subjectOf(contender) === 'picoweb')
              assert.equal(stored, answered, `${contender} loses no update`);
            losses.set(contender, `${contender} ${figure(answered - stored)} of ${figure(answered)}`);
          }
          return [{ visits, warmUpRequests: 3000, afterwards }];
        },
      });
      printRates(work, results);
      console.log(`Updates lost: ${[...losses.values()].join(', ')}.\n`);
      return speedVerdicts(work, results.samples, rate, [
        { against: 'hand', atLeast: undefined, whom: 'the cart in req.session, which may lose updates' },
      ]);
    },
  );
}
