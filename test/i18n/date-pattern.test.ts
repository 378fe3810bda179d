import { expect, test } from '@jest/globals';
import dayjs from 'dayjs';
import 'dayjs/locale/fr.js';
import fc from 'fast-check';
import { formatDate, parseDate } from '../../src/i18n/date-pattern.js';
import { createLocale } from '../../src/i18n/index.js';
import { holds } from '../support/property.js';
import { TAGS } from './tags.js';

const moment = new Date('2024-03-05T15:04:09.007Z');

test.each([
  ['YYYY/MM/DD HH:mm:ss.SSS Z', 'en', '2024/03/05 15:04:09.007 +00:00'],
  ['ddd, MMM D YY [at] h:mm a', 'en', 'Tue, Mar 5 24 at 3:04 pm'],
  ['dddd, D. MMMM YYYY', 'de', 'Dienstag, 5. März 2024'],
  ['MMMM Do, ss.SS, X', 'en', 'March 5th, 09.00, 1709651049'],
  ['D MMMM', 'ru', '5 марта'],
  ['MMMM YYYY', 'ru', 'март 2024'],
  ['YYYY年MMMD日 Ah:mm', 'ja', '2024年3月5日 午後3:04'],
  ['D MMMM YYYY', 'th', '5 มีนาคม 2024'],
])('writes %s in %s', (pattern, tag, text) => {
  expect(formatDate(moment, pattern, tag)).toBe(text);
});

test("neither reads nor sets Day.js's global locale", () => {
  dayjs.locale('fr');
  expect(formatDate(moment, 'dd MMMM')).toBe('Tu March');
  expect(dayjs.locale()).toBe('fr');
  dayjs.locale('en');
});

test.each([
  ['2024/3/5', 'YYYY/MM/DD', '2024-03-05'],
  ['20240305', 'YYYYMMDD', '2024-03-05'],
  [' ٥ . ٣ . ٢٤ ', 'DD.MM.YY', '2024-03-05'],
  ['5 sept 1999', 'D MMM YYYY', '1999-09-05'],
  ['12:30 a.m.', 'h:mm A', '1970-01-01T00:30Z'],
  ['2024-03-05T15:04+05:30', 'YYYY-MM-DD[T]HH:mmZ', '2024-03-05T09:34Z'],
])('reads %s by %s', (text, pattern, iso) => {
  expect(parseDate(text, pattern)).toEqual(new Date(iso));
});

test.each([
  ['2023/02/29', 'YYYY/MM/DD'],
  ['2024/13/01', 'YYYY/MM/DD'],
  ['2024/01/00', 'YYYY/MM/DD'],
  ['24/01/01', 'YYYY/MM/DD'],
  ['2024111', 'YYYYMMDD'],
  ['111 2024', 'D M YYYY'],
  ['24:00', 'HH:mm'],
  ['13:00 pm', 'h:mm a'],
  ['5 smarch 2024', 'D MMMM YYYY'],
  ['1'.repeat(1000), 'YYYY'],
])('refuses %s by %s', (text, pattern) => {
  expect(parseDate(text, pattern)).toBeUndefined();
});

test('property: a date comes back from its text in every locale', () => {
  const minutes = fc
    .integer({ min: -30_000_000, max: 60_000_000 })
    .map((minute) => new Date(minute * 60_000));
  const patterns = fc.constantFrom('YYYYMMDDHHmm', 'dddd, D MMMM YYYY h:mm A', 'MMM D, YYYY a hh:mm');
  holds(
    [minutes, patterns],
    (date, pattern) => {
      const back = TAGS.map((tag) => [
        tag,
        parseDate(formatDate(date, pattern, tag), pattern, createLocale(tag)),
      ]);
      expect(back).toEqual(TAGS.map((tag) => [tag, date]));
    },
    60,
  );
});
