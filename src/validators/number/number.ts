import type { Blueprint } from '../../core/blueprint.js';
import type { Constraints } from '../../core/definition.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf, writeParam } from '../../core/messages.js';
import { checkBounds } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { build } from '../../core/validator.js';
import { ordinaryInteger, ordinaryNumber, plainDigits, wholeDigits } from './number-text.js';

export interface NumberOptions<Bound = number> extends FieldOptions {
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
export const numeric = (
  localized: boolean | undefined,
): Omit<Blueprint, `${'convert' | 'validate'}${string}`> => ({
  optionNames: ['min', 'max', 'localized'],
  messages: {
    ...rangeMessages,
    integer: localized ? 'Please enter a whole number, such as {example}' : 'Please enter a whole number',
    number: localized ? 'Please enter a number, such as {example}' : 'Please enter a number',
  },
  shape: { type: 'number' },
  pure: true,
  // `type="number"` sends a point whatever the language, which a localized validator may take to group digits.
  control: localized ? 'text' : 'number',
  accepts: 'single',
  trims: true,
});

/** A phone's keypad for numbers may have no minus sign, so only a number that is never negative asks for one. */
export const keypadFor = (inputmode: 'numeric' | 'decimal', min: number | string | undefined): Constraints =>
  Number(min) >= 0 ? { inputmode } : {};

export const notANumber = (code: 'integer' | 'number', localized: boolean | undefined): Failure =>
  fail(code, localized ? { example: code === 'integer' ? 12345 : 12345.6 } : {});

export function checkRange<T>(value: T, min: T | undefined, max: T | undefined): Failure | undefined {
  if (min != null && value < min) return fail('tooLow', { min });
  return max != null && value > max ? fail('tooHigh', { max }) : undefined;
}

// Repeats are bounded, since millions of them can overflow the engine's stack.
export const INTEGER = /^[+-]?\d{1,999}$/;
const NUMBER = /^[+-]?(?:\d{1,999}(?:\.\d{0,999})?|\.\d{1,999})(?:e[+-]?\d{1,9})?$/i;

/** Adding 0 turns "-0" into 0. */
const toNumber = (digits: string, syntax: RegExp): number => (syntax.test(digits) ? Number(digits) + 0 : NaN);

/** No tidying makes a number of text that starts with an ASCII character past the digits, such as a letter. */
const isWord = (text: string): boolean => text.charCodeAt(0) > 57 && text.charCodeAt(0) < 127;

/** What a text gives as it stands, or `undefined` if it needs tidying first. */
function readAsTyped(text: string, ordinary: number, syntax: RegExp): number | undefined {
  if (!Number.isNaN(ordinary) || isWord(text)) return ordinary;
  return syntax.test(text) ? Number(text) + 0 : undefined;
}

function readInt(text: string, localized: boolean | undefined, run: Run): number {
  const asTyped = localized ? undefined : readAsTyped(text, ordinaryInteger(text), INTEGER);
  return asTyped ?? toNumber(wholeDigits(text, localized, run), INTEGER);
}

function readNumber(text: string, localized: boolean | undefined, run: Run): number {
  const asTyped = localized ? undefined : readAsTyped(text, ordinaryNumber(text), NUMBER);
  return asTyped ?? toNumber(plainDigits(text, localized, run), NUMBER);
}

/** What `int` and `number` have in common: a JavaScript number is their value, and JSON has it too. */
const floating = (localized: boolean | undefined): Blueprint<number> => ({
  ...numeric(localized),
  fullyDescribed: true,
  handsOn: 'same',
  convertFromValue: (value, { state }) =>
    localized ? writeParam(value, localeOf(state)?.tag ?? 'en') : String(value),
  convertToControl: String,
});

function intBlueprint({ min, max, localized }: NumberOptions): Blueprint<number> {
  checkBounds('int', min, max);
  const safe = Number.MAX_SAFE_INTEGER;
  return {
    ...floating(localized),
    name: 'int',
    inputHints: keypadFor('numeric', min),
    jsonSchema: {
      type: 'integer',
      minimum: Math.max(min ?? -safe, -safe),
      maximum: Math.min(max ?? safe, safe),
    },
    convertToValue(input, run) {
      const value = typeof input === 'string' && !run.strict ? readInt(input, localized, run) : input;
      return Number.isInteger(value) ? value : notANumber('integer', localized);
    },
    validateValue: (value) => checkRange(value, min, max) ?? checkRange(value, -safe, safe),
  };
}

function numberBlueprint({ min, max, localized }: NumberOptions): Blueprint<number> {
  checkBounds('number', min, max);
  return {
    ...floating(localized),
    name: 'number',
    inputHints: keypadFor('decimal', min),
    jsonSchema: { type: 'number', minimum: min, maximum: max },
    convertToValue(input, run) {
      const value = typeof input === 'string' && !run.strict ? readNumber(input, localized, run) : input;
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
  options?: ExactOptions<O, NumberOptions>,
): ValidatorOf<'int', TypedOptions<O>> => build(intBlueprint, options);

/**
 * A finite number. For money, see `decimal`.
 * @example number({ max: 10.5 }).toValue('2.25') // 2.25
 */
export const number = <const O extends NumberOptions = None>(
  options?: ExactOptions<O, NumberOptions>,
): ValidatorOf<'number', TypedOptions<O>> => build(numberBlueprint, options);
