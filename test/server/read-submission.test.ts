import { describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import { z } from 'zod';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { prefersHtml } from '../../src/server/accept.js';
import { readSubmission } from '../../src/server/index.js';
import { form, formData, json, outcome, post } from './requests.js';

const item = f.schema({ qty: f.int({ notEmpty: true }) });
const order = f.schema({ items: f.forEach(item) }, { strict: true });
const two = { items: [{ qty: 2 }] };

test('a strict schema is strict with JSON, and coerces a form', async () => {
  expect(await outcome(json(two), order)).toEqual(two);
  expect(await outcome(json({ items: [{ qty: '2' }] }), order)).toHaveProperty(['items[0].qty']);
  expect(await outcome(form('items[0].qty=2'), order)).toEqual(two);
  expect(await outcome(new Request('http://localhost/?items-0.qty=2'), order)).toEqual(two);
});

test('so does a strict field, or a strict schema inside another', async () => {
  const qty = f.int({ strict: true });
  const outer = f.schema({ order, more: f.record(f.tuple([qty])), rows: f.forEach(f.lazy(() => outer)) });
  const value = { order: two, more: { a: [3] }, rows: [{ order: two, more: {}, rows: [] }] };
  expect(await outcome(form('order.items[0].qty=2&more.a[0]=3&rows[0].order.items[0].qty=2'), outer)).toEqual(
    value,
  );
  expect(await outcome(json({ ...value, more: { a: ['3'] } }), outer)).toHaveProperty(['more.a[0]']);
});

test('so does a strict schema in a pipe, a lazy schema or a union', async () => {
  const wrapped = [
    f.pipe(
      order,
      f.check(() => true, 'no'),
    ),
    f.lazy(() => order),
    f.firstOf(order, item),
  ];
  for (const schema of wrapped) {
    expect(await outcome(form('items[0].qty=2'), schema)).toEqual(two);
    expect((await readSubmission(json({ items: [{ qty: '2' }] }), schema)).ok).toBe(false);
  }
  const tagged = f.taggedUnion('kind', { order });
  expect(await outcome(form('kind=order&items[0].qty=2'), tagged)).toEqual({ kind: 'order', ...two });
});

describe('unknown fields', () => {
  const extra = 'items[0].qty=2&items[0].remove=&go=Send';
  const extraJson = { items: [{ qty: 2, remove: '' }], go: 'Send' };
  const refused = { 'items[0].remove': 'notExpected', go: 'notExpected' };

  test('are skipped in a form and refused in JSON, unless told otherwise', async () => {
    expect(await outcome(form(extra), order)).toEqual(two);
    expect(await outcome(json(extraJson), order)).toEqual(refused);
    expect(await outcome(form(extra), order, { ignoreUnknown: { form: false } })).toEqual(refused);
    expect(await outcome(json(extraJson), order, { ignoreUnknown: { json: true } })).toEqual(two);
  });

  test('are skipped beneath a pipe, a lazy schema and a union', async () => {
    expect(
      await outcome(
        form(extra),
        f.pipe(
          order,
          f.check(() => true, 'no'),
        ),
      ),
    ).toEqual(two);
    expect(
      await outcome(
        form(extra),
        f.lazy(() => order.with({ strict: false })),
      ),
    ).toEqual(two);
    const union = f.firstOf(f.schema({ a: f.int() }), f.schema({ b: f.int() }));
    expect(await outcome(form('b=1&go='), union)).toEqual({ b: 1 });
  });

  test('are not those that only one branch of a union has', async () => {
    const rows = (name) => f.schema({ rows: f.forEach(f.schema({ [name]: f.int() })) });
    expect(
      await outcome(form('k=b&rows[0].y=1&rows[0].go='), f.taggedUnion('k', { a: rows('x'), b: rows('y') })),
    ).toEqual({ k: 'b', rows: [{ y: 1 }] });
    expect(await outcome(form('rows[0].y=1'), f.firstOf(rows('x'), rows('y')))).toEqual({ rows: [{ y: 1 }] });
  });

  test('may look like an item of a single field', async () => {
    expect(await outcome(form('qty=2&qty-2=3'), item)).toEqual({ qty: 2 });
  });

  test('reach a schema that asks for them', async () => {
    expect(await outcome(form('qty=2&a=b'), item.with({ allowExtraFields: true }))).toEqual({
      qty: 2,
      a: 'b',
    });
    const rename = f.defineValidator({ convertToValue: ({ amount, ...rest }) => ({ ...rest, qty: amount }) });
    expect(await outcome(form('amount=2&go='), item.with({ preValidators: [rename] }))).toEqual({ qty: 2 });
  });

  test('never reach a prototype', async () => {
    await outcome(form('__proto__[x]=1&constructor.prototype.x=1'), z.looseObject({}));
    await outcome(json('{"__proto__":{"x":1}}'), order, { ignoreUnknown: { json: true } });
    expect({}.x).toBe(undefined);
  });
});

describe('refill', () => {
  const page = `<input name="q" value="search"><form><input type="hidden" name="_csrf" value="fresh">
<input name="name"><input name="age"><input type="password" name="pin"><input type="checkbox" name="news" checked></form>`;
  const sent = '_csrf=stale&name=%22Ada%22&age=old&pin=1234&go=';
  const bare = {
    '~standard': { ...z.object({ age: z.coerce.number() })['~standard'], jsonSchema: undefined },
  };

  test.each([
    ['ours', f.schema({ name: f.string(), age: f.int(), pin: f.string(), news: f.bool() })],
    [
      'Zod',
      z.strictObject({
        name: z.string(),
        age: z.coerce.number(),
        pin: z.string(),
        news: z.coerce.date().optional(),
      }),
    ],
    [
      'Valibot',
      v.strictObject({ name: v.string(), age: v.number(), pin: v.string(), news: v.optional(v.string()) }),
    ],
    ['no list of fields', bare],
  ])('touches only the fields of the schema: %s', async (_, schema) => {
    const { errors, input, refill } = await readSubmission(form(sent), schema);
    expect(Object.keys(errors)).toEqual(['age']);
    expect(input.get('age')).toBe('old');
    const html = refill(page);
    expect(html).toContain(
      '<input name="q" value="search"><form><input type="hidden" name="_csrf" value="fresh">',
    );
    expect(html).toContain('value="&quot;Ada&quot;"');
    expect(html).toMatch(/id="age-error".*name="age"[^>]*value="old"/s);
    expect(html).not.toContain('1234');
    expect(html.includes('checked')).toBe(schema === bare);
  });

  test('carries a kept upload', async () => {
    const schema = f.schema({ photo: f.fileUploadKeeper(), qty: f.int() });
    const first = new FormData();
    first.append('photo.upload', new File(['pixels'], 'me.png'));
    first.append('qty', 'x');
    const html = (await readSubmission(post(first), schema)).refill(
      '<input type="hidden" name="photo.static">',
    );
    const second = new FormData();
    second.append('photo.static', /value="([^"]+)"/.exec(html)[1]);
    second.append('qty', '1');
    const { photo } = await outcome(post(second), schema);
    expect([photo.name, await photo.text()]).toEqual(['me.png', 'pixels']);
  });
});

