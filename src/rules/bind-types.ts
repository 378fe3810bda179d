import type { KnownState, Limits, State, Time, Validator } from '../core/types.js';
import type { TimeZone } from '../validators/date/date-time.js';

/** The built-in providers, and the type that each gives. */
interface Provided {
  string: string;
  number: number;
  int: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
  time: Time;
  bytes: Uint8Array;
}

/**
 * Turns what was submitted into a value: any validator, or a function that throws `Invalid` for bad text.
 * @example const upper: Provider<string> = (text) => text.toUpperCase();
 */
export type Provider<Value = unknown> =
  | Pick<Validator<Value | null | undefined>, 'toValue' | '~standard'>
  | ((text: string, state: State) => Value | null);

type NameFor<Value> = {
  [Name in keyof Provided]: Provided[Name] extends Value ? Name : never;
}[keyof Provided];

type Leaf = Date | Time | Uint8Array | Blob | ((...args: never[]) => unknown);

type Beneath<Value> = Value extends Leaf
  ? never
  : Value extends readonly (infer Item)[]
    ? readonly [FieldProvider<Item>]
    : Value extends object
      ? FieldProviders<Value>
      : never;

/** A default of `null` or `[]` may have no type beyond that, and then takes any provider. */
type FieldProvider<Value> = [NonNullable<Value>] extends [never]
  ? AnyProvider
  : unknown extends Value
    ? AnyProvider
    : NameFor<Value> | Provider<Value> | Beneath<Value>;

type AnyProvider =
  keyof Provided | Provider | readonly [AnyProvider] | { readonly [name: string]: AnyProvider };

type FieldProviders<Model> =
  Model extends ReadonlyMap<unknown, unknown>
    ? Readonly<Record<string, AnyProvider>>
    : { readonly [Name in keyof Model]?: FieldProvider<Model[Name]> };

/** Dotted names with no indices. They are checked three levels deep, which a recursive model also allows. */
type FieldPath<Value, Levels extends unknown[] = []> = Levels['length'] extends 3
  ? string
  : Value extends Leaf
    ? never
    : Value extends ReadonlyMap<unknown, unknown>
      ? string
      : Value extends readonly (infer Item)[]
        ? FieldPath<Item, Levels>
        : Value extends object
          ? {
              [Name in keyof Value & string]: Name | `${Name}.${FieldPath<Value[Name], [...Levels, 0]>}`;
            }[keyof Value & string]
          : never;

export interface FormatOptions {
  /** The zone of a date and time that has no offset. Default `'UTC'`. */
  readonly timeZone?: TimeZone | undefined;
  /** Day.js patterns for `Date` fields. They are tried after ISO 8601, and before the locale's format. */
  readonly dateFormats?: readonly string[] | undefined;
  /** The same for times of day. */
  readonly timeFormats?: readonly string[] | undefined;
}

export interface UpdateOptions<Model = Record<string, unknown>> extends KnownState, FormatOptions {
  /** Bind only these fields: `['name', 'address.city', 'items.qty']`. */
  readonly only?: readonly FieldPath<Model>[] | undefined;
  /** Never bind these fields. */
  readonly except?: readonly FieldPath<Model>[] | undefined;
  /** The form's checkboxes and multiple selects: one that was not sent becomes `false`, or an empty list. */
  readonly checkboxes?: readonly FieldPath<Model>[] | undefined;
  /** Providers by field, in the shape of the model: `{ age: 'int', ids: ['int'], address: { zip: zipCode } }`. */
  readonly fields?: FieldProviders<Model> | undefined;
  /** Providers by type: a built-in name, to replace that provider, or the name of a class. */
  readonly providers?: Readonly<Record<string, Provider>> | undefined;
  /** Other limits on depth, fields and errors. */
  readonly limits?: Partial<Limits> | undefined;
}
