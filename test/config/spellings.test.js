import { PicoContainer, config } from '@picoweb/core';
import { fromArgs, fromEnv } from '@picoweb/core/config';
import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { expectNoTrace, file, read } from './reading.js';

const linesOf = (pairs, separator) => pairs.map((pair) => pair.join(separator)).join('\n');

/** Each makes a source from pairs of a name and a text. */
const SOURCES = {
  '.env': (pairs) => file('a.env', linesOf(pairs, '=')),
  '.properties': (pairs) => file('a.properties', linesOf(pairs, '=')),
  JSON: (pairs) => file('a.json', JSON.stringify(Object.fromEntries(pairs))),
  YAML: (pairs) => file('a.yaml', pairs.map(([name, text]) => `${name}: ${JSON.stringify(text)}`).join('\n')),
  'the environment': (pairs) => fromEnv({ env: Object.fromEntries(pairs) }),
  'the command line': (pairs) => fromArgs(pairs.map(([name, text]) => `--${name}=${text}`)),
};

for (const [title, make] of Object.entries(SOURCES)) {
  const source = (values) => make(Object.entries(values));

  describe(`Names and lists in ${title}`, () => {
    it('match whatever their case, dashes and underscores', () => {
      const spellings = [
        'db.maxIdle',
        'db.max-idle',
        'db.max_idle',
        'db.maxidle',
        'DB.MAX_IDLE',
        'Db.MaxIdle',
      ];
      for (const written of spellings) {
        const one = source({ [written]: '5' });
        for (const asked of spellings) expect(read(one, asked, 'integer', { default: 1 }), asked).to.equal(5);
      }
    });

    it('do not match across a missing dot, or a dash between digits', () => {
      const one = source({ hostname: 'a', 'v.1-1': 'b' });
      expect([one.get('host.name'), one.get('v.11')]).to.eql([undefined, undefined]);
    });

    it('give the exact spelling first', () => {
      expect(read(source({ 'db.maxidle': '1', 'db.maxIdle': '2' }), 'db.maxIdle')).to.equal('2');
    });

    it('refuse two other spellings that disagree, by their names alone', async () => {
      expect(read(source({ 'db.maxi-dle': '5', 'db.maxidle': '5' }), 'db.maxIdle')).to.equal('5');
      const two = source({ 'db.maxi-dle': 'hunter2', 'db.maxidle': 'hunter2x' });
      const error = await failureOf(() => read(two, 'db.maxIdle', 'string', { default: '' }));
      expect(error.code).to.equal('PICO_CONFIG_SOURCE');
      expect(error.message).to.match(/maxi-dle and as .*maxidle, with different values/);
      expectNoTrace(error, 'hunter2');
    });

    it('read a list that is written in brackets', () => {
      expect(read(source({ hosts: '["a","b"]' }), 'hosts', 'list')).to.eql(['a', 'b']);
    });

    it('read numbered names as a list, in the order of their numbers', () => {
      const items = [...'abcdefghijk'];
      for (const nameOf of [(i) => `hosts[${i}]`, (i) => `hosts.${i}`]) {
        const one = make(items.map((item, i) => [nameOf(i), item]).reverse());
        expect(read(one, 'hosts', 'list', { default: [] })).to.eql(items);
        expect([read(one, 'hosts.10'), read(one, 'hosts[1]')]).to.eql(['k', 'b']);
      }
    });

    it('refuse a numbered list with a gap', async () => {
      for (const values of [{ 'hosts[0]': 'hunter2', 'hosts[2]': 'c' }, { 'hosts.1': 'hunter2' }]) {
        const error = await failureOf(() => read(source(values), 'hosts', 'list', { default: [] }));
        expect(error.message).to.include('number the items from 0, with no gap');
        expectNoTrace(error, 'hunter2');
      }
    });

    it('leave a setting to earlier sources where a number is only part of another name', () => {
      const container = new PicoContainer().addConfig('worker', 'main').addConfig('ports', '80');
      container.addConfigSource(source({ 'worker.0': 'a', 'ports.8080': 'b' }));
      container.addFactory('both', [config('worker'), config('ports', 'list')], (...both) => both);
      expect(container.getComponent('both')).to.eql(['main', ['80']]);
    });
  });
}

