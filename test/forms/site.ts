// A `formRoute` on loopback, in a page with its theme's real stylesheet and a strict policy.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { bootstrap, govuk, plain } from '../../src/forms/index.js';
import { PLAIN_STYLESHEET } from '../../src/forms/themes/plain-stylesheet.js';
import * as f from '../../src/index.js';
import { formRoute } from '../../src/server/index.js';
import { launchBrowser } from '../support/browser.js';
import { outlineOf } from './markup.js';

const FILES = {
  '/formtrip.js': () => readFileSync('dist/formtrip.all.min.js'),
  '/axe.js': () => readFileSync('node_modules/axe-core/axe.min.js'),
  '/plain.css': () => PLAIN_STYLESHEET,
  '/bootstrap.css': () => readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'),
  '/bootstrap.rtl.css': () => readFileSync('node_modules/bootstrap/dist/css/bootstrap.rtl.min.css'),
  '/govuk.css': () => readFileSync('node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css'),
};

const POLICY = "default-src 'self'; img-src 'self' data:";

export const styled = (theme, file) => ({ ...theme, head: `<link rel="stylesheet" href="/${file}.css">` });

export const THEMES = {
  plain: styled(plain, 'plain'),
  bootstrap: styled(bootstrap, 'bootstrap'),
  govuk: styled(govuk, 'govuk'),
};

/** Schemas are functions of the library, so that a page can run them too. */
export const claim = (f) =>
  f.schema({
    workEmail: f.email({ notEmpty: true, hint: 'We send the receipt here' }),
    spentOn: f.dateParts({ notEmpty: true }),
    lines: f.forEach(
      f.schema({ what: f.string({ min: 1 }), amount: f.decimal({ places: 2, notEmpty: true }) }),
      { min: 1, max: 3 },
    ),
    pay: f.taggedUnion('method', {
      bank: f.schema({ iban: f.string({ min: 15, label: 'IBAN' }) }),
      cash: f.schema({}),
    }),
    terms: f.accepted({ label: 'This claim is true' }),
  });

export const CLAIM = {
  workEmail: 'ada@example.com',
  spentOn: new Date('2025-03-25'),
  lines: [{ what: 'Train', amount: '12.50' }],
  pay: { method: 'cash' },
  terms: true,
};

export function useSite() {
  let browser, server, route, script;
  let problems = [];

  async function answer(request, response) {
    const { url, method, headers } = request;
    const file = url === '/page.js' ? script : FILES[url]?.();
    if (file)
      return response
        .setHeader('content-type', `text/${url.endsWith('js') ? 'javascript' : 'css'}; charset=utf-8`)
        .end(file);
    if (url === '/thanks') return response.setHeader('content-type', 'text/html').end('<h1>Thanks</h1>');
    if (url !== '/') return response.writeHead(404).end();
    const body = method === 'POST' ? await buffer(request) : undefined;
    const reply = await route(new Request(site.address, { method, headers, body }));
    if (body) site.statuses.push(reply.status);
    response.writeHead(reply.status, {
      ...Object.fromEntries(reply.headers),
      'content-security-policy': POLICY,
    });
    return response.end(await reply.text());
  }

  const save = ({ value }) => {
    site.saved = value;
    return new Response(null, { status: 303, headers: { location: '/thanks' } });
  };

  const site = {
    page: undefined,
    address: undefined,
    /** Of the replies to each POST. */
    statuses: [],
    saved: undefined,
    isEnhanced: false,

    /** With `enhance`, which has the options of that, each page of the form runs it. */
    async open(schema, { enhance, handler = save, theme = THEMES.plain, ...options } = {}) {
      Object.assign(site, { statuses: [], saved: undefined, isEnhanced: !!enhance });
      script = `window.live = formtrip.enhance(document.forms[0], (${schema})(formtrip), ${JSON.stringify(enhance)});`;
      const scripts = enhance
        ? '<script defer src="/formtrip.js"></script><script defer src="/page.js"></script>'
        : '';
      route = formRoute(
        schema(f),
        { id: 'f', theme: { ...theme, head: theme.head + scripts }, ...options },
        handler,
      );
      await site.page.goto(site.address);
    },

    /** Does what sends the form, and waits for the reply. */
    async sending(act) {
      await Promise.all([site.page.waitForEvent('load'), act()]);
    },
    button: (name) => site.page.getByRole('button', { name, exact: true }),
    /** Presses a button that changes the form, or one that finds errors. With no script, that takes the server. */
    press: (name) =>
      site.isEnhanced ? site.button(name).click() : site.sending(() => site.button(name).click()),
    async send() {
      await site.sending(() => site.button('Send').click());
      return site.saved;
    },
    control: (name) => site.page.locator(`[name="${name}"]`),
    async fill(texts) {
      for (const [name, text] of Object.entries(texts)) await site.control(name).fill(text);
    },

    buttons: () => site.page.getByRole('button').evaluateAll((all) => all.map((each) => each.textContent)),
    summary: () => site.page.locator('#f-summary li').allTextContents(),
    values: () => site.page.evaluate(() => Object.fromEntries(new FormData(document.forms[0]))),
    outline: () => site.page.locator('form').evaluate(outlineOf),
    /** A browser applies `autofocus` when it first draws the page. */
    focused: () =>
      site.page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => resolve(document.activeElement.id))),
      ),
  };

  beforeAll(async () => {
    server = createServer(answer);
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    site.address = `http://127.0.0.1:${server.address().port}/`;
    browser = await launchBrowser();
    site.page = await browser.newPage();
    site.page.setDefaultTimeout(20_000);
    site.page.on('pageerror', ({ message }) => problems.push(message));
    site.page.on(
      'console',
      (entry) => /Content Security Policy/.test(entry.text()) && problems.push(entry.text()),
    );
  });

  afterEach(() => {
    const found = problems;
    problems = [];
    expect(found).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.closeAllConnections();
    server?.close();
  });

  return site;
}
