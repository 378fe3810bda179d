import type { Blueprint } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { Unchanged, Unnamed } from '../core/option-types.js';
import type { Converter } from '../core/traits.js';
import { assertOption } from '../core/option-checks.js';
import { collect, fail, Failure, type Fault } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { fieldSetMessages, isFieldSet } from '../names/field-set.js';

/** For the type checker only: the fields that a form-wide validator names. */
export interface Reads<Name> {
  readonly '~reads'?: Name;
}

export type FormValues = Unnamed<{ [field: string]: unknown }>;

/** A check on several fields, for a schema's `chainedValidators`. `Name` is the fields that it names. */
export type FormValidator<Name = never, Options = FieldOptions> = ValidatorOf<
  Converter<Unchanged<FormValues>, FormValues, Options, never, FormValues>
> &
  Reads<Name>;

/** All of these failures as one, or nothing if there are none. */
export function failAll(failures: readonly (Failure | false)[]): Failure | undefined {
  const faults: Fault[] = [];
  for (const failure of failures) if (failure) collect(faults, failure);
  return faults.length ? new Failure(faults) : undefined;
}

interface FormCheck extends Pick<Blueprint, 'optionNames' | 'messages' | 'pure' | 'tiesFields'> {
  readonly name: string;
  /** It runs as soon as these fields are valid. Without them it waits for the whole form. */
  readonly reads: readonly string[] | undefined;
  /** Gives a `Failure` whose paths name the fields at fault, or nothing. */
  check(values: FormValues, run: Run): unknown;
}

/** What all form-wide validators have in common. */
export function formBlueprint({ check, messages, ...stated }: FormCheck): Blueprint<FormValues> {
  assertOption(
    stated.reads?.every((field) => typeof field === 'string') ?? true,
    stated.name,
    'expected field names',
  );
  return {
    optionNames: [],
    ...stated,
    messages: { notDict: fieldSetMessages.badDictType, ...messages },
    handlesEmpty: true,
    validateValue: (values, run) => (isFieldSet(values) ? check(values, run) : fail('notDict')),
  };
}
