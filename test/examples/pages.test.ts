import { readdirSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { describeInFull, quickRows, testInFull } from '../support/full.js';
import { startApp } from './app.js';

const REQUIRED = 'This field is required';
const PDF = { name: 'é <b>.pdf', mimeType: 'application/pdf', buffer: Buffer.from([0, 255, 13, 10]) };
const SUBMIT = '.primary, .ft-primary';
const ADD = '[name="_ft.add"]';
const QUANTITY = '[name$=".qty"]';

describeInBrowser('the example', () => {
  let app, browser;
  const problems = [];

  beforeAll(async () => {
    app = await startApp();
    browser = await launchBrowser();
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), app?.stop()]));

  /** Waits for the script, which imports its language after the page has loaded. */
  async function settle(page) {
    await page.waitForLoadState();
    if (page.hasScripts) await page.evaluate("import('/scripts/browser.js').then(() => {})");
  }

  async function open(path, options = {}) {
    const page = await (await browser.newContext({ baseURL: app.url, ...options })).newPage();
    page.setDefaultTimeout(30_000);
    Object.assign(page, { posts: 0, hasScripts: options.javaScriptEnabled ?? true });
    page.on('request', (request) => (page.posts += request.method() === 'POST'));
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => /Content Security/.test(message.text()) && problems.push(message.text()));
    await page.goto(path);
    await settle(page);
    return page;
  }

  async function press(page, selector = SUBMIT) {
    await page.click(selector);
    await settle(page);
  }

  async function fill(page, fields) {
    for (const [selector, value] of Object.entries(fields)) await page.fill(selector, value);
  }

  async function fillRow(page, at, product, quantity) {
    await page.locator('select').nth(at).selectOption(product);
    await page.locator(QUANTITY).nth(at).fill(quantity);
  }

  async function fillExpenses(page, amount) {
    await fill(page, {
      '#claim-spentOn-day': '4',
      '#claim-spentOn-month': '3',
      '#claim-spentOn-year': '2020',
    });
    await fill(page, { '#claim-lines-0-what': 'Train', '#claim-lines-0-amount': amount });
    await page.setInputFiles('#claim-receipt', PDF);
  }

  async function fillPayment(page) {
    await page.fill('#claim-workEmail', 'claims@example.com');
    await page.check('[value=cash]');
  }

  const valuesOf = (page, selector) =>
    page.$$eval(selector, (controls) => controls.map(({ value }) => value));

  /** The message that describes each invalid control, by the message's id. */
  const errorsOf = (page) =>
    page.$$eval('[aria-invalid=true]', (controls) =>
      Object.fromEntries(
        controls
          .map((control) =>
            document.getElementById(control.getAttribute('aria-describedby').split(' ').at(-1)),
          )
          .map(({ id, textContent }) => [id, textContent.replace(/^Error: /, '')]),
      ),
    );

  const MISTAKES = [
    {
      path: '/',
      make: (page) =>
        fill(page, { '#email': 'nobody', '#password': 'long enough to pass', '#born': '2999-01-01' }),
      errors: {
        'name-error': REQUIRED,
        'email-error': 'An email address needs an @',
        'confirm-error': 'The two entries do not match',
        'born-error': expect.stringMatching(/or earlier$/),
      },
    },
    {
      path: '/guestbook',
      make: (page) => fill(page, { '#author': 'x'.repeat(21), '#message': '  Hi  \n' }),
      errors: {
        'author-error': 'Please use at most 20 characters',
        'message-error': 'Please use at least 5 characters',
      },
    },
    {
      path: '/orders',
      async make(page) {
        await press(page, ADD);
        await fillRow(page, 0, 'posters', '2');
        await fillRow(page, 1, '', '1.5');
        await page.fill('#order-due', '2001-01-01');
        await page.setInputFiles('#order-artwork', { ...PDF, buffer: Buffer.alloc(1_000_001) });
      },
      errors: {
        'order-email-error': REQUIRED,
        'order-due-error': 'Please enter a date in the future',
        'order-items-1-product-error': REQUIRED,
        'order-items-1-qty-error': 'Please enter a whole number',
        'order-artwork-error': 'Please choose a file of at most 1 MB',
      },
    },
  ];

  async function withMistakes({ path, make }, options) {
    const page = await open(path, options);
    await make(page);
    await press(page);
    return page;
  }

  test.each(quickRows(MISTAKES))('$path has the same errors with JavaScript on and off', async (mistakes) => {
    const on = await withMistakes(mistakes);
    const off = await withMistakes(mistakes, { javaScriptEnabled: false });
    expect([await errorsOf(on), await errorsOf(off)]).toEqual([mistakes.errors, mistakes.errors]);
    const markupOf = (page) => page.$$eval('[id$=-error]', (all) => all.map(({ outerHTML }) => outerHTML));
    expect(await markupOf(on)).toEqual(await markupOf(off));
    expect([on.posts, off.posts > 0]).toEqual([0, true]);
  });

  describeInFull.each([true, false])('with JavaScript: %s', (javaScriptEnabled) => {
    test('sign-up keeps what was typed, and then shows the typed value', async () => {
      const page = await open('/', { javaScriptEnabled });
      const secret = { '#password': 'correct horse', '#confirm': 'correct horse' };
      await fill(page, { '#name': '"><i>é', '#email': 'x@', '#born': '1990-02-03', ...secret });
      await page.check('[name=news]');
      await press(page);
      const kept = javaScriptEnabled ? 'correct horse' : '';
      expect(await valuesOf(page, '.field input')).toEqual(['"><i>é', 'x@', kept, kept, '1990-02-03']);
      await fill(page, { '#email': ' x@example.com ', ...secret });
      await press(page);
      expect(await page.textContent('h1')).toBe('Welcome, "><i>é');
      expect(await page.textContent('pre')).toMatch(/'x@example.com'.*1990-02-03T00:00:00.000Z.*news: true/s);
      expect(await page.content()).not.toContain('horse');
    });

    test('the guestbook stores a greeting as text', async () => {
      const page = await open('/guestbook', { javaScriptEnabled });
      const message = `<b>${javaScriptEnabled}</b> {{ 1 + 1 }}`;
      await page.fill('#message', message);
      await press(page);
      expect(await page.textContent('.entries li p')).toBe(message);
      expect(await page.textContent('.entries li small')).toContain('Anonymous');
    });

    test('an order keeps its rows and its file through a mistake, a save and an edit', async () => {
      const page = await open('/orders', { javaScriptEnabled });
      const rows = () => valuesOf(page, `select, ${QUANTITY}`);
      await page.setInputFiles('#order-artwork', PDF);
      await fillRow(page, 0, 'posters', '1');
      await press(page, ADD);
      await fillRow(page, 1, 'postcards', '2');
      await press(page, ADD);
      expect(await errorsOf(page)).toEqual({});
      await fillRow(page, 2, 'stickers', '501');
      await fill(page, { '#order-email': 'orders@example.com', '#order-due': '2999-01-31' });
      await press(page, '[name="_ft.remove"] >> nth=0');
      await press(page);
      expect(await rows()).toEqual(['postcards', '2', 'stickers', '501']);
      expect(await errorsOf(page)).toEqual({ 'order-items-1-qty-error': 'Please enter 500 or less' });

      await fillRow(page, 1, 'stickers', '3');
      await Promise.all([page.waitForURL(/saved/), page.keyboard.press('Enter')]);
      await settle(page);
      const address = page.url();
      const file = `v1:${encodeURIComponent(PDF.name)}:application%2Fpdf:4:${PDF.buffer.toString('base64')}`;
      const saved = () => valuesOf(page, '#order-due, [name="artwork.static"]');
      expect(await saved()).toEqual(['2999-01-31', file]);
      expect(await page.textContent('.ft-kept bdi')).toBe(PDF.name);

      const save = () =>
        Promise.all([page.waitForEvent('load'), page.click(SUBMIT)]).then(() => settle(page));
      await page.fill('#order-due', '2999-02-01');
      await save();
      expect([page.url(), await saved()]).toEqual([address, ['2999-02-01', file]]);
      expect(await rows()).toEqual(['postcards', '2', 'stickers', '3']);
      await press(page, '[name="_ft.removeFile"]');
      await save();
      expect(await saved()).toEqual(['2999-02-01', '']);
    });

    test('a claim is asked in steps, of which one only for a large expense, and is reviewed', async () => {
      const page = await open('/claim', { javaScriptEnabled });
      const switches = () => page.locator('a[href="?lang=de"]').count();
      expect(await switches()).toBe(1);
      await fillExpenses(page, '20');
      await press(page);
      expect(await page.title()).toBe('Payment – Step 2 of 2 – Expense claim · formtrip');
      // A switch of language would load the form afresh, without its answers.
      expect(await switches()).toBe(0);
      await fillPayment(page);
      await press(page);
      await press(page, '[name="_ft.change"] >> nth=0');
      await page.fill('#claim-lines-0-amount', '1234.5');
      await press(page);
      await page.fill('#claim-approver', 'manager@example.com');
      await press(page);
      expect(await page.locator('dd:not(:has(dl))').allTextContents()).toEqual([
        ...['March 4, 2020', 'Train', '1,234.50', PDF.name],
        ...['manager@example.com', 'claims@example.com', 'In cash'],
      ]);
      await page.check('#claim-terms');
      await press(page);
      expect(await page.textContent('pre')).toMatch(/amount: '1234.50'.*é <b>\.pdf.*manager@example.com/s);
    });

    test('a form whose cookie is gone keeps what was typed, and succeeds at the next try', async () => {
      const page = await open('/orders', { javaScriptEnabled });
      await fill(page, { '#order-email': 'again@example.com', '#order-due': '2999-01-31' });
      await fillRow(page, 0, 'posters', '1');
      await page.context().clearCookies();
      await press(page);
      expect(await page.textContent('.ft-summary li')).toBe('This form has expired, please send it again');
      await Promise.all([page.waitForURL(/saved/), page.click(SUBMIT)]);
      expect(await page.inputValue('#order-email')).toBe('again@example.com');
    });

    test("errors are in the browser's language, until the switch picks another", async () => {
      const page = await open('/', { javaScriptEnabled, locale: 'de-AT' });
      async function firstError() {
        await press(page);
        return page.$eval('[id$=-error]', (error) => `${error.closest('[lang]').lang}: ${error.textContent}`);
      }
      async function pick(text) {
        await page.click('summary');
        await press(page, `details a:text("${text}")`);
      }
      expect(await firstError()).toMatch(/^de: Bitte/);
      await pick('русский');
      await press(page, 'nav >> text=Guestbook');
      expect(await firstError()).toMatch(/^ru: [А-Я]/);
      await pick('English');
      expect(await firstError()).toBe(`en: ${REQUIRED}`);
      await pick('Browser’s choice');
      expect(await firstError()).toMatch(/^de: Bitte/);
    });
  });

  testInFull.each(MISTAKES.slice(0, 2))(
    '$path writes Hebrew errors from right to left, on both sides',
    async (mistakes) => {
      for (const javaScriptEnabled of [true, false]) {
        const page = await withMistakes(mistakes, { javaScriptEnabled, locale: 'he' });
        const first = page.locator('[id$=-error]').first();
        expect(await first.textContent()).toMatch(/\p{Script=Hebrew}/u);
        expect(await first.evaluate((error) => getComputedStyle(error).direction)).toBe('rtl');
      }
    },
  );

  testInFull('the switch lists every catalogue, and each has its script', async () => {
    const tags = readdirSync('locales').flatMap((name) => /(.*)\.po$/.exec(name)?.[1] ?? []);
    const page = await open('/');
    const listed = await page.$$eval('details a[lang]', (links) => links.map(({ lang }) => lang));
    expect(listed.sort()).toEqual(['en', ...tags].sort());
    for (const tag of tags) {
      expect(await page.evaluate(`import('/scripts/${tag}.js').then((m) => m.default.tag)`)).toBe(tag);
      expect(await (await fetch(`${app.url}/?lang=${tag}`)).text()).toContain(`data-language="${tag}"`);
    }
  });

  testInFull.each([
    { colorScheme: 'light', viewport: { width: 1200, height: 800 } },
    { colorScheme: 'dark', viewport: { width: 320, height: 640 }, locale: 'de' },
  ])(
    'axe-core finds nothing, and no page is too wide: %j',
    async (options) => {
      async function audit(page) {
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run());
        const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
        const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
        expect([page.url(), found, overflow]).toEqual([page.url(), [], 0]);
      }

      for (const mistakes of MISTAKES) {
        const page = await open(mistakes.path, options);
        await audit(page);
        await mistakes.make(page);
        await press(page);
        await audit(page);
        // `submit()` fires no event, so these errors are the server's.
        await Promise.all([page.waitForEvent('load'), page.$eval('form', (form) => form.submit())]);
        expect(Object.keys(await errorsOf(page))).toEqual(Object.keys(mistakes.errors));
        await audit(page);
      }

      const page = await open('/', options);
      await fill(page, { '#name': 'x', '#email': 'x@example.com' });
      await fill(page, { '#password': 'correct horse', '#confirm': 'correct horse' });
      await press(page);
      await audit(page);
      await page.goto('/orders');
      await fill(page, { '#order-email': 'orders@example.com', '#order-due': '2999-01-31' });
      await fillRow(page, 0, 'posters', '1');
      await page.setInputFiles('#order-artwork', PDF);
      await Promise.all([page.waitForURL(/saved/), page.click(SUBMIT)]);
      await audit(page);
      await page.goto('/claim');
      for (const answer of [() => fillExpenses(page, '20'), () => fillPayment(page)]) {
        await audit(page);
        await answer();
        await press(page);
      }
      await audit(page);
      await page.goto('/orders/0');
      await page.click('summary');
      await audit(page);
    },
    300_000,
  );
});
