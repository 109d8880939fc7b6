// Composers that several of the suites here draw.
import { config, pooled, provider, scoped, token, transient } from '@picoweb/core';

export const SECRET_SETTING = 'hunter2-setting';

export class Connection {
  start() {}
}
export class Catalog {}
export class Mailer {}
export class Cart {
  items = [];
}
export class Receipt {}
export class CartController {
  constructor(cart) {
    this.cart = cart;
  }
  add(req) {
    return { count: this.cart.items.push(req.body.item) };
  }
  refuse() {
    throw new Error(`Refused with ${SECRET_SETTING}`);
  }
}
export const DB = token('db');

export const shop = {
  composeApplication(c) {
    c.addConfig('db.url', SECRET_SETTING);
    c.addFactory(DB, [config('db.url')], (url) => ({ url }));
    c.as(pooled({ max: 2 })).addComponent(Connection, [DB]);
    c.addComponent(Catalog, [DB]);
    c.addComponent(Mailer, [scoped(Cart)]);
  },
  composeSession(c) {
    c.addComponent(Cart, [Catalog]);
  },
  composeRequest(c) {
    c.as(transient).addComponent(Receipt, [provider(Catalog)]);
    c.addComponent(CartController, [Cart, Connection, Mailer]);
  },
};

export const HOSTILE_NAMES = [
  '</script><script>globalThis.hacked = 1</script>',
  '<img src=x onerror="globalThis.hacked = 1">',
  '<!--<script>',
  '"]; evil -> worse; x [label="',
  '"] --> evil["',
  'ends in a backslash\\',
  'two\nend\nclick c0 call evil()',
  '\\N &amp; #35; `code` **bold** _slanted_',
  '%%{init: {"theme": "dark"}}%% direction TB',
  '$& $` ${x} \u2028 \u001b[31m \ud800',
  '$$x^2$$ fa:fa-car',
  '__proto__',
  'Größe 価格 🛒',
];

export const hostile = {
  composeApplication(c) {
    HOSTILE_NAMES.forEach((name, i) => c.addFactory(name, HOSTILE_NAMES.slice(0, i).slice(-1), () => i));
  },
};

/** `times` 150 services, 30 session components and 120 controllers, each with two dependencies that a seed picks. */
export function large(seed = 1, times = 1) {
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  const classes = [];
  const add = (container, stem, total) => {
    for (let i = 0; i < total * times; i++) {
      const type = { [stem + i]: class {} }[stem + i];
      container.addComponent(type, classes.length < 10 ? [] : [pick(classes), pick(classes)]);
      classes.push(type);
    }
  };
  return {
    composeApplication: (c) => add(c, 'Service', 150),
    composeSession: (c) => add(c, 'State', 30),
    composeRequest: (c) => add(c, 'Controller', 120),
  };
}

/** A transaction that lends its object to a callback, as an ORM does. */
export const ledger = {
  composeRequest: (c) => c.addTransaction('tx', [], async (use) => use({})),
};

export const ledgerRoutes = (framework) => (app) => {
  app.post(
    '/pay',
    framework.inject(['tx'], () => ({ paid: true })),
  );
  app.post(
    '/decline',
    framework.inject(['tx'], () => Promise.reject(new Error('Declined'))),
  );
};
