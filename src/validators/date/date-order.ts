// Which number of a folded date is its year, which its month and which its day.
import { dateOrder, namedDateOrder } from '../../i18n/calendar.js';
import { findMonth, monthsOf, weekdaysOf } from '../../i18n/month-names.js';
import { ENGLISH, type DateLocale } from '../../i18n/vocabulary.js';

export interface DateStyle {
  /** `'mdy'`, `'dmy'` or `'ymd'`. */
  readonly order?: string;
  readonly separator?: string;
  readonly acceptDay: boolean;
  readonly pivot?: number | undefined;
  readonly minYear?: number | undefined;
  /** The locale whose formats replace `order` and `separator`. */
  readonly locale?: DateLocale | undefined;
}

export const orderOf = ({ order = 'ymd', locale }: DateStyle): string =>
  locale ? dateOrder(locale.tag) : order;

/** The ending of 1st, 1er, 1º, 1η and 1-го. */
export const ORDINAL = /(?<=\d)(?:ST|ND|RD|TH|ER|\.?[º°]|[ΗE]|-?ГО)(?!\p{L})/gu;

/** The part of a date that each number plainly is, by its size or its marks: `'12`, `15th`, `3月`. */
export const markedParts = (text: string): (string | undefined)[] =>
  (text.match(/(?:(?<!\d)')?\d+(?:[^\d']|'(?!\d))*/g) ?? []).map((piece) => {
    if (/^'|\d{4}|\d ?[年년]/.test(piece)) return 'y';
    if (/\d ?(?:月(?!曜)|월(?!요))/.test(piece)) return 'm';
    return /\d ?[日일号號]/.test(piece) || piece.search(ORDINAL) > 0 ? 'd' : undefined;
  });

/** The order of the numbers beside the name of a month, or `''` if either could be the year. */
export function orderBesideName(text: string, name: string, style: DateStyle): string {
  const { acceptDay, locale } = style;
  const [first, second] = markedParts(text);
  if (first === 'y' || second === 'd') return acceptDay ? 'yd' : 'y';
  if (second === 'y' || first === 'd') return 'dy';
  const local = locale ?? ENGLISH;
  if (monthsOf(local).nameIn(text.split(/\d/)[0]!)) {
    // In the Spanish "mar 14/10" the word is a weekday, and the numbers are a day and a month.
    const isWeekday = weekdaysOf(local).some((names) =>
      names.some((known) => known.replace('.', '') === name),
    );
    if (isWeekday && /\d[/.-]\d/.test(text)) return '';
    return acceptDay ? 'dy' : 'y';
  }
  const [a = 0, b = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  const yearFirst = acceptDay ? 'yd' : 'y';
  if (a > 31 && (!acceptDay || orderOf(style) === 'ymd')) return yearFirst;
  // A lone number before the name is a day: "15 March".
  if (b > 31 || (locale ? namedDateOrder(locale.tag) : orderOf(style)) !== 'ymd')
    return acceptDay ? 'dy' : '';
  // `15-Mar-25` is common wherever English is, whatever the local order.
  return findMonth(name, ENGLISH) ? '' : yearFirst;
}

/** The order of the numbers of a date that is all digits. */
export function orderOfDigits(text: string, style: DateStyle): string {
  const [first, second] = markedParts(text);
  const yearFirst = /^\d{4}-/.test(text) || (style.locale && first === 'y');
  if (style.acceptDay) return yearFirst ? 'ymd' : orderOf(style);
  if (yearFirst) return 'ym';
  return style.locale && second === 'y' ? 'my' : orderOf(style).replace('d', '');
}
