import type { Blueprint } from '../../core/blueprint.js';
import type { Awaitable } from '../../core/definition.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions, Unchanged } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { Invalid } from '../../core/invalid.js';
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import type { Runner } from '../../core/run.js';
import { isObject } from '../../core/type-guards.js';
import { isThenable, refuseFalse, userCheck, userStep } from '../../core/user-code.js';
import { build } from '../../core/validator.js';

/** Each function is given one argument, and refuses it by throwing. A check may also answer `false`. */
export interface WrapperOptions<
  Value = unknown,
  Input = string,
  Form = unknown,
  Empty = unknown,
> extends FieldOptions {
  /** Checks the input before it is converted. */
  validateOther?(input: Input): unknown;
  /** Turns the input into the value. */
  convertToValue?(input: Input): Awaitable<Value>;
  /** Checks the value. */
  validateValue?(value: Value): unknown;
  /** Turns a value into what a form shows. */
  convertFromValue?(value: Value): Form;
  /** Gives the value of empty input, in place of `null`. */
  emptyValue?(input: unknown): Empty;
}

type OptionNames = { [Name in keyof WrapperOptions]?: unknown };

const STEPS = ['validateOther', 'convertToValue', 'validateValue', 'convertFromValue', 'emptyValue'] as const;

function refuse(error: unknown): unknown {
  if (error instanceof Invalid) throw error;
  const text = isObject(error) ? (error as Error).message : error;
  return fail('invalid', {}, [], text && typeof text === 'string' ? () => clip(text) : undefined);
}

type Callback = (input: unknown) => unknown;

const refusingErrors =
  (callback: Callback): Callback =>
  (input) => {
    try {
      const answer = callback(input);
      return answer !== input && isThenable(answer) ? Promise.resolve(answer).catch(refuse) : answer;
    } catch (error) {
      return refuse(error);
    }
  };

function wrapperBlueprint(options: WrapperOptions<unknown, unknown>): Blueprint {
  for (const name of STEPS)
    assertOption(
      options[name] === undefined || typeof options[name] === 'function',
      'wrapper',
      `${name} must be a function`,
    );
  const step = (callback?: Callback): Runner | undefined => callback && userStep(refusingErrors(callback));
  const check = (callback?: Callback): Runner | undefined =>
    callback && userCheck(refusingErrors(callback), refuseFalse);
  return {
    name: 'wrapper',
    optionNames: STEPS,
    textual: true,
    emptyValue: options.emptyValue,
    validateOther: check(options.validateOther),
    convertToValue: step(options.convertToValue),
    validateValue: check(options.validateValue),
    convertFromValue: step(options.convertFromValue),
    convertToJson: step(options.convertFromValue),
  };
}

/**
 * Makes a validator of plain functions. What one throws is an issue, with the error's own message.
 * @example wrapper({ convertToValue: (text: string) => new URL(text), convertFromValue: String })
 */
export function wrapper<Value, Input = string, Form = string, Empty = null, const O extends object = None>(
  options: WrapperOptions<Value, Input, Form, Empty> & { convertToValue: unknown } & ExactOptions<
      O,
      OptionNames
    >,
): ValidatorOf<Converter<Value, Input, FieldOptions, Empty, Form | ''>, TypedOptions<O>>;
export function wrapper<Value = string, Form = Value, Empty = null, const O extends object = None>(
  options?: WrapperOptions<Value, Value, Form, Empty> & ExactOptions<O, OptionNames>,
): ValidatorOf<Converter<Unchanged<Value>, Value, FieldOptions, Empty, Form | ''>, TypedOptions<O>>;
export function wrapper(options?: WrapperOptions): unknown {
  return build(wrapperBlueprint, options);
}
