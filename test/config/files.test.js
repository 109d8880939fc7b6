import { pathToFileURL } from 'node:url';
import { fromFile } from '@picoweb/core/config';
import { expect } from 'chai';
import { build } from 'esbuild';
import { printedBy, scratch } from '../support/scratch.js';
import { failureOf } from '../support/waiting.js';
import { expectNoTrace, file, read } from './reading.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

const SAMPLES = {
  'a.env': 'DB_PORT=5432\n# Shop\nNAME=Café Müller\n',
  'a.json': '{\n"db": {"port": 5432},\n"name": "Café Müller"\n}\n',
  'a.properties': 'db.port=5432\n# Shop\nname=Café \\\n  Müller\n',
  'a.yaml': 'db:\n  port: 5432\n# Shop\nname: Café Müller\n',
};

const SAVED = {
  clean: (text) => text,
  'with a byte-order mark': (text) => `\uFEFF${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with trailing spaces': (text) => text.replace(/(?<!\\)\n/g, ' \t\n'),
  'with no last newline': (text) => text.trimEnd(),
  'in UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in UTF-16BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'in UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
};

/** The text of a file, and what its setting `a` is. */
const READ = {
  'a.env': [
    ['export A = x y ', 'x y'],
    ['A: x', 'x'],
    ['A=pa#ss', 'pa#ss'],
    ['A=#fff', '#fff'],
    ['A=x # note', 'x'],
    ['A= # note\nB=1', ''],
    ['A="x # y" # note', 'x # y'],
    ['A="1\\n2 \\"3\\" \\\\"', '1\n2 "3" \\'],
    ["A='C:\\new\\'", 'C:\\new\\'],
    ['A=C:\\new', 'C:\\new'],
    ['A="1\nB=2"\nC=3', '1\nB=2'],
    ["A=it's==", "it's=="],
    ['A=$HOME${B}', '$HOME${B}'],
    ['A=1\nA=2', '2'],
  ],
  'a.properties': [
    ['! note\na : pa#ss # x', 'pa#ss # x'],
    ['a x', 'x'],
    ['a=', ''],
    ['a\u00A0=x', 'x'],
    ['a=\\u00e9\\:\\\\d', 'é:\\d'],
    ['a=x\\  ', 'x '],
    ['a="x " ', 'x '],
    ['a=\\"x\\"', '"x"'],
    ['a="x" or "y"', '"x" or "y"'],
    [latin1('a=Müller \x80'), 'Müller €'],
  ],
  'a.json': [
    ['{"a": 12345678901234567890}', '12345678901234567890'],
    ['{"a": -1.10}', '-1.10'],
    ['{"a": false}', 'false'],
    ['// note\n{"a": "//x", /* note */}', '//x'],
  ],
  'a.yml': [
    ...[
      '01234',
      '1.10',
      'no',
      'True',
      '0x1F',
      '1e3',
      '2024-01-02',
      '22:22',
      '12345678901234567890',
      'pa#ss',
    ].map((text) => [`a: ${text}`, text]),
    ['a: "null"', 'null'],
    ['a: &p ""', ''],
    ["b: &p ''\na: *p", ''],
    ['a: !!str ""', ''],
    ['a: &p |\nb: 1', ''],
    ['---\na: |\n  x\n  y\n---\n', 'x\ny\n'],
    ['b: &b {a: 1}\n<<: *b', '1'],
  ],
};

/** The text of a file, and what the error says. */
const REFUSED = {
  'a.env': [
    ['A=1\nhunter2', 'line 2: expected NAME=value'],
    ['A B=hunter2', 'line 1: expected NAME=value'],
    ['\nA="hunter2\nB=1', 'line 2: a quote is not closed'],
    ['A="hunter2\nB="x"', 'line 1: a quote is not closed'],
    ["A='hunter2'x", 'line 1: a quote is not closed, or text follows'],
    ['A=“hunter2”', 'line 1: a value begins with a curly quote'],
    [latin1('A=1\nB=hunter2é'), 'line 2: it is not valid UTF-8'],
    [
      Buffer.concat([latin1('A=1\n'), Buffer.from('B=hunter2', 'utf16le')]),
      'line 2: it is not text, or mixes',
    ],
  ],
  'a.properties': [
    ['a=1\nhunter2', 'line 2: expected name=value'],
    ['a=C:\\hunter2', 'line 1: a backslash'],
    ['a=hunter2\\u12', 'line 1: a backslash'],
    [latin1('a=hunter2 \xcc\xee\xf1\xea\xe2\xe0'), 'line 1: it is not valid UTF-8'],
    [Buffer.concat([Buffer.from('a=é\n'), latin1('b=hunter2é')]), 'line 2: it is not valid UTF-8'],
  ],
  'a.json': [
    ['{\n"a": hunter2}', 'line 2: it is not valid JSON'],
    ['{\n"a": "hunter2\n}', 'line 2: it is not valid JSON'],
    ['{"a": "hunter2"\n', 'line 1: it is not valid JSON'],
    ['{"a": "C:\\hunter2"}', 'line 1: it is not valid JSON'],
    ['{"a": 1},{"a": "hunter2"}', 'line 1: it is not valid JSON'],
    ['{"a": 0123, "b": "hunter2"}', 'line 1: it is not valid JSON'],
    ['{"a": "hunter2",\n"a": 1}', 'line 2: a name is repeated'],
    ['```json\n{"a": "hunter2"}\n```', 'Take away the ``` lines'],
    ['{"a": “hunter2”}', 'a curly quote'],
    ['{"a": "hunter2",\n"b": NaN}', 'JSON has no NaN'],
    ['["hunter2"]', 'a list or a single value'],
  ],
  'a.yaml': [
    ['b: 1\na: *hunter2', 'line 2: it is not valid YAML'],
    ['a: !hunter2', 'line 1: an anchor or a tag has no value'],
    ['a: &hunter2', 'line 1: an anchor or a tag has no value'],
    ['a: {{ hunter2 }}', 'line 1: it is not valid YAML'],
    ['a: "hunter2', 'line 1: it is not valid YAML'],
    ['a:\n\tb: hunter2', 'line 2: it is not valid YAML'],
    ['a\u00A0: hunter2', 'line 1: a name has a no-break space'],
    ['a: hunter2\na: 2', 'line 2: a name is repeated'],
    ['a: hunter2\n---\na: 2', 'several documents'],
    ['```yaml\na: hunter2\n```', 'Take away the ``` lines'],
    ['a:\u00A0hunter2\nb: 1', 'a no-break space there or just before'],
    ['a=hunter2', 'a list or a single value'],
    ['a: &a [hunter2, *a]', 'aliases expand too far'],
  ],
};

