import { expect } from 'chai';
import { printedBy, scratch } from '../support/scratch.js';
import { file, read } from './reading.js';

describe('Deep nesting', () => {
  const nested = (levels) => `${'{"a": '.repeat(levels)}1${'}'.repeat(levels)}`;

  for (const [name, limit] of Object.entries({ 'a.json': 1000, 'a.yaml': 100 })) {
    it(`is read in ${name} to ${limit} levels, and beyond that refused with the limit`, () => {
      expect(read(file(name, nested(limit)), Array(limit).fill('a').join('.'))).to.equal('1');
      for (const text of [nested(limit + 1), '['.repeat(1e5)])
        expect(() => file(name, text)).to.throw(
          `line 1: it is nested deeper than the limit of ${limit} levels`,
        );
    });
  }

  it('is refused with the limit in indented YAML, and in a numbered name', () => {
    const indented = Array.from({ length: 200 }, (_, i) => `${' '.repeat(i)}a:`).join('\n');
    expect(() => file('a.yaml', indented)).to.throw('the limit of 100 levels');
    expect(() => file('a.properties', `a${'[0]'.repeat(1e4)}=1`).get('a')).to.throw('more than 100 parts');
  });
});

describe('A list of 9 MB, with a heap of 512 MB,', function () {
  this.timeout(120_000);
  const ITEMS = 4.5 * 2 ** 20;
  const items = `${'1,'.repeat(ITEMS - 1)}1`;

  function outcome(name, content) {
    const at = scratch({
      [name]: content,
      'main.js': `import { PicoContainer, config } from '@picoweb/core';
        import { fromFile } from '@picoweb/core/config';
        try {
          const container = new PicoContainer().addConfigSource(fromFile('${name}'));
          console.log(container.addFactory('n', [config('a', 'list')], (a) => a.length).getComponent('n'));
        } catch (error) {
          console.log(JSON.stringify(error.message));
        }`,
    });
    return printedBy(['--max-old-space-size=512', 'main.js'], { cwd: at() });
  }

  it('is read from JSON', async () => {
    expect(await outcome('a.json', `{"a": [${items}]}`)).to.equal(ITEMS);
  });

  it('is read from .env', async () => {
    expect(await outcome('a.env', `A=[${items}]`)).to.equal(ITEMS);
  });

  it('is read from .properties, even among millions of lines', async () => {
    const list = Array.from({ length: 1e5 }, (_, i) => `a[${i}]=x\\\n y\n`).join('');
    expect(await outcome('a.properties', list + '\n'.repeat(7.5 * 2 ** 20))).to.equal(1e5);
  });

  it('is read from YAML if its items fit the heap, and else refused with the limit', async () => {
    expect(await outcome('a.yaml', `a:\n${'- https://shop.example.com:8443\n'.repeat(3e5)}`)).to.equal(3e5);
    expect(await outcome('a.yaml', `a: [${items}]`)).to.match(
      /more than about [\d,]+ values, the limit for YAML/,
    );
  });
});
