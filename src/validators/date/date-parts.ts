import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { createNode } from '../../core/node.js';
import { collect, fail, Failure, type Fault } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { isDate, isEmpty, isFormData } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { toAscii } from '../../i18n/ascii.js';
import { daysIn, MAX_DATE_LENGTH, utcDate } from '../../i18n/calendar.js';
import { fold } from '../../i18n/fold.js';
import { findMonth, monthsOf } from '../../i18n/month-names.js';
import { DAY } from '../../i18n/time-zone.js';
import { ENGLISH, type DateLocale } from '../../i18n/vocabulary.js';
import { fieldOf, fieldSetReader, isFieldSet, type FieldSet } from '../../names/field-set.js';
import { textOf } from '../text/number-as-text.js';
import { ORDINAL } from './date-order.js';
import { dateMessages, EXAMPLE_DATE, fullYear, MIDNIGHT_UTC, toDate } from './date-text.js';
import { asText } from './date.js';
import {
  badYear,
  checkMinYear,
  checkYear,
  FIRST_YEAR,
  yearMessages,
  type MinYearOption,
} from './min-year.js';

export interface DatePartsOptions extends FieldOptions, MinYearOption {}

/** What a form shows for `dateParts`, by the last part of each control's name. */
export interface DateParts {
  day: string;
  month: string;
  year: string;
}

const PARTS = ['day', 'month', 'year'] as const;

type Part = (typeof PARTS)[number];

const partMessages = {
  noDay: 'Please enter the day',
  noMonth: 'Please enter the month',
  noYear: 'Please enter the year',
};

const MISSING = { day: 'noDay', month: 'noMonth', year: 'noYear' };

const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)$/;

/** The text of a part, without the dot or the word that many languages put after its number. */
function partText(data: FieldSet, part: Part): string {
  const input = fieldOf(data, part) ?? '';
  // Nothing that is no text is a day, a month or a year.
  const text = textOf(input, false) ?? '?';
  return fold(text.slice(0, MAX_DATE_LENGTH))
    .replace(ORDINAL, '')
    .replace(/(?<=^\d+) ?[.年月日号號년월일]$/u, '');
}

const numberIn = (text: string, digits: RegExp): number => (digits.test(text) ? Number(text) : NaN);

function monthIn(text: string, locale: DateLocale): number {
  if (!/^\p{L}/u.test(text)) return numberIn(text, /^\d\d?$/);
  const name = monthsOf(locale).nameIn(text);
  return (name && findMonth(name, locale)) || NaN;
}

/** Each fault is on the part that has to change. */
function readParts(data: FieldSet, minYear: number | undefined, locale: DateLocale): Date | Failure {
  const [dayText, monthText, yearText] = PARTS.map((part) => partText(data, part)) as [
    string,
    string,
    string,
  ];
  const day = numberIn(dayText, /^\d\d?$/);
  const month = monthIn(monthText, locale);
  const year = /^\d{4}$/.test(yearText) ? fullYear(yearText, { acceptDay: true, locale, minYear }) : NaN;
  const isMonth = month >= 1 && month <= 12;
  // While the year is unknown, it may be a leap year.
  const days = isMonth ? daysIn(Number.isNaN(year) ? 2000 : year, month) : 31;

  const faults: Fault[] = [];
  const blame = (part: Part, text: string, failure: Failure): void =>
    collect(faults, text ? failure : fail(MISSING[part]), part);
  if (!(day >= 1 && day <= days))
    blame('day', dayText, fail(day > days && day <= 31 ? 'dayRange' : 'invalidDay', { days }));
  if (!isMonth)
    blame('month', monthText, fail(/^\p{L}/u.test(monthText) ? 'unknownMonthName' : 'monthRange'));
  if (Number.isNaN(year)) blame('year', yearText, badYear('fourDigitYear', minYear));
  return faults.length ? new Failure(faults) : utcDate(year, month, day);
}

function readWhole(input: unknown, minYear: number | undefined, { strict }: Run): Date | Failure {
  if (isDate(input) && !strict) return +input % DAY === 0 ? input : fail('invalidDate');
  if (typeof input !== 'string') return fail('badType');
  const isTyped = !strict && input.length <= MAX_DATE_LENGTH;
  const [, year, month, day] =
    ISO_DATE.exec(isTyped ? toAscii(input).replace(MIDNIGHT_UTC, '') : input) ?? [];
  if (!year) return fail('wrongFormat', { example: controlText(new Date(EXAMPLE_DATE), 'date') });
  const isTooEarly = !strict && Number(year) < (minYear ?? FIRST_YEAR);
  return isTooEarly ? badYear('fourDigitYear', minYear) : toDate(Number(year), Number(month), Number(day));
}

function toParts(value: unknown): unknown {
  if (isEmpty(value)) return { day: '', month: '', year: '' };
  if (!isDate(value)) return isFieldSet(value) ? value : asText(value);
  const year = String(value.getUTCFullYear()).padStart(4, '0');
  return { day: String(value.getUTCDate()), month: String(value.getUTCMonth() + 1), year };
}

const toIso = (value: unknown): unknown => (isDate(value) ? controlText(value, 'date') : asText(value));

function datePartsBlueprint({ minYear, notEmpty }: DatePartsOptions): Blueprint<Date | null> {
  checkMinYear('dateParts', minYear);
  const part = createNode(
    {
      shape: { type: 'text' },
      pure: true,
      control: 'text',
      accepts: 'text',
      constraints: { inputmode: 'numeric' },
    },
    { notEmpty },
  );
  const isBlank = (input: unknown): boolean =>
    isEmpty(input) ||
    (isFieldSet(input) &&
      Object.keys(input).every((key) => key in MISSING) &&
      PARTS.every((name) => !partText(input, name)));
  const readSet = fieldSetReader({ child: () => undefined });
  return {
    name: 'dateParts',
    optionNames: ['minYear'],
    messages: {
      ...dateMessages,
      ...partMessages,
      ...yearMessages(minYear),
      badType: dateMessages.invalidDate,
    },
    shape: { type: 'date', controls: PARTS },
    pure: true,
    jsonSchema: { type: 'string', format: 'date' },
    outputSchema: { type: 'string', format: 'date-time' },
    constraints: {},
    textual: true,
    trims: true,
    handlesEmpty: true,
    isEmpty: (input, strict) => (strict ? input == null || input === '' : isBlank(input)),
    convertToValue(input, run) {
      if (run.strict ? input == null || input === '' : isBlank(input)) return null;
      if (run.strict || !(isFieldSet(input) || isFormData(input))) return readWhole(input, minYear, run);
      const data = readSet(input, run);
      return data instanceof Failure ? data : readParts(data, minYear, localeOf(run.state) ?? ENGLISH);
    },
    validateValue: (date) => (date ? checkYear(date, minYear) : undefined),
    convertFromValue: toParts,
    convertToJson: toIso,
    child: (key) => (PARTS.includes(key as Part) ? part : undefined),
  };
}

/**
 * A calendar date from the inputs `day`, `month` and `year`, or from ISO text. Errors mark the part at fault.
 * @example dateParts().toValue({ day: '25', month: '3', year: '1990' }) // new Date('1990-03-25')
 */
export const dateParts = <const O extends DatePartsOptions = None>(
  options?: ExactOptions<O, DatePartsOptions>,
): ValidatorOf<'dateParts', TypedOptions<O>> => build(datePartsBlueprint, options);
