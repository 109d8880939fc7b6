import {
  type Key,
  PicoContainer,
  config,
  constant,
  hidden,
  lifecycle,
  optional,
  pooled,
  swap,
  transient,
} from '@picoweb/core';
import { byName } from '@picoweb/core/autowire';
import {
  Cart,
  Catalog,
  Clock,
  DB,
  type Database,
  Mailer,
  PORT,
  SilentMailer,
  SmtpMailer,
  openDatabase,
} from './components.js';
import { typeOf } from './exactly.js';

const c = new PicoContainer();

// A list must fit the constructor.
c.addComponent(Clock)
  .addComponent(Clock, [])
  .addComponent(Catalog, [DB])
  .addComponent(Cart, [Catalog, Clock]);
c.addComponent(Cart, ['unchecked', Clock]);
// @ts-expect-error no list
c.addComponent(Cart);
// @ts-expect-error too short
c.addComponent(Cart, [Catalog]);
// @ts-expect-error too long
c.addComponent(Cart, [Catalog, Clock, Clock]);
// @ts-expect-error too long for no parameters
c.addComponent(Clock, [DB]);
// @ts-expect-error the wrong order
c.addComponent(Cart, [Clock, Catalog]);
// @ts-expect-error a token of another type
c.addComponent(Catalog, [PORT]);
// @ts-expect-error a value is no key
c.addComponent(Cart, [Catalog, new Clock()]);
// @ts-expect-error an abstract class cannot be built
c.addComponent(Mailer);
// @ts-expect-error a view checks as the container does
c.as(transient).addComponent(Cart, [Catalog]);

declare class Flexible {
  constructor(clock: Clock, mailer?: Mailer, ...ports: number[]);
}
c.addComponent(Flexible, [Clock]);
c.addComponent(Flexible, [Clock, SmtpMailer]);
c.addComponent(Flexible, [Clock, optional(Mailer), PORT, constant(80)]);
// @ts-expect-error a rest parameter is checked too
c.addComponent(Flexible, [Clock, Mailer, DB]);

// An implementation must fit its key.
c.addComponent(Mailer, SilentMailer).addComponent(Mailer, SmtpMailer, [config('smtp', 'url')]);
c.addComponent('anything', Cart, [Catalog, Clock]);
// @ts-expect-error no Mailer
c.addComponent(Mailer, Clock);
// @ts-expect-error no Database
c.addComponent(DB, Catalog, [DB]);
// @ts-expect-error it fits, but needs a list
c.addComponent(Mailer, SmtpMailer);
// @ts-expect-error it fits, but its list does not
c.addComponent(Mailer, SmtpMailer, [Clock]);

// So must a static inject.
class Exact extends Cart {
  static inject = [Catalog, Clock] as const;
}
class Loose extends Cart {
  static inject = [Catalog, Clock];
}
class Swapped extends Cart {
  static inject = [Clock, Catalog] as const;
}
class Short extends Cart {
  static inject = [Catalog] as const;
}
class Foreign extends Cart {
  static inject = [Catalog, PORT];
}
class Optional {
  static inject = [PORT] as const;
  constructor(readonly clock?: Clock) {}
}
c.addComponent(Exact).addComponent(Loose).addComponent(Cart, Exact).addComponent(Swapped, [Catalog, Clock]);
// @ts-expect-error the wrong order
c.addComponent(Swapped);
// @ts-expect-error the wrong order, under a key
c.addComponent(Cart, Swapped);
// @ts-expect-error too short
c.addComponent(Short);
// @ts-expect-error an entry that fits no parameter
c.addComponent(Foreign);
// @ts-expect-error an entry that does not fit an optional parameter
c.addComponent(Optional);
// @ts-expect-error the same, under a key
c.addComponent('optional', Optional);
// @ts-expect-error its list fits, but it is no Mailer
c.addComponent(Mailer, Exact);

// A factory gets the types of its list, and must make that of its key.
c.addFactory(DB, [config('db.file')], openDatabase);
c.addFactory(Cart, [Catalog, Clock, optional(DB)], (catalog, clock, db) => {
  typeOf(catalog).is<Catalog>();
  typeOf(db).is<Database | undefined>();
  return new Cart(catalog, clock);
});
// @ts-expect-error the wrong product
c.addFactory(PORT, [], () => '80');
// @ts-expect-error the wrong product, awaited
c.addFactory(PORT, [], async () => '80');
// @ts-expect-error the wrong argument
c.addFactory(DB, [PORT], openDatabase);
// @ts-expect-error an argument that the list does not give
c.addFactory(DB, [], openDatabase);

c.addInstance(PORT, 0).addInstance(Mailer, new SilentMailer()).addInstance('anything', null);
// @ts-expect-error no number
c.addInstance(PORT, '80');
// @ts-expect-error no Mailer
c.addInstance(Mailer, new Clock());
// @ts-expect-error undefined is no Database
c.addInstance(DB, undefined);

c.addAdapter(PORT, { kind: 'fixed', dependencies: [], compile: () => () => 80 });
c.addAdapter((key: Key) => typeof key === 'string', {
  kind: 'echo',
  dependencies: [],
  compile: (wiring) => () => wiring.name,
});
// @ts-expect-error a plan that gives no number
c.addAdapter(PORT, { kind: 'fixed', dependencies: [], compile: () => () => '80' });

// Look-ups have the type of their key.
typeOf(c.getComponent(Mailer)).is<Mailer>();
typeOf(c.findComponent(DB)).is<Database | undefined>();
typeOf(c.resolve(PORT)).is<Promise<number>>();
typeOf(c.getComponents(Mailer)).is<Mailer[]>();
typeOf(c.getComponent('anything')).is<unknown>();
// @ts-expect-error a parent is read-only
c.parent?.addComponent(Clock);

c.as(
  hidden,
  transient,
  hidden({ methods: ['send'] }),
  pooled({ wait: 'block' }),
  lifecycle<Database>({ dispose: (db) => db.query('') }),
);
// @ts-expect-error it must be called
c.as(pooled);
// @ts-expect-error no such way to wait
pooled({ wait: 'forever' });
// @ts-expect-error no such phase
lifecycle({ begin: 'connect' });
// @ts-expect-error the new target must be of the same type
swap(c.getComponent(Mailer), new Clock());

export async function disposesOnLeaving(): Promise<void> {
  await using container = new PicoContainer();
  await container.start(Clock);
}

// Autowiring goes where a list would.
c.addComponent(Cart, byName()).addComponent('cart', Cart, byName());
c.addFactory(Cart, byName(), ({ catalog, clock }) => new Cart(catalog, clock));
c.addFactory(DB, byName(), openDatabase);
// @ts-expect-error the product is still checked
c.addFactory(PORT, byName(), openDatabase);
