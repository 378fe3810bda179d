// A validator's JSON Schema describes input that is not empty. This adds or takes away `null`, `''`, `[]` and `{}`.
import type { JsonSchema } from '../../core/definition.js';

export const EMPTIES: readonly unknown[] = [null, '', [], {}];

function typeOf(empty: unknown): string {
  if (empty === null) return 'null';
  return Array.isArray(empty) ? 'array' : typeof empty;
}

export const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const listOf = (keyword: unknown): JsonSchema[] => (keyword ?? []) as JsonSchema[];

export const isAmongEmpties = (value: unknown): boolean => EMPTIES.some((empty) => sameJson(empty, value));

/** JSON Schema reads a pattern with the flag `u`. One that was written without it may not compile so. */
function matchesEmptyText(pattern: string): boolean {
  try {
    return new RegExp(pattern, 'u').test('');
  } catch {
    return new RegExp(pattern).test('');
  }
}

/** Whether a schema lets an empty value through. `undefined` where a reference stands in the way. */
export function admits(schema: JsonSchema, empty: unknown): boolean | undefined {
  const { type, minLength, pattern, format, minItems, minProperties, required, not, anyOf, allOf, $ref } =
    schema;
  const choices = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  const some = listOf(anyOf).map((part) => admits(part, empty));
  const answers = [
    !type || [type].flat().includes(typeOf(empty)),
    !choices || choices.some((choice) => sameJson(choice, empty)),
    empty !== '' || !(minLength || format || (pattern && !matchesEmptyText(pattern as string))),
    !Array.isArray(empty) || !minItems,
    typeOf(empty) !== 'object' || !(minProperties || required),
    !not || !admits(not as JsonSchema, empty),
    !anyOf || some.includes(true) || (some.includes(undefined) ? undefined : false),
    ...listOf(allOf).map((part) => admits(part, empty)),
    $ref ? undefined : true,
  ];
  if (answers.includes(false)) return false;
  return answers.includes(undefined) ? undefined : true;
}

/** The schema, with one more value. */
export function including(schema: JsonSchema, value: unknown): JsonSchema {
  const { type, enum: choices, anyOf, allOf, not, $ref } = schema;
  const keywords = Object.keys(schema).join();
  if (keywords === 'enum') return { enum: [...(choices as unknown[]), value] };
  if (value === null && type && !(choices ?? anyOf ?? allOf ?? not ?? $ref ?? schema.const))
    return { ...schema, type: [type, 'null'].flat() };
  return {
    anyOf: [
      ...(keywords === 'anyOf' ? listOf(anyOf) : [schema]),
      value === null ? { type: 'null' } : { const: value },
    ],
  };
}

const LEAST: Record<string, string> = { string: 'minLength', array: 'minItems', object: 'minProperties' };

/** The schema, without one empty value. */
export function excluding(schema: JsonSchema, empty: unknown): JsonSchema {
  if (empty !== null && schema.type === typeOf(empty)) return { ...schema, [LEAST[typeOf(empty)]!]: 1 };
  const not = schema.not as JsonSchema | undefined;
  if (not && Object.keys(not).join() !== 'enum') return { allOf: [schema], not: { enum: [empty] } };
  return { ...schema, not: { enum: [...((not?.enum ?? []) as unknown[]), empty] } };
}
