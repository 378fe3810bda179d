// The one rule for what counts as a set of named fields, and for what such a set holds.
import { fail, type Failure } from '../core/outcome.js';
import type { Guide } from '../core/paths.js';
import type { Run } from '../core/run.js';
import { isFormData, isObject, kindOf } from '../core/type-guards.js';
import { formReader, readForm } from './form-reader.js';

export type FieldSet = Record<string, unknown>;

export const fieldSetMessages = { badDictType: 'Please send a set of named fields' };

/**
 * A plain object, or an instance of the application's own class, whatever tag that gives itself. What the
 * platform provides, such as a list, a `Date`, a `Map` or a `File`, is none.
 */
export function isFieldSet(value: unknown): value is FieldSet {
  if (!isObject(value)) return false;
  if (value.constructor === Object) return true;
  const kind = kindOf(value);
  return kind === 'Object' || !(kind in globalThis);
}

/** A declared field may be a getter of the class, or not enumerable. What every object inherits is no field. */
export const fieldOf = (data: FieldSet, name: string): unknown =>
  Object.hasOwn(data, name) || !(name in Object.prototype) ? data[name] : undefined;

export type FieldSetReader = (input: unknown, run: Run) => FieldSet | Failure;

/** Outside `strict`, no input at all is a form with no fields. */
const readOther: FieldSetReader = (input, run) =>
  !run.strict && (input == null || input === '') ? {} : fail('badDictType');

/** The fields of an object or a form. */
export function readFieldSet(input: unknown, run: Run, guide?: Guide): FieldSet | Failure {
  if (isFieldSet(input)) return input;
  return isFormData(input) ? readForm(input, run.limits, guide) : readOther(input, run);
}

/** `readFieldSet` for one schema, which remembers the layouts of its forms. */
export function fieldSetReader(guide: Guide): FieldSetReader {
  const readKnownForm = formReader(guide);
  return (input, run) => {
    if (isFieldSet(input)) return input;
    return isFormData(input) ? readKnownForm(input, run.limits) : readOther(input, run);
  };
}
