import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { code, message } from '../support/outcome.js';

const codeBack = (validator, value) => {
  try {
    validator.fromValue(value);
  } catch (error) {
    return error.issues[0].code;
  }
};

describe('byteString', () => {
  test.each([
    ['utf-8', 'é€', [195, 169, 226, 130, 172]],
    ['utf-8', '\ufeffa', [239, 187, 191, 97]],
    ['latin1', 'é€', [233, 128]],
    ['koi8-r', 'да', [196, 193]],
    ['utf-16le', 'a€', [97, 0, 172, 32]],
    ['utf-16be', 'a€', [0, 97, 32, 172]],
    ['ascii', 'a', [97]],
  ])('%s: %s', (encoding, text, bytes) => {
    expect([...f.byteString({ encoding }).toValue(text)]).toEqual(bytes);
    expect(f.byteString({ encoding }).fromValue(new Uint8Array(bytes))).toBe(text);
  });

  test.each([
    ['ascii', 'é'],
    ['latin1', 'д'],
    ['iso-8859-3', '\ufffd'],
    ['utf-8', '\ud800'],
  ])('%s cannot hold %j', (encoding, text) =>
    expect(code(f.byteString({ encoding }), text)).toBe('badEncoding'),
  );

  test('counts bytes', () => {
    expect(code(f.byteString({ min: 2 }), 'a')).toBe('tooShort');
    expect(code(f.byteString({ max: 10 }), 'xxxxxxxxxxx')).toBe('tooLong');
    expect(code(f.byteString({ max: 1 }), 'é')).toBe('tooLong');
  });

  test('empty input is no bytes, which min refuses', () => {
    expect(f.byteString().toValue(null)).toEqual(new Uint8Array());
    expect([f.byteString().fromValue(null), f.byteString().fromValue([])]).toEqual(['', '']);
    for (const input of [null, '', new Uint8Array()])
      expect(code(f.byteString({ min: 1 }), input)).toBe('empty');
  });

  test('other input, and lists on the way back', () => {
    expect([...f.byteString().toValue(Buffer.from([255]))]).toEqual([255]);
    expect([...f.byteString().toValue(1)]).toEqual([49]);
    expect(code(f.byteString(), {})).toBe('badType');
    expect(f.byteString({ listJoiner: '+' }).fromValue([Buffer.from('a'), 'b'])).toBe('a+b');
    expect(codeBack(f.byteString(), new Uint8Array([255]))).toBe('badEncoding');
  });

  test.each(['shift_jis', 'nonsense'])('the encoding %s throws', (encoding) =>
    expect(() => f.byteString({ encoding })).toThrow(`byteString: cannot encode ${encoding}`),
  );
});

describe('set', () => {
  test.each([
    [null, []],
    ['', []],
    ['this', ['this']],
    [0, [0]],
    [
      ['this', 'that'],
      ['this', 'that'],
    ],
    [new Set(['this']), ['this']],
  ])('%p', (input, list) => {
    expect(f.set().toValue(input)).toEqual(list);
    expect(f.set({ useSet: true }).toValue(input)).toEqual(new Set(list));
    expect(f.set({ useSet: true }).fromValue(new Set(list))).toEqual(list);
  });

  test('in a form', () => {
    const form = f.schema({ a: f.set(), b: f.set(), c: f.set() });
    expect(form.toValue(new URLSearchParams('a=1&a=2&b=3'))).toEqual({ a: ['1', '2'], b: ['3'], c: [] });
    expect(code(f.set({ strict: true }), 'a')).toBe('badType');
    expect(code(f.set({ notEmpty: true }), new Set())).toBe('empty');
  });
});

describe('confirmType', () => {
  class Animal {}
  class Cat extends Animal {}

  test.each([
    [{ subclass: Number }, 1, undefined],
    [{ subclass: Number }, '1', 'subclass'],
    [{ subclass: [Number, BigInt] }, null, 'inSubclass'],
    [{ subclass: Animal }, new Cat(), undefined],
    [{ subclass: Animal }, new (class Animal {})(), 'subclass'],
    [{ type: Animal }, new Cat(), 'type'],
    [{ type: [Animal, String] }, new Cat(), 'inType'],
    [{ type: String }, '', undefined],
    [{ type: Date }, runInNewContext('new Date()'), undefined],
    [{ subclass: Error }, runInNewContext('new TypeError()'), undefined],
    [{ type: Object }, { constructor: 1 }, undefined],
  ])('%p on %p gives %s', (options, input, wanted) =>
    expect(code(f.confirmType(options), input)).toBe(wanted),
  );

  test('hands the value on in both directions', () => {
    const numeric = f.confirmType({ type: Number });
    expect([numeric.toValue(1.5), numeric.fromValue(1.5)]).toEqual([1.5, 1.5]);
    expect(codeBack(numeric.with({ acceptValue: false }), true)).toBe('type');
    expect(() => f.confirmType({ type: 'number' })).toThrow('expected classes');
  });
});

