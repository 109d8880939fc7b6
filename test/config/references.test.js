import { expect } from 'chai';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';
import { expectNoTrace, file, read, warningsOf } from './reading.js';

const linesOf = (values, line) =>
  Object.entries(values)
    .map(([name, text]) => line(name, text))
    .join('\n');

const FORMATS = {
  'a.env': (values) => linesOf(values, (name, text) => `${name}=${text}`),
  'a.properties': (values) => linesOf(values, (name, text) => `${name}=${text}`),
  'a.json': (values) => JSON.stringify(values),
  'a.yaml': (values) => linesOf(values, (name, text) => `${name}: ${JSON.stringify(text)}`),
};

function setVariables(variables) {
  for (const [name, value] of Object.entries(variables)) {
    const before = process.env[name];
    afterTest(() => (before === undefined ? delete process.env[name] : (process.env[name] = before)));
    process.env[name] = value;
  }
}

const KNOWN = { T_HOST: 'db', T_EMPTY: '', 't.max-idle': '5', 't.which': 'max-idle', 'T_A-B': 'dashed' };

const FILLED = {
  'pg://${T_HOST}:${T_PORT:-5432}/x': 'pg://db:5432/x',
  '$T_HOST/x': 'db/x',
  '${T_EMPTY:-a}|${T_EMPTY-a}|${T_NONE-a:b}|${T_NONE:-}': 'a||a:b|',
  '${T_HOST:+a}|${T_EMPTY:+a}|${T_EMPTY+a}|${T_NONE+a}': 'a||a|',
  '${T_HOST:?no}${T_EMPTY?no}': 'db',
  '${t.none:http://a:80}|${T_EMPTY:a}|${t.none:}|${t.none:--1}': 'http://a:80|||-1',
  '${t.max-idle}${t.maxIdle}${t.${t.which}}${T_A-B}': '555dashed',
  '${T_NONE:-${T_NOR:${T_HOST}}}|${T_HOST:-${T_NONE}}': 'db|db',
  '${T_NONE:{a:{b}}}': '{a:{b}}',
  '$${T_HOST} $$5 $5 a$': '${T_HOST} $5 $5 a$',
};

const REFUSED = {
  'hunter2${T_NONE}': 'refers to T_NONE, which is set neither',
  '${t.no-such}hunter2': 'refers to t.no-such',
  '${T_EMPTY:?hunter2}': 'refers to T_EMPTY, which is empty',
  '${T_NONE?hunter2}': 'refers to T_NONE',
  pa$hunter2: 'a $ before a name that is in neither',
  '${hunter2': 'not closed',
  '${T_HOST/hunter2/x}': 'no valid name',
  '${T_NONE:=hunter2}': 'Write :- instead',
  '${t.none:-1}': 'opposite signs',
  'hunter2${value}': 'refers to value',
};

