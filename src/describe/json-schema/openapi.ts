// Translates JSON Schema 2020-12 into the Schema Object of OpenAPI 3.0. What that has no words for is left out,
// so the translation takes all that the original takes.
import type { JsonSchema } from '../../core/definition.js';
import { sameJson } from './empties.js';

/** The keywords that mean the same in both, and hold no schema. */
const SAME = new Set(
  `title description default deprecated example externalDocs readOnly writeOnly xml discriminator nullable format
  minimum maximum multipleOf minLength maxLength pattern minItems maxItems uniqueItems minProperties maxProperties`.split(
    /\s+/,
  ),
);

/** A schema with one of these becomes wider. */
const WIDENED =
  /"(?:prefixItems|propertyNames|patternProperties|contains|if|dependent\w+|unevaluated\w+|\$ref)":/;

/** `nullable` counts only beside a type, and there is no type `null`. */
const onlyNull = (): JsonSchema => ({ type: 'string', nullable: true, enum: [null] });

/** The name of a component may have only these characters. */
export const componentName = (id: string): string => id.replace(/[^\w.-]/g, '_');

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : typeof value;
}

const distinct = <T>(all: readonly T[]): T[] => [
  ...new Map(all.map((each) => [JSON.stringify(each), each])).values(),
];

const choicesOf = (schema: JsonSchema): unknown[] | undefined =>
  'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);

/** Code generators need the type of a list of choices too. */
function typesOf(schema: JsonSchema): string[] {
  if (schema.type) return [schema.type].flat() as string[];
  const types = new Set(choicesOf(schema)?.map(typeOf));
  if (types.has('number')) types.delete('integer');
  return types.size - Number(types.has('null')) > 1 ? [] : [...types];
}

function typeKeywords(schema: JsonSchema): JsonSchema {
  const types = typesOf(schema);
  const each = types
    .filter((type) => type !== 'null')
    .map((type, at) => ({
      type,
      ...(!at && types.includes('null') && { nullable: true }),
      ...(type === 'array' && { items: {} }),
    }));
  if (each.length > 1) return { anyOf: each };
  return each[0] ?? (types.length ? onlyNull() : {});
}

function boundKeywords({ minimum, maximum, exclusiveMinimum, exclusiveMaximum }: JsonSchema): JsonSchema {
  const above = typeof exclusiveMinimum === 'number' && exclusiveMinimum >= Number(minimum ?? -Infinity);
  const below = typeof exclusiveMaximum === 'number' && exclusiveMaximum <= Number(maximum ?? Infinity);
  return {
    ...(above && { minimum: exclusiveMinimum, exclusiveMinimum: true }),
    ...(below && { maximum: exclusiveMaximum, exclusiveMaximum: true }),
  };
}

/** A tuple becomes a list of its length, whose items are any of its places. */
function listKeywords({ items, prefixItems, maxItems }: JsonSchema): JsonSchema {
  const places = (prefixItems ?? []) as unknown[];
  const most = Math.min(Number(maxItems ?? Infinity), items === false ? places.length : Infinity);
  if (!prefixItems) return items === undefined ? {} : { items: toOpenApi(items) };
  const kinds = distinct([...places, ...(most > places.length ? [items ?? {}] : [])]);
  return {
    items: toOpenApi(kinds.length > 1 ? { anyOf: kinds } : (kinds[0] ?? {})),
    ...(most < Infinity && { maxItems: most }),
  };
}

function objectKeywords(schema: JsonSchema): JsonSchema {
  const { properties, required = [], additionalProperties: others, patternProperties } = schema;
  const keywords: JsonSchema = {};
  if (properties)
    keywords.properties = Object.fromEntries(
      Object.entries(properties).map(([name, part]) => [name, toOpenApi(part)]),
    );
  if ((required as string[]).length) keywords.required = required;
  if (others !== undefined && !patternProperties)
    keywords.additionalProperties = typeof others === 'boolean' ? others : toOpenApi(others);
  return keywords;
}

const mayBeWidened = (schemas: unknown): boolean => WIDENED.test(JSON.stringify(schemas));

/** "This or null" is `nullable`, where this has a type of its own and nothing else that would refuse null. */
function anyOf(parts: readonly unknown[]): JsonSchema {
  const all = parts.map(toOpenApi);
  const [other, ...more] = all.filter((part) => !sameJson(part, onlyNull()));
  const isSimple = other?.type && !['allOf', 'anyOf', 'oneOf', 'not'].some((key) => key in other);
  if (all.length !== 2 || more.length || !isSimple) return { anyOf: all };
  const choices = other.enum && { enum: distinct([...(other.enum as unknown[]), null]) };
  return { ...other, nullable: true, ...(choices as JsonSchema | undefined) };
}

/** A wider schema would refuse too much under `not`, and could match twice under `oneOf`. */
function combinations(schema: JsonSchema): JsonSchema[] {
  const { not, oneOf, allOf } = schema as Record<string, unknown[] | undefined>;
  const choices = choicesOf(schema);
  const all: JsonSchema[] = [];
  if (choices) all.push(choices.length ? { enum: distinct(choices) } : { not: {} });
  if (allOf) all.push({ allOf: allOf.map(toOpenApi) });
  if (schema.anyOf) all.push(anyOf(schema.anyOf as unknown[]));
  if (oneOf) all.push(mayBeWidened(oneOf) ? anyOf(oneOf) : { oneOf: oneOf.map(toOpenApi) });
  if (not !== undefined && !mayBeWidened(not)) all.push({ not: toOpenApi(not) });
  return all;
}

/** What both schemas take. The keywords of `more` stand beside the others, unless they would change those. */
function both(schema: JsonSchema, more: JsonSchema): JsonSchema {
  const clashes = (key: string): boolean => key in schema && !sameJson(schema[key], more[key]);
  const widensType = more.nullable && schema.type && !schema.nullable;
  const dependsOnOthers = 'additionalProperties' in more && 'properties' in schema;
  if (!widensType && !dependsOnOthers && !Object.keys(more).some(clashes)) return { ...schema, ...more };
  return { ...schema, allOf: [...((schema.allOf ?? []) as unknown[]), more] };
}

/** Unlike JSON Schema, OpenAPI demands that a default has the type of its schema. */
function withoutUnfitDefault(schema: JsonSchema): JsonSchema {
  const { default: value, ...rest } = schema;
  if (value === undefined || !schema.type) return schema;
  const fits =
    value === null ? schema.nullable : schema.type === typeOf(value) || schema.type === typeof value;
  return fits ? schema : rest;
}

export function toOpenApi(given: unknown): JsonSchema {
  if (typeof given === 'boolean') return given ? {} : { not: {} };
  const schema = given as JsonSchema;
  const { $ref, examples, contentEncoding } = schema;
  const own = {
    ...(Array.isArray(examples) && examples.length > 0 && { example: examples[0] as unknown }),
    ...typeKeywords(schema),
    ...(contentEncoding === 'base64' && { format: 'byte' }),
    ...Object.fromEntries(Object.entries(schema).filter(([key]) => SAME.has(key) || key.startsWith('x-'))),
    ...boundKeywords(schema),
    ...listKeywords(schema),
    ...objectKeywords(schema),
  };
  const whole = withoutUnfitDefault(combinations(schema).reduce(both, own));
  if (!$ref) return whole;
  // Whatever stands beside a reference is ignored.
  return Object.keys(whole).length ? both({ allOf: [{ $ref }] }, whole) : { $ref };
}
