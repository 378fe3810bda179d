import type { Infer, InferForm, Wrapping } from '../core/inference.js';
import type { Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';

/**
 * A field that may be left out, and is then left out of the value. For `null`, set `ifEmpty`.
 * @example schema({ note: optional(string()) }).toValue({}) // {}
 */
export function optional<V extends Validator>(
  validator: V,
): Wrapping<Infer<V>, InferForm<V>, { ifMissing: undefined }> {
  nodeOf(validator, 'optional');
  return validator.with({ ifMissing: undefined }) as never;
}
