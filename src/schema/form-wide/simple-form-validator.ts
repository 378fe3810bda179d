import type { Blueprint } from '../../core/blueprint.js';
import type { Awaitable } from '../../core/definition.js';
import type { FieldOptions } from '../../core/field-options.js';
import { assertOption } from '../../core/option-checks.js';
import { after, fail, Failure } from '../../core/outcome.js';
import { FORM_ERROR } from '../../core/paths.js';
import type { Run } from '../../core/run.js';
import { isRecord } from '../../core/type-guards.js';
import type { Path, State } from '../../core/types.js';
import { userStep } from '../../core/user-code.js';
import { build } from '../../core/validator.js';
import { pathOfError } from '../../names/grammar.js';
import {
  failAll,
  formBlueprint,
  type FormValidator,
  type FormValues,
} from '../../validators/form-validator.js';
import type { Takes } from '../schema-types.js';

export interface SimpleFormValidatorOptions extends FieldOptions {
  /** Run even while some fields are invalid. Those are then absent from the values. */
  readonly validatePartialForm?: boolean | undefined;
}

/** One message for the form, or messages by field name. Nothing means that the form is valid. */
type Answer = string | Readonly<Record<string, string | readonly string[] | null | undefined>> | null | void;

type FormFunction<Values> = (values: Values, state: State) => Awaitable<Answer>;

function toFailure(answer: unknown, values: FormValues): Failure | undefined {
  if (answer instanceof Failure) return answer;
  const byField = typeof answer === 'string' ? { [FORM_ERROR]: answer } : (answer ?? {});
  assertOption(isRecord(byField), 'simpleFormValidator', 'expected a message, messages by field, or nothing');
  // `form` is FormEncode's key for the whole form.
  const placeOf = (name: string): Path => (name === 'form' && !(name in values) ? [] : pathOfError(name));
  return failAll(
    Object.entries(byField).flatMap(([name, messages]) =>
      [messages].flat().map((message) => !!message && fail('invalid', {}, placeOf(name), String(message))),
    ),
  );
}

function simpleBlueprint(validate: FormFunction<FormValues>, options: SimpleFormValidatorOptions): Blueprint {
  const ask = userStep((values: FormValues, run: Run) => validate(values, run.state));
  const { validateValue, ...blueprint } = formBlueprint({
    name: 'simpleFormValidator',
    optionNames: ['validatePartialForm'],
    reads: options.validatePartialForm ? [] : undefined,
    check(input, run) {
      const values = { ...input };
      return after(ask(values, run), (answer) => toFailure(answer, values) ?? values);
    },
  });
  return {
    ...blueprint,
    convertToValue: validateValue as Blueprint['convertToValue'],
    convertFromValue: (value) => value,
  };
}

/**
 * Checks a whole form with a function, sync or async. It may also change the values that it is given.
 * @example simpleFormValidator(({ from, to }) => (from > to ? { to: 'Please choose a later day' } : undefined))
 */
export function simpleFormValidator<Values = FormValues>(
  validate: FormFunction<Values>,
  options?: SimpleFormValidatorOptions & { readonly validatePartialForm?: false | undefined },
): FormValidator<never, SimpleFormValidatorOptions> & Takes<Values>;
export function simpleFormValidator<Values = FormValues>(
  validate: FormFunction<Partial<Values>>,
  options: SimpleFormValidatorOptions,
): FormValidator<never, SimpleFormValidatorOptions> & Takes<Values>;
export function simpleFormValidator(
  validate: FormFunction<FormValues>,
  options?: SimpleFormValidatorOptions,
): unknown {
  assertOption(typeof validate === 'function', 'simpleFormValidator', 'expected a function');
  return build((given: SimpleFormValidatorOptions) => simpleBlueprint(validate, given), options);
}
