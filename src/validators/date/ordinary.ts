// ISO 8601 as controls and JSON write it. These readers only accept: all else is for the general ones.
import type { Time } from '../../core/types.js';
import { daysIn } from '../../i18n/calendar.js';
import { DAY } from '../../i18n/time-zone.js';

const DATE = /^(?:19|[2-9]\d)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const DATE_TIME =
  /^(?:19|[2-9]\d)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{3})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?)?$/;

/** From the last day of February in the year 0 to 1 January 1970. */
const DAYS_BEFORE_EPOCH = 719_469;

const digitAt = (text: string, at: number): number => text.charCodeAt(at) - 48;

const pairAt = (text: string, at: number): number => digitAt(text, at) * 10 + digitAt(text, at + 1);

/** Unlike `Math.floor`, this stays with whole numbers. */
const quotient = (dividend: number, divisor: number): number => (dividend / divisor) | 0;

/** `Date.UTC` takes longer than all the rest of reading a date. Here a year starts in March, so its leap day is its last. */
function daysSinceEpoch(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = quotient(years, 4) - quotient(years, 100) + quotient(years, 400);
  const daysBeforeMonth = quotient(153 * ((month + 9) % 12) + 2, 5);
  return years * 365 + leapDays + daysBeforeMonth + day - DAYS_BEFORE_EPOCH;
}

/** The milliseconds of the date that a text starts with, if its month has that day. */
function startOfDay(text: string): number | undefined {
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  return day <= daysIn(year, month) ? daysSinceEpoch(year, month, day) * DAY : undefined;
}

/** `2025-12-31`, in a year from 1900. */
export function ordinaryDate(text: string): Date | undefined {
  const time = DATE.test(text) ? startOfDay(text) : undefined;
  return time === undefined ? undefined : new Date(time);
}

/** `14:30` or `14:30:15`. */
export function ordinaryTime(text: string): Time | undefined {
  if (!TIME.test(text)) return undefined;
  return { hour: pairAt(text, 0), minute: pairAt(text, 3), second: text.length > 5 ? pairAt(text, 6) : 0 };
}

/** What the clock shows in `2025-12-31T14:30`, which may go on with seconds, milliseconds and an offset. */
export function ordinaryWallClock(text: string): number | undefined {
  const day = DATE_TIME.test(text) ? startOfDay(text) : undefined;
  if (day === undefined) return undefined;
  const second = text.length > 16 ? pairAt(text, 17) : 0;
  const millisecond = text[19] === '.' ? pairAt(text, 20) * 10 + digitAt(text, 22) : 0;
  return day + ((pairAt(text, 11) * 60 + pairAt(text, 14)) * 60 + second) * 1000 + millisecond;
}

/** The milliseconds of the offset of a text that `ordinaryWallClock` has read, if it has one. */
export function ordinaryOffset(text: string): number | undefined {
  const end = text.length;
  if (text[end - 1] === 'Z') return 0;
  const sign = text[end - 6];
  if (sign !== '+' && sign !== '-') return undefined;
  return (sign === '+' ? 60_000 : -60_000) * (pairAt(text, end - 5) * 60 + pairAt(text, end - 2));
}
