import type { Markup } from '../core/markup.js';
import type { Locale, StateArgument, Time, Validator } from '../core/types.js';

/**
 * Text, which is escaped, or `Markup`, which is not.
 * @example new Markup('I accept the <a href="/terms">terms</a>')
 */
export type Content = string | number | bigint | Markup | null | undefined;

/**
 * HTML attributes by name. `true` is a bare attribute; `false`, `null` and `undefined` leave it out.
 * @example { class: 'wide', autofocus: true, 'data-row': 3 }
 */
export type Attributes = Readonly<Record<string, unknown>>;

/**
 * What can be chosen: `[value, label]` pairs, a `Map`, an object, or values that are their own labels.
 * In a select, further choices in place of a label are an option group.
 * @example [['u', 'User'], ['Staff', { e: 'Editor', a: 'Admin' }]]
 */
export type Choices = Iterable<unknown> | Readonly<Record<string, unknown>>;

/**
 * Messages by field name. `Errors` is one.
 * @example { email: ['Please enter a value'] }
 */
export type WidgetErrors = Readonly<
  Record<string, string | Markup | readonly (string | Markup)[] | null | undefined>
>;

/**
 * Gives the text of a value of one type. `pattern` is what `format` was given, if it was called.
 * @example (price: Money, pattern) => price.toFixed(2)
 */
export type FormatProvider = (value: never, pattern: string | undefined, locale?: Locale) => string;

/**
 * A widget of your own. `attributes` holds the id, the name, the caller's attributes and the marks of an error.
 * @example (name, value, attributes) => tag('input', { type: 'range', ...attributes, value })
 */
export type CustomWidget = (name: string, value: unknown, attributes: Attributes) => Markup;

type ControlName = Exclude<keyof FieldWidgets, 'dropdown' | 'listbox'>;

/**
 * What a factory, a preprocessor and an engine are set up with.
 * @example { classes: { invalid: 'is-invalid' } }
 */
export interface WidgetOptions<Custom extends string = string> {
  /**
   * The classes of each widget, by its name, and those for errors: `invalid` on a control, `invalidLabel` on its label.
   * @example { textbox: 'form-control', invalid: 'is-invalid', error: 'invalid-feedback' }
   */
  readonly classes?:
    | Readonly<
        Partial<
          Record<
            | ControlName
            | NoInfer<Custom>
            | `form${'Error' | 'Info' | 'Warning'}`
            | 'errorSummary'
            | 'invalid'
            | 'invalidLabel',
            string
          >
        >
      >
    | undefined;
  /** Format providers by type: a class's name, `Time`, or what `typeof` gives. */
  readonly formats?: Readonly<Record<string, FormatProvider>> | undefined;
  /** Your own widgets, by name. */
  readonly widgets?: Readonly<Record<Custom, CustomWidget>> | undefined;
}

/**
 * The options of `widget`.
 * @example { input: formData, schema: signup }
 */
export interface FactoryOptions<Custom extends string = string> extends WidgetOptions<Custom> {
  /** What was submitted. It is shown in place of the model's values. */
  readonly input?: FormData | URLSearchParams | object | null | undefined;
  /** Formats the model's values, and gives constraints, labels, hints, attributes and choices. */
  readonly schema?: Validator | undefined;
  /** Default `state.locale`. */
  readonly locale?: Locale | undefined;
  /** For the schema's labels and time zones that are functions of it. */
  readonly state?: StateArgument | undefined;
}

/** With the schema itself as `choices`, those of its field are shown. */
type ChoiceAttributes = Attributes & { readonly choices: Choices | Validator };

interface Notices {
  /** A note: the given text, or else the schema's `hint` or the field's value. Nothing when that is empty. */
  info(text?: Content, attributes?: Attributes): Markup;
  /** As `info`, with the class `warning`. */
  warning(text?: Content, attributes?: Attributes): Markup;
}

/**
 * The widgets of one field.
 * @example const row = (field: FieldWidgets) => `${field.textbox()}${field.error()}`;
 */
export interface FieldWidgets extends Notices {
  /** Without a text, it shows the schema's `label`, or else the field's name in words. */
  label(attributes?: Attributes): Markup;
  label(text: Content, attributes?: Attributes): Markup;
  /** An `<input>` of any `type`. */
  textbox(attributes?: Attributes): Markup;
  /** A textbox that is blank while the model's value is `0` or `false`. */
  emptybox(attributes?: Attributes): Markup;
  /** Blank unless `showValue` is set. */
  password(attributes?: Attributes & { readonly showValue?: boolean }): Markup;
  textarea(attributes?: Attributes): Markup;
  checkbox(attributes?: Attributes): Markup;
  hidden(attributes?: Attributes): Markup;
  /** A hidden input for each item of a list. */
  multipleHidden(attributes?: Attributes): Markup;
  radio(attributes: ChoiceAttributes): Markup;
  multipleCheckbox(attributes: ChoiceAttributes): Markup;
  select(attributes: ChoiceAttributes): Markup;
  /** Another name for `select`. */
  dropdown(attributes: ChoiceAttributes): Markup;
  multipleSelect(attributes: ChoiceAttributes): Markup;
  /** Another name for `multipleSelect`. */
  listbox(attributes: ChoiceAttributes): Markup;
  file(attributes?: Attributes): Markup;
  /** The field's messages. Nothing when it has none. */
  error(attributes?: Attributes): Markup;
}

/**
 * The widgets of the form as a whole.
 * @example const top = (form: FormWidgets) => form.errorSummary();
 */
export interface FormWidgets extends Notices {
  /** The messages under `FORM_ERROR`. */
  error(attributes?: Attributes): Markup;
  /** A list of every message, each a link to its field. `labels` names the fields, or else the schema does. */
  errorSummary(
    attributes?: Attributes & {
      readonly heading?: Content;
      readonly labels?: Readonly<Record<string, string>>;
    },
  ): Markup;
}

type Calls<Custom extends string> = FieldWidgets &
  Readonly<Record<Custom, (attributes?: Attributes) => Markup>>;

type Single = string | number | bigint | boolean | Date | Time | Blob | Uint8Array | ReadonlySet<unknown>;
type KeyOfAny<Value> = Value extends unknown ? keyof Value : never;
type MemberOfAny<Value, Key> = Value extends unknown ? Value[Key & keyof Value] : never;

type Fields<Value, Custom extends string> = [Value] extends [Single]
  ? unknown
  : [Value] extends [readonly (infer Item)[]]
    ? { readonly [index: number]: Field<Item, Custom> }
    : { readonly [Key in KeyOfAny<Value>]: Field<MemberOfAny<Value, Key>, Custom> };

type Formatter<Value> = (
  value: Value extends readonly (infer Item)[] ? Item : Value,
  locale?: Locale,
) => string;

/**
 * A field: its widgets, and the fields beneath it.
 * @example const born: Field<Date> = w.born;
 */
export type Field<Value, Custom extends string = never> = Calls<Custom> & {
  /**
   * Formats the value for the widget that follows. On its own it is the escaped text.
   * @example w.born.format('YYYY/MM/DD').textbox()
   */
  format(pattern?: string | Formatter<NonNullable<Value>>): Calls<Custom> & Markup;
} & Fields<NonNullable<Value>, Custom>;

/**
 * What `widget` gives: a field for each of the model's.
 * @example const page = (w: Widgets<Signup>) => `${w.email.textbox()}`;
 */
export type Widgets<Model, Custom extends string = never> = FormWidgets & Fields<Model, Custom>;
