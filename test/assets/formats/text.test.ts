import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../assets/formats/text/decode-text.js';
import { parseJson } from '../../../assets/formats/text/json.js';
import { parseXml } from '../../../assets/formats/text/xml.js';
import { runs } from '../../support/properties.js';

const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  const text = '{ "name": "héros 世界 😀" }';

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 with a mark', utf16(`\uFEFF${text}`)],
    ['big-endian UTF-16 with a mark', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16', utf16(text)],
    ['big-endian UTF-16', utf16(text).swap16()],
  ])('%s is read, whatever a server says', (_, file) => {
    expect(decodeText(file)).toBe(text);
    expect(decodeText(file, { charset: 'iso-8859-1' })).toBe(text);
  });

  test.each([
    ['<?xml version="1.0" encoding="ISO-8859-1"?><a>\xe9', {}, 'é'],
    ["<?xml version='1.0' encoding='Shift_JIS'?><a>\x90\xa2", { charset: 'utf-8' }, '世'],
    ['<?xml version="1.0" encoding="utf-16"?><a>\xc3\xa9', {}, 'é'],
    ['@charset "windows-1251"; \xe6', {}, 'ж'],
    ['info face="a" charset="RUSSIAN" unicode=0 \xe6', {}, 'ж'],
    ['<font>\n<info face="a" charset="GREEK"/>\xe1', {}, 'α'],
    ['info face="a" charset="ANSI" \xc3\xa9', {}, 'é'],
    ['\x80\x93', { encoding: 'windows-1252' }, '€“'],
    ['\xe6', { charset: 'windows-1251' }, 'ж'],
    ['\xe6', { charset: 'windows-1251', encoding: 'latin1' }, 'æ'],
    ['\xc3\xa9', { charset: 'nonsense' }, 'é'],
    ['\xef\xbb\xbf\xc3\xa9', { encoding: 'latin1' }, 'é'],
  ])('a stated encoding is followed: %j', (file, hints, end) => {
    expect(decodeText(bytes(file), hints).slice(-end.length)).toBe(end);
  });

  test.each([
    [`${'long line\r\n'.repeat(900)}caf\xe9 noir`, {}, /^line 901, column 4: .* not valid UTF-8 .*caf.*encoding: /],
    ['ab\xc3', {}, /^line 1, column 3/],
    ['\xff\xfea\0b', {}, /^line 1, column 2: .* UTF-16LE/],
    ['\xff\xfe\0\0a\0\0\0', {}, /UTF-32/],
    ['a', { encoding: 'klingon' }, /"encoding" is "klingon"/],
    ['<?xml version="1.0" encoding="klingon"?>', {}, /declares the encoding "klingon"/],
  ])('text in an unknown encoding is rejected with the position of the error (%#)', (file, hints, message) => {
    expect(() => decodeText(bytes(file), hints)).toThrow(message);
  });
});

describe('JSON', () => {
  test.each([
    ['{\r\n  "a": 1,\r\n}', /^line 3, column 1: .*Remove the comma/],
    ['{\r"a" 1}', /^line 2, column 5: .*a colon/],
    ['[1, // one\n2]', /^line 1, column 5: .*no comments/],
    ["{'a': 1}", /^line 1, column 2: .*double quotes/],
    ['["art\\hero.png"]', /^line 1, column 6: .*In a path/],
    ['{"a": [1, 2', /^line 1, column 12: .*truncated/],
    ['"a\nb"', /^line 1, column 3: .*closing quote/],
    ['{} {}', /^line 1, column 4: .*end of the file/],
    [' \n', /empty/],
  ])('%j is rejected with the position of the error', (text, message) => {
    expect(() => parseJson(text)).toThrow(message);
  });

  test('it agrees with JSON.parse on damaged text, and always gives a position', () => {
    const signs = fc.constantFrom(...'{}[]",:\\0-e.tu \n\t', '');
    const agrees = (json, at, sign) => {
      const text = `[${json.slice(0, at % json.length)}${sign}${json.slice((at % json.length) + 1)}`.concat(']');
      let wanted;
      try {
        wanted = JSON.parse(text);
      } catch {
        return void expect(() => parseJson(text)).toThrow(/^line \d+, column \d+: /);
      }
      expect(parseJson(text)).toEqual(wanted);
    };
    fc.assert(fc.property(fc.json(), fc.nat(), signs, agrees), runs(2000));
  });

  test('nesting is allowed to 256 levels, and brackets in strings do not count', () => {
    expect(parseJson(`${'['.repeat(256)}"\\"[[["${']'.repeat(256)}`).flat(255)).toEqual(['"[[[']);
    expect(() => parseJson('['.repeat(1e6))).toThrow('line 1, column 257: it is nested deeper than the limit of 256');
  });

  test('__proto__ is an ordinary key', () => {
    const value = parseJson('{ "__proto__": { "isAdmin": true } }');
    expect([Object.keys(value), value.isAdmin, {}.isAdmin]).toEqual([['__proto__'], undefined, undefined]);
  });
});

describe('XML', () => {
  test('elements have their attributes, text and line', () => {
    const root = parseXml(
      '\r\n<?xml version="1.0"?>\r\n<a __proto__="&lt;>">😀<!-- <x> -->\r\n<b>&#65;<![CDATA[<c>]]></b>\r<d/></a>',
    );
    expect(Object.entries(root.attributes)).toEqual([['__proto__', '<>']]);
    expect([root.attributes.toString, root.line, root.text]).toEqual([undefined, 3, '😀\nA<c>\n']);
    expect(root.children.map(({ name, line, text }) => [name, line, text])).toEqual([
      ['b', 4, 'A<c>'],
      ['d', 5, ''],
    ]);
  });

  test.each([
    ['<a>😀😀😀\n<b></c></a>', /^line 2, column 4: it is not valid XML: Missing end tag for element b$/],
    ['<!DOCTYPE a [<!ENTITY e "ha"><!ENTITY f "&e;&e;">]>\n<a>&f;</a>', /^line 2, column 4: .*never expanded/],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><a>&e;</a>', /never expanded/],
    ['<a>'.repeat(1e5), /^line 1, column 769: it is nested deeper than the limit of 256/],
    ['<a b="/>">'.repeat(1e5), /nested deeper/],
    [`<!DOCTYPE a [<!--]>${'<a>'.repeat(1e5)}`, /nested/],
    ['', /empty/],
  ])('invalid XML is rejected with the position of the error (%#)', (text, message) => {
    expect(() => parseXml(text)).toThrow(message);
  });

  test('nesting is allowed to 256 levels, and siblings do not count', () => {
    expect(parseXml(`${'<a>'.repeat(255)}${'<b/><b>x</b>'.repeat(300)}${'</a>'.repeat(255)}`).text).toHaveLength(300);
  });
});
