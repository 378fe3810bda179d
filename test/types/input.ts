import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import { country } from 'formtrip/national';
import * as z from 'zod';
import { expectType, takes } from './expect.js';

const strict = { strict: true } as const;
const count = f.int({ notEmpty: true });
declare const flag: boolean;

// Single values.
takes(f.string())<string>(true);
takes(f.string({ ifEmpty: null }))<string | null>(true);
takes(f.email())<string | null>(true);
takes(country({ notEmpty: true }))<string>(true);
takes(f.int())<string | number | null>(true);
takes(count.with(strict))<number>(true);
takes(count.with({ strict: flag }))<string | number>(true);
takes(f.optional(count))<string | number | undefined>(true);
takes(f.decimal({ notEmpty: true }))<string | number>(true);
takes(f.decimal({ notEmpty: true, strict: true }))<string>(true);
takes(f.bigint({ notEmpty: true, strict: true }))<string | bigint>(true);
takes(f.bool())<string | boolean>(true);
takes(f.bool(strict))<boolean>(true);
takes(f.dateConverter({ notEmpty: true }))<string | Date>(true);
takes(f.dateConverter({ notEmpty: true, strict: true }))<string>(true);
takes(f.oneOf([1, 'a']))<1 | '1' | 'a' | '' | null>(true);
takes(f.oneOf([1, 'a'], { notEmpty: true, strict: true }))<1 | 'a'>(true);
takes(f.file())<File | null>(true);
takes(f.defineValidator({ accepts: 'text', convertToValue: Number }))<string | null>(true);
takes(f.wrapper({ convertToValue: (text) => new URL(text), notEmpty: true }))<string>(true);

// What holds others.
takes(f.forEach(count))<(string | number)[]>(true);
takes(f.forEach(count, strict))<number[]>(true);
takes(f.record(count, strict))<Record<string, number>>(true);
takes(f.tuple([count, f.optional(count)], strict))<[number, number | undefined] | [number]>(true);
takes(f.pipe(f.string(), f.int()))<string>(true);
takes(f.all(f.int(), f.string()))<string>(true);
takes(f.firstOf(count, f.bool()).with(strict))<number | boolean>(true);
takes(f.lazy(() => count).with(strict))<number>(true);
takes(f.fromStandard(z.string().transform(Number)))<string>(true);
takes(f.taggedUnion('v', { 1: f.schema({ count }), b: f.schema({}) }))<
  { v: 1 | '1'; count: string | number } | { v: 'b' }
>(true);
takes(f.taggedUnion('v', { 1: f.schema({ count }) }, strict))<{ v: 1; count: number }>(true);

// A key is optional where the field may be missing. `strict` holds beneath, until a validator sets its own.
const order = f.schema({
  count,
  gift: f.bool(),
  terms: f.accepted(),
  tags: f.forEach(f.string()),
  page: f.int({ notEmpty: true, ifMissing: 1 }),
  boxes: f.schema({ on: f.bool() }),
  typed: f.schema({ count }, { strict: false }),
});
takes(order)<{
  count: string | number;
  terms: string | boolean;
  typed: { count: string | number };
  gift?: string | boolean;
  tags?: string[];
  page?: string | number;
  boxes?: { on?: string | boolean };
}>(true);
takes(compile(order.with(strict)))<{
  count: number;
  gift: boolean;
  terms: boolean;
  tags: string[];
  boxes: { on: boolean };
  typed: { count: string | number };
  page?: number;
}>(true);

const one = f.schema({ count }, strict);
takes(one.with({ ignoreKeyMissing: true }))<{ count?: number }>(true);
takes(one.with({ ifKeyMissing: 0 }))<{ count?: number }>(true);
takes(one.with({ allowExtraFields: true }))<{ count: number } & Record<string, unknown>>(true);
takes(one.with({ preValidators: [f.nestedVariables()] }))<Record<string, unknown>>(true);
takes(f.schema({ one }).partial())<{ one?: { count: number } }>(true);
takes(f.schema({ one, many: f.forEach(one) }).partial({ deep: true }))<{
  one?: { count?: number };
  many?: { count: number }[];
}>(true);
takes(f.schema({ id: f.fromStandard(z.number().default(1)) }))<{ id?: number }>(true);
takes(f.withJsonSchema(one))<{ count: number }>(true);
expectType<StandardSchemaV1.InferInput<typeof one>, { count: number }>(true);

// `Validator<Value>` says nothing of the input. A recursive schema can state it.
interface Topic {
  topics: Topic[];
}
const topic: f.Validator<Topic> = f.schema({ topics: f.forEach(f.lazy(() => topic)) });
takes(topic)<unknown>(true);
takes(f.schema({ topic }))<{ topic?: unknown }>(true);
interface SentTopic {
  topics?: SentTopic[];
}
const stated: f.Validator<Topic> & StandardSchemaV1<SentTopic, Topic> = f.schema({
  topics: f.forEach(f.lazy(() => stated)),
});
takes(stated)<SentTopic>(true);

one.validate(Symbol() as unknown);
