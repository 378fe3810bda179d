// Pieces of source that several generators write.
import { Halt } from '../core/outcome.js';
import { fieldOf } from '../names/field-set.js';
import type { Program } from './program.js';

export const haltTest = (value: string, program: Program): string =>
  `(typeof ${value} === "object" && ${value} instanceof ${program.ref(Halt)})`;

/** Holds for an outcome that is a halt, or says that the value is absent. */
export const noValueTest = (value: string, program: Program): string =>
  `(${value} === undefined || ${haltTest(value, program)})`;

/** Reading `constructor` first tells the engine the object's shape, which makes the prototype test free. */
export const plainObjectTest = (value: string): string =>
  `(typeof ${value} === "object" && ${value} !== null && ${value}.constructor === Object && Object.getPrototypeOf(${value}) === Object.prototype)`;

/** A field of a plain object. The engine folds the test away while `Object.prototype` lacks the name. */
export function fieldSource(object: string, name: string, program: Program): string {
  const key = program.literal(name);
  return `(Object.prototype[${key}] === undefined ? ${object}[${key}] : ${program.ref(fieldOf)}(${object}, ${key}))`;
}
