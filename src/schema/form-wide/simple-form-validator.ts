import type { Blueprint } from '../../core/blueprint.js';
import type { Awaitable } from '../../core/definition.js';
import type { FieldOptions } from '../../core/field-options.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { assertOption } from '../../core/option-checks.js';
import { after, fail, Failure, type Fault } from '../../core/outcome.js';
import { FORM_ERROR } from '../../core/paths.js';
import type { Run } from '../../core/run.js';
import { isRecord } from '../../core/type-guards.js';
import type { Path, State } from '../../core/types.js';
import { userStep } from '../../core/user-code.js';
import { build } from '../../core/validator.js';
import { controlText } from '../../html/control-text.js';
import type { FieldSet } from '../../names/field-set.js';
import { isIndex, pathOfError } from '../../names/grammar.js';
import { formBlueprint, type FormValidator, type FormValues } from '../../validators/form-validator.js';
import type { Takes } from '../schema-types.js';

export interface SimpleFormValidatorOptions extends FieldOptions {
  /** Run even while some fields are invalid. Those are then absent from the values. */
  readonly validatePartialForm?: boolean | undefined;
}

/** One message for the form, or messages by field name. Nothing means that the form is valid. */
type Answer = string | { readonly [field: string]: FieldAnswer } | null | void;

/** A message or several. For a group or a list of rows, messages by their fields. */
type FieldAnswer =
  string | null | undefined | readonly FieldAnswer[] | { readonly [field: string]: FieldAnswer };

type FormFunction<Values> = (values: Values, state: State) => Awaitable<Answer>;

/** The texts in a list are the messages of one field. An object in a list is the row at that place. */
function faultsOf(answer: unknown, path: Path): Fault[] {
  assertOption(
    path.length <= DEFAULT_LIMITS.depth,
    'simpleFormValidator',
    'the messages are nested too deeply',
  );
  if (Array.isArray(answer))
    return answer.flatMap((item, at) =>
      faultsOf(item, hasFields(item) || Array.isArray(item) ? [...path, at] : path),
    );
  if (!hasFields(answer)) return answer ? fail('invalid', {}, path, String(answer)).faults : [];
  const keysOf = (name: string): Path => (isIndex(name) ? [Number(name)] : pathOfError(name));
  return Object.entries(answer).flatMap(([name, inner]) => faultsOf(inner, [...path, ...keysOf(name)]));
}

/** An object that can write itself, such as a lazy translation, is a message. */
const hasFields = (answer: unknown): answer is FieldSet => isRecord(answer) && !controlText(answer);

function toFailure(answer: unknown, values: FormValues): Failure | undefined {
  if (answer instanceof Failure) return answer;
  const byField = typeof answer === 'string' ? { [FORM_ERROR]: answer } : (answer ?? {});
  assertOption(isRecord(byField), 'simpleFormValidator', 'expected a message, messages by field, or nothing');
  // `form` is FormEncode's key for the whole form.
  const placeOf = (name: string): Path => (name === 'form' && !(name in values) ? [] : pathOfError(name));
  const faults = Object.entries(byField).flatMap(([name, inner]) => faultsOf(inner, placeOf(name)));
  return faults.length ? new Failure(faults) : undefined;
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
