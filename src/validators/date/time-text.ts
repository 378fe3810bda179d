// Reads and writes times of day.
import { fail, type Failure } from '../../core/outcome.js';
import type { Time } from '../../core/types.js';
import { dateFormat, MAX_DATE_LENGTH } from '../../i18n/calendar.js';
import { clockWordsOf, findHour, hoursOf } from '../../i18n/clock-words.js';
import { fold, wordsOf } from '../../i18n/fold.js';
import { ENGLISH, type DateLocale } from '../../i18n/vocabulary.js';
import { EXAMPLE_DATE } from './date-text.js';

const BAD_FORMAT = 'Please enter a time, such as {example}';

export const timeMessages = {
  badHour: 'Please enter an hour from {min} to {max}',
  badMinute: 'Please enter minutes from 0 to 59',
  badSecond: 'Please enter seconds from 0 to 59',
  badNumber: BAD_FORMAT,
  tooManyColon: BAD_FORMAT,
  minutesRequired: 'Please include the minutes, as in {example}',
  secondsRequired: 'Please include the seconds, as in {example}',
  noSeconds: 'Please leave out the seconds',
  noAMPM: 'Please include AM or PM, as in {example}',
};

export interface TimeStyle {
  /** Whether am or pm must be given, may be (the default), or must not be. */
  readonly useAmpm?: boolean | 'optional' | undefined;
  /** Whether seconds must be given, may be (the default), or must not be. */
  readonly useSeconds?: boolean | 'optional' | undefined;
  /** Write am and pm where they are optional. */
  readonly preferAmpm?: boolean | undefined;
}

/** Writes the time of day that `time` has in UTC. `tag` is the locale whose formats to use, if any. */
export function writeTime(time: number, style: TimeStyle, tag: string | undefined): string {
  const { useAmpm = 'optional', useSeconds = 'optional', preferAmpm } = style;
  const ampm = useAmpm === 'optional' ? preferAmpm : useAmpm;
  const date = new Date(time);
  // Local formats have no milliseconds.
  const hasFraction = !!useSeconds && date.getUTCMilliseconds() > 0;
  if (tag && !hasFraction) {
    return dateFormat(tag, {
      hour: 'numeric',
      minute: '2-digit',
      second: useSeconds === true || (useSeconds && date.getUTCSeconds()) ? '2-digit' : undefined,
      hourCycle: ampm ? 'h12' : ampm === false ? 'h23' : undefined,
    }).format(time);
  }
  const whole = date.toISOString().slice(-13, -1);
  const clock = hasFraction ? whole : whole.slice(0, useSeconds ? 8 : 5);
  const hour = date.getUTCHours();
  return ampm ? `${hour % 12 || 12}${clock.slice(2)}${hour < 12 ? 'am' : 'pm'}` : clock;
}

interface Clock {
  /** The digits, with colons between them. */
  readonly digits: string;
  /** The word for the part of the day. */
  readonly period: string;
  /** Whether a word says that a lone number is an hour: `15 Uhr`, `kl. 15`, `15時`. */
  readonly namesHour?: boolean;
}

function plainClock(text: string): Clock {
  const [, digits = text, period = ''] = /^(.*?) ?([AP]M)\.?$/.exec(text) ?? [];
  // The dot of 8.5 stays: that is no way to write five past eight.
  return { digits: digits.replace(/^(\d+)\.(\d\d)$/, '$1:$2'), period };
}

/** Minutes where the hour should be, or seconds where the minutes should. */
const UNIT_TOO_EARLY = /^\D*\d+(?: ?(?:MIN|МИН|分|분)|(?:\D+\d+)? ?(?:S\b|秒|초))/;

/** Words, with the hyphen of "après-midi" and the apostrophe of "'s avonds", and other separators. */
const BETWEEN_NUMBERS = /(?:['-]?\p{L}|[\p{M} :]|\.(?!\d(?!\d)))+/gu;

function localClock(text: string, locale: DateLocale): Clock {
  const { before, after } = clockWordsOf(locale);
  const { names, nameIn } = hoursOf(locale);
  const start = text.search(/\d|$/);
  const [leading, rest] = [wordsOf(text.slice(0, start)), text.slice(start)];
  // Danish has "om" in "om aftenen", and Czech "v" both in "v noci" and before any time.
  const whole = nameIn(text);
  const isPeriod = whole && names.some((list) => list.includes(whole));
  const others = isPeriod ? leading : leading.filter((word) => !before.includes(word));
  const period = nameIn(`${others.join(' ')} ${rest}`);
  const digits = text.replace(BETWEEN_NUMBERS, ':').replace(/^:|:$/g, '');
  // What is left of "19 h 15" without its hour is no time.
  const lacksHour = !digits.includes(':') && others.some((word) => after.includes(word));
  if (lacksHour || UNIT_TOO_EARLY.test(text))
    return { digits: period || digits.includes(':') ? '' : digits, period };
  const namesHour = others.length < leading.length || wordsOf(rest).some((word) => after.includes(word));
  return { digits, period, namesHour };
}

/** A time control with a fine step sends milliseconds. */
const FRACTION = /(?<=\d[:.]\d\d[:.]\d\d)[.,\u066b](\d{1,3})0*(?![\d:.])/;

/** A time as people type it. */
export function readTime(input: string, style: TimeStyle, locale: DateLocale | undefined): Time | Failure {
  const { useAmpm = 'optional', useSeconds = 'optional' } = style;
  const misread = (code: string): Failure =>
    fail(code, {
      example: writeTime(EXAMPLE_DATE, { ...style, useSeconds: useSeconds === true }, locale?.tag),
    });
  if (input.length > MAX_DATE_LENGTH) return misread('badNumber');
  const folded = fold(input);
  const fraction = FRACTION.exec(folded)?.[1] ?? '';
  const text = folded.replace(FRACTION, '');
  const { digits, period, namesHour } = locale ? localClock(text, locale) : plainClock(text);
  const parts = digits.split(':');
  if (useAmpm === true && !period) return misread('noAMPM');
  if (/^\d\d?$/.test(digits)) {
    if (!period && !namesHour) return misread('minutesRequired');
    parts.push('0');
  }
  if (parts.length > 3) return misread('tooManyColon');
  if (parts.length > 2 && !useSeconds) return fail('noSeconds');
  if (parts.length === 2 && useSeconds === true) return misread('secondsRequired');
  if (parts.length < 2 || (period && !useAmpm) || !parts.every((part) => /^ ?-?\d+ ?$/.test(part)))
    return misread('badNumber');

  const [given = 0, minute = 0, second = 0] = parts.map((part) => (part.includes('-') ? Infinity : +part));
  // Other words for a part of the day go with any hour: 午後0:30, 20:30 abends.
  const [min, max] = /^[AP]M$/.test(period) ? [1, 12] : [0, 23];
  // `Intl` writes 0:30 AM in many locales.
  if ((given < min && !locale) || given > max) return fail('badHour', { min, max });
  if (minute > 59) return fail('badMinute');
  if (second > 59) return fail('badSecond');
  const hour = period ? findHour(given, period, locale ?? ENGLISH) : given;
  if (hour === undefined || (given > 12 && hour !== given)) return misread('badNumber');
  const millisecond = Number(fraction.padEnd(3, '0'));
  return millisecond ? { hour, minute, second, millisecond } : { hour, minute, second };
}
