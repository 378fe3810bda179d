// postcode-validator says whether a code is written exactly right. This finds the right way to write one.
import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import { toAscii } from '../../i18n/ascii.js';
import { memo } from '../../i18n/memo.js';
import { countries } from './country.js';

/** Formats in use that the package refuses. */
const MORE_FORMATS: Record<string, RegExp> = {
  AF: /^\d{6}$/,
  AR: /^\d{4}$/,
  AS: /^96799-\d{4}$/,
  BH: /^1\d\d$/,
  CO: /^91\d{4}$/,
  EG: /^\d{7}$/,
  GB: /^(?:GIR 0AA|BFPO \d{1,4})$/,
  GL: /^2412$/,
  KH: /^\d{6}$/,
  KZ: /^[A-Z]\d\d[A-Z]\d[A-Z]\d$/,
  LI: /^9498$/,
  MM: /^\d{7}$/,
  MZ: /^\d{4}-\d\d$/,
  NI: /^\d{5}$/,
  PA: /^\d{5}$/,
  PE: /^(?:LIMA|CALLAO) \d\d?$/,
  PW: /^969(?:39|40)(?:-\d{4})?$/,
  PY: /^\d{6}$/,
  SA: /^\d{5}-\d{4}$/,
  SH: /^TDCU 1ZZ$/,
  SO: /^[A-Z]{2} \d{5}$/,
  SV: /^[1-3][1-7][0-2]\d$/,
  VE: /^\d{4}-[A-Z]$/,
};

/** The package allows a separator in these, but their own post writes none. */
const UNBROKEN = ['FR'];

/** The package allows either separator in these, but their own post writes a space. */
const SPACED = ['IE'];

/** What stands before a code in place of the country's ISO codes: its sign on cars, or the local word for a code. */
// prettier-ignore
const PREFIXES: Record<string, string> = {
  AT: 'A', AX: 'FI|FIN', BE: 'B', BR: 'CEP', CU: 'CP', DE: 'D', ES: 'E|CP', FI: 'SF', FO: 'FR', FR: 'F|CP', GB: 'UK',
  GL: 'DK', GR: 'EL|ΤΚ', HU: 'H', IN: 'PIN', IT: 'I|CAP', LI: 'FL', LU: 'L', MC: 'F', MK: 'NMK', MT: 'M', MX: 'CP',
  NO: 'N', OM: 'PC', PT: 'P', RO: 'R', SE: 'S', SI: 'SLO', SJ: 'N|NO', SM: 'RSM|I', SV: 'CP', VA: 'V|I|SCV', XK: 'RKS',
};

/** Before letters, only a hyphen shows that it is no part of the code. */
const prefixOf = /* @__PURE__ */ memo((country) => {
  const prefixes = [country, countries.otherCode?.(country), PREFIXES[country]].filter(Boolean);
  return new RegExp(`^(?:${prefixes.join('|')})(?: ?-|(?= ?\\d))`);
});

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
  const bare = text.replaceAll('.', '').replace(prefixOf(country), '');
  return [bare, text]
    .flatMap((each) => layouts(each.replace(/[ .-]/g, ''), country))
    .find((code) => code && (postcodeValidator(code, country) || MORE_FORMATS[country]?.test(code)));
}
