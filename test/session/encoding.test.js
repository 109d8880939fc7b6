import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import { all, config, constant, intercepted, persistent, record, token } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';
import { BareStore } from './stores.js';

const ID = 'a-session';

/** One session in one store, used by as many deploys of an app as a test likes. */
function oneSession() {
  const store = new BareStore();
  store.records.set(ID, '{"cookie":{}}');
  const errors = [];
  return {
    store,
    errors,
    get text() {
      return store.records.get(ID);
    },
    set text(text) {
      store.records.set(ID, text);
    },
    get components() {
      return JSON.parse(this.text).__picoweb.components;
    },
    /** Returns a function that runs `work` on a component in a scope of its own. */
    deploy(composeSession, session, composeApplication) {
      const webapp = createWebapp(
        { composeSession, composeApplication },
        { session, onError: (error) => errors.push(error) },
      );
      afterTest(() => webapp.close());
      return (Key, work = (component) => component) =>
        webapp.runInScope(async (scope) => work(await scope.resolve(Key)), { session: { store, id: ID } });
    },
  };
}

const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'));

const problemsOf = async (composeSession) =>
  (await failureOf(createWebapp({ composeSession }).start())).errors;

class Box {
  value = 'fresh';
}
class Line {
  constructor(sku, quantity) {
    Object.assign(this, { sku, quantity });
  }
  get label() {
    return `${this.quantity} x ${this.sku}`;
  }
}

