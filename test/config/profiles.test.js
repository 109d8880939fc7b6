import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { expectNoTrace, file, read } from './reading.js';

const ON = 'spring.config.activate.on-profile';

const join = (documents, separator, line) =>
  documents.map((values) => Object.entries(values).map(line).join('\n')).join(`\n${separator}\n`);

const FORMATS = {
  'a.properties': (documents) => join(documents, '#---', ([name, text]) => `${name}=${text}`),
  'a.yaml': (documents) => join(documents, '---', ([name, text]) => `${name}: "${text}"`),
};

for (const [name, write] of Object.entries(FORMATS)) {
  describe(`Profiles in ${name}`, () => {
    const text = write([
      { 'db.maxIdle': 'hunter2', name: 'shop' },
      { [ON]: 'prod', 'db.max-idle': 'prod' },
      { 'db.maxIdle': 'eu', 'spring.profiles': 'eu' },
      { last: 'all' },
    ]);

    it('pick documents, of which the later wins, and keep those that are for all', () => {
      const picked = (profile) => ['db.maxIdle', 'name', 'last'].map(file(name, text, { profile }).get);
      expect(picked('prod')).to.eql(['prod', 'shop', 'all']);
      for (const profile of ['dev', [], '']) expect(picked(profile)).to.eql(['hunter2', 'shop', 'all']);
      for (const profile of [['eu', 'prod'], 'eu, prod'])
        expect(picked(profile)).to.eql(['eu', 'shop', 'all']);
    });

    it('need the option, and the error says why', async () => {
      const error = await failureOf(() => file(name, text));
      expect(error.code).to.equal('PICO_CONFIG_SOURCE');
      expect(error.message).to.include('which profile it is for').and.include('the profile option');
      expectNoTrace(error, 'hunter2');
    });

    const applies = (expression, profile) =>
      file(name, write([{ a: 'no' }, { [ON]: expression, a: 'yes' }]), { profile }).get('a') === 'yes';

    it("understand Spring's lists and expressions", () => {
      for (const expression of ['x, prod', '!dev', 'prod & eu', 'x | eu', 'prod & !(us | x)'])
        expect(applies(expression, ['prod', 'eu']), expression).to.equal(true);
      for (const expression of ['x, y', '!prod', 'prod & us', 'production', 'default'])
        expect(applies(expression, ['prod', 'eu']), expression).to.equal(false);
      expect(applies('default', [])).to.equal(true);
    });

    it('refuse a condition that they cannot judge', () => {
      for (const expression of ['a & b | c', '(a', 'a b', '${X}', '!'.repeat(1e5)])
        expect(() => applies(expression, 'a')).to.throw('profile is not understood');
      const platform = write([{ a: 1 }, { 'spring.config.activate.on-cloud-platform': 'kubernetes', a: 2 }]);
      expect(() => file(name, platform, { profile: 'a' })).to.throw('on-cloud-platform');
    });

    it('replace a list whole', () => {
      const lists = write([
        { 'h[0]': 'a', 'h[1]': 'b' },
        { [ON]: 'prod', 'h[0]': 'c' },
      ]);
      expect(read(file(name, lists, { profile: 'prod' }), 'h', 'list')).to.eql(['c']);
    });

    it('fill in references from the documents that were picked', () => {
      const both = write([
        { 't.host': 'a', url: '//${t.host}' },
        { [ON]: 'prod', 't.host': 'b' },
      ]);
      expect(read(file(name, both, { profile: 'prod', expand: true }), 'url')).to.equal('//b');
    });

    it('leave a file of one document readable with no option', () => {
      const one = write([{ [ON]: 'prod', a: '1' }]);
      expect([file(name, one).get('a'), file(name, one, { profile: 'dev' }).get('a')]).to.eql([
        '1',
        undefined,
      ]);
    });
  });
}

describe('Profiles', () => {
  it('leave a #--- with no profile after it a comment', () => {
    const text = '#---\nh[0]=a\na=1\n#---\nh[1]=b\na=2\nspring.profiles.active=dev\n#---';
    for (const options of [undefined, { profile: 'prod' }]) {
      const source = file('a.properties', text, options);
      expect([read(source, 'a'), read(source, 'h', 'list')]).to.eql(['2', ['a', 'b']]);
    }
    expect(file('a.properties', `${ON}=prod\na=1\n#---\na=2`).get('a')).to.equal('2');
  });

  it('need the option even where nothing comes before the #---, but not under a banner', () => {
    expect(() => file('a.properties', `#---\n${ON}=prod\na=1`)).to.throw('the profile option');
    expect(file('a.properties', `#-------\n# Shop\n#-------\n${ON}=prod\na=1`).get('a')).to.equal('1');
  });

  it('see a separator that is written a little differently, and none inside a value', () => {
    for (const separator of ['!---', '#--- ', '# ---', '#-------\n# Production\n#-------']) {
      const text = `a=1\n${separator}\n${ON}=prod\n#-----\na=2`;
      expect(['dev', 'prod'].map((profile) => file('a.properties', text, { profile }).get('a'))).to.eql([
        '1',
        '2',
      ]);
      expect(() => file('a.properties', text)).to.throw('the profile option');
    }
    expect(file('a.properties', `a=1\\\n#---\n${ON}=prod`).get('a')).to.equal('1#---');
  });

  it('may be nested and listed in YAML, whose sections are merged', () => {
    const text = `db: {host: a, maxIdle: 1}\nspring: {profiles: {active: x}}\n---
spring: {config: {activate: {on-profile: [test, prod]}}}\ndb: {max-idle: 2}`;
    expect(read(file('a.yaml', text, { profile: 'prod' }), 'db', JSON.parse)).to.eql({
      host: 'a',
      maxIdle: 2,
    });
  });

  it('are refused for a format that has no documents, and when they are not names', () => {
    for (const name of ['a.env', 'a.json'])
      expect(() => file(name, '', { profile: 'a' })).to.throw('must be properties or yaml');
    expect(() => file('a.yaml', '', { profile: [1] })).to.throw('PICO_INVALID_ARGUMENT');
  });
});
