import { expect, test } from '@jest/globals';
import { empty, maxLength, minLength, notEmpty } from '../../src/index.js';
import { code, message } from '../support/outcome.js';

test.each([
  ['1234', 'tooShort', undefined],
  ['12345', undefined, undefined],
  ['123456', undefined, 'tooLong'],
  ['😀😀\r\n😀😀', undefined, undefined],
  [[1, 2, 3], 'tooShort', undefined],
  [[1, 2, 3, 4, 5], undefined, undefined],
  [[1, 2, 3, 4, 5, 6], undefined, 'tooLong'],
  [new Set('123456'), undefined, 'tooLong'],
  [new Uint8Array(4), 'tooShort', undefined],
  [{ length: 9 }, 'tooShort', undefined],
  [5, 'invalid', 'invalid'],
  [new Date(0), 'invalid', 'invalid'],
  [new DataView(new ArrayBuffer(9)), 'invalid', 'invalid'],
  ['', undefined, undefined],
])('%p: minLength(5) gives %s, maxLength(5) gives %s', (input, min, max) =>
  expect([code(minLength(5), input), code(maxLength(5), input)]).toEqual([min, max]),
);

test('the message counts characters or items', () => {
  expect(message(maxLength(1), 'ab')).toBe('Please use at most 1 character');
  expect(message(minLength(2), [1])).toBe('Please give at least 2 items');
  expect(message(minLength(2, { messages: { tooShort: 'Pick {min}' } }), [1])).toBe('Pick 2');
});

test('fromValue checks only when asked', () => {
  expect(maxLength(5).fromValue('123456')).toBe('123456');
  expect(minLength(5).fromValue('12345')).toBe('12345');
  expect(() => maxLength(5, { acceptValue: false }).fromValue('123456')).toThrow('at most 5');
  expect(() => minLength(5, { acceptValue: false }).fromValue('1234')).toThrow('at least 5');
});

test.each([-1, 1.5, '5', undefined])('a length of %p throws', (limit) =>
  expect(() => maxLength(limit)).toThrow('maxLength'),
);

test.each([[''], [null], [undefined], [[]], [{}], [Object.create(null)], [new Set()], [new File([], '')]])(
  '%p is empty',
  (input) => {
    expect(code(notEmpty(), input)).toBe('empty');
    expect(empty().toValue(input)).toBeNull();
  },
);

test.each([0, false, ' ', { a: null }, new Date(0), new (class Money {})()])('%p is a value', (input) => {
  expect(notEmpty().toValue(input)).toBe(input);
  expect(code(empty(), input)).toBe('notEmpty');
});

test('notEmpty takes the common options', () => {
  expect(message(notEmpty({ messages: { empty: 'enter something' } }), '')).toBe('enter something');
  expect(code(notEmpty({ strip: true }), ' ')).toBe('empty');
});
