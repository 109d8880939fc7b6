import { constant, hidden, pooled, transient } from '@picoweb/core';
import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { gate, turns } from '../support/waiting.js';
import { serveCounter, times } from './app.js';
import { BareStore } from './stores.js';

for (const framework of FRAMEWORKS) {
  describe(`${framework.name}: the hooks of a session component`, () => {
    it('may be async, and use hidden, pooled and transient dependencies, which are not stored', async () => {
      const events = [];
      const named = (name) =>
        class {
          socket = new WeakMap();
          name() {
            return name;
          }
        };
      const [Hidden, Pooled, Transient] = ['hidden', 'pooled', 'transient'].map(named);
      class Basket {
        items = 0;
        constructor(...helpers) {
          [this.a, this.b, this.c] = helpers;
        }
        async start() {
          await turns(2);
          this.items += 100;
        }
        async stop() {
          await turns(2);
          events.push(`${this.items} ${this.a.name()} ${this.b.name()} ${this.c.name()}`);
        }
      }
      const server = await serveCounter(framework, {
        composer: {
          composeApplication(c) {
            c.as(hidden).addComponent(Hidden);
            c.as(pooled({ max: 1, wait: 'block' })).addComponent(Pooled);
            c.as(transient).addComponent(Transient);
          },
          composeSession: (c) => c.addComponent(Basket, [Hidden, Pooled, Transient]),
        },
        options: { lockTimeout: 1500 },
        routes(app) {
          app.post(
            '/add',
            framework.inject([Basket], (basket) => ({ items: ++basket.items })),
          );
        },
      });
      const ann = server.visitor();
      await ann.post('/hello');
      await times(10, () => ann.post('/add'));
      await ann.post('/destroy');
      expect(server.errors).to.eql([]);
      expect(events).to.eql(['110 hidden pooled transient']);
    });

    it('are waited for by close, when a sweep is running them', async () => {
      const events = [];
      const [stopping, mayStop] = [gate(), gate()];
      class Warehouse {
        dispose() {
          events.push('warehouse closed');
        }
      }
      class Basket {
        constructor(warehouse, wait) {
          Object.assign(this, { warehouse, wait });
        }
        async stop() {
          await this.wait();
          events.push('stock released');
        }
      }
      const store = new BareStore();
      const server = await serveCounter(framework, {
        composer: {
          composeApplication: (c) => c.addComponent(Warehouse),
          composeSession: (c) =>
            c.addComponent(Basket, [Warehouse, constant(() => (stopping.open(), mayStop))]),
        },
        session: { store, maxAge: 50 },
        options: { sweepInterval: 10 },
        routes(app) {
          app.post(
            '/add',
            framework.inject([Basket], () => ({})),
          );
        },
      });
      await server.visitor().post('/add');
      await stopping;
      const closing = server.webapp.close();
      await turns();
      mayStop.open();
      await closing;
      expect(events).to.eql(['stock released', 'warehouse closed']);
      expect(server.errors).to.eql([]);
    });
  });
}
