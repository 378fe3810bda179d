import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import { readContent } from '../../src/server/body/content.js';
import { positionOfMistake } from '../../src/server/body/json.js';
import { parseUrlEncoded } from '../../src/server/body/url-encoded.js';
import { resolveLimits } from '../../src/server/limits.js';
import { planOf } from '../../src/server/plan.js';
import { holds, runs } from '../support/property.js';

const JSON_TYPE = 'application/json';
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';

const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const part = (head, content) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
const parts = (...list) => latin1(`${list.join('')}--b--\r\n`);

const post = (type, body, headers = {}) =>
  new Request('http://localhost/?q=1', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { ...(type && { 'content-type': type }), ...headers },
  });

const { uploads } = planOf(f.schema({ a: f.fileUploadKeeper() }));
const bounds = (limits?) => ({ limits: resolveLimits(limits), uploads });

/** The data, or the status and code of the refusal. */
const read = (request, limits?, parsed?) =>
  readContent(request, bounds(limits), parsed).then(
    ({ form, json }) => (form ? Object.fromEntries(form) : json),
    (error) => (error.status ? `${error.status} ${error.code}` : Promise.reject(error)),
  );

describe('every way to send the same text', () => {
  const json = '{"a":"é €"}';
  test.each([
    ['JSON', JSON_TYPE, json],
    ['+json, in capitals', 'Application/Merge-Patch+JSON; Charset="UTF-8"', json],
    ['a UTF-8 mark', JSON_TYPE, `\ufeff${json}`],
    ['a mark that beats the header', `${JSON_TYPE}; charset=latin1`, `\ufeff${json}`],
    ['UTF-16 with a mark', JSON_TYPE, utf16(`\ufeff${json}`)],
    ['big-endian with a mark', `${JSON_TYPE}; charset=utf-16`, utf16(`\ufeff${json}`).swap16()],
    ['big-endian with none', `${JSON_TYPE}; charset=utf-16`, utf16(json).swap16()],
    ['little-endian with none', `${JSON_TYPE}; charset=utf-16le`, utf16(json)],
    ['windows-1252 JSON', `${JSON_TYPE}; charset=windows-1252`, latin1('{"a":"\xe9 \x80"}')],
    ['a form', FORM, 'a=%C3%A9+%e2%82%ac'],
    ['an unescaped form from a file', FORM, '\ufeffa=é €\r\n'],
    ['a form with blank lines after it', FORM, 'a=é €\r \n\n'],
    ['a UTF-16 form', FORM, utf16('\ufeffa=é+%E2%82%AC')],
    ['a windows-1252 form', `${FORM}; charset=ISO-8859-1`, 'a=%E9+%80'],
    ['a form with _charset_', FORM, 'a=%E9+%80&_charset_=windows-1252'],
    ['multipart', MULTIPART, parts(part('name="a"', '\xc3\xa9 \xe2\x82\xac'))],
    [
      'a part with a charset',
      MULTIPART,
      parts(part('name=a\r\nContent-Type: text/plain; charset=cp1252', '\xe9 \x80')),
    ],
    [
      'a part in base64',
      MULTIPART,
      parts(part('name=a\r\nContent-Transfer-Encoding: BASE64', 'w6kg\r\n4oKs')),
    ],
    [
      'a quoted boundary, a folded header',
      'multipart/form-data;boundary="b"',
      parts(part('\r\n name=a', '\xc3\xa9 \xe2\x82\xac')),
    ],
    [
      'multipart with _charset_',
      MULTIPART,
      parts(part('name="a"', '\xe9 \x80'), part('name="_charset_"', 'cp1252')),
    ],
  ])('%s', async (_, type, body) => expect(await read(post(type, body))).toMatchObject({ a: 'é €' }));

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['BR', brotliCompressSync],
  ])('Content-Encoding: %s', async (coding, compress) => {
    const headers = { 'content-encoding': coding };
    expect(await read(post(JSON_TYPE, compress(json), headers))).toEqual({ a: 'é €' });
    expect(await read(post(JSON_TYPE, compress(' '.repeat(2 ** 20 + 1)), headers))).toBe('413 tooLarge');
  });
});

test.each([
  [JSON_TYPE, '{"a":', '400 malformed'],
  [JSON_TYPE, '', '400 malformed'],
  [JSON_TYPE, latin1('"\xe9"'), '400 badEncoding'],
  [JSON_TYPE, utf16('\ufeff"a"').subarray(0, 7), '400 badEncoding'],
  [JSON_TYPE, latin1('\xff\xfe\0\0"\0\0\0'), '415 unknownCharset'],
  [`${JSON_TYPE}; charset=klingon`, '{}', '415 unknownCharset'],
  [FORM, 'a=%E9', '400 badEncoding'],
  [MULTIPART, parts(part('name="a"', '\xe9')), '400 badEncoding'],
  [MULTIPART, part('name="a"', 'cut short'), '400 malformed'],
  [MULTIPART, parts(part('filename="a"', 'x')), '400 malformed'],
  [MULTIPART, 'no parts', '400 malformed'],
  ['multipart/form-data', parts(), '400 malformed'],
  ['text/plain', 'a', '415 unknownType'],
  ['nonsense', 'a=1', '415 unknownType'],
  [undefined, latin1('a=1'), '415 unknownType'],
])('refuses %s, case %#', async (type, body, refusal) => expect(await read(post(type, body))).toBe(refusal));

