// Each class and factory here is given, unchanged, to awilix and to picoweb.
import { PicoContainer, constant, record, transient } from '@picoweb/core';
import { byName, byType } from '@picoweb/core/autowire';
import { asClass, asFunction, asValue, createContainer } from 'awilix';
import { expect } from 'chai';
import { transform } from 'esbuild';
import ts from 'typescript';
import { refusal } from '../container/parts.js';

const withValues = (options) =>
  new PicoContainer(options).addInstance('db', 'DB').addInstance('mailer', 'MAILER');
const made = (factory, hints) => withValues().addFactory('it', byName(hints), factory).resolve('it');
const inAwilix = (resolver, injectionMode) =>
  createContainer({ injectionMode }).register({ db: asValue('DB'), mailer: asValue('MAILER'), it: resolver });

describe('byName, on code that was written for awilix', () => {
  const methods = {
    open({ db, mailer }) {
      return [db, mailer];
    },
    async asyncOpen({ db, mailer }) {
      return [db, mailer];
    },
  };
  for (const [what, mode, factory] of [
    ['an arrow function that destructures', 'PROXY', ({ db, mailer }) => [db, mailer]],
    ['an async one that renames', 'PROXY', async ({ db: store, mailer }) => [store, mailer]],
    [
      'a function that destructures',
      'PROXY',
      function make({ db, mailer }) {
        return [db, mailer];
      },
    ],
    ['a method', 'PROXY', methods.open],
    ['an async method', 'PROXY', methods.asyncOpen],
    ['plain parameters', 'CLASSIC', (mailer, db) => [db, mailer]],
    ['a parameter with a default', 'CLASSIC', (db, absent = 'MAILER') => [db, absent]],
    ['no parameters', 'PROXY', () => ['DB', 'MAILER']],
  ]) {
    it(`wires a factory with ${what}, as awilix does`, async () => {
      expect(await inAwilix(asFunction(factory), mode).resolve('it')).to.eql(['DB', 'MAILER']);
      expect(await made(factory)).to.eql(['DB', 'MAILER']);
    });
  }

  it('wires a constructor that destructures, and its subclass, as awilix does', () => {
    class Signup {
      constructor({ db, mailer }) {
        Object.assign(this, { db, mailer });
      }
    }
    class Invitation extends Signup {}
    for (const type of [Signup, Invitation])
      expect(withValues().addComponent('it', type, byName()).getComponent('it')).to.eql(
        inAwilix(asClass(type)).resolve('it'),
      );
  });

  it('takes hints, one of which can stand for the whole cradle', async () => {
    expect(await made(({ db, size }) => [db, size], { size: constant(2) })).to.eql(['DB', 2]);
    expect(await made((cradle) => cradle.db, { cradle: record({ db: 'db' }) })).to.equal('DB');
  });

  it('lets verify() find a name that is not registered', async () => {
    const c = withValues().addFactory('it', byName(), ({ db, mialer }) => [db, mialer]);
    const { errors } = await refusal('PICO_INVALID_GRAPH', () => c.verify());
    expect(errors.map(({ path }) => path)).to.eql([['it', 'mialer']]);
  });

  it('refuses a factory whose names it cannot read, and byType() for any factory', async () => {
    await refusal('PICO_AUTOWIRE', () => made(({ db, ...rest }) => [db, rest]));
    await refusal('PICO_AUTOWIRE', () => made(methods.open.bind(methods)));
    await refusal('PICO_AUTOWIRE', () => withValues().addFactory('it', byType(), () => 1));
  });

  it('calls methods named start and stop, which awilix does not, unless the lifecycle is off', async () => {
    const calls = [];
    const timer = () => ({ start: () => calls.push('start'), stop: () => calls.push('stop') });
    const awilix = inAwilix(asFunction(timer).singleton());
    awilix.resolve('it');
    await awilix.dispose();
    for (const [lifecycle, expected] of [
      [false, []],
      [undefined, ['start', 'stop']],
    ]) {
      const c = withValues({ lifecycle }).addFactory('it', byName(), timer);
      await c.start();
      await c.dispose();
      expect(calls).to.eql(expected);
    }
  });

  it('differs from awilix in its default lifetime, in async factories and in defaults of properties', async () => {
    const isKept = (get) => get() === get();
    const awilix = inAwilix(asFunction(async () => ({})));
    const c = withValues().addFactory('it', byName(), () => ({}));
    c.as(transient).addFactory('fresh', byName(), () => ({}));
    const getters = [() => awilix.resolve('it'), () => c.getComponent('it'), () => c.getComponent('fresh')];
    expect(getters.map(isKept)).to.eql([false, true, false]);

    const user = ({ it }) => typeof it.then;
    expect(awilix.build(user)).to.equal('function');
    const late = new PicoContainer().addFactory('it', [], async () => ({}));
    expect(await late.addFactory('user', byName(), user).resolve('user')).to.equal('undefined');

    const sized = ({ size = 5 }) => size;
    expect(() => awilix.build(sized)).to.throw("Could not resolve 'size'");
    expect(await made(sized)).to.equal(5);
  });
});

describe('byName on compiled factories', () => {
  const SOURCE = `
    export const destructuring = async ({ db, mailer }: any) => [await db, mailer];
    export async function declared({ db, mailer }: any) { return [await db, mailer]; }
    export const plain = async (db: string, mailer: string) => [await db, mailer];
    export const up = (db: string) => [db, 'MAILER'];`;
  const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);
  const esbuild = async (options) =>
    (await transform(SOURCE, { loader: 'ts', format: 'esm', ...options })).code;

  for (const [name, compile] of Object.entries({
    'tsc for ES2016': () => ts.transpile(SOURCE, { target: 'es2016', module: 'esnext' }),
    'esbuild for ES2016': () => esbuild({ target: 'es2016' }),
    'what tsx does': () => esbuild({ minifyWhitespace: true, keepNames: true }),
  })) {
    it(`finds the names after ${name}`, async () => {
      const factories = await load(await compile());
      expect(Object.keys(factories)).to.have.length(4);
      for (const factory of Object.values(factories)) expect(await made(factory)).to.eql(['DB', 'MAILER']);
    });
  }

  it('says that plain parameters are minified, and still fills a destructured object', async () => {
    const { destructuring, declared, plain, up } = await load(await esbuild({ minify: true }));
    for (const factory of [destructuring, declared]) expect(await made(factory)).to.eql(['DB', 'MAILER']);
    for (const factory of [plain, up]) expect(() => made(factory)).to.throw('looks minified');
  });
});
