// The session's own keys, at the edges of the commit.
import { setTimeout as sleep } from 'node:timers/promises';
import compression from 'compression';
import { expect } from 'chai';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { connect } from '../support/probe.js';
import { Cart, TX, serveTill } from '../support/till.js';
import { Visitor } from '../support/visitor.js';
import { gate, turns, until } from '../support/waiting.js';

const TEA = { items: ['tea'] };
const serving = (framework) => (keys, handler, more) =>
  serveTill(framework, (app) => app.post('/', framework.inject(keys, handler)), more);
const recordsOf = ({ sessions }) => Object.values(sessions).map((text) => JSON.parse(text));

for (const framework of FRAMEWORKS) {
  const serve = serving(framework);

  describe(`${framework.name}: the session's keys`, () => {
    it('stay when a commit is refused in the first request that the guard sees, before it has read them', async () => {
      const first = await serve([], () => ({}));
      const session = {
        store: Object.assign(new first.store.constructor(), { sessions: first.store.sessions }),
      };
      const reading = gate();
      const get = session.store.get.bind(session.store);
      let reads = 0;
      const slowGet = (id, done) => (++reads === 2 ? reading.then(() => get(id, done)) : get(id, done));
      session.store.get = slowGet;
      const refusing = (use) => use({}).then(() => Promise.reject(new Error('refused')));
      const handleError = async (res) => (reading.open(), await turns(), res.status(500).send({}));
      const { url, webapp } = await framework.serve({
        composer: {
          composeSession: (c) => c.addComponent(Cart, []),
          composeRequest: (c) => c.addTransaction(TX, [], refusing),
        },
        session,
        routes(app) {
          app.post(
            '/',
            framework.inject([TX], () => ({})),
          );
          // eslint-disable-next-line no-unused-vars
          if (framework.kind === 'express') app.use((error, req, res, next) => handleError(res));
          else app.setErrorHandler((error, request, reply) => handleError(reply));
        },
      });
      expect((await first.ann.twin(url).post('/')).status).to.equal(500);
      await until(() => webapp.openScopes === 0);
      expect(recordsOf(session.store)[0].user).to.equal('ann');
    });

    it('are dropped if they are set after a shutdown has rolled the request back', async () => {
      const [reached, resume] = [gate(), gate()];
      const handler = (tx, req) => (reached.open(), resume.then(() => [(req.session.flash = 'ordered')]));
      const { ann, webapp, store } = await serve([TX], handler, { options: { closeTimeout: 0 } });
      const request = ann.post('/');
      await reached;
      await webapp.close();
      resume.open();
      expect([(await request).status, recordsOf(store)[0].flash]).to.eql([500, undefined]);
    });

    it('are reported as lost to a logout, also by a request that outlasts its webapp', async () => {
      const [reached, resume] = [gate(), gate()];
      const handler = (req) => (reached.open(), resume.then(() => [(req.session.flash = 'late')]));
      const { ann, webapp, codes } = await serve([], handler, { options: { closeTimeout: 0 } });
      const request = ann.twin().post('/');
      await reached;
      await ann.post('/logout');
      await webapp.close();
      resume.open();
      expect([(await request).status, codes()]).to.eql([
        200,
        ['PICO_CLOSE_TIMEOUT', 'PICO_SESSION_LOST_CHANGE'],
      ]);
    });

    it('are stored by a later withSession, and reported if other late work changes them', async () => {
      const { ann, state, idle, codes } = await serve([], (req, res) => {
        const change = () => void (req.session.flash = req.body.text);
        const over = new Promise((resolve) => (res.raw ?? res).on('close', resolve));
        req.pico.waitUntil(over.then(() => (req.body.locks ? req.pico.withSession(change) : change())));
        return {};
      });
      await ann.post('/', { text: 'kept', locks: true }).then(idle);
      await ann.post('/', { text: 'lost' }).then(idle);
      expect([await state(), codes()]).to.eql([{ ...TEA, flash: 'kept' }, ['PICO_SESSION_LOST_CHANGE']]);
    });

    it('are no loss to the request that destroys their session', async () => {
      const { ann, idle, errors, store } = await serve([], (req) => {
        req.session.user = null;
        req.session.destroy(() => {});
        return {};
      });
      await ann.post('/').then(idle);
      expect([errors, recordsOf(store)]).to.eql([[], []]);
    });

    it("take the cookie's new maxAge with them when the commit is refused", async () => {
      const remember = (tx, req) => [(req.session.cookie.maxAge = 9e9)];
      const { ann, refuseCommit } = await serve([TX], remember, {
        session: { rolling: true, maxAge: 60_000 },
      });
      refuseCommit();
      const [cookie] = (await ann.post('/')).headers['set-cookie'];
      expect(Date.parse(/Expires=([^;]*)/.exec(cookie)[1]) - Date.now()).to.be.within(0, 60_000);
    });

    it("are not saved again for the error's answer to a failed write, with rolling on", async () => {
      const { ann, refuseWrites } = await serve([Cart], (cart) => cart.items.splice(0), {
        session: { rolling: true },
      });
      refuseWrites();
      const { status, body } = await ann.post('/');
      expect([status, body.code]).to.eql([503, 'PICO_SESSION_STORE']);
    });

    it('do not keep a 413 from its client while the plugin extends the session', async () => {
      const refuse = (cart, req, res) => void (res.status(413).send('Too large'), (req.raw ?? req).destroy());
      const before = (app) => app.addContentTypeParser?.('*', (request, payload, done) => done());
      const { port, ann } = await serve([Cart], refuse, { before, session: { rolling: true } });
      const line = await connect(port);
      line.write(
        `POST / HTTP/1.1\r\nHost: test\r\nCookie: ${ann.cookie}\r\nContent-Type: a/b\r\nContent-Length: 99\r\n\r\n`,
      );
      await line.closed;
      expect(line.received).to.match(/^HTTP\/1.1 413 .*Too large$/s);
    });
  });
}

