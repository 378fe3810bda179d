// Checks on how much a value of any type holds. They hand the value on as it is.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions, WithOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { isEmpty, isObject, isRecord, kindOf } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';
import { checkLength, checkTextLength, listLengthMessages, textLengthMessages } from '../length.js';

const emptyMessages = { notEmpty: 'Please leave this field empty' };

function countItems(value: unknown): number | undefined {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as { length?: number }).length;
  if (isRecord(value)) return Object.keys(value).length;
  return /^(Set|Map)$/.test(kindOf(value)) ? (value as Set<unknown>).size : undefined;
}

/** An instance with no keys of its own may still hold something, so of objects only plain ones can be empty. */
const holdsNothing = (value: unknown): boolean =>
  isEmpty(value) ||
  (isObject(value) &&
    countItems(value) === 0 &&
    !(isRecord(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)));

function lengthBlueprint(side: 'min' | 'max', limit: number): Blueprint {
  const name = `${side}Length`;
  assertOption(Number.isInteger(limit) && limit >= 0, name, 'expected a whole number, 0 or more');
  const [min, max] = side === 'min' ? [limit] : [0, limit];
  return {
    name,
    optionNames: [],
    messages: textLengthMessages,
    pure: true,
    textual: true,
    jsonSchema: { [name]: limit, [`${side}Items`]: limit, [`${side}Properties`]: limit },
    validateValue(value) {
      if (typeof value === 'string') return checkTextLength(value, min, max);
      const count = countItems(value);
      if (count === undefined) return fail('invalid');
      const failure = checkLength(count, min, max);
      if (failure) failure.faults[0]!.message = listLengthMessages[side === 'min' ? 'tooShort' : 'tooLong'];
      return failure;
    },
  };
}

/**
 * Refuses more characters or items than `max`.
 * @example pipe(email(), maxLength(100))
 */
export const maxLength = <const O extends FieldOptions = None>(
  max: number,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'maxLength', TypedOptions<O>> => build(() => lengthBlueprint('max', max), options);

/**
 * Refuses fewer characters or items than `min`. Empty input passes, unless `notEmpty` is set.
 * @example pipe(plainText(), minLength(3))
 */
export const minLength = <const O extends FieldOptions = None>(
  min: number,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'minLength', TypedOptions<O>> => build(() => lengthBlueprint('min', min), options);

/**
 * Refuses empty input, also `{}` and an empty set. `0` and `false` are values.
 * @example notEmpty().toValue(0) // 0
 */
export const notEmpty = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'notEmpty', WithOptions<{ notEmpty: true }, O>> =>
  build(
    () => ({
      name: 'notEmpty',
      optionNames: [],
      pure: true,
      textual: true,
      defaults: { notEmpty: true },
      isEmpty: holdsNothing,
      jsonSchema: { not: { enum: [null, '', [], {}] } },
    }),
    options,
  );

/**
 * Refuses all but empty input, as for a hidden field that only a robot would fill.
 * @example schema({ website: empty() })
 */
export const empty = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'empty', TypedOptions<O>> =>
  build(
    () => ({
      name: 'empty',
      optionNames: [],
      messages: emptyMessages,
      pure: true,
      textual: true,
      isEmpty: holdsNothing,
      jsonSchema: { enum: [null, '', [], {}] },
      validateValue: () => fail('notEmpty'),
    }),
    options,
  );
