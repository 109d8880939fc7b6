import type { Class } from '@picoweb/core';
import { AccountController } from './controllers/account.js';
import { CartController } from './controllers/cart.js';
import { CatalogController } from './controllers/catalog.js';
import { CheckoutController } from './controllers/checkout.js';
import { OrderController } from './controllers/order.js';
import { PageController } from './controllers/page.js';
import type { Request, Response } from './http/messages.js';

type Action = (request: Request, response: Response) => unknown;

interface Route {
  method: 'get' | 'post';
  path: string;
  controller: Class<Record<string, Action>>;
  action: string;
  options?: { session: 'read' };
}

/** Has the compiler check that the controller has the action, as `inject` does when it is called directly. */
function route<Name extends string>(
  method: Route['method'],
  path: string,
  controller: Class<Record<NoInfer<Name>, Action>>,
  action: Name,
  options?: Route['options'],
): Route {
  return { method, path, controller, action, options };
}

/** Such a route takes no lock, stores nothing and starts no session. */
const READ = { session: 'read' } as const;

export const ROUTES = [
  route('get', '/', PageController, 'showCatalog', READ),
  route('get', '/cart', PageController, 'showCart', READ),
  route('get', '/login', PageController, 'showLogin', READ),
  route('get', '/orders', PageController, 'showOrders', READ),
  route('post', '/cart', PageController, 'add'),
  route('post', '/cart/remove', PageController, 'remove'),
  route('post', '/register', PageController, 'register'),
  route('post', '/login', PageController, 'login'),
  route('post', '/logout', PageController, 'logout'),
  route('post', '/checkout', CheckoutController, 'submitForm'),

  route('get', '/api/products', CatalogController, 'list'),
  route('get', '/api/cart', CartController, 'show', READ),
  route('get', '/api/account', AccountController, 'show', READ),
  route('get', '/api/orders', OrderController, 'list', READ),
  route('post', '/api/cart', CartController, 'add'),
  route('post', '/api/cart/remove', CartController, 'remove'),
  route('post', '/api/register', AccountController, 'register'),
  route('post', '/api/login', AccountController, 'login'),
  route('post', '/api/logout', AccountController, 'logout'),
  route('post', '/api/checkout', CheckoutController, 'place'),
];
