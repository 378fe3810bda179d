import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import type { Run } from '../../core/run.js';
import { isDate, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { DAY } from '../../i18n/time-zone.js';
import { ENGLISH, type DateLocale } from '../../i18n/vocabulary.js';
import type { DateStyle } from './date-order.js';
import { dateMessages, EXAMPLE_DATE, readDate, toDate, writeDate } from './date-text.js';
import { checkMinYear, checkYear, yearMessages, type MinYearOption } from './min-year.js';
import { ordinaryDate } from './ordinary.js';

const ORDERS = {
  mdy: 'mdy',
  us: 'mdy',
  'mm/dd/yyyy': 'mdy',
  dmy: 'dmy',
  euro: 'dmy',
  'dd/mm/yyyy': 'dmy',
  ymd: 'ymd',
  iso: 'ymd',
  'yyyy/mm/dd': 'ymd',
};

export interface DateConverterOptions extends FieldOptions, MinYearOption {
  /** The order of month, day and year. Default `'mdy'`. `'iso'` writes dashes, as `<input type="date">` needs. */
  readonly monthStyle?: keyof typeof ORDERS | undefined;
  /** `false` takes only a month and a year, and gives the first of that month. */
  readonly acceptDay?: boolean | undefined;
  /** Two-digit years below this are 20xx, the others 19xx. Without it, 21 to 49 are refused. */
  readonly pivot?: number | undefined;
  /** Read and write as people do in `state.locale`, whatever `monthStyle` says. */
  readonly localized?: boolean | undefined;
}

/** The locale whose formats a validator uses, if it is `localized`. JSON is the same everywhere. */
export const formatsLocale = (
  localized: boolean | undefined,
  { state, strict }: Run,
): DateLocale | undefined => (localized && !strict ? (localeOf(state) ?? ENGLISH) : undefined);

function dateBlueprint(options: DateConverterOptions): Blueprint<Date> {
  const { monthStyle = 'mdy', acceptDay = true, pivot, localized, minYear } = options;
  const name = 'dateConverter';
  const order = getOwn(ORDERS, monthStyle);
  assertOption(order, name, `monthStyle must be one of ${Object.keys(ORDERS).join(', ')}`);
  assertOption(
    pivot === undefined || (Number.isInteger(pivot) && pivot >= 0 && pivot <= 100),
    name,
    'pivot must be a whole number from 0 to 100',
  );
  checkMinYear(name, minYear);
  const typedControl = acceptDay ? 'date' : 'month';
  const iso = acceptDay ? /^(\d{4})-(\d\d)-(\d\d)$/ : /^(\d{4})-(0[1-9]|1[0-2])$/;
  const styleFor = (run: Run): DateStyle => ({
    order: run.strict ? 'ymd' : order,
    separator: run.strict || monthStyle === 'iso' ? '-' : '/',
    acceptDay,
    pivot,
    minYear,
    locale: formatsLocale(localized, run),
  });

  function readAny(input: unknown, run: Run): unknown {
    const style = styleFor(run);
    if (typeof input !== 'string') {
      if (run.strict || kindOf(input) !== 'Date') return fail('badType');
      // Any other instant falls on different days in different places.
      const isDay = isDate(input) && +input % DAY === 0 && (acceptDay || input.getUTCDate() === 1);
      return isDay ? input : fail('invalidDate');
    }
    if (!run.strict) return readDate(input, style);
    const [, year, month, day = 1] = iso.exec(input) ?? [];
    return year
      ? toDate(+year, +month!, +day)
      : fail('wrongFormat', { example: writeDate(EXAMPLE_DATE, style) });
  }

  return {
    name,
    optionNames: ['monthStyle', 'acceptDay', 'pivot', 'localized', 'minYear'],
    messages: { ...dateMessages, ...yearMessages(minYear) },
    shape: { type: 'date' },
    pure: true,
    control: localized ? 'text' : typedControl,
    accepts: 'single',
    textual: true,
    trims: true,
    jsonSchema: acceptDay ? { type: 'string', format: 'date' } : { type: 'string', pattern: iso.source },
    outputSchema: { type: 'string', format: 'date-time' },
    constraints: {},
    convertToValue: (input, run) =>
      (typeof input === 'string' && ordinaryDate(acceptDay ? input : `${input}-01`)) || readAny(input, run),
    validateValue: minYear === undefined ? undefined : (date) => checkYear(date, minYear),
    convertFromValue: (value, run) => (isDate(value) ? writeDate(+value, styleFor(run)) : asText(value)),
    convertToControl: (value, { control }) => (isDate(value) ? controlText(value, control) : asText(value)),
    convertToJson: (value) => (isDate(value) ? controlText(value, typedControl) : asText(value)),
  };
}

/** What was typed may be shown again as it is. Anything else is no value of the validator. */
export const asText = (value: unknown): unknown => (typeof value === 'string' ? value : fail('invalid'));

/**
 * A calendar date, as a `Date` at midnight UTC. ISO 8601 and spelled-out months work in every style.
 * @example dateConverter({ monthStyle: 'dmy' }).toValue('31.12.1999') // new Date('1999-12-31')
 */
export const dateConverter = <const O extends DateConverterOptions = None>(
  options?: ExactOptions<O, DateConverterOptions>,
): ValidatorOf<'dateConverter', TypedOptions<O>> => build(dateBlueprint, options);