test('refuses compression that is unknown or broken', async () => {
  expect(await read(post(JSON_TYPE, '{}', { 'content-encoding': 'constructor' }))).toBe(
    '415 unknownCompression',
  );
  expect(await read(post(JSON_TYPE, '{}', { 'content-encoding': 'gzip' }))).toBe('400 malformed');
});

test.each([
  ['{"a":NaN}', '(unexpected token at position 5, line 1, column 6)'],
  ['{\r\n"a":1,\r\n}', '(unexpected token at position 11, line 3, column 1)'],
  ['{"a":', '(unexpected end at position 5,'],
])('the error for %s names the cause', async (body, cause) => {
  await expect(readContent(post(JSON_TYPE, body), bounds())).rejects.toThrow(cause);
});

test('the error for broken JSON does not quote it', async () => {
  const error = await readContent(post(JSON_TYPE, '{"password":hunter2}'), bounds()).catch(String);
  expect(error).toBe(
    'RequestError: The body is not valid JSON (unexpected token at position 12, line 1, column 13)',
  );
});

test('property: the position in broken JSON is the first at which no JSON could go on', () => {
  const piece = fc.constantFrom(
    ...'{}[],:"\\ \n-.01eE+utx\t',
    'true',
    'null',
    '"a"',
    '\\u00e9',
    '"a":',
    '[1,',
  );
  /** The engine's word: it runs out of text, or finds the mistake only at the end. */
  function couldGoOn(text) {
    try {
      return JSON.parse(text) !== undefined;
    } catch ({ message }) {
      return /Unexpected end/.test(message) || Number(/position (\d+)/.exec(message)?.[1]) === text.length;
    }
  }
  holds(
    [fc.array(piece)],
    (pieces) => {
      const text = pieces.join('');
      const at = positionOfMistake(text);
      expect(couldGoOn(text.slice(0, at))).toBe(true);
      if (at < text.length) expect(couldGoOn(text.slice(0, at + 1))).toBe(false);
    },
    5000,
  );
});

test('an empty body is an empty form; GET, and DELETE with no body, read the query', async () => {
  for (const type of [undefined, FORM, MULTIPART]) expect(await read(post(type, null))).toEqual({});
  expect(await read(post(MULTIPART, parts()))).toEqual({});
  for (const method of ['GET', 'HEAD', 'DELETE'])
    expect(await read(new Request('http://localhost/?q=a+%C3%A9#b', { method }))).toEqual({ q: 'a é' });
});

test.each([FORM, JSON_TYPE, MULTIPART, 'text/plain'])(
  'a DELETE with no body reads the query as %s',
  async (type) => {
    const remove = (body?) =>
      new Request('http://localhost/?id=4', { method: 'DELETE', body, headers: { 'content-type': type } });
    expect(await read(remove())).toEqual({ id: '4' });
    expect(await read(remove(''), undefined, {})).toEqual({ id: '4' });
    if (type === FORM) expect(await read(remove('id=5'))).toEqual({ id: '5' });
  },
);

test('files keep their bytes, name and type', async () => {
  const body = parts(
    part('name="a"; filename="\xc3\xa9 %22x%22;.png"\r\nContent-Type: image/png', '\xff\0\r\n--c'),
    part(`name=b; filename=x; filename*=UTF-8''%E2%82%AC.txt`, ''),
    part('name="none"; filename=""', ''),
  );
  const { a, b, none } = await read(post(MULTIPART, body));
  expect([a.name, a.type, b.name, none.name, none.size]).toEqual(['é "x";.png', 'image/png', '€.txt', '', 0]);
  expect(Buffer.from(await a.arrayBuffer())).toEqual(latin1('\xff\0\r\n--c'));
});

