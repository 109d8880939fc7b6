import { PicoContainer, config, constant, record, transient } from '@picoweb/core';
import { fromArgs, fromEnv } from '@picoweb/core/config';
import { expect } from 'chai';
import { printedBy, scratch } from '../support/scratch.js';
import { failureOf } from '../support/waiting.js';
import { expectNoTrace, read } from './reading.js';

const env = (variables, prefix) => fromEnv({ env: variables, prefix });

describe('The types of a setting', () => {
  const fitting = {
    string: { '': '', ' a ': ' a ', '007': '007' },
    boolean: { TRUE: true, yes: true, ' on ': true, 1: true, False: false, no: false, OFF: false, 0: false },
    number: { 1.5: 1.5, '-.5': -0.5, '1e3': 1000, ' 0 ': 0 },
    integer: { '010': 10, '+7': 7, '3000.0': 3000 },
    bigint: { '9007199254740993': 9007199254740993n },
    list: { 'a, b ,c,': ['a', 'b', 'c'], '': [] },
  };
  for (const [type, cases] of Object.entries(fitting)) {
    it(`converts text to ${type}`, () => {
      for (const [text, value] of Object.entries(cases))
        expect(read(env({ X: text }), 'x', type)).to.eql(value);
    });
  }

  const unfitting = {
    boolean: ['ture', '', '2'],
    number: ['12abc', '1,5', '', ' ', '0x10', 'NaN', 'Infinity', '1e999', '1 000'],
    integer: ['1.5', '3.000', '9007199254740993', ''],
    bigint: ['', '1.5', '0x10'],
    url: ['/path', '', 'localhost:5432', 'db.example.com:5432/shop'],
  };
  for (const [type, texts] of Object.entries(unfitting)) {
    it(`refuses what is no ${type}, naming the setting and its source, even with a default`, async () => {
      for (const text of texts) {
        const error = await failureOf(() => read(env({ DB_SIZE: text }), 'db.size', type, { default: 1 }));
        expect(error.code).to.equal('PICO_CONFIG_INVALID');
        expect(error.message).to.include('"db.size" from the environment (DB_SIZE)');
      }
    });
  }

  it('shows no value when a type, a converter or a source fails', async () => {
    const broken = { name: 'vault', get: () => JSON.parse('hunter2') };
    const errors = [await failureOf(() => read(broken, 'x')), await failureOf(() => fromArgs('--x=hunter2'))];
    for (const type of ['url', 'bigint', JSON.parse]) {
      errors.push(await failureOf(() => read(env({ X: 'hunter2' }), 'x', type)));
    }
    expect(errors[0].code).to.equal('PICO_CONFIG_SOURCE');
    for (const error of errors) expectNoTrace(error, 'hunter2');
  });

  it('gives each instance a URL and a list of its own', () => {
    const container = new PicoContainer().addConfig('api', 'https://example.com/').addConfig('tags', ['a']);
    container
      .as(transient)
      .addFactory('call', [config('api', 'url'), config('tags', 'list')], (url, tags) => {
        url.searchParams.append('q', tags.push('b'));
        return url.href;
      });
    container.getComponent('call');
    expect(container.getComponent('call')).to.equal('https://example.com/?q=2');
  });
});

