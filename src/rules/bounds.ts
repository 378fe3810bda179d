import { localeOf } from '../core/messages.js';
import { assertOption, checkBounds } from '../core/option-checks.js';
import { Failure } from '../core/outcome.js';
import { startRun, type Run } from '../core/run.js';
import { isDate, isTime } from '../core/type-guards.js';
import type { State, Time } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { dateValidator, timeRangeMessages } from '../validators/date/date-range.js';
import { writeTime } from '../validators/date/time-text.js';
import { maxLength, minLength } from '../validators/general/size.js';
import { decimal } from '../validators/number/decimal.js';
import { checkRange, rangeMessages } from '../validators/number/number.js';
import type { BuiltInRule, Nullable, RuleOptions } from './rule-types.js';
import { failWith, invalid, makeRule, worded } from './rule.js';

/** A validator's check alone: empty input would pass the validator without reaching it. */
function checkBy(validator: unknown, value: unknown, run: Run): unknown {
  const { validateValue, messages } = nodeOf(validator, 'rules').blueprint;
  return worded(validateValue!(value, run), messages);
}

/** A custom message may name both bounds, whichever was passed. */
export function withBounds(outcome: unknown, bounds: object): unknown {
  if (outcome instanceof Failure)
    for (const fault of outcome.faults) fault.params = { ...bounds, ...fault.params };
  return outcome;
}

export interface LengthOptions extends RuleOptions {
  /** Fewest characters or items. */
  readonly min?: number | undefined;
  /** Most characters or items. */
  readonly max?: number | undefined;
}

type Sized = string | { readonly length: number } | { readonly size: number };

/**
 * Limits the characters of a text, or the items of a list, a set, a map or bytes.
 * @example length({ min: 5, max: 512 })
 */
export function length(options: LengthOptions): BuiltInRule<Nullable<Sized>> {
  const { min, max } = { ...options };
  checkBounds('length', min, max, 0);
  const shortest = min === undefined ? undefined : minLength(min);
  const longest = max === undefined || max === Infinity ? undefined : maxLength(max);
  return makeRule('length', options, ['min', 'max'], (value, { run }) => {
    if (value == null) return undefined;
    const outcome = (shortest && checkBy(shortest, value, run)) ?? (longest && checkBy(longest, value, run));
    return withBounds(outcome, { min, max });
  });
}

type Ordered = number | bigint | string | Date | Time;

type Bound<T> = T | ((state: State) => Nullable<T>) | undefined;

export interface RangeOptions<T> extends RuleOptions {
  /** The lowest value allowed. A function is called for each check. */
  readonly min?: Bound<T>;
  /** The highest value allowed. A function is called for each check. */
  readonly max?: Bound<T>;
}

const isNumber = (value: unknown): value is number | bigint =>
  typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));

const sinceMidnight = ({ hour, minute, second = 0, millisecond = 0 }: Time): number =>
  Date.UTC(1970, 0, 1, hour, minute, second, millisecond);

const asParam = (bound: unknown, { state }: Run): unknown =>
  isTime(bound) ? writeTime(sinceMidnight(bound), {}, localeOf(state)?.tag) : bound;

const isBound = (bound: unknown): boolean =>
  bound == null ||
  isNumber(bound) ||
  isDate(bound) ||
  isTime(bound) ||
  (typeof bound === 'string' && /^-?\d+(\.\d+)?$/.test(bound));

function assertBound(bound: unknown): asserts bound is Nullable<Ordered> {
  assertOption(isBound(bound), 'range', 'a bound must be a number, a decimal, a Date or a time');
}

/** The bound says what kind of value is expected. Text is a decimal number, and is compared exactly. */
export function checkBound(
  value: unknown,
  side: 'min' | 'max',
  bound: Nullable<Ordered>,
  run: Run,
  timeZone?: string,
): unknown {
  const isMin = side === 'min';
  if (bound == null) return undefined;
  if (isDate(bound))
    return checkBy(
      dateValidator(isMin ? { earliestDate: bound, timeZone } : { latestDate: bound, timeZone }),
      value,
      run,
    );
  if (isTime(bound)) {
    if (!isTime(value)) return invalid();
    const [time, limit] = [sinceMidnight(value), sinceMidnight(bound)];
    if (isMin ? time >= limit : time <= limit) return undefined;
    const code = isMin ? 'after' : 'before';
    const text = asParam(bound, run);
    // A custom message may name any bound `{date}`.
    return failWith(code, timeRangeMessages[code], { date: text, time: text });
  }
  if (isNumber(value) && isNumber(bound))
    return worded(
      isMin ? checkRange(value, bound, undefined) : checkRange(value, undefined, bound),
      rangeMessages,
    );
  if (!(isNumber(value) || typeof value === 'string')) return invalid();
  const exact =
    Math.abs(Number(bound)) === Infinity ? undefined : typeof bound === 'bigint' ? String(bound) : bound;
  const outcome = nodeOf(
    decimal(isMin ? { min: exact, notEmpty: true } : { max: exact, notEmpty: true }),
    'range',
  ).read(value, run);
  return outcome instanceof Failure ? outcome : undefined;
}

/**
 * Limits a number, a bigint, or the digits that `decimal` gives. Both bounds are allowed values.
 * @example range({ min: 1, max: () => stock.count })
 */
export function range(
  options: RangeOptions<number | bigint | string>,
): BuiltInRule<Nullable<number | bigint | string>>;
/**
 * Limits a date. Both bounds are allowed values.
 * @example range({ min: new Date('2000-01-01'), max: () => new Date() })
 */
export function range(options: RangeOptions<Date>): BuiltInRule<Nullable<Date>>;
/**
 * Limits a time of day. Both bounds are allowed values.
 * @example range({ min: { hour: 9, minute: 0, second: 0 } })
 */
export function range(options: RangeOptions<Time>): BuiltInRule<Nullable<Time>>;
export function range(options: RangeOptions<Ordered>): unknown {
  const given = [options?.min, options?.max];
  const [low, high] = given.map((bound) => {
    if (typeof bound === 'function') return undefined;
    assertBound(bound);
    return bound;
  });
  assertOption(
    low == null || !checkBound(low, 'max', high, startRun()),
    'range',
    'min and max are not a valid range',
  );
  return makeRule('range', options, ['min', 'max'], (value, { run }) => {
    if (value == null) return undefined;
    const [min, max] = given.map((bound) => {
      const current = typeof bound === 'function' ? bound(run.state) : bound;
      assertBound(current);
      return current;
    });
    const outcome = checkBound(value, 'min', min, run) ?? checkBound(value, 'max', max, run);
    return outcome && withBounds(outcome, { min: asParam(min, run), max: asParam(max, run) });
  });
}
