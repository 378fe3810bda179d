import type { Blueprint, Run } from '../../core/definition.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { writeParam } from '../../core/messages.js';
import { checkBounds, checkLocale, checkOptionNames } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { readEnglishNumber } from '../../i18n/english-number.js';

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
  checkLocale(state);
  return localized ? ((state.locale ? state.locale.readNumber(text) : readEnglishNumber(text)) ?? '') : text;
}

export function checkRange<T>(value: T, min: T | undefined, max: T | undefined): Failure | undefined {
  if (min != null && value < min) return fail('tooLow', { min });
  return max != null && value > max ? fail('tooHigh', { max }) : undefined;
}

// Repeats are bounded, since millions of them can overflow the engine's stack.
export const INTEGER = /^[+-]?\d{1,999}$/;
const NUMBER = /^[+-]?(?:\d{1,999}(?:\.\d{0,999})?|\.\d{1,999})(?:e[+-]?\d{1,9})?$/i;

/** The number that a text spells, or else the input as it is. Adding 0 turns "-0" into 0. */
function parse(input: unknown, syntax: RegExp, localized: boolean | undefined, run: Run): unknown {
  const digits = typeof input === 'string' && !run.strict ? plainDigits(input, localized, run) : '';
  return syntax.test(digits) ? Number(digits) + 0 : input;
}

function intBlueprint(options: NumberOptions): Blueprint<number> {
  const { min, max, localized } = options;
  checkOptionNames('int', options, ['min', 'max', 'localized']);
  checkBounds('int', min, max);
  return {
    kind: 'int',
    messages: {
      ...rangeMessages,
      integer: localized ? 'Please enter a whole number, such as {example}' : 'Please enter a whole number',
    },
    accepts: 'single',
    trims: true,
    convertToValue(input, run) {
      const value = parse(input, INTEGER, localized, run);
      return Number.isInteger(value) ? value : fail('integer', localized ? { example: 12345 } : {});
    },
    validateValue: (value) => checkRange(value, min, max) ?? checkRange(value, 1 - 2 ** 53, 2 ** 53 - 1),
    convertFromValue: (value, run) =>
      localized ? writeParam(value, run.state.locale?.tag ?? 'en') : String(value),
  };
}

function numberBlueprint({ min, max, localized }: NumberOptions): Blueprint<number> {
  checkBounds('number', min, max);
  return {
    ...intBlueprint({ localized }),
    ...numeric(localized),
    kind: 'number',
    convertToValue(input, run) {
      const value = parse(input, NUMBER, localized, run);
      return Number.isFinite(value) ? value : notANumber('number', localized);
    },
    validateValue: (value) => checkRange(value, min, max),
  };
}

/**
 * A whole number, up to 2^53 - 1 either side of zero.
 * @example int({ min: 1, notEmpty: true }).toValue(' 42 ') // 42
 */
export const int = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> => build(intBlueprint, options);

/**
 * A finite number. For money, see `decimal`.
 * @example number({ max: 10.5 }).toValue('2.25') // 2.25
 */
export const number = <const O extends NumberOptions = None>(
  options?: Exact<O, NumberOptions>,
): Configurable<number, NumberOptions, O> => build(numberBlueprint, options);