describe('a schema from another library', () => {
  const rows = z.object({
    items: z.array(z.object({ qty: z.coerce.number() })),
    'line-1': z.string().optional(),
  });

  test('gets a form as nested objects', async () => {
    expect(await outcome(form('items[3][qty]=2&line-1=a'), rows)).toEqual({ ...two, 'line-1': 'a' });
    expect(await outcome(json(two), rows)).toEqual(two);
  });

  test('has its errors on the submitted index', async () => {
    expect(Object.keys(await outcome(form('items[3].qty=2&items[7].qty=x'), rows))).toEqual(['items[7].qty']);
  });
});

describe.each([
  ['ours', f.schema({}, { allowExtraFields: true })],
  ['Zod', z.looseObject({})],
])('limits: %s', (_, schema) => {
  const tooDeep = { [f.FORM_ERROR]: 'tooDeep' };
  const tooMany = { [f.FORM_ERROR]: 'tooManyFields' };

  test('depth', async () => {
    expect(await outcome(json(`{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`), schema)).toEqual(tooDeep);
    const name = `a${'.a'.repeat(64)}`;
    expect(await outcome(form(`${name}=1`), schema)).toEqual(tooDeep);
    expect(await outcome(form(`${name}=1`), schema, { limits: { depth: 65 } })).toHaveProperty(name, '1');
  });

  test('fields', async () => {
    expect(await outcome(json({ a: { b: 1, c: 1, d: 1 } }), schema, { limits: { fields: 2 } })).toEqual(
      tooMany,
    );
    const many = 'a=&'.repeat(10_001);
    expect((await readSubmission(form(many), schema)).refill('<form></form>')).toContain('too many fields');
    expect((await outcome(form(many), schema, { limits: { fields: 10_001 } })).a).toHaveLength(10_001);
  });
});

