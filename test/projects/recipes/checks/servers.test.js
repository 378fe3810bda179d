import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { test } from 'node:test';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { app as newsletter } from '../newsletter.ts';
import { router } from '../router.ts';
import { app as site } from '../site.ts';
import { launchBrowser, serve } from './support.js';
import { clientFor } from './trpc-client.ts';

test('tRPC', async (t) => {
  const { book } = clientFor(await serve(t, createHTTPHandler({ router })));
  assert.deepEqual(await book.mutate({ from: '2030-05-01', nights: 2 }), { year: 2030 });
  await assert.rejects(book.mutate({ from: '2030-05-01', nights: 0 }), (error) => {
    assert.deepEqual([error.data.code, error.message], ['BAD_REQUEST', 'Please enter 1 or more']);
    return true;
  });
});

test('htmx', async (t) => {
  cpSync('node_modules/htmx.org/dist/htmx.min.js', 'public/htmx.min.js');
  const page = await (await launchBrowser(t)).newPage();
  await page.goto(await serve(t, newsletter));
  const email = page.getByLabel('Email');
  await email.fill('"zoë"<b>');
  await email.press('Enter');
  await page.waitForSelector('[aria-invalid]');
  assert.equal(await email.inputValue(), '"zoë"<b>');
  assert.equal(await page.locator('form').count(), 1);
  assert.match(await page.locator('form').innerText(), /email address/);
  await email.fill('zoe@example.com');
  await email.press('Enter');
  await page.getByText('Thank you').waitFor();
});

test('ejs-mate', async (t) => {
  const url = await serve(t, site);
  const post = (name) =>
    fetch(url, { method: 'POST', body: new URLSearchParams({ name }), headers: { accept: 'text/html' } });
  assert.match(await (await fetch(url)).text(), /<main>.*<input [^>]*minlength="2"[^>]*value="Ann"/s);
  const refused = await post('<');
  assert.equal(refused.status, 422);
  assert.match(await refused.text(), /<main>.*href="#name".*<input [^>]*aria-invalid[^>]*value="&lt;"/s);
  assert.match(await (await post('Bob')).text(), /value="Bob"/);
});
