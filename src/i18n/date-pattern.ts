// Day.js patterns such as `D MMMM YYYY`, in UTC. Names come from `Intl`, so no Day.js locale is loaded or set.
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import {
  dateFormat,
  findHour,
  findMonth,
  fold,
  hoursOf,
  MAX_DATE_LENGTH,
  monthsOf,
  utcDate,
} from './calendar.js';
import { memo } from './memo.js';
import { readOffset } from './time-zone.js';

const TOKEN = /(\[[^[\]]+\]|YYYY|YY|M{1,4}|DD?|d{1,4}|HH?|hh?|mm?|ss?|SSS|[Aa]|ZZ?)/;

function nameFor(token: string, date: Date, tag: string, hasDay: boolean): string | undefined {
  const width = token.length === 4 ? 'long' : 'short';
  const part = (type: string, style: Intl.DateTimeFormatOptions): string | undefined =>
    dateFormat(tag, style)
      .formatToParts(date)
      .find((found) => found.type === type)?.value;
  if (token.startsWith('MMM')) {
    // Beside a day, many languages use the genitive. Some give only a number there.
    const inDate = hasDay && part('month', { day: 'numeric', month: width });
    return inDate && /\p{L}/u.test(inDate) ? inDate : dateFormat(tag, { month: width }).format(date);
  }
  if (token.startsWith('ddd')) return dateFormat(tag, { weekday: width }).format(date);
  if (token !== 'A' && token !== 'a') return undefined;
  const period = part('dayPeriod', { hour: 'numeric', hourCycle: 'h12' });
  return token === 'a' ? period?.toLowerCase() : period;
}

/** Writes a date by a pattern, in UTC, with the names of months, weekdays and day periods of `tag`. */
export function formatDate(date: Date, pattern: string, tag = 'en'): string {
  dayjs.extend(utc);
  const moment = dayjs.utc(+date).locale('en');
  const pieces = pattern.split(TOKEN);
  const hasDay = pieces.some((piece) => piece === 'D' || piece === 'DD');
  return pieces
    .map((piece, at) => (at % 2 ? (nameFor(piece, date, tag, hasDay) ?? moment.format(piece)) : piece))
    .join('');
}

const NAME = '(\\d{0,2}[\\p{L}\\p{M}][\\p{L}\\p{M} .-]*?(?: \\d\\d?)??|\\d\\d?)\\.?';

/** A leading zero may be left out, unless the pattern runs its numbers together. */
function tokenSyntax(token: string, packed: boolean): string {
  if (/^(MMM|dd|a)/i.test(token) && token !== 'DD') return NAME;
  if (token[0] === 'Z') return '(Z|[+-](?:[01]\\d|2[0-3]):?[0-5]\\d)';
  return /[YS]/.test(token) || (packed && token.length > 1) ? `(\\d{${token.length}})` : '(\\d\\d?)';
}

const literalSyntax = (text: string): string =>
  fold(text)
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replaceAll(' ', ' ?');

const compile = /* @__PURE__ */ memo((pattern) => {
  const pieces = pattern.split(TOKEN);
  const isToken = (at: number): boolean => at % 2 === 1 && !!pieces[at] && pieces[at][0] !== '[';
  const isNumber = (at: number): boolean => isToken(at) && /^([YDHhmsS]|MM?$)/.test(pieces[at]!);
  const source = pieces.map((piece, at) => {
    if (isToken(at)) {
      return tokenSyntax(
        piece,
        (!pieces[at - 1] && isNumber(at - 2)) || (!pieces[at + 1] && isNumber(at + 2)),
      );
    }
    const text = at % 2 ? piece.slice(1, -1) : piece;
    // A space is all that keeps two numbers apart.
    if (text && !text.trim() && isNumber(at - 1) && isNumber(at + 1)) return ' ';
    return text && ` ?${literalSyntax(text)} ?`;
  });
  return { tokens: pieces.filter((_, at) => isToken(at)), syntax: new RegExp(`^${source.join('')}$`, 'u') };
});

function readMonth(text: string, tag: string): number {
  const [local, english] = [monthsOf(tag), monthsOf('en')];
  const name = local.nameIn(text);
  return name ? findMonth(name, local) || findMonth(name, english) : Number(text.replace(/\D/g, ''));
}

/**
 * Reads a date by a pattern, in UTC. Gives `undefined` if the text does not fit or the date does not exist.
 * Parts that the pattern lacks are those of 1970-01-01 00:00, and `YY` means 1969 to 2068, as in Day.js.
 */
export function parseDate(text: string, pattern: string, tag = 'en'): Date | undefined {
  const { tokens, syntax } = compile(pattern);
  const match = text.length <= MAX_DATE_LENGTH && syntax.exec(fold(text));
  if (!match) return undefined;
  const found = Object.fromEntries(tokens.map((token, at) => [token[0]!, match[at + 1]!]));
  const { Y = '1970', M = '1', D = 1, H = 0, h = H, m = 0, s = 0, S = 0, A, a = A, Z = '' } = found;
  const year = +Y + (Y.length > 2 ? 0 : +Y > 68 ? 1900 : 2000);
  const month = readMonth(M, tag);
  const hour = a ? (+h > 12 ? undefined : findHour(+h, hoursOf(tag).nameIn(a), tag)) : +h;
  const date = utcDate(year, month, +D);
  if (date.getUTCMonth() + 1 !== month || hour === undefined || hour > 23 || +m > 59 || +s > 59)
    return undefined;
  return new Date(date.setUTCHours(hour, +m, +s, +S) - readOffset(Z));
}
