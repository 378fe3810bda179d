// A date that fits none of the declared patterns is read in the local form, unless it may have been meant as one.
import type { Locale } from '../core/types.js';
import { toAscii } from '../i18n/ascii.js';
import { dateFormat, dateOrder, MAX_DATE_LENGTH, NUMERIC_DATE } from '../i18n/calendar.js';
import { partsOfPattern } from '../i18n/date-pattern.js';

/** The three numbers of a date in digits, and what is after the first. */
const IN_DIGITS = /^\D*(\d+) ?([^\p{L}\d]) ?(\d+)[^\p{L}\d]+(\d+)/u;

/** The order of a pattern's year, month and day, such as `'dmy'`. A year that it lacks would come last. */
function orderOf(pattern: string): string {
  const order = partsOfPattern(pattern)
    .replace(/[^YMD]/g, '')
    .toLowerCase();
  return order.includes('y') ? order : `${order}y`;
}

/** What the numbers mean in an order, if they can be a date in it. */
function meaning(numbers: string[], order: string): string | undefined {
  const [year = '', month = 0, day = 0] = [...'ymd'].map((part) => numbers[order.indexOf(part)]);
  const isDate = /^(\d\d){1,2}$/.test(year) && +month >= 1 && +month <= 12 && +day >= 1 && +day <= 31;
  return isDate ? `${year}-${+month}-${+day}` : undefined;
}

/** The first pattern in whose order the text is another date than in the local one. */
export function nearlyMatched(
  text: string,
  patterns: readonly string[],
  locale: Locale | undefined,
): string | undefined {
  const ascii = text.length <= MAX_DATE_LENGTH ? toAscii(text) : '';
  const [, first, separator = '', ...others] = IN_DIGITS.exec(ascii) ?? [];
  if (!first || /^\d{4}-\d\d-\d\d/.test(ascii)) return undefined;
  const numbers = [first, ...others];
  const local = meaning(numbers, first.length === 4 ? 'ymd' : dateOrder(locale?.tag ?? 'en'));
  // The separator of the user's own locale shows that the date is local, if the pattern has another.
  const looksLocal = locale && dateFormat(locale.tag, NUMERIC_DATE).format(0).includes(separator);
  return patterns.find((pattern) => {
    const declared = meaning(numbers, orderOf(pattern));
    return local && declared && declared !== local && !(looksLocal && !pattern.includes(separator));
  });
}
