import * as shop from '../app/shop.js';
import type { Library, Scopes } from './library.js';

const settings = new shop.Settings();
const logger = new shop.Logger(settings);
const database = new shop.Database(settings);
const cache = new shop.Cache(settings);
const mailer = new shop.Mailer(logger);

export function wire(request: shop.Incoming, work = new shop.UnitOfWork(database)): shop.Controller {
  const identity = new shop.Identity(request, cache);
  const stock = new shop.Stock(work, cache);
  const audit = new shop.Audit(identity, logger);
  return new shop.Controller(
    new shop.Accounts(new shop.Users(work, identity), audit),
    new shop.Checkout(new shop.Orders(work, identity), stock, audit, mailer),
    new shop.Pricing(stock, settings),
  );
}

const scopes: Scopes<shop.Controller> = {
  open: (request) => wire(request),
  get: (controller) => controller,
  close: (controller) => shop.workOf(controller).dispose(),
};

export const hand: Library = {
  scopes: () => scopes,
  asyncScopes: () => ({ ...scopes, open: async (request) => wire(request, await shop.beginWork(database)) }),
};
