import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { file, read, warningsOf } from './reading.js';

const withValue = (hex, before = 'port=1\nname=') =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex')]);

const FOREIGN = [
  ['gbk', '北京', 'b1b1bea9'],
  ['gbk', '上海', 'c9cfbaa3'],
  ['gbk', '你好', 'c4e3bac3'],
  ['gbk', '张三', 'd5c5c8fd'],
  ['gbk', '中', 'd6d0'],
  ['gbk', '否', 'b7f1'],
  ['gbk', '5个', '35b8f6'],
  ['gbk', 'VIP商店', '564950c9ccb5ea'],
  ['big5', '中文', 'a4a4a4e5'],
  ['euc-kr', '서울', 'bcadbfef'],
  ['shift_jis', 'テスト', '836583588367'],
  ['windows-1251', 'Да', 'c4e0'],
];

describe('A .properties file that is not UTF-8', () => {
  for (const [encoding, text, hex] of FOREIGN) {
    it(`needs the encoding option for ${text} in ${encoding}`, async () => {
      const error = await failureOf(() => file('a.properties', withValue(hex)));
      expect(error.message).to.include('line 2').and.include('{ encoding:');
      expect(read(file('a.properties', withValue(hex), { encoding }), 'name')).to.equal(text);
    });
  }

  it('is read as Latin-1, with no warning, if it looks Western', async () => {
    const texts = [
      'Größe',
      'AÇÃO',
      'é',
      '£',
      '25°C',
      '«Été»',
      '¿Qué?',
      '§§ 3',
      'Hyvää',
      'þú ert hér',
      '±5 µm²',
    ];
    const warnings = await warningsOf(() => {
      for (const text of texts)
        expect(read(file('a.properties', Buffer.from(`a=${text}\n`, 'latin1')), 'a')).to.equal(text);
    });
    expect(warnings).to.eql([]);
  });

  it('is read as Latin-1, with a warning that names the option, if it could be either', async () => {
    for (const text of ['ÄÖ', 'äöü', '±½']) {
      const bytes = Buffer.from(`a=${text}`, 'latin1');
      const warnings = await warningsOf(() => expect(read(file('a.properties', bytes), 'a')).to.equal(text));
      expect(warnings.map(({ code }) => code)).to.eql(['PICO_CONFIG_ENCODING']);
      expect(warnings[0].message).to.include('{ encoding:').and.not.include(text);
    }
  });

  it('is read if only a comment has a short Chinese word', () => {
    expect(read(file('a.properties', withValue('b1b1bea9', 'port=1\n# ')), 'port')).to.equal('1');
  });
});

describe('A file of another format in GBK', () => {
  it('needs the encoding option too', () => {
    for (const [name, before] of Object.entries({ 'a.env': 'NAME=', 'a.yaml': 'name: ' })) {
      expect(() => file(name, withValue('b1b1bea9', before))).to.throw("{ encoding: 'gbk' }");
      expect(read(file(name, withValue('b1b1bea9', before), { encoding: 'gbk' }), 'name')).to.equal('北京');
    }
  });
});