describe('the state of a session component', () => {
  it('comes back as it was, for any data', async () => {
    const use = oneSession().deploy((c) => c.as(persistent({ classes: [Line] })).addComponent(Box));
    const key = fc.string().filter((name) => name !== '__proto__');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(
          fc.double(),
          fc.string({ unit: 'binary' }),
          fc.boolean(),
          fc.bigInt(),
          fc.constantFrom(null, undefined),
        ),
        fc.date({ noInvalidDate: true }),
        fc.uint8Array(),
        fc.uint8Array().map((bytes) => Buffer.from(bytes)),
        fc.array(tie('value')),
        fc.dictionary(key, tie('value')),
        fc.array(tie('value')).map((items) => new Set(items)),
        fc.array(fc.tuple(tie('value'), tie('value'))).map((pairs) => new Map(pairs)),
        fc.tuple(tie('value'), tie('value')).map(([sku, quantity]) => new Line(sku, quantity)),
      ),
    }));
    const property = fc.asyncProperty(value, async (data) => {
      await use(Box, (box) => void (box.value = data));
      return isDeepStrictEqual((await use(Box)).value, data);
    });
    await fc.assert(property, { seed: 20261220, numRuns: 200 });
  });

  it('keeps nested classes, shared objects and cycles, also through the component itself', async () => {
    const use = oneSession().deploy((c) => c.as(persistent({ classes: { line: Line } })).addComponent(Box));
    await use(Box, (box) => {
      const line = Object.assign(new Line('tea', 2), { box });
      line.self = line;
      box.value = [line, new Map([['again', line]])];
    });
    const box = await use(Box);
    const [line, map] = box.value;
    expect(line.label).to.equal('2 x tea');
    expect([line.self === line, line.box === box, map.get('again') === line]).to.eql([true, true, true]);
  });

  it('holds neither dependencies nor functions, which each request gets fresh', async () => {
    class Prices {}
    class Cart {
      count = 0;
      arrow = () => this.count;
      constructor(prices, limit, { mailer }, [first], zero) {
        Object.assign(this, { prices, limit, mailer, first, zero });
      }
    }
    const session = oneSession();
    const deploy = (limit) =>
      session.deploy(
        (c) =>
          c.addComponent(Cart, [
            Prices,
            config('limit', 'integer'),
            record({ mailer: 'mailer' }),
            all(Prices),
            constant(0),
          ]),
        {},
        (c) => c.addComponent(Prices).addConfig('limit', limit).addInstance('mailer', { secret: 'key' }),
      );
    await deploy(5)(Cart, (cart) => (cart.count = 5));
    expect(session.components.Cart.state).to.equal('[{"count":1},5]');
    const cart = await deploy(9)(Cart);
    expect([cart.arrow(), cart.limit, cart.prices instanceof Prices]).to.eql([5, 9, true]);
  });

  it('is what toSession returns, where a class has #private fields', async () => {
    class Vault {
      #coins = 0n;
      add = (coins) => (this.#coins += coins);
      toSession() {
        return this.#coins;
      }
      fromSession(coins) {
        this.#coins = coins;
      }
    }
    const use = oneSession().deploy((c) => c.addComponent(Vault));
    await use(Vault, (vault) => vault.add(2n));
    expect(await use(Vault, (vault) => vault.add(3n))).to.equal(5n);
  });

  it('is stored once where one session component depends on another, and beneath an interceptor', async () => {
    class Wishlist {
      size = 0;
      constructor(box) {
        this.box = box;
      }
      add(value) {
        this.size++;
        this.box.value = value;
      }
    }
    const session = oneSession();
    const use = session.deploy((c) =>
      c
        .addComponent(Box)
        .as(intercepted((_, proceed) => proceed()))
        .addComponent(Wishlist, [Box]),
    );
    await use(Wishlist, (list) => list.add('tea'));
    expect((await use(Box)).value).to.equal('tea');
    expect(session.components.Wishlist.state).to.equal('[{"size":1},1]');
  });

  class Basket extends Map {}
  for (const [what, value, message] of [
    [
      'a class that is not listed',
      [{ line: new Line('tea', 1) }],
      'Box.value[0].line cannot be stored in the session: it is an instance of Line',
    ],
    [
      'a subclass of Map',
      { basket: new Basket() },
      'Box.value.basket cannot be stored in the session: it is an instance of Basket',
    ],
    ['a nested function', { run() {} }, 'Box.value.run cannot be stored'],
    ['a symbol key', { [Symbol('mark')]: 1 }, 'Box.value cannot be stored'],
    ['a promise', Promise.resolve(), 'Box.value cannot be stored'],
    ['a __proto__ key', JSON.parse('{"__proto__":1}'), 'Box.value cannot be stored'],
  ]) {
    it(`names the field that holds ${what}, and the old state stays`, async () => {
      const use = oneSession().deploy((c) => c.addComponent(Box));
      await use(Box, (box) => (box.value = 'old'));
      const error = await failureOf(use(Box, (box) => void (box.value = value)));
      expect(error.code).to.equal('PICO_SESSION_UNSTORABLE');
      expect(error.message).to.include(message);
      expect((await use(Box)).value).to.equal('old');
    });
  }

  it('is refused at once if it has a million objects, and the old state stays', async () => {
    const use = oneSession().deploy((c) => c.addComponent(Box));
    await use(Box, (box) => (box.value = 'old'));
    let looks = 0;
    const counted = { enumerable: true, get: () => ++looks };
    const many = Array.from({ length: 1_000_000 }, () => ({}));
    Object.defineProperty(many[1000], 'seen', counted);
    for (const value of [many, new Set(many)])
      expect((await failureOf(use(Box, (box) => void (box.value = value)))).code).to.equal(
        'PICO_SESSION_TOO_LARGE',
      );
    expect([looks, (await use(Box)).value]).to.eql([0, 'old']);
  });

  it('may be nested 1,000 deep, and is refused at 2,000 or 100,000', async () => {
    const use = oneSession().deploy((c) => c.addComponent(Box), { maxBytes: 10_000_000 });
    const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 'core');
    await use(Box, (box) => void (box.value = nested(1000)));
    for (const depth of [1600, 2000, 100_000]) {
      const error = await failureOf(use(Box, (box) => void (box.value = nested(depth))));
      expect([error.code, error.message.includes('nested too deeply')]).to.eql([
        'PICO_SESSION_UNSTORABLE',
        true,
      ]);
    }
    expect((await use(Box)).value.flat(1000)).to.eql(['core']);
  });

  it('keeps which of its injected objects a field has been given', async () => {
    class Till {
      constructor(cash, card) {
        Object.assign(this, { chosen: card, cash, card });
      }
    }
    const [cash, card] = [{ pay: 'cash' }, () => 'card'];
    const use = oneSession().deploy((c) => c.addComponent(Till, [constant(cash), constant(card)]));
    await use(Till, (till) => void ([till.last, till.chosen] = [till.chosen, till.cash]));
    expect({ ...(await use(Till)) }).to.include({ chosen: cash, last: card, cash, card });
    await use(Till, (till) => void (till.chosen = till.card));
    expect((await use(Till)).chosen).to.equal(card);
  });

  it('names the field that is given an injected object that no field came with', async () => {
    class Cash {}
    class Till {
      constructor(methods) {
        this.methods = methods;
      }
    }
    const use = oneSession().deploy(
      (c) => c.addComponent(Till, [all(Cash)]),
      {},
      (c) => c.addComponent(Cash),
    );
    const error = await failureOf(use(Till, (till) => void (till.chosen = till.methods[0])));
    expect([error.code, error.message.includes('field chosen')]).to.eql(['PICO_SESSION_UNSTORABLE', true]);
  });

  it('may come from another realm, where a subclass of a built-in is refused too', async () => {
    const use = oneSession().deploy((c) =>
      c.addComponent(Box).addFactory('map', [], () => runInNewContext('new Map()')),
    );
    const source =
      '({ list: [new Date(0), /a/], map: new Map([[1, new Set([2])]]), bytes: new Uint8Array(2) })';
    await use(Box, (box) => void (box.value = runInNewContext(source)));
    expect((await use(Box)).value).to.eql({
      list: [new Date(0), /a/],
      map: new Map([[1, new Set([2])]]),
      bytes: new Uint8Array(2),
    });
    const basket = runInNewContext('new (class Basket extends Map {})()');
    expect((await failureOf(use(Box, (box) => void (box.value = basket)))).message).to.include(
      'instance of Basket',
    );
    expect((await failureOf(use('map'))).code).to.equal('PICO_SESSION_UNSTORABLE');
  });

  it('is not decoded for a component that the request does not use', async () => {
    const session = oneSession();
    const use = session.deploy((c) => c.addComponent(Box).addFactory('other', [], () => ({ count: 0 })));
    await use(Box);
    session.text = session.text.replace('[{', 'no state[{');
    await use('other', (other) => other.count++);
    expect([session.errors, session.components.Box.state.slice(0, 8)]).to.eql([[], 'no state']);
  });

  it('is refused over maxBytes, and the old state stays', async () => {
    const use = oneSession().deploy((c) => c.addComponent(Box), { maxBytes: 100 });
    await use(Box, (box) => (box.value = 'x'.repeat(80)));
    expect((await failureOf(use(Box, (box) => (box.value = 'é'.repeat(80))))).code).to.equal(
      'PICO_SESSION_TOO_LARGE',
    );
    expect((await use(Box)).value).to.equal('x'.repeat(80));
  });
});

