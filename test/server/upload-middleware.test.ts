// A file that other middleware came before is read, or the request fails with an error that says what to change.
import multipart from '@fastify/multipart';
import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import multer from 'multer';
import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import * as f from '../../src/index.js';
import { formHandler as forExpress } from '../../src/server/adapters/express.js';
import { formHandler as forFastify } from '../../src/server/adapters/fastify.js';
import { readSubmission } from '../../src/server/index.js';
import { listen } from './loopback.js';
import { formData, post } from './requests.js';

const upload = f.schema({ title: f.string(), photo: f.file() });
const textOnly = f.schema({ title: f.string() });
const photo = new File([Uint8Array.of(0x89, 0xff)], 'chaté.png', { type: 'image/png' });
const WHOLE = 'Cat chaté.png image/png 89ff';

const summary = async ({ title, photo }) =>
  [
    title,
    ...(photo ? [photo.name, photo.type, Buffer.from(await photo.arrayBuffer()).toString('hex')] : []),
  ].join(' ');

async function ask(listener, body = formData({ title: 'Cat', photo })) {
  const server = await listen(listener);
  try {
    return await (await fetch(server.url, { method: 'POST', body })).text();
  } finally {
    await server.close();
  }
}

test("Koa's body parser hides no body that it did not read", async () => {
  const app = new Koa().use(bodyParser()).use(async (ctx) => {
    ctx.body = await summary((await readSubmission(ctx.req, upload, { body: ctx.request.body })).value);
  });
  expect(await ask(app.callback())).toBe(WHOLE);
  expect(await ask(app.callback(), new URLSearchParams('title=Cat'))).toBe('Cat');
});

describe('multer', () => {
  const elsewhere = multer({
    storage: {
      _handleFile: (_, { stream }, done) => stream.resume().on('end', () => done(null, { size: 2 })),
    },
  });
  const after = (middleware, schema = upload) =>
    express()
      .post(
        '/',
        middleware,
        forExpress(schema, {}, async ({ value }, _, res) => res.send(await summary(value))),
      )
      .use((error, _, res, next) => (error ? res.status(500).send(error.message) : next()));

  test.each([
    ['single', multer().single('photo'), upload],
    ['fields', multer().fields([{ name: 'photo' }]), upload],
    ['any', multer().any(), z.object({ title: z.string(), photo: z.file().optional() })],
  ])('files in memory are read: %s', async (_, middleware, schema) => {
    expect(await ask(after(middleware, schema))).toBe(WHOLE);
    expect(await ask(after(middleware, schema), formData({ title: 'Cat' }))).toBe('Cat');
  });

  test('a stored file is an error, unless the schema leaves it to the application', async () => {
    expect(await ask(after(elsewhere.single('photo')))).toMatch(/"photo".*memoryStorage/);
    expect(await ask(after(elsewhere.single('photo'), textOnly))).toBe('Cat');
  });
});

describe('@fastify/multipart', () => {
  async function after(options, schema = upload) {
    const app = await Fastify().register(multipart, options);
    await app
      .post(
        '/',
        forFastify(schema, {}, ({ value }) => summary(value)),
      )
      .ready();
    return app.routing;
  }

  test.each([{}, { attachFieldsToBody: true }])('files are read with %j', async (options) =>
    expect(await ask(await after(options))).toBe(WHOLE),
  );

  test('a file without its name, or without its bytes, is an error', async () => {
    const keyValues = { attachFieldsToBody: 'keyValues' };
    expect(await ask(await after(keyValues))).toContain('attachFieldsToBody: true');
    expect(await ask(await after(keyValues, textOnly))).toBe('Cat');
    const onFile = ({ file }) => file.toArray();
    expect(await ask(await after({ attachFieldsToBody: true, onFile }))).toContain('toBuffer()');
  });
});

test('files that went where a request does not lead are missed by their length', async () => {
  const read = (schema) =>
    readSubmission(post(formData({}), { 'content-length': '50000' }), schema, { body: { title: 'Cat' } });
  await expect(read(upload)).rejects.toThrow('put them into the option "body"');
  expect((await read(textOnly)).ok).toBe(true);
});