describe('fromFile', () => {
  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`reads ${name} the same however it was saved`, () => {
      for (const [how, save] of Object.entries(SAVED)) {
        const source = file(name, save(sample));
        expect([read(source, 'db.port', 'integer'), read(source, 'name')], how).to.eql([5432, 'Café Müller']);
      }
      expect(read(file(name, latin1(sample), { encoding: 'windows-1252' }), 'name')).to.equal('Café Müller');
    });

    it(`finds nothing in an empty ${name}`, () => {
      for (const setting of ['a', 'constructor', '__proto__'])
        expect(file(name, '\n').get(setting)).to.equal(undefined);
    });
  }

  for (const [name, cases] of Object.entries(READ)) {
    for (const [text, value] of cases) {
      it(`reads ${JSON.stringify(`${text}`)} in ${name} as ${JSON.stringify(value)}`, () => {
        expect(read(file(name, text), 'a')).to.equal(value);
      });
    }
  }

  for (const [name, cases] of Object.entries(REFUSED)) {
    for (const [text, message] of cases) {
      it(`refuses ${JSON.stringify(`${text}`)} in ${name}, and shows no value`, async () => {
        const error = await failureOf(() => file(name, text));
        expect(error.code).to.equal('PICO_CONFIG_SOURCE');
        expect(error.message).to.include(name).and.include(message);
        expectNoTrace(error, 'hunter2');
      });
    }
  }

  for (const name of ['a.json', 'a.yaml']) {
    it(`answers dotted names, lists and whole sections from ${name}`, () => {
      const source = file(
        name,
        `{"db.pool": {"max": 1.0, "on": true, "id": 9007199254740993}, "hosts": [{"v": [1.10, "x"]}], "no": null}`,
      );
      expect(read(source, 'db.pool.id', 'bigint')).to.equal(9007199254740993n);
      expect(read(source, 'hosts.0.v', 'list')).to.eql(['1.10', 'x']);
      expect(read(source, 'db.pool', JSON.parse)).to.eql({ max: 1, on: true, id: '9007199254740993' });
      expect(read(source, 'no', 'integer', { default: 3 })).to.equal(3);
      expect(source.get('hosts.length')).to.equal(undefined);
      for (const setting of ['db.pool', 'no'])
        expect(() => read(source, setting)).to.throw('must be a single value');
    });
  }

  it('lets a YAML mapping override what it merges, under numeric keys too', () => {
    const source = file('a.yaml', 'base: &b {404: a, 500: b}\npages:\n  <<: *b\n  404: c');
    expect([source.get('pages.404'), source.get('pages.500')]).to.eql(['c', 'b']);
  });

  it('refuses a setting that is there both nested and dotted', () => {
    expect(() => read(file('a.yaml', 'a.b: 1\na: {b: 2}'), 'a.b')).to.throw('both nested and with dots');
  });

  it('refuses a nested YAML setting with no plain space after its colon, even with a default', () => {
    for (const lines of ['file:a.db', 'file:\u00A0 a.db', 'port=1\n  file=a.db']) {
      const source = file('a.yaml', `db:\n  ${lines}`);
      expect(() => read(source, 'db.file', 'string', { default: '' })).to.throw(
        'a plain space after the name',
      );
    }
  });

  it('refuses an alias explosion', () => {
    const levels = Array.from(
      { length: 30 },
      (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i} `)}]`,
    );
    expect(() => file('a.yaml', ['a0: &a0 x', ...levels].join('\n'))).to.throw('aliases expand too far');
  });

  it('refuses nesting without end', () => {
    for (const name of ['a.json', 'a.yaml'])
      expect(() => file(name, '['.repeat(1e5))).to.throw('PICO_CONFIG_SOURCE');
  });

  it('reads 10 MB, and refuses a byte more', () => {
    const full = 'A='.padEnd(10 * 2 ** 20, 'x');
    expect(file('a.env', full).get('a')).to.have.length(full.length - 2);
    expect(() => file('a.env', `${full}x`)).to.throw('larger than 10 MB');
  });

  it('tells the format from the name, or from the option', () => {
    for (const name of ['.env', '.env.production', 'A.ENV']) expect(file(name, 'A=1').get('a')).to.equal('1');
    expect(file('settings', 'S_A=1', { format: 'env', prefix: 'S' }).get('a')).to.equal('1');
    expect(fromFile(pathToFileURL(scratch({ 'a b.yml': 'a: 1' })('a b.yml'))).get('a')).to.equal('1');
    expect(() => file('a.toml', '')).to.throw("does not tell the file's format");
  });

  it('refuses a missing file unless it is optional, and a folder always', () => {
    const at = scratch({ 'folder.env/x': '' });
    expect(() => fromFile(at('a.json'))).to.throw(`${at('a.json')}: ENOENT`);
    expect(fromFile(at('a.json'), { optional: true }).get('a')).to.equal(undefined);
    expect(() => fromFile(at('folder.env'), { optional: true })).to.throw('EISDIR');
  });
});