describe('session state between deploys', () => {
  const Cart = token('cart');
  const as = (Type, options) => (c) => c.as(persistent(options)).addComponent(Cart, Type);

  it('gives an added field its default, keeps a removed one, and lets a method replace a field', async () => {
    const session = oneSession();
    await session.deploy(
      as(
        class {
          items = [];
          coupon = 'A';
          total = 3;
        },
      ),
    )(Cart, (cart) => cart.items.push('tea'));
    const cart = await session.deploy(
      as(
        class {
          items = [];
          note = 'none';
          total() {
            return this.items.length;
          }
        },
      ),
    )(Cart);
    expect({ ...cart }).to.eql({ items: ['tea'], note: 'none', coupon: 'A' });
    expect(cart.total()).to.equal(1);
  });

  it('migrates old state once, and the old deploy then leaves it alone', async () => {
    const session = oneSession();
    const old = session.deploy((c) =>
      as(
        class {
          items = 'tea,jam';
        },
      )(c.addComponent(Box)),
    );
    await old(Cart);
    const versions = [];
    const migrate = ({ items }, from) => (versions.push(from), { items: items.split(',') });
    const current = session.deploy(
      as(
        class {
          items = [];
        },
        { version: 2, migrate },
      ),
    );
    await current(Cart);
    expect((await failureOf(old(Cart))).code).to.equal('PICO_SESSION_NEWER');
    await old(Box, (box) => (box.value = 'kept'));
    expect((await current(Cart, (cart) => (cart.items.push('pie'), cart))).items).to.eql([
      'tea',
      'jam',
      'pie',
    ]);
    expect((await old(Box)).value).to.equal('kept');
    expect(versions).to.eql([1]);
  });

  it('leaves a record of a newer format as it is', async () => {
    const session = oneSession();
    const use = session.deploy((c) => c.addComponent(Box));
    await use(Box);
    const newer = (session.text = '{"cookie":{},"__picoweb":{"format":3}}');
    expect((await failureOf(use(Box))).code).to.equal('PICO_SESSION_NEWER');
    expect(session.text).to.equal(newer);
  });

  it('is found by a minified build, and warns of a name that minifying has made', async () => {
    const source = `export const make = () => { class Line { n = 1; twice() { return this.n * 2; } }
      class ShoppingCart { lines = []; add() { this.lines.push(new Line()); } } return { Line, ShoppingCart }; };`;
    const load = async (minify) =>
      (
        await import(`data:text/javascript,${encodeURIComponent(transformSync(source, { minify }).code)}`)
      ).make();
    const session = oneSession();
    for (const minify of [false, true]) {
      const { Line, ShoppingCart } = await load(minify);
      expect(ShoppingCart.name === 'ShoppingCart').to.equal(!minify);
      const use = session.deploy((c) =>
        c.as(persistent({ name: 'cart', classes: { line: Line } })).addComponent(ShoppingCart),
      );
      const cart = await use(ShoppingCart, (cart) => (cart.add(), cart));
      expect(cart.lines.map((line) => line.twice())).to.eql(minify ? [2, 2] : [2]);
    }

    const { ShoppingCart } = await load(true);
    const warnings = [];
    const { emitWarning } = process;
    process.emitWarning = (text) => warnings.push(text);
    afterTest(() => (process.emitWarning = emitWarning));
    await session.deploy((c) => c.addComponent(ShoppingCart))(ShoppingCart);
    expect(warnings.join()).to.include('seems to be minified');
  });

  it('opens whole from a record of format 1', async () => {
    const { key, record } = fixture('format-1');
    const session = oneSession();
    session.store.records.set(key, JSON.stringify(record));
    const use = session.deploy((c) =>
      c
        .addComponent(Box)
        .as(persistent({ version: 3, classes: { line: Line } }))
        .addComponent(Cart, class {}),
    );
    const cart = await use(Cart);
    const line = new Line('tea', 2);
    expect({ ...cart }).to.eql({
      lines: new Map([['tea', line]]),
      opened: new Date('2026-01-02T03:04:05.678Z'),
      points: 12345678901234567890n,
      seen: new Set(['jam', 'é']),
      token: Buffer.from('abc'),
      owner: cart,
    });
    expect(cart.lines.get('tea').label).to.equal('2 x tea');
    expect((await use(Box, (box) => ((box.value += '!'), box))).value).to.equal('kept!');
    expect(session.components.unknown).to.eql(record.pico.components.unknown);
    expect(session.errors).to.eql([]);
  });

  it('opens whole from a record of format 2, and is written back as it was', async () => {
    const record = fixture('format-2');
    const session = oneSession();
    session.text = JSON.stringify(record);
    const cash = {};
    class Till {
      constructor(cash) {
        this.cash = cash;
      }
    }
    const use = session.deploy((c) =>
      c.as(persistent({ version: 3, classes: { line: Line } })).addComponent(Cart, Till, [constant(cash)]),
    );
    const notes = session.deploy((c) => c.addComponent(Box), { name: 'notes' });
    const cart = await use(Cart);
    expect({ ...cart }).to.eql({
      cash,
      lines: new Map([['tea', new Line('tea', 2)]]),
      opened: new Date('2026-01-02T03:04:05.678Z'),
      token: Buffer.from('abc'),
      owner: cart,
      chosen: cash,
    });
    expect(cart.chosen).to.equal(cash);
    expect(await notes(Box, (box) => (box.value += '!'))).to.equal('kept!');
    await notes(Box, (box) => (box.value = 'kept'));
    expect([JSON.parse(session.text), session.errors]).to.eql([record, []]);
  });
});

