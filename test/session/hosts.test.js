import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:http2';
import { fileURLToPath } from 'node:url';
import { MemoryStore } from '@fastify/session';
import { expect } from 'chai';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { turns } from '../support/waiting.js';
import { Counter, countOf, serveCounter, times } from './app.js';
import { BareStore, withFaults } from './stores.js';

const FILE = fileURLToPath(new URL('../../package.json', import.meta.url));

for (const framework of EXPRESSES) {
  const { inject, express } = framework;
  const counting = (answer) =>
    inject([Counter], (counter, ...args) => void (counter.count++, answer(...args)));
  const serve = (routes) => serveCounter(framework, { session: { store: new BareStore() }, routes });

  describe(`${framework.name}: ways to answer while the session is stored`, () => {
    it('keeps the answer of a mounted app whose handler goes on to call next', async () => {
      const answer = counting((req, res, next) => (res.json({ ok: true }), next()));
      const store = new BareStore();
      // The write is still under way when the request has left the mounted app and found no other route.
      withFaults(store).set = (_, proceed) => turns().then(proceed);
      const server = await serveCounter(framework, {
        session: { store },
        routes: (app) => app.use('/shop', express().post('/add', answer)),
      });
      const ann = server.visitor();
      const { status, text, headers } = await ann.post('/shop/add');
      expect([status, text, headers['content-type']]).to.eql([
        200,
        '{"ok":true}',
        'application/json; charset=utf-8',
      ]);
      expect(await countOf(ann)).to.equal(1);
      expect(server.errors).to.eql([]);
    });

    it('commits for sendFile, also to HEAD and with a 304', async () => {
      const answer = counting((req, res) => res.sendFile(FILE, { dotfiles: 'allow' }));
      const ann = (await serve((app) => app.get('/file', answer))).visitor();
      const { text, headers } = await ann.get('/file');
      expect(text).to.equal(readFileSync(FILE, 'utf8'));
      expect((await ann.send('HEAD', '/file')).status).to.equal(200);
      expect((await ann.get('/file', { 'if-none-match': headers.etag })).status).to.equal(304);
      expect(await countOf(ann)).to.equal(3);
    });

    it('commits for render, and calls the callback of a write that had to wait', async () => {
      const server = await serve((app) => {
        app.engine('json', (path, locals, done) => setImmediate(done, null, 'rendered'));
        app.get(
          '/page',
          counting((req, res) => res.render(FILE)),
        );
        app.get(
          '/parts',
          counting((req, res) => res.write('one', () => res.end(' two'))),
        );
      });
      const ann = server.visitor();
      expect([(await ann.get('/page')).text, (await ann.get('/parts')).text]).to.eql(['rendered', 'one two']);
      expect(await countOf(ann)).to.equal(2);
    });
  });
}

describe(`${FASTIFY.name}: ways to answer while the session is stored`, () => {
  const hijacking = (app) =>
    app.post(
      '/hijack',
      FASTIFY.inject([Counter], (counter, _, reply) => void reply.hijack().raw.end(`${++counter.count}`)),
    );

  it("loses nothing on the plugin's own store and defaults, between async onSend hooks, through inject()", async () => {
    const slowHook = (app) => void app.addHook('onSend', () => new Promise(setImmediate));
    const { app, events, errors } = await serveCounter(FASTIFY, {
      hooks: true,
      session: { store: new MemoryStore(), rolling: true, saveUninitialized: true, maxAge: 60_000 },
      before: slowHook,
      routes: (app) => (slowHook(app), hijacking(app)),
    });
    const [{ name, value }] = (await app.inject('/ping')).cookies;
    const post = (url) => app.inject({ method: 'POST', url, cookies: { [name]: value } });
    await times(20, (i) => post(i % 2 ? '/increment' : '/hijack'));
    await post('/destroy');
    expect(events).to.eql(['start', 'stop 20', 'dispose 20']);
    expect(errors).to.eql([]);
  });

  it('commits over HTTP/2, and fails a hijacked answer whose change could not be stored', async () => {
    const store = new BareStore();
    const faults = withFaults(store);
    const { url } = await serveCounter(FASTIFY, {
      app: { http2: true },
      session: { store },
      routes: hijacking,
    });
    const warnings = [];
    const warned = ({ message }) => warnings.push(message);
    const client = connect(url);
    const post = async (path, cookie) => {
      const stream = client.request({ ':method': 'POST', ':path': path, ...(cookie && { cookie }) }).end();
      const [headers] = await once(stream, 'response');
      return { headers, status: headers[':status'], text: (await stream.toArray()).join('') };
    };
    process.on('warning', warned);
    try {
      const [cookie] = (await post('/increment')).headers['set-cookie'][0].split(';');
      await times(10, (i) => post(i % 2 ? '/increment' : '/hijack', cookie));
      faults.set = (done) => done(new Error('The store is down'));
      expect((await post('/hijack', cookie)).status).to.equal(503);
      faults.set = undefined;
      expect((await post('/hijack', cookie)).text).to.equal('12');
      expect(warnings).to.eql([]);
    } finally {
      process.off('warning', warned);
      client.close();
    }
  });
});
