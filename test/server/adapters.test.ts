import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { testInFull } from '../support/full.js';
import { hooks, parsingApps, readingApps } from './apps.js';
import { latch, listen, send, startPost } from './loopback.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const JSON_TYPE = { 'content-type': 'application/json' };
const BROWSER = { accept: 'text/html,*/*;q=0.8' };
const ada = { name: 'Adé', items: [{ qty: 2 }] };

afterEach(() => Object.keys(hooks).forEach((name) => (hooks[name] = undefined)));

describe.each(Object.entries({ ...readingApps, ...parsingApps }))('%s', (name, create) => {
  let server;
  beforeAll(async () => (server = await listen(await create())));
  afterAll(() => server.close());
  const post = (body, headers, path = '/open') => send(server.url + path, { body, headers });

  test('a form, JSON and multipart reach the handler as values', async () => {
    expect((await post('name=Ad%C3%A9&items[0][qty]=2&go=', FORM)).json()).toEqual(ada);
    expect((await post(JSON.stringify(ada), JSON_TYPE)).json()).toEqual(ada);
    const body = new FormData();
    body.append('name', 'Ada');
    body.append('photo', new File(['x'.repeat(3000)], 'a.txt'));
    const reply = await fetch(`${server.url}/open`, { method: 'POST', body });
    expect(await reply.json()).toEqual({ name: 'Ada', items: [], photo: 'x'.repeat(3000) });
  });

  test('invalid input is a problem for an API client, and the page for a browser', async () => {
    const problem = await post('{"name":"","items":[]}', JSON_TYPE);
    expect(problem.json()).toEqual({
      title: 'Unprocessable Entity',
      status: 422,
      errors: { name: ['This field is required'] },
    });
    expect(problem.headers['content-type']).toMatch(/^application\/problem\+json/);
    const page = await post('name=taken', { ...FORM, ...BROWSER });
    expect(page.headers['content-type']).toBe('text/html; charset=utf-8');
    expect(page.text).toMatch(/That name is taken.*value="taken"/s);
    for (const { status, headers } of [problem, page])
      expect([status, headers.vary]).toEqual([422, 'Accept']);
  });

  test('htmx gets the page, unless it asks for JSON', async () => {
    const htmx = { ...FORM, 'hx-request': 'true' };
    const page = await post('name=taken', { ...htmx, accept: '*/*' });
    expect([page.status, page.headers.vary]).toEqual([422, 'Accept, HX-Request']);
    expect(page.text).toContain('value="taken"');
    expect((await post('name=taken', { ...htmx, accept: 'application/json, */*' })).json().status).toBe(422);
  });

  test.each([[FORM], [JSON_TYPE]])('a DELETE with no body is read from its query: %j', async (headers) => {
    const reply = await send(`${server.url}/open?name=Ada`, { method: 'DELETE', headers });
    expect(reply.json()).toEqual({ name: 'Ada', items: [] });
  });

  test.each([[{}], [BROWSER]])('400, 413 and 415, with %j', async (accept) => {
    const status = async (body, headers) => (await post(body, { ...headers, ...accept })).status;
    const large = JSON.stringify({ name: 'x'.repeat(2000) });
    expect(await status('{"name":', JSON_TYPE)).toBe(400);
    expect(await status(large, JSON_TYPE)).toBe(413);
    expect(await status(`name=${large}`, { ...FORM, 'transfer-encoding': 'chunked' })).toBe(413);
    expect(await status('name=a', { 'content-type': 'text/plain' })).toBe(415);
    expect(await status('{}', { 'content-type': 'application/json; charset=klingon' })).toBe(415);
  });

  test('a form needs its token, can succeed once, and is not spent by failing', async () => {
    const page = await send(`${server.url}/guarded`, { method: 'GET' });
    const jar = page.headers['set-cookie'].map((cookie) => cookie.split(';')[0]);
    const fields = [...page.text.matchAll(/name="(_.)" value="(.*?)"/g)]
      .map((m) => `${m[1]}=${m[2]}`)
      .join('&');
    async function submit(body) {
      const reply = await post(body, { ...FORM, cookie: jar.join('; ') }, '/guarded');
      jar.push(...(reply.headers['set-cookie'] ?? []).map((cookie) => cookie.split(';')[0]));
      return reply;
    }
    const forged = (await submit('name=Ada')).json();
    expect(forged.errors.__ERROR__).toEqual(['This form has expired, please send it again']);
    expect((await submit(`name=&${fields}`)).status).toBe(422);
    expect((await submit(`name=taken&${fields}`)).status).toBe(422);
    expect((await submit(`name=crash&${fields}`)).status).toBe(500);
    expect((await submit(`name=Ada&${fields}`)).status).toBe(200);
    expect((await submit(`name=Ada&${fields}`)).json().errors.__ERROR__).toEqual([
      'This form has already been sent',
    ]);
    expect((await submit(`name=Ada&${new URLSearchParams(forged.tokens)}`)).status).toBe(200);
    expect((await post(JSON.stringify(ada), JSON_TYPE, '/guarded')).status).toBe(200);
  });

  test('a browser that has lost its cookie gets one, and keeps what was typed', async () => {
    const page = await post('name=Ada', { ...FORM, ...BROWSER }, '/guarded');
    expect(page.text).toMatch(/has expired.*value="Ada"/s);
    expect(page.headers['set-cookie']).toHaveLength(1);
  });

  test('state.signal fires when the client leaves during a step', async () => {
    const [aborted, abort] = latch();
    const socket = await startPost(server.port, '/open', { ...FORM, 'content-length': 6 });
    hooks.step = ({ signal }) => {
      signal.addEventListener('abort', () => abort(signal.reason.code));
      socket.destroy();
      return new Promise(() => {});
    };
    socket.write('name=a');
    expect(await aborted).toBe('aborted');
  });

  if (!(name in readingApps)) return;

  test('charsets, compression and +json', async () => {
    const text = JSON.stringify(ada);
    expect((await post(Buffer.from(`\ufeff${text}`, 'utf16le'), JSON_TYPE)).json()).toEqual(ada);
    const headers = { 'content-type': 'application/ld+json; charset=latin1', 'content-encoding': 'gzip' };
    expect((await post(gzipSync(Buffer.from(text, 'latin1')), headers)).json()).toEqual(ada);
  });

  test('a compressed body that comes in many pieces', async () => {
    const name = randomBytes(700).toString('hex');
    const headers = {
      ...FORM,
      'content-encoding': 'gzip',
      'transfer-encoding': 'chunked',
      connection: 'close',
    };
    const socket = await startPost(server.port, '/open', headers);
    for (const byte of gzipSync(`name=${name}`)) socket.write(Buffer.from([49, 13, 10, byte, 13, 10]));
    socket.write('0\r\n\r\n');
    expect(String(Buffer.concat(await socket.toArray()))).toContain(name);
  });

  test.each([[FORM], [JSON_TYPE]])('the 413 arrives while the body is unfinished: %j', async (type) => {
    for (const length of [{ 'content-length': 1e9 }, { 'transfer-encoding': 'chunked' }]) {
      const socket = await startPost(server.port, '/open', { ...type, ...length });
      socket.write(`1000\r\n${'x'.repeat(0x1000)}\r\n`);
      expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/);
      socket.destroy();
    }
  });

  // Behind a web Request, closing the socket is the runtime's business.
  test.each(/Express|Fastify/.test(name) ? ['keep-alive', 'close'] : ['keep-alive'])(
    'the 413 reaches a client that sends everything first: %s',
    async (connection) => {
      const socket = await startPost(server.port, '/open', { ...FORM, connection, 'content-length': 8e6 });
      await new Promise((resolve) => socket.write(Buffer.alloc(8e6, 'x'), resolve));
      expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 413/);
      socket.destroy();
    },
  );

  test('a client that leaves in the middle of its body leaves nothing waiting', async () => {
    const [finished, finish] = latch();
    const socket = await startPost(server.port, '/open', { ...FORM, 'content-length': 100 });
    let validated = false;
    Object.assign(hooks, {
      arrived: () => void socket.end('name=a'),
      finished: finish,
      step: () => (validated = true),
    });
    await finished;
    socket.destroy();
    expect(validated).toBe(false);
  });
});