describe('Fastify: the commit of a session', () => {
  const serve = serving(FASTIFY);
  const hijacking = (request, reply) => void ((request.session.flash = 'x'), reply.hijack().raw.end('done'));

  it('holds a hijacked reply for a plain key, and reports that of a new session', async () => {
    const { ann, url, refuseWrites, idle, codes } = await serve([], hijacking);
    await new Visitor(url).post('/').then(idle);
    refuseWrites();
    expect([(await ann.post('/')).status, codes()]).to.eql([
      503,
      ['PICO_SESSION_LOST_CHANGE', 'PICO_SESSION_STORE'],
    ]);
  });

  it("is not begun by an earlier async hook's own save", async () => {
    const before = (app) =>
      app.addHook('onSend', async (request) => {
        if (request.url !== '/') return;
        await request.session.save();
        request.pico.getComponent(Cart).items.push('jam');
      });
    const { ann, state } = await serve([Cart], () => ({}), { before });
    await ann.post('/');
    expect(await state()).to.eql({ items: ['tea', 'jam'] });
  });
});

for (const framework of EXPRESSES) {
  const serve = serving(framework);

  describe(`${framework.name}: a response under the guard`, () => {
    it('rolls back for a plain key that JSON cannot hold', async () => {
      const { ann, db } = await serve(
        [TX],
        (tx, req) => void (tx.push('order'), (req.session.total = 1n), req.res.end()),
      );
      expect([(await ann.post('/')).body.code, db.rows]).to.eql(['PICO_SESSION_UNSTORABLE', []]);
    });

    it('shows what writeHead was given', async () => {
      const { ann } = await serve([], (req, res) => {
        res.writeHead(201, 'Made', { 'content-type': 'text/x' });
        res.end(`${res.statusMessage} ${res.getHeader('content-type')}`);
      });
      expect((await ann.post('/')).text).to.equal('Made text/x');
    });

    it('takes an ArrayBuffer where compression does', async () => {
      const send = (req, res) => void res.type('text').end(new ArrayBuffer(3000));
      const { ann } = await serve([], send, { before: (app) => app.use(compression()) });
      expect((await ann.post('/', {}, { 'accept-encoding': 'gzip' })).status).to.equal(200);
    });

    it('lets the scope close after a bound middleware has given up on a client that left', async () => {
      const reached = gate();
      const controller = {
        async handle(req, res) {
          reached.open();
          while (!res.destroyed) await sleep(1);
        },
      };
      const { ann, idle, errors } = await serveTill(framework, (app) =>
        app.use('/slow', controller.handle.bind(controller)),
      );
      const request = ann.get('/slow');
      await reached;
      request.abort();
      await idle();
      expect(errors).to.eql([]);
    });
  });
}
