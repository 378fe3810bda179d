// Reads numbers as people type them.
import { localeOf } from '../../core/messages.js';
import type { Run } from '../../core/run.js';
import { toAscii } from '../../i18n/ascii.js';

/** Room for a thousand digits and their separators. */
const MAX_LENGTH = 2100;

/** One thousand to those who group digits with dots, and one to all others. */
export const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.000$/;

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
