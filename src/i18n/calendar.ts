// What `Intl` knows of dates and times in a locale. Always Gregorian, and always in UTC.
import { memo } from './memo.js';

type Style = Intl.DateTimeFormatOptions;

/** No date or time is longer. Checking this first keeps all work on them small. */
export const MAX_DATE_LENGTH = 100;

const formats = /* @__PURE__ */ memo(
  (key) => new Intl.DateTimeFormat(...(JSON.parse(key) as [string, Style])),
);

export const dateFormat = (tag: string, style: Style): Intl.DateTimeFormat =>
  formats(JSON.stringify([tag, { calendar: 'gregory', timeZone: 'UTC', ...style }]));

/** One part of what a style writes, such as its weekday. */
export const partOf = (type: string, time: number, tag: string, style: Style): string =>
  dateFormat(tag, style)
    .formatToParts(time)
    .find((part) => part.type === type)?.value ?? '';

/** Unlike `Date.UTC`, this leaves the years 0 to 99 as they are. `month` counts from 1. */
export const utcDate = (year: number, month: number, day: number): Date =>
  new Date(new Date(0).setUTCFullYear(year, month - 1, day));

const isLeapYear = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** `month` is from 1 to 12. */
export const daysIn = (year: number, month: number): number =>
  month === 2 && isLeapYear(year) ? 29 : MONTH_LENGTHS[month - 1]!;

export const NUMERIC_DATE: Style = { year: 'numeric', month: '2-digit', day: '2-digit' };

const orderIn = (tag: string, style: Style): string =>
  dateFormat(tag, style)
    .formatToParts(0)
    .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
    .join('');

/** The order of a date in digits: `'dmy'`, `'mdy'` or `'ymd'`. */
export const dateOrder = /* @__PURE__ */ memo((tag) => orderIn(tag, NUMERIC_DATE));

/** The order of a date that names its month. Swedes write `2025-03-15`, but `15 mars 2025`. */
export const namedDateOrder = /* @__PURE__ */ memo((tag) => orderIn(tag, { dateStyle: 'long' }));

/** Whether people there count years from 543 BC, as in Thailand. */
export const countsBuddhistYears = /* @__PURE__ */ memo(
  (tag) => new Intl.DateTimeFormat(tag).resolvedOptions().calendar === 'buddhist',
);
