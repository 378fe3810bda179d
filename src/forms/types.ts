import type { Control, Wording } from '../core/field-options.js';
import type { Markup } from '../core/markup.js';
import type { Locale, StateArgument, Time } from '../core/types.js';
import type { WidgetErrors } from '../widgets/types.js';
import type { Theme } from './themes/theme.js';

/** HTML attributes by name, to spread onto an element. `true` is a bare attribute such as `required`. */
export type ViewAttributes = Readonly<Record<string, string | number | boolean>>;

/** One option of a select, or one radio or checkbox of a group. */
export interface ChoiceView {
  readonly id: string;
  readonly value: string;
  readonly label: string | Markup;
  readonly isChosen: boolean;
}

/** The HTML of each part of a field. One that the field lacks is empty. */
export interface FieldParts {
  /** Its `<label>`, or the `<legend>` of a field with several controls. */
  readonly label: Markup;
  readonly hint: Markup;
  /** Its controls. For a group or a list, all that is in it. */
  readonly control: Markup;
  /** The hidden inputs that `control` starts with, if any. Write them beside a control of your own. */
  readonly hidden: Markup;
  /** Its messages. Write this even while there are none, as it also holds the place for those of `enhance`. */
  readonly errors: Markup;
  /** "Add…" for a list, and "Remove…" for a row, where that is on offer. */
  readonly button: Markup;
}

/**
 * One field of a form. As `Markup` it is the whole field; it can also be written in parts, or read as data.
 * @example `<p>${form.fields.email.parts.label} ${form.fields.email.parts.control}</p>`
 */
export interface FieldView<Value = unknown> extends Markup {
  /** As errors name it: `lines[0].amount`. */
  readonly name: string;
  /** The id of its control. Its hint has `${id}-hint`, and its error `${id}-error`. */
  readonly id: string;
  readonly control: Control | 'dateParts' | 'group' | 'list' | 'union';
  readonly label: string | Markup;
  readonly hint: string | Markup | undefined;
  readonly isOptional: boolean;
  /** What its control holds. For a file it is the file's name, and for a password always `''`. */
  readonly value: string;
  readonly choices: readonly ChoiceView[];
  /** All the attributes of its control. Those of a group of radios or checkboxes lack `id` and `value`. */
  readonly attributes: ViewAttributes;
  readonly messages: readonly (string | Markup)[];
  readonly parts: FieldParts;
  /** The fields of a group, a tuple or a union, or the `day`, `month` and `year` of `dateParts`. */
  readonly fields: FieldViews<Value>;
  /** The rows of a list. */
  readonly rows: readonly FieldView<RowOf<NonNullable<Value>>>[];
}

type RowOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

type Single = string | number | bigint | boolean | Date | Blob | Time | Uint8Array;

type KeyOfAny<Value> = Value extends unknown ? keyof Value : never;

type ValueAt<Value, Key> = Value extends unknown ? (Key extends keyof Value ? Value[Key] : never) : never;

export type FieldKey<Value> = Value extends Single
  ? never
  : Value extends readonly unknown[]
    ? keyof Value & `${number}`
    : KeyOfAny<Value> & string;

/** Only a date from `dateParts` has them. */
type DatePartViews = { readonly [Key in 'day' | 'month' | 'year']?: FieldView<string> };

/** The fields of a value by name, with those of every branch of a union. */
export type FieldViews<Value> = unknown extends Value
  ? Readonly<Record<string, FieldView>>
  : [NonNullable<Value>] extends [Date]
    ? DatePartViews
    : { readonly [Key in FieldKey<NonNullable<Value>>]: FieldView<ValueAt<NonNullable<Value>, Key>> };

/** The name of a field at the top, or of one beneath it, with `[]` for any row: `lines[].amount`. */
export type FieldName<Value> = unknown extends Value
  ? string
  : FieldKey<Value> | `${FieldKey<Value>}${'.' | '['}${string}`;

/**
 * A form. As `Markup` it is the whole `<form>`: `start`, `summary`, each of `fields`, `buttons` and `end`.
 * @example `${form.start}${form.summary}<div class="pair">${form.fields.name}${form.fields.email}</div>${form.buttons}${form.end}`
 */
export interface FormView<Value = unknown> extends Markup {
  readonly id: string;
  readonly fields: FieldViews<Value>;
  /** The start tag, and then `hidden`. */
  readonly start: Markup;
  /** The attributes of the start tag, for a `<form>` of your own. */
  readonly attributes: ViewAttributes;
  /** What must come first in a `<form>` of your own: tokens, other hidden inputs, and the button that Enter presses. */
  readonly hidden: Markup;
  /** The errors, with links to their fields. In a form with steps, also the step's heading. */
  readonly summary: Markup;
  /** The answers, on the review page of a form with steps. */
  readonly review: Markup;
  readonly buttons: Markup;
  readonly end: Markup;
}

/** Any part of a value may be left out, and then gets its default. */
export type PartialValue<Value> = Value extends Single
  ? Value
  : Value extends object
    ? { readonly [Key in keyof Value]?: PartialValue<Value[Key]> | null | undefined }
    : Value;

/** The options that say how a form looks, which `formView` and `formRoute` share. */
export interface LookOptions<Value = unknown> {
  /** Default `plain`. */
  readonly theme?: Theme | undefined;
  /** The text of the main button. Default "Send". */
  readonly submit?: Wording | undefined;
  /** The form's id, which the ids in it start with. By default, one that no other form has. */
  readonly id?: string | undefined;
  /** More attributes of the `<form>`, such as `action`. `false` takes one away. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  /** Writes some fields in your own way, while the rest is generated. */
  readonly replace?: { readonly [Name in FieldName<Value>]?: (field: FieldView) => Markup } | undefined;
}

/** The options of `formView`. */
export interface FormViewOptions<Value = unknown> extends LookOptions<Value> {
  /** What an edit page shows. */
  readonly value?: PartialValue<Value> | null | undefined;
  /** What was submitted. It is shown in place of `value`. */
  readonly input?: FormData | URLSearchParams | Readonly<Record<string, unknown>> | undefined;
  readonly errors?: WidgetErrors | undefined;
  /** The language of our words, and the formats of `localized` fields. Default `state.locale`, or else English. */
  readonly locale?: Locale | undefined;
  /** For labels and time zones that depend on it. */
  readonly state?: StateArgument | undefined;
  /** More HTML for the start of the form, such as the hidden inputs of tokens. */
  readonly hidden?: Markup | readonly Markup[] | undefined;
}
