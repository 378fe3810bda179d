// The public contract of a custom validator. `blueprint.ts` has the same for the built-in ones.
import type { Annotations } from './field-options.js';
import type { Failure } from './outcome.js';
import type { Messages, Params, Path, State } from './types.js';

/** What each step of a validator is given beside its input. */
export interface Context<Code extends string = string> {
  /** The caller's object, untouched. */
  readonly state: State;
  /** Whether coercion is off. */
  readonly strict: boolean;
  /**
   * Makes the answer for invalid input. `path` points into the input, such as to one field of a form.
   * @example return fail('tooLow', { min });
   */
  readonly fail: (code: Code, params?: Params, path?: Path) => Failure;
}

export type Awaitable<T> = T | PromiseLike<T>;

export type JsonSchema = Record<string, unknown>;

/** HTML attributes by name. `true` is a bare attribute such as `required`. */
export type Constraints = Record<string, string | number | boolean>;

/**
 * A custom validator. Every member is optional, and empty input reaches none of the steps. Its `label`,
 * `hint`, `control`, `attributes` and `meta` are the defaults of those options.
 */
export interface Definition<
  Value = unknown,
  Code extends string = string,
  Input = unknown,
  Form = unknown,
> extends Annotations {
  /** English messages by code. */
  readonly messages?: Messages<Code>;
  /**
   * `'text'` lets only strings reach the steps. With that or `'single'`, a schema answers several values
   * for the field with `singleValueExpected`.
   */
  readonly accepts?: 'text' | 'single' | undefined;
  /** Its checks as data, for `toJsonSchema` and `constraints`. It describes input that is not empty. */
  readonly jsonSchema?: JsonSchema;
  /** HTML constraints in place of those that follow from `jsonSchema`. */
  readonly constraints?: Constraints | undefined;
  /** Whether its steps are sync and have no effects, so that formtrip may try them to see what is required. */
  readonly pure?: boolean | undefined;
  /** Checks the input before it is converted. */
  validateOther?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  /** Turns the input into the value. */
  convertToValue?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Value | Failure>;
  /** Checks the value. */
  validateValue?(value: Value, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  /** Turns a value into what a form shows. */
  convertFromValue?(value: Value, context: Context<NoInfer<Code>>): Form | Failure;
  /** Turns a value into the notation of a typed control, such as `type="date"`, where that differs. */
  convertToControl?(value: Value, context: Context<NoInfer<Code>>): string | Failure;
  /** Turns a value into the JSON that it reads when `strict`, where that differs from what a form shows. */
  convertToJson?(value: Value, context: Context<NoInfer<Code>>): unknown;
}
