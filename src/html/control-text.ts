import { isDate, isTime } from '../core/type-guards.js';

const DAY = 86_400_000;

const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

/** Seconds and their fraction are left out when zero, as a browser does. */
function timeText(hour: number, minute: number, second = 0, millisecond = 0): string {
  const seconds = second || millisecond ? `:${pad(second)}` : '';
  return `${pad(hour)}:${pad(minute)}${seconds}${millisecond ? `.${pad(millisecond, 3)}` : ''}`;
}

/** An ISO week belongs to the year of its Thursday. */
function weekText(date: Date): string {
  const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
  const newYear = new Date(thursday).setUTCMonth(0, 1);
  return `${pad(thursday.getUTCFullYear(), 4)}-W${pad(Math.floor((thursday.getTime() - newYear) / DAY / 7) + 1)}`;
}

function dateText(date: Date, type: string): string {
  const month = `${pad(date.getUTCFullYear(), 4)}-${pad(date.getUTCMonth() + 1)}`;
  const day = `${month}-${pad(date.getUTCDate())}`;
  const time = timeText(
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds(),
  );
  switch (type) {
    case 'date':
      return day;
    case 'month':
      return month;
    case 'week':
      return weekText(date);
    case 'time':
      return time;
    case 'datetime-local':
      return `${day}T${time}`;
    default:
      return date.getTime() % DAY === 0 ? day : date.toISOString();
  }
}

/**
 * The text that a control of the given input type holds for a value, not yet escaped. A `Date` is read in
 * UTC. What has no text of its own (`null`, a file, a plain object) gives `''`.
 */
export function controlText(value: unknown, type = 'text'): string {
  if (typeof value === 'string') return value;
  if (value == null || typeof value === 'function' || typeof value === 'symbol') return '';
  if (typeof value !== 'object') return String(value);
  if (isDate(value)) return dateText(value, type);
  if (isTime(value)) return timeText(value.hour, value.minute, value.second, value.millisecond);
  return ownText(value);
}

/** Objects such as a `URL` or a decimal number know how to write themselves. */
function ownText(value: object): string {
  if (Array.isArray(value) || typeof value.toString !== 'function') return '';
  const text = String(value.toString());
  return text.startsWith('[object ') || text === 'Invalid Date' ? '' : text;
}

const NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** These inputs hold one notation in every language, whatever a text control would show. */
const NOTATIONS: Readonly<Record<string, RegExp>> = {
  number: NUMBER,
  range: NUMBER,
  date: /^\d{4,}-\d\d-\d\d$/,
  month: /^\d{4,}-\d\d$/,
  week: /^\d{4,}-W\d\d$/,
  time: /^\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/,
  'datetime-local': /^\d{4,}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?$/,
};

export const isTypedControl = (type: string): boolean => Object.hasOwn(NOTATIONS, type);

/** Whether a typed control would keep a text. A browser blanks any other. */
export const fitsControl = (text: string, type: string): boolean => !!NOTATIONS[type]?.test(text);
