// What takes the place of Node's modules where there are none. test/projects/runtimes runs it in a real Worker.
import { createHash, createHmac } from 'node:crypto';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, jest, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import { domainExists, signedString, urlExists } from '../../src/server/index.js';
import { holds } from '../support/property.js';
import { outcome, post } from './requests.js';

beforeAll(() => void jest.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined));
afterAll(() => void jest.restoreAllMocks());

const note = f.schema({ text: f.string() });
const read = (coding, body) =>
  outcome(post(body, { 'content-type': 'application/json', 'content-encoding': coding }), note);

/** Hard to compress, so that it is written in many pieces. */
const text = createHash('shake256', { outputLength: 60_000 }).digest('base64');
const sent = JSON.stringify({ text });

test.each([
  ['gzip', gzipSync],
  ['x-gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
])('%s is read, and refused when it is cut short or too large', async (coding, compress) => {
  expect(await read(coding, compress(sent))).toEqual({ text });
  await expect(read(coding, compress(sent).subarray(0, -20))).rejects.toMatchObject({ code: 'malformed' });
  await expect(read(coding, compress(Buffer.alloc(2e7, ' ')))).rejects.toMatchObject({ status: 413 });
});

test('Brotli is refused, with the ways out', () =>
  expect(read('br', brotliCompressSync(sent))).rejects.toMatchObject({
    status: 415,
    message: expect.stringContaining('use gzip or deflate'),
  }));

test.each([
  ['domainExists', domainExists, 'ada@formtrip.test'],
  ['urlExists', urlExists, 'http://formtrip.test/'],
])('%s says that it needs Node, also with acceptUnchecked', (name, check, input) => {
  const none = async () => [];
  const resolver = { resolveMx: none, resolve4: none, resolve6: none };
  return expect(check({ resolver, acceptUnchecked: true }).validateAsync(input)).rejects.toThrow(
    `${name}: needs Node`,
  );
});

test("property: a signed string is the one that Node's crypto makes", () => {
  const anyText = fc.string({ unit: 'binary', minLength: 1, maxLength: 100 });
  holds(
    [fc.oneof(anyText, fc.uint8Array({ minLength: 1, maxLength: 200, size: 'max' })), anyText],
    (secret, value) => {
      const body = `1.${Buffer.from(JSON.stringify([value, 0])).toString('base64url')}`;
      const token = `${body}.${createHmac('sha256', secret).update(`["string",""]${body}`).digest('base64url')}`;
      const signed = signedString(secret, { now: () => new Date(0) });
      expect([signed.fromValue(value), signed.toValue(token)]).toEqual([token, value]);
    },
  );
});
