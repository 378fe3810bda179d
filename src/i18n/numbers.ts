import { toAscii } from './ascii.js';
import { memo } from './memo.js';

/** Room for a thousand digits and their separators. */
const MAX_LENGTH = 2000;

const syntaxOf = /* @__PURE__ */ memo((tag) => {
  const sample = (options?: Intl.NumberFormatOptions): string =>
    toAscii((1234567.5).toLocaleString(tag, { numberingSystem: 'latn', ...options }));
  const [, group = ',', middle = '', point = '.'] = /(\D)(\d+)\D567(\D)/.exec(sample()) ?? [];
  // Austria groups money with dots, and other numbers with spaces.
  const moneyGroup = /(\D)567/.exec(sample({ style: 'currency', currency: 'EUR' }))?.[1] ?? '';
  const separator = `[\u066c${group}${moneyGroup}${group === ',' ? '' : ' '}]`;
  // India groups by two above the thousands. Groups of three are understood everywhere.
  const grouped = [3, middle.length].map(
    (size) => `[1-9]\\d{0,${size - 1}}(?:${separator}\\d{${size}})*${separator}\\d{3}`,
  );
  return { point, pattern: new RegExp(`^([+-]?)(\\d*|${grouped.join('|')})(?:[${point}](\\d*))?$`) };
});

/** A number as people type it under `tag`, in plain digits. Wrong grouping makes it no number. */
export function readNumber(text: string, tag: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const { point, pattern } = syntaxOf(tag);
  // The Arabic separators mean the same in every locale.
  const [, sign, whole = '', fraction] = pattern.exec(toAscii(text).replace('\u066b', point)) ?? [];
  // With two kinds of separator, as in `1 000.500`, the second is someone's decimal point.
  if (new Set(whole.match(/\D/g)).size > 1) return undefined;
  return whole || fraction ? sign + whole.replace(/\D/g, '') + (fraction ? `.${fraction}` : '') : undefined;
}

const formatOf = /* @__PURE__ */ memo((tag) => new Intl.NumberFormat(tag, { minimumFractionDigits: 1 }));

/** Plain digits in the form of `tag`. `Intl` would round a long fraction, so that is written digit by digit. */
export function writeNumber(plain: string, tag: string): string {
  const [, sign, whole, fraction = ''] = /^([+-]?)(\d*)(?:\.(\d*))?$/.exec(plain) ?? [];
  if (!whole && !fraction) return plain;
  const signed = `${sign}0${whole}`;
  return (
    formatOf(tag)
      // A bigint has no -0, which -0.5 needs.
      .formatToParts(BigInt(signed) || Number(signed))
      .map(({ type, value }) =>
        type === 'fraction'
          ? fraction.replace(/\d/g, (digit) => Number(digit).toLocaleString(tag))
          : type === 'decimal' && !fraction
            ? ''
            : value,
      )
      .join('')
  );
}
