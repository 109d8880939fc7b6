import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';
import { PicoContainer, config, constant, token } from '@picoweb/core';
import { byName } from '@picoweb/core/autowire';
import { expect } from 'chai';
import { build } from 'esbuild';
import { scratch } from '../support/scratch.js';

/** Builds the class among components whose values are their names in capitals. */
function wired(type, hints) {
  const container = new PicoContainer().addConfig('port', 80);
  for (const name of ['a', 'b', 'db', 'funk', 'mailer']) container.addInstance(name, name.toUpperCase());
  return container.addComponent(type, byName(hints)).getComponent(type);
}

class Base {
  constructor(db, mailer) {
    this.got = [db, mailer];
  }
}

describe('byName', () => {
  it('takes names as keys, with hints, defaults and addConfig values', () => {
    class Band {
      note = 'constructor(wrong)';
      constructor(a, /* c, */ b, port = 1, n = Math.max(2, 3), home = import.meta.url) {
        this.got = [a, b, port, n, home];
      }
    }
    expect(wired(Band, { b: 'funk' }).got).to.eql(['A', 'FUNK', 80, 3, import.meta.url]);
  });

  it('takes a token or a parameter as a hint, and stands in a static inject', () => {
    const DB = token('db');
    class Hinted extends Base {
      static inject = byName({ db: DB, mailer: config('size', 'integer') });
    }
    const container = new PicoContainer().addInstance(DB, 'x').addConfig('size', '2').addComponent(Hinted);
    expect(container.getComponent(Hinted).got).to.eql(['x', 2]);
  });

  it('gives two named instances of one class to two dependants', () => {
    class Database {
      constructor(file) {
        this.file = file;
      }
    }
    class Reader {
      constructor(db2) {
        this.db = db2;
      }
    }
    const container = new PicoContainer()
      .addComponent('db1', Database, byName({ file: constant('one') }))
      .addComponent('db2', Database, byName({ file: constant('two') }))
      .addComponent('first', Reader, byName({ db2: 'db1' }))
      .addComponent('second', Reader, byName());
    expect(['first', 'second'].map((key) => container.getComponent(key).db.file)).to.eql(['one', 'two']);
  });

  it('follows constructors that are inherited or pass their arguments on', () => {
    class Plain extends Base {}
    class Compiled extends Plain {
      constructor() {
        super(...arguments);
      }
    }
    class Adding extends Compiled {
      constructor(funk, ...rest) {
        super('own', ...rest);
        this.got.push(funk);
      }
    }
    class Own extends Base {
      constructor(a) {
        super(a, 'own');
      }
    }
    expect([Plain, Compiled, Adding, Own].map((type) => wired(type).got.join())).to.eql([
      'DB,MAILER',
      'DB,MAILER',
      'own,MAILER,FUNK',
      'A,own',
    ]);
  });

  it('asks nothing for a built-in superclass', () => {
    for (const base of [EventEmitter, Map, Error])
      expect(wired(class Sub extends base {})).to.be.instanceOf(base);
  });

  it('wires constructor functions', () => {
    function Old(db) {
      this.got = db;
    }
    function Older() {
      Old.apply(this, arguments);
    }
    Object.setPrototypeOf(Older, Old);
    expect([wired(Old).got, wired(Older).got]).to.eql(['DB', 'DB']);
  });

  it('fills a destructured object by its property names', () => {
    class Options {
      constructor({ db: store, b, size = 5 }, { absent } = {}) {
        this.got = [store, b, size, absent];
      }
    }
    expect(wired(Options, { b: 'funk' }).got).to.eql(['DB', 'FUNK', 5, undefined]);
  });

  it('gives a rest parameter what its hint lists, or nothing', () => {
    class Host {
      constructor(db, ...mailer) {
        this.got = [db, mailer];
      }
    }
    expect(wired(Host).got).to.eql(['DB', []]);
    expect(wired(Host, { mailer: ['a', 'b'] }).got).to.eql(['DB', ['A', 'B']]);
  });

  it('does not take a parameter named like a method of Object for a hint', () => {
    class Odd {
      constructor(valueOf) {
        this.got = valueOf;
      }
    }
    expect(() => wired(Odd)).to.throw('Odd needs valueOf, which is not registered');
  });

  it('refuses what has no name to go by', () => {
    class Pair {
      constructor([a]) {
        this.got = a;
      }
    }
    class Open {
      constructor(db, { ...others }) {
        this.got = [db, others];
      }
    }
    expect(() => wired(Pair)).to.throw('PICO_AUTOWIRE: Pair cannot be autowired: parameter 1');
    expect(() => wired(Open)).to.throw('parameter 2');
    expect(() => wired(new Proxy(Base, {}))).to.throw('has no source');
  });

  it('refuses a hint that fits no parameter', () => {
    expect(() => wired(Base, { bd: 'a' })).to.throw(/hint for "bd".*\n.*takes db, mailer/);
    expect(() => wired(Base, { db: ['a'] })).to.throw('Only a rest parameter');
    expect(() => byName({ db: undefined })).to.throw('the hint "db"');
  });
});

