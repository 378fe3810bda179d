// postcode-validator says whether a code is written exactly right. This finds the right way to write one.
import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import { toAscii } from '../../i18n/ascii.js';

/** Formats in use that the package refuses. */
const MORE_FORMATS: Record<string, RegExp> = {
  AR: /^\d{4}$/,
  AS: /^96799-\d{4}$/,
  BH: /^1\d\d$/,
  GB: /^(?:GIR 0AA|BFPO \d{1,4})$/,
  KH: /^\d{6}$/,
  LI: /^9498$/,
  NI: /^\d{5}$/,
  PW: /^969(?:39|40)(?:-\d{4})?$/,
  SO: /^[A-Z]{2} \d{5}$/,
  SV: /^[1-3][1-7][0-2]\d$/,
};

/** The package allows a separator in these, but their own post writes none. */
const UNBROKEN = ['FR'];

/** The package allows either separator in these, but their own post writes a space. */
const SPACED = ['IE'];

/** What stands before a code in place of the country's two letters. */
const PREFIXES: Record<string, string> = { AT: 'A', DE: 'D', FR: 'F', LI: 'FL', LU: 'L', OM: 'PC', SV: 'CP' };

const LONGEST_INPUT = 24;
const ANY_CODE = /^[A-Z\d][A-Z\d -]{0,11}$/;

/** The text with one separator in each place that it could be, and then with none. */
function layouts(compact: string, country: string): string[] {
  const separators = UNBROKEN.includes(country) ? [] : SPACED.includes(country) ? [' '] : ['-', ' '];
  const broken = separators.flatMap((separator) =>
    Array.from(compact.slice(1), (_, at) => compact.slice(0, at + 1) + separator + compact.slice(at + 1)),
  );
  return [...broken, compact];
}

/**
 * The code as the country writes it, or `undefined` if it is none there. Of a country with no known format,
 * any short text of letters and digits is a code.
 */
export function formatPostalCode(typed: string, country: string): string | undefined {
  if (typed.length > LONGEST_INPUT) return undefined;
  const text = toAscii(typed.normalize('NFKC').replace('〒', ''))
    .toUpperCase()
    .replace(/[\p{Pd}ー]/gu, '-');
  if (!postcodeValidatorExistsForCountry(country)) return ANY_CODE.test(text) ? text : undefined;
  const compact = text.replace(/[ .-]/g, '');
  const bare = compact.replace(new RegExp(`^(?:${country}|${PREFIXES[country] ?? country})(?=\\d)`), '');
  return [...layouts(bare, country), ...layouts(compact, country)].find(
    (code) => code && (postcodeValidator(code, country) || MORE_FORMATS[country]?.test(code)),
  );
}
