// What every contender builds: 10 request classes, 4 deep with shared nodes, over 5 singletons.
// Parameter names are the components' names, which awilix reads from the source.

export interface Incoming {
  readonly headers: Readonly<Record<string, unknown>>;
}

export class Settings {
  readonly price = 3;
}
export class Logger {
  constructor(readonly settings: Settings) {}
}
export class Database {
  constructor(readonly settings: Settings) {}
}
export class Cache {
  constructor(readonly settings: Settings) {}
}
export class Mailer {
  constructor(readonly logger: Logger) {}
}

export class Identity {
  constructor(
    readonly request: Incoming,
    readonly cache: Cache,
  ) {}
}
export class UnitOfWork {
  disposals = 0;
  constructor(readonly database: Database) {}
  dispose(): void {
    this.disposals++;
  }
}

export class Users {
  constructor(
    readonly work: UnitOfWork,
    readonly identity: Identity,
  ) {}
}
export class Orders {
  constructor(
    readonly work: UnitOfWork,
    readonly identity: Identity,
  ) {}
}
export class Stock {
  constructor(
    readonly work: UnitOfWork,
    readonly cache: Cache,
  ) {}
}
export class Audit {
  constructor(
    readonly identity: Identity,
    readonly logger: Logger,
  ) {}
}

export class Accounts {
  constructor(
    readonly users: Users,
    readonly audit: Audit,
  ) {}
}
export class Checkout {
  constructor(
    readonly orders: Orders,
    readonly stock: Stock,
    readonly audit: Audit,
    readonly mailer: Mailer,
  ) {}
}
export class Pricing {
  constructor(
    readonly stock: Stock,
    readonly settings: Settings,
  ) {}
}

export class Controller {
  constructor(
    readonly accounts: Accounts,
    readonly checkout: Checkout,
    readonly pricing: Pricing,
  ) {}
  handle(): { user: unknown; price: number } {
    return {
      user: this.accounts.users.identity.request.headers['x-user'],
      price: this.pricing.settings.price,
    };
  }
}

/** The async factory. It does no I/O, so that only the cost of waiting is timed. */
export function beginWork(database: Database): Promise<UnitOfWork> {
  return Promise.resolve(new UnitOfWork(database));
}

export function workOf(controller: Controller): UnitOfWork {
  return controller.accounts.users.work;
}
