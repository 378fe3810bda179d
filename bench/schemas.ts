// The same three schemas in each library. All refuse unknown keys.
import { type } from 'arktype';
import * as f from 'formtrip';
import * as S from 'sury';
import * as v from 'valibot';
import * as z from 'zod';
import { STATUSES } from './payloads.js';
import type { Task } from './workload.js';

export type Shape = 'order' | 'flat' | 'rows';

/** What a library calls each building block. */
interface Vocabulary<T> {
  text(min: number, max: number): T;
  int(min: number): T;
  number(min: number): T;
  email(): T;
  bool(): T;
  status(): T;
  object(fields: Record<string, T>): T;
  list(item: T): T;
}

function describe<T>(shape: Shape, a: Vocabulary<T>): T {
  const head = { id: a.int(1), name: a.text(1, 100), email: a.email(), gift: a.bool(), status: a.status() };
  if (shape === 'flat') return a.object({ ...head, city: a.text(1, 100), age: a.int(0), score: a.number(0) });
  const items = a.list(a.object({ sku: a.text(1, 20), qty: a.int(1), price: a.number(0) }));
  if (shape === 'rows') return items;
  const address = a.object({
    street: a.text(1, 100),
    city: a.text(1, 100),
    zip: a.text(3, 10),
    country: a.text(1, 2),
  });
  return a.object({ ...head, address, items });
}

export const formtripSchema = (shape: Shape, strict = true): f.Validator =>
  describe<f.Validator>(shape, {
    text: (min, max) => f.string({ min, max }),
    int: (min) => f.int({ min, notEmpty: true }),
    number: (min) => f.number({ min, notEmpty: true }),
    email: () => f.email({ notEmpty: true }),
    bool: () => f.bool(),
    status: () => f.oneOf(STATUSES, { notEmpty: true }),
    object: (fields) => f.schema(fields),
    list: (item) => f.forEach(item),
  }).with({ strict });

export const zodSchema = (shape: Shape, bool: z.ZodType = z.boolean()): z.ZodType =>
  describe<z.ZodType>(shape, {
    text: (min, max) => z.string().min(min).max(max),
    int: (min) => z.int().min(min),
    number: (min) => z.number().min(min),
    email: () => z.email(),
    bool: () => bool,
    status: () => z.enum(STATUSES),
    object: (fields) => z.strictObject(fields),
    list: (item) => z.array(item),
  });

export const valibotSchema = (shape: Shape): v.GenericSchema =>
  describe<v.GenericSchema>(shape, {
    text: (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
    int: (min) => v.pipe(v.number(), v.integer(), v.minValue(min)),
    number: (min) => v.pipe(v.number(), v.minValue(min)),
    email: () => v.pipe(v.string(), v.email()),
    bool: () => v.boolean(),
    status: () => v.picklist(STATUSES),
    object: (fields) => v.strictObject(fields),
    list: (item) => v.array(item),
  });

export const surySchema = (shape: Shape): S.Schema<unknown, unknown> =>
  describe<S.Schema<unknown, unknown>>(shape, {
    text: (min, max) => S.maxLength(S.minLength(S.string, min), max),
    int: (min) => S.gte(S.integer, min),
    number: (min) => S.gte(S.number, min),
    email: () => S.email,
    bool: () => S.boolean,
    status: () => S.union(STATUSES),
    object: (fields) => S.strict(S.schema(fields)),
    list: (item) => S.array(item),
  });

export const arkSchema = (shape: Shape): ((input: unknown) => unknown) =>
  type.raw(
    describe<unknown>(shape, {
      text: (min, max) => `${min} <= string <= ${max}`,
      int: (min) => `number.integer >= ${min}`,
      number: (min) => `number >= ${min}`,
      email: () => 'string.email',
      bool: () => 'boolean',
      status: () => type.enumerated(...STATUSES),
      object: (fields) => ({ ...fields, '+': 'reject' }),
      list: (item) => [item, '[]'],
    }),
  );

export const jsonSchema = (shape: Shape): object =>
  describe<object>(shape, {
    text: (minLength, maxLength) => ({ type: 'string', minLength, maxLength }),
    int: (minimum) => ({ type: 'integer', minimum }),
    number: (minimum) => ({ type: 'number', minimum }),
    email: () => ({ type: 'string', format: 'email' }),
    bool: () => ({ type: 'boolean' }),
    status: () => ({ enum: STATUSES }),
    object: (properties) => ({
      type: 'object',
      properties,
      required: Object.keys(properties),
      additionalProperties: false,
    }),
    list: (items) => ({ type: 'array', items }),
  });

export const valueOf =
  (validator: f.Validator): Task<unknown> =>
  (input) => {
    const result = validator.validate(input);
    return result.ok && result.value;
  };

export const zodValueOf =
  (schema: z.ZodType): Task<unknown> =>
  (input) =>
    schema.safeParse(input).data;
