import { describe, expect, test } from '@jest/globals';
import * as v from 'valibot';
import { z } from 'zod';
import * as f from '../../src/index.js';
import { formTokens, plainSubmission, readSubmission } from '../../src/server/index.js';
import { formData, json, outcome, post } from './requests.js';

const photo = () => new File(['picture'], 'me.png', { type: 'image/png' });
const secret = f.string({ control: 'password' });

describe('a form without its request', () => {
  const order = f.schema(
    { name: f.string({ min: 1 }), items: f.forEach(f.schema({ qty: f.int({ min: 1 }) })) },
    { strict: true },
  );

  test.each([
    ['name=Ann&items[0].qty=2&go=Send&$ACTION_ID_1=', { name: 'Ann', items: [{ qty: 2 }] }],
    ['name=&items[3][qty]=0', { name: 'empty', 'items[3].qty': 'tooLow' }],
    ['name=a%00', { name: 'nullCharacter' }],
  ])('is read as a request is: %s', async (query, expected) => {
    const params = new URLSearchParams(query);
    for (const source of [params, formData([...params]), post(params)])
      expect(await outcome(source, order)).toEqual(expected);
  });

  test.each([
    ['a record', f.record(f.string()), {}],
    ['extra fields', f.schema({}, { allowExtraFields: true }), {}],
    ['a closed schema', f.schema({ a: f.string() }), { ignoreUnknown: { form: false } }],
    ['a loose Zod object', z.looseObject({}), {}],
  ])("React's own fields never reach %s", async (_, schema, options) => {
    const form = formData({ $ACTION_REF_1: '', '$ACTION_1:0': '{}', $ACTION_KEY: 'k', a: 'b' });
    expect(await outcome(form, schema, options)).toEqual({ a: 'b' });
  });

  test('has the limits of a request', async () => {
    const schema = f.schema({ text: f.string(), photo: f.file() });
    const long = { text: 'é'.repeat(60) };
    const tooLarge = { status: 413, code: 'tooLarge' };
    for (const form of [formData(long), new URLSearchParams(long)]) {
      await expect(outcome(form, schema, { limits: { body: 100 } })).rejects.toMatchObject(tooLarge);
      expect(await outcome(form, schema, { limits: { body: 130 } })).toMatchObject(long);
    }
    const upload = formData({ text: '', photo: new File(['x'.repeat(500)], 'a.txt') });
    expect((await outcome(upload, schema, { limits: { body: 100 } })).photo.size).toBe(500);
    await expect(outcome(upload, schema, { limits: { bodyWithFiles: 400 } })).rejects.toMatchObject(tooLarge);
    expect(await outcome(upload, schema, { limits: { fields: 1 } })).toEqual({ __ERROR__: 'tooManyFields' });
  });

  test.each(['', 'blob', 'undefined'])(
    'a file input left alone is empty, though named "%s"',
    async (name) => {
      const form = formData({ photo: new File([], name, { type: 'application/octet-stream' }) });
      expect(await outcome(form, f.schema({ photo: f.file({ notEmpty: true }) }))).toEqual({
        photo: 'empty',
      });
    },
  );

  test('gives custom steps the state and a signal', async () => {
    const isUser = f.check(async (name, { user, signal }) => name === user && !signal.aborted, 'Not you');
    const schema = f.schema({ name: f.pipe(f.string(), isUser) });
    expect(await outcome(formData({ name: 'Ann' }), schema, { state: { user: 'Ann' } })).toEqual({
      name: 'Ann',
    });
  });

  test('refills a page, and keeps an upload', async () => {
    const schema = f.schema({ photo: f.fileUploadKeeper() });
    const { refill } = await readSubmission(formData({ 'photo.upload': photo() }), schema);
    expect(refill('<input type="hidden" name="photo.static">')).toContain('value="v1:me.png');
  });

  test.each([{ tokens: formTokens('key') }, { locales: [] }, { body: {} }])(
    'refuses an option that needs the request: %#',
    (options) =>
      expect(readSubmission(formData({}), order, options)).rejects.toThrow(Object.keys(options)[0]),
  );

  test('anything else is refused clearly', () =>
    expect(readSubmission({ name: 'Ann' }, order)).rejects.toThrow('expected a request, FormData'));
});