describe('damaged session state', () => {
  class Other {
    value = 'fresh';
  }
  const withState = (state) => (text) => {
    const stored = JSON.parse(text);
    stored.__picoweb.components.Box.state = state;
    return JSON.stringify(stored);
  };
  for (const [what, damage, other] of [
    ['a record of another shape', () => '{"cookie":{},"__picoweb":[]}', 'fresh'],
    ['truncated state', withState('[{"value":1},"sec'), 'kept'],
    ['state with a __proto__ key', withState('[{"__proto__":1},{"admin":2},true]'), 'kept'],
    [
      'state with a __proto__ key in an object without a prototype',
      withState('[["null","__proto__",1],{"admin":2},true]'),
      'kept',
    ],
    ['state with a class that is gone', withState('[{"value":1},["class:Gone",2],{}]'), 'kept'],
    ['state that is not an object', withState('[5]'), 'kept'],
  ]) {
    it(`is reported once for ${what}, and what it held starts fresh`, async () => {
      const session = oneSession();
      // As connect-redis does, this store passes on the error of parsing.
      session.store.get = (id, done) =>
        Promise.resolve()
          .then(() => JSON.parse(session.store.records.get(id) ?? 'null'))
          .then((found) => done(null, found), done);
      const use = session.deploy((c) => c.addComponent(Box).addComponent(Other));
      for (const Key of [Box, Other]) await use(Key, (component) => (component.value = 'kept'));
      session.text = damage(session.text);
      const box = await use(Box);
      expect([box.value, box.admin, {}.admin, (await use(Other)).value]).to.eql([
        'fresh',
        undefined,
        undefined,
        other,
      ]);
      await use(Box);
      expect(session.errors.map(({ code }) => code)).to.eql(['PICO_SESSION_UNREADABLE']);
    });
  }

  it('is reported once for a truncated record of format 1, and what it held starts fresh', async () => {
    const { key, record } = fixture('format-1');
    const session = oneSession();
    session.store.records.set(key, JSON.stringify(record).slice(0, -20));
    session.store.get = (id, done) =>
      Promise.resolve()
        .then(() => JSON.parse(session.store.records.get(id) ?? 'null'))
        .then((found) => done(null, found), done);
    const use = session.deploy((c) => c.addComponent(Box));
    expect([(await use(Box)).value, (await use(Box)).value]).to.eql(['fresh', 'fresh']);
    expect(session.errors.map(({ code }) => code)).to.eql(['PICO_SESSION_UNREADABLE']);
  });

  it('starts from a new instance when fromSession fails half-way', async () => {
    class Fussy {
      value = 'fresh';
      toSession() {
        return 1;
      }
      fromSession() {
        this.value = 'half';
        throw new Error('No');
      }
    }
    const use = oneSession().deploy((c) => c.addComponent(Fussy));
    await use(Fussy);
    expect((await use(Fussy)).value).to.equal('fresh');
  });
});

