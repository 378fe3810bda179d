import assert from 'node:assert/strict';
import { test } from 'node:test';
import SwaggerParser from '@apidevtools/swagger-parser';
import * as f from 'formtrip';
import * as national from 'formtrip/national';
import * as z from 'zod';
import { app } from '../api.ts';

const OFFLINE = { resolve: { external: false } };
const judge = (document) => SwaggerParser.validate(structuredClone(document), OFFLINE);

test('hono-openapi describes the route', async () => {
  const document = await (await app.request('/openapi.json')).json();
  await judge(document);
  const { schema } = document.paths['/parcels'].post.requestBody.content['application/json'];
  const { schemas } = document.components;
  assert.deepEqual(schema, { $ref: '#/components/schemas/Parcel' });
  assert.deepEqual(Object.keys(schemas).sort(), ['Address', 'Parcel']);
  const address = { $ref: '#/components/schemas/Address' };
  const kilos = { type: ['number', 'null'], maximum: 30 };
  assert.deepEqual(schemas.Parcel.properties, { from: address, to: address, kilos });

  const post = (kilos) =>
    app.request('/parcels', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ from: { city: 'Oslo' }, to: { city: 'Bern' }, kilos }),
    });
  assert.deepEqual([(await post(30)).status, (await post(31)).status], [201, 422]);
});

const documentOf = ({ components = {}, ...schema }) => ({
  openapi: '3.0.3',
  info: { title: 'Sample', version: '1' },
  paths: {
    '/': { get: { responses: { 200: { description: '', content: { 'application/json': { schema } } } } } },
  },
  components,
});

const named = f.schema(
  { city: f.string() },
  { meta: { id: 'Post address/ü', examples: [{ city: 'Oslo' }] } },
);
const tree = f.schema({ children: f.forEach(f.lazy(() => tree)) });
const chain = z.object({
  size: z.number().gt(0).lt(9).nullable(),
  kind: z.literal('a').meta({ id: 'Kind' }),
  pair: z.tuple([z.string(), z.null()]),
  scores: z.record(z.string(), z.union([z.string(), z.boolean()])),
  bytes: z.base64(),
  get next() {
    return chain.optional();
  },
});

const WITHOUT_ARGUMENTS = `string byteString email url uuid int number decimal bool stringBool accepted set file
  fileUploadKeeper dateConverter dateTimeConverter timeConverter dateParts ipAddress cidr macAddress empty notEmpty`;

const everything = f.schema({
  ...Object.fromEntries(WITHOUT_ARGUMENTS.split(/\s+/).map((name) => [name, f[name]()])),
  country: national.country(),
  choice: f.oneOf(['a', 1, true]),
  constant: f.constant('a'),
  fallback: f.int({ ifEmpty: 'none', ifMissing: null }),
  stripped: f.stripField('a'),
  tuple: f.tuple([f.int(), f.optional(f.string())]),
  record: f.record(f.int(), { keys: f.string({ max: 3 }) }),
  pipe: f.pipe(f.url(), f.maxLength(50)),
  either: f.firstOf(f.int(), f.email()),
  union: f.taggedUnion('by', { post: named, hand: f.schema({}) }),
  named,
  labelled: named.with({ label: 'Billing', ifEmpty: null }),
  tree,
  foreign: f.fromStandard(chain),
});

for (const side of ['input', 'output'])
  for (const strict of [true, false])
    test(`the official schema takes our OpenAPI 3.0: ${side}, strict ${strict}`, () =>
      judge(documentOf(f.toJsonSchema(everything.with({ strict }), { target: 'openapi-3.0', side }))));

test('and it refuses plain JSON Schema', () => {
  const { type } = f.toJsonSchema(f.int());
  return assert.rejects(judge(documentOf({ type })), /schema validation failed/i);
});
