import { expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { formTokens, readSubmission } from '../../src/server/index.js';
import { form } from './requests.js';

const tokens = formTokens('key');
const transfer = f.schema({ to: f.string({ min: 20 }) });

function visitor(url = 'https://app.test/') {
  const { cookie, values } = tokens.issue(new Request(url));
  return { pair: cookie.split(';')[0], fields: new URLSearchParams(values) };
}

async function isRefilled(query, headers, url = 'http://app.test/') {
  const { refill } = await readSubmission(form(query, headers, url), transfer, {
    tokens,
    limits: { fields: 5 },
  });
  return refill('<form><input name="to"></form>').includes('stranger');
}

test.each([
  [{ 'sec-fetch-site': 'cross-site' }, false],
  [{ 'sec-fetch-site': 'same-site' }, false],
  [{ origin: 'http://other.test' }, false],
  [{ origin: 'http://app.test.other.test' }, false],
  [{ origin: 'null' }, false],
  [{ referer: 'http://other.test/app.test' }, false],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://public.test' }, true],
  [{ origin: 'http://app.test' }, true],
  [{ origin: 'https://app.test:8443' }, true],
  [{ origin: 'https://public.test', 'x-forwarded-host': 'Public.test:443, inner.test' }, true],
  [{ origin: 'http://public.test:81', forwarded: 'for=x;host="public.test:81"' }, true],
  [{}, true],
])('a form with no token and %j comes back filled: %s', async (headers, expected) => {
  expect(await isRefilled('to=stranger', headers)).toBe(expected);
  expect(await isRefilled(`to=stranger${'&p='.repeat(9)}`, headers)).toBe(expected);
});

test('a good token counts behind a proxy that tells nothing', async () => {
  const { pair, fields } = visitor('http://inner.test/');
  const headers = { cookie: pair, origin: 'http://public.test' };
  expect(await isRefilled(`to=stranger&${fields}`, headers, 'http://inner.test/')).toBe(true);
});

test.each(['theme=dark,', 'theme=dark, ', 'a=1; \xa0', 'a=1;\v', 'a="', 'x'])(
  'what follows %j is no __Host- cookie',
  (before) => {
    const [own, other] = [visitor(), visitor()];
    const request = form('', { cookie: `${before}${other.pair};\t${own.pair}` }, 'https://app.test/');
    expect([tokens.check(request, other.fields), tokens.check(request, own.fields)]).toEqual([
      'badToken',
      undefined,
    ]);
  },
);