describe('The parsers of settings', () => {
  it('load only when a file of their format is read', async () => {
    const at = scratch({
      ...SAMPLES,
      'main.cjs': `const { fromFile } = require('@picoweb/core/config');
        const loaded = () => ['acorn', 'dot-properties', 'js-yaml'].filter((name) =>
          Object.keys(require.cache).some((path) => path.split(require('path').sep).includes(name)));
        console.log(JSON.stringify(['a.env', 'a.yaml'].map((name) => (fromFile(name), loaded()))));`,
    });
    expect(await printedBy(['main.cjs'], { cwd: at() })).to.eql([[], ['js-yaml']]);
  });

  for (const [format, outfile] of Object.entries({ esm: 'out.mjs', cjs: 'out.cjs' })) {
    it(`work in a minified ${format} bundle`, async () => {
      const at = scratch({
        ...SAMPLES,
        'main.js': `import { fromFile } from '@picoweb/core/config';
          console.log(JSON.stringify(process.argv.slice(2).map((name) => fromFile(name).get('db.port'))));`,
      });
      const options = { bundle: true, minify: true, platform: 'node', format, metafile: true };
      const { metafile } = await build({ ...options, entryPoints: [at('main.js')], outfile: at(outfile) });
      const imports = Object.values(metafile.outputs)[0].imports.map(({ path }) => path);
      expect(imports.filter((path) => !path.startsWith('node:'))).to.eql([]);
      expect(await printedBy([outfile, ...Object.keys(SAMPLES)], { cwd: at() })).to.eql(
        Array(4).fill('5432'),
      );
    });
  }
});
