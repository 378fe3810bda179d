import type { Awaitable } from '../core/definition.js';
import type { FORM_ERROR } from '../core/paths.js';
import type { Failure } from '../core/outcome.js';
import type { Errors, KnownState, Limits, Message, Params, State, Validator } from '../core/types.js';

/**
 * A value that may be empty, as most rules allow.
 * @example const positive: Rule<Nullable<number>> = range({ min: 1 });
 */
export type Nullable<T> = T | null | undefined;

/** The options of one call, in the same object as the caller's own state. */
export type WithState<Options> = (Options & State) | (Options & KnownState & object);

export interface RuleOptions {
  /** Your own wording. It is translated like any other message, and has the rule's `{placeholders}`. */
  readonly message?: Message | undefined;
}

export interface StopOption {
  /** Whether a field's rules stop at the first that fails. Default true. */
  readonly stop?: boolean | undefined;
}

export interface ValidateOptions extends KnownState, StopOption {
  /** Other limits on depth and on the number of errors. */
  readonly limits?: Partial<Limits> | undefined;
}

/** A rule that formtrip made, for a `Value` in a `Model`. */
export interface BuiltInRule<Value = unknown, Model = unknown> {
  /** For the type checker only. */
  readonly '~rule': (value: Value, model: Model) => void;
}

/** A rule that works bare, or called with options. */
export type BareRule<Value = unknown> = BuiltInRule<Value> & ((options?: RuleOptions) => BuiltInRule<Value>);

/** What a custom rule is given beside the value. */
export interface RuleContext<Model = unknown> {
  /** The object that holds the field. */
  readonly model: Model;
  /** The name of the field in that object. */
  readonly field: string;
  /** The caller's object, untouched. */
  readonly state: State;
  /**
   * Makes the answer for a message with placeholders.
   * @example return fail('Please order in packs of {size}', { size: 6 });
   */
  readonly fail: (message: Message, params?: Params) => Failure;
}

type Answer = boolean | void | null | Message | Failure | BuiltInRule<never, never> | Validator;

/**
 * A custom rule. It passes with `true` or nothing, fails with `false` or a message, or gives a rule to apply.
 * @example const even: RuleFunction<number> = (value) => value % 2 === 0 || 'Please enter an even number';
 */
export type RuleFunction<Value = unknown, Model = unknown> = (
  value: Value,
  context: RuleContext<Model>,
) => Awaitable<Answer>;

/** A built-in rule, a function, a model validator or any validator. */
export type Rule<Value = unknown, Model = unknown> =
  BuiltInRule<Value, Model> | RuleFunction<Value, Model> | Validator;

export type Rules<Value, Model> = Rule<Value, Model> | readonly Rule<Value, Model>[];

/** Where no type is known, any rule fits. As a method's, a function's parameters may be narrower. */
export type AnyRule =
  | BuiltInRule<never, never>
  | Validator
  | { rule(value: unknown, context: RuleContext<Record<string, unknown>>): Awaitable<Answer> }['rule'];

export type FieldRules<Model> = { readonly [Name in keyof Model]?: Rules<Model[Name], Model> } & {
  readonly [FORM_ERROR]?: Rules<Model, Model>;
};

type AnyMap = ReadonlyMap<string, unknown>;

/** Refuses a model that lacks one of the names, where an optional property is enough. */
type Having<Given, Name> = Given extends AnyMap
  ? unknown
  : Record<Exclude<Name, keyof Given | typeof FORM_ERROR> & string, unknown>;

export type ModelArgument<Given, Name> = Given & Having<Given, Name>;
export type ModelOrMap<Model> = Model | AnyMap;

/** Checks a model. It is immutable, and is itself a rule for a field that holds such a model. */
export interface ModelValidator<Model = object, Name = never> extends BuiltInRule<
  Nullable<ModelOrMap<Model>>
> {
  /**
   * Adds what is wrong to `errors`, and says whether this call found nothing.
   * @example greeting.validate(model, errors, { stop: false, locale: de })
   */
  validate<Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    errors: Errors,
    options?: WithState<ValidateOptions>,
  ): boolean;
  /** `validate`, where a rule may be async. */
  validateAsync<Given extends ModelOrMap<Model>>(
    model: ModelArgument<Given, Name>,
    errors: Errors,
    options?: WithState<ValidateOptions>,
  ): Promise<boolean>;
}
