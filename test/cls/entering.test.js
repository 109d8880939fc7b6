import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { createNamespace, reset } from '@picoweb/core/cls';
import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { printedBy, scratch } from '../support/scratch.js';
import { turns } from '../support/waiting.js';

/** Asks for the paths in turn on one connection, and gives the answers. */
async function keptAlive(port, paths) {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  afterTest(() => agent.destroy());
  const answers = [];
  for (const path of paths) {
    const request = get({ host: '127.0.0.1', port, path, agent });
    const [response] = await once(request, 'response');
    expect(request.reusedSocket).to.equal(answers.length > 0);
    answers.push(JSON.parse(await text(response)));
  }
  return answers;
}

describe('A context that is entered and never exited', () => {
  let ns;
  beforeEach(() => void (ns = createNamespace('test')));
  afterEach(reset);

  /** Gives the user that it found on arrival, and the one that it sees after a wait. */
  async function visit(path) {
    const found = ns.get('user') ?? null;
    if (path !== '/') {
      ns.enter(ns.createContext());
      ns.set('user', path.slice(1));
    }
    await turns(1);
    return [found, ns.get('user') ?? null];
  }
  const PATHS = ['/ada', '/', '/bob', '/'];
  const ANSWERS = [
    [null, 'ada'],
    [null, null],
    [null, 'bob'],
    [null, null],
  ];

  async function plainServer() {
    const server = createServer((req, res) => visit(req.url).then((seen) => res.end(JSON.stringify(seen))));
    afterTest(() => server.close().closeAllConnections());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return server.address().port;
  }

  it('is not seen by the next request on a kept-alive connection', async () => {
    expect(await keptAlive(await plainServer(), PATHS)).to.eql(ANSWERS);
  });

  it('is not seen by a request that came in the same packet', async () => {
    const socket = connect(await plainServer(), '127.0.0.1');
    const last = (i) => (i === PATHS.length - 1 ? 'Connection: close\r\n' : '');
    socket.write(PATHS.map((path, i) => `GET ${path} HTTP/1.1\r\nHost: a\r\n${last(i)}\r\n`).join(''));
    expect((await text(socket)).match(/\[.*?\]/g).map((answer) => JSON.parse(answer))).to.eql(ANSWERS);
  });

  for (const framework of FRAMEWORKS) {
    for (const namespaces of [[], ['test']]) {
      it(`is not seen by the next request on ${framework.name}, ${namespaces.length ? 'with' : 'without'} the namespaces option`, async () => {
        const { port } = await framework.serve({
          composer: {},
          options: { namespaces },
          routes: (app) =>
            ['/', '/:user'].map((path) =>
              app.get(
                path,
                framework.inject([], ({ url }) => visit(url)),
              ),
            ),
        });
        expect(await keptAlive(port, PATHS)).to.eql(ANSWERS);
      });

      it(`reaches the handler from middleware on ${framework.name}, ${namespaces.length ? 'with' : 'without'} the namespaces option`, async () => {
        const middleware = ({ url }, response, next) => (void visit(url), next());
        const { port } = await framework.serve({
          composer: {},
          options: { namespaces },
          routes(app) {
            if (framework.kind === 'express') app.use(middleware);
            else app.addHook('onRequest', middleware);
            for (const path of ['/', '/:user'])
              app.get(
                path,
                framework.inject([], () => [null, ns.get('user') ?? null]),
              );
          },
        });
        expect(await keptAlive(port, PATHS)).to.eql(ANSWERS);
      });
    }
  }

  it('is not seen by the next tick of an interval', async () => {
    const found = [];
    await new Promise((resolve) => {
      const timer = setInterval(() => {
        if (found.push(ns.active) === 3) resolve(clearInterval(timer));
        ns.enter(ns.createContext());
      }, 1);
    });
    expect(found).to.eql([null, null, null]);
  });

  it('does not outlast the run in which it was entered', () => {
    ns.run(() => ns.enter(ns.createContext()));
    expect(ns.active).to.equal(null);
  });

  it("holds for the whole program if the program's top level entered it", async () => {
    const at = scratch({
      'main.cjs': `const ns = require('@picoweb/core/cls').createNamespace('a');
        ns.enter(ns.createContext());
        ns.set('n', 1);
        setTimeout(async () => console.log(JSON.stringify([ns.get('n'), (await 0, ns.get('n'))])));`,
    });
    expect(await printedBy(['main.cjs'], { cwd: at() })).to.eql([1, 1]);
  });

  it('can still be exited later, from a callback that does not see it', async () => {
    const context = ns.createContext();
    await new Promise((resolve) => setImmediate(() => resolve(ns.enter(context))));
    expect(ns.active).to.equal(null);
    ns.exit(context);
    expect(() => ns.exit(context)).to.throw('not currently entered');
  });
});
