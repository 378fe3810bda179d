// fixtures/version-1.db was written by the first release. It never changes, and every later one must open it.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'cheerio';
import sqlite from 'node-sqlite3-wasm';
import { testInFull } from '../support/full.js';
import { scratchFile, startApp } from './app.js';

const SAMPLE = 'test/examples/fixtures/version-1.db';

/** From a page that was open in a browser when the sample was written. */
const COOKIE = '_x=GSqVW2vVionl7NrZx0hADw';
const TOKEN = '1.WyJFdUEwYURqSjI5QS0iXQ.0GaMCRcTkIe5tSOXhwONvq1xSiXF51jkBww-oJPpflA';

test('a database of version 1 opens whole', async () => {
  copyFileSync(SAMPLE, scratchFile('old.db'));
  const app = await startApp(scratchFile('old.db'));
  const page = async (path) => load(await (await fetch(app.url + path)).text());
  try {
    const $ = await page('/guestbook');
    expect(
      $('.entries li > *')
        .toArray()
        .map((part) => $(part).text()),
    ).toEqual(['No name here', 'Anonymous · Dec 20, 2026', 'Привет\n& 🎉', 'Gäst · Dec 20, 2026']);

    const fieldsOf = async (id) =>
      (await page(`/orders/${id}`))('#order')
        .find('template')
        .remove()
        .end()
        .serializeArray()
        .filter(({ name }) => name[0] !== '_')
        .map(({ value }) => value);
    expect(await fieldsOf(1)).toEqual([
      ...['first@example.com', '2999-01-31', 'posters', '2', 'stickers', '500'],
      'v1:%C3%A9.pdf:application%2Fpdf:4:AP8NCg==',
    ]);
    expect(await fieldsOf(2)).toEqual(['second@example.com', '2999-12-01', 'postcards', '1', '']);

    const body = new URLSearchParams({ _x: TOKEN, message: 'The secret is the same' });
    const reply = await fetch(`${app.url}/guestbook`, { method: 'POST', body, headers: { cookie: COOKIE } });
    expect(await reply.text()).toMatch(/The secret is the same.*No name here/s);
  } finally {
    await app.stop();
  }
});

testInFull('each new database has its version, and a secret of its own', async () => {
  const secrets = new Set();
  for (const path of ['a.db', 'b.db'].map(scratchFile)) {
    await (await startApp(path)).stop();
    const db = new sqlite.Database(path);
    expect(db.get('PRAGMA user_version')).toEqual({ user_version: 1 });
    secrets.add(db.get('SELECT value FROM settings').value);
    db.close();
  }
  expect(secrets.size).toBe(2);
});

testInFull('a database from a later version is refused, and left as it is', async () => {
  const bytes = readFileSync(SAMPLE);
  // SQLite keeps `user_version` at offset 60.
  bytes.writeUInt32BE(99, 60);
  writeFileSync(scratchFile('later.db'), bytes);
  await expect(startApp(scratchFile('later.db'))).rejects.toThrow('is from a later version');
  expect(readFileSync(scratchFile('later.db')).equals(bytes)).toBe(true);
});