describe('session components that could not come back whole', () => {
  class Secretive {
    #code = 1;
    get code() {
      return this.#code;
    }
  }

  it('are refused at start', async () => {
    class Heir extends Secretive {}
    class Half {
      toSession() {}
    }
    class Bag extends Set {}
    const problems = await problemsOf((c) => {
      c.addComponent(Heir).addComponent(Half).addComponent(Bag);
      c.as(persistent({ classes: [Secretive] })).addComponent(Box);
    });
    expect(problems.map(({ code, path }) => [code, ...path])).to.eql(
      ['Heir', 'Half', 'Bag', 'Box'].map((name) => ['PICO_SESSION_UNSTORABLE', name]),
    );
    expect(problems[0].message).to.include('#private fields').and.include('toSession()');
  });

  it('do not include a class that merely has a # in its source', async () => {
    class Theme {
      static #count = 0;
      colour = '#fff';
      #shade() {
        return Theme.#count;
      }
      shade() {
        return this.#shade();
      }
    }
    expect((await oneSession().deploy((c) => c.addComponent(Theme))(Theme)).colour).to.equal('#fff');
  });

  it('are refused when a factory makes one', async () => {
    const use = oneSession().deploy((c) =>
      c.addFactory('secret', [], () => new Secretive()).addFactory('list', [], () => []),
    );
    for (const key of ['secret', 'list'])
      expect((await failureOf(use(key))).code).to.equal('PICO_SESSION_UNSTORABLE');
  });

  it('include two with one name', async () => {
    const [problem] = await problemsOf((c) => c.addComponent(Box).addComponent(class Box {}));
    expect(problem.code).to.equal('PICO_DUPLICATE');
    expect(problem.message).to.include('persistent({ name })');
  });
});
