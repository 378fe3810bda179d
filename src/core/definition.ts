import type { Guide } from './paths.js';
import type { Failure } from './outcome.js';
import type { CommonOptions, Limits, Messages, Params, Path, State } from './types.js';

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

/** A custom validator. Every member is optional, and empty input reaches none of the steps. */
export interface Definition<Value = unknown, Code extends string = string, Input = unknown, Form = unknown> {
  /** English messages by code. */
  readonly messages?: Messages<Code>;
  /**
   * `'text'` lets only strings reach the steps. With that or `'single'`, a schema answers several values
   * for the field with `singleValueExpected`.
   */
  readonly accepts?: 'text' | 'single' | undefined;
  /** Checks the input before it is converted. */
  validateOther?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  /** Turns the input into the value. */
  convertToValue?(input: Input, context: Context<NoInfer<Code>>): Awaitable<Value | Failure>;
  /** Checks the value. */
  validateValue?(value: Value, context: Context<NoInfer<Code>>): Awaitable<Failure | void>;
  /** Turns a value into what a form shows. */
  convertFromValue?(value: Value, context: Context<NoInfer<Code>>): Form | Failure;
  /** Describes input that is not empty, for `toJsonSchema` and `constraints`. */
  readonly jsonSchema?: JsonSchema;
}

/** The context as the built-in validators see it. */
export interface Run extends Omit<Context, 'fail'> {
  readonly limits: Limits;
  /** Whether the caller cannot wait for a promise. */
  readonly sync: boolean;
  /** Set for a schema's `preValidators`: the names that it declares. */
  readonly guide?: Guide;
  readonly recursion?: Recursion;
  /** Set by `probe`: custom code is not run. With `'hopeful'`, what only checks is taken to pass. */
  readonly probing?: 'wary' | 'hopeful' | undefined;
}

/** What `lazy` keeps in a run. */
export interface Recursion {
  readonly depth: number;
  /** One for all branches: whether any has passed the limit, and the outcomes for each object so far. */
  readonly shared: {
    tooDeep: boolean;
    readonly seen: Map<object, { runner: Runner; mode: string; outcome: unknown }[]>;
  };
}

/** Gives a value, a `Failure` or a `Pending`. */
export type Runner = (input: unknown, run: Run) => unknown;

/** A built-in validator: a definition, and what containers and tools need to know of it. */
export interface Blueprint<Value = unknown, Input = unknown> extends Pick<
  Definition,
  'messages' | 'accepts' | 'jsonSchema'
> {
  /** The factory's name, for error messages and for tools that walk a schema. */
  readonly kind?: string;
  /** The names of its own options. With this, any other name throws. */
  readonly optionNames?: readonly string[];
  /** Common options that are set unless the caller sets them. */
  readonly defaults?: CommonOptions | undefined;
  /** Ignore white space around the input, unless `strict` or `strip: false`. */
  readonly trims?: boolean;
  /** Strings are its input in JSON too, so `''` is empty even when `strict`. Implied by `accepts: 'text'`. */
  readonly textual?: boolean;
  /** Replaces the usual test for empty input. */
  isEmpty?(input: unknown, strict: boolean): boolean;
  /** The value of empty input, in place of `null`. */
  emptyValue?(input: unknown): unknown;
  /** Empty input that `notEmpty` and `ifEmpty` leave goes through the steps, in both directions. */
  readonly handlesEmpty?: boolean;
  /** Whether a field that was not sent is just empty, as an unticked checkbox is. */
  missingIsEmpty?(strict: boolean): boolean;
  // The steps are sync. One that calls the user's code, or is async, is wrapped in `custom`.
  validateOther?(input: Input, run: Run): unknown;
  convertToValue?(input: Input, run: Run): unknown;
  validateValue?(value: Value, run: Run): unknown;
  convertFromValue?(value: Value, run: Run): unknown;
  /** The JSON form of its value, where that differs from `jsonSchema`. */
  readonly outputSchema?: JsonSchema;
  /** Stands for both of those where they are costly, or may throw. */
  describe?(side: 'input' | 'output', target: string): JsonSchema;
  /** HTML constraints that replace those derived from `jsonSchema`. */
  readonly constraints?: Constraints;
  /** The validators it is made of, in the order that they run or are listed. */
  parts?(): readonly Node[];
  /** The same blueprint around other parts, for `compile`. */
  withParts?(replace: (part: Node) => Node): Blueprint;
  /** The validator of a key or an index beneath it. */
  child?(key: string | number): Node | undefined;
  /** Of a form-wide validator: it runs as soon as these fields are valid. */
  readonly reads?: readonly string[] | undefined;
  /** Members that the validator has beside the usual ones. */
  readonly members?: object;
}

/** Checks a validator's options, and gives its blueprint for them. */
export type Setup<Options = CommonOptions> = (options: Options) => Blueprint<never, never>;

/** The inside of a validator. */
export interface Node extends Guide {
  readonly blueprint: Blueprint;
  /** As given, over the blueprint's defaults. */
  readonly options: CommonOptions;
  /** Input to value. */
  readonly forward: Runner;
  /** Value to what a form shows. */
  readonly back: Runner;
  child(key: string | number): Node | undefined;
}
