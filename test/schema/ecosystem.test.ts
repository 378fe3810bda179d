import { describe, expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import * as z from 'zod';
import { compile } from '../../src/compile/index.js';
import { render } from '../../src/htmlfill/index.js';
import * as f from '../../src/index.js';
import { codes } from '../support/outcome.js';
import { holds } from '../support/property.js';
import { samples } from '../support/schemas.js';

const ajv = (Kind = Ajv2020) => formats(new Kind({ strict: false, ownProperties: true }));

describe('fromStandard', () => {
  test.each([
    ['Zod', z.array(z.object({ sku: z.string().min(2) })), 'too_small'],
    ['Valibot', v.array(v.object({ sku: v.pipe(v.string(), v.minLength(2)) })), 'min_length'],
    ['ArkType', type({ sku: 'string >= 2' }).array(), 'minLength'],
  ])('takes a field from %s', (_, foreign, code) => {
    const order = f.schema({ items: f.fromStandard(foreign), n: f.int() });
    expect(order.toValue(new URLSearchParams('items[0].sku=ab&n=1'))).toEqual({
      items: [{ sku: 'ab' }],
      n: 1,
    });
    expect(codes(order, new URLSearchParams('items[4].sku=a&n=x'))).toEqual({
      'items[4].sku': code,
      n: 'integer',
    });
  });

  test('leaves defaults, messages and async checks to the library', async () => {
    const name = z.string().refine(async (text) => text !== 'taken', 'Taken {x}');
    const user = f.schema({ name: f.fromStandard(name), role: f.fromStandard(z.string().default('guest')) });
    expect(await user.toValueAsync({ name: 'free' })).toEqual({ name: 'free', role: 'guest' });
    expect((await user.validateAsync({ name: 'taken' })).errors).toEqual({ name: ['Taken {x}'] });
  });

  test('cuts a message that quotes long input', () => {
    expect(f.fromStandard(v.number()).validate('x'.repeat(999)).issues[0].message).toHaveLength(100);
    expect(() => f.fromStandard({})).toThrow(/Standard Schema/);
  });
});

describe('toJsonSchema', () => {
  test('writes what one would by hand', () => {
    const order = f.schema(
      {
        id: f.int({ min: 1, max: 9, notEmpty: true }),
        note: f.optional(f.string({ max: 5 })),
        size: f.oneOf(['s', 'l']),
        tags: f.forEach(f.string({ min: 1 })),
      },
      { strict: true },
    );
    expect(f.toJsonSchema(order)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        id: { type: 'integer', minimum: 1, maximum: 9 },
        note: { type: 'string', maxLength: 5 },
        size: { enum: ['s', 'l', null] },
        tags: { type: 'array', items: { type: 'string', minLength: 1 } },
      },
      required: ['id', 'size', 'tags'],
      additionalProperties: false,
    });
  });

  test('property: Ajv agrees on strict schemas, and takes every value by the output schema', () => {
    const tally = { true: 0, false: 0 };
    const judge = ajv();
    holds(
      // Ajv skips a property of the one name, and throws on the other.
      [samples().filter((made) => !/__proto__|toString/.test(fc.stringify(made)))],
      ([{ validator }, inputs]) => {
        const strict = validator.with({ strict: true });
        const [takes, gives] = ['input', 'output'].map((side) =>
          judge.compile(f.toJsonSchema(strict, { side })),
        );
        for (const input of inputs) {
          const result = strict.validate(input);
          expect([input, takes(input)]).toEqual([input, result.ok]);
          if (result.ok)
            expect([result.value, gives(JSON.parse(JSON.stringify(result.value)))]).toEqual([
              result.value,
              true,
            ]);
          tally[result.ok]++;
        }
        judge.removeSchema();
      },
      600,
    );
    expect(Math.min(tally.true, tally.false)).toBeGreaterThan((tally.true + tally.false) / 10);
  });

  test.each([
    ['draft-2020-12', Ajv2020],
    ['draft-07', Ajv],
  ])('writes recursion, tuples and foreign schemas for %s', (target, Kind) => {
    const nested = z
      .object({
        get next() {
          return nested.optional();
        },
      })
      .strict();
    const tree = f.schema({
      at: f.tuple([f.int()]),
      more: f.forEach(f.lazy(() => tree)),
      z: f.fromStandard(nested.optional()),
    });
    const takes = ajv(Kind).compile(
      compile(f.withJsonSchema(tree))['~standard'].jsonSchema.input({ target }),
    );
    expect(takes({ at: [1], more: [{ at: [2], z: { next: {} } }] })).toBe(true);
    expect(takes({ at: [1], more: [{ at: ['x'] }] })).toBe(false);
    expect(takes({ at: [1], z: { next: { at: [1] } } })).toBe(false);
  });

  test('runs no custom code, and names a target that it cannot write', () => {
    const never = f.check(() => {
      throw new Error('ran');
    });
    expect(f.toJsonSchema(f.pipe(f.string({ ifEmpty: 'x' }), never)).type).toBe('string');
    expect(() => f.toJsonSchema(f.int(), { target: 'draft-04' })).toThrow(/target must be/);
  });
});

describe('constraints', () => {
  const order = f.schema({
    name: f.pipe(f.string({ min: 2, max: 40 }), f.maxLength(20)),
    code: f.regex(/^[A-Z]+$/),
    part: f.regex(/a|b/),
    price: f.number({ min: 0 }),
    terms: f.bool({ notEmpty: true }),
    tags: f.forEach(f.string({ min: 1, max: 9 })),
    items: f.forEach(f.schema({ qty: f.int({ min: 1, notEmpty: true }) })),
    billing: f.optional(f.schema({ zip: f.int({ notEmpty: true, max: 99999 }) })),
    pay: f.taggedUnion('by', { card: f.schema({ pin: f.int({ notEmpty: true }) }) }),
    cents: f.pipe(f.int({ max: 9 }), f.wrapper({ convertToValue: (n) => n * 100 }), f.int({ min: 500 })),
    free: f.string(),
    more: f.forEach(f.lazy(() => order)),
  });

  test('gives the attributes of each control', () => {
    expect(f.constraints(order)).toEqual({
      name: { required: true, minlength: 2, maxlength: 20 },
      code: { pattern: '^[A-Z]+$' },
      part: { pattern: '.*(?:a|b).*' },
      price: { min: 0, step: 'any' },
      terms: { required: true },
      cents: { max: 9 },
      'tags[]': { minlength: 1, maxlength: 9 },
      'items[].qty': { required: true, min: 1 },
      'billing.zip': { max: 99999 },
      'pay.by': { required: true },
    });
  });

  test('is what htmlfill takes', () => {
    expect(
      render('<input name="items-3.qty">', { items: [] }, {}, { addAttributes: f.constraints(order) }),
    ).toMatch(/ required min="1"/);
  });
});