describe('limits', () => {
  const limits = { body: 200, bodyWithFiles: 1000 };

  test('a body may be as large as its limit', async () => {
    expect(await read(post(FORM, `a=${'x'.repeat(198)}`), limits)).toHaveProperty('a');
    expect(await read(post(FORM, `a=${'x'.repeat(199)}`), limits)).toBe('413 tooLarge');
  });

  test('only files and kept uploads have the larger limit', async () => {
    const sized = (head, size) => read(post(MULTIPART, parts(part(head, 'x'.repeat(size)))), limits);
    expect(await sized('name="a"; filename="a"', 800)).toHaveProperty('a');
    expect(await sized('name="a.static"', 800)).toHaveProperty(['a.static']);
    expect(await sized('name="b.static"', 800)).toBe('413 tooLarge');
    expect(await sized('name="a"', 800)).toBe('413 tooLarge');
    expect(await sized('name="a"; filename="a"', 1000)).toBe('413 tooLarge');
  });

  test('headers of parts, and what stands around the parts, count as text', async () => {
    const padding = 'x'.repeat(200);
    for (const body of [
      parts(part(`name="a"; filename="a"\r\nX-Note: ${padding}`, '')),
      parts(`${padding}\r\n`, part('name="a"', '')),
      `${parts(part('name="a"', ''))}${padding}`,
      `--b\r\n${padding}`,
    ])
      expect(await read(post(MULTIPART, body), limits)).toBe('413 tooLarge');
  });

  test('a Content-Length that is too low does not lift the limit', async () =>
    expect(await read(post(FORM, 'x'.repeat(201), { 'content-length': '5' }), limits)).toBe('413 tooLarge'));

  test('an endless body is refused while it is read', async () => {
    let pulls = 0;
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(++pulls && 50)) });
    expect(await read(post(FORM, endless), limits)).toBe('413 tooLarge');
    expect(pulls).toBeLessThan(10);
  });

  test('parsing stops one field past the limit', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const three = { a: '', b: '', c: '' };
    expect(await read(post(FORM, names.join('&')), { fields: 2 })).toEqual(three);
    const body = parts(...names.map((name) => part(`name="${name}"`, '')));
    expect(await read(post(MULTIPART, body), { fields: 2 })).toEqual(three);
    expect(await read(post(FORM, ''), { fields: 2 }, { ...three, d: '' })).toEqual(three);
  });

  test('hold for a parsed body with no Content-Length', async () => {
    for (const type of [FORM, JSON_TYPE])
      expect(await read(post(type, ''), limits, { a: ['x'.repeat(201)] })).toBe('413 tooLarge');
  });

  test('a wrong limit throws', () => {
    expect(() => resolveLimits({ body: '1mb' })).toThrow(/body must be a number/);
    expect(() => resolveLimits({ size: 1 })).toThrow(/unknown option/);
  });
});

test('a stream that fails, or a client that leaves, ends the reading', async () => {
  const failing = new ReadableStream({ pull: (stream) => stream.error(new Error('reset')) });
  expect(await read(post(FORM, failing))).toBe('400 aborted');
  const controller = new AbortController();
  const request = new Request(post(FORM, new ReadableStream()), { signal: controller.signal });
  const reading = read(request);
  controller.abort();
  expect(await reading).toBe('400 aborted');
});

describe('against the platform', () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'&=+%;- []"'), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  const entries = fc.array(fc.tuple(text, text));

  test('property: a URL-encoded form comes back', () => {
    holds([entries], (pairs) => {
      const body = Buffer.from(new URLSearchParams(pairs).toString());
      expect([...parseUrlEncoded(body, undefined, 100)]).toEqual(pairs);
    });
  });

  test('property: a multipart form comes back', () =>
    fc.assert(
      fc.asyncProperty(entries, async (pairs) => {
        const sent = new FormData();
        for (const [name, value] of pairs) sent.append(name.replaceAll('%', ''), value);
        const { form } = await readContent(post(undefined, sent), bounds());
        expect(JSON.stringify([...form])).toBe(JSON.stringify([...sent]));
      }),
      runs(150),
    ));

  test('property: files come back whole, however the body is cut into chunks', () => {
    const content = fc.array(
      fc.constantFrom('\r', '\n', '\r\n-', '\r\n--', '\r\n--bo', '-', '\xff', 'x'.repeat(40)),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(content), fc.integer({ min: 1, max: 90 }), async (files, size) => {
        const sent = files.map((pieces) => pieces.join(''));
        const heads = sent.map(
          (text) => `--bound\r\nContent-Disposition: form-data; name=f; filename=f\r\n\r\n${text}\r\n`,
        );
        const body = latin1(`${heads.join('')}--bound--`);
        const chunks = Array.from({ length: Math.ceil(body.length / size) }, (_, at) =>
          body.subarray(at * size, (at + 1) * size),
        );
        const { form } = await readContent(post(`${MULTIPART}ound`, ReadableStream.from(chunks)), bounds());
        const got = await Promise.all(form.getAll('f').map((file) => file.arrayBuffer()));
        expect(got.map((bytes) => Buffer.from(bytes).toString('latin1'))).toEqual(sent);
      }),
      runs(300),
    );
  });

  test('property: any multipart body is read or refused', () => {
    const piece = fc.constantFrom(
      '--b',
      '\r\n',
      '--',
      '-',
      '\r\n--b',
      'x',
      '\xff',
      '"',
      part('name="a"', 'v'),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        const outcome = await read(post(MULTIPART, latin1(pieces.join(''))));
        expect(typeof outcome === 'object' || outcome.startsWith('400 ')).toBe(true);
      }),
      runs(500),
    );
  });
});
