import type { Blueprint, Run } from '../core/definition.js';
import type { Configurable, Exact, None } from '../core/inference.js';
import { localeOf, writeParam } from '../core/messages.js';
import { assertRange } from '../core/options.js';
import { fail, type Failure } from '../core/outcome.js';
import type { CommonOptions } from '../core/types.js';
import { build } from '../core/validator.js';
import { readEnglishNumber } from '../i18n/english-number.js';

export interface NumberOptions<Bound = number> extends CommonOptions {
  /** The lowest value allowed. */
  readonly min?: Bound | undefined;
  /** The highest value allowed. */
  readonly max?: Bound | undefined;
  /** Read and write as people do in `state.locale`: `1.234,5` in German. */
  readonly localized?: boolean | undefined;
}

export const rangeMessages = {
  tooLow: 'Please enter {min} or more',
  tooHigh: 'Please enter {max} or less',
};

const plainMessages = { integer: 'Please enter a whole number', number: 'Please enter a number' };

const localizedMessages = {
  integer: 'Please enter a whole number, such as {example}',
  number: 'Please enter a number, such as {example}',
};

/** What the validators of numbers have in common. */
export const numeric = (localized: boolean | undefined): Blueprint<never> => ({
  optionNames: ['min', 'max', 'localized'],
  messages: { ...rangeMessages, ...(localized ? localizedMessages : plainMessages) },
  accepts: 'single',
  trims: true,
});

export const notANumber = (code: 'integer' | 'number', localized: boolean | undefined): Failure =>
  fail(code, localized ? { example: code === 'integer' ? 12345 : 12345.6 } : {});

/** The text with local digits and separators replaced, or `''` if it is no number there. */
export const plainDigits = (text: string, localized: boolean | undefined, { state }: Run): string =>
  localized ? ((localeOf(state) ?? { readNumber: readEnglishNumber }).readNumber(text) ?? '') : text;

export function checkRange<T>(value: T, min: T | undefined, max: T | undefined): Failure | undefined {
  if (min != null && value < min) return fail('tooLow', { min });
  return max != null && value > max ? fail('tooHigh', { max }) : undefined;
}

export const INTEGER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function numberBlueprint({ min, max, localized }: NumberOptions, whole?: boolean): Blueprint<number> {
  const kind = whole ? 'int' : 'number';
  const type = whole ? 'integer' : 'number';
  const [syntax, isValid] = whole ? [INTEGER, Number.isInteger] : [NUMBER, Number.isFinite];
  assertRange(kind, min, max);
  // Past 2^53, a number no longer holds the integer that was sent.
  const minimum = whole ? Math.max(min ?? -Infinity, Number.MIN_SAFE_INTEGER) : min;
  const maximum = whole ? Math.min(max ?? Infinity, Number.MAX_SAFE_INTEGER) : max;
  return {
    ...numeric(localized),
    kind,
    jsonSchema: { type, minimum, maximum },
    convertToValue(input, run) {
      if (typeof input === 'string' && !run.strict) {
        const digits = plainDigits(input, localized, run);
        // Adding 0 turns "-0" into 0.
        if (syntax.test(digits)) input = Number(digits) + 0;
      }
      return isValid(input) ? input : notANumber(type, localized);
    },
    validateValue: (value) => checkRange(value, minimum, maximum),
    convertFromValue: (value, { state }) =>
      localized ? writeParam(value, localeOf(state)?.tag ?? 'en') : String(value),
  };
}

/**
 * A whole number, up to 2^53 - 1 either side of zero.
 * @example int({ min: 1, notEmpty: true }).toValue(' 42 ') // 42
 */
export const int = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> =>
  build((given: NumberOptions) => numberBlueprint(given, true), options);

/**
 * A finite number. For money, see `decimal`.
 * @example number({ max: 10.5 }).toValue('2.25') // 2.25
 */
export const number = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> => build((given: NumberOptions) => numberBlueprint(given), options);
