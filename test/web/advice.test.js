import { scoped, token, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import * as onExpress from '@picoweb/express';
import * as onFastify from '@picoweb/fastify';
import { expect } from 'chai';
import Fastify from 'fastify';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf } from '../support/waiting.js';

const USER = token('user');
const composer = {
  composeApplication: (c) =>
    c.addFactory('orders', [scoped('transaction'), scoped(USER)], (transaction, user) => ({
      transaction,
      user,
    })),
  composeRequest: (c) => c.addFactory('transaction', [], async () => ({})).addSupplied(USER),
};

function inScope(work, options) {
  const webapp = createWebapp(composer, options);
  afterTest(() => webapp.close());
  return webapp.runInScope((scope) => work(scope, scope.getComponent('orders')));
}

describe("the error for a newcomer's slip", () => {
  const SLIPS = {
    'scoped() of a component that must be awaited': [
      () => inScope((_, orders) => orders.transaction.id),
      'as(eager)',
    ],
    'scoped() of a string': [
      () => inScope((scope, orders) => scope.supply(USER, 'ann') && orders.user.length),
      'provider(user)',
    ],
    'a copy of a supplied token': [
      () => inScope((scope) => scope.supply(token('user'), 'ann')),
      'Another key is also named user',
    ],
    'an override in too long a scope': [
      () => inScope(() => {}, { override: ({ application }) => application.addInstance('transaction', {}) }),
      'containers.request',
    ],
    'a behaviour that is called': [() => transient(), 'as(transient)'],
    "Fastify's options in Express": [() => onExpress.pico({ composer }), 'Only Fastify takes { composer }'],
    "Express's call in Fastify": [() => onFastify.pico(composer), 'app.register(pico, { composer })'],
    'a composer in place of the options in Fastify': [
      async () => void (await Fastify().register(onFastify.pico, composer)),
      'app.register(pico, { composer })',
    ],
  };
  for (const [slip, [make, fix]] of Object.entries(SLIPS)) {
    it(`names the fix for ${slip}`, async () => expect((await failureOf(make)).message).to.include(fix));
  }

  it('names the fix for pico mounted uncalled, and for the inject of the other framework', async () => {
    const routes = (app) =>
      app.use('/uncalled', onExpress.pico).get(
        '/other',
        FASTIFY.inject([], () => ({})),
      );
    const ann = new Visitor((await EXPRESSES[1].serve({ composer, routes })).url);
    expect((await ann.get('/uncalled')).body.message).to.include('app.use(pico(composer))');
    expect((await ann.get('/other')).body.message).to.include('@picoweb/express');
  });
});
