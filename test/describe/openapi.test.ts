// The official schema of OpenAPI judges whole documents in test/projects/recipes.
import { describe, expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import fc from 'fast-check';
import * as z from 'zod';
import { toOpenApi } from '../../src/describe/json-schema/openapi.js';
import * as f from '../../src/index.js';
import { holds } from '../support/property.js';
import { samples } from '../support/schemas.js';

const target = 'openapi-3.0';
const openApi = (validator, side?) => f.toJsonSchema(validator.with({ strict: true }), { target, side });
const text = { type: 'string' };
const onlyNull = { type: 'string', nullable: true, enum: [null] };

describe('the target openapi-3.0', () => {
  test.each([
    [f.number({ min: 1 }), { type: 'number', nullable: true, minimum: 1 }],
    [f.oneOf(['s', 'l']), { type: 'string', nullable: true, enum: ['s', 'l', null] }],
    [f.oneOf([1, 2.5], { notEmpty: true }), { type: 'number', enum: [1, 2.5] }],
    [f.string({ meta: { examples: ['a', 'b'], 'x-a': 1, other: 2 } }), { ...text, example: 'a', 'x-a': 1 }],
    [f.string({ ifMissing: 'a' }), { ...text, default: 'a' }],
    [f.string({ ifMissing: null }), text],
    [f.set({ notEmpty: true }), { type: 'array', items: {}, minItems: 1 }],
    [f.record(f.string(), { keys: f.string({ max: 2 }) }), { type: 'object', additionalProperties: text }],
    [f.tuple([f.string(), f.string()]), { type: 'array', items: text, minItems: 2, maxItems: 2 }],
    [
      f.tuple([f.string(), f.bool()]),
      { type: 'array', items: { anyOf: [text, { type: 'boolean' }] }, minItems: 2, maxItems: 2 },
    ],
  ])('writes our validators: row %#', (validator, expected) => expect(openApi(validator)).toEqual(expected));

  test.each([
    [z.literal('a'), { ...text, enum: ['a'] }],
    [z.null(), onlyNull],
    [z.enum(['a', 'b']).nullable(), { ...text, nullable: true, enum: ['a', 'b', null] }],
    [z.number().gt(0).lte(5), { type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 5 }],
    [z.number().lt(5).nullable(), { type: 'number', nullable: true, maximum: 5, exclusiveMaximum: true }],
    [z.tuple([z.string()], z.boolean()), { items: { anyOf: [text, { type: 'boolean' }] } }],
  ])('translates those of Zod: row %#', (foreign, expected) =>
    expect(openApi(f.fromStandard(foreign))).toMatchObject(expected),
  );

  test.each([
    [
      { type: ['string', 'array', 'null'] },
      {
        anyOf: [
          { ...text, nullable: true },
          { type: 'array', items: {} },
        ],
      },
    ],
    [{ minimum: 3, exclusiveMinimum: 1 }, { minimum: 3 }],
    [{ properties: { const: true, b: false }, required: [] }, { properties: { const: {}, b: { not: {} } } }],
    [{ patternProperties: { a: text }, additionalProperties: false }, {}],
    [{ not: { propertyNames: { maxLength: 1 } } }, {}],
    [
      { ...text, anyOf: [text, { type: 'null' }] },
      { ...text, allOf: [{ ...text, nullable: true }] },
    ],
  ])('never refuses more than the original: row %#', (jsonSchema, expected) =>
    expect(toOpenApi(jsonSchema)).toEqual(expected),
  );

  test('property: Ajv, held to the keywords of OpenAPI, agrees but for tuples and the keys of records', () => {
    const judge = formats(
      new Ajv({ strict: false, strictSchema: true, meta: false, validateSchema: false, ownProperties: true }),
    );
    judge.addVocabulary(['components', 'example']);
    for (const keyword of ['const', 'propertyNames', 'examples', 'definitions', '$defs'])
      judge.removeKeyword(keyword);
    let refused = 0;
    holds(
      [samples().filter((made) => !/__proto__|toString/.test(fc.stringify(made)))],
      ([{ validator }, inputs]) => {
        const strict = validator.with({ strict: true });
        const [takes, gives] = ['input', 'output'].map((side) => judge.compile(openApi(strict, side)));
        const isExact = !/prefixItems|propertyNames/.test(JSON.stringify(f.toJsonSchema(strict)));
        for (const input of inputs) {
          const { ok, value } = strict.validate(input);
          if (ok || isExact) expect([input, takes(input)]).toEqual([input, ok]);
          if (ok) expect([value, gives(JSON.parse(JSON.stringify(value)))]).toEqual([value, true]);
          else refused += Number(isExact);
        }
      },
      400,
    );
    expect(refused).toBeGreaterThan(20);
  });

  const address = f.schema({ city: f.string() }, { meta: { id: 'Post/Address' } });
  const order = f.schema({ to: address, from: address.with({ label: 'Sender' }) }, { meta: { id: 'Order' } });

  test('has components with lawful names, and nothing beside a reference', () => {
    const { components, ...root } = openApi(order);
    const reference = { $ref: '#/components/schemas/Post_Address' };
    expect(root).toEqual({ $ref: '#/components/schemas/Order' });
    expect(Object.keys(components.schemas)).toEqual(['Post_Address', 'Order']);
    expect(components.schemas.Order.properties).toEqual({
      to: reference,
      from: { allOf: [reference], title: 'Sender' },
    });
  });

  test.each([
    [target, 'definitions'],
    ['draft-2020-12', '$defs'],
  ])('gives a generator that asks for %s its definitions in %s', (target, key) => {
    const json = f.withJsonSchema(order)['~standard'].jsonSchema.input({ target });
    expect(json.$ref).toBe(`#/${key}/Order`);
    expect(Object.keys(json[key])).toHaveLength(2);
  });
});

describe('an id has one definition', () => {
  const city = f.string({ min: 1, meta: { id: 'City' } });
  const City = { type: 'string', minLength: 1 };
  const $ref = '#/$defs/City';
  const ofZod = z.string().min(1).meta({ id: 'City' });

  test.each([
    ['a label', city.with({ label: 'To' }), { $ref, title: 'To' }],
    ['a default', city.with({ ifMissing: 'Oslo' }), { $ref, default: 'Oslo' }],
    ['lazy', f.lazy(() => city), { $ref }],
    ['a custom check', f.pipe(city, f.check(Boolean)), { $ref }],
    ['a further bound', f.pipe(city, f.string({ max: 9 })), { allOf: [City, { ...text, maxLength: 9 }] }],
    ['a twin from Zod', f.fromStandard(z.array(ofZod)), { type: 'array', items: { $ref } }],
  ])('whether a use with %s comes first or last', (_, other, expected) => {
    for (const fields of [
      { other, city },
      { city, other },
    ]) {
      const { properties, $defs } = f.toJsonSchema(f.schema(fields, { strict: true }));
      expect({ properties, $defs }).toEqual({
        properties: { city: { $ref }, other: expected },
        $defs: { City },
      });
    }
  });

  test('where schemas hold each other', () => {
    const team = f.schema({ members: f.forEach(f.lazy(() => person)) }, { meta: { id: 'Team' } });
    const person = f.schema({ teams: f.forEach(team) }, { meta: { id: 'Person' } });
    for (const root of [team, person])
      expect(Object.keys(openApi(root).components.schemas).sort()).toEqual(['Person', 'Team']);
  });
});
