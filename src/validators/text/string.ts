import type { Blueprint } from '../../core/definition.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { checkBounds, checkOptionNames } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { checkLength, textLength, textLengthMessages } from '../length.js';

export interface StringOptions extends CommonOptions {
  /** Fewest characters. Above 0 it implies `notEmpty`, unless that or `ifEmpty` is set. */
  readonly min?: number | undefined;
  /** Most characters. */
  readonly max?: number | undefined;
  /** What `fromValue` joins a list with. Default `', '`. */
  readonly listJoiner?: string | undefined;
}

function stringBlueprint(options: StringOptions): Blueprint<string> {
  const { min, max, listJoiner = ', ' } = options;
  checkOptionNames('string', options, ['min', 'max', 'listJoiner']);
  checkBounds('string', min, max, 0);
  return {
    kind: 'string',
    messages: textLengthMessages,
    accepts: 'single',
    textual: true,
    defaults: { notEmpty: !!min && !('ifEmpty' in options) },
    emptyValue: () => '',
    convertToValue(input, run) {
      return typeof input === 'string'
        ? input
        : !run.strict && (Number.isFinite(input) || typeof input === 'bigint')
          ? String(input)
          : fail('badType');
    },
    validateValue: (text) => checkLength(textLength(text), min, max),
    convertFromValue: (value) => [value].flat().join(listJoiner),
  };
}

/**
 * Text. Empty input gives `''`, and a number gives its digits.
 * @example string({ min: 2, max: 20, strip: true }).toValue(' Ada ') // 'Ada'
 */
export const string = <const O extends StringOptions = None>(
  options?: Exact<O, StringOptions>,
): Configurable<string, StringOptions, O, string> => build(stringBlueprint, options);
