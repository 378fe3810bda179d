import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import * as f from 'formtrip';
import * as z from 'zod';
import { gives, has } from './expect.js';

const count = f.int({ notEmpty: true });

gives(f.firstOf(count, f.email()))<number | string | null>(true);
gives(f.any(count, f.bool()))<number | boolean>(true);
gives(f.optional(count))<number | undefined>(true);
gives(f.schema({ a: f.optional(f.int()), b: count }))<{ b: number; a?: number | null | undefined }>(true);
gives(f.record(count))<Record<string, number>>(true);
gives(f.tuple([count, f.string()]))<[number, string]>(true);
gives(f.lazy(() => count))<number>(true);
gives(f.fromStandard(z.object({ a: z.string() })))<{ a: string }>(true);
gives(f.taggedUnion('by', { card: f.schema({ pin: count }), cash: f.schema({}) }))<
  { by: 'card'; pin: number } | { by: 'cash' }
>(true);

gives(
  f.pipe(
    count,
    f.check((n) => n.toFixed() !== '1'),
  ),
)<number>(true);
gives(
  f.pipe(
    f.int(),
    f.check(async (n) => n > 1),
  ),
)<number | null>(true);
gives(
  f.pipe(
    f.string(),
    f.check((text) => text.startsWith('a')),
  ),
)<string>(true);
f.pipe(
  count,
  // @ts-expect-error A number has no length.
  f.check((n) => n.length > 1),
);

const fields = { a: count, b: f.string() };
f.schema(fields, {
  chainedValidators: [
    f.check(({ a }) => has(a)<number>(true), 'No', { reads: ['a'] }),
    f.simpleFormValidator(({ a }) => has(a)<number>(true)),
    f.simpleFormValidator(({ a }) => has(a)<number | undefined>(true), {
      validatePartialForm: true,
    }),
    f.requireIfPresent('a', { present: 'b' }),
    f.requireIfMatching('a', { expectedValue: 1, requiredFields: ['b'] }),
    f.creditCardValidator({ ccTypeField: 'a', ccNumberField: 'b' }),
  ],
});
// @ts-expect-error There is no field c.
f.schema(fields, { chainedValidators: [f.requireIfMissing('a', { missing: 'c' })] });
f.schema(fields, {
  // @ts-expect-error There is no field c.
  chainedValidators: [f.requireIfMatching('a', { expectedValue: 1, requiredFields: ['c'] })],
});
// @ts-expect-error There is no field c.
f.schema(fields, { chainedValidators: [f.check(() => true, 'No', { reads: ['c'] })] });
// @ts-expect-error There is no field ccType.
f.schema(fields, { chainedValidators: [f.creditCardValidator()] });

export const described: StandardJSONSchemaV1 = f.withJsonSchema(f.schema(fields));

gives(f.optional(f.int({ ifInvalid: null })).with({ notEmpty: true, min: 1 }))<number | null | undefined>(
  true,
);
gives(f.optional(f.schema({ a: count })))<{ a: number } | undefined>(true);
gives(f.taggedUnion('v', { 1: f.schema({}), '2': f.schema({}) }))<{ v: 1 } | { v: 2 }>(true);
gives(f.pipe(count, count, count, count, count))<number>(true);

const positive = f.check((n: number) => n > 0);
// @ts-expect-error A string is no number.
f.pipe(f.string(), positive);
// @ts-expect-error There is no field c.
f.schema(fields, { chainedValidators: [f.check(() => true, 'No', { field: 'c[0].a' })] });
f.schema(fields, {
  chainedValidators: [
    f.check(({ b }) => has(b)<string | undefined>(true), 'No', {
      reads: ['a'],
      field: 'b[0].x',
    }),
  ],
});

// Rows that must differ, boxes that must be ticked, and a PATCH of groups.
const stocked = f.schema({ sku: f.string(), on: f.dateParts({ notEmpty: true }) });
gives(f.forEach(stocked, { unique: 'sku' }))<{ sku: string; on: Date }[]>(true);
gives(f.forEach(f.string(), { unique: (text) => text.toLowerCase(), ifMissing: null }))<string[] | null>(
  true,
);
// @ts-expect-error The rows have no such field.
f.forEach(stocked, { unique: 'skew' });
// @ts-expect-error A misspelled option.
f.forEach(stocked, { uniq: true });
gives(f.accepted())<true>(true);
const patched = f
  .schema({ one: stocked, many: f.forEach(stocked) })
  .partial({ deep: true })
  .toValue({});
patched.one satisfies { sku?: string; on?: Date } | undefined;
patched.many satisfies { sku: string; on: Date }[] | undefined;
// @ts-expect-error A field of a group may be absent too.
patched.one satisfies { sku: string } | undefined;

// Annotations are on every validator, and a custom validator's own options of those names keep their types.
f.optional(stocked).with({ label: ({ locale }) => locale?.tag ?? '', control: 'hidden' });
f.oneOf(['a'], { labels: { a: 'A' }, attributes: { autofocus: true } });
// @ts-expect-error No such control.
f.string({ control: 'texarea' });
interface Numbered extends f.CommonOptions {
  label?: number;
}
const numbered = f.defineValidator(({ label = 0 }: Numbered) => ({ convertToValue: () => label }));
f.schema({ n: numbered.with({ label: 3, hint: 'Help' }) });
// @ts-expect-error Its own type wins.
numbered.with({ label: 'Text' });
f.toJson(stocked, { sku: 'A', on: new Date() });
// @ts-expect-error It takes the value, not what a form shows.
f.toJson(stocked, { sku: 'A', on: '2020-01-01' });
