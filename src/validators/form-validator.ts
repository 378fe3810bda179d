import type { Blueprint, Run } from '../core/definition.js';
import type { Configurable, None, Unchanged } from '../core/inference.js';
import { assertOption } from '../core/option-checks.js';
import { fail, Failure } from '../core/outcome.js';
import { isRecord } from '../core/type-guards.js';
import type { CommonOptions, Messages } from '../core/types.js';

export const recordMessages = { badDictType: 'Please send a set of named fields' };

/** For the type checker only: the fields that a form-wide validator names. */
export interface Reads<Name> {
  readonly '~reads'?: Name;
}

export type FormValues = Record<string, unknown>;

/** A check on several fields, for a schema's `chainedValidators`. `Name` is the fields that it names. */
export type FormValidator<Name = never, Options = CommonOptions> = Configurable<
  Unchanged<FormValues>,
  Options,
  None,
  never,
  FormValues
> &
  Reads<Name>;

/** All of these failures as one, or nothing if there are none. */
export function failAll(failures: readonly (Failure | false)[]): Failure | undefined {
  const faults = failures.flatMap((failure) => (failure ? failure.faults : []));
  return faults.length ? new Failure(faults) : undefined;
}

interface FormCheck {
  readonly kind: string;
  readonly optionNames?: readonly string[];
  /** It runs as soon as these fields are valid. Without them it waits for the whole form. */
  readonly reads: readonly string[] | undefined;
  readonly messages?: Messages;
  /** Gives a `Failure` whose paths name the fields at fault, or nothing. */
  check(values: FormValues, run: Run): unknown;
}

/** What all form-wide validators have in common. */
export function formBlueprint({
  kind,
  optionNames = [],
  reads,
  messages,
  check,
}: FormCheck): Blueprint<FormValues> {
  assertOption(reads?.every((name) => typeof name === 'string') ?? true, kind, 'expected field names');
  return {
    kind,
    optionNames,
    reads,
    messages: { notDict: recordMessages.badDictType, ...messages },
    handlesEmpty: true,
    validateValue: (values, run) => (isRecord(values) ? check(values, run) : fail('notDict')),
  };
}
