import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { byType } from '@picoweb/core/autowire';
import { expect } from 'chai';
import { build } from 'esbuild';
import { printedBy, scratch } from '../support/scratch.js';

const SOURCE = `
  import 'reflect-metadata';
  import { EventEmitter } from 'node:events';
  import { PicoContainer } from '@picoweb/core';
  import { byType } from '@picoweb/core/autowire';

  const marked: ClassDecorator = () => {};
  interface Clock { now(): number }
  abstract class Store { abstract kind: string }
  class Disk extends Store { kind = 'disk' }
  class Cache { kind = 'cache' }

  @marked class Shop { got; constructor(store: Store) { this.got = store.kind; } }
  class Inheriting extends Shop { open = true }
  @marked class Passing extends Shop { constructor(...args: [Store]) { super(...args); } }
  @marked class Defaults { got; constructor(cache: Cache = { kind: 'own' }, size: number = 5, ...more: Store[]) {
    this.got = [cache.kind, size, more.length].join(); } }
  class Bus extends EventEmitter { got = 'bus' }
  class Unmarked extends Shop { constructor(cache: Cache) { super(cache); } }
  @marked class Erased { constructor(store: Store, clock: Clock) {} }
  @marked class Primitive { constructor(file: string) {} }

  const types: Record<string, any> = { Shop, Inheriting, Passing, Defaults, Bus, Unmarked, Erased, Primitive };
  for (const [name, type] of Object.entries(types)) {
    try {
      types[name] = new PicoContainer().addComponent(Disk).addComponent(type, byType()).getComponent<any>(type).got;
    } catch (error) {
      types[name] = (error as Error).message;
    }
  }
  console.log(JSON.stringify(types));`;

describe('byType', () => {
  it('wires what tsc recorded, minified or not, and says what it did not record', async () => {
    const compilerOptions = {
      target: 'es2021',
      module: 'nodenext',
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      noCheck: true,
      types: [],
    };
    const at = scratch({ 'main.ts': SOURCE, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    execFileSync(process.execPath, [fileURLToPath(import.meta.resolve('typescript/bin/tsc')), '-p', at()]);
    await build({
      entryPoints: [at('main.js')],
      outfile: at('min.cjs'),
      bundle: true,
      minify: true,
      platform: 'node',
    });

    for (const program of ['main.js', 'min.cjs']) {
      const { Unmarked, Erased, Primitive, ...wired } = await printedBy([at(program)]);
      expect(wired).to.eql({
        Shop: 'disk',
        Inheriting: 'disk',
        Passing: 'disk',
        Defaults: 'own,5,0',
        Bus: 'bus',
      });
      expect(Unmarked).to.include('PICO_AUTOWIRE').and.include('Put a decorator on');
      expect(Erased).to.include('parameter 2 was recorded as Object');
      expect(Primitive).to.include('parameter 1 was recorded as String');
    }
  }).timeout(60_000);

  it('asks for reflect-metadata where that is missing, and only if there are parameters', () => {
    class Shop {
      constructor(store) {
        this.store = store;
      }
    }
    expect(() => byType().dependenciesOf(Shop)).to.throw("Import 'reflect-metadata'");
    expect(byType().dependenciesOf(class Empty {})).to.eql([]);
  });
});
