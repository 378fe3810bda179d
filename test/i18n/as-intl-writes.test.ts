// What `Intl` writes in a locale is read there. What it writes elsewhere is read rightly or refused, unless it is
// also a correct local spelling of another value.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { toAscii } from '../../src/i18n/ascii.js';
import { dateFormat } from '../../src/i18n/calendar.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { holds } from '../support/property.js';
import { LANGUAGES, TAGS } from './tags.js';

const READERS = [...LANGUAGES, 'en'];
const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
const WRITERS = [
  ...TAGS,
  ...Intl.DateTimeFormat.supportedLocalesOf(ALPHABET.flatMap((a) => ALPHABET.map((b) => a + b))),
];
const states = Object.fromEntries(READERS.map((tag) => [tag, { locale: createLocale(tag) }]));

const localized = true;
const [date, time, number] = [f.dateConverter, f.timeConverter, f.decimal].map((make) => make({ localized }));
const month = date.with({ acceptDay: false });
const dateTime = f.dateTimeConverter({ localized, timeZone: 'Europe/Berlin' });

const LENGTHS = ['full', 'long', 'medium', 'short'];
const MONTH_STYLES = ['long', 'short', 'numeric', '2-digit'].flatMap((month) =>
  ['numeric', '2-digit'].map((year) => ({ year, month })),
);
const DATE_STYLES = [
  ...LENGTHS.map((dateStyle) => ({ dateStyle })),
  ...MONTH_STYLES.flatMap((style) =>
    [undefined, 'long', 'short'].map((weekday) => ({ ...style, day: 'numeric', weekday })),
  ),
];
const TIME_STYLES = [
  ...['medium', 'short'].flatMap((timeStyle) => [
    { timeStyle },
    { timeStyle, hour12: true },
    { timeStyle, hourCycle: 'h23' },
  ]),
  ...['short', 'long'].map((dayPeriod) => ({
    hour: 'numeric',
    minute: 'numeric',
    hourCycle: 'h12',
    dayPeriod,
  })),
];
const DATE_TIME_STYLES = LENGTHS.flatMap((dateStyle) =>
  LENGTHS.map((timeStyle) => ({ dateStyle, timeStyle, timeZone: 'Europe/Berlin' })),
);

const one = (items) => fc.constantFrom(...items);
// Most of these can be taken for another date: each of their numbers could be a day, and most a month.
const days = fc
  .tuple(fc.integer({ min: 2001, max: 2020 }), fc.nat(11), fc.integer({ min: 1, max: 20 }))
  .map((parts) => new Date(Date.UTC(...parts)));
const months = days.map((day) => new Date(new Date(day).setUTCDate(1)));
const times = fc.record(
  { hour: fc.nat(23), minute: fc.nat(59), second: fc.constant(0) },
  { noNullPrototype: true },
);
const asMoment = (value) =>
  value instanceof Date ? value : Date.UTC(2001, 0, 1, value.hour, value.minute, value.second);
const instants = fc.tuple(days, fc.nat(1439)).map(([day, minutes]) => new Date(+day + minutes * 60_000));

const write = (tag, style, value) => dateFormat(tag, style).format(asMoment(value));

/** The readers under whose locale a text is a valid value, but not the one that was meant. */
const misreadings = (validator, text, meant) =>
  READERS.map((tag) => ({ tag, text, ...validator.validate(text, states[tag]) })).filter(
    ({ ok, value }) => ok && JSON.stringify(value) !== JSON.stringify(meant),
  );

const numbersIn = (text) => toAscii(text).match(/\d+/g).map(Number);
const wordsIn = (text) =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .match(/[\p{L}\p{M}]+/gu) ?? [];

