// What the type checker knows of a validator, whatever its options.
import type { FieldOptions } from './field-options.js';
import type { InputOf, Inputs, InputsOf } from './input-types.js';

export interface Traits extends Inputs {
  /** What input that is not empty gives. */
  readonly value: unknown;
  /** What empty input gives. */
  readonly empty: unknown;
  /** What `fromValue` gives. */
  readonly form: unknown;
  /** What `with` takes. */
  readonly options: unknown;
  /** All that it can pass as a later step of a pipe, where that is known. */
  readonly passes?: unknown;
}

/** The type that a validator's `fromValue` gives. Another library's schema does not say. */
export type InferForm<V> = V extends { fromValue(value: never): infer Form } ? Form : unknown;

/** Input that is not declared may be anything, but must be sent. */
type Sent<Input> = unknown extends Input ? NonNullable<unknown> | null : Input | null;

/**
 * In `ValidatorOf`: a single value, read from `Input` whether or not it is `strict`.
 * @example type Hex = ValidatorOf<Converter<number, string>>;
 */
export interface Converter<Value, Input = unknown, Options = FieldOptions, Empty = null, Form = string> {
  readonly value: Value;
  readonly empty: Empty;
  readonly form: Form;
  readonly options: Options;
  readonly loose: Sent<Input>;
  readonly strict: Sent<Input>;
  readonly omissibleIn: never;
}

/**
 * In `ValidatorOf`: a validator that gives `Value`, and hands what is sent to `Inner`, empty or not.
 * @example type Age = ValidatorOf<Around<number, typeof age>>;
 */
export interface Around<Value, Inner> {
  readonly value: Exclude<Value, null>;
  readonly empty: null extends Value ? null : never;
  readonly form: InferForm<Inner>;
  readonly options: FieldOptions;
  readonly loose: InputOf<Inner, 'loose'>;
  readonly strict: InputOf<Inner, 'strict'>;
  readonly omissibleIn: InputsOf<Inner>['omissibleIn'];
}
