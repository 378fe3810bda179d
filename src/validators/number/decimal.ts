// Numbers that a `number` cannot hold exactly. They stay digits throughout.
import type { Blueprint } from '../../core/blueprint.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import type { State } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { writeNumber } from '../../i18n/numbers.js';
import { hasExactDigits, textOf } from '../text/number-as-text.js';
import { plainDigits, wholeDigits } from './number-text.js';
import { keypadFor, notANumber, numeric, type NumberOptions } from './number.js';

export interface DecimalOptions extends NumberOptions<string | number> {
  /** The most digits after the point. The value always has this many; nothing is rounded. */
  readonly places?: number | undefined;
}

const decimalMessages = {
  tooManyPlaces: ['Please use at most {places} decimal place', 'Please use at most {places} decimal places'],
} as const;

/** Arithmetic on longer numbers would let one field take seconds. */
const MAX_LENGTH = 1000;

/** A bigint of this size is plainly within that length. */
const LARGE = 0xffff_ffff_ffff_ffffn;

/** Digits with no plus sign, no needless zeros and no `-0`; `undefined` for what is no exact number. */
function normalize(input: unknown): string | undefined {
  const text =
    typeof input === 'number' && Math.abs(input) <= Number.MAX_SAFE_INTEGER
      ? input.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
      : textOf(input, false);
  const match = text && text.length <= MAX_LENGTH && /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = ''] = match;
  const digits = `${BigInt(whole)}.${fraction}`.replace(/\.?0*$/, '');
  return digits === '0' ? digits : sign + digits;
}

function placesOf(digits: string): number {
  const point = digits.indexOf('.');
  return point < 0 ? 0 : digits.length - point - 1;
}

const withPlaces = (digits: string, places = 0): string =>
  places > placesOf(digits)
    ? digits + (digits.includes('.') ? '' : '.') + '0'.repeat(places - placesOf(digits))
    : digits;

function isBelow(a: string | undefined, b: string | undefined): boolean {
  if (!a || !b) return false;
  const scaled = (digits: string, other: string): bigint =>
    BigInt(withPlaces(digits, placesOf(other)).replace('.', ''));
  return scaled(a, b) < scaled(b, a);
}

const writeLocal = (digits: string, state: State): string =>
  localeOf(state)?.writeNumber(digits) ?? writeNumber(digits, 'en');

/** A bound for a message. What a number cannot hold is text, because JSON takes no bigint. */
const asParam = (digits: string, state: State): unknown =>
  normalize(Number(digits)) === digits ? Number(digits) : writeLocal(digits, state);

/** The pattern of the digits after the point, and the `step` of a number input. */
function precisionOf(places: number | undefined): { fraction: string; step: string | number } {
  if (places === undefined) return { fraction: '\\d+', step: 'any' };
  if (places === 0) return { fraction: '0+', step: 1 };
  return { fraction: `\\d{1,${places}}0*`, step: `0.${'1'.padStart(places, '0')}` };
}

/** Most input: digits that are their own value, but for the zeros that `places` adds. No `-0` is among them. */
function ordinarySyntax(places: number | undefined): RegExp {
  const whole = '(?:-(?=[0.]*[1-9]))?(?:0|[1-9]\\d{0,99})';
  if (places === undefined) return new RegExp(`^${whole}(?:\\.\\d{0,99}[1-9])?$`);
  return new RegExp(places ? `^${whole}(?:\\.\\d{1,${places}})?$` : `^${whole}$`);
}

