// Reads and writes calendar dates.
import { fail, Failure } from '../../core/outcome.js';
import {
  countsBuddhistYears,
  dateFormat,
  daysIn,
  MAX_DATE_LENGTH,
  NUMERIC_DATE,
  utcDate,
} from '../../i18n/calendar.js';
import { fold } from '../../i18n/fold.js';
import { memo } from '../../i18n/memo.js';
import { findMonth, monthsOf, weekdaysOf } from '../../i18n/month-names.js';
import { ENGLISH } from '../../i18n/vocabulary.js';
import {
  markedParts,
  orderBesideName,
  orderOf,
  orderOfDigits,
  ORDINAL,
  type DateStyle,
} from './date-order.js';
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

/** 31 December 2025, 14:30. No part of it can be taken for another. */
export const EXAMPLE_DATE = 1_767_191_400_000;

export function writeDate(time: number, style: DateStyle): string {
  const { acceptDay, separator } = style;
  const tag = style.locale?.tag;
  if (tag && acceptDay) return dateFormat(tag, NUMERIC_DATE).format(time);
  if (tag) return dateFormat(tag, { ...NUMERIC_DATE, day: undefined }).format(time);
  const [y, m, d] = new Date(time).toISOString().split(/\b-|T/);
  const parts: Record<string, unknown> = { y, m, d: acceptDay && d };
  return [...orderOf(style)].flatMap((part) => parts[part] || []).join(separator);
}

/** The date, if there is such a day. `minYear` is for the message about a year that is `NaN`. */
export function toDate(year: number, month: number, day: number, minYear?: number): Date | Failure {
  const days = month >= 1 && month <= 12 ? daysIn(year || 0, month) : 0;
  if (day < 1 || day > 31) return fail('invalidDay', { days: days || 31 });
  if (!days) return fail('monthRange');
  if (day > days) return fail('dayRange', { days });
  return Number.isNaN(year) ? badYear('fourDigitYear', minYear) : utcDate(year, month, day);
}

/** `NaN` if the century is in doubt, or the year is too early. */
export function fullYear(digits: string, { pivot, locale, minYear }: DateStyle): number {
  const year = Number(digits);
  const buddhist = locale && countsBuddhistYears(locale.tag);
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

/** What JSON makes of a calendar date. */
export const MIDNIGHT_UTC = /T00:00:00(\.000)?Z$/;

/** Korean and Hungarian dates end with a dot, and start with their year: `25. 3. 14.` is in 2025. */
const hasForeignDot = (text: string, style: DateStyle): boolean =>
  /\d\.$/.test(text) && !!style.locale && !writeDate(0, style).endsWith('.');

function readParts(folded: string, style: DateStyle, input: string): Date | Failure {
  const { locale = ENGLISH, acceptDay, minYear } = style;
  const marked = folded.replace(acceptDay ? MIDNIGHT_UTC : /-01T00:00:00(\.000)?Z$/, '');
  const text = marked.replace(ORDINAL, '');
  // A letter before the first number is an era: R07 is 2025 in Japan.
  if (/^-|^[A-Z]\d|[/-] ?[/-]|[^\p{L}\p{M}\d ,./\\()'،-]/u.test(text)) return unreadable(style);

  const numbers: string[] = text.match(/\d+/g) ?? [];
  const name = /\p{L}/u.test(text) ? monthsOf(locale).nameIn(text) : '';
  const order = name ? orderBesideName(marked, name, style) : orderOfDigits(marked, style);
  const count = (acceptDay ? 3 : 2) - (name ? 1 : 0);
  if (numbers.length !== count || order.length !== count) return unreadable(style);

  const [y = '', m = '', d = '1'] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
  const month = name ? findMonth(name, locale) : Number(m);
  if (name && !month) {
    if (order.endsWith('y') && /^\d.*\p{L}$/u.test(text) && acceptDay) return badYear('invalidYear', minYear);
    if (y.length > 1) return fail('unknownMonthName', { month: input.match(/[\p{L}\p{M}]+/gu)?.join(' ') });
  }
  const isMisplaced = markedParts(marked).some((part, at) => part && part !== order[at]);
  if (isMisplaced || y.length < 2 || y.length > 4 || m.length > 2 || d.length > 2) return unreadable(style);
  if (y.length === 2 && order.endsWith('y') && hasForeignDot(text, style)) return unreadable(style);
  const isIso = /^\d{4}-/.test(text);
  return toDate(fullYear(y, isIso ? { acceptDay, minYear } : style), month, Number(d), minYear);
}

/** Finds a word, but not as part of a longer one. Its dots and spaces may be left out. */
const wordPattern = /* @__PURE__ */ memo(
  (word) => new RegExp(`(?<!\\p{Lu})${word.replace(/[^\p{L}\p{M}]/gu, '[^\\p{L}\\d]?')}(?!\\p{Lu})`, 'u'),
);

function withoutWord(text: string, word: string): string | undefined {
  const pattern = wordPattern(word);
  return pattern.test(text) ? text.replace(pattern, ' ').replace(/^[ ,.،]+/, '') : undefined;
}

/** Most dates that are typed: digits alone, with the year last. */
function ordinaryTypedDate(text: string, style: DateStyle): Date | undefined {
  const [, first, second, year] = /^(\d\d?)[./-](\d\d?)[./-](\d{4})$/.exec(text) ?? [];
  const order = year && style.acceptDay && orderOf(style);
  if (order !== 'dmy' && order !== 'mdy') return undefined;
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  const date = toDate(fullYear(year!, style), Number(month), Number(day));
  return date instanceof Failure ? undefined : date;
}

/** A date as people type it, or paste it with its weekday. */
export function readDate(input: string, style: DateStyle): Date | Failure {
  if (input.length > MAX_DATE_LENGTH) return unreadable(style);
  const ordinary = ordinaryTypedDate(input, style);
  if (ordinary) return ordinary;
  const text = fold(input);
  let date = readParts(text, style, input);
  if (!(date instanceof Failure) || !style.acceptDay || !/\p{L}/u.test(text)) return date;
  // A weekday may look like a month ("mar" in Spanish), so it is only sought in what is no date with it.
  for (const [day, names] of [...weekdaysOf(style.locale ?? ENGLISH), ...weekdaysOf(ENGLISH)].entries()) {
    for (const name of names) {
      const shorter = text.includes(name.slice(0, 2)) && withoutWord(text, name);
      const rest = shorter && readParts(shorter, style, input);
      if (!rest || rest instanceof Failure) continue;
      if (rest.getUTCDay() === day % 7) return rest;
      date = fail('invalidDate');
    }
  }
  return date;
}
