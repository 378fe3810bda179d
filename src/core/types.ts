import type { FieldOptions } from './field-options.js';
import type { Aside, Inputs, StandardProps } from './input-types.js';

// Every entry point's declarations reach the main one through this, so that users' can name its types.
export type {} from '../built-in-types.js';

/** Where a value sits in a form: `['items', 1, 'qty']`. */
export type Path = (string | number)[];

/** The values of a message's `{placeholders}`. */
export type Params = Readonly<Record<string, unknown>>;

/** One thing that is wrong with the input. */
export interface Issue {
  path: Path;
  /** The path as a name (`items[1].qty`), or `FORM_ERROR` for the empty path. */
  field: string;
  /** Stays the same in every language: `tooLow`. */
  code: string;
  /** Plain text for the person at the form. */
  message: string;
  params: Params;
}

/** Messages by field name: `{ 'items[1].qty': ['Please enter 1 or more'] }`. */
export type Errors = Record<string, string[]>;

/** What `validate` answers. Check `ok` first. */
export type Result<Value> = { ok: true; value: Value } | { ok: false; issues: Issue[]; errors: Errors };

/**
 * English text with `{placeholders}`, which is also its key in a catalogue. A pair is the singular and
 * the plural; the first placeholder of the plural is the count.
 */
export type Template = string | readonly [one: string, other: string];

/** A template, or a function that writes the finished text. */
export type Message = Template | ((params: Params, state: State) => string);

/** Messages by code: `{ tooLow: 'Order at least {min}' }`. */
export type Messages<Code extends string = string> = Readonly<Record<Code, Message>>;

/** A language and its formats. Import one from `formtrip/locales/<tag>`, or make one with `formtrip/i18n`. */
export interface Locale {
  /** The BCP 47 tag that numbers, dates and lists are written for. */
  readonly tag: string;
  /** Translates a template and fills its placeholders. */
  message(template: Template, params?: Params, code?: string): string;
  /** Turns a number as people there type it into plain digits (`-1234.5`), or `undefined` if it is none. */
  readNumber(text: string): string | undefined;
  /** Turns plain digits into the local form, keeping every digit. */
  writeNumber(plain: string): string;
}

/** The members of the caller's state that formtrip reads. Add your own by augmenting this interface. */
export interface KnownState {
  /** The language of messages, and the formats of `localized` validators. English without it. */
  readonly locale?: Locale | undefined;
  /** Cancels `validateAsync` and `toValueAsync`. */
  readonly signal?: AbortSignal | undefined;
}

/** The caller's object, as custom code sees it. */
export type State = KnownState & Readonly<Record<string, unknown>>;

/** Any object may be the state, class instances too. */
export type StateArgument = State | (KnownState & object);

/** How much input is looked at before it is refused. */
export interface Limits {
  /** Levels in a field name, and of recursion through `lazy`. Default 64. */
  readonly depth: number;
  /** Fields in one form, or keys in one object. Default 10,000. */
  readonly fields: number;
  /** Issues reported. Default 1,000. */
  readonly issues: number;
  /** Async steps of one call that run at once. The rest wait their turn. Default 100. */
  readonly concurrency?: number;
}

/** A time of day. */
export interface Time {
  hour: number;
  minute: number;
  second: number;
  /** Only where the time has a fraction of a second. */
  millisecond?: number;
}

/** The options that bear on what is valid. Every validator takes these and more: see `FieldOptions`. */
export interface CommonOptions {
  /** Refuse empty input: `''`, `null`, `undefined` and `[]`. */
  readonly notEmpty?: boolean | undefined;
  /** Remove white space around a string before anything else. */
  readonly strip?: boolean | undefined;
  /** The value of empty input. */
  readonly ifEmpty?: unknown;
  /** The value when the field was not sent at all. */
  readonly ifMissing?: unknown;
  /** The value in place of any issue. */
  readonly ifInvalid?: unknown;
  /** What `fromValue` gives in place of throwing. */
  readonly ifInvalidValue?: unknown;
  /** `false` makes `fromValue` check the value too. */
  readonly acceptValue?: boolean | undefined;
  /** Your own wording, by code. */
  readonly messages?: Messages | undefined;
  /** Turn off coercion here and beneath, for JSON: `"5"` is then no integer. */
  readonly strict?: boolean | undefined;
  /** Other limits, here and beneath. `issues` counts only on the validator that is called. */
  readonly limits?: Partial<Limits> | undefined;
}

/** The types that a validator's calls take and give. As members, they are worked out only when they are used. */
export interface CallTypes<Value = unknown, Form = unknown> {
  readonly value: Value;
  /** What `fromValue` takes. */
  readonly shown: Value;
  /** What `fromValue` gives. */
  readonly form: Form;
  readonly inputs: Aside<Inputs>;
}

/** The calls that every validator has. */
export interface Conversions<Types extends CallTypes> {
  /** Every validator is a Standard Schema. */
  readonly '~standard': StandardProps<Types['inputs'], Types['value']>;
  /**
   * Checks and converts. Never throws on bad input.
   * @example int().validate('10') // { ok: true, value: 10 }
   */
  validate(input: unknown, state?: StateArgument): Result<Types['value']>;
  /** `validate`, where a step may be async. */
  validateAsync(input: unknown, state?: StateArgument): Promise<Result<Types['value']>>;
  /**
   * Gives the value, or throws `Invalid`.
   * @example int().toValue('10') // 10
   */
  toValue(input: unknown, state?: StateArgument): Types['value'];
  /** `toValue`, where a step may be async. */
  toValueAsync(input: unknown, state?: StateArgument): Promise<Types['value']>;
  /**
   * Gives what a form shows for a value.
   * @example int().fromValue(10) // '10'
   */
  fromValue(value: Types['shown'] | null | undefined, state?: StateArgument): Types['form'];
}

/** Converts input to a `Value`, and a value back to the `Form` that a page shows. Immutable. */
export interface Validator<Value = unknown, Form = unknown> extends Conversions<CallTypes<Value, Form>> {
  /**
   * A copy with other options.
   * @example int().with({ notEmpty: true })
   */
  with(
    options: Omit<FieldOptions, 'ifEmpty' | 'ifMissing' | 'ifInvalid' | 'ifInvalidValue' | 'notEmpty'>,
  ): Validator<Value, Form>;
  with(options: FieldOptions): Validator;
}