describe('Names in sections', () => {
  it('match loosely at each level, and through lists', () => {
    const yaml = file('a.yaml', 'DB:\n  max-idle: 5\n  Read_Hosts:\n    - host-name: a');
    const json = file('a.json', '{"DB": {"max-idle": 5, "Read_Hosts": [{"host-name": "a"}]}}');
    for (const source of [yaml, json]) {
      expect(read(source, 'db.maxIdle', 'integer')).to.equal(5);
      expect([read(source, 'db.readHosts.0.hostName'), read(source, 'db.readHosts[0].hostName')]).to.eql([
        'a',
        'a',
      ]);
    }
  });

  it('are shown as the file spells them when a value does not fit', () => {
    expect(() => read(file('a.yaml', 'db:\n  max-idle: x'), 'db.maxIdle', 'integer')).to.throw(
      '(db.max-idle)',
    );
  });

  it('are refused in any spelling when no space follows the colon', () => {
    const source = file('a.yaml', 'db:\n  max-idle:5');
    expect(() => read(source, 'db.maxIdle', 'integer', { default: 1 })).to.throw(
      'a plain space after the name',
    );
  });

  it('make a list of sections from numbered .properties names', () => {
    const source = file('a.properties', 's[0].host=a\ns[0].tags[0]=x\ns[1].host=b\nlabels[a.b]=c');
    expect(read(source, 's', JSON.parse)).to.eql([{ host: 'a', tags: ['x'] }, { host: 'b' }]);
    expect([read(source, 's.1.host'), read(source, 's.0.tags', 'list')]).to.eql(['b', ['x']]);
    expect(read(source, 'labels.a.b')).to.equal('c');
    expect(() => read(file('a.properties', 's[0]=a\ns[0].b=c'), 's', 'list')).to.throw(
      'both a value and parts',
    );
  });
});

describe('Variables', () => {
  it('match in small letters and with doubled underscores, after a prefix too', () => {
    for (const name of ['shop_db_max_idle', 'SHOP_DB__MAXIDLE'])
      expect(read(fromEnv({ env: { [name]: '5' }, prefix: 'SHOP' }), 'db.max-idle')).to.equal('5');
  });

  it('are read through the get of a source that wraps them, for a list too', () => {
    const inner = fromEnv({ env: { HOSTS: 'a,b' } });
    const wrapper = { ...inner, get: (setting) => inner.get(setting).toUpperCase() };
    expect(read(wrapper, 'hosts', 'list')).to.eql(['A', 'B']);
  });

  it('make a list of HOSTS_0 and HOSTS_1', () => {
    expect(read(fromEnv({ env: { HOSTS_1: 'b', HOSTS_0: 'a' } }), 'hosts', 'list')).to.eql(['a', 'b']);
    expect(read(file('a.env', "HOSTS__0='$a'\nHOSTS__1=b"), 'hosts', 'list')).to.eql(['$a', 'b']);
  });

  it("keep their order of spellings, and do not take the system's own for a loose one", () => {
    const source = fromEnv({ env: { DB_MAXIDLE: '1', DB_MAX_IDLE: '2', HOSTNAME: 'box', TMPDIR: '/tmp' } });
    expect(['db.maxIdle', 'host_name', 'tmp-dir', 'hostname'].map(source.get)).to.eql([
      '2',
      undefined,
      undefined,
      'box',
    ]);
  });
});

describe('A list in one piece of text', () => {
  const list = (text) => read(fromEnv({ env: { X: text } }), 'x', 'list');

  it('may be in brackets, with any quotes or none', () => {
    expect(list(' [ "a,b" , "c\\"\\u00e9", "", ] ')).to.eql(['a,b', 'c"é', '']);
    expect(list("['a', 'b']")).to.eql(['a', 'b']);
    expect(list('[a b, c]')).to.eql(['a b', 'c']);
    expect(list('[1.10,\n 9007199254740993]')).to.eql(['1.10', '9007199254740993']);
    expect([list('[]'), list('[80]'), list('["a"]')]).to.eql([[], ['80'], ['a']]);
  });

  it('keeps brackets and quotes that belong to its items', () => {
    for (const text of ['[::1]', '[::1],[::2]', '[::1]:80,b', '[a-z]', '[[:alpha:]],[0-9]', "'self','none'"])
      expect(list(text)).to.eql(text.split(','));
  });

  it('is refused if its brackets are broken, or hold lists or sections', async () => {
    const texts = [
      '["hunter2","b"',
      '["hunter2" "b"]',
      '[“hunter2”, “b”]',
      '["hunter2\\q"]',
      '[{"a":"hunter2"}]',
    ];
    for (const text of [...texts, '[["hunter2"]]', '[[1,2],[3]]']) {
      const error = await failureOf(() => list(text));
      expect(error.code).to.equal('PICO_CONFIG_INVALID');
      expectNoTrace(error, 'hunter2');
    }
  });
});
