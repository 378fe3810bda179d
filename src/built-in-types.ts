// What the type checker knows of each validator that has no type parameters, by its name. It is types only.
// Every entry point reaches index.ts through this file, so that users' declarations can name what that exports.
import type { FormValues } from './validators/form-validator.js';
import type { ByOption, Unchanged } from './core/option-types.js';
import type { Converter } from './core/traits.js';
import type * as f from './index.js';
import type * as national from './validators/national/index.js';

/** A single value, which JSON sends as `Json`. A form sends text, and a program may send `Also`. */
interface Single<Value, Options, Json, Also = never> {
  readonly value: Value;
  readonly empty: null;
  readonly form: string;
  readonly options: Options;
  readonly loose: string | Json | Also | null;
  readonly strict: Json | null;
  readonly omissibleIn: never;
}

/** Text in a format, such as an address. Nothing else passes. */
interface Formatted<Options> extends Single<string, Options, string> {
  readonly passes: string;
}

/** Any text. It has an empty value of its own, and so no use for `null`. */
interface FreeText<Value, Options> {
  readonly value: Value;
  readonly empty: Value;
  readonly form: string;
  readonly options: Options;
  readonly loose: string | Value;
  readonly strict: string | Value;
  readonly omissibleIn: never;
}

interface Checkbox<Value, Empty> {
  readonly value: Value;
  readonly empty: Empty;
  readonly form: boolean | '';
  readonly options: f.FieldOptions;
  readonly loose: string | boolean;
  readonly strict: boolean;
  readonly omissibleIn: 'loose';
}

interface AnyList {
  readonly value: ByOption<'useSet', Set<unknown>, unknown[]>;
  readonly empty: never;
  readonly form: unknown[];
  readonly options: f.SetOptions;
  readonly loose: ByOption<'useSet', Set<unknown> | unknown[], unknown[]>;
  readonly strict: this['loose'];
  readonly omissibleIn: 'loose';
}

interface DateInParts extends Omit<
  Single<Date, f.DatePartsOptions, string, Date | Record<keyof f.DateParts, string | number>>,
  'form'
> {
  readonly form: f.DateParts;
}

interface Upload<Input, Form> extends Omit<Converter<File, Input, f.FileOptions, null, Form>, 'omissibleIn'> {
  readonly omissibleIn: 'loose';
}

/** Hands on a `Value`, and refuses anything else. */
interface Bound<Value, Options, Form> extends Converter<Unchanged<Value>, Value, Options, null, Form> {
  readonly passes: Value;
}

type Length = Bound<string | object, f.FieldOptions, string | object>;

export interface BuiltIns {
  string: FreeText<string, f.StringOptions>;
  byteString: FreeText<Uint8Array, f.ByteStringOptions>;
  regex: Formatted<f.RegexOptions>;
  plainText: Formatted<f.FieldOptions>;
  email: Formatted<f.FieldOptions>;
  url: Formatted<f.UrlOptions>;
  ipAddress: Formatted<f.IpAddressOptions>;
  cidr: Formatted<f.CidrOptions>;
  macAddress: Formatted<f.MacAddressOptions>;
  uuid: Formatted<f.UuidOptions>;

  country: Formatted<national.CountryOptions>;
  language: Formatted<national.LanguageOptions>;
  usState: Formatted<national.UsStateOptions>;
  phoneNumber: Formatted<national.PhoneNumberOptions>;
  postalCode: Formatted<f.FieldOptions>;

  int: Single<number, f.NumberOptions, number>;
  number: Single<number, f.NumberOptions, number>;
  decimal: Single<string, f.DecimalOptions, string, number>;
  bigint: Single<bigint, f.NumberOptions<bigint | number>, string | bigint, number>;

  bool: Checkbox<boolean, boolean>;
  accepted: Checkbox<true, never>;
  stringBool: Single<boolean, f.StringBoolOptions, boolean>;
  set: AnyList;

  dateConverter: Single<Date, f.DateConverterOptions, string, Date>;
  dateTimeConverter: Single<Date, f.DateTimeConverterOptions, string, Date>;
  timeConverter: Single<f.Time, f.TimeConverterOptions, string, f.Time>;
  dateParts: DateInParts;
  dateValidator: Bound<Date, f.DateValidatorOptions, Date | ''>;

  file: Upload<File, File | ''>;
  fileUploadKeeper: Upload<File | Partial<f.KeptUpload>, f.KeptUpload>;

  minLength: Length;
  maxLength: Length;
  notEmpty: Converter<Unchanged<NonNullable<unknown>>, unknown, f.FieldOptions, null, unknown>;
  empty: Converter<never, string>;
  stripField: Converter<[field: unknown, rest: FormValues], FormValues, f.FieldOptions, never, FormValues>;
  nestedVariables: Converter<FormValues, FormValues, f.NestedVariablesOptions, never, FormValues>;
}
