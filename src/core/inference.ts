import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldOptions } from './field-options.js';
import type { CommonOptions, Conversions } from './types.js';

/**
 * The type of value that a validator gives.
 * @example type Age = Infer<typeof age>; // number | null
 */
export type Infer<V extends StandardSchemaV1> = StandardSchemaV1.InferOutput<V>;

/** The type that a validator's `fromValue` gives. */
export type InferForm<V> = V extends { fromValue(value: never): infer Form } ? Form : never;

/** No options were given. */
export type None = Record<never, never>;

/** Lets `Given` be inferred, while a misspelled option still fails to compile. */
export type Exact<Given, Options> = Given & Record<Exclude<keyof Given, keyof Options>, never>;

export type Merge<Old, New> = Omit<Old, keyof New> & New;

/** Spells out an intersection, for the editor's sake. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** Marks a validator that hands its input on, so that a pipe keeps the type of the step before. */
export interface Unchanged<Value> {
  '~unchanged': Value;
}

/** Marks a value type that depends on a boolean option. */
export interface ByOption<Name extends string, IfTrue, Otherwise> {
  '~option': [Name, IfTrue, Otherwise];
}

/** What was given for an option, or `Otherwise`. */
export type Option<Given, Name extends string, Otherwise = never> = Name extends keyof Given
  ? Given[Name] | (None extends Pick<Given, Name> ? Otherwise : never)
  : Otherwise;

type Choose<Flag, IfTrue, Otherwise> = Flag extends true ? IfTrue : Otherwise;

type Resolve<Value, Given> =
  Value extends Unchanged<infer Inner>
    ? Inner
    : Value extends ByOption<infer Name, infer IfTrue, infer Otherwise>
      ? Choose<Option<Given, Name, false>, IfTrue, Otherwise>
      : Value;

/** Options are inferred as constants, but a list given as a fallback is copied and so free to change. */
type Writable<T> = T extends readonly (infer Item)[] ? Item[] : T;

/** What empty input gives. */
export type EmptyOutput<Empty, Given> = Choose<
  Option<Given, 'notEmpty', false>,
  never,
  Writable<Option<Given, 'ifEmpty', Empty>>
>;

/** What missing and invalid input give. */
export type Fallbacks<Given> = Writable<Option<Given, 'ifMissing'> | Option<Given, 'ifInvalid'>>;

export type Output<Value, Empty, Given> =
  Resolve<Value, Given> | EmptyOutput<Resolve<Empty, Given>, Given> | Fallbacks<Given>;

/** A validator whose type follows its options: `Given` is those of `Options` that were set. */
export interface Configurable<
  Value,
  Options = CommonOptions,
  Given = None,
  Empty = null,
  Form = string,
> extends Conversions<Output<Value, Empty, Given>, Resolve<Form, Given> | Option<Given, 'ifInvalidValue'>> {
  /**
   * A copy with other options.
   * @example int().with({ notEmpty: true })
   */
  with<const More extends Partial<Options>>(
    options: Exact<More, Options>,
  ): Configurable<Value, Options, Merge<Given, More>, Empty, Form>;
  /** For the type checker only. */
  readonly '~infer'?: { value: Value; empty: Empty; given: Given; options: Options; form: Form };
}

/** A validator around others, which leaves empty input to them. */
export type Wrapping<Value, Form, Given = None> = Configurable<
  Exclude<Value, null>,
  FieldOptions,
  Given,
  null extends Value ? null : never,
  Form
>;
