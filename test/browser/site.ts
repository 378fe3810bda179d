// A page on loopback that loads the script bundle under a strict policy, in one shared Chromium.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import { launchBrowser } from '../support/browser.js';

export function useSite() {
  let browser, server, files;

  const site = {
    page: undefined,
    /** The requests to anything but the page and its scripts. */
    requests: [],
    /** Uncaught errors in the page. A test that expects some takes them out. */
    pageErrors: [],
    reply: undefined,

    /** `schema` and `options` are functions of the library, which run in the page. */
    async open(body, schema, options = () => ({}), scripts = ['formtrip.min.js']) {
      files['/'] = `<!doctype html><meta charset="utf-8"><body>${body}
        ${[...scripts, 'page.js'].map((name) => `<script src="/${name}"></script>`).join('')}`;
      files['/page.js'] = `window.calls = [];
        window.violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));
        window.ask = (value, { state }) => new Promise((resolve, reject) => calls.push({ value, state, resolve, reject }));
        window.live = formtrip.enhance(document.forms[0], (${schema})(formtrip), (${options})(formtrip));`;
      await site.page.goto(`http://127.0.0.1:${server.address().port}/`);
    },

    /** The visible messages by id. */
    errors: () =>
      site.page.$$eval('[id$="-error"]', (spans) =>
        Object.fromEntries(spans.map((span) => [span.id, span.textContent])),
      ),
    focused: () => site.page.evaluate(() => document.activeElement.name || document.activeElement.id),
    async leave(name, text) {
      await site.page.fill(`[name="${name}"]`, text);
      await site.page.locator(`[name="${name}"]`).blur();
    },
    async arrived() {
      await site.page.waitForSelector('#arrived');
      return site.requests.map(({ url, body }) => `${url} ${body}`);
    },
  };

  beforeAll(async () => {
    files = { '/favicon.ico': '' };
    for (const name of ['formtrip.min.js', 'formtrip.all.min.js', 'locales/ru.min.js'])
      files[`/${name}`] = readFileSync(`dist/${name}`);
    server = createServer(async (request, response) => {
      const { url, method, headers } = request;
      response.setHeader('content-security-policy', "script-src 'self'");
      response.setHeader(
        'content-type',
        `text/${url.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
      );
      if (method === 'GET' && url in files) return response.end(files[url]);
      site.requests.push({ url, method, headers, body: String(await buffer(request)) });
      if (site.reply && method === 'POST') site.reply(response);
      else response.end('<p id="arrived">Arrived');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchBrowser();
    site.page = await browser.newPage({ hasTouch: true });
    site.page.setDefaultTimeout(20_000);
    site.page.on('pageerror', (error) => site.pageErrors.push(error.message));
  });

  beforeEach(() => {
    Object.assign(site, { requests: [], pageErrors: [], reply: undefined });
  });

  afterEach(() => expect(site.pageErrors).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    server?.closeAllConnections();
    server?.close();
  });

  return site;
}

export const REQUIRED = 'This field is required';

export const form = (inner, attributes = '') =>
  `<form method="post" action="/sent" ${attributes}>${inner}<button id="go">Send</button></form>`;
