// How the options that a validator was given become part of its type.

/** No options were given. Spelled so, it is shown as `{}`. */
export type None = NonNullable<unknown>;

/** Spells out an intersection, for the editor's sake. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An alias that is defined through this is shown as what it stands for. A generic one that is imported is not. */
export type Unnamed<T> = T;

/**
 * `Result`, but `Meanwhile` for as long as that depends on a type parameter. Nothing can be assigned to an
 * undecided conditional type, which would break generic code. An undecided index counts as just a string.
 */
export type OnceKnown<Result, Meanwhile> = ({ [undecided: string]: Meanwhile } & {
  known: Result;
})[KeyOnceKnown<Result>];

type KeyOnceKnown<Result> = [Result] extends [unknown] ? 'known' : string;

/** Nothing fits this. It has the names of the options, so the compiler reports any other with "Did you mean". */
type Only<Options> = Options & { readonly 'no unknown option': never };

/**
 * The argument of a validator's factory: `Given` is inferred, and may have no name that `Options` lacks.
 * @example const count = <const O extends NumberOptions>(options: ExactOptions<O, NumberOptions>) => int<O>(options);
 */
export type ExactOptions<Given, Options, Shown = Options> = keyof Given extends keyof Options
  ? Options
  : // `any` fits. This branch is also where `Given` is inferred.
    unknown extends Given
    ? Given
    : OnceKnown<[Given] extends [unknown] ? Only<Shown> : never, Options>;

type NameThatBearsOnTypes =
  | 'notEmpty'
  | 'ifEmpty'
  | 'ifMissing'
  | 'ifInvalid'
  | 'ifInvalidValue'
  | 'strict'
  | 'useSet'
  | 'testValueList'
  | 'allowExtraFields'
  | 'filterExtraFields'
  | 'ignoreKeyMissing'
  | 'ifKeyMissing'
  | 'preValidators';

type IsSingle<Name, All = Name> = Name extends unknown ? ([All] extends [Name] ? true : false) : never;

/** One option is the same type wherever it was written, so the checker works on it once. */
type Alone<Name extends PropertyKey, Value> = Unnamed<{ [Key in Name]: Value }>;

type Keeping<Given, Names extends keyof Given> = [Names] extends [never]
  ? None
  : string extends keyof Given
    ? Given
    : [IsSingle<Names>, Given] extends [true, Record<Names, unknown>]
      ? Alone<Names, Given[Names]>
      : { -readonly [Name in keyof Given as Name & Names]: Given[Name] };

/**
 * The options that bear on a validator's type. The rest would only make it longer, and slower to check.
 * @example type Kept = TypedOptions<{ min: 1; notEmpty: true }>; // { notEmpty: true }
 */
export type TypedOptions<Given> = OnceKnown<Keeping<Given, keyof Given & NameThatBearsOnTypes>, Given>;

/**
 * The options of a copy that was given `More`.
 * @example type Both = WithOptions<{ strict: true }, { notEmpty: true }>;
 */
export type WithOptions<Given, More> = TypedOptions<Omit<Given, keyof More> & More>;

/** What was given for an option, or `Otherwise`. */
export type Option<Given, Name extends string, Otherwise = never> = Name extends keyof Given
  ? Given[Name] | (None extends Pick<Given, Name> ? Otherwise : never)
  : Otherwise;

export type Choose<Flag, IfTrue, Otherwise> = Flag extends true ? IfTrue : Otherwise;

/**
 * For the type checker only: marks a validator that hands its input on, so that a pipe keeps the type of
 * the step before.
 */
export interface Unchanged<Value> {
  readonly '~unchanged': Value;
}

/** Marks a type that depends on a boolean option. */
export interface ByOption<Name extends string, IfTrue, Otherwise> {
  readonly '~option': [Name, IfTrue, Otherwise];
}

/** A type without those two marks. */
export type Resolve<Value, Given> =
  Value extends Unchanged<infer Inner>
    ? Inner
    : Value extends ByOption<infer Name, infer IfTrue, infer Otherwise>
      ? Choose<Option<Given, Name, false>, IfTrue, Otherwise>
      : Value;
