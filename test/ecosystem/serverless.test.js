import { expect } from 'chai';
import serverless from 'serverless-http';
import { FRAMEWORKS } from '../support/frameworks.js';
import { turns } from '../support/waiting.js';

for (const framework of FRAMEWORKS) {
  describe(`${framework.name} with serverless-http`, () => {
    it('has cleaned up when webapp.idle() resolves, though the response never emits close', async () => {
      const log = [];
      class Report {
        stop = () => turns().then(() => log.push('stop'));
      }
      const { app, webapp, errors } = await framework.serve({
        composer: { composeRequest: (c) => c.addComponent(Report, []) },
        routes: (app) =>
          app.get(
            '/',
            framework.inject([Report], () => 'ok'),
          ),
      });
      const handle = serverless(framework.kind === 'express' ? app : (req, res) => app.routing(req, res));
      const { statusCode, body } = await handle({ httpMethod: 'GET', path: '/', headers: {} }, {});
      await webapp.idle();
      expect([statusCode, body, log, errors]).to.eql([200, 'ok', ['stop'], []]);
    });
  });
}
