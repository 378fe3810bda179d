import { describe, expect, test } from '@jest/globals';
import { file, fileUploadKeeper, optional, schema } from '../../src/index.js';
import { code, codes, message } from '../support/outcome.js';

const photo = new File(['12345'], 'Me.PNG', { type: 'image/png' });
const untouched = new File([], '', { type: 'application/octet-stream' });

describe('file', () => {
  test('gives the file, and one with no bytes too', () => {
    const blank = new File([], 'blank.txt');
    expect(file().toValue(photo)).toBe(photo);
    expect(file().toValue(blank)).toBe(blank);
    expect(file().toValue(file().fromValue(photo))).toBe(photo);
  });

  test('an input that was left alone is empty', () => {
    expect(file().toValue(untouched)).toBeNull();
    expect(code(file({ notEmpty: true }), untouched)).toBe('empty');
    expect(schema({ photo: file() }).toValue({})).toEqual({ photo: null });
  });

  test.each(['me.png', 5, { name: 'me.png', size: 1 }, [photo]])('%p is no file', (input) =>
    expect(code(file(), input)).toBe('badType'),
  );

  test('maxSize', () => {
    expect(code(file({ maxSize: 5 }), photo)).toBeUndefined();
    expect(code(file({ maxSize: 4 }), photo)).toBe('tooLarge');
  });

  test.each([
    [4, '4 bytes'],
    [1599, '1.5 kB'],
    [128_000, '128 kB'],
    [2_000_000, '2 MB'],
    [5 * 2 ** 20, '5 MB'],
  ])('a limit of %d is called %s', (maxSize, size) =>
    expect(message(file({ maxSize }), new File([new Uint8Array(maxSize + 1)], 'a'))).toBe(
      `Please choose a file of at most ${size}`,
    ),
  );

  test.each(['image/*', 'IMAGE/PNG', '.png', '.pdf, image/png', '*/*', [['.pdf', '.png']]])(
    'accept %p',
    (accept) => expect(code(file({ accept }), photo)).toBeUndefined(),
  );

  test('accept names the types, and ignores the parameters of one', () => {
    const text = file({ accept: 'text/plain,.pdf' });
    expect(code(text, photo)).toBe('badFileType');
    expect(message(text, photo)).toBe('Please choose a file of the type text/plain or .pdf');
    expect(code(text, new File(['a'], 'a', { type: 'text/plain; charset=utf-8' }))).toBeUndefined();
  });

  test('a wrong option throws', () => {
    expect(() => file({ accept: 'png' })).toThrow('accept "png"');
    expect(() => file({ maxSize: '2MB' })).toThrow('maxSize');
  });
});

describe('fileUploadKeeper', () => {
  const SAMPLE = 'v1:K%C3%B6ln%3A%201.png:image%2Fpng:4:AP+Afw==';
  const keeper = fileUploadKeeper();

  test('a hidden value of the first release opens for ever', async () => {
    const kept = keeper.toValue({ upload: untouched, static: SAMPLE });
    expect([kept.name, kept.type]).toEqual(['Köln: 1.png', 'image/png']);
    expect([...new Uint8Array(await kept.arrayBuffer())]).toEqual([0, 255, 128, 127]);
    expect(keeper.fromValue(kept)).toEqual({ upload: kept, static: SAMPLE, originalFilename: 'Köln: 1.png' });
  });

  test('an upload goes before the hidden value, and needs none', () => {
    expect(keeper.toValue({ upload: photo, static: SAMPLE })).toBe(photo);
    expect(keeper.toValue({ upload: photo, static: 'broken' })).toBe(photo);
    expect(keeper.toValue(photo)).toBe(photo);
    expect(keeper.toValue(keeper.fromValue(photo))).toBe(photo);
  });

  test('neither is empty', () => {
    const nothing = { upload: untouched, static: '' };
    expect(keeper.toValue(nothing)).toBeNull();
    expect(keeper.toValue(keeper.fromValue(null))).toBeNull();
    expect(keeper.with({ ifEmpty: photo }).toValue(nothing)).toBe(photo);
    const form = schema({ photo: keeper.with({ notEmpty: true }) });
    expect(codes(form, { photo: nothing })).toEqual({ 'photo.upload': 'empty' });
    expect(codes(form, {})).toEqual({ 'photo.upload': 'empty' });
  });

  test('one that must not be empty may still be missing', () => {
    const required = keeper.with({ notEmpty: true });
    expect(schema({ photo: optional(required) }).toValue({})).toStrictEqual({});
    expect(schema({ photo: required }).partial().toValue({})).toStrictEqual({});
    expect(schema({ photo: required.with({ ifMissing: photo }) }).toValue({})).toEqual({ photo });
  });

  test.each([
    'x',
    SAMPLE.replace('v1', 'v2'),
    SAMPLE.slice(0, -4),
    `${SAMPLE}:`,
    'v1:%E0:a:1:AA==',
    'v1:a:a:1:!!',
    [[SAMPLE, SAMPLE]],
    7,
  ])('the hidden value %j is an issue on the file input', (text) =>
    expect(codes(keeper, { static: text })).toEqual({ upload: 'malformed' }),
  );

  test('the limits hold for the hidden value too', () => {
    expect(code(keeper.with({ maxSize: 3 }), { static: SAMPLE })).toBe('tooLarge');
    expect(code(keeper.with({ accept: '.pdf' }), { static: SAMPLE })).toBe('badFileType');
    expect(message(keeper.with({ maxSize: 3, messages: { tooLarge: 'Big' } }), { upload: photo })).toBe(
      'Big',
    );
  });

  test('the name that a form without an enctype sends is not taken for content', () =>
    expect(codes(keeper, { upload: 'me.png', static: '' })).toEqual({ upload: 'badType' }));
});
