import type { FieldOptions } from '../core/field-options.js';
import type {
  EmptyOutput,
  Exact,
  Fallbacks,
  Flat,
  Infer,
  InferForm,
  Merge,
  None,
  Option,
} from '../core/inference.js';
import type { Conversions, Time, Validator } from '../core/types.js';
import type { Reads } from '../validators/form-validator.js';

/** Validators by field name. */
export type Fields = Readonly<Record<string, Validator>>;

/** For the type checker only: what a step is given, so that the parameter of its callback needs no annotation. */
export interface Takes<Input> {
  readonly '~takes'?: (input: Input) => void;
}

/** The value of each field. One that may be `undefined` may be absent. */
export type Values<F extends Fields> = Flat<
  { -readonly [K in keyof F as undefined extends Infer<F[K]> ? never : K]: Infer<F[K]> } & {
    -readonly [K in keyof F as undefined extends Infer<F[K]> ? K : never]?: Infer<F[K]>;
  }
>;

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

export type SchemaValue<F extends Fields, Given> =
  WithExtras<Known<F, Given>, Given> | EmptyOutput<never, Given> | Fallbacks<Given>;

type Optional<F extends Fields> = { [K in keyof F]: Validator<Infer<F[K]> | undefined, InferForm<F[K]>> };

type Whole =
  readonly unknown[] | Date | Time | Blob | Uint8Array | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type DeepPartial<Value> = Value extends Whole
  ? Value
  : Value extends object
    ? { [K in keyof Value]?: DeepPartial<Value[K]> }
    : Value;

type DeepOptional<F extends Fields> = {
  [K in keyof F]: Validator<DeepPartial<Infer<F[K]>> | undefined, InferForm<F[K]>>;
};

/** The options that bear on the type. The rest would only make it longer. */
export type Typed<Given> = Pick<
  Given,
  keyof Given &
    (
      | 'notEmpty'
      | 'ifEmpty'
      | 'ifMissing'
      | 'ifInvalid'
      | 'allowExtraFields'
      | 'filterExtraFields'
      | 'ignoreKeyMissing'
    )
>;

/** A validator of named fields. */
export interface Schema<F extends Fields = Fields, Given = None> extends Conversions<
  SchemaValue<F, Given>,
  { -readonly [K in keyof F]: InferForm<F[K]> },
  Partial<SchemaValue<F, Given>>
> {
  /** The validator of each field. */
  readonly fields: F;
  /**
   * A copy with other options.
   * @example order.with({ strict: true })
   */
  with<const More extends object = None>(
    options: SchemaArgument<F, More>,
  ): Schema<F, Merge<Given, Typed<More>>>;
  /**
   * A copy with more fields. One of the same name is replaced.
   * @example person.extend({ age: int() })
   */
  extend<More extends Fields>(fields: More): Schema<Flat<Merge<F, More>>, Given>;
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
  }): Schema<true extends Deep ? DeepOptional<F> : Optional<F>, Given>;
}

/** The options stand beside `Given` so that callbacks among them get their parameter types from the fields. */
export type SchemaArgument<F extends Fields, Given> = SchemaOptions<NoInfer<F>> & Exact<Given, SchemaOptions>;
