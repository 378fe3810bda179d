import type { Configurable, Exact, None } from '../../core/inference.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';

/**
 * Gives one value for all input that is not empty, in both directions.
 * @example firstOf(email(), constant('unknown@example.com'))
 */
export const constant = <const T, const O extends CommonOptions = None>(
  value: T,
  options?: Exact<O, CommonOptions>,
): Configurable<T, CommonOptions, O, null, T | ''> =>
  build(
    () => ({
      kind: 'constant',
      optionNames: [],
      textual: true,
      jsonSchema: {},
      outputSchema: { const: value },
      convertToValue: () => value,
      convertFromValue: () => value,
    }),
    options,
  );
