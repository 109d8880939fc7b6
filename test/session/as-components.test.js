import { token, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { onRedis } from '../stores/connections.js';
import { redisSettings } from '../stores/real-stores.js';
import { ok, serveSite, stateOf, visitorWith } from '../stores/site.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { failureOf, gate, until } from '../support/waiting.js';
import { BareStore } from './stores.js';

const COORDINATOR = token('coordinator');

describe('a store and a coordinator that are application components', () => {
  for (const framework of [EXPRESSES[1], FASTIFY]) {
    it(`${framework.name}: guard and coordinate the sessions`, async function () {
      const settings = await redisSettings(this);
      const { client, store, coordinator } = await onRedis(settings);
      const composer = {
        composeApplication: (c) =>
          c.addFactory('store', [], () => store).addFactory(COORDINATOR, [], async () => coordinator),
      };
      const options = { store: 'store', coordinator: COORDINATOR };
      const site = await serveSite(framework, { store, composer, options, hooks: true });
      const ann = await visitorWith(site, { user: 'ann' }, 1);
      await ok(ann.post('/add'));
      expect(await stateOf(ann)).to.eql({ keys: { user: 'ann' }, count: 2 });
      expect(await client.hGet(`${settings.prefix}pico:last-states:`, ann.id)).to.include('Counter');
      expect(site.errors).to.eql([]);
    });
  }

  it("serve a start hook's job, and end after the sweep that is under way", async () => {
    const events = [];
    const hookMayEnd = gate();
    class Store extends BareStore {
      records = new Map([['id', '{"cookie":{},"__picoweb":{"format":2}}']]);
      dispose = () => events.push('store ends');
    }
    class Cart {
      async stop() {
        events.push('hook begins');
        await hookMayEnd;
        events.push('hook ends');
      }
    }
    const deadlines = new Set();
    const coordinator = {
      lock: () => (
        events.includes('lock') || events.push('lock'),
        { commit: (store, write) => write(store).then(() => true), release() {} }
      ),
      setDeadline: (_, id, time) => void (time ? deadlines.add(id) : deadlines.delete(id)),
      due: () => [...deadlines],
      dispose: () => events.push('coordinator ends'),
    };
    const seeder = (store) => ({
      start: () => webapp.runInScope((scope) => scope.resolve(Cart), { session: { store, id: 'id' } }),
    });
    const webapp = createWebapp(
      {
        composeApplication: (c) =>
          c
            .addComponent(Store)
            .addFactory('seeder', [Store], seeder)
            .addFactory(COORDINATOR, [], () => coordinator),
        composeSession: (c) => c.addComponent(Cart),
      },
      { session: { store: Store, coordinator: COORDINATOR, sweepInterval: 10 } },
    );
    afterTest(() => webapp.close());
    await webapp.start();
    expect(events).to.eql(['lock']);
    webapp.getComponent(Store).records.delete('id');
    await until(() => events.includes('hook begins'));
    const closing = webapp.close();
    setImmediate(hookMayEnd.open);
    await closing;
    expect(events.slice(0, 3)).to.eql(['lock', 'hook begins', 'hook ends']);
    expect(events.slice(3)).to.have.members(['store ends', 'coordinator ends']);
  });

  it('are a problem for verify() if they are not registered there', async () => {
    const composer = { composeRequest: (c) => c.addComponent(BareStore) };
    const webapp = createWebapp(composer, { session: { store: BareStore, coordinator: COORDINATOR } });
    const { message } = await failureOf(webapp.verify());
    expect(message)
      .to.include('session.store is the key BareStore')
      .and.include('session.coordinator is the key');
  });

  for (const part of ['store', 'coordinator']) {
    it(`refuse the start if the ${part} is transient, and do not build it`, async () => {
      let built = 0;
      const make = () => (built++, Object.assign(new BareStore(), { lock() {} }));
      const composer = { composeApplication: (c) => c.as(transient).addFactory('part', [], make) };
      const webapp = createWebapp(composer, { session: { [part]: 'part' } });
      afterTest(() => webapp.close());
      const { message } = await failureOf(webapp.start());
      expect(message).to.include(`session.${part} is the key`).and.include('transient');
      expect(built).to.equal(0);
    });
  }

  it('refuse the start if they are something else', async () => {
    const composer = { composeApplication: (c) => c.addFactory('store', [], () => ({})) };
    const error = await failureOf(createWebapp(composer, { session: { store: 'store' } }).start());
    expect([error.code, error.message.includes('session.store')]).to.eql(['PICO_INVALID_ARGUMENT', true]);
  });
});
