// Reads and writes times of day.
import { fail, type Failure } from '../../core/outcome.js';
import type { Time } from '../../core/types.js';
import { dateFormat, findHour, fold, hoursOf, MAX_DATE_LENGTH } from '../../i18n/calendar.js';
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

/** The digits of a time with colons between them, and the word for its part of the day. */
function split(text: string, tag: string | undefined): [clock: string, period: string] {
  // The dot of 8.5 stays: that is no way to write five past eight.
  if (!tag) {
    const [, clock = text, period = ''] = /^(.*?) ?([AP]M)\.?$/.exec(text) ?? [];
    return [clock.replace(/^(\d+)\.(\d\d)$/, '$1:$2'), period];
  }
  const clock = text.replace(/([\p{L}\p{M} :]|\.(?!\d(?!\d)))+/gu, ':').replace(/^:|:$/g, '');
  return [clock, hoursOf(tag).nameIn(text)];
}

const wordIn = (text: string): string => fold(text).replace(/\P{L}/gu, '');

/** Whether a number has the locale's word for a full hour: `15 Uhr`, `15h`, `15時`. */
const isFullHour = (text: string, tag: string): boolean =>
  wordIn(text) === (wordIn(dateFormat(tag, { hour: 'numeric', hourCycle: 'h23' }).format(0)) || undefined);

/** A time control with a fine step sends milliseconds. */
const FRACTION = /(?<=:\d\d:\d\d)[.,](\d{1,3})0*(?= ?(?:[AP]M)?$)/;

/** A time as people type it. */
export function readTime(input: string, style: TimeStyle, tag: string | undefined): Time | Failure {
  const { useAmpm = 'optional', useSeconds = 'optional' } = style;
  const misread = (code: string): Failure =>
    fail(code, { example: writeTime(EXAMPLE_DATE, { ...style, useSeconds: useSeconds === true }, tag) });
  if (input.length > MAX_DATE_LENGTH) return misread('badNumber');
  const folded = fold(input);
  const fraction = FRACTION.exec(folded)?.[1] ?? '';
  const [clock, period] = split(folded.replace(FRACTION, ''), tag);
  const parts = clock.split(':');
  if (useAmpm === true && !period) return misread('noAMPM');
  if (/^\d\d?$/.test(clock)) {
    if (!period && !(tag && isFullHour(input, tag))) return misread('minutesRequired');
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
  if (given < min || given > max) return fail('badHour', { min, max });
  if (minute > 59) return fail('badMinute');
  if (second > 59) return fail('badSecond');
  const hour = period ? findHour(given, period, tag ?? 'en') : given;
  if (hour === undefined || (given > 12 && hour !== given)) return misread('badNumber');
  const millisecond = Number(fraction.padEnd(3, '0'));
  return millisecond ? { hour, minute, second, millisecond } : { hour, minute, second };
}
