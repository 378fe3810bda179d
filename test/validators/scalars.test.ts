import { describe, expect, test } from '@jest/globals';
import { bool, int, number, oneOf, schema, stringBool } from '../../src/index.js';
import { code, message } from '../support/outcome.js';

describe('int', () => {
  test.each([
    ['10', 10],
    ['\u00a0+007\n', 7],
    ['-0', 0],
    [0, 0],
    ['9007199254740991', 2 ** 53 - 1],
    [' ', null],
  ])('reads %j', (input, value) => expect(int().toValue(input)).toBe(value));

  test.each(['ten', '1.5', 1.5, '1e3', '0x10', '1,000', '1 2', true, NaN, Infinity, [[1]], {}])(
    'refuses %p',
    (input) => expect(code(int(), input)).toBe('integer'),
  );

  test('has bounds, its own at 2^53', () => {
    expect([int({ min: 5 }).toValue('5'), int({ max: 10 }).toValue('10')]).toEqual([5, 10]);
    expect([code(int({ min: 0 }), '-1'), code(int({ max: 10 }), '11')]).toEqual(['tooLow', 'tooHigh']);
    expect([code(int(), '9007199254740993'), code(int(), -(2 ** 53))]).toEqual(['tooHigh', 'tooLow']);
    expect(message(int({ min: 1000 }), 1)).toBe('Please enter 1,000 or more');
    expect(() => int({ min: 2, max: 1 })).toThrow('int');
  });

  test('strict takes no text', () => {
    for (const input of ['5', '']) expect(code(int({ strict: true }), input)).toBe('integer');
  });
});

describe('number', () => {
  test.each([
    ['10', 10],
    ['10.5', 10.5],
    [' .5 ', 0.5],
    ['5.', 5],
    ['-1E-3', -0.001],
  ])('reads %j', (input, value) => expect(number().toValue(input)).toBe(value));

  test.each(['ten', [[1.2]], '1,5', '.', 'Infinity', '1e999', 'NaN', NaN, false])('refuses %p', (input) =>
    expect(code(number(), input)).toBe('number'),
  );

  test('has bounds', () => {
    expect(number({ min: 5 }).toValue('6.5')).toBe(6.5);
    expect(message(number({ max: 10.5 }), '11.5')).toBe('Please enter 10.5 or less');
  });

  test('localized takes only groups of three', () => {
    const local = number({ localized: true });
    expect([local.toValue('1,234.5'), local.fromValue(1234.5)]).toEqual([1234.5, '1,234.5']);
    expect(code(local, '1,5')).toBe('number');
  });
});

describe('bool', () => {
  test.each([[1], ['on'], ['anything'], [true], [['0', '1']]])('%p is true', (input) =>
    expect(bool().toValue(input)).toBe(true),
  );

  test.each([[0], [''], [null], ['0'], ['False'], [' off '], [[]], [['0', 'no']]])('%p is false', (input) =>
    expect(bool().toValue(input)).toBe(false),
  );

  test('is false when it was not sent, unless strict', () => {
    expect(schema({ news: bool() }).toValue({})).toEqual({ news: false });
    expect(code(schema({ news: bool() }, { strict: true }), {})).toBe('missingValue');
    expect(code(bool({ strict: true }), 'true')).toBe('badType');
  });
});

describe('stringBool', () => {
  test('reads words in any letter case', () => {
    const values = ['yes', 'no', 1, 'N', ' TRUE ', ''].map((input) => stringBool().toValue(input));
    expect(values).toEqual([true, false, true, false, true, null]);
    for (const input of ['ye', 2, {}]) expect(code(stringBool(), input)).toBe('string');
  });

  test('writes and names the first word', () => {
    const german = stringBool({ trueValues: ['Ja', 'j'], falseValues: ['Nein'] });
    expect([german.toValue('JA'), german.fromValue(false)]).toEqual([true, 'Nein']);
    expect(message(german, 'yes')).toBe('Please answer Ja or Nein');
    expect(() => stringBool({ trueValues: ['no'] })).toThrow('both');
  });
});

describe('oneOf', () => {
  const digits = oneOf([1, 2, 3]);

  test('gives the choice, for its text too', () => {
    expect([digits.toValue(1), digits.toValue('2'), digits.fromValue(3)]).toEqual([1, 2, '3']);
    expect(code(digits.with({ strict: true }), '2')).toBe('notIn');
  });

  test.each([4, '02', 'constructor', true, [[2, 3, [1, 2, 3]]]])('refuses %p', (input) =>
    expect(message(digits, input)).toBe('Please choose 1, 2, or 3'),
  );

  test('testValueList', () => {
    const several = digits.with({ testValueList: true });
    expect(several.toValue([2, '3', [1, 2, 3]])).toEqual([2, 3, [1, 2, 3]]);
    expect(code(several, [2, [4]])).toBe('notIn');
  });

  test('hideList keeps the choices out of the issue', () => {
    const hidden = oneOf(['secret'], { hideList: true });
    expect(code(hidden, 'x')).toBe('invalid');
    expect(JSON.stringify(hidden.validate('x'))).not.toContain('secret');
  });
});
