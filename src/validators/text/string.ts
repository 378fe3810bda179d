import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { checkBounds } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { checkTextLength, textLengthMessages } from '../length.js';
import { textOf } from './number-as-text.js';

export interface StringOptions extends FieldOptions {
  /** Fewest characters. Above 0 it implies `notEmpty`, unless that or `ifEmpty` is set. */
  readonly min?: number | undefined;
  /** Most characters. */
  readonly max?: number | undefined;
  /** What `fromValue` joins a list with. Default `', '`. */
  readonly listJoiner?: string | undefined;
}

function stringBlueprint(options: StringOptions): Blueprint<string> {
  const { min, max, listJoiner = ', ' } = options;
  checkBounds('string', min, max, 0);
  const show = (value: unknown): string => [value].flat().join(listJoiner);
  return {
    name: 'string',
    optionNames: ['min', 'max', 'listJoiner'],
    defaults: { notEmpty: !!min && !('ifEmpty' in options) },
    messages: textLengthMessages,
    shape: { type: 'text' },
    pure: true,
    control: 'text',
    jsonSchema: { type: 'string', minLength: min, maxLength: max },
    fullyDescribed: true,
    handsOn: 'same',
    accepts: 'single',
    textual: true,
    emptyValue: () => '',
    convertToValue: (input, { strict }) => textOf(input, strict) ?? fail('badType'),
    validateValue: min || max !== undefined ? (text) => checkTextLength(text, min, max) : undefined,
    convertFromValue: show,
    convertToJson: show,
  };
}

/**
 * Text. Empty input gives `''`, and a number gives its digits.
 * @example string({ min: 2, max: 20, strip: true }).toValue(' Ada ') // 'Ada'
 */
export const string = <const O extends StringOptions = None>(
  options?: ExactOptions<O, StringOptions>,
): ValidatorOf<'string', TypedOptions<O>> => build(stringBlueprint, options);