describe('plainSubmission', () => {
  const plain = async (schema, source) => plainSubmission(schema, await readSubmission(source, schema));
  const typed = async (schema, query) => (await plain(schema, new URLSearchParams(query))).input;

  test('has the errors, and the fields of the schema as they were typed', async () => {
    const schema = f.schema({
      age: f.int(),
      tags: f.forEach(f.string()),
      rows: f.forEach(f.schema({ qty: f.int() })),
    });
    const form = new URLSearchParams('age= x &tags=a&rows[4].qty=07&rows[4].other=1&pin=1&$ACTION_KEY=k');
    expect(await plain(schema, form)).toStrictEqual({
      input: { age: ' x ', tags: ['a'], 'rows[4].qty': '07' },
      errors: { age: [expect.any(String)] },
    });
    expect(await typed(schema, 'age=1&age=2&rows[].qty=3')).toEqual({ age: ['1', '2'], 'rows[].qty': ['3'] });
  });

  test("takes the action's own errors", async () => {
    const schema = f.schema({ name: f.string() });
    const submission = await readSubmission(formData({ name: 'Ann' }), schema);
    expect(plainSubmission(schema, submission).errors).toEqual({});
    expect(plainSubmission(schema, submission, { name: ['Taken'] })).toEqual({
      input: { name: 'Ann' },
      errors: { name: ['Taken'] },
    });
    expect(() => plainSubmission(submission)).toThrow('expected a schema');
  });

  const tied = (...pairs) => ({ chainedValidators: pairs.map((pair) => f.fieldsMatch(...pair)) });
  const pair = f.schema({ pin: secret, again: f.string() }, tied(['pin', 'again']));
  const text = f.string();

  test.each([
    ['by its name', f.schema({ newPassword: text }), 'newPassword=s&newPassword[0]=s&newPassword.a=s'],
    ['by its control', f.schema({ a: secret, b: f.int({ control: 'password' }) }), 'a=s&a[]=s&b=1'],
    ['by autocomplete', f.schema({ a: f.string({ attributes: { autocomplete: 'new-password' } }) }), 'a=s'],
    ['in wrappers', f.schema({ a: f.optional(f.pipe(text, secret)), b: f.lazy(() => secret) }), 'a=s&b=s'],
    ['in rows', f.schema({ r: f.forEach(pair) }), 'r[0].pin=s&r[1][again]=s&r-2.again=s&r[].pin=s&r.pin=s'],
    [
      'in a list',
      f.schema({ passwords: f.forEach(text), a: f.forEach(secret) }),
      'passwords[0]=s&a=s&a[1]=s',
    ],
    ['in a group of that name', f.schema({ password: f.schema({ first: text }) }), 'password[first]=s'],
    ['in a record', f.schema({ a: f.record(secret), b: f.record(text) }), 'a.x=s&b.password=s'],
    ['in a tuple', f.schema({ a: f.tuple([text, secret]) }), 'a[1]=s&a=t&a=s&a[]=s'],
    ['in one branch', f.taggedUnion('by', { a: f.schema({ pin: text }), b: pair }), 'pin=s&again=s'],
    ['in one alternative', f.schema({ a: f.optional(f.firstOf(f.int(), secret)) }), 'a=s'],
    [
      'tied by way of another',
      f.schema({ a: secret, b: text, c: text }, tied(['b', 'c'], ['a', 'b'])),
      'c=s',
    ],
    ['tied in a pipe', f.pipe(f.schema({ a: secret, b: text }), f.fieldsMatch('a', 'b')), 'b=s'],
    ['that is unknown', f.schema({}, { allowExtraFields: true }), 'password=s&pin=s'],
    ['of Zod', z.object({ user: z.object({ password: z.string() }) }), 'user.password=s&user.oldPassword=s'],
  ])('has no password %s', async (_, schema, query) => {
    expect(await typed(schema, query)).toEqual({});
  });

  test('keeps what is only named like a password', async () => {
    const schema = f.schema({
      showPassword: f.bool(),
      passwordHint: f.pipe(text, f.maxLength(9)).with({ control: 'text' }),
      passwordRules: f.schema({ length: f.int() }),
    });
    const input = { showPassword: 'on', passwordHint: 'cat', 'passwordRules.length': '8' };
    expect(await typed(schema, input)).toEqual(input);
  });

  test('has no password in a message that quotes it', async () => {
    const schema = v.object({ password: v.pipe(v.string(), v.regex(/\d/)) });
    const { errors } = await plain(schema, formData({ password: 'sesame' }));
    expect(errors.password).toEqual([expect.stringMatching(/received "…"$/)]);
  });

  test('has no file and no kept upload', async () => {
    const schema = f.schema({
      title: text,
      scans: f.forEach(f.file()),
      rows: f.forEach(f.schema({ photo: f.fileUploadKeeper() })),
    });
    const form = formData({ title: 'Me', scans: photo(), 'rows[0].photo.upload': photo() });
    expect((await plain(schema, form)).input).toEqual({ title: 'Me' });
    expect(await typed(schema, 'scans=me.png&rows[0].photo.static=v1:a::1:YQ==')).toEqual({});
  });

  test('has no token and no key that a serialiser refuses, where the schema takes any name', async () => {
    const form = new URLSearchParams('__proto__=x&constructor=y&csrf=1&$ACTION_KEY=2');
    const { input, errors } = await plain(f.record(f.int()), form);
    expect(Object.entries(input)).toEqual([['constructor', 'y']]);
    expect(Object.keys(errors)).toEqual(['__ERROR__', 'constructor']);
  });

  test('gives JSON the names of a form', async () => {
    const schema = f.schema({
      age: f.int(),
      tags: f.forEach(text),
      rows: f.forEach(pair.extend({ n: text })),
    });
    const sent = { age: 7, tags: ['a', 'b'], rows: [{ n: null, pin: 's', again: 's' }], other: 1 };
    expect((await plain(schema, json(sent))).input).toEqual({ age: '7', tags: ['a', 'b'], 'rows[0].n': '' });
  });
});
