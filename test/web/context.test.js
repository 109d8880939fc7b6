import { AsyncResource } from 'node:async_hooks';
import multipart from '@fastify/multipart';
import { lazy, provider, scoped } from '@picoweb/core';
import { currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import compression from 'compression';
import { MemoryStore } from 'express-session';
import multer from 'multer';
import { Passport } from 'passport';
import { Strategy } from 'passport-local';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { connect } from '../support/probe.js';
import { Visitor } from '../support/visitor.js';
import { collected, failureOf, gate, until } from '../support/waiting.js';

class Trace {
  #tag;
  constructor(request) {
    this.#tag = request.query.tag;
  }
  tag() {
    return this.#tag;
  }
}

class Auditor {
  constructor(standIn, find) {
    this.tags = () => [standIn.tag(), find().tag(), currentScope().getComponent(Trace).tag()];
  }
}

const TAGS = ['a', 'b', 'c', 'd', 'e', 'f'];
const thrice = (tag) => [tag, tag, tag];

async function serve(framework, routes, more) {
  const composer = {
    composeApplication: (c) => c.addComponent(Auditor, [scoped(Trace), provider(Trace)]),
    composeRequest: (c) => c.addComponent(Trace, [framework.REQUEST]),
  };
  const tags = () => server.webapp.getComponent(Auditor).tags();
  const server = await framework.serve({ composer, routes: (app) => routes(app, tags), ...more });
  return { ...server, tags, client: new Visitor(server.url) };
}

/** Holds callbacks until each tag's has come, and calls all in the first one's context, as a shared socket would. */
function sharedLine() {
  const waiting = [];
  let socket;
  return (callback) => {
    socket ??= new AsyncResource('socket');
    if (waiting.push(callback) === TAGS.length)
      socket.runInAsyncScope(() => waiting.forEach((call) => call()));
  };
}

const codeOf = (work) => {
  try {
    return work();
  } catch (error) {
    return error.code;
  }
};

async function expectOwnTags(ask) {
  expect(await Promise.all(TAGS.map(ask))).to.eql(TAGS.map(thrice));
}

function upload(url, tag) {
  const body = new FormData();
  body.set('file', new Blob(['x'.repeat(200_000)]), 'a.txt');
  return fetch(`${url}/?tag=${tag}`, { method: 'POST', body }).then((response) => response.json());
}

for (const framework of FRAMEWORKS) {
  const step = (app, body) => (framework.kind === 'express' ? app.use(body) : app.addHook('onRequest', body));
  const handlers = {
    inject: (tags) => framework.inject([], tags),
    async: (tags) => framework.plain(async () => (await null, tags())),
    callback: (tags) => (req, res) => void setImmediate(() => res.send(tags())),
  };

  describe(`${framework.name}: currentScope, provider and scoped`, () => {
    for (const [style, handler] of Object.entries(handlers)) {
      it(`give the request's own components to a handler (${style}) behind a large JSON body`, async () => {
        const { client } = await serve(framework, (app, tags) => app.post('/', handler(tags)));
        await expectOwnTags(
          async (tag) => (await client.post(`/?tag=${tag}`, { text: 'x'.repeat(90_000) })).body,
        );
      });

      it(`do so (${style}) behind a step that goes on in another request's context`, async () => {
        const enqueue = sharedLine();
        const { client } = await serve(framework, (app, tags) => {
          step(app, (req, res, next) => enqueue(next));
          app.get('/', handler(tags));
        });
        await expectOwnTags(async (tag) => (await client.get(`/?tag=${tag}`)).body);
      });

      it(`do so (${style}) behind a session store that shares one connection`, async () => {
        const [store, waiting, seen] = [new MemoryStore(), [], gate()];
        const { client } = await serve(
          framework,
          (app, tags) => {
            app.get('/', handler(tags));
            app.get(
              '/first',
              framework.plain(() => 'ok'),
            );
            app.get(
              '/pump',
              framework.plain(async () => (await seen).map((call) => call()).length),
            );
          },
          { session: { store, saveUninitialized: true } },
        );
        await client.get('/first');
        store.get = (id, done) =>
          MemoryStore.prototype.get.call(store, id, (...outcome) => {
            if (waiting.push(() => done(...outcome)) === TAGS.length) seen.open(waiting);
          });
        const pump = new Visitor(client.url).get('/pump?tag=pump');
        await expectOwnTags(async (tag) => (await client.twin().get(`/?tag=${tag}`)).body);
        await pump;
      });
    }

    it("give nothing, and not another's, to a step ahead of picoweb", async () => {
      const [parked, seen] = [gate(), []];
      const before = (app) => {
        step(app, (req, res, next) => (req.query.tag === 'b' ? parked.open(next) : next()));
        step(app, (req, res, next) => (seen.push(codeOf(currentScope)), next()));
      };
      const wake = async (req) => (req.query.tag === 'a' && (await parked)(), 'ok');
      const { client } = await serve(framework, (app) => app.get('/', framework.plain(wake)), { before });
      await Promise.all([client.get('/?tag=a'), client.get('/?tag=b')]);
      expect(seen).to.eql(['PICO_NO_SCOPE', 'PICO_NO_SCOPE']);
    });

    it('say how to bind in a listener that has lost the context, and work once it is bound', async () => {
      const [listening, lost, bound] = [gate(), gate(), gate()];
      const { port } = await serve(framework, (app, tags) =>
        framework.use(app, (req) => {
          (req.raw ?? req).on('data', () => lost.open(failureOf(tags)));
          (req.raw ?? req).on(
            'data',
            req.pico.bind(() => bound.open(tags())),
          );
          listening.open();
          return bound;
        }),
      );
      const line = await connect(port);
      line.write('POST /?tag=a HTTP/1.1\r\nHost: test\r\nContent-Length: 1\r\n\r\n');
      await listening;
      line.write('x');
      expect(await lost).to.include({ code: 'PICO_NO_SCOPE' });
      expect((await lost).message).to.include('req.pico.bind(callback)');
      expect(await bound).to.eql(thrice('a'));
    });

    it('say how to bind in the context of a request that is over', async () => {
      let socket;
      const { client, tags, webapp } = await serve(framework, (app) =>
        app.get(
          '/',
          framework.plain(() => ((socket = new AsyncResource('socket')), 'ok')),
        ),
      );
      await client.get('/?tag=a');
      await until(() => webapp.openScopes === 0);
      const error = await failureOf(() => socket.runInAsyncScope(tags));
      expect(error.code).to.equal('PICO_DISPOSED');
      expect(error.message).to.include('req.pico.bind(callback)');
    });

    it("give each pipelined response's listeners their own request's", async () => {
      const [first, seen] = [gate(), []];
      const { port } = await serve(framework, (app, tags) =>
        app.get(
          '/',
          framework.plain(async (req, res) => {
            (res.raw ?? res).on('finish', () => seen.push(codeOf(tags)));
            if (req.query.tag === 'a') await first;
            if (req.query.tag === 'f') setImmediate(first.open);
            return 'ok';
          }),
        ),
      );
      (await connect(port)).get(...TAGS.map((tag) => `/?tag=${tag}`));
      await until(() => seen.length === TAGS.length);
      expect(seen).to.eql(TAGS.map(thrice));
    });

    it("build what req.pico is asked for in that request's context, whoever calls", async () => {
      const enqueue = sharedLine();
      const composer = { composeRequest: (c) => c.addFactory('owner', [], () => currentScope().id) };
      const ask = (req, res) => enqueue(() => res.send([req.pico.getComponent('owner') === req.pico.id]));
      const { client } = await serve(framework, (app) => app.get('/', ask), { composer });
      const answers = await Promise.all(TAGS.map(() => client.get('/')));
      expect(answers.map(({ body }) => body)).to.eql(TAGS.map(() => [true]));
    });
  });

  describe(`${framework.name}: what outlives a request`, () => {
    it('is built outside it: a lazy singleton with a timer keeps no hold on its scope', async () => {
      const [references, ticked] = [[], gate()];
      class Clock {
        timer = setInterval(() => ticked.open(codeOf(currentScope)), 1);
        dispose() {
          clearInterval(this.timer);
        }
      }
      const composer = { composeApplication: (c) => c.as(lazy).addComponent(Clock, []) };
      const note = (clock, req) => references.push(new WeakRef(req), new WeakRef(req.pico));
      const { client } = await serve(
        framework,
        (app) => app.get('/', framework.inject([Clock], note)).get('/ping', (req, res) => res.send('ok')),
        { composer },
      );
      await client.get('/');
      await client.get('/ping');
      expect(await ticked).to.equal('PICO_NO_SCOPE');
      await collected(...references);
    });

    for (const aborts of [false, true]) {
      it(`holds nothing through a scope that has closed${aborts ? ' after an abort' : ''}`, async () => {
        const [references, kept] = [[], gate()];
        const note = (trace, req, res) => {
          references.push(new WeakRef(trace), new WeakRef(req), new WeakRef(res));
          req.pico.signal.addEventListener('abort', () => res.send(trace.tag()));
          kept.open(req.pico);
          return aborts ? undefined : 'ok';
        };
        const { client } = await serve(framework, (app) =>
          app.get('/', framework.inject([Trace], note)).get('/ping', (req, res) => res.send('ok')),
        );
        const request = client.get('/?tag=a');
        const scope = await kept;
        afterTest(() => scope.close());
        await (aborts ? request.abort() : request);
        await until(() => scope.closed);
        await client.get('/ping');
        await collected(...references);
        expect(scope.signal.aborted).to.equal(aborts);
        expect(codeOf(() => scope.getComponent(Trace))).to.equal('PICO_DISPOSED');
      });
    }
  });
}

for (const framework of EXPRESSES) {
  describe(`${framework.name}: the current scope behind other middleware`, () => {
    it('is right behind multer and compression', async () => {
      const { url } = await serve(framework, (app, tags) =>
        app.post('/', compression({ threshold: 0 }), multer().single('file'), (req, res) => res.json(tags())),
      );
      await expectOwnTags((tag) => upload(url, tag));
    });

    it('is right in and behind passport', async () => {
      const passport = new Passport();
      passport.serializeUser((user, done) => done(null, user));
      const routes = (app, tags) => {
        passport.use(new Strategy((name, password, done) => done(null, { tags: tags() })));
        app.post('/', passport.authenticate('local'), (req, res) => res.json([req.user.tags, tags()]));
      };
      const { client } = await serve(framework, routes, { session: {} });
      const logIn = (tag) => client.twin().post(`/?tag=${tag}`, { username: tag, password: 'x' });
      const answers = await Promise.all(TAGS.map(logIn));
      expect(answers.map(({ body }) => body)).to.eql(TAGS.map((tag) => [thrice(tag), thrice(tag)]));
    });
  });
}

describe('Fastify 5: the current scope behind @fastify/multipart', () => {
  for (const attachFieldsToBody of [false, true]) {
    it(`is right with the parts ${attachFieldsToBody ? 'put in the body' : 'read by the handler'}`, async () => {
      const { url } = await serve(FASTIFY, async (app, tags) => {
        await app.register(multipart, { attachFieldsToBody });
        app.post('/', async (request) => {
          if (!attachFieldsToBody) await (await request.file()).toBuffer();
          return tags();
        });
      });
      await expectOwnTags((tag) => upload(url, tag));
    });
  }
});
