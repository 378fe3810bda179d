import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { fileUploadKeeper, forEach, pipe, schema, string } from '../../src/index.js';
import { keepUploads } from '../../src/schema/keep-uploads.js';
import { runs } from '../support/property.js';

const a = new File(['a'], 'a.txt', { type: 'text/plain' });
const b = new File(['b'], 'b.txt');
const [A, B] = ['v1:a.txt:text%2Fplain:1:YQ==', 'v1:b.txt::1:Yg=='];
const keeper = fileUploadKeeper({ maxSize: 3 });
const form = schema({ title: string(), photo: keeper, more: forEach(pipe(keeper)) });

function formData(...entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

test('fills the hidden field of a copy', async () => {
  const sent = formData(['title', 'x'], ['photo.upload', a], ['photo.static', B]);
  const kept = await keepUploads(form, sent);
  expect(['title', 'photo.static', 'photo.originalFilename'].map((name) => kept.getAll(name))).toEqual([
    ['x'],
    [A],
    ['a.txt'],
  ]);
  expect(sent.get('photo.static')).toBe(B);
});

test('follows each spelling, through lists and pipes', async () => {
  const kept = await keepUploads(
    form,
    formData(['photo[upload]', a], ['more-3.upload', a], ['more[5].upload', b], ['more[5][static]', '']),
  );
  expect(['photo[static]', 'more-3.static', 'more[5][static]'].map((name) => kept.get(name))).toEqual([
    A,
    A,
    B,
  ]);
  const rows = await keepUploads(form, formData(['more[].upload', a], ['more[].upload', b]));
  expect(rows.getAll('more[].static')).toEqual([A, B]);
});

test('takes nested and flat objects, so also what fromValue gives', async () => {
  const shown = await keepUploads(form, form.fromValue({ title: '', photo: a, more: [b] }));
  expect([shown.photo.static, shown.more[0].static]).toEqual([A, B]);
  expect((await keepUploads(form, { 'photo.upload': a }))['photo.static']).toBe(A);
});

test('keeps the earlier file when there is no new one, or it is refused', async () => {
  for (const upload of [new File([], ''), new File(['large'], 'large.txt')]) {
    const { photo } = await keepUploads(form, { photo: { upload, static: B } });
    expect([photo.static, photo.originalFilename]).toEqual([B, 'b.txt']);
  }
});

test('drops a hidden value that is refused', async () => {
  const kept = await keepUploads(form, new URLSearchParams('photo.static=broken&photo.originalFilename=x'));
  expect(String(kept)).toBe('photo.static=&photo.originalFilename=');
});

test('leaves other input as it is', async () => {
  const input = JSON.parse('{"__proto__":{"upload":1},"title":{"upload":2},"photo":"x"}');
  expect(JSON.stringify(await keepUploads(form, input))).toBe(JSON.stringify(input));
  expect(await keepUploads(form, null)).toBeNull();
});

test('property: name, type and bytes survive the hidden field', () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'binary', minLength: 1 }),
      fc.string(),
      fc.uint8Array({ maxLength: 20_000, size: 'max' }),
      async (name, type, bytes) => {
        const upload = new File([bytes], name, { type });
        const any = fileUploadKeeper();
        const kept = any.toValue({ static: (await keepUploads(any, { upload })).static });
        expect([kept.name, kept.type]).toEqual([upload.name, upload.type]);
        expect(Buffer.from(await kept.arrayBuffer()).equals(bytes)).toBe(true);
      },
    ),
    runs(30),
  ));
