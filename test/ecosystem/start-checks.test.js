import autoload from '@fastify/autoload';
import { inject, pico } from '@picoweb/express';
import { expect } from 'chai';
import session from 'express-session';
import Fastify from 'fastify';
import supertest from 'supertest';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES } from '../support/frameworks.js';
import { printedBy, scratch } from '../support/scratch.js';
import { failureOf } from '../support/waiting.js';

class Cart {
  count = 0;
}

for (const { name, express } of EXPRESSES) {
  function parts() {
    const web = pico({ composeSession: (c) => c.addComponent(Cart, []) });
    afterTest(() => web.close());
    return { web, sessions: session({ secret: 'secret', resave: false, saveUninitialized: false }) };
  }

  describe(`${name}: ready(app), where only a part of the app has sessions`, () => {
    it('accepts picoweb on /a with no session and on /b after one, and serves both', async () => {
      const { web, sessions } = parts();
      const app = express().use('/a', web).use('/b', sessions, web);
      app.get(
        '/a',
        inject([], () => 'plain'),
      );
      app.get(
        '/b',
        inject([Cart], (cart) => ++cart.count),
      );
      await web.ready(app);
      const client = supertest.agent(app);
      expect((await client.get('/a')).text).to.equal('plain');
      expect([(await client.get('/b')).body, (await client.get('/b')).body]).to.eql([1, 2]);
    });

    const mistakes = {
      'picoweb comes first for every path': (app, { web, sessions }) => app.use(web).use('/b', sessions, web),
      'picoweb never comes after the session': (app, { web, sessions }) => app.use('/b', web, sessions),
    };
    for (const [mistake, mount] of Object.entries(mistakes)) {
      it(`refuses an app in which ${mistake}`, async () => {
        const given = parts();
        const { errors } = await failureOf(given.web.ready(mount(express(), given)));
        expect(errors.map(({ code }) => code)).to.eql(['PICO_SESSION_SETUP']);
      });
    }
  });
}

/** Runs in a process of its own, as every `inject` of a process is checked. Gives the warnings. */
function warningsOf(body) {
  const program = `
    import { inject, pico } from '@picoweb/express';
    import * as onFastify from '@picoweb/fastify';
    import express from 'express';
    import asyncHandler from 'express-async-handler';
    import Fastify from 'fastify';
    class Carts { add() {} }
    class Orders { list() {} }
    const only = (type) => ({ composeRequest: (c) => c.addComponent(type, []) });
    const warnings = [];
    process.on('warning', ({ code, message }) => warnings.push(code + ' ' + message.split('\\n')[0]));
    ${body}
    setImmediate(() => console.log(JSON.stringify(warnings)));
  `;
  return printedBy([scratch({ 'main.js': program })('main.js')]);
}

describe('A handler from inject that the app does not show', () => {
  it('is warned of at start if it cannot be served: in a wrapper or in a sub-app', async () => {
    const warnings = await warningsOf(`
      const web = pico(only(Carts));
      const app = express().use(web);
      app.post('/right', asyncHandler(inject(Carts, 'add')));
      app.post('/misspelt', asyncHandler(inject(Carts, 'remove')));
      app.use('/sub', express().get('/unregistered', inject(Orders, 'list')));
      await web.ready(app);
      const fastify = await Fastify().register(onFastify.pico, { composer: only(Orders) });
      const timed = (handler) => (request, reply) => handler(request, reply);
      await fastify.get('/', timed(onFastify.inject(Carts, 'add'))).ready();
    `);
    expect(warnings).to.eql([
      'PICO_HIDDEN_ROUTE PICO_INVALID_ROUTE: The route Carts.remove cannot be served: Carts (request) has no method "remove".',
      'PICO_HIDDEN_ROUTE PICO_NOT_FOUND: The route Orders.list needs Orders, which is not registered.',
      'PICO_HIDDEN_ROUTE PICO_NOT_FOUND: The route Carts.add needs Carts, which is not registered.',
    ]);
  });

  it('is not warned of if the app has no wrapper, as when a process imports the routes of an app that it does not run', async () => {
    const warnings = await warningsOf(`
      const office = express.Router().get('/', inject(Orders, 'list'));
      const web = pico(only(Carts));
      const app = express().use(web, express.json()).post('/', inject(Carts, 'add'));
      await web.ready(app.get('/health', (req, res) => res.send('ok')));
    `);
    expect(warnings).to.eql([]);
  });

  it('is not warned of if another webapp of the process serves it, whichever starts first', async () => {
    const warnings = await warningsOf(`
      const [shop, office] = [pico(only(Carts)), pico(only(Orders))];
      const shopApp = express().use(shop).post('/', asyncHandler(inject(Carts, 'add')));
      const officeApp = express().use(office).get('/', asyncHandler(inject(Orders, 'list')));
      await shop.ready(shopApp);
      await office.ready(officeApp);
      shopApp.post('/later', asyncHandler(inject(Carts, 'add')));
      await pico({}).ready();
    `);
    expect(warnings).to.eql([]);
  });
});

describe('Fastify 5 with @fastify/autoload', () => {
  const files = {
    'plugins/pico.js': "export { pico as default } from '@picoweb/fastify';",
    'plugins/routes.js': `
      import { inject } from '@picoweb/fastify';
      export default async (app, { greeting }) => app.get('/', inject(['name'], (name) => greeting + name));
    `,
  };
  const composer = { composeApplication: (c) => c.addInstance('name', 'Ann') };
  function load(options) {
    const app = Fastify().register(autoload, { dir: scratch(files)('plugins'), options });
    afterTest(() => app.close());
    return app;
  }

  it('takes the options that are shared with other plugins, and leaves theirs alone', async () => {
    const app = load({ composer, closeGrace: 100, greeting: 'Hello ', version: 2, databaseUrl: 'none' });
    expect((await app.inject('/')).body).to.equal('Hello Ann');
  });

  it('still refuses a misspelling of one of its own', async () => {
    for (const name of ['closegrace', 'onErrors', 'overide'])
      expect((await failureOf(load({ composer, [name]: 1 }).ready())).message).to.include(name);
  });
});
