import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { isEmpty } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';

/**
 * Gives one value for all input that is not empty, in both directions.
 * @example firstOf(email(), constant('unknown@example.com'))
 */
export const constant = <const T, const O extends FieldOptions = None>(
  value: T,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<Converter<T, unknown, FieldOptions, null, T | ''>, TypedOptions<O>> =>
  build(
    () => ({
      name: 'constant',
      optionNames: [],
      pure: true,
      control: 'hidden',
      textual: true,
      jsonSchema: {},
      outputSchema: { const: value },
      convertToValue: () => value,
      convertFromValue: () => value,
      // Any input gives the value, unless it is empty.
      convertToJson: () => (isEmpty(value) ? true : value),
    }),
    options,
  );
