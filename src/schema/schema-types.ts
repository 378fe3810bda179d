import type { FieldOptions } from '../core/field-options.js';
import type { EmptyOutput, Fallbacks, Infer } from '../core/inference.js';
import type { ExactOptions, None, Option, Unnamed, WithOptions } from '../core/option-types.js';
import type { InferForm } from '../core/traits.js';
import type { Aside, InputOf, InputsWith, StandardProps } from '../core/input-types.js';
import type { Conversions, Time, Validator } from '../core/types.js';
import type { Reads } from '../validators/form-validator.js';
import type { GroupInputs } from './schema-input-types.js';

/** Validators by field name. */
export type Fields = Readonly<Record<string, Validator>>;

/** For the type checker only: what a step is given, so that the parameter of its callback needs no annotation. */
export interface Takes<Input> {
  readonly '~takes'?: (input: Input) => void;
}

type MayBeUndefined<V extends Validator> = undefined extends Infer<V> ? true : false;

type Sorted<F extends Fields> = {
  -readonly [K in keyof F as MayBeUndefined<F[K]> extends true ? never : K]: Infer<F[K]>;
} & { -readonly [K in keyof F as MayBeUndefined<F[K]> extends true ? K : never]?: Infer<F[K]> };

type Joined<F, More> = Omit<F, keyof More> & More;

// These two do without `Flat`, for which TypeScript 5.4 writes wrong declarations while `F` is generic.
type WithAbsent<F extends Fields> = Unnamed<{ [K in keyof Sorted<F>]: Sorted<F>[K] }>;
type Extended<F, More> = Unnamed<{ [K in keyof Joined<F, More>]: Joined<F, More>[K] }>;

/** The value of each field. One that may be `undefined` may be absent. Sorting them is costly, and often needless. */
type Values<F extends Fields> =
  true extends MayBeUndefined<F[keyof F]> ? WithAbsent<F> : { -readonly [K in keyof F]: Infer<F[K]> };

export interface SchemaOptions<F extends Fields = Fields> extends FieldOptions {
  /** Run on the whole input, left to right, before the fields. */
  readonly preValidators?: readonly Validator[] | undefined;
  /** Run on the converted values. All of them report. */
  readonly chainedValidators?: readonly (Validator & Reads<keyof F> & Takes<Values<F>>)[] | undefined;
  /** Let fields through that the schema does not declare. */
  readonly allowExtraFields?: boolean | undefined;
  /** With `allowExtraFields`: leave those fields out of the value. */
  readonly filterExtraFields?: boolean | undefined;
  /** The input for any field that was not sent. */
  readonly ifKeyMissing?: unknown;
  /** Leave a field that was not sent out of the value. */
  readonly ignoreKeyMissing?: boolean | undefined;
}

type Known<F extends Fields, Given> =
  true extends Option<Given, 'ignoreKeyMissing', false> ? Partial<Values<F>> : Values<F>;

type WithExtras<Value, Given> =
  Option<Given, 'filterExtraFields', false> extends true
    ? Value
    : true extends Option<Given, 'allowExtraFields', false>
      ? Value & Record<string, unknown>
      : Value;

export type SchemaValue<F extends Fields, Given> = Unnamed<
  WithExtras<Known<F, Given>, Given> | EmptyOutput<never, Given> | Fallbacks<Given>
>;

type Whole =
  readonly unknown[] | Date | Time | Blob | Uint8Array | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type DeepPartial<Value> = Value extends Whole
  ? Value
  : Value extends object
    ? { [K in keyof Value]?: DeepPartial<Value[K]> }
    : Value;

type Loosened<T, Deep> = Unnamed<(true extends Deep ? DeepPartial<T> : T) | undefined>;

interface LoosenedInputs<V, Deep> {
  readonly loose: Loosened<InputOf<V, 'loose'>, Deep>;
  readonly strict: Loosened<InputOf<V, 'strict'>, Deep>;
  readonly omissibleIn: never;
}

/**
 * A field of what `partial` gives: `V`, which may be missing. With `Deep`, so may the fields beneath it.
 * @example const age: PartialField<typeof person.fields.age> = person.partial().fields.age;
 */
export interface PartialField<V extends Validator, Deep = false> extends Validator<
  Loosened<Infer<V>, Deep>,
  InferForm<V>
> {
  readonly '~standard': StandardProps<Aside<LoosenedInputs<V, Deep>>, Loosened<Infer<V>, Deep>>;
}

interface SchemaTypes<F extends Fields, Given> {
  readonly value: SchemaValue<F, Given>;
  readonly shown: Partial<SchemaValue<F, Given>>;
  readonly form: { -readonly [K in keyof F]: InferForm<F[K]> };
  readonly inputs: Aside<InputsWith<GroupInputs<F, Given>, Given>>;
}

/** A validator of named fields. */
export interface Schema<F extends Fields = Fields, Given = None> extends Conversions<SchemaTypes<F, Given>> {
  /** The validator of each field. */
  readonly fields: F;
  /**
   * A copy with other options.
   * @example order.with({ strict: true })
   */
  with<const More extends object = None>(
    options: SchemaArgument<F, More>,
  ): Schema<F, WithOptions<Given, More>>;
  /**
   * A copy with more fields. One of the same name is replaced.
   * @example person.extend({ age: int() })
   */
  extend<More extends Fields>(fields: More): Schema<Extended<F, More>, Given>;
  /**
   * A copy with only these fields, and without the chained validators that name others.
   * @example signup.pick('email', 'password')
   */
  pick<Name extends keyof F & string>(...names: (Name | readonly Name[])[]): Schema<Pick<F, Name>, Given>;
  /**
   * A copy without these fields, or the chained validators that name them.
   * @example signup.omit('confirm')
   */
  omit<Name extends keyof F & string>(...names: (Name | readonly Name[])[]): Schema<Omit<F, Name>, Given>;
  /**
   * A copy in which a field that was not sent stays absent, as for a PATCH. With `deep`, that holds for every
   * group beneath too, but not inside a list, which is replaced whole.
   * @example signup.partial().toValue({}) // {}
   */
  partial<const Deep extends boolean = false>(options?: {
    readonly deep?: Deep | undefined;
  }): Schema<{ [K in keyof F]: PartialField<F[K], Deep> }, Given>;
}

/** The error about an unknown option shows this, in place of every field. */
type SchemaOptionNames = { [Name in keyof SchemaOptions]?: unknown };

export type SchemaArgument<F extends Fields, Given> = ExactOptions<
  Given,
  SchemaOptions<NoInfer<F>>,
  SchemaOptionNames
>;
