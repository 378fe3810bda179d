import type { FieldOptions } from '../../core/field-options.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { isEmpty } from '../../core/type-guards.js';
import { build } from '../../core/validator.js';

/**
 * Gives one value for all input that is not empty, in both directions.
 * @example firstOf(email(), constant('unknown@example.com'))
 */
export const constant = <const T, const O extends FieldOptions = None>(
  value: T,
  options?: Exact<O, FieldOptions>,
): Configurable<T, FieldOptions, O, null, T | ''> =>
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