describe('byName on the output of esbuild', () => {
  const SOURCE = `
    export const port = 1;
    export class Shop { got; constructor(public db: string, mailer: string) { this.got = [db, mailer]; } }
    export class Branch extends Shop { open = true; }
    export class Short { got; constructor(db: string) { this.got = [db]; } }
    export class Band { got; constructor(public a: string, public b: string) { this.got = [a, b]; } }
    export class Defaults { got; constructor(mailer = 'none') { this.got = [mailer]; } }
    export class Options { got; constructor({ db, mailer }: any) { this.got = [db, mailer]; } }
    export class Server { constructor(public port = 3000) {} }`;

  async function compiled(options) {
    const at = scratch({ 'in.ts': SOURCE });
    await build({
      entryPoints: [at('in.ts')],
      outfile: at('out.js'),
      format: 'esm',
      bundle: true,
      ...options,
    });
    return import(pathToFileURL(at('out.js')));
  }

  const minifying = {
    minify: { minify: true },
    'minify and keepNames': { minify: true, keepNames: true },
    'minify for ES2020': { minify: true, target: 'es2020' },
  };
  for (const [name, options] of Object.entries(minifying)) {
    it(`says that a class is minified after ${name}, and still fills a destructured object`, async () => {
      const { Shop, Branch, Short, Band, Defaults, Options } = await compiled(options);
      for (const type of [Shop, Branch, Short, Defaults])
        expect(() => wired(type)).to.throw('looks minified');
      expect(() => wired(Band, { b: 'funk' })).to.throw('looks minified');
      expect(wired(Options).got).to.eql(['DB', 'MAILER']);
    });
  }

  const keeping = {
    'plain bundling': {},
    'bundling for ES2020': { target: 'es2020' },
    'minifying all but identifiers': { minifyWhitespace: true, minifySyntax: true },
    'what tsx does': { bundle: false, minifyWhitespace: true, keepNames: true },
  };
  for (const [name, options] of Object.entries(keeping)) {
    it(`takes short names as honest after ${name}`, async () => {
      const { Branch, Short, Band, Defaults } = await compiled(options);
      const got = [wired(Branch), wired(Short), wired(Band, { b: 'funk' }), wired(Defaults)].map(
        ({ got }) => got,
      );
      expect(got).to.eql([['DB', 'MAILER'], ['DB'], ['A', 'FUNK'], ['MAILER']]);
    });
  }

  it('refuses an optional parameter that got a number to keep it apart from a variable', async () => {
    const { Server } = await compiled({});
    expect(() => wired(Server)).to.throw('renamed its parameter "port" to "port2"');
    expect(wired(Server, { port2: 'port' }).port).to.equal(80);
  });
});
