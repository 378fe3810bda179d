import { type } from 'arktype';
import { describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import { z } from 'zod';
import * as f from '../../src/index.js';
import { readSubmission } from '../../src/server/index.js';
import { form, formData, json, outcome, post } from './requests.js';

describe('the keys of a record stay as sent, and a list still closes its gaps', () => {
  const zodRow = z.object({ qty: z.record(z.string(), z.string()), tags: z.array(z.string()) });
  const valibotRow = v.object({
    qty: v.optional(v.record(v.string(), v.string())),
    tags: v.array(v.string()),
  });
  const query = (prefix) =>
    ['qty[17]=2', 'qty[007]=1', 'qty.a-1=3', 'tags-5=x'].map((pair) => prefix + pair).join('&');
  const row = { qty: { 17: '2', '007': '1', 'a-1': '3' }, tags: ['x'] };

  test.each([
    ['Zod', zodRow],
    ['Zod, by reference', z.lazy(() => zodRow.meta({ id: 'Row' })).nullable()],
    ['Valibot', valibotRow],
    ['Valibot, lazy', v.union([v.null(), v.lazy(() => valibotRow)])],
    ['ArkType', type({ qty: 'Record<string, string>', tags: 'string[]' })],
  ])('%s', async (_, schema) => {
    expect(await outcome(form(query('')), schema)).toEqual(row);
    const outer = f.schema({ rows: f.forEach(f.fromStandard(schema)) });
    expect(await outcome(form(query('rows[2].')), outer)).toEqual({ rows: [row] });
  });

  test('in a list, and in a schema that holds itself', async () => {
    const tree = z.object({
      qty: z.record(z.string(), z.any()).optional(),
      get kids() {
        return z.array(tree).optional();
      },
    });
    expect(await outcome(form('kids[4].kids[2].qty[9]=1'), tree)).toEqual({
      kids: [{ kids: [{ qty: { 9: '1' } }] }],
    });
  });
});

test.each([
  z.object({ name: z.string() }).catchall(z.string().min(5)),
  v.objectWithRest({ name: v.string() }, v.pipe(v.string(), v.minLength(5))),
])('a field that falls under a catch-all is refilled, but no token: %#', async (schema) => {
  const { refill } = await readSubmission(form('name=Ada&nick=ab&_csrf=stale'), schema);
  expect(refill('<input name="nick"><input name="_csrf" value="fresh">')).toMatch(
    /value="ab".*value="fresh"/s,
  );
});

test.each([
  z.strictObject({ name: z.string() }).meta({ id: 'Person' }),
  v.optional(v.union([v.strictObject({ name: v.string() }), v.strictObject({ id: v.string() })])),
])('a strict object skips the submit button: %#', async (schema) =>
  expect(await outcome(form('name=Ada&go=Save'), schema)).toEqual({ name: 'Ada' }),
);

test('a file input that was left alone is no file', async () => {
  const body = (...names) =>
    `${names.map((name) => `--b\r\nContent-Disposition: form-data; name="${name}"; filename=""\r\n\r\n\r\n`).join('')}--b--`;
  const send = (schema, ...names) =>
    outcome(post(body(...names), { 'content-type': 'multipart/form-data; boundary=b' }), schema);
  expect(await send(z.object({ photo: z.file() }), 'photo')).toEqual({ photo: 'invalid_type' });
  expect(await send(f.schema({ photo: f.fromStandard(z.file()) }), 'photo')).toEqual({
    photo: 'invalid_type',
  });
  const nested = z.object({ all: z.array(z.file()), row: z.object({ photo: z.file().optional() }) });
  expect(await send(nested, 'all[]', 'row.photo')).toEqual({ all: [], row: {} });
  const chosen = await outcome(
    post(formData({ photo: new File([], 'empty.txt') })),
    z.object({ photo: z.file() }),
  );
  expect(chosen.photo.name).toBe('empty.txt');
});

test('issues past the limit are not read', async () => {
  let reads = 0;
  const issue = Object.defineProperty({}, 'message', { get: () => `No ${++reads}` });
  const schema = {
    '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: Array(500).fill(issue) }) },
  };
  const { issues } = await readSubmission(json({}), schema, { limits: { issues: 3 } });
  expect([issues.map(({ code }) => code), reads]).toEqual([['invalid', 'invalid', 'tooManyIssues'], 4]);
});

test('JSON Schema: libraryOptions reach an embedded schema, and a pattern may need the flag u', () => {
  const schema = f.schema({
    day: f.fromStandard(z.coerce.date()),
    face: f.regex(/^[\u{1F600}-\u{1F64F}]+$/u),
  });
  const { jsonSchema } = f.withJsonSchema(schema)['~standard'];
  const { properties } = jsonSchema.input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } });
  expect(properties.day).toEqual({});
  expect(JSON.stringify(properties.face)).toContain('u{1F600}');
});
