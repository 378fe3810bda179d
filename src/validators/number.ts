import { checkBounds, checkLocale } from '#option-checks';
import type { Blueprint, Run } from '../core/definition.js';
import type { Configurable, Exact, None } from '../core/inference.js';
import { writeParam } from '../core/messages.js';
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

/** What the validators of numbers have in common. */
export const numeric = (localized: boolean | undefined): Blueprint<never> => ({
  optionNames: ['min', 'max', 'localized'],
  messages: {
    ...rangeMessages,
    integer: localized ? 'Please enter a whole number, such as {example}' : 'Please enter a whole number',
    number: localized ? 'Please enter a number, such as {example}' : 'Please enter a number',
  },
  accepts: 'single',
  trims: true,
});

export const notANumber = (code: 'integer' | 'number', localized: boolean | undefined): Failure =>
  fail(code, localized ? { example: code === 'integer' ? 12345 : 12345.6 } : {});

/** The text with local digits and separators replaced, or `''` if it is no number there. */
export function plainDigits(text: string, localized: boolean | undefined, { state }: Run): string {
  checkLocale(state.locale);
  return localized ? ((state.locale ? state.locale.readNumber(text) : readEnglishNumber(text)) ?? '') : text;
}

export function checkRange<T>(value: T, min: T | undefined, max: T | undefined): Failure | undefined {
  if (min != null && value < min) return fail('tooLow', { min });
  return max != null && value > max ? fail('tooHigh', { max }) : undefined;
}

// Repeats are bounded, since millions of them can overflow the engine's stack.
export const INTEGER = /^[+-]?\d{1,9999}$/;
const NUMBER = /^[+-]?(?:\d{1,999}(?:\.\d{0,999})?|\.\d{1,999})(?:e[+-]?\d{1,9})?$/i;

/** `limit` is the largest magnitude that a number of this type holds. */
function numberBlueprint(
  { min, max, localized }: NumberOptions,
  type: 'integer' | 'number',
  syntax: RegExp,
  limit: number,
): Blueprint<number> {
  const kind = type === 'number' ? type : 'int';
  checkBounds(kind, min, max);
  const minimum = Math.max(min ?? -limit, -limit);
  const maximum = Math.min(max ?? limit, limit);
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
      return (type === 'number' ? Number.isFinite : Number.isInteger)(input)
        ? input
        : notANumber(type, localized);
    },
    validateValue: (value) => checkRange(value, minimum, maximum),
    convertFromValue: (value, run) =>
      localized ? writeParam(value, run.state.locale?.tag ?? 'en') : String(value),
  };
}

/**
 * A whole number, up to 2^53 - 1 either side of zero.
 * @example int({ min: 1, notEmpty: true }).toValue(' 42 ') // 42
 */
export const int = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> =>
  build((given: NumberOptions) => numberBlueprint(given, 'integer', INTEGER, 2 ** 53 - 1), options);

/**
 * A finite number. For money, see `decimal`.
 * @example number({ max: 10.5 }).toValue('2.25') // 2.25
 */
export const number = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> =>
  build(
    (given: NumberOptions) => ({
      ...numberBlueprint(given, 'number', NUMBER, Infinity),
      jsonSchema: { type: 'number', minimum: given.min, maximum: given.max },
    }),
    options,
  );
