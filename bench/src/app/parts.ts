import * as shop from './shop.js';

/** A class and what it needs, in a form that any container can register. */
export interface Part {
  readonly name: string;
  readonly type: new (...args: never[]) => object;
  readonly needs: readonly string[];
  /** The same as a factory written by hand, for containers that are faster with one. */
  readonly create: (c: { get(name: string): never }) => object;
}

/** The name of the value that each scope is given. */
export const SUPPLIED = 'request';

function part(name: string, type: Part['type'], needs: string[], create: Part['create']): Part {
  return { name, type, needs, create };
}

export const SINGLETONS: readonly Part[] = [
  part('settings', shop.Settings, [], () => new shop.Settings()),
  part('logger', shop.Logger, ['settings'], (c) => new shop.Logger(c.get('settings'))),
  part('database', shop.Database, ['settings'], (c) => new shop.Database(c.get('settings'))),
  part('cache', shop.Cache, ['settings'], (c) => new shop.Cache(c.get('settings'))),
  part('mailer', shop.Mailer, ['logger'], (c) => new shop.Mailer(c.get('logger'))),
];

export const WORK = part(
  'work',
  shop.UnitOfWork,
  ['database'],
  (c) => new shop.UnitOfWork(c.get('database')),
);

export const CONTROLLER = part(
  'controller',
  shop.Controller,
  ['accounts', 'checkout', 'pricing'],
  (c) => new shop.Controller(c.get('accounts'), c.get('checkout'), c.get('pricing')),
);

/** Dependencies come first. */
export const SCOPED: readonly Part[] = [
  part(
    'identity',
    shop.Identity,
    [SUPPLIED, 'cache'],
    (c) => new shop.Identity(c.get(SUPPLIED), c.get('cache')),
  ),
  WORK,
  part('users', shop.Users, ['work', 'identity'], (c) => new shop.Users(c.get('work'), c.get('identity'))),
  part('orders', shop.Orders, ['work', 'identity'], (c) => new shop.Orders(c.get('work'), c.get('identity'))),
  part('stock', shop.Stock, ['work', 'cache'], (c) => new shop.Stock(c.get('work'), c.get('cache'))),
  part(
    'audit',
    shop.Audit,
    ['identity', 'logger'],
    (c) => new shop.Audit(c.get('identity'), c.get('logger')),
  ),
  part(
    'accounts',
    shop.Accounts,
    ['users', 'audit'],
    (c) => new shop.Accounts(c.get('users'), c.get('audit')),
  ),
  part(
    'checkout',
    shop.Checkout,
    ['orders', 'stock', 'audit', 'mailer'],
    (c) => new shop.Checkout(c.get('orders'), c.get('stock'), c.get('audit'), c.get('mailer')),
  ),
  part(
    'pricing',
    shop.Pricing,
    ['stock', 'settings'],
    (c) => new shop.Pricing(c.get('stock'), c.get('settings')),
  ),
  CONTROLLER,
];

/** Gives a part's dependencies as classes, for containers whose keys are classes. */
export function classKeys<K = never>(
  parts: readonly Part[],
  supplied?: K,
): (part: Part) => (Part['type'] | K)[] {
  const types = new Map(parts.map(({ name, type }) => [name, type]));
  return ({ needs }) => needs.map((name) => (name === SUPPLIED ? supplied! : types.get(name)!));
}