/** Whether the numbers are in an order that is used under `tag`, and a month that has no number is named. */
function spellsDate(text, value, tag, styles) {
  const numbers = String(numbersIn(text));
  return [tag, 'en'].some((language) =>
    styles.some((style) => {
      const spelling = write(language, style, value);
      if (String(numbersIn(spelling)) !== numbers) return false;
      const name = wordsIn(write(language, { month: 'long' }, value))[0] ?? '';
      const isNamed = wordsIn(text).some((word) => word.length > 2 && word.slice(0, 3) === name.slice(0, 3));
      const hasMonthNumber = numbersIn(text).length >= (styles === MONTH_STYLES ? 2 : 3);
      return hasMonthNumber ? language === tag : isNamed;
    }),
  );
}

describe('in its own locale', () => {
  const hasCentury = ({ year }) => year !== '2-digit';

  test.each([
    ['a date', date, days, DATE_STYLES.filter(hasCentury)],
    ['a month', month, months, MONTH_STYLES.filter(hasCentury)],
    ['a time', time, times, TIME_STYLES],
    ['a date and time', dateTime, instants, DATE_TIME_STYLES],
  ])('property: %s is read', (_, validator, values, styles) => {
    holds(
      [one(READERS), one(styles), values],
      (tag, style, value) => {
        const text = write(tag, style, value);
        expect([text, validator.validate(text, states[tag])]).toEqual([text, { ok: true, value }]);
      },
      1500,
    );
  });
});

describe('from any locale, in each of the others', () => {
  const writers = fc.oneof(one(READERS), one(WRITERS));

  test.each([
    ['a date', date, days, DATE_STYLES],
    ['a month', month, months, MONTH_STYLES],
  ])('property: %s is not misread', (_, validator, values, styles) => {
    holds(
      [writers, one(styles), values],
      (writer, style, meant) => {
        const wrong = misreadings(validator, write(writer, style, meant), meant);
        expect(wrong.filter(({ text, value, tag }) => !spellsDate(text, value, tag, styles))).toEqual([]);
      },
      1500,
    );
  });

  test('property: a time is not misread', () => {
    holds(
      [writers, one(TIME_STYLES), times],
      (writer, style, meant) => expect(misreadings(time, write(writer, style, meant), meant)).toEqual([]),
      1500,
    );
  });

  test('property: a date and time is misread only as its date is', () => {
    holds(
      [writers, one(DATE_TIME_STYLES), instants],
      (writer, style, meant) => {
        const inBerlin = (tag, value, part) => write(tag, { ...style, ...part }, value);
        const day = inBerlin(writer, meant, { timeStyle: undefined });
        for (const { tag, value } of misreadings(dateTime, write(writer, style, meant), meant)) {
          const read = new Date(inBerlin('sv', value, { dateStyle: 'short', timeStyle: undefined }));
          expect([tag, day, spellsDate(day, read, tag, DATE_STYLES)]).toEqual([tag, day, true]);
        }
      },
      300,
    );
  });

  test('property: a number is not misread', () => {
    const styles = [
      {},
      { useGrouping: false },
      { minimumFractionDigits: 3 },
      { notation: 'compact' },
      { style: 'currency', currency: 'EUR' },
    ];
    const numbers = fc
      .tuple(fc.integer({ min: -2e7, max: 2e7 }), one([1, 10, 100, 1000]), one([1, 1000]))
      .map(([digits, scale, cut]) => Math.trunc(digits / cut) / scale + 0);
    holds(
      [writers, one(styles), numbers],
      (writer, style, meant) => {
        const text = meant.toLocaleString(writer, { maximumFractionDigits: 3, ...style });
        // Groups of three are correct in India too.
        const spellings = (tag, value) =>
          [0, 3].map((minimumFractionDigits) =>
            Number(value).toLocaleString(tag === 'hi' ? 'en' : tag, {
              minimumFractionDigits,
              useGrouping: 'always',
              numberingSystem: 'latn',
            }),
          );
        const spells = ({ tag, value }) => spellings(tag, value).map(toAscii).includes(toAscii(text));
        expect(misreadings(number, text, String(meant)).filter((reading) => !spells(reading))).toEqual([]);
      },
      1000,
    );
  });
});
