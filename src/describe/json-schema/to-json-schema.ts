import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../../core/definition.js';
import type { Infer } from '../../core/inference.js';
import { assertKnownOptions, assertOption } from '../../core/option-checks.js';
import { getOwn } from '../../core/own-properties.js';
import type { State, StateArgument, Validator } from '../../core/types.js';
import { nodeOf } from '../../core/validator.js';
import { Definitions } from './definitions.js';
import { Describer } from './describer.js';

export interface JsonSchemaOptions {
  /** Describe what is sent (the default), or the value as `JSON.stringify` writes it. */
  readonly side?: 'input' | 'output' | undefined;
  /** Default `'draft-2020-12'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | undefined;
  /** For a `label` or a `hint` that is a function of it. */
  readonly state?: StateArgument | undefined;
}

const DIALECTS = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};

/**
 * The JSON Schema of a validator. Custom checks and form-wide validators are not in it.
 * @example toJsonSchema(schema({ name: string({ max: 40 }) }, { strict: true }))
 */
export function toJsonSchema(validator: Validator, options: JsonSchemaOptions = {}): JsonSchema {
  const { side = 'input', target = 'draft-2020-12', state = {} } = options;
  const $schema = getOwn(DIALECTS, target);
  assertKnownOptions('toJsonSchema', options, ['side', 'target', 'state']);
  assertOption($schema, 'toJsonSchema', `target must be ${Object.keys(DIALECTS).join(' or ')}`);
  assertOption(side === 'input' || side === 'output', 'toJsonSchema', 'side must be input or output');
  const definitions = new Definitions(target);
  const describer = new Describer(side, target, state as State, definitions);
  return { $schema, ...describer.inFull(nodeOf(validator, 'toJsonSchema'), false), ...definitions.member };
}

/**
 * The same validator with the Standard JSON Schema interface, for tools that ask a schema to describe itself.
 * @example withJsonSchema(order)['~standard'].jsonSchema.input({ target: 'draft-2020-12' })
 */
export function withJsonSchema<V extends Validator>(
  validator: V,
): V & StandardJSONSchemaV1<unknown, Infer<V>> {
  nodeOf(validator, 'withJsonSchema');
  const converter =
    (side: 'input' | 'output') =>
    ({ target, libraryOptions }: StandardJSONSchemaV1.Options): JsonSchema =>
      toJsonSchema(validator, { side, target, state: libraryOptions } as JsonSchemaOptions);
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return Object.freeze({ ...validator, '~standard': { ...validator['~standard'], jsonSchema } }) as never;
}
