// What the adapters assume of each framework, beyond the behaviour that they share.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { gzipSync } from 'node:zlib';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { setCookie } from 'hono/cookie';
import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import * as forExpress from '../../src/server/adapters/express.js';
import * as forFastify from '../../src/server/adapters/fastify.js';
import * as forHono from '../../src/server/adapters/hono.js';
import { formTokens } from '../../src/server/index.js';
import { listen, send } from './loopback.js';

const note = f.schema({ text: f.string({ min: 1 }) });
const tokens = formTokens('secret');
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const JSON_TYPE = { 'content-type': 'application/json' };
const BROWSER = { ...FORM, accept: 'text/html' };
const BODIES = [
  [FORM, 'text=%C3%A9'],
  [JSON_TYPE, '{"text":"é"}'],
  [
    { 'content-type': 'multipart/form-data; boundary=b' },
    '--b\r\nContent-Disposition: form-data; name="text"\r\n\r\né\r\n--b--\r\n',
  ],
];
const namesOf = (cookies) => cookies.map((cookie) => cookie.split('=')[0]).sort();

async function ask(listener, options) {
  const server = await listen(listener);
  return send(server.url, options).finally(server.close);
}

describe('Express', () => {
  test.each(BODIES)('reads what express.raw() has left: %j', async (headers, body) => {
    const route = forExpress.formHandler(note, {}, ({ value }, _, res) => res.json(value));
    const app = express().post('/', express.raw({ type: '*/*' }), route);
    expect((await ask(app, { headers, body })).json()).toEqual({ text: 'é' });
  });

  test("a page may be sent later, and the middleware's headers stay", async () => {
    const page = (_, __, res) => void setImmediate(() => res.send('later'));
    const app = express().use((_, res, next) => {
      res.cookie('own', '1').vary('Origin');
      next();
    });
    app.post(
      '/',
      forExpress.formHandler(note, { tokens, page }, () => {}),
    );
    const { status, text, headers } = await ask(app, { headers: BROWSER, body: 'text=' });
    expect([status, text, headers.vary]).toEqual([422, 'later', 'Origin, Accept']);
    expect(namesOf(headers['set-cookie'])).toEqual(['_x', 'own']);
  });
});

describe('Fastify', () => {
  const echo = forFastify.formHandler(note, {}, ({ value }) => value);

  // Jest cannot load what `inject` needs, so this runs the build in a process of its own.
  test('works with inject()', () => {
    const script = `
      import Fastify from 'fastify';
      import * as f from 'formtrip';
      import { formHandler } from 'formtrip/fastify';
      const app = Fastify().post('/', formHandler(f.schema({ text: f.string() }), {}, ({ value }) => value.text));
      for (const [headers, body] of ${JSON.stringify(BODIES)})
        console.log((await app.inject({ method: 'POST', url: '/', headers, body })).body);`;
    expect(String(execFileSync(process.execPath, ['--input-type=module', '-e', script]))).toBe('é\né\né\n');
  });

  test('works over HTTP/2', async () => {
    const app = Fastify({ http2: true }).post('/', echo);
    const client = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
    try {
      for (const [headers, body] of [...BODIES, [FORM, `text=${'x'.repeat(2 ** 20)}`]]) {
        const stream = client.request({ ':method': 'POST', ...headers }).end(body);
        const [head] = await once(stream, 'response');
        if (body.length > 1000) expect(head[':status']).toBe(413);
        else expect(String(Buffer.concat(await stream.toArray()))).toBe('{"text":"é"}');
      }
    } finally {
      client.destroy();
      await app.close();
    }
  });

  test('hooks find the JSON and the real headers, and may change the body', async () => {
    const app = Fastify().addHook('preHandler', async (request) => {
      request.body.text += ` ${request.headers['content-type']}`;
    });
    await app.post('/', echo).ready();
    const reply = await ask(app.routing, { headers: JSON_TYPE, body: '{"text":"a"}' });
    expect(reply.json()).toEqual({ text: 'a application/json' });
  });

  test("a page may use the reply, and a hook's headers stay", async () => {
    const page = (_, __, reply) => reply.type('text/html').send('own');
    const app = Fastify().addHook('onRequest', async (_, reply) => {
      reply.header('set-cookie', 'own=1').header('vary', 'Origin');
    });
    app.post(
      '/',
      forFastify.formHandler(note, { tokens, page }, () => ''),
    );
    await app.ready();
    const { status, text, headers } = await ask(app.routing, { headers: BROWSER, body: 'text=' });
    expect([status, text, headers.vary]).toEqual([422, 'own', 'Origin, Accept']);
    expect(namesOf(headers['set-cookie'])).toEqual(['_x', 'own']);
  });
});

describe('Hono', () => {
  const echo = forHono.formHandler(note, {}, ({ value }, c) => c.json(value));
  const after = (read) => new Hono().post('/', (c, next) => c.req[read]().then(next), echo);

  test.each(BODIES)('reads a body after any middleware: %j', async (headers, body) => {
    const reads = ['text', 'arrayBuffer', 'blob', 'parseBody', headers === JSON_TYPE ? 'json' : 'formData'];
    for (const app of [...reads.map(after), new Hono().post('/', bodyLimit({ maxSize: 999 }), echo)])
      expect(await (await app.request('/', { method: 'POST', headers, body })).json()).toEqual({ text: 'é' });
  });

  test('refuses text that middleware has decoded in the wrong charset', async () => {
    const headers = { 'content-type': 'application/json; charset=latin1' };
    const post = (text) =>
      after('json').request('/', {
        method: 'POST',
        headers,
        body: Buffer.from(`{"text":"${text}"}`, 'latin1'),
      });
    expect([(await post('e')).status, (await post('é')).status]).toEqual([200, 415]);
  });

  test('refuses bytes that text() has spoiled, and reads them after arrayBuffer()', async () => {
    const post = (read, headers, body) =>
      after(read)
        .onError((error, c) => c.text(error.message, error.status ?? 500))
        .request('/', { method: 'POST', headers: { ...headers, 'content-length': body.length }, body });
    const binary = Buffer.from(BODIES[2][1].replace('é', '\xff'), 'latin1');
    expect(await (await post('text', BODIES[2][0], binary)).text()).toMatch(/use c.req.arrayBuffer/);
    expect((await post('json', JSON_TYPE, Buffer.from('{"text":"\xe9"}', 'latin1'))).status).toBe(400);
    expect((await post('json', JSON_TYPE, Buffer.from('{"text":"\ufffd"}'))).status).toBe(200);
    const gzipped = [{ ...JSON_TYPE, 'content-encoding': 'gzip' }, gzipSync('{"text":"é"}')];
    expect(await (await post('arrayBuffer', ...gzipped)).json()).toEqual({ text: 'é' });
  });

  test("a page may use the context, and the middleware's cookies stay", async () => {
    const page = (_, c) => c.html(String(forHono.issueTokens(tokens, c).xsrf));
    const app = new Hono().use((c, next) => {
      setCookie(c, 'own', '1');
      return next();
    });
    app.post(
      '/',
      forHono.formHandler(note, { tokens, page }, (_, c) => c.text('')),
    );
    const reply = await app.request('/', { method: 'POST', headers: BROWSER, body: 'text=' });
    expect([reply.status, namesOf(reply.headers.getSetCookie())]).toEqual([422, ['_x', 'own']]);
  });
});
