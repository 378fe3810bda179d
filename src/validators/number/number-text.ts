// Reads numbers as people type them.
import { localeOf } from '../../core/messages.js';
import type { Run } from '../../core/run.js';
import { toAscii } from '../../i18n/ascii.js';

/** Room for a thousand digits and their separators. */
const MAX_LENGTH = 2100;

/** One thousand to those who group digits with dots, and one to all others. */
export const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.000$/;

/** With no more digits, they and their power of ten are exact, so one division rounds as `Number` does. */
const MOST_ORDINARY_LENGTH = 15;

/** The digits of a short text as one whole number, without the character at `point`. `NaN` if one is no digit. */
function digitsAround(text: string, point: number): number {
  if (!text || text.length > MOST_ORDINARY_LENGTH) return NaN;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    if (at === point) continue;
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** `42`, at a fraction of the cost of a pattern and `Number`. Any other spelling gives `NaN`. */
export const ordinaryInteger = (text: string): number => digitsAround(text, -1);

/** As `ordinaryInteger`, for `2.25` too. */
export function ordinaryNumber(text: string): number {
  const point = text.indexOf('.');
  if (point < 1) return ordinaryInteger(text);
  let scale = 1;
  for (let at = point + 1; at < Math.min(text.length, MOST_ORDINARY_LENGTH); at++) scale *= 10;
  return digitsAround(text, point) / scale;
}

/** `Locale.readNumber` for calls that have no locale. It is this small because every bundle that uses `int` holds it. */
const readEnglishNumber = (text: string): string =>
  /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(',', '') : text;

/** The text in ASCII and, if `localized`, with local separators replaced. `''` if it is plainly no number. */
export function plainDigits(text: string, localized: boolean | undefined, { state }: Run): string {
  const locale = localeOf(state);
  if (localized && locale) return locale.readNumber(text) ?? '';
  if (text.length > MAX_LENGTH) return '';
  // The Arabic separators mean the same in every locale.
  const ascii = toAscii(text).replace('\u066b', '.').replaceAll('\u066c', ',');
  return localized ? readEnglishNumber(ascii) : ascii;
}

/** As `plainDigits`, without a fraction of zeros: a spreadsheet writes 1 as `1.0` or `1.00`. */
export function wholeDigits(text: string, localized: boolean | undefined, run: Run): string {
  const digits = plainDigits(text, localized, run);
  return !localized && MAYBE_THOUSANDS.test(digits) ? '' : digits.replace(/^([+-]?\d+)\.0+$/, '$1');
}
