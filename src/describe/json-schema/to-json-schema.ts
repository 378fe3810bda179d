import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../../core/definition.js';
import type { Infer } from '../../core/inference.js';
import { assertKnownOptions, assertOption } from '../../core/option-checks.js';
import type { State, StateArgument, Validator } from '../../core/types.js';
import { nodeOf } from '../../core/validator.js';
import { Definitions } from './definitions.js';
import { Describer } from './describer.js';
import { componentName, toOpenApi } from './openapi.js';

export interface JsonSchemaOptions {
  /** Describe what is sent (the default), or the value as `JSON.stringify` writes it. */
  readonly side?: 'input' | 'output' | undefined;
  /** Default `'draft-2020-12'`, which is also that of OpenAPI 3.1. With `'openapi-3.0'`, definitions are in `components`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** For a `label` or a `hint` that is a function of it. */
  readonly state?: StateArgument | undefined;
}

const DRAFTS = {
  'draft-2020-12': { $schema: 'https://json-schema.org/draft/2020-12/schema', path: ['$defs'] },
  'draft-07': { $schema: 'http://json-schema.org/draft-07/schema#', path: ['definitions'] },
};

const TARGETS = [...Object.keys(DRAFTS), 'openapi-3.0'];

/** What differs by who asks. */
interface Layout {
  /** Where OpenAPI has the definitions. A Schema Object has no place for them, so the reader must move them. */
  readonly openApiPath: readonly string[];
  /** Whether a draft's root is a reference too, if it has an id. Only so does a generator learn of that. */
  readonly namesRoot: boolean;
}

const FOR_PEOPLE: Layout = { openApiPath: ['components', 'schemas'], namesRoot: false };

/** Generators look for definitions where Zod has them. */
const FOR_GENERATORS: Layout = { openApiPath: ['definitions'], namesRoot: true };

function write(validator: Validator, options: JsonSchemaOptions, layout: Layout): JsonSchema {
  const { side = 'input', target = 'draft-2020-12', state = {} } = options;
  assertKnownOptions('toJsonSchema', options, ['side', 'target', 'state']);
  assertOption(TARGETS.includes(target), 'toJsonSchema', `target must be ${TARGETS.join(' or ')}`);
  assertOption(side === 'input' || side === 'output', 'toJsonSchema', 'side must be input or output');
  const node = nodeOf(validator, 'toJsonSchema');
  if (target === 'openapi-3.0') {
    const definitions = new Definitions(layout.openApiPath, componentName);
    const describer = new Describer(side, 'draft-2020-12', state as State, definitions);
    return definitions.around(describer.describe(node, false), toOpenApi);
  }
  const { $schema, path } = DRAFTS[target];
  const definitions = new Definitions(path);
  const describer = new Describer(side, target, state as State, definitions);
  const root = layout.namesRoot ? describer.describe(node, false) : describer.inFull(node, false);
  return { $schema, ...definitions.around(root) };
}

/**
 * The JSON Schema of a validator. Custom checks and form-wide validators are not in it.
 * @example toJsonSchema(schema({ name: string({ max: 40 }) }, { strict: true }))
 */
export function toJsonSchema(validator: Validator, options: JsonSchemaOptions = {}): JsonSchema {
  return write(validator, options, FOR_PEOPLE);
}

/**
 * The Standard JSON Schema interface, which `withJsonSchema` adds.
 * @example const described: SelfDescribing = withJsonSchema(order);
 */
export interface SelfDescribing<Value = unknown> {
  readonly '~standard': StandardJSONSchemaV1.Props<unknown, Value>;
}

/**
 * The same validator with the Standard JSON Schema interface, for tools that ask a schema to describe itself.
 * @example withJsonSchema(order)['~standard'].jsonSchema.input({ target: 'draft-2020-12' })
 */
export function withJsonSchema<V extends Validator>(validator: V): V & SelfDescribing<Infer<V>> {
  nodeOf(validator, 'withJsonSchema');
  const converter =
    (side: 'input' | 'output') =>
    ({ target, libraryOptions }: StandardJSONSchemaV1.Options): JsonSchema =>
      write(validator, { side, target, state: libraryOptions } as JsonSchemaOptions, FOR_GENERATORS);
  const jsonSchema = { input: converter('input'), output: converter('output') };
  return Object.freeze({ ...validator, '~standard': { ...validator['~standard'], jsonSchema } }) as never;
}
