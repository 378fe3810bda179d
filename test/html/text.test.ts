import { expect, test } from '@jest/globals';
import { controlText } from '../../src/html/control-text.js';
import { toHtml } from '../../src/html/escape.js';
import { addToken, errorId, fieldId } from '../../src/html/ids.js';
import { Markup } from '../../src/index.js';

test('only Markup is written as HTML', () => {
  expect(toHtml(`<a href="x">'&`)).toBe('&lt;a href=&quot;x&quot;&gt;&#39;&amp;');
  expect(toHtml(new Markup('<b>'))).toBe('<b>');
  expect(toHtml(JSON.parse(JSON.stringify(new Markup('<b>'))))).not.toContain('<b>');
});

test('ids', () => {
  expect(['confirm_password', 'items[0].qty', 'straße', '"><'].map(fieldId)).toEqual([
    'confirm-password',
    'items-0-qty',
    'straße',
    'field',
  ]);
  expect([errorId('a.b'), errorId('__ERROR__')]).toEqual(['a-b-error', 'form-error']);
  expect([addToken(null, 'a'), addToken('b', 'a'), addToken('a b', 'a')]).toEqual(['a', 'b a', 'a b']);
});

test.each([
  ['date', '2021-01-03'],
  ['month', '2021-01'],
  ['week', '2020-W53'],
  ['time', '08:30'],
  ['datetime-local', '2021-01-03T08:30'],
  ['text', '2021-01-03T08:30:00.000Z'],
])('a Date in a %s control', (type, text) =>
  expect(controlText(new Date('2021-01-03T08:30Z'), type)).toBe(text),
);

test('what has no text of its own shows as empty', () => {
  expect(
    [null, {}, Object.create(null), { toString: 1 }, new Date(NaN), new File([], 'a')].map((value) =>
      controlText(value),
    ),
  ).toEqual(Array(6).fill(''));
  expect([0, false, 1n, new URL('http://a.test/')].map((value) => controlText(value))).toEqual([
    '0',
    'false',
    '1',
    'http://a.test/',
  ]);
});
