import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';

const script = String.raw`
import { gzipSync } from 'node:zlib';
import * as f from 'formtrip';
import { readSubmission } from 'formtrip/server';

const schema = f.schema({ a: f.forEach(f.string()) });
const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data; boundary=b';
const head = '--b\r\nContent-Disposition: form-data; name="a"';

async function send(type, body, headers, limits) {
  const init = { method: 'POST', body, headers: { 'content-type': type, ...headers } };
  try {
    const { issues, refill } = await readSubmission(new Request('http://localhost/', init), schema, { limits });
    refill('<form><input name="a"></form>');
    console.log(issues?.[0].code ?? 'ok');
  } catch (error) {
    console.log(error.code ?? error);
  }
}

await send(FORM, 'a=&'.repeat(1e6), {}, { body: 1e7 });
await send(MULTIPART, (head + '\r\n\r\n\r\n').repeat(6e5) + '--b--');
await send(MULTIPART, '--b\r\n'.repeat(6e6));
await send(MULTIPART, head + ';x="\\"'.repeat(4e6));
await send(MULTIPART, (head + '\r\nx:'.repeat(1999) + '\r\n\r\n\r\n').repeat(3000) + '--b--');
await send(FORM, 'a' + '[a]'.repeat(1e5) + '=1');
await send(FORM, 'a[999999999]=1');
await send('application/json', '['.repeat(1e5) + ']'.repeat(1e5));
await send('application/json', Buffer.concat(Array(1000).fill(gzipSync(' '.repeat(1e6)))), { 'content-encoding': 'gzip' }, { body: 2e6 });
`;

test('hostile bodies are refused under a cap on memory and time', () => {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=160', '--input-type=module', '--eval', script],
    { encoding: 'utf8', timeout: 100_000 },
  );
  expect(stderr).toBe('');
  expect(stdout.trim().split('\n')).toEqual([
    'tooManyFields',
    'tooManyFields',
    'malformed',
    'tooLarge',
    'tooLarge',
    'tooDeep',
    'ok',
    'tooDeep',
    'tooLarge',
  ]);
});
