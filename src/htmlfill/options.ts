import { DEFAULT_LIMITS } from '../core/limits.js';
import type { Markup } from '../core/markup.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import type { Locale, StateArgument, Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { ERROR_CLASS } from '../html/error-markup.js';
import { defaultFormatter, type ErrorFormatter } from './formatters.js';
import type { FillLimits } from './limits.js';

/**
 * What a form is filled with: a flat or nested object, a `Map`, `FormData` or `URLSearchParams`.
 * @example const defaults: FillDefaults = { name: 'Ada', items: [{ qty: 2 }] };
 */
export type FillDefaults = object | null | undefined;

type ErrorEntry =
  string | Markup | null | undefined | readonly ErrorEntry[] | { readonly [name: string]: ErrorEntry };

/**
 * Messages by field name, flat or nested. Each is a string, a `Markup` or a list of them.
 * @example const errors: FillErrors = { 'items[0].qty': ['Please enter 1 or more'] };
 */
export type FillErrors = ErrorEntry | ReadonlyMap<string, ErrorEntry>;

/**
 * What a listener is told of a control, as the page has it before it is filled.
 * @example render(html, {}, {}, { listener: ({ name }: SeenControl) => names.add(name) })
 */
export interface SeenControl {
  readonly tag: string;
  readonly name: string;
  /** An input's type, or else the name of the tag. */
  readonly type: string;
  readonly attributes: Readonly<Record<string, string>>;
}

export type AddedAttributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

/**
 * The options of `render`, `prepare(html).render`, `FillingParser` and `fillStream`.
 * @example render(html, defaults, errors, { form: 'signup', prefixError: false })
 */
export interface FillOptions {
  /** With a schema, the defaults are typed values, and each is written in the notation of its control. */
  readonly schema?: Validator | undefined;
  /** The formats that the schema writes in. Default `state.locale`. */
  readonly locale?: Locale | undefined;
  /** For the schema, such as for a time zone that is a function of it. */
  readonly state?: StateArgument | undefined;
  /** The id or name of the only form to touch. */
  readonly form?: string | undefined;
  /** Controls for which this gives false stay untouched. */
  readonly only?: ((name: string) => boolean) | undefined;
  /** Clear the controls that have no default, as suits a submission. Default true. */
  readonly forceDefaults?: boolean | undefined;
  /** Write no value into password inputs. Default true. */
  readonly skipPasswords?: boolean | undefined;
  /** Fill an input of an unknown type as text; if false, it throws. Default true. */
  readonly textAsDefault?: boolean | undefined;
  /** Tick a checkbox that has no `value` whenever the defaults have its name. */
  readonly checkboxCheckedIfPresent?: boolean | undefined;
  /** Throw if a default or an error has no place in the page. */
  readonly useAllKeys?: boolean | undefined;
  /** Attributes by field name. `true` is a bare attribute, `false` removes one, and `'+class'` appends. */
  readonly addAttributes?: Readonly<Record<string, AddedAttributes | undefined>> | undefined;
  /** Show the errors that have no `<form:error>`. Default true. */
  readonly autoInsertErrors?: boolean | undefined;
  /** Writes the errors that have no `<form:error>`. */
  readonly autoErrorFormatter?: ErrorFormatter | undefined;
  /** More formatters for `<form:error format>`, by name. */
  readonly errorFormatters?: Readonly<Record<string, ErrorFormatter>> | undefined;
  /** Put an error before its control; if false, after it. Default true. */
  readonly prefixError?: boolean | undefined;
  /** The class of a control in error; `''` for none. Default `'error'`. */
  readonly errorClass?: string | undefined;
  /** Give errors ids, and their controls `aria-invalid` and `aria-describedby`. Default true. */
  readonly aria?: boolean | undefined;
  /** Called for each control that is filled, in the order of the page. */
  readonly listener?: ((control: SeenControl) => void) | undefined;
  /** The encoding of bytes, in a stream's input and in defaults. Default UTF-8. */
  readonly encoding?: string | undefined;
  /** Touch only the controls whose `data-formencode-form` is this. */
  readonly dataFormencodeForm?: string | undefined;
  /** Leave the controls that have `data-formencode-ignore` untouched. */
  readonly dataFormencodeIgnore?: boolean | undefined;
  readonly limits?: Partial<FillLimits> | undefined;
}

const OPTION_TYPES: Readonly<Record<keyof FillOptions, string>> = {
  schema: 'object',
  locale: 'object',
  state: 'object',
  form: 'string',
  only: 'function',
  forceDefaults: 'boolean',
  skipPasswords: 'boolean',
  textAsDefault: 'boolean',
  checkboxCheckedIfPresent: 'boolean',
  useAllKeys: 'boolean',
  addAttributes: 'object',
  autoInsertErrors: 'boolean',
  autoErrorFormatter: 'function',
  errorFormatters: 'object',
  prefixError: 'boolean',
  errorClass: 'string',
  aria: 'boolean',
  listener: 'function',
  encoding: 'string',
  dataFormencodeForm: 'string',
  dataFormencodeIgnore: 'boolean',
  limits: 'object',
};

type Defaulted =
  | 'forceDefaults'
  | 'skipPasswords'
  | 'textAsDefault'
  | 'autoInsertErrors'
  | 'autoErrorFormatter'
  | 'prefixError'
  | 'errorClass'
  | 'aria';

export type Settings = Omit<FillOptions, Defaulted | 'limits'> & {
  readonly [K in Defaulted]: NonNullable<FillOptions[K]>;
} & { readonly limits: FillLimits };

export function readLimits(given: Partial<FillLimits>): FillLimits {
  const { depth = DEFAULT_LIMITS.depth, fields = DEFAULT_LIMITS.fields, heldBack = 16 * 2 ** 20 } = given;
  // `issues` is let through, so that one object can hold the limits of a schema too.
  assertKnownOptions('htmlfill limits', given, ['depth', 'fields', 'heldBack', 'issues']);
  assertOption(
    depth >= 1 && fields >= 0 && heldBack >= 0,
    'htmlfill',
    'each limit must be a positive number',
  );
  return { depth, fields, heldBack };
}

export function readOptions(options: FillOptions | null | undefined): Settings {
  const settings: Record<string, unknown> = {
    forceDefaults: true,
    skipPasswords: true,
    textAsDefault: true,
    autoInsertErrors: true,
    autoErrorFormatter: defaultFormatter,
    prefixError: true,
    errorClass: ERROR_CLASS,
    aria: true,
    limits: undefined,
  };
  for (const name in options) {
    const value = options[name as keyof FillOptions];
    const type = OPTION_TYPES[name as keyof FillOptions];
    assertOption(type, 'htmlfill', `unknown option "${name}"`);
    if (value == null) continue;
    assertOption(typeof value === type, 'htmlfill', `the option ${name} must be of type ${type}`);
    settings[name] = value;
  }
  if (settings.schema) nodeOf(settings.schema, 'htmlfill');
  settings.limits = readLimits(options?.limits ?? {});
  return settings as Settings;
}
