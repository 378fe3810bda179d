import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { code, message } from '../support/outcome.js';
import { holds } from '../support/property.js';
import { TAGS } from './tags.js';

const states = Object.fromEntries(TAGS.map((tag) => [tag, { locale: createLocale(tag) }]));
const localized = true;
const [int, number, decimal, bigint] = [f.int, f.number, f.decimal, f.bigint].map((make) =>
  make({ localized }),
);
const [date, time] = [f.dateConverter({ localized }), f.timeConverter({ localized })];

describe('numbers', () => {
  test.each([
    ['de', '1.234,5', 1234.5],
    ['de', '1.234', 1234],
    ['de', '1 234,5', 1234.5],
    ['de', ',5', 0.5],
    ['de-AT', '1.234,5', 1234.5],
    ...[' ', '\u00a0', '\u202f', '\u2009'].map((space) => ['fr', `1${space}234,5`, 1234.5]),
    ['de-CH', "1'234.5", 1234.5],
    ['de-CH', '1’234.5', 1234.5],
    ['hi', '12,34,567', 1234567],
    ['hi', '१२,३४,५६७', 1234567],
    ['en-IN', '1,234,567', 1234567],
    ['ar', '١٬٢٣٤٫٥', 1234.5],
    ['ar-EG', '\u061c-١٢٫٥', -12.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['fa', '\u200e−۱۲۳', -123],
    ['he', '\u2066\u200e-5\u2069', -5],
    ['ja', '－１，２３４．５', -1234.5],
    ['sv', '−1 234,5', -1234.5],
    ['es', '1.234', 1234],
  ])('%s reads %s', (tag, text, value) => {
    expect(number.toValue(text, states[tag])).toBe(value);
    expect(decimal.toValue(text, states[tag])).toBe(String(value));
  });

  test.each([
    ['en', ['1,5', '12,34,567', '1.234,5', '0,123', '1,,234', '10²', '½', '-', '.', '1 5']],
    ['de', ['1.5', '1,234.5', '0.123', '1.23.456', '1,2,3', '1.234,5.6', '1 000.500', '١٬٠٠٠.٥٠٠']],
    ['fr', ['1.234', '12 34', '1,234,567']],
    ['de-CH', ['1,234', "12'34"]],
    ['hi', ['1,23', '1,234,56']],
  ])('%s refuses what is ambiguous or wrongly grouped', (tag, texts) => {
    expect(texts.filter((text) => code(number, text, states[tag]) !== 'number')).toEqual([]);
  });

  test('an issue shows the expected form', () => {
    expect(message(decimal, '1.5', states.de)).toContain('12.345,6');
    expect(message(date, 'soon', states.de)).toContain('31.12.2025');
    expect(message(time, '14', states.fi)).toContain('14.30');
  });

  test('every digit is written', () => {
    expect(decimal.fromValue('-0.123456789012345678901234567', states.de)).toBe(
      '-0,123456789012345678901234567',
    );
    expect(decimal.with({ places: 2 }).fromValue('1234.5', states['ar-EG'])).toBe('١٬٢٣٤٫٥٠');
    expect(bigint.fromValue(12345678901234567890n)).toBe('12,345,678,901,234,567,890');
    expect(bigint.toValue(bigint.fromValue(10n ** 999n, states.hi), states.hi)).toBe(10n ** 999n);
  });
});

describe('dates', () => {
  test.each([
    ['en', '3/5/2024'],
    ['en-GB', '5/3/2024'],
    ['de', '5.MÄRZ 2024'],
    ['de', '5 March 2024'],
    ['de', '2024-03-05'],
    ['ru', '5 марта 2024 г.'],
    ['ru', '5 март 2024'],
    ['ru', '5 марта 2024 года'],
    ['el', '5 ΜΑΡΤΙΟΥ 2024'],
    ['cs', '5. brezna 2024'],
    ['lt', '2024 m. kovo 5 d.'],
    ['es', '5 de marzo de 2024'],
    ['es', '5 de marzo del 2024'],
    ['ja', '２０２４年３月５日'],
    ['ko', '2024년 3월 5일'],
    ['zh-HK', '2024年3月5日'],
    ['ar-SA', '٥/٣/٢٠٢٤'],
    ['th', '5/3/2567'],
    ['th', '5 มีนาคม 2567'],
    ['th', '5/3/2024'],
  ])('%s reads %s', (tag, text) => {
    expect(date.toValue(text, states[tag])).toEqual(new Date('2024-03-05'));
  });

  test.each([
    ['de', '12/31/2024', 'monthRange'],
    ['fr', '5 jui 2024', 'unknownMonthName'],
    ['fa', '۱۴۰۲/۱۲/۱۵', 'fourDigitYear'],
    ['ar-SA', '24/8/1445', 'fourDigitYear'],
    ['th', '5/3/67', 'fourDigitYear'],
  ])('%s refuses %s', (tag, text, expected) => {
    expect(code(date, text, states[tag])).toBe(expected);
  });

  test.each(TAGS)('%s reads each month as Intl writes it, and as its own month', (tag) => {
    for (const dateStyle of ['long', 'medium']) {
      const format = new Intl.DateTimeFormat(tag, { dateStyle, calendar: 'gregory', timeZone: 'UTC' });
      for (let month = 0; month < 12; month++) {
        const value = new Date(Date.UTC(2024, month, 3));
        expect([format.format(value), date.validate(format.format(value), states[tag])]).toEqual([
          format.format(value),
          { ok: true, value },
        ]);
      }
    }
  });

  test('a message names a date in the Gregorian calendar', () => {
    const bounded = f.dateValidator({ earliestDate: new Date('2024-03-05') });
    expect(message(bounded, new Date(0), states.th)).toContain('2024');
    expect(message(bounded, new Date(0), states.ru)).toContain('5 марта 2024');
  });

  test('without the option, or under strict, the locale changes no format', () => {
    expect(f.dateConverter().toValue('3/5/2024', states.de)).toEqual(new Date('2024-03-05'));
    expect(date.with({ strict: true }).fromValue(new Date('2024-03-05'), states.de)).toBe('2024-03-05');
    expect(decimal.with({ strict: true }).toValue('1.234', states.de)).toBe('1.234');
  });
});

describe('times', () => {
  test.each([
    ['fi', '15.30', 15],
    ['fi', '15:30', 15],
    ['fr', '15h30', 15],
    ['de', '15.30 Uhr', 15],
    ['de', '8:30 abends', 20],
    ['de', '20:30 abends', 20],
    ['el', '3:30 μ.μ.', 15],
    ['es', '12:30 a. m.', 0],
    ['ar-EG', '٣:٣٠ م', 15],
    ['ja', '午後3時30分', 15],
    ['ja', '午後0:30', 12],
    ['ko', '오후 3시 30분', 15],
    ['zh-TW', '晚上8:30', 20],
    ['zh-CN', '下午3点30分', 15],
    ['tr', 'ÖS 3:30', 15],
    ['ru', '3:30 pm', 15],
  ])('%s reads %s', (tag, text, hour) => {
    expect(time.toValue(text, states[tag])).toEqual({ hour, minute: 30, second: 0 });
  });

  test.each(['8.5', '8,30', '8:30 gestern', '11:30 nachmittags', '20:30 morgens', '-8:30'])(
    'de refuses %s',
    (text) => {
      expect(time.validate(text, states.de).ok).toBe(false);
    },
  );

  test.each([
    ['de', '5. März 2024, 15:30 Uhr'],
    ['de', '5. März 2024 um 15:30'],
    ['fr', '5 mars 2024 à 15h30'],
    ['en', 'March 5, 2024 at 3:30 PM'],
    ['ru', '5 марта 2024 г., 15:30'],
    ['ja', '2024年3月5日15時30分'],
    ['cs', '2024-03-05T15:30'],
  ])('%s reads the date and time %s', (tag, text) => {
    expect(f.dateTimeConverter({ localized }).toValue(text, states[tag])).toEqual(
      new Date('2024-03-05T15:30Z'),
    );
  });
});

describe('in every locale', () => {
  const instant = fc.date({ min: new Date('1900-01-02'), max: new Date('2399-12-30'), noInvalidDate: true });
  const floor = (step) => instant.map((value) => new Date(Math.floor(+value / step) * step));
  const clock = fc.record(
    { hour: fc.nat(23), minute: fc.nat(59), second: fc.nat(59) },
    { noNullPrototype: true },
  );
  const digits = fc
    .tuple(fc.bigInt(), fc.bigInt({ min: 0n }))
    .map((parts) => f.decimal().toValue(parts.join('.')));

  test.each([
    ['int', int, fc.maxSafeInteger()],
    ['number', number, fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
    ['decimal', decimal, digits],
    ['bigint', bigint, fc.bigInt()],
    ['a date', date, floor(86_400_000)],
    ['a month', date.with({ acceptDay: false }), floor(86_400_000).map((day) => new Date(day.setUTCDate(1)))],
    ['a time', time, clock],
    ['a 12-hour time', time.with({ useAmpm: true }), clock],
    ['a date and time', f.dateTimeConverter({ localized, timeZone: 'Europe/Berlin' }), floor(60_000)],
  ])('property: %s comes back from its text', (_, validator, values) => {
    holds(
      [values],
      (value) => {
        const back = TAGS.map((tag) => [
          tag,
          validator.validate(validator.fromValue(value, states[tag]), states[tag]),
        ]);
        expect(back).toEqual(TAGS.map((tag) => [tag, { ok: true, value }]));
      },
      40,
    );
  });

  test('a date and time is written locally, not in its ISO fallback', () => {
    const converter = f.dateTimeConverter({ localized });
    const texts = TAGS.map((tag) => converter.fromValue(new Date('2024-03-05T15:30:09Z'), states[tag]));
    expect(texts.filter((text) => text.endsWith('Z'))).toEqual([]);
  });

  test('property: no text makes a reader throw', () => {
    const piece = fc.oneof(
      fc.constantFrom(...'0123456789.,:/- TZ年日٣٫', 'pm', 'mar', '2024'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    );
    const readers = [decimal, bigint, date, time, f.dateTimeConverter({ localized })];
    holds([fc.constantFrom(...TAGS), fc.array(piece, { maxLength: 20, size: 'max' })], (tag, pieces) => {
      for (const reader of readers) {
        expect(JSON.stringify(reader.validate(pieces.join(''), states[tag]).errors ?? '')).not.toMatch(
          /\{\w+\}/,
        );
      }
    });
  });
});
