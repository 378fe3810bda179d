import type { Awaitable, Blueprint, Runner } from '../../core/definition.js';
import type { Configurable, Exact, None, Unchanged } from '../../core/inference.js';
import { Invalid } from '../../core/invalid.js';
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { after, fail } from '../../core/outcome.js';
import { isObject } from '../../core/type-guards.js';
import type { CommonOptions } from '../../core/types.js';
import { custom } from '../../core/user-code.js';
import { build } from '../../core/validator.js';

/** Each function is given one argument, and refuses it by throwing. A check may also answer `false`. */
export interface WrapperOptions<
  Value = unknown,
  Input = string,
  Form = unknown,
  Empty = unknown,
> extends CommonOptions {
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

const STEPS = ['validateOther', 'convertToValue', 'validateValue', 'convertFromValue', 'emptyValue'] as const;

function refuse(error: unknown): unknown {
  if (error instanceof Invalid) throw error;
  const text = isObject(error) ? (error as Error).message : error;
  return fail('invalid', {}, [], text && typeof text === 'string' ? () => clip(text) : undefined);
}

function wrap(call: (input: unknown) => unknown, isCheck: boolean): Runner {
  const step = custom((input) => {
    try {
      const answer = call(input) as Partial<Promise<unknown>> | undefined;
      return answer !== input && typeof answer?.then === 'function'
        ? Promise.resolve(answer).catch(refuse)
        : answer;
    } catch (error) {
      return refuse(error);
    }
  });
  return (input, run) =>
    after(step(input, run), (answer) => (isCheck && answer === false ? fail('invalid') : answer));
}

function wrapperBlueprint(options: WrapperOptions): Blueprint {
  const steps = STEPS.filter((name) => options[name] !== undefined).map((name) => {
    const call = options[name] as (input: unknown) => unknown;
    assertOption(typeof call === 'function', 'wrapper', `${name} must be a function`);
    return [name, name === 'emptyValue' ? call : wrap(call, name.startsWith('validate'))];
  });
  return { kind: 'wrapper', optionNames: STEPS, textual: true, ...Object.fromEntries(steps) };
}

/**
 * Makes a validator of plain functions. What one throws is an issue, with the error's own message.
 * @example wrapper({ convertToValue: (text: string) => new URL(text), convertFromValue: String })
 */
export function wrapper<Value, Input = string, Form = string, Empty = null, const O extends object = None>(
  options: WrapperOptions<Value, Input, Form, Empty> & { convertToValue: unknown } & Exact<O, WrapperOptions>,
): Configurable<Value, CommonOptions, O, Empty, Form | ''>;
export function wrapper<Value = string, Form = Value, Empty = null, const O extends object = None>(
  options?: WrapperOptions<Value, Value, Form, Empty> & Exact<O, WrapperOptions>,
): Configurable<Unchanged<Value>, CommonOptions, O, Empty, Form | ''>;
export function wrapper(options?: WrapperOptions): unknown {
  return build(wrapperBlueprint, options);
}
