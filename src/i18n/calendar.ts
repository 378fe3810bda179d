// What `Intl` knows of dates and times in a locale. Always Gregorian, and always in UTC.
import { toAscii } from './ascii.js';
import { memo } from './memo.js';

type Style = Intl.DateTimeFormatOptions;

/** No date or time is longer. Checking this first keeps all work on them small. */
export const MAX_DATE_LENGTH = 100;

const formats = /* @__PURE__ */ memo(
  (key) => new Intl.DateTimeFormat(...(JSON.parse(key) as [string, Style])),
);

export const dateFormat = (tag: string, style: Style): Intl.DateTimeFormat =>
  formats(JSON.stringify([tag, { calendar: 'gregory', timeZone: 'UTC', ...style }]));

/** Unlike `Date.UTC`, this leaves the years 0 to 99 as they are. `month` counts from 1. */
export const utcDate = (year: number, month: number, day: number): Date =>
  new Date(new Date(0).setUTCFullYear(year, month - 1, day));

/** Makes text comparable: ASCII digits, upper case, no accents, and `p.m.` as one word. */
export const fold = (text: string): string =>
  toAscii(text)
    .toUpperCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    // Hebrew and Hindi have their own marks for an abbreviation.
    .replace(/[\u05f3\u0970]/g, '.')
    .replace(/(\D)\.(?=\p{L})|\b([AP])\. (?=M\b)/gu, '$1$2');

const wordsOf = (folded: string): string[] => folded.match(/[\p{L}\p{M}]+/gu) ?? [];

/** The names of the months, or of the hours' parts of the day. */
interface Vocabulary {
  /** All spellings, for each month or hour. */
  readonly names: string[][];
  /** The letters of a folded text, without words such as "de", "г." and "Uhr" that name nothing. */
  nameIn(folded: string): string;
}

/** Learns names from formatted dates. A word that every one of them has is no name. */
function learn(tag: string, dates: number[], styles: Style[], extra: string): Vocabulary {
  const samples = dates.map((date) => styles.map((style) => fold(dateFormat(tag, style).format(date))));
  const words = samples.map((texts) => wordsOf(texts.join()));
  const fillers = [
    ...wordsOf(extra),
    ...words[0]!.filter((word) => words.every((list) => list.includes(word))),
  ];
  const nameIn = (folded: string): string =>
    wordsOf(folded)
      .filter((word) => !fillers.includes(word))
      .join('');
  return { names: samples.map((texts) => texts.map(nameIn)), nameIn };
}

/** A month has one name on its own and, in many languages, another in a date. */
export const monthsOf = /* @__PURE__ */ memo((tag) =>
  learn(
    tag,
    Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month)),
    [{ dateStyle: 'long' }, { dateStyle: 'medium' }, { month: 'long' }, { month: 'short' }],
    // What people add to a date that `Intl` does not: "the 5th of March", "2024 года".
    'THE OF DEN LE DEL ГОДА ГОД R ROKU 号 號 ที่',
  ),
);

/** AM and PM, and finer parts of the day such as "abends" and "晚上". */
export const hoursOf = /* @__PURE__ */ memo((tag) =>
  learn(
    tag,
    Array.from({ length: 24 }, (_, hour) => hour * 3_600_000 + 60_000),
    [
      { hour: 'numeric', hourCycle: 'h23' },
      { hour: 'numeric', minute: 'numeric', hourCycle: 'h23' },
      { hour: 'numeric', minute: 'numeric', second: 'numeric', hourCycle: 'h12' },
      { hour: 'numeric', dayPeriod: 'short', hourCycle: 'h12' },
    ],
    '点 點 分 秒 분 초',
  ),
);

/** The folded names of the weekdays from Sunday on, in full and then short. */
export const weekdaysOf = /* @__PURE__ */ memo((tag) =>
  Array.from({ length: 14 }, (_, day) =>
    fold(dateFormat(tag, { weekday: day < 7 ? 'long' : 'short' }).format(utcDate(1970, 1, 4 + day))),
  ),
);

/** The month, from 1, that a name or its first three or more letters mean. 0 for none, or for several. */
export function findMonth(name: string, { names }: Vocabulary): number {
  const begun = names.filter((list) => name.length > 2 && list.some((known) => known.startsWith(name)));
  return (
    names.findIndex((list) => list.includes(name)) + 1 ||
    (begun.length === 1 ? names.indexOf(begun[0]!) + 1 : 0)
  );
}

/** The hour of the day that an hour up to 12 means beside a word such as PM, or `undefined`. */
export const findHour = (hour: number, name: string, tag: string): number | undefined =>
  [hour % 12, (hour % 12) + 12].find(
    (at) => name === (at < 12 ? 'AM' : 'PM') || hoursOf(tag).names[at]?.includes(name),
  );

/** The folded word between a date and its time, if there is one: "at", "um". */
export const connectorOf = /* @__PURE__ */ memo((tag) => {
  const [both, ...parts] = [
    { dateStyle: 'long', timeStyle: 'short' },
    { dateStyle: 'long' },
    { timeStyle: 'short' },
  ].map((style) => fold(dateFormat(tag, style as Style).format(36_000_000)));
  return wordsOf(parts.reduce((rest, part) => rest.replace(part, ''), both!)).join(' ');
});

export const NUMERIC_DATE: Style = { year: 'numeric', month: '2-digit', day: '2-digit' };

/** The order of a date in digits: `'dmy'`, `'mdy'` or `'ymd'`. */
export const dateOrder = /* @__PURE__ */ memo((tag) =>
  dateFormat(tag, NUMERIC_DATE)
    .formatToParts(0)
    .map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : ''))
    .join(''),
);

/** Whether people there count years from 543 BC, as in Thailand. */
export const countsBuddhistYears = /* @__PURE__ */ memo(
  (tag) => new Intl.DateTimeFormat(tag).resolvedOptions().calendar === 'buddhist',
);
