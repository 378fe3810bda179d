import { randomBytes } from 'node:crypto';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { readSubmission } from '../../src/server/index.js';
import { writeKeptUpload } from '../../src/validators/file/kept-upload.js';
import { formData, outcome, post } from './requests.js';

const fileOf = (size, name = 'é.png') => new File([randomBytes(size)], name, { type: 'image/png' });
const bytesOf = async (file) => Buffer.from(await file.arrayBuffer());
const small = f.file({ maxSize: 1000 });

describe('a file past its maxSize', () => {
  const photo = fileOf(300_000);

  test.each([
    ['photo', small],
    [
      'photo',
      f.optional(
        f.pipe(
          f.lazy(() => small),
          f.check(() => true),
        ),
      ),
    ],
    ['photo', f.forEach(small)],
    ['photo[3].file', f.forEach(f.schema({ file: small }))],
    ['photo.any', f.record(small)],
    ['photo', f.firstOf(f.file({ maxSize: 2000 }), small)],
  ])('is tooLarge, is not kept, and leaves the rest as typed: %s, case %#', async (name, field) => {
    const schema = f.schema({ photo: field, title: f.string() });
    const { issues, input, refill } = await readSubmission(
      post(formData({ [name]: photo, title: 'Cat' })),
      schema,
    );
    expect(issues.map(({ code }) => code)).toEqual(['tooLarge']);
    expect(refill('<input name="title">')).toContain('value="Cat"');
    const { name: filename, type, size } = input.get(name);
    expect([filename, type, size]).toEqual(['é.png', 'image/png', 300_000]);
    await expect(input.get(name).arrayBuffer()).rejects.toThrow('not kept');
  });

  const branch = (field) => f.schema({ photo: field });
  const moving = f.defineValidator({ convertToValue: ({ photo }) => ({ large: photo }) });
  test.each([
    ['just as large', branch(f.file({ maxSize: 300_000 }))],
    ['another choice', branch(f.firstOf(small, f.file()))],
    ['another branch', f.taggedUnion('kind', { a: branch(small), b: branch(f.file()) })],
    [
      'a branch that keeps it',
      f.taggedUnion('kind', { a: branch(small), b: f.schema({}, { allowExtraFields: true }) }),
    ],
    ['a step before', branch(f.pipe(f.defineValidator({ convertToValue: () => fileOf(1) }), small))],
    ['a pre-validator', f.schema({ photo: small, large: f.file() }, { preValidators: [moving] })],
    ['no such field', f.schema({})],
  ])('is whole where the schema may have a use for it: %s', async (_, schema) => {
    const { ok, input } = await readSubmission(post(formData({ kind: 'b', photo })), schema);
    expect(ok).toBe(true);
    expect((await bytesOf(input.get('photo'))).equals(await bytesOf(photo))).toBe(true);
  });

  test('leaves the kept upload in place, and is tooLarge as a kept upload too', async () => {
    const schema = f.schema({ photo: f.fileUploadKeeper({ maxSize: 1000, accept: 'image/*' }) });
    const earlier = await writeKeptUpload(fileOf(1000));
    for (const [sent, kept] of [
      [{ 'photo.upload': photo, 'photo.static': earlier }, earlier],
      [{ 'photo.static': await writeKeptUpload(photo) }, ''],
    ]) {
      const { issues, input } = await readSubmission(post(formData(sent)), schema);
      expect([issues[0].field, issues[0].code, input.get('photo.static')]).toEqual([
        'photo.upload',
        'tooLarge',
        kept,
      ]);
    }
  });
});

describe('kept uploads', () => {
  const schema = f.schema({ title: f.string({ min: 1 }), a: f.fileUploadKeeper(), b: f.fileUploadKeeper() });
  const options = { limits: { body: 2000, bodyWithFiles: 500_000 } };
  const read = (fields) => readSubmission(post(formData(fields)), schema, options);
  const large = fileOf(499_500, `${'写'.repeat(40)}.png`);

  test('a file that fitted once fits again, parsed or not, and beside the file that replaces it', async () => {
    const kept = (await read({ title: '', 'a.upload': large })).input.get('a.static');
    const again = { title: 'x'.repeat(1000), 'a.static': kept, 'a.upload': new File([], '') };
    expect((await bytesOf((await read(again)).value.a)).equals(await bytesOf(large))).toBe(true);
    expect((await outcome(post(formData({})), schema, { ...options, body: formData(again) })).a.size).toBe(
      499_500,
    );
    expect((await read({ ...again, 'a.upload': fileOf(499_000) })).value.a.size).toBe(499_000);
  });

  test('a file that is sent under the name of the hidden field comes back as its text', async () => {
    const file = fileOf(10);
    expect((await read({ 'a.static': file })).input.get('a.static')).toBe(await writeKeptUpload(file));
  });

  test('count as their files', async () => {
    const kept = await writeKeptUpload(large);
    for (const other of [{ 'b.upload': fileOf(1000) }, { 'b.static': await writeKeptUpload(fileOf(1000)) }])
      await expect(read({ 'a.static': kept, ...other })).rejects.toThrow('limits.bodyWithFiles');
  });

  test('a field that only has the name of one counts as text', async () => {
    const notes = f.schema({ a: f.fileUploadKeeper(), notes: f.record(f.string()) });
    const sent = formData({ 'notes.static': 'x'.repeat(2001) });
    for (const body of [undefined, sent])
      await expect(readSubmission(post(sent), notes, { ...options, body })).rejects.toThrow('(limits.body)');
  });
});

describe.each([
  ['gzip', gzipSync],
  ['br', (bytes) => brotliCompressSync(bytes, { params: { 1: 2 } })],
])('a multipart body in %s', (coding, compress) => {
  async function send(content, limits = {}, cut = 0) {
    const plain = post(formData({ data: new File(content, 'a') }));
    const body = compress(await plain.arrayBuffer());
    const headers = { 'content-type': plain.headers.get('content-type'), 'content-encoding': coding };
    const request = post(body.subarray(0, body.length - cut), headers);
    return (await outcome(request, f.schema({ data: f.file() }), { limits: { body: 100_000, ...limits } }))
      .data.size;
  }

  test('may expand by any ratio within limits.body, and by 200 beyond it', async () => {
    expect(await send([new Uint8Array(99_000)])).toBe(99_000);
    expect(await send([new Uint8Array(1e6), randomBytes(5100)])).toBe(1_005_100);
    await expect(send([new Uint8Array(1e6), randomBytes(2000)])).rejects.toMatchObject({
      status: 413,
      message: expect.stringContaining('200 times'),
    });
  });

  test('is read as a stream where it is long', async () => {
    const content = [randomBytes(300_000), new Uint8Array(300_000)];
    expect(await send(content, { bodyWithFiles: 700_000 })).toBe(600_000);
    await expect(send(content, { bodyWithFiles: 500_000 })).rejects.toMatchObject({ status: 413 });
    await expect(send(content, {}, 5)).rejects.toMatchObject({ code: 'malformed' });
  });
});

test('a sparse list from a body parser costs only its items, and keeps their numbers', async () => {
  const sparse = (item) => Object.assign([], { 4_000_000_000: item });
  const schema = f.schema({ rows: f.forEach(f.schema({ qty: f.int() })), ids: f.forEach(f.int()) });
  const body = { rows: sparse({ qty: 'x' }), ids: sparse('x') };
  expect(await outcome(post(formData({})), schema, { body })).toEqual({
    'rows[4000000000].qty': 'integer',
    'ids[4000000000]': 'integer',
  });
});
