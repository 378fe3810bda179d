import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Tab, upload } from '../route/tab.js';
import { startApp } from './app.js';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app?.stop());

const post = (path, body, headers = {}) =>
  fetch(app.url + path, { method: 'POST', body, headers, redirect: 'manual' });
const postJson = (value, headers?) =>
  post('/api/orders', JSON.stringify(value), { 'content-type': 'application/json', ...headers });
const HTML = { accept: 'text/html' };

test('the JSON endpoint takes the order that the page suggests', async () => {
  const [, json] = /-d '(.*?)'/s.exec(await (await fetch(`${app.url}/orders`)).text());
  const reply = await postJson(JSON.parse(json));
  expect(reply.status).toBe(201);
  expect(await reply.json()).toMatchObject({ id: 1, items: [{ product: 'posters', qty: 2 }] });
  expect(await (await fetch(app.url + reply.headers.get('location'))).text()).toContain('value="2099-01-31"');
});

test("the JSON endpoint is strict, and answers in the client's language", async () => {
  const order = { email: 'a@example.com', due: '2999-01-01', items: [{ product: 'posters', qty: '2' }] };
  const reply = await postJson(order, { 'accept-language': 'de' });
  expect([reply.status, reply.headers.get('content-type')]).toEqual([
    422,
    'application/problem+json; charset=utf-8',
  ]);
  expect((await reply.json()).errors).toEqual({ 'items[0].qty': [expect.stringContaining('ganze Zahl')] });
});

test.each(['/guestbook', '/orders', '/claim', '/api/orders'])(
  '%s refuses a form with no token',
  async (path) => {
    const reply = await post(path, new URLSearchParams('message=Hello'));
    expect((await reply.json()).errors).toEqual({
      __ERROR__: ['This form has expired, please send it again'],
    });
  },
);

test('a greeting is stored once, and only its author and message can be set', async () => {
  const page = await fetch(`${app.url}/guestbook`);
  const body = new URLSearchParams('message=Only once&createdOn=1999-01-01');
  for (const [, name, token] of (await page.text()).matchAll(/name="(_.)" value="(.*?)"/g))
    body.set(name, token);
  const cookieOf = (reply) => reply.headers.get('set-cookie').split(';')[0];
  const withNul = await post('/guestbook', new URLSearchParams([...body, ['author', 'a\0b']]), {
    cookie: cookieOf(page),
  });
  expect(Object.keys((await withNul.json()).errors)).toEqual(['author']);
  const first = await post('/guestbook', body, { cookie: cookieOf(page) });
  const again = await post('/guestbook', body, { ...HTML, cookie: `${cookieOf(page)}; ${cookieOf(first)}` });
  expect([first.status, again.status]).toEqual([303, 422]);
  const html = await again.text();
  expect(html.match(/>Only once<\/p>|already been sent|, 1999/g)).toEqual([
    'already been sent',
    '>Only once</p>',
  ]);
});

test.each(['/', '/guestbook', '/orders', '/claim'])('%s answers odd input with a page', async (path) => {
  const bodies = [
    '',
    'items=1&artwork=2&remove=x',
    'items[999999999]=1',
    `a${'[b]'.repeat(99)}=1`,
    'a=&'.repeat(11_000),
  ];
  for (const body of bodies) {
    const reply = await post(path, new URLSearchParams(body), HTML);
    expect([reply.status, await reply.text()]).toEqual([422, expect.stringContaining('<form')]);
  }
  const large = await post(path, new URLSearchParams({ a: 'x'.repeat(2 ** 20) }), HTML);
  expect([large.status, await large.text()]).toEqual([413, expect.stringContaining('<h1>Not sent')]);
});

test.each([
  [{ add: '' }, ['1', '2', ''], ['art.png']],
  [{ remove: '0' }, ['2'], ['art.png']],
  [{ detach: '' }, ['1', '2'], []],
  [{}, ['1', '2'], ['art.png']],
  [{ add: '', 'artwork.upload': upload('big.png', 'x'.repeat(2e6), 'image/png') }, ['1', '2', ''], []],
])('an order that is posted to ?draft comes back unsaved: %#', async (more, quantities, attached) => {
  const tab = await new Tab(fetch, `${app.url}/orders`).open();
  const before = tab.texts('.entries li');
  const fields = {
    email: 'a@example.com',
    due: '2099-01-31',
    'artwork.upload': upload('art.png', '', 'image/png'),
  };
  const rows = ['1', '2'].flatMap((qty) => [
    ['items[].product', 'posters'],
    ['items[].qty', qty],
  ]);
  const tokens = tab.hidden.filter(([name]) => /^_.$/.test(name));
  tab.url += '?draft';
  await tab.post([...tokens, ...rows, ...Object.entries({ ...fields, ...more })]);
  expect([tab.status, tab.texts('.entries li'), tab.attached]).toEqual([200, before, attached]);
  expect(tab.shown.flatMap(([name, text]) => (name.endsWith('qty') ? text : []))).toEqual(quantities);

  tab.url = new URL(tab.$('form').attr('action'), tab.url).href;
  if (quantities.includes('')) await tab.press('Remove item 3');
  expect((await tab.press()).status).toBe(303);
});

test('an order that does not exist can be neither shown nor saved', async () => {
  expect([(await fetch(`${app.url}/orders/99`)).status, (await post('/orders/99')).status]).toEqual([
    404, 404,
  ]);
});

test('pages allow only their own scripts, and an unknown language is English', async () => {
  const reply = await fetch(`${app.url}/?lang=../x&lang=%22`);
  expect(reply.headers.get('content-security-policy')).toMatch(/script-src 'self'$/);
  expect(await reply.text()).toContain('data-language="en"');
});
