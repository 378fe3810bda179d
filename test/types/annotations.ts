// Annotations, type arguments and generic helpers that users write. Each has compiled since version 0.1.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as f from 'formtrip';
import { formHandler, type Accepted } from 'formtrip/server';

f.string({ min: 1 }) satisfies f.Validator<string>;
f.email({ notEmpty: true }) satisfies f.Configurable<
  string,
  f.CommonOptions,
  { readonly notEmpty: true },
  null,
  string
>;
f.int({ min: 1 }) satisfies f.Configurable<number, f.NumberOptions, { readonly min: 1 }>;
f.forEach(f.int()) satisfies f.Configurable<(number | null)[], f.ForEachOptions, object, never, string[]>;
f.schema({ a: f.int() }, { strict: true }) satisfies f.Schema<{ a: f.Validator<number | null> }>;
f.schema({ a: f.int() }) satisfies ReturnType<typeof f.schema>;
f.number satisfies typeof f.int;

// Validators with the same value stand in for each other, whatever they take.
const count = f.int();
const strict = f.schema({ count }, { strict: true });
export const patch = strict.partial();
f.defineValidator({ convertToValue: Number }) satisfies typeof count;
f.schema({ count: f.number() }) satisfies typeof strict;
strict satisfies typeof patch;

f.int<{ notEmpty: true }>({ notEmpty: true }).toValue('') satisfies number;
f.oneOf<string>(['a']);
f.forEach<f.Validator<string>>(f.string(), { min: 1 });
f.schema<typeof strict.fields>(strict.fields, { strict: true });
f.pipe<f.Validator<string>, f.Validator<number | null>>(f.string(), f.int());

export interface IntOptions extends NonNullable<Parameters<typeof f.int>[0]> {
  unit: string;
}
export const fieldOf = ({ fields }: ReturnType<typeof f.schema>) => fields.a.with({ strip: true });
export const listWith = (options: f.ForEachOptions) => f.forEach(f.int(), options).with(options);

export const list = <T>(item: f.Validator<T>): f.Validator<T[]> => f.forEach(item);
export const maybe = <V extends f.Validator>(field: V): f.Validator => f.optional(field);
export const dated = <V extends f.Validator>(field: V) => f.pipe(field, f.dateValidator());
export const afterText = <V extends f.Validator>(field: V) => f.all(field, f.string());
export const json = <F extends f.Fields>(fields: F): f.Schema<F> => f.schema(fields, { strict: true });
export const flagged = <B extends boolean>(notEmpty: B): f.Validator<number | null> => f.int({ notEmpty });
export const choice = <T extends string>(choices: T[]): f.Validator<T | null> => f.oneOf(choices);
export const required = <Value>(
  field: f.Configurable<Value>,
): f.Configurable<Value, f.CommonOptions, { notEmpty: true }> => field.with({ notEmpty: true });
export const int = <const O extends f.NumberOptions>(
  options: O & Record<Exclude<keyof O, keyof f.NumberOptions>, never>,
): f.Configurable<number, f.NumberOptions, O> => f.int<O>(options);

export const refusing = <Schema extends StandardSchemaV1>(schema: Schema) =>
  formHandler<Schema>(schema, {}, ({ reject }) => reject({ email: ['No'] }));
export const refuse = <Name extends string>(
  { reject }: Accepted<{ email: string }, Response>,
  errors: Record<Name, string[]>,
) => reject(errors);
export const widen = (accepted: Accepted<{ a: 1; b: 2 }, Response>): Accepted<unknown, unknown> => accepted;
export const plainReject = ({ reject }: Accepted<{ a: 1 }, Response>): ((errors: f.Errors) => unknown) =>
  reject;