test('limits.issues, from the request or the schema', async () => {
  const bad = () => form('items[0].qty=x&items[1].qty=x&items[2].qty=x');
  const cut = { 'items[0].qty': 'integer', [f.FORM_ERROR]: 'tooManyIssues' };
  expect(await outcome(bad(), order, { limits: { issues: 2 } })).toEqual(cut);
  expect(await outcome(bad(), order.with({ limits: { issues: 2 } }))).toEqual(cut);
});

test('the language is negotiated, unless the state has one', async () => {
  const [de, fr] = ['de', 'fr'].map((tag) => createLocale(tag, { codes: { integer: `in ${tag}` } }));
  const read = (state?) =>
    readSubmission(form('qty=x', { 'accept-language': 'fr;q=0.5, de-AT' }), item, {
      locales: [de, fr],
      state,
    });
  expect(await read()).toMatchObject({ errors: { qty: ['in de'] }, locale: { tag: 'de-AT' } });
  expect(await read({ locale: fr })).toMatchObject({ errors: { qty: ['in fr'] } });
});

test('async steps run once, with the state', async () => {
  class Users {
    asked = [];
    isFree = async (name) => this.asked.push(name) && name !== 'ada';
  }
  const state = new Users();
  const schema = f.schema({
    name: f.defineValidator({ validateValue: (name, { state }) => state.isFree(name) }),
  });
  expect(await outcome(form('name=ada'), schema, { state })).toEqual({ name: 'invalid' });
  expect(state.asked).toEqual(['ada']);
});

test("a programmer's mistake is named", async () => {
  await expect(readSubmission(form(''), {})).rejects.toThrow(/expected a validator/);
  await expect(readSubmission(form(''), item, { limit: 1 })).rejects.toThrow(/unknown option "limit"/);
  const used = form('qty=1');
  const body = await used.formData();
  await expect(readSubmission(used, item)).rejects.toThrow(/read already/);
  expect(await outcome(used, item, { body })).toEqual({ qty: 1 });
});

test.each([
  ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', true],
  ['*/*, TEXT/HTML', true],
  ['text/html, application/json', true],
  ['application/json;q=0.5, text/*', true],
  ['application/json, text/html', false],
  ['application/problem+json, application/json', false],
  ['text/html;q=0', false],
  ['text/html;\tq=0.1, application/json;q=0.9', false],
  ['text/html ;  Q=0, */*', false],
  ['text/html;note="a,b;q=0", application/json;q=0.9', true],
  ['*/*', false],
  [undefined, false],
])('Accept: %s is a browser: %s', (accept, expected) => expect(prefersHtml(accept)).toBe(expected));

describe('rows named with [], from a body that was parsed already', () => {
  const files = f.schema({ rows: f.forEach(f.schema({ id: f.int(), remove: f.bool() })) });
  const read = (body) => outcome(form('read=already'), files, { body });

  test('are refused where a tick could be of any row', async () => {
    expect(await read({ 'rows[].id': ['1', '2'], 'rows[].remove': 'on' })).toEqual({ rows: 'ambiguousRows' });
  });

  test('are read where every row has every name', async () => {
    expect(await read({ 'rows[].id': ['1', '2'], 'rows[].remove': ['no', 'on'] })).toEqual({
      rows: [
        { id: 1, remove: false },
        { id: 2, remove: true },
      ],
    });
  });

  test('are read from a FormData, which keeps the order', async () => {
    const sent = new URLSearchParams('rows[].id=1&rows[].id=2&rows[].remove=on');
    expect(await read(formData([...sent]))).toEqual({
      rows: [
        { id: 1, remove: false },
        { id: 2, remove: true },
      ],
    });
  });

  test('are no fault in a field that is ignored', async () => {
    expect(await read({ 'other[].id': ['1', '2'], 'other[].remove': 'on' })).toEqual({ rows: [] });
  });
});