describeInBrowser('in a browser', () => {
  testInFull('two tabs, a mistake, a reload and a file', async () => {
    const server = await listen(readingApps.Express());
    const browser = await launchBrowser();
    try {
      const context = await browser.newContext();
      const tabs = [await context.newPage(), await context.newPage()];
      for (const tab of tabs) await tab.goto(`${server.url}/guarded`);
      const submit = async (tab, qty) => {
        await tab.fill('[name="items[4][qty]"]', qty);
        await Promise.all([tab.waitForEvent('load'), tab.click('button')]);
      };
      for (const tab of tabs) {
        await tab.fill('[name=name]', 'Adé');
        await submit(tab, 'two');
        expect(await tab.getAttribute('[aria-invalid]', 'name')).toBe('items[4][qty]');
      }
      for (const tab of tabs) {
        await tab.setInputFiles('[name=photo]', {
          name: 'é".txt',
          mimeType: 'text/plain',
          buffer: Buffer.from('hi'),
        });
        await submit(tab, '2');
        expect(JSON.parse(await tab.textContent('pre'))).toEqual({ ...ada, photo: 'hi' });
      }
      await tabs[0].reload();
      expect(await tabs[0].textContent('#form-error')).toBe('This form has already been sent');
    } finally {
      await browser.close();
      await server.close();
    }
  });
});
