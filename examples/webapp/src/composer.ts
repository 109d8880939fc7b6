import { fileURLToPath } from 'node:url';
import { type PicoContainer, config, persistent } from '@picoweb/core';
import { fromEnv } from '@picoweb/core/config';
import type { WebappComposer } from '@picoweb/core/web';
import { AccountController } from './controllers/account.js';
import { CartController } from './controllers/cart.js';
import { CatalogController } from './controllers/catalog.js';
import { OrderController } from './controllers/order.js';
import { PageController } from './controllers/page.js';
import { Accounts } from './shop/accounts.js';
import { Cart } from './shop/cart.js';
import { Catalog } from './shop/catalog.js';
import { Database } from './shop/database.js';
import { Orders } from './shop/orders.js';
import { Visitor } from './shop/visitor.js';

/** All of the shop's wiring. Express and Fastify are given the same composer. */
export default class Shop implements WebappComposer {
  composeApplication(c: PicoContainer): void {
    c.addConfig('db.file', fileURLToPath(new URL('../shop.db', import.meta.url)));
    c.addConfigSource(fromEnv());

    c.addComponent(Database, [config('db.file')]);
    c.addComponent(Catalog, [Database, config('redis.url', Boolean, { default: false })]);
    c.addComponent(Accounts, [Database]);
    c.addComponent(Orders, [Database, Catalog]);
  }

  composeSession(c: PicoContainer): void {
    // Stored under names of their own, so that renaming a class empties no carts.
    c.as(persistent({ name: 'cart' })).addComponent(Cart, [Catalog]);
    c.as(persistent({ name: 'visitor' })).addComponent(Visitor);
  }

  composeRequest(c: PicoContainer): void {
    c.addComponent(CatalogController, [Catalog]);
    c.addComponent(CartController, [Cart]);
    c.addComponent(AccountController, [Accounts, Visitor]);
    c.addComponent(OrderController, [Orders, Cart, Visitor]);
    c.addComponent(PageController, [CatalogController, CartController, AccountController, OrderController]);
  }
}
