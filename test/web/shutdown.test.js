import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { ROLLED_BACK, serveProbe } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: shutdown`, () => {
    it('lets requests in flight finish, aborted ones too, and then stops the application in reverse', async () => {
      const [log, go, goLast] = [[], gate(), gate()];
      const part = (name) => () => ({ stop: () => log.push(name) });
      const { url, close, webapp } = await framework.serve({
        composer: {
          composeApplication: (c) =>
            c.addFactory('db', [], part('db')).addFactory('repo', ['db'], part('repo')),
          composeRequest: (c) => c.addFactory('tx', ['repo'], part('tx')),
        },
        routes(app) {
          app.get(
            '/',
            framework.plain((req) => go.then(() => (req.pico.getComponent('tx'), 'ok'))),
          );
          app.get(
            '/left',
            framework.inject(['tx'], () => goLast),
          );
        },
      });
      const requests = Array.from({ length: 20 }, () => new Visitor(url).get('/'));
      const left = new Visitor(url).get('/left');
      await until(() => webapp.openScopes === 21);
      left.abort();
      const closing = close();
      await turns();
      expect(log).to.eql([]);
      go.open();
      expect((await Promise.all(requests)).map(({ status }) => status)).to.eql(Array(20).fill(200));
      await until(() => webapp.openScopes === 1);
      await turns();
      expect(log).to.not.include('repo');
      goLast.open();
      await closing;
      expect(log).to.eql([...Array(21).fill('tx'), 'repo', 'db']);
    });

    it('closes a scope that is still open after closeTimeout, with fail and a report', async () => {
      const { client, reached, webapp, closed } = await serveProbe(
        framework,
        (app, Tx) =>
          app.get(
            '/',
            framework.inject(
              [Tx],
              (tx, req) => new Promise((done) => (req.pico.signal.onabort = () => done('cut'))),
            ),
          ),
        { options: { closeTimeout: 10 } },
      );
      const request = client.get('/');
      await reached();
      await webapp.close();
      await request;
      await closed([ROLLED_BACK], ['PICO_CLOSE_TIMEOUT']);
    });

    it('answers 503 once the webapp is closed', async () => {
      const { client, webapp } = await serveProbe(framework, (app) =>
        app.get(
          '/',
          framework.inject([], () => 'ok'),
        ),
      );
      await webapp.close();
      const { status, body } = await client.get('/');
      expect([status, body.code]).to.eql([503, 'PICO_SHUTTING_DOWN']);
    });
  });
}
