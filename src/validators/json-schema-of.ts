import type { JsonSchema, Node } from '../core/definition.js';
import type { NumberOptions } from './number/number.js';

/**
 * What a validator says of its input. The most used ones are described here and not in their blueprints,
 * so that a bundle that describes nothing is smaller.
 */
export function jsonSchemaOf({ blueprint, options }: Node): JsonSchema {
  const { min, max }: NumberOptions = options;
  const safe = Number.MAX_SAFE_INTEGER;
  switch (blueprint.kind) {
    case 'string':
      return { type: 'string', minLength: min, maxLength: max };
    case 'email':
      return { type: 'string', format: 'email', maxLength: 254 };
    case 'int':
      return {
        type: 'integer',
        minimum: Math.max(min ?? -safe, -safe),
        maximum: Math.min(max ?? safe, safe),
      };
    case 'number':
      return { type: 'number', minimum: min, maximum: max };
    default:
      return blueprint.jsonSchema ?? {};
  }
}
