import { describe, expect, test } from '@jest/globals';
import { check, email, plainText, regex, string } from '../../src/index.js';
import { code, message } from '../support/outcome.js';

describe('string', () => {
  test.each([[null], [undefined], [''], [[]]])('%p is the empty string, which min refuses', (input) => {
    expect([string().toValue(input), string().fromValue(input)]).toEqual(['', '']);
    expect(code(string({ min: 1 }), input)).toBe('empty');
  });

  test('counts code points, and CR LF as one', () => {
    const three = string({ min: 3, max: 3 });
    for (const text of ['abc', '😀😀😀', 'a\r\nb', '\r\n\r\n\r\n', '\n\r\ud800'])
      expect(three.toValue(text)).toBe(text);
    expect(['ab', '😀😀', 'abcd'].map((text) => code(three, text))).toEqual([
      'tooShort',
      'tooShort',
      'tooLong',
    ]);
    expect(message(string({ max: 1 }), 'ab')).toBe('Please use at most 1 character');
  });

  test('keeps white space unless it is told to strip', () => {
    expect([string().toValue(' a '), string({ strip: true }).toValue('\u00a0a\n')]).toEqual([' a ', 'a']);
    expect(code(string({ strip: true, min: 1 }), '  ')).toBe('empty');
  });

  test('takes a number as its digits, unless strict', () => {
    expect([0, 1.5, 12n].map((input) => string().toValue(input))).toEqual(['0', '1.5', '12']);
    expect(code(string({ strict: true }), 5)).toBe('badType');
  });

  test.each([true, NaN, {}, [['a']], new Date(0)])('%p is no text', (input) =>
    expect(code(string(), input)).toBe('badType'),
  );

  test('refuses bytes, and joins a list', () => {
    expect(code(string(), Buffer.from('é'))).toBe('badType');
    expect([string().fromValue(['a', 'b']), string({ listJoiner: '+' }).fromValue(['a', 'b'])]).toEqual([
      'a, b',
      'a+b',
    ]);
  });

  test.each([{ min: 2, max: 1 }, { min: -1 }, { maximum: 1 }])('%p throws', (options) =>
    expect(() => string(options)).toThrow('string'),
  );
});

describe('regex', () => {
  const capitals = regex('^[A-Z]+$');

  test('checks input, and a value only when asked', () => {
    expect([capitals.toValue('ABC'), capitals.fromValue('abc')]).toEqual(['ABC', 'abc']);
    expect(['abc', 'ABC\n', 1].map((input) => code(capitals, input))).toEqual([
      'invalid',
      'invalid',
      'badType',
    ]);
    expect(() => capitals.with({ acceptValue: false }).fromValue('abc')).toThrow('check the format');
    expect(capitals.with({ strip: true }).toValue('  ABC  ')).toBe('ABC');
  });

  test('searches, takes flags, and remembers no match', () => {
    expect(regex('this', { regexOps: ['I'] }).toValue('is THIS it')).toBe('is THIS it');
    const global = regex(/a/gy);
    expect([global.toValue('ba'), global.toValue('a')]).toEqual(['ba', 'a']);
    expect(() => regex(5)).toThrow('regex');
  });
});

test('plainText', () => {
  expect([plainText().toValue('_this9-'), plainText().fromValue('  this  ')]).toEqual([
    '_this9-',
    '  this  ',
  ]);
  for (const text of ['a b', 'é', 'a\n', 'a.b']) expect(code(plainText(), text)).toBe('invalid');
  expect(() => plainText({ acceptValue: false }).fromValue('  this  ')).toThrow('letters');
  const stripping = plainText({ strip: true });
  expect([stripping.toValue('  this  '), stripping.fromValue('  this  ')]).toEqual(['this', 'this']);
});

describe('email', () => {
  test.each([
    'test@foo.com',
    'nobody@xn--m7r7ml7t24h.com',
    'o*reilly@test.com',
    "o'brien+news@mail.example.co.uk",
    'Ada@Example.COM',
    'jörg@münchen.example',
    'a@example.xn--p1ai',
  ])('keeps %s', (address) => expect(email().toValue(`\u00a0${address} `)).toBe(address));

  test.each([
    ['test', 'noAt'],
    ['test@foobar', 'badDomain'],
    ['test@foobar.com.5', 'badDomain'],
    ['test@foo..bar.com', 'badDomain'],
    ['test@.foo.bar.com', 'badDomain'],
    ['a@b@example.com', 'badDomain'],
    ['a@example.com\nBcc: b@example.com', 'badDomain'],
    [`a@${'b'.repeat(64)}.com`, 'badDomain'],
    ['@example.com', 'badUsername'],
    ['a b@example.com', 'badUsername'],
    ['a..b@example.com', 'badUsername'],
    [`${'a'.repeat(65)}@example.com`, 'badUsername'],
    [5, 'badType'],
  ])('%j gives %s', (input, wanted) => expect(code(email(), input)).toBe(wanted));

  test('drops the invisible marks that come with a pasted address', () => {
    expect(email().toValue('\u202a ada@example.com\u202c\u200b')).toBe('ada@example.com');
    expect(code(email({ strict: true }), 'ada@example.com\u200b')).toBe('badDomain');
  });

  test('no invisible character is kept, wherever it stands', () => {
    const everyCharacter = Array.from({ length: 0xe1000 }, (_, at) => String.fromCodePoint(at));
    const invisible = everyCharacter.filter((char) => /\p{Default_Ignorable_Code_Point}/u.test(char));
    const places = (mark) => [`k${mark}im@example.com`, `kim@exa${mark}mple.com`, `kim@example.com${mark}`];
    const [inForm, inJson] = [email(), email({ strict: true })];
    const addresses = invisible.flatMap(places);
    expect(addresses.filter((text) => inForm.validate(text).value !== 'kim@example.com')).toEqual([]);
    expect(addresses.filter((text) => inJson.validate(text).ok)).toEqual([]);
  });

  test.each([
    ['ｉｎｆｏ＠ｅｘａｍｐｌｅ．ｃｏｍ', 'info@example.com'],
    ['jo\u0308rg@example.com', 'jörg@example.com'],
    ['น้ำ@example.com', 'น้ำ@example.com'],
  ])('reads %s', (typed, address) => expect(email().toValue(typed)).toBe(address));

  test.each([false, true])('keeps a non-joiner only where it shows (strict: %s)', (strict) => {
    const persian = 'info@نامه\u200cای.example';
    expect(email({ strict }).toValue(persian)).toBe(persian);
    expect(code(email({ strict }), 'info@در\u200cای.example')).toBe('badDomain');
    expect(code(email({ strict }), 'ශ්\u200dරී@example.com')).toBe('badUsername');
  });

  test('refuses other forms of ASCII letters', () => {
    expect(code(email({ strict: true }), 'ｉnfo@example.com')).toBe('badUsername');
    expect(code(email(), '𝐤im@example.com')).toBe('badUsername');
    expect(code(email(), 'kim@oﬃce.example')).toBe('badDomain');
  });

  test('may be empty', () => expect(email({ notEmpty: false }).toValue('')).toBeNull());
});

test('a pattern that overflows on a huge text gives an issue', () => {
  const huge = 'ab'.repeat(10_000_000);
  const greedy = /^(a|b)+$/;
  expect(() => greedy.test(huge)).toThrow('call stack');
  expect(code(regex(greedy), huge)).toBe('invalid');
  expect(
    code(
      check((text) => greedy.test(text)),
      huge,
    ),
  ).toBe('invalid');
  expect(plainText().validate(huge).ok).toBe(true);
});
