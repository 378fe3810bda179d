// Day.js patterns such as `D MMMM YYYY`, in UTC. Names come from `Intl`, so no Day.js locale is loaded or set.
import { dateFormat, MAX_DATE_LENGTH, partOf, utcDate } from './calendar.js';
import { findHour, hoursOf } from './clock-words.js';
import { fold } from './fold.js';
import { memo } from './memo.js';
import { findMonth, monthsOf } from './month-names.js';
import { readOffset } from './time-zone.js';
import { utcMoment } from './utc-moment.js';
import { ENGLISH, type DateLocale } from './vocabulary.js';

const TOKEN = /(\[[^[\]]+\]|YYYY|YY|M{1,4}|D[Do]?|d{1,4}|HH?|hh?|mm?|ss?|S{1,3}|[AaXx]|ZZ?)/;

const ENGLISH_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd' };

/** The tokens that Day.js writes only with a plug-in, which would change it for all its users. */
function numberFor(token: string, date: Date, tag: string): string | undefined {
  if (token === 'X') return String(Math.floor(+date / 1000));
  if (token === 'x') return String(+date);
  if (token[0] === 'S') return String(date.getUTCMilliseconds()).padStart(3, '0').slice(0, token.length);
  if (token !== 'Do') return undefined;
  const day = date.getUTCDate();
  if (!/^en\b/.test(tag)) return String(day);
  return day + (ENGLISH_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(day)] ?? 'th');
}

function nameFor(token: string, date: Date, tag: string, hasDay: boolean): string | undefined {
  const width = token.length === 4 ? 'long' : 'short';
  if (token.startsWith('MMM')) {
    // Beside a day, many languages use the genitive. Some give only a number there.
    const inDate = hasDay && partOf('month', +date, tag, { day: 'numeric', month: width });
    return inDate && /\p{L}/u.test(inDate) ? inDate : dateFormat(tag, { month: width }).format(date);
  }
  if (token.startsWith('ddd')) return dateFormat(tag, { weekday: width }).format(date);
  if (token !== 'A' && token !== 'a') return undefined;
  const period = partOf('dayPeriod', +date, tag, { hour: 'numeric', hourCycle: 'h12' });
  return token === 'a' ? period.toLowerCase() : period;
}

/** Writes a date by a pattern, in UTC, with the names of months, weekdays and day periods of `tag`. */
export function formatDate(date: Date, pattern: string, tag = 'en'): string {
  const moment = utcMoment(date).locale('en');
  const pieces = pattern.split(TOKEN);
  const hasDay = pieces.some((piece) => /^D[Do]?$/.test(piece));
  return pieces
    .map((piece, at) =>
      at % 2
        ? (nameFor(piece, date, tag, hasDay) ?? numberFor(piece, date, tag) ?? moment.format(piece))
        : piece,
    )
    .join('');
}

const NAME = '(\\d{0,2}[\\p{L}\\p{M}][\\p{L}\\p{M} .-]*?(?: \\d\\d?)??|\\d\\d?)\\.?';

/** A leading zero may be left out, unless the pattern runs its numbers together. */
function tokenSyntax(token: string, packed: boolean): string {
  if (/^(MMM|dd|a)/i.test(token) && token !== 'DD') return NAME;
  if (token === 'Do') return '(\\d\\d?)(?:ST|ND|RD|TH|ER|[.º°EO])?';
  if (/x/i.test(token)) return '(-?\\d{1,15})';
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

function readMonth(text: string, locale: DateLocale): number {
  const name = monthsOf(locale).nameIn(text);
  return name ? findMonth(name, locale) : Number(text.replace(/\D/g, ''));
}

/** The first letter of each of a pattern's tokens: `'DMY'` for `DD/MM/YYYY`. */
export const partsOfPattern = (pattern: string): string =>
  compile(pattern)
    .tokens.map((token) => token[0])
    .join('');

/** As in Day.js, the parts of a date that are larger than any that is given are today's. */
function impliedParts({ Y, M, D }: Record<string, string>, today: Date): Record<string, string> {
  if (Y) return {};
  const [year = '', month = '', day = ''] = today.toISOString().split(/[-T]/);
  return { Y: year, ...(!M && { M: month }), ...(!M && !D && { D: day }) };
}

/** Times past the year 9999 are most likely milliseconds in the place of seconds. */
function unixTime(milliseconds: number): Date | undefined {
  const date = new Date(milliseconds);
  return date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999 ? date : undefined;
}

/**
 * Reads a date by a pattern, in UTC. Gives `undefined` if the text does not fit or the date does not exist.
 * `YY` means 1969 to 2068, as in Day.js.
 */
export function parseDate(
  text: string,
  pattern: string,
  locale = ENGLISH,
  today = new Date(0),
): Date | undefined {
  const { tokens, syntax } = compile(pattern);
  const match = text.length <= MAX_DATE_LENGTH && syntax.exec(fold(text));
  if (!match) return undefined;
  const given = Object.fromEntries(tokens.map((token, at) => [token[0]!, match[at + 1]!]));
  const found = { ...impliedParts(given, today), ...given };
  const { Y = '', M = '1', D = 1, H = 0, h = H, m = 0, s = 0, S = '', A, a = A, Z = '', X, x } = found;
  const millisecond = Number(S.padEnd(3, '0'));
  if (x) return unixTime(+x);
  if (X) return unixTime(+X * 1000 + millisecond);
  const year = +Y + (Y.length > 2 ? 0 : +Y > 68 ? 1900 : 2000);
  const month = readMonth(M, locale);
  const hour = a ? (+h > 12 ? undefined : findHour(+h, hoursOf(locale).nameIn(a), locale)) : +h;
  const date = utcDate(year, month, +D);
  if (date.getUTCMonth() + 1 !== month || hour === undefined || hour > 23 || +m > 59 || +s > 59)
    return undefined;
  return new Date(date.setUTCHours(hour, +m, +s, millisecond) - readOffset(Z));
}
