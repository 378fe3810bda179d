// Ranges that move with the clock.
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { isDate, isRecord } from '../core/type-guards.js';
import { DAY, dayIn, instantsOf, wallClock } from '../i18n/time-zone.js';
import { utcMoment } from '../i18n/utc-moment.js';
import { zoneOption, type TimeZone } from '../validators/date/date-time.js';
import { checkBound, withBounds } from './bounds.js';
import type { BuiltInRule, Nullable, RuleOptions } from './rule-types.js';
import { makeRule } from './rule.js';

const DATE_UNITS = ['years', 'months', 'weeks', 'days'] as const;
const ALL_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

/** Whole numbers, negative for the past. `{ days: 0 }` is now. */
type Span<Unit extends string> = Readonly<Partial<Record<Unit, number>>>;
type DateSpan = Span<(typeof DATE_UNITS)[number]>;
type TimeSpan = Span<(typeof ALL_UNITS)[number]>;

export interface RelativeOptions<Distance = TimeSpan> extends RuleOptions {
  /** How far from now the earliest value is: `{ days: -7 }`. */
  readonly min?: Distance | undefined;
  /** How far from now the latest value is: `{ years: -18 }`. */
  readonly max?: Distance | undefined;
  /** The zone whose calendar counts. Default `'UTC'`, never the machine's. */
  readonly timeZone?: TimeZone | undefined;
  /** The clock. */
  readonly now?: (() => Date) | undefined;
}

export interface RelativeTimestampOptions extends RelativeOptions {
  /** What the number counts since 1970. Default `'seconds'`; `Date.now()` gives `'milliseconds'`. */
  readonly unit?: 'seconds' | 'milliseconds' | undefined;
}

/** A month from 31 January is the last day of February. */
function addDays(date: Date, { years = 0, months = 0, weeks = 0, days = 0 }: DateSpan): Date {
  return utcMoment(date)
    .add(years * 12 + months, 'month')
    .add(weeks * 7 + days, 'day')
    .toDate();
}

/** Days and more move the zone's calendar, so that a day across a change of the clocks keeps its hour. */
function addTime(now: Date, span: TimeSpan, zone: string): Date {
  const { hours = 0, minutes = 0, seconds = 0 } = span;
  const wall = wallClock(now, zone);
  const moved = +addDays(wall, span);
  const { earlier, later, skipped } = instantsOf(moved, zone);
  const start = moved === +wall ? +now : skipped ? later : earlier;
  return new Date(start + ((hours * 60 + minutes) * 60 + seconds) * 1000);
}

interface Scale {
  readonly owner: string;
  readonly units: readonly string[];
  readonly optionNames?: readonly string[];
  bound(now: Date, span: TimeSpan, zone: string): Date;
  /** The value as a `Date` to compare. */
  read(value: unknown, zone: string): unknown;
}

function relativeRule<Value>(options: RelativeOptions, scale: Scale): BuiltInRule<Value> {
  const { owner, units, optionNames = [] } = scale;
  const { min, max, timeZone, now = (): Date => new Date() } = { ...options };
  const zoneFor = zoneOption(owner, timeZone);
  assertOption(typeof now === 'function', owner, 'now must be a function');
  for (const span of [min, max].filter((given) => given !== undefined)) {
    const isSpan = isRecord(span) && Object.values(span).every(Number.isInteger);
    assertOption(isSpan, owner, 'min and max must hold whole numbers, as { days: -7 } does');
    assertKnownOptions(owner, span, units);
  }
  const boundsAt = (instant: Date, zone: string): (Date | undefined)[] =>
    [min, max].map((span) => span && scale.bound(instant, span, zone));
  const [first, last] = boundsAt(new Date(0), 'UTC');
  assertOption(!(first && last && first > last), owner, 'min and max are not a valid range');

  return makeRule(owner, options, ['min', 'max', 'timeZone', 'now', ...optionNames], (value, { run }) => {
    if (value == null) return undefined;
    const [instant, zone] = [now(), zoneFor(run)];
    assertOption(isDate(instant), owner, 'now must give a valid Date');
    const [earliest, latest] = boundsAt(instant, zone);
    const date = scale.read(value, zone);
    return withBounds(
      checkBound(date, 'min', earliest, run, zone) ?? checkBound(date, 'max', latest, run, zone),
      { min: earliest, max: latest },
    );
  });
}

/**
 * Limits a calendar date to a distance from today. An instant counts as its day in `timeZone`.
 * @example relativeDate({ max: { years: -18 }, timeZone: 'Europe/Berlin' })
 */
export const relativeDate = (options: RelativeOptions<DateSpan>): BuiltInRule<Nullable<Date>> =>
  relativeRule(options, {
    owner: 'relativeDate',
    units: DATE_UNITS,
    bound: (now, span, zone) => addDays(dayIn(now, zone), span),
    read: (value, zone) => (isDate(value) && +value % DAY ? dayIn(value, zone) : value),
  });

/**
 * Limits an instant to a distance from now.
 * @example relativeDateTime({ min: { hours: 2 }, max: { days: 30 } })
 */
export const relativeDateTime = (options: RelativeOptions): BuiltInRule<Nullable<Date>> =>
  relativeRule(options, {
    owner: 'relativeDateTime',
    units: ALL_UNITS,
    bound: addTime,
    read: (value) => value,
  });

/**
 * Limits a Unix time to a distance from now.
 * @example relativeTimestamp({ min: { minutes: -5 }, max: { minutes: 5 } })
 */
export function relativeTimestamp(options: RelativeTimestampOptions): BuiltInRule<Nullable<number>> {
  const owner = 'relativeTimestamp';
  const { unit = 'seconds' } = { ...options };
  assertOption(unit === 'seconds' || unit === 'milliseconds', owner, 'unit must be seconds or milliseconds');
  const tick = unit === 'seconds' ? 1000 : 1;
  return relativeRule(options, {
    owner,
    units: ALL_UNITS,
    optionNames: ['unit'],
    // The present second began before now, and is not yet the past.
    bound: (now, span, zone) => new Date(Math.floor(+addTime(now, span, zone) / tick) * tick),
    read: (value) => (typeof value === 'number' ? new Date(Math.floor(value) * tick) : undefined),
  });
}