describe('Settings in a container', () => {
  const listing = (container, dependencies) =>
    container.addFactory('list', dependencies, (...values) => values).getComponent('list');

  it('lets later sources win, and a child over its parent', () => {
    const parent = new PicoContainer().addConfig('a', 'first').addConfig('b', 'first');
    parent.addConfigSource(env({ B: 'env', C: 'env', D: 'env' })).addConfig('c', 'last');
    const child = parent.makeChildContainer().addConfigSource(fromArgs(['--d=child']));
    expect(
      listing(
        child,
        ['a', 'b', 'c', 'd'].map((name) => config(name)),
      ),
    ).to.eql(['first', 'env', 'last', 'child']);
  });

  it("inherits its parent's converters", () => {
    const parent = new PicoContainer().addConverter('seconds', (text) => parseInt(text) * 1000);
    expect(listing(parent.makeChildContainer().addConfig('t', '3s'), [config('t', 'seconds')])).to.eql([
      3000,
    ]);
  });

  it('mixes components, constants, defaults and a settings object in one list', () => {
    const container = new PicoContainer().addInstance('db', 'the db').addConfigSource(env({ PORT: '80' }));
    const server = record({
      port: config('port', 'integer'),
      host: config('host', 'string', { default: undefined }),
    });
    expect(listing(container, ['db', constant(1), server])).to.eql([
      'the db',
      1,
      { port: 80, host: undefined },
    ]);
  });

  it('reports every faulty setting at verify, with the names to set', async () => {
    const container = new PicoContainer().addConfigSource(env({ PORT: 'x' })).addConfigSource(fromArgs([]));
    container.addFactory(
      'server',
      [config('db.file'), config('port', 'integer'), config('port', 'hex')],
      () => 1,
    );
    const { errors } = await failureOf(() => container.verify());
    expect(errors.map(({ code }) => code)).to.eql([
      'PICO_CONFIG_MISSING',
      'PICO_CONFIG_INVALID',
      'PICO_CONFIG_INVALID',
    ]);
    expect(errors[0].message).to.include('the command line (--db-file), the environment (DB_FILE)');
  });
});

describe('fromEnv', () => {
  it('answers dotted, dashed and camel-case names', () => {
    const source = env({
      DB_FILE: 'a',
      DB_MAX_IDLE: 'b',
      API_BASEURL: 'c',
      'x.y': 'd',
      X_Y: 'e',
      S3_ALLOWED_IPS: 'f',
    });
    const names = ['db.file', 'db.maxIdle', 'db.max-idle', 'api.baseUrl', 'x.y', 'DB_FILE', 's3.allowedIPs'];
    expect(names.map((name) => read(source, name)).join('')).to.equal('abbcdaf');
  });

  it('with a prefix, reads only variables that have it', () => {
    const variables = { SHOP_PORT: '1', PORT: '2', HOME: '/' };
    expect([read(env(variables, 'SHOP'), 'port'), read(env(variables, 'SHOP_'), 'port')]).to.eql(['1', '1']);
    expect(env(variables, 'SHOP').get('home')).to.equal(undefined);
  });

  it('takes nothing from Object.prototype', () => {
    expect(fromEnv().get('constructor')).to.equal(undefined);
  });
});

describe('fromArgs', () => {
  const args = (line) => fromArgs(line.split(' '));

  it('reads a value after = or a space, in any spelling of the name', () => {
    for (const line of ['--db.maxIdle=-5', 'run --db-max-idle -5 x', '--db.max-idle -5 -- --db.maxIdle=1']) {
      expect(read(args(line), 'db.maxIdle', 'integer')).to.equal(-5);
    }
    expect([read(args('--q=a=b'), 'q'), read(args('--q='), 'q')]).to.eql(['a=b', '']);
  });

  it('reads flags and their negations, of which the last counts', () => {
    const lines = [
      '--v',
      '--v -x',
      '--v --w',
      '--no-v --v',
      '--no-v',
      '--no-v file',
      '--v --no-v',
      '--v=off',
    ];
    expect(lines.map((line) => +read(args(line), 'v', 'boolean')).join('')).to.equal('11110000');
  });

  it('makes a list of a repeated option', () => {
    expect(read(args('--tag a --tag=b'), 'tag', 'list')).to.eql(['a', 'b']);
  });

  it('refuses a forgotten or a second value', () => {
    for (const line of ['--file --v', '--file', '--file a --file b']) {
      expect(() => read(args(line), 'file')).to.throw(
        '"file" from the command line (--file) must be a single value',
      );
    }
  });

  it('reads the real command line, as fromEnv does the real environment', async () => {
    const at = scratch({
      'main.js': `import { fromArgs, fromEnv } from '@picoweb/core/config';
        console.log(JSON.stringify([fromArgs().get('port'), fromEnv().get('db.file')]));`,
    });
    expect(await printedBy([at('main.js'), '--port', '81'], { env: { DB_FILE: 'a.db' } })).to.eql([
      '81',
      'a.db',
    ]);
  });
});
