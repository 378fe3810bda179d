// Input as people type and paste it gives the value of clean input.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { country, language, postalCode } from '../../src/validators/national/index.js';
import { TAGS } from '../i18n/tags.js';
import { code } from '../support/outcome.js';
import { holds } from '../support/property.js';

const under = (tag) => ({ locale: createLocale(tag) });

describe('a date with its weekday', () => {
  const date = f.dateConverter({ localized: true });

  test.each([
    ['en', 'Tuesday, March 4, 2025'],
    ['en', 'Tue Mar 04 2025'],
    ['en', '3/4/2025 (tue)'],
    ['de', 'Di., 04.03.2025'],
    ['de', 'Tue, 4 Mar 2025'],
    ['es', 'mar, 4 mar 2025'],
    ['fr', 'mar. 4 mars 2025'],
    ['ja', '2025年3月4日(火)'],
    ['zh-CN', '2025年3月4号星期二'],
  ])('%s: %s', (tag, text) => expect(date.toValue(text, under(tag))).toEqual(new Date('2025-03-04')));

  test('is refused if the two disagree', () =>
    expect(code(f.dateConverter(), 'Monday, March 4, 2025')).toBe('invalidDate'));

  test('property: the full form of every locale is read', () => {
    const days = fc.integer({ min: 0, max: 30_000 }).map((day) => new Date(day * 86_400_000));
    const style = { dateStyle: 'full', calendar: 'gregory', timeZone: 'UTC' };
    holds(
      [days, fc.constantFrom(...TAGS)],
      (day, tag) => expect(date.validate(day.toLocaleDateString(tag, style), under(tag)).value).toEqual(day),
      1000,
    );
  });
});

describe('times', () => {
  test.each([
    [undefined, '8pm', 20, 0],
    [undefined, '12 a.m.', 0, 0],
    [undefined, '8.30', 8, 30],
    [undefined, '8.30pm', 20, 30],
    ['en', '3 PM', 15, 0],
    ['de', '15 Uhr', 15, 0],
    ['fr', '15h', 15, 0],
    ['ja', '15時', 15, 0],
    ['zh-CN', '下午3点', 15, 0],
  ])('%s: %s', (tag, text, hour, minute) => {
    const time = f.timeConverter({ localized: !!tag }).toValue(text, tag && under(tag));
    expect(time).toEqual({ hour, minute, second: 0 });
  });

  test.each([
    ['en', '8', 'minutesRequired'],
    ['ja', '5分', 'minutesRequired'],
    ['ja', '3時半', 'badNumber'],
    ['en', '8.5', 'badNumber'],
    ['en', '0830', 'badNumber'],
    ['en', '13pm', 'badHour'],
  ])('%s: %s is not guessed at', (tag, text, expected) =>
    expect(code(f.timeConverter({ localized: true }), text, under(tag))).toBe(expected),
  );

  test('a full hour still lacks seconds that are required', () =>
    expect(code(f.timeConverter({ useSeconds: true }), '8pm')).toBe('secondsRequired'));

  test.each(['2025-03-04 15:00 UTC', 'Tuesday, March 4, 2025 at 4pm'])('%s is an instant', (text) => {
    const instant = f.dateTimeConverter({ localized: true, timeZone: 'Europe/Paris' });
    expect(instant.toValue(text)).toEqual(new Date('2025-03-04T15:00Z'));
  });
});

describe.each([
  ['url', 'http://example.com/a'],
  ['ipAddress', '192.0.2.1'],
  ['cidr', '192.0.2.0/24'],
  ['macAddress', 'aabbccddeeff'],
  ['uuid', '123e4567-e89b-12d3-a456-426614174000'],
])('%s', (name, clean) => {
  const pasted = [`\u202a${clean}\u202c`, `${clean} \u200b`, `\u200e${clean}`];

  test('ignores invisible marks around the input', () => {
    for (const text of pasted) expect(f[name]().toValue(text)).toBe(clean);
  });

  test('keeps them under strict', () => expect(f[name]({ strict: true }).validate(pasted[0]).ok).toBe(false));
});

test.each([
  [f.ipAddress(), '１９２．０．２．１', '192.0.2.1'],
  [f.macAddress(), 'AA\u2011BB\u2011CC\u2013DD-EE-FF', 'aabbccddeeff'],
  [f.uuid(), '123e4567\u2011e89b\u201112d3-a456-426614174000', '123e4567-e89b-12d3-a456-426614174000'],
  [postalCode('EG'), '١١٥١١', '11511'],
  [country(), 'the United States', 'US'],
  [country(), 'The Netherlands', 'NL'],
  [country(), 'Scotland', 'GB'],
  [country(), 'UAE', 'AE'],
  [country(), 'España', 'ES'],
  [country(), '日本', 'JP'],
  [country(), 'Oesterreich', 'AT'],
  [language(), 'Farsi', 'fa'],
])('row %# reads its other spelling', (validator, text, value) =>
  expect(validator.toValue(text)).toBe(value),
);

test('a scheme that lacks its colon is not taken for a host', () => {
  expect(code(f.url(), 'http//example.com')).toBe('noScheme');
  expect(code(f.url({ requireTld: false }), 'HTTPS//example.com')).toBe('noScheme');
});