function exactBlueprint(
  name: 'decimal' | 'bigint',
  options: NumberOptions<string | number | bigint>,
  places: number | undefined,
): Blueprint<string | bigint> {
  const { localized } = options;
  const [min, max] = [options.min, options.max].map((bound) => {
    const digits = normalize(bound);
    assertOption(bound === undefined || digits, name, `the bound ${bound} is not an exact number`);
    return digits;
  });
  assertOption(!isBelow(max, min), name, `min ${min} is above max ${max}`);
  // Rounding keeps the order, so what is well within these is within the bounds.
  const [lowest, highest] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  const shared = numeric(localized);
  const { fraction, step } = precisionOf(places);
  const syntax = `^-?\\d+(\\.${fraction})?$`;

  const ordinary = ordinarySyntax(places);
  const typedDigits = places === 0 ? wholeDigits : plainDigits;
  const valueOf = (digits: string): string | bigint =>
    name === 'bigint' ? BigInt(digits) : withPlaces(digits, places);

  function readAny(input: unknown, run: Run): unknown {
    const isText = typeof input === 'string';
    // A JSON number may have been rounded by the parser.
    if (run.strict && !isText && typeof input !== name) return fail('badType');
    const wellFormed =
      !run.strict || !isText || (input.length <= MAX_LENGTH && /^-?\d+(\.\d+)?$/.test(input));
    const digits =
      wellFormed && normalize(isText && !run.strict ? typedDigits(input, localized, run) : input);
    if (!digits || (places === 0 && placesOf(digits))) {
      return notANumber(places === 0 ? 'integer' : 'number', localized);
    }
    if (places && placesOf(digits) > places) return fail('tooManyPlaces', { places });
    if (typeof input === 'number' && !hasExactDigits(input)) return notANumber('number', localized);
    return valueOf(digits);
  }

  function checkRange(value: string | bigint, { state }: Run): unknown {
    const rounded = Number(value);
    if (rounded > lowest && rounded < highest) return undefined;
    const digits = normalize(value);
    if (isBelow(digits, min)) return fail('tooLow', { min: asParam(min!, state) });
    return isBelow(max, digits) ? fail('tooHigh', { max: asParam(max!, state) }) : undefined;
  }

  function writePlain(value: unknown): string {
    const digits = normalize(value);
    return digits ? withPlaces(digits, places) : String(value);
  }

  return {
    ...shared,
    name,
    messages: { ...shared.messages, ...decimalMessages },
    inputHints: keypadFor(places === 0 ? 'numeric' : 'decimal', min),
    textual: true,
    jsonSchema: { type: 'string', pattern: syntax, maxLength: MAX_LENGTH },
    constraints: localized
      ? {}
      : {
          ...(min && { min }),
          ...(max && { max }),
          step,
        },
    convertToValue(input, run) {
      if (typeof input === 'bigint' && name === 'bigint' && input < LARGE && input > -LARGE) return input;
      const isPlain = typeof input === 'string' && (run.strict || !localized);
      return isPlain && ordinary.test(input) ? valueOf(input) : readAny(input, run);
    },
    validateValue: (min ?? max) ? checkRange : undefined,
    convertFromValue: (value, { state, strict }) =>
      localized && !strict && normalize(value) ? writeLocal(writePlain(value), state) : writePlain(value),
    convertToControl: writePlain,
    convertToJson: writePlain,
  };
}

/**
 * An exact decimal number, for money. The value is a string of digits.
 * @example decimal({ places: 2, min: 0 }).toValue('19.9') // '19.90'
 */
export const decimal = <const O extends DecimalOptions = None>(
  options?: ExactOptions<O, DecimalOptions>,
): ValidatorOf<'decimal', TypedOptions<O>> =>
  build((given: DecimalOptions) => {
    const { places = 0 } = given;
    assertOption(
      Number.isInteger(places) && places >= 0 && places <= 100,
      'decimal',
      'places must be 0 to 100',
    );
    return {
      ...exactBlueprint('decimal', given, given.places),
      optionNames: ['min', 'max', 'localized', 'places'],
    };
  }, options);

/**
 * A whole number of any size.
 * @example bigint().toValue('9007199254740993') // 9007199254740993n
 */
export const bigint = <const O extends NumberOptions<bigint | number> = None>(
  options?: ExactOptions<O, NumberOptions<bigint | number>>,
): ValidatorOf<'bigint', TypedOptions<O>> =>
  build((given: NumberOptions<bigint | number>) => exactBlueprint('bigint', given, 0), options);
