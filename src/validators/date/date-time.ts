import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { isDate, kindOf } from '../../core/type-guards.js';
import type { State } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { toAscii } from '../../i18n/ascii.js';
import { MAX_DATE_LENGTH } from '../../i18n/calendar.js';
import { instantsOf, isTimeZone, readOffset, wallClock } from '../../i18n/time-zone.js';
import type { DateLocale } from '../../i18n/vocabulary.js';
import { dateMessages, EXAMPLE_DATE, readDate, toDate, writeDate } from './date-text.js';
import { asText, formatsLocale } from './date.js';
import { join, readLocalDateTime, type LocalReading } from './local-date-time.js';
import { checkMinYear, checkYear, yearMessages, type MinYearOption } from './min-year.js';
import { ordinaryOffset, ordinaryWallClock } from './ordinary.js';
import { readTime, timeMessages, writeTime } from './time-text.js';

/** An IANA name such as `'Europe/Berlin'`, or a function that gives the one for a call. */
export type TimeZone = string | ((state: State) => string);

export interface DateTimeConverterOptions extends FieldOptions, MinYearOption {
  /** The zone of a time that has no offset. Default `'UTC'`, never the machine's. */
  readonly timeZone?: TimeZone | undefined;
  /**
   * What to do with a time that a change of the clocks skips or repeats. Default `'reject'`. `'compatible'`
   * is `'later'` for a skipped time and `'earlier'` for a repeated one.
   */
  readonly disambiguation?: 'reject' | 'earlier' | 'later' | 'compatible' | undefined;
  /** Also read, and write, a date and a time as people do in `state.locale`. */
  readonly localized?: boolean | undefined;
}

const dateTimeMessages = {
  badFormat: 'Please enter a date and a time, such as {example}',
  skippedTime: 'This time does not exist on that day, because the clocks go forward',
  ambiguousTime: 'This time occurs twice on that day, because the clocks go back',
};

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d?:\d\d(?::\d\d(?:[.,](\d+))?)?) ?(Z|UTC|GMT|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:[0-5]\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/;

/** Checks the `timeZone` option: a name at once, and a function's answer on each call. */
export function zoneOption(owner: string, option: TimeZone = 'UTC'): (run: Run) => string {
  const known = (name: string): string => {
    assertOption(name === 'UTC' || /* @__PURE__ */ isTimeZone(name), owner, `unknown time zone "${name}"`);
    return name;
  };
  if (typeof option === 'function') return ({ state }) => known(option(state));
  known(option);
  return () => option;
}

function readIso(text: string, minYear: number | undefined): LocalReading | undefined {
  const [, year, month, day, clock, fraction = '', offset] = ISO.exec(text) ?? [];
  if (!clock) return undefined;
  const wall = join(
    // Only what a person typed is held to the years from 1900: 0025 is a slip in a date control.
    offset ? toDate(+year!, +month!, +day!) : readDate(text.slice(0, 10), { acceptDay: true, minYear }),
    readTime(clock.slice(0, 8).replace(/[.,]/, ''), {}, undefined),
    +fraction.padEnd(3, '0').slice(0, 3),
  );
  return offset ? { wall, offset: readOffset(offset) } : { wall };
}

function writeWall(wall: number, locale: DateLocale | undefined): string {
  // Local formats have no milliseconds.
  return locale && !(wall % 1000)
    ? `${writeDate(wall, { acceptDay: true, locale })} ${writeTime(wall, {}, locale.tag)}`
    : new Date(wall).toISOString().replace(/((:00)?\.000)?Z/, '');
}

function dateTimeBlueprint(options: DateTimeConverterOptions): Blueprint<Date> {
  const { disambiguation = 'reject', localized, minYear } = options;
  const name = 'dateTimeConverter';
  const zoneFor = zoneOption(name, options.timeZone);
  checkMinYear(name, minYear);
  const choices = ['reject', 'earlier', 'later', 'compatible'];
  assertOption(choices.includes(disambiguation), name, `disambiguation must be one of ${choices.join(', ')}`);

  function toInstant(wall: number, run: Run): Date | Failure {
    const zone = zoneFor(run);
    if (zone === 'UTC') return new Date(wall);
    const { earlier, later, skipped } = instantsOf(wall, zone);
    if (earlier < later && disambiguation === 'reject')
      return fail(skipped ? 'skippedTime' : 'ambiguousTime');
    return new Date(
      disambiguation === 'later' || (disambiguation === 'compatible' && skipped) ? later : earlier,
    );
  }

  function read(input: string, run: Run): Date | Failure | undefined {
    if (input.length > MAX_DATE_LENGTH || (run.strict && !INSTANT.test(input))) return undefined;
    const [text, locale] = [toAscii(input), formatsLocale(localized, run)];
    const { wall, offset } =
      readIso(text, minYear) ?? (locale && readLocalDateTime(text, locale, zoneFor(run), minYear)) ?? {};
    if (typeof wall !== 'number') return wall;
    return offset === undefined ? toInstant(wall, run) : new Date(wall - offset);
  }

  function readOrdinary(input: string, run: Run): Date | undefined {
    const wall = ordinaryWallClock(input);
    if (wall === undefined) return undefined;
    const offset = ordinaryOffset(input);
    if (offset !== undefined) return new Date(wall - offset);
    const instant = run.strict ? undefined : toInstant(wall, run);
    return instant instanceof Failure ? undefined : instant;
  }

  return {
    name,
    optionNames: ['timeZone', 'disambiguation', 'localized', 'minYear'],
    messages: { ...dateMessages, ...timeMessages, ...dateTimeMessages, ...yearMessages(minYear) },
    shape: { type: 'date' },
    pure: typeof options.timeZone !== 'function',
    control: localized ? 'text' : 'datetime-local',
    inputHints: { step: 'any' },
    accepts: 'single',
    textual: true,
    trims: true,
    jsonSchema: { type: 'string', format: 'date-time', pattern: INSTANT.source },
    constraints: {},
    convertToValue(input, run) {
      if (typeof input !== 'string') {
        if (run.strict || kindOf(input) !== 'Date') return fail('badType');
        return isDate(input) ? input : fail('invalidDate');
      }
      return (
        readOrdinary(input, run) ??
        read(input, run) ??
        fail('badFormat', {
          example: writeWall(EXAMPLE_DATE, formatsLocale(localized, run)) + (run.strict ? ':00Z' : ''),
        })
      );
    },
    validateValue:
      minYear === undefined
        ? undefined
        : (instant, run) => checkYear(wallClock(instant, zoneFor(run)), minYear),
    convertFromValue(value, run) {
      if (!isDate(value)) return asText(value);
      const text = writeWall(+wallClock(value, zoneFor(run)), formatsLocale(localized, run));
      // Where the clock's reading would not give this instant back, only an offset can.
      return Number(read(text, run)) === +value ? text : value.toISOString();
    },
    convertToControl: (value, run) =>
      isDate(value) ? controlText(wallClock(value, zoneFor(run)), run.control) : asText(value),
    convertToJson: (value) => (isDate(value) ? value.toISOString() : asText(value)),
  };
}

/**
 * An instant, from what `<input type="datetime-local">` sends or from ISO 8601 with an offset.
 * @example dateTimeConverter({ timeZone: 'Europe/Berlin' }).toValue('2025-07-01T12:00') // 10:00 UTC
 */
export const dateTimeConverter = <const O extends DateTimeConverterOptions = None>(
  options?: ExactOptions<O, DateTimeConverterOptions>,
): ValidatorOf<'dateTimeConverter', TypedOptions<O>> => build(dateTimeBlueprint, options);
