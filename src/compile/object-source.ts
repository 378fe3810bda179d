// Source for reading and building the objects of a schema.
import type { Node } from '../core/definition.js';
import { getOwn } from '../core/own-properties.js';
import { fieldNamesOf } from '../schema/fields.js';
import type { SchemaOptions } from '../schema/schema-types.js';
import type { Program } from './program.js';

export interface Field {
  readonly node: Node;
  readonly name: string;
  /** The name as a literal. */
  readonly key: string;
  /** The variable that holds its input, and then its outcome. */
  readonly value: string;
}

export const fieldsOf = (schema: Node, program: Program, prefix: string): Field[] =>
  fieldNamesOf(schema).map((name, at) => ({
    node: schema.child(name)!,
    name,
    key: program.literal(name),
    value: `${prefix}${at}`,
  }));

/** Reading `constructor` first tells the engine the object's shape, which makes the prototype test free. */
export const plainObjectTest = (value: string): string =>
  `typeof ${value} === "object" && ${value} !== null && ${value}.constructor === Object && Object.getPrototypeOf(${value}) === Object.prototype`;

/** Only own fields count. The engine folds the test away while `Object.prototype` lacks the name. */
export const readFields = (fields: readonly Field[], object: string, program: Program): string =>
  fields
    .map(
      ({ key, value }) =>
        `let ${value} = Object.prototype[${key}] === undefined ? ${object}[${key}] : ${program.ref(getOwn)}(${object}, ${key});`,
    )
    .join('\n');

export const objectLiteral = (fields: readonly Field[]): string =>
  `{ ${fields.map(({ key, value }) => `${key}: ${value}`).join(', ')} }`;

/** Whether a schema's value is just its fields in an object literal, where `__proto__` would be no key. */
export function isLiteral(schema: Node): boolean {
  const { chainedValidators, preValidators }: SchemaOptions = schema.options;
  return !chainedValidators?.length && !preValidators?.length && !fieldNamesOf(schema).includes('__proto__');
}
