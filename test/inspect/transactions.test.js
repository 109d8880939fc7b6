import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { compositeMonitor, consoleMonitor, diagnosticsChannelMonitor } from '@picoweb/core/inspect';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { until } from '../support/waiting.js';
import { ledger, ledgerRoutes } from './samples.js';
import { serveInspected } from './serve.js';

const EVENTS = ['transactionBegun', 'transactionCommitted', 'transactionRolledBack'];

for (const framework of FRAMEWORKS) {
  describe(`A transaction on ${framework.name}`, () => {
    it('shows its begin, commit and rollback on the console, the channels and the inspector', async () => {
      const [lines, published] = [[], []];
      for (const name of EVENTS) {
        const listener = ({ component, duration }) => published.push([name, component, duration > 0]);
        subscribe(`picoweb:${name}`, listener);
        afterTest(() => unsubscribe(`picoweb:${name}`, listener));
      }
      const { visitor, read, webapp } = await serveInspected(framework, {
        composer: ledger,
        monitor: compositeMonitor(
          consoleMonitor({ log: (line) => lines.push(line), events: EVENTS }),
          diagnosticsChannelMonitor(),
        ),
        routes: ledgerRoutes(framework),
      });
      await visitor.post('/pay');
      await visitor.post('/decline');
      await until(() => webapp.openScopes === 0);

      expect(lines.map((line) => line.replace(/^picoweb #\d+: /, '').replace(/\d+\.\d\d ms/, 'N ms'))).to.eql(
        [
          'began tx (request) in N ms',
          'committed tx (request) in N ms',
          'began tx (request) in N ms',
          'rolled back tx (request) in N ms: Declined',
        ],
      );
      expect(published).to.eql([0, 1, 0, 2].map((i) => [EVENTS[i], 'tx', true]));
      const timelines = (await read('activity')).requests.map(({ steps }) =>
        steps.filter(({ text, duration }) => text.endsWith(' tx') && duration > 0).map(({ text }) => text),
      );
      expect(timelines).to.eql([
        ['begin tx', 'roll back tx'],
        ['begin tx', 'commit tx'],
      ]);
    });
  });
}
