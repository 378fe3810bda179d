// Format providers: the text of a value, by its type.
import { assertOption } from '../../core/option-checks.js';
import { getOwn } from '../../core/own-properties.js';
import { isDate, isObject, isTime } from '../../core/type-guards.js';
import type { Locale, Time } from '../../core/types.js';
import { controlText } from '../../html/control-text.js';
import { formatDate } from '../../i18n/date-pattern.js';
import { memo } from '../../i18n/memo.js';
import type { FormatProvider, WidgetOptions } from '../types.js';

/** A template's `locale` variable may well be something else, such as a tag. */
export const asLocale = (value: unknown): Locale | undefined =>
  isObject(value) && 'writeNumber' in value ? (value as Locale) : undefined;

const numberFormat = /* @__PURE__ */ memo((key) => {
  const [tag, pattern] = JSON.parse(key) as [string, string];
  const [found, whole = '', zeros = '', optional = ''] =
    /^([#,0]{1,21})(?:\.(0{0,10})(#{0,10}))?$/.exec(pattern) ?? [];
  assertOption(found, 'format', `"${pattern}" is not a number pattern such as 0.00 or #,##0.##`);
  return new Intl.NumberFormat(tag, {
    useGrouping: whole.includes(','),
    minimumIntegerDigits: whole.replace(/[#,]/g, '').length || 1,
    minimumFractionDigits: zeros.length,
    maximumFractionDigits: zeros.length + optional.length,
  });
});

// prettier-ignore
const STRFTIME: Readonly<Record<string, string>> = {
  Y: 'YYYY', y: 'YY', m: 'MM', B: 'MMMM', b: 'MMM', d: 'DD', A: 'dddd', a: 'ddd',
  H: 'HH', I: 'hh', M: 'mm', S: 'ss', p: 'A', '%': '%',
};

/** A pattern is in the tokens of Day.js, or in those of strftime if it has any: `%Y/%m/%d`. */
function dateText(date: Date, pattern: string, tag: string): string {
  if (!/%[a-z]/i.test(pattern)) return formatDate(date, pattern, tag);
  const converted = pattern.replace(/%(.?)|[^%[\]]+/gs, (text, letter?: string) => {
    if (letter === undefined) return `[${text}]`;
    assertOption(
      getOwn(STRFTIME, letter),
      'format',
      `"${text}" is not supported; use a pattern such as YYYY/MM/DD`,
    );
    return STRFTIME[letter]!;
  });
  return formatDate(date, converted, tag);
}

function builtInText(value: unknown, pattern: string, tag = 'en'): string {
  if (isDate(value)) return dateText(value, pattern, tag);
  if (isTime(value)) return dateText(dateOfTime(value), pattern, tag);
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  return isNumber ? numberFormat(JSON.stringify([tag, pattern])).format(value) : controlText(value);
}

const dateOfTime = ({ hour, minute, second = 0, millisecond = 0 }: Time): Date =>
  new Date(Date.UTC(1970, 0, 1, hour, minute, second, millisecond));

/** The provider for a value's class, or the nearest class that it extends. */
function providerOf(value: unknown, formats: WidgetOptions['formats']): FormatProvider | undefined {
  if (!formats) return undefined;
  if (!isObject(value)) return getOwn(formats, typeof value);
  for (let type = Object.getPrototypeOf(value); type; type = Object.getPrototypeOf(type)) {
    const provider = getOwn(formats, type.constructor?.name);
    if (provider) return provider;
  }
  return isTime(value) ? getOwn(formats, 'Time') : undefined;
}

/** Formats a value, or each item of a list. With no format and no provider it stays as it is. */
export function formatValue(
  value: unknown,
  format: unknown,
  locale: Locale | undefined,
  formats: WidgetOptions['formats'],
): unknown {
  if (value == null || value === '') return value;
  if (Array.isArray(value))
    return value.map((item) => (Array.isArray(item) ? item : formatValue(item, format, locale, formats)));
  if (typeof format === 'function') return format(value, locale);
  const pattern = controlText(format) || undefined;
  const provider = providerOf(value, formats);
  if (provider) return provider(value as never, pattern, locale);
  return pattern ? builtInText(value, pattern, locale?.tag) : value;
}
