// Reads and writes calendar dates.
import { fail, Failure } from '../../core/outcome.js';
import {
  countsBuddhistYears,
  dateFormat,
  dateOrder,
  findMonth,
  fold,
  MAX_DATE_LENGTH,
  monthsOf,
  NUMERIC_DATE,
  utcDate,
  weekdaysOf,
} from '../../i18n/calendar.js';
import { badYear, FIRST_YEAR } from './min-year.js';

const BAD_FORMAT = 'Please enter a date, such as {example}';
const BAD_YEAR = 'Please enter a four-digit year, 1900 or later';
const BAD_DAY = 'Please enter a day from 1 to {days}';

export const dateMessages = {
  badFormat: BAD_FORMAT,
  wrongFormat: BAD_FORMAT,
  unknownMonthName: 'Please check the name of the month',
  monthRange: 'Please enter a month from 1 to 12',
  invalidDay: BAD_DAY,
  dayRange: BAD_DAY,
  invalidDate: 'Please enter a valid date',
  invalidYear: BAD_YEAR,
  fourDigitYear: BAD_YEAR,
};

export interface DateStyle {
  /** `'mdy'`, `'dmy'` or `'ymd'`. */
  readonly order?: string;
  readonly separator?: string;
  readonly acceptDay: boolean;
  readonly pivot?: number | undefined;
  readonly minYear?: number | undefined;
  /** The locale whose formats replace `order` and `separator`. */
  readonly tag?: string | undefined;
}

/** 31 December 2025, 14:30. No part of it can be taken for another. */
export const EXAMPLE_DATE = 1_767_191_400_000;

const orderOf = ({ order = 'ymd', tag }: DateStyle): string => (tag ? dateOrder(tag) : order);

export function writeDate(time: number, style: DateStyle): string {
  const { tag, acceptDay, separator } = style;
  if (tag && acceptDay) return dateFormat(tag, NUMERIC_DATE).format(time);
  if (tag) return dateFormat(tag, { ...NUMERIC_DATE, day: undefined }).format(time);
  const [y, m, d] = new Date(time).toISOString().split(/\b-|T/);
  const parts: Record<string, unknown> = { y, m, d: acceptDay && d };
  return [...orderOf(style)].flatMap((part) => parts[part] || []).join(separator);
}

export const daysIn = (year: number, month: number): number => utcDate(year, month + 1, 0).getUTCDate();

/** The date, if there is such a day. `minYear` is for the message about a year that is `NaN`. */
export function toDate(year: number, month: number, day: number, minYear?: number): Date | Failure {
  const days = month >= 1 && month <= 12 ? daysIn(year || 0, month) : 0;
  if (day < 1 || day > 31) return fail('invalidDay', { days: days || 31 });
  if (!days) return fail('monthRange');
  if (day > days) return fail('dayRange', { days });
  return Number.isNaN(year) ? badYear('fourDigitYear', minYear) : utcDate(year, month, day);
}

/** `NaN` if the century is in doubt, or the year is too early. */
export function fullYear(digits: string, { pivot, tag, minYear }: DateStyle): number {
  const year = Number(digits);
  const buddhist = tag && countsBuddhistYears(tag);
  if (digits.length > 2) {
    if (digits.length < 4 || year < (minYear ?? FIRST_YEAR)) return NaN;
    return buddhist && year >= FIRST_YEAR + 543 ? year - 543 : year;
  }
  // Where earlier centuries are allowed, only a pivot can say which one two digits mean.
  if (buddhist || (pivot === undefined && (minYear ?? FIRST_YEAR) < FIRST_YEAR)) return NaN;
  if (year < (pivot ?? 21)) return 2000 + year;
  return year >= (pivot ?? 50) ? 1900 + year : NaN;
}

const unreadable = (style: DateStyle): Failure =>
  fail('badFormat', { example: writeDate(EXAMPLE_DATE, style) });

function readParts(input: string, style: DateStyle): Date | Failure {
  const { tag, acceptDay, minYear } = style;
  // What JSON makes of a calendar date, and the endings of 1st and 1er, say nothing more.
  const text = fold(input).replace(/T00:00:00(\.000)?Z$|(?<=\d)(ST|ND|RD|TH|ER|º)(?!\p{L})/gu, '');
  if (/^-|[/-] ?[/-]|[^\p{L}\p{M}\d ,./\\()'،-]/u.test(text)) return unreadable(style);

  const numbers: string[] = text.match(/\d+/g) ?? [];
  const months = /\p{L}/u.test(text) && monthsOf(tag ?? 'en');
  const name = months && months.nameIn(text);
  const isIso = /^\d{4}-/.test(text);
  const yearFirst = isIso || ((tag || name) && /^\D*(\d{4}|\d+[年년])/.test(text));
  let order = yearFirst ? 'ymd' : (tag || name) && numbers[1]?.length === 4 ? 'dmy' : orderOf(style);
  if (!acceptDay) order = order.replace('d', '');
  // A word stands for the month, wherever it is.
  if (name) order = order.replace('m', '');
  if (numbers.length !== order.length) return unreadable(style);

  const [y = '', m = '', d = '1'] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
  const month = name ? findMonth(name, months) || findMonth(name, monthsOf('en')) : Number(m);
  if (name && !month) {
    if (order.endsWith('y') && /^\d.*\p{L}$/u.test(text) && acceptDay) return badYear('invalidYear', minYear);
    if (y.length > 1) return fail('unknownMonthName', { month: input.match(/[\p{L}\p{M}]+/gu)?.join(' ') });
  }
  if (y.length < 2 || y.length > 4 || m.length > 2 || d.length > 2) return unreadable(style);
  return toDate(fullYear(y, isIso ? { acceptDay, minYear } : style), month, Number(d), minYear);
}

/** A date as people type it, or paste it with its weekday. */
export function readDate(input: string, style: DateStyle): Date | Failure {
  if (input.length > MAX_DATE_LENGTH) return unreadable(style);
  let date = readParts(input, style);
  if (!(date instanceof Failure)) return date;
  // A weekday may look like a month ("mar" in Spanish), so it is only sought in what is no date with it.
  const text = fold(input);
  for (const [day, name] of [...weekdaysOf(style.tag ?? 'en'), ...weekdaysOf('en')].entries()) {
    if (!text.includes(name)) continue;
    const rest = readParts(text.replace(name, ' '), style);
    if (rest instanceof Failure) continue;
    if (rest.getUTCDay() === day % 7) return rest;
    date = fail('invalidDate');
  }
  return date;
}
