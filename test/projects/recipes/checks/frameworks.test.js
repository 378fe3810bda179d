import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { launchBrowser } from './support.js';

const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
const PASSWORD = 'open-sesame';

/** Builds the application and runs it until the test ends. Gives the URL that its server prints. */
async function start(t, command, ...serving) {
  execFileSync(command, ['build'], { env, encoding: 'utf8', stdio: 'pipe' });
  const server = spawn(command, [...serving, '--port', '0'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  t.after(() => server.kill());
  let output = '';
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`${command} ended: ${output}`)));
    server.stdout.on('data', (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(stripVTControlCharacters(output));
      if (url) resolve(url[0]);
    });
  });
}

async function open(browser, url, javaScriptEnabled) {
  const page = await browser.newPage({ javaScriptEnabled });
  await page.goto(url);
  if (javaScriptEnabled) await page.waitForSelector('[data-ready]');
  return page;
}

/** Sends the form with the photo left alone. */
async function send(page, email) {
  await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.getByRole('button', { name: 'Join' }).click();
}

async function assertRefused(page, email, message) {
  await send(page, email);
  await page.getByText(message).waitFor();
  assert.equal(await page.locator('form [role=alert]').count(), 1);
  assert.equal(await page.getByLabel('Email').inputValue(), email);
  // Without scripts, all that the action returned is in the page.
  assert.ok(!(await page.content()).includes(PASSWORD));
}

async function assertJoins(page) {
  await send(page, 'bob@example.com');
  await page.getByRole('heading', { name: 'Welcome' }).waitFor();
}

test('Next.js', async (t) => {
  const url = await start(t, 'next', 'start', '--hostname', '127.0.0.1');
  const browser = await launchBrowser(t);

  for (const scripts of [true, false])
    await t.test(`an action, with scripts ${scripts ? 'on' : 'off'}`, async () => {
      const page = await open(browser, `${url}/signup`, scripts);
      await assertRefused(page, 'bob.example.com', /email address/);
      await assertRefused(page, 'ann@example.com', 'This address is taken');
      await assertJoins(page);
    });

  await t.test('React Hook Form', async () => {
    const page = await open(browser, `${url}/booking`, true);
    await page.getByLabel('Name').fill('Ann');
    await page.getByLabel('Guests').fill('0');
    await page.getByRole('button').click();
    await page.getByText('1 or more').waitFor();
    await page.getByLabel('Guests').fill(' 3 ');
    await page.getByRole('button').click();
    await page.getByText('120').waitFor();
  });
});

test('SvelteKit', async (t) => {
  const url = await start(t, 'vite', 'preview', '--logLevel', 'info', '--host', '127.0.0.1');
  const browser = await launchBrowser(t);

  for (const scripts of [true, false])
    await t.test(`an action, with scripts ${scripts ? 'on' : 'off'}`, async () => {
      const page = await open(browser, `${url}/signup`, scripts);
      await assertRefused(page, 'bob.example.com', /email address/);
      await assertJoins(page);
    });
});
