const DIGIT = /\p{Nd}/u;

/** Anything but visible ASCII, and single spaces within it. */
const UNTIDY = /[^!-~](?<!\S (?=\S))/;

/** Unicode keeps the digits of each script in a row, from 0 to 9. */
function digitValue(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return String(before % 10);
}

/** Gives the full-width forms of East Asian keyboards as ASCII. */
export const narrow = (text: string): string =>
  text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));

/**
 * Drops direction marks and the like, and gives digits, spaces, dashes, apostrophes and full-width forms as ASCII.
 * NFKC would do part of this, but it also turns `10²` into `102`.
 */
export function toAscii(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return narrow(text)
    .replace(/[\p{Cf}\p{DI}]/gu, '')
    .replace(/[^\P{Nd}\d]/gu, digitValue)
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}
