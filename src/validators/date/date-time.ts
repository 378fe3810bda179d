import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { isDate, kindOf } from '../../core/type-guards.js';
import type { State, Time } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import { toAscii } from '../../i18n/ascii.js';
import { connectorOf, fold, MAX_DATE_LENGTH } from '../../i18n/calendar.js';
import { instantsOf, isTimeZone, readOffset, wallClock } from '../../i18n/time-zone.js';
import { dateMessages, EXAMPLE_DATE, readDate, toDate, writeDate } from './date-text.js';
import { asText, formatsTag } from './date.js';
import { checkMinYear, checkYear, yearMessages, type MinYearOption } from './min-year.js';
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

function join(date: Date | Failure, time: Time | Failure, millisecond?: number): number | Failure {
  if (date instanceof Failure) return date;
  return time instanceof Failure
    ? time
    : date.setUTCHours(time.hour, time.minute, time.second, millisecond ?? time.millisecond ?? 0);
}

/** Dates hold spaces and dots too, so each place where the time could start is tried. */
function readLocal(input: string, tag: string, minYear: number | undefined): number | Failure | undefined {
  const text = fold(input).replace(` ${connectorOf(tag)} `, ' ');
  let failure: Failure | undefined;
  for (const { 0: gap, index } of text.matchAll(/,? |[日일] ?/g)) {
    const date = readDate(text.slice(0, index), { acceptDay: true, tag, minYear });
    const wall = join(date, readTime(text.slice(index + gap.length), {}, tag));
    if (!(wall instanceof Failure)) return wall;
    if (wall.faults[0]?.code !== 'badFormat') failure ??= wall;
  }
  return failure;
}

function writeWall(wall: number, tag: string | undefined): string {
  // Local formats have no milliseconds.
  return tag && !(wall % 1000)
    ? `${writeDate(wall, { acceptDay: true, tag })} ${writeTime(wall, {}, tag)}`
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
    const { earlier, later, skipped } = instantsOf(wall, zoneFor(run));
    if (earlier < later && disambiguation === 'reject')
      return fail(skipped ? 'skippedTime' : 'ambiguousTime');
    return new Date(
      disambiguation === 'later' || (disambiguation === 'compatible' && skipped) ? later : earlier,
    );
  }

  function read(input: string, run: Run): Date | Failure | undefined {
    if (input.length > MAX_DATE_LENGTH || (run.strict && !INSTANT.test(input))) return undefined;
    const [text, tag] = [toAscii(input), formatsTag(localized, run)];
    const [, year, month, day, clock, fraction = '', offset] = ISO.exec(text) ?? [];
    const wall = clock
      ? join(
          // Only what a person typed is held to the years from 1900: 0025 is a slip in a date control.
          offset ? toDate(+year!, +month!, +day!) : readDate(text.slice(0, 10), { acceptDay: true, minYear }),
          readTime(clock.slice(0, 8).replace(/[.,]/, ''), {}, undefined),
          +fraction.padEnd(3, '0').slice(0, 3),
        )
      : tag
        ? readLocal(text, tag, minYear)
        : undefined;
    if (typeof wall !== 'number') return wall;
    return offset ? new Date(wall - readOffset(offset)) : toInstant(wall, run);
  }

  return {
    name,
    optionNames: ['timeZone', 'disambiguation', 'localized', 'minYear'],
    messages: { ...dateMessages, ...timeMessages, ...dateTimeMessages, ...yearMessages(minYear) },
    shape: { type: 'date' },
    pure: typeof options.timeZone !== 'function',
    control: localized ? 'text' : 'datetime-local',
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
        read(input, run) ??
        fail('badFormat', {
          example: writeWall(EXAMPLE_DATE, formatsTag(localized, run)) + (run.strict ? ':00Z' : ''),
        })
      );
    },
    validateValue:
      minYear === undefined
        ? undefined
        : (instant, run) => checkYear(wallClock(instant, zoneFor(run)), minYear),
    convertFromValue(value, run) {
      if (!isDate(value)) return asText(value);
      const text = writeWall(+wallClock(value, zoneFor(run)), formatsTag(localized, run));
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
  options?: Exact<O, DateTimeConverterOptions>,
): Configurable<Date, DateTimeConverterOptions, O> => build(dateTimeBlueprint, options);
