import { assertOption } from '../core/option-checks.js';
import type { Errors } from '../core/types.js';
import { fieldChecks, validatorOf } from './model-validator.js';
import type { ModelValidator, ValidateOptions, WithState } from './rule-types.js';

type SomeFields<Model> = object extends Model ? Readonly<Record<string, unknown>> : Partial<Model>;

/** Runs the rules of only the fields that it is given. */
export interface Checker<Model = object> {
  /** The errors of these fields; `{}` if there are none. */
  errors(fields: SomeFields<Model>): Errors;
  /** The first message for these fields, if there is one. */
  error(fields: SomeFields<Model>): string | undefined;
}

/**
 * Tests a model validator field by field, with no need for a whole model.
 * @example expect(checker(greeting).error({ message: '' })).toBe('This field is required');
 */
export function checker<Model, Name>(
  validator: ModelValidator<Model, Name>,
  options?: WithState<ValidateOptions>,
): Checker<Model> {
  const all = fieldChecks.get(validator);
  assertOption(all, 'checker', 'expected a model validator');
  const errors = (fields: object): Errors => {
    const chosen = all.filter(([name]) => Object.hasOwn(fields, name));
    // A misspelled name would make a test that cannot fail.
    assertOption(chosen.length, 'checker', `no rules for the fields [${Object.keys(fields).join(', ')}]`);
    const found: Errors = {};
    validatorOf(chosen).validate(fields, found, options);
    return found;
  };
  return { errors, error: (fields) => Object.values(errors(fields))[0]?.[0] };
}
