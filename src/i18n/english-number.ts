/**
 * `Locale.readNumber` for calls that have no locale. It stands alone, without `Intl`, because every
 * bundle that uses `int` holds it.
 */
export function readEnglishNumber(text: string): string | undefined {
  const plain = text
    .replace(/[\u061c\u200e\u200f]/g, '')
    .replace('\u2212', '-')
    // Arabic-Indic, Persian and full-width digits each start at a multiple of 16.
    .replace(/[\u0660-\u0669\u06f0-\u06f9\uff10-\uff19]/g, (digit) => String(digit.charCodeAt(0) % 16));
  return /^[+-]?(?:\d*|[1-9]\d{0,2}(?:,\d{3}){1,999})(?:\.\d*)?$/.test(plain)
    ? plain.replaceAll(',', '')
    : undefined;
}