for (const [name, write] of Object.entries(FORMATS)) {
  const expanded = (values) => file(name, write(values), { expand: true });

  describe(`References in ${name}`, () => {
    it("are filled in, in Compose's and Spring's spellings", () => {
      for (const [value, filled] of Object.entries(FILLED))
        expect(read(expanded({ value, ...KNOWN }), 'value'), value).to.equal(filled);
    });

    it('that cannot be filled in are refused with their setting, and show no value', async () => {
      for (const [value, message] of Object.entries(REFUSED)) {
        const source = expanded({ value, ...KNOWN });
        const error = await failureOf(() => read(source, 'value', 'string', { default: '' }));
        expect(error.code).to.equal('PICO_CONFIG_SOURCE');
        expect(error.message).to.include('"value"').and.include(message);
        expectNoTrace(error, 'hunter2');
        expect(read(source, 'T_HOST')).to.equal('db');
      }
    });

    it('are refused when they form a cycle', () => {
      const source = expanded({ t_a: '${t_b}', t_b: 'x${t_c:1}', t_c: '${t_a}' });
      expect(() => read(source, 't_a')).to.throw('a cycle, through t_b, t_c, t_a');
    });

    it("take the environment's value first, and leave its dollar signs alone", () => {
      setVariables({ T_HOST: 'pa$$${x}', T_MAX_IDLE: '6' });
      expect(read(expanded({ value: '${T_HOST} ${t.max-idle}', ...KNOWN }), 'value')).to.equal('pa$$${x} 6');
    });

    it("do not take the shell's variable for a word that the file sets", () => {
      setVariables({ TUSER: 'root' });
      expect(read(expanded({ tuser: 'shop', value: '${tuser}' }), 'value')).to.equal('shop');
    });

    it("may give a variable of the setting's own name a default", () => {
      const source = expanded({ T_PORT: '${T_PORT:-80}', tsize: '${TSIZE:1}', 'db.tsize': '${TSIZE:2}' });
      const all = () => ['T_PORT', 'tsize', 'db.tsize'].map((setting) => read(source, setting, 'integer'));
      expect(all()).to.eql([80, 1, 2]);
      setVariables({ T_PORT: '81' });
      expect(all()).to.eql([81, 1, 2]);
    });

    it('stay as text with no option, and one warning names the setting and the option', async () => {
      const source = file(name, write({ url: 'hunter2${T_HOST}', password: 'pa$sword${' }));
      const warnings = await warningsOf(() => {
        for (let i = 0; i < 2; i++) expect(read(source, 'url')).to.equal('hunter2${T_HOST}');
        expect(read(source, 'password')).to.equal('pa$sword${');
      });
      expect(warnings.map(({ code }) => code)).to.eql(['PICO_CONFIG_UNEXPANDED']);
      expect(warnings[0].message).to.include('"url"').and.include('expand: true');
      expectNoTrace(warnings[0], 'hunter2');
    });

    it('stay as text with expand: false, and give no warning', async () => {
      const source = file(name, write({ url: '${T_HOST}' }), { expand: false });
      expect(await warningsOf(() => expect(read(source, 'url')).to.equal('${T_HOST}'))).to.eql([]);
    });
  });
}

describe('References', () => {
  it('are not looked for in the single quotes of a .env file, or after its backslash', async () => {
    const text = `A='\${B}$$'\nC="\\\${B}"\nD="\${A}"`;
    const values = (source) => ['a', 'c'].map((setting) => read(source, setting));
    const source = file('a.env', text, { expand: true });
    expect([...values(source), read(source, 'd')]).to.eql(['${B}$$', '${B}', '${B}$$']);
    expect(await warningsOf(() => expect(values(file('a.env', text))).to.eql(['${B}$$', '${B}']))).to.eql([]);
  });

  it('name the variables of a .env file with their prefix', () => {
    expect(read(file('a.env', 'S_A=1\nS_B=${S_A}', { prefix: 'S', expand: true }), 'b')).to.equal('1');
  });

  it('are filled in inside lists and sections, and keep the spelling of a number', () => {
    const text = 'v: 1.10\ndb:\n  size: 3\n  tags:\n    - v${v}\nbad: ${db.tags}';
    const source = file('a.yaml', text, { expand: true });
    expect(read(source, 'db', JSON.parse)).to.eql({ size: 3, tags: ['v1.10'] });
    expect(() => read(source, 'bad')).to.throw('db.tags, which is a list or a section');
  });

  it('are refused by a stated limit when they go too deep or grow too long', () => {
    const chain = (length, reference) => {
      const lines = Array.from({ length }, (_, i) => `t${i + 1}=${reference(`\${t${i}}`)}`);
      return read(file('a.properties', ['t0=x', ...lines].join('\n'), { expand: true }), `t${length}`);
    };
    expect(chain(90, (one) => one)).to.equal('x');
    expect(() => chain(5000, (one) => one)).to.throw('the limit of 100');
    expect(() => chain(60, (one) => one + one)).to.throw('the limit of 20 MB');
  });

  it('need expand to be true or false', () => {
    expect(() => file('a.env', '', { expand: 'yes' })).to.throw('PICO_INVALID_ARGUMENT');
  });
});
