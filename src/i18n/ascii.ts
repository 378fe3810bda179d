const DIGIT = /\p{Nd}/u;

/** Unicode keeps the digits of each script in a row, from 0 to 9. */
function digitValue(digit: string): string {
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return String(before % 10);
}

/**
 * Drops direction marks and the like, and gives digits, spaces, dashes, apostrophes and full-width forms as ASCII.
 * NFKC would do part of this, but it also turns `10²` into `102`.
 */
export const toAscii = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[^\P{Nd}\d]/gu, digitValue)
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/[\u2019\u02bc]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
