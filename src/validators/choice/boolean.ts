import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { isTicked } from '../../html/checkbox.js';

const booleanMessages = { badType: 'Please answer {true} or {false}' };

export const boolBlueprint = (): Blueprint<boolean> => ({
  name: 'bool',
  optionNames: [],
  messages: booleanMessages,
  shape: { type: 'boolean' },
  pure: true,
  control: 'checkbox',
  jsonSchema: { type: 'boolean' },
  fullyDescribed: true,
  handsOn: 'same',
  handlesEmpty: true,
  missingIsEmpty: (strict) => !strict,
  convertToValue(input, { strict }) {
    if (typeof input === 'boolean') return input;
    return (strict ? undefined : isTicked(input)) ?? fail('badType', { true: 'true', false: 'false' });
  },
  // A boolean ticks its checkbox whatever the box's `value` is, which no one string would.
  convertFromValue: (value) => value ?? '',
});

/**
 * A checkbox. It is false when absent, empty, or a word such as `0`, `false`, `off` or `no`; of several values, true if any is.
 * @example bool().toValue('on') // true
 */
export const bool = <const O extends FieldOptions = None>(
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'bool', TypedOptions<O>> => build(boolBlueprint, options);

export interface StringBoolOptions extends FieldOptions {
  /** The words for true, in any letter case. `fromValue` writes the first. */
  readonly trueValues?: readonly string[] | undefined;
  /** The words for false. */
  readonly falseValues?: readonly string[] | undefined;
}

function stringBoolBlueprint({
  trueValues = ['true', 't', 'yes', 'y', 'on', '1'],
  falseValues = ['false', 'f', 'no', 'n', 'off', '0'],
}: StringBoolOptions): Blueprint<boolean> {
  const meanings = new Map<unknown, boolean>([
    [1, true],
    [0, false],
  ]);
  for (const word of trueValues) meanings.set(word.toLowerCase(), true);
  for (const word of falseValues) {
    assertOption(!meanings.get(word.toLowerCase()), 'stringBool', `"${word}" is both true and false`);
    meanings.set(word.toLowerCase(), false);
  }
  assertOption(
    trueValues.length && falseValues.length,
    'stringBool',
    'trueValues and falseValues each need a word',
  );
  return {
    name: 'stringBool',
    optionNames: ['trueValues', 'falseValues'],
    messages: { string: booleanMessages.badType },
    shape: { type: 'choice', options: () => [[trueValues[0]!], [falseValues[0]!]] },
    pure: true,
    control: 'radio',
    jsonSchema: { type: 'boolean' },
    fullyDescribed: true,
    handsOn: 'same',
    accepts: 'single',
    trims: true,
    convertToValue(input, { strict }) {
      if (typeof input === 'boolean') return input;
      if (strict) return fail('string', { true: 'true', false: 'false' });
      return (
        meanings.get(input) ??
        (typeof input === 'string' ? meanings.get(input.toLowerCase()) : undefined) ??
        fail('string', { true: trueValues[0], false: falseValues[0] })
      );
    },
    convertFromValue: (value) => (value ? trueValues : falseValues)[0],
  };
}

/**
 * A yes or a no that must be spelled out, as from a select or a query string.
 * @example stringBool().toValue('No') // false
 */
export const stringBool = <const O extends StringBoolOptions = None>(
  options?: ExactOptions<O, StringBoolOptions>,
): ValidatorOf<'stringBool', TypedOptions<O>> => build(stringBoolBlueprint, options);
