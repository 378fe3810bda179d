import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BuiltIns } from '../built-in-types.js';
import type { Aside, InputsWith } from './input-types.js';
import type { Choose, ExactOptions, None, Option, Resolve, Unnamed, WithOptions } from './option-types.js';
import type { Converter, Traits } from './traits.js';
import type { CommonOptions, Conversions } from './types.js';

/**
 * The type of value that a validator gives.
 * @example type Age = Infer<typeof age>; // number | null
 */
export type Infer<V extends StandardSchemaV1> = NonNullable<V['~standard']['types']>['output'];

/**
 * The type of what a form or JSON may send to a validator. It is Standard Schema's input type.
 * @example type SentAge = InferInput<typeof age>; // string | number | null
 */
export type InferInput<V extends StandardSchemaV1> = NonNullable<V['~standard']['types']>['input'];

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

type Output<Value, Empty, Given> = Unnamed<
  Resolve<Value, Given> | EmptyOutput<Resolve<Empty, Given>, Given> | Fallbacks<Given>
>;

/**
 * In `ValidatorOf`: the name of a built-in validator, or the traits of any other.
 * @example type Required<Of extends ValidatorKind> = ValidatorOf<Of, { notEmpty: true }>;
 */
export type ValidatorKind = keyof BuiltIns | Traits;

export type TraitsOf<Of extends ValidatorKind> = Of extends keyof BuiltIns ? BuiltIns[Of] : Of;

type KindIn<Which> = Which extends Aside<infer Of extends ValidatorKind> ? Of : never;

interface ConfiguredTypes<Value, Given, Empty, Form, Which> {
  readonly value: Output<Value, Empty, Given>;
  readonly shown: Output<Value, Empty, Given>;
  readonly form: Resolve<Form, Given> | Option<Given, 'ifInvalidValue'>;
  readonly inputs: Aside<InputsWith<TraitsOf<KindIn<Which>>, Given>>;
}

/**
 * A validator whose type follows its options: `Given` is those of `Options` that were set.
 * `ValidatorOf` is a shorter way to write one.
 * @example const count: Configurable<number, NumberOptions, { notEmpty: true }> = int({ notEmpty: true });
 */
export interface Configurable<
  Value,
  Options = CommonOptions,
  Given = None,
  Empty = null,
  Form = string,
  Which = Aside<Converter<Value, unknown, Options, Empty, Form>>,
> extends Conversions<ConfiguredTypes<Value, Given, Empty, Form, Which>> {
  /**
   * A copy with other options.
   * @example int().with({ notEmpty: true })
   */
  with<const More extends Partial<Options>>(
    options: ExactOptions<More, Partial<Options>, Options>,
  ): ValidatorOf<KindIn<Which>, WithOptions<Given, More>>;
  /** For the type checker only. */
  readonly '~infer'?: {
    value: Value;
    empty: Empty;
    given: Aside<Given>;
    options: Options;
    form: Form;
    of: Which;
    // Always `{}`. A mapped type lets two validators whose `Given` differ be compared by their members.
    byMembers: { [Name in keyof Given as never]: never };
  };
}

/**
 * The type of a validator: which one it is, and those of its options that bear on types.
 * @example const count: ValidatorOf<'int', { notEmpty: true }> = int({ min: 1, notEmpty: true });
 */
export type ValidatorOf<Of extends ValidatorKind, Given = None> = Configurable<
  TraitsOf<Of>['value'],
  TraitsOf<Of>['options'],
  Given,
  TraitsOf<Of>['empty'],
  TraitsOf<Of>['form'],
  Aside<Of>
>;