describe('wrapper', () => {
  const lower = (text) => text.toLowerCase();

  test('converts in the direction that it is given', () => {
    const forward = f.wrapper({ convertToValue: lower });
    expect([forward.toValue('This'), forward.fromValue('This'), forward.toValue('')]).toEqual([
      'this',
      'This',
      null,
    ]);
    const back = f.wrapper({ convertFromValue: lower, emptyValue: (input) => input });
    expect([back.fromValue('This'), back.toValue('This'), back.toValue('')]).toEqual(['this', 'This', '']);
    expect(codeBack(back, 1)).toBe('invalid');
  });

  test('a check keeps the value, and refuses by throwing or with false', () => {
    expect(f.wrapper({ validateValue: BigInt }).toValue('1')).toBe('1');
    expect(message(f.wrapper({ validateValue: BigInt }), '{a}')).toBe('Cannot convert {a} to a BigInt');
    expect(message(f.wrapper({ validateOther: BigInt, messages: { invalid: 'No' } }), 'a')).toBe('No');
    expect(code(f.wrapper({ validateOther: (text) => text === 'a' }), 'b')).toBe('invalid');
    expect(f.wrapper({ convertToValue: JSON.parse }).toValue('false')).toBe(false);
  });

  test('a function gets one argument', () =>
    expect(f.wrapper({ convertToValue: (...all) => all }).toValue('a')).toEqual(['a']));

  test('a function may be async, or throw Invalid', async () => {
    const number = f.wrapper({
      convertToValue: async (text) => BigInt(text),
      validateValue: async (n) => n > 0,
    });
    expect(await number.toValueAsync('1')).toBe(1n);
    for (const text of ['a', '0']) expect((await number.validateAsync(text)).issues[0].code).toBe('invalid');
    expect(() => number.validate('1')).toThrow('validateAsync');
    expect(code(f.wrapper({ convertToValue: f.int({ min: 2 }).toValue }), '1')).toBe('tooLow');
  });
});

test('constant', () => {
  expect([f.constant('X').toValue('y'), f.constant('X').fromValue('y')]).toEqual(['X', 'X']);
  expect([f.constant('X').toValue(''), f.constant('X', { ifEmpty: 'X' }).toValue('')]).toEqual([null, 'X']);
});

test('stripField', () => {
  const strip = f.stripField('test');
  const input = Object.freeze({ a: 1, test: 2 });
  expect(strip.toValue(input)).toEqual([2, { a: 1 }]);
  expect(strip.fromValue([2, { a: 1 }])).toEqual(input);
  expect([code(strip, {}), code(strip, null), code(strip, 'test')]).toEqual([
    'missing',
    'missing',
    'badType',
  ]);
  expect(code(f.stripField('constructor'), {})).toBe('missing');
});

describe('dictConverter', () => {
  const words = f.dictConverter({ 1: 'one', 2: 'two' });

  test('converts both ways', () => {
    expect([words.toValue(1), words.toValue('2'), words.fromValue('one')]).toEqual(['one', 'two', '1']);
    const days = f.dictConverter(new Map([[1, new Date(0)]]));
    expect([days.toValue('1'), days.fromValue(new Date(0))]).toEqual([new Date(0), '1']);
    expect(code(days.with({ strict: true }), '1')).toBe('chooseKey');
  });

  test.each([3, 'constructor', '__proto__', [['1']]])('%p is no key', (input) =>
    expect(message(words, input)).toBe('Please choose 1 or 2'),
  );

  test('hideDict keeps the table out of the issue', () => {
    const hidden = words.with({ hideDict: true });
    expect(JSON.stringify(hidden.validate(3))).not.toMatch(/1|one'/);
    expect([code(words, 3), code(hidden, 3)]).toEqual(['chooseKey', 'keyNotFound']);
    expect([codeBack(words, 'three'), codeBack(hidden, 'three')]).toEqual(['chooseValue', 'valueNotFound']);
  });

  test('allowNull', () => {
    expect([code(words, 0), words.with({ allowNull: true }).toValue(0)]).toEqual(['chooseKey', null]);
    const flags = f.dictConverter({ 0: false }, { allowNull: true });
    expect([flags.toValue(0), flags.fromValue(false)]).toEqual([false, '0']);
  });
});

test('indexListConverter', () => {
  const index = f.indexListConverter(['zero', 'one', 'two']);
  expect([0, '1', ' 2 '].map((input) => index.toValue(input))).toEqual(['zero', 'one', 'two']);
  expect([index.fromValue('zero'), codeBack(index, 'five')]).toEqual(['0', 'notFound']);
  for (const input of [3, '-1', '1'.repeat(400)]) expect(code(index, input)).toBe('outOfRange');
  for (const input of ['length', 1.5, true]) expect(code(index, input)).toBe('integer');
  expect(code(index.with({ notEmpty: true }), null)).toBe('empty');
});
