import type { Blueprint } from '../core/blueprint.js';
import type { Awaitable } from '../core/definition.js';
import type { FieldOptions } from '../core/field-options.js';
import type { ValidatorOf } from '../core/inference.js';
import type { Unchanged } from '../core/option-types.js';
import type { Converter } from '../core/traits.js';
import { assertOption } from '../core/option-checks.js';
import { fail } from '../core/outcome.js';
import type { Message, State } from '../core/types.js';
import { userCheck } from '../core/user-code.js';
import { build } from '../core/validator.js';
import { pathOfError } from '../names/grammar.js';
import type { Reads } from '../validators/form-validator.js';
import type { Takes } from './schema-types.js';

export interface CheckOptions<
  Name extends string = string,
  Field extends string = string,
> extends FieldOptions {
  /** Among `chainedValidators`: the field that the error goes on. */
  readonly field?: Field | undefined;
  /** Among `chainedValidators`: run as soon as these fields are valid, and not only once all are. */
  readonly reads?: readonly Name[] | undefined;
}

/** A check that names the fields that it reads cannot count on the others. */
type Readable<Value, Name> = [Name] extends [never]
  ? Value
  : Pick<Value, Name & keyof Value> & Partial<Value>;

/** The first key of a field's name. */
type Head<Field> = Field extends `${infer Key}${'.' | '['}${string}` ? Head<Key> : Field;

type Check<Value, Name> = ValidatorOf<Converter<Unchanged<Value>, Value, CheckOptions, Unchanged<null>>> &
  Takes<Value> &
  Reads<Name>;

type Predicate<Value> = (value: Value, state: State) => Awaitable<unknown>;

function checkBlueprint(
  predicate: Predicate<never>,
  message: Message | undefined,
  { field, reads }: CheckOptions,
): Blueprint {
  return {
    name: 'check',
    optionNames: ['field', 'reads'],
    messages: message ? { invalid: message } : {},
    textual: true,
    reads,
    emptyValue: (input) => input ?? null,
    validateValue: userCheck(
      (value: never, run) => predicate(value, run.state),
      (answer) => (answer ? undefined : fail('invalid', {}, pathOfError(field))),
    ),
  };
}

/**
 * A test of your own, sync or async, for a `pipe` or `chainedValidators`. Empty input passes untested.
 * @example pipe(int(), check((n) => n % 2 === 0, 'Please enter an even number'))
 */
export function check<Value = unknown, const Name extends string = never, const Field extends string = never>(
  predicate: Predicate<Readable<Value, NoInfer<Name>>>,
  message?: Message,
  options?: CheckOptions<Name, Field>,
): Check<Value, NoInfer<Name | Head<Field>>> {
  assertOption(typeof predicate === 'function', 'check', 'expected a function');
  return build((given: CheckOptions) => checkBlueprint(predicate, message, given), options);
}
