import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { isDate } from '../../core/type-guards.js';
import type { State } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { dateFormat } from '../../i18n/calendar.js';
import { DAY, dayIn } from '../../i18n/time-zone.js';
import { dateMessages } from './date-text.js';
import { zoneOption, type TimeZone } from './date-time.js';

type DateBound = Date | ((state: State) => Date | null | undefined) | undefined;

export interface DateValidatorOptions extends FieldOptions {
  /** The first date allowed. A function is called for each check. */
  readonly earliestDate?: DateBound;
  /** The last date allowed. A function is called for each check. */
  readonly latestDate?: DateBound;
  /** Allow only instants after this one. */
  readonly afterNow?: boolean | undefined;
  /** Allow only today, at any time, and later days. */
  readonly todayOrAfter?: boolean | undefined;
  /** The zone that says which day is today, and in which messages give times. Default `'UTC'`. */
  readonly timeZone?: TimeZone | undefined;
  /** The clock. */
  readonly now?: (() => Date) | undefined;
}

export const dateRangeMessages = {
  after: 'Please enter {date} or later',
  before: 'Please enter {date} or earlier',
  future: 'Please enter a date in the future',
};

/** Many languages word the bound of a time of day otherwise than that of a date. */
export const timeRangeMessages = {
  after: 'Please enter {time} or later',
  before: 'Please enter {time} or earlier',
};

const isCalendarDate = (date: unknown): date is Date => isDate(date) && +date % DAY === 0;

function dateRangeBlueprint(options: DateValidatorOptions): Blueprint<Date> {
  const { earliestDate, latestDate, afterNow, todayOrAfter, now = (): Date => new Date() } = options;
  const name = 'dateValidator';
  const zoneFor = zoneOption(name, options.timeZone);
  const checked = (bound: unknown): Date | undefined => {
    assertOption(bound == null || isDate(bound), name, 'a bound must be a valid Date');
    return bound ?? undefined;
  };
  const [first, last] = [earliestDate, latestDate].map((bound) =>
    typeof bound === 'function' ? undefined : checked(bound),
  );
  assertOption(!(first && last && first > last), name, 'earliestDate is after latestDate');
  assertOption(typeof now === 'function', name, 'now must be a function');

  /** A message writes a `Date` as its day alone, which is too little for a bound within a day. */
  const outside = (code: string, date: Date, run: Run): Failure =>
    fail(code, {
      date: isCalendarDate(date)
        ? date
        : dateFormat(localeOf(run.state)?.tag ?? 'en', {
            dateStyle: 'long',
            timeStyle: 'long',
            timeZone: zoneFor(run),
          }).format(date),
    });

  return {
    name,
    optionNames: ['earliestDate', 'latestDate', 'afterNow', 'todayOrAfter', 'timeZone', 'now'],
    messages: {
      ...dateRangeMessages,
      badType: dateMessages.invalidDate,
      future: afterNow ? dateRangeMessages.future : dateRangeMessages.after,
    },
    shape: { type: 'date' },
    pure: ![earliestDate, latestDate, options.timeZone, options.now].some(
      (option) => typeof option === 'function',
    ),
    accepts: 'single',
    constraints: {
      ...(isCalendarDate(first) && { min: first.toISOString().slice(0, 10) }),
      ...(isCalendarDate(last) && { max: last.toISOString().slice(0, 10) }),
    },
    validateValue(value, run) {
      if (!isDate(value)) return fail('badType');
      const earliest = typeof earliestDate === 'function' ? checked(earliestDate(run.state)) : first;
      const latest = typeof latestDate === 'function' ? checked(latestDate(run.state)) : last;
      if (earliest && value.getTime() < earliest.getTime()) return outside('after', earliest, run);
      if (latest && value.getTime() > latest.getTime()) return outside('before', latest, run);
      if (afterNow && value <= now()) return fail('future');
      if (!todayOrAfter) return undefined;
      const today = dayIn(now(), zoneFor(run));
      const day = isCalendarDate(value) ? value : dayIn(value, zoneFor(run));
      // At the very ends of a Date's range there is no day, and the instant decides.
      return (isDate(day) ? day : value) < today ? fail('future', { date: today }) : undefined;
    },
  };
}

/**
 * Checks that a `Date` is within bounds. Pipe it after a converter.
 * @example pipe(dateConverter(), dateValidator({ todayOrAfter: true, timeZone: 'Asia/Tokyo' }))
 */
export const dateValidator = <const O extends DateValidatorOptions = None>(
  options?: ExactOptions<O, DateValidatorOptions>,
): ValidatorOf<'dateValidator', TypedOptions<O>> => build(dateRangeBlueprint, options);
