// Forms in steps in Chromium, under a policy that allows no inline script.
import { readFileSync } from 'node:fs';
import { getRequestListener } from '@hono/node-server';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { build } from 'esbuild';
import fc from 'fast-check';
import { bootstrap, govuk, plain } from '../../src/forms/index.js';
import * as f from '../../src/index.js';
import { listen } from '../server/loopback.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { quickRows, testInFull } from '../support/full.js';
import { runs } from '../support/property.js';
import { application, steps } from './application.js';
import { site, upload } from './tab.js';
import { moves, walk, walkOptions } from './walk.js';

const SCRIPT = `
  import { enhance } from '../../src/browser/index.js';
  import * as f from '../../src/index.js';
  import { application } from './application.js';
  const never = f.simpleFormValidator(() => 'Not on any one page', { validatePartialForm: true });
  const formWide = { preValidators: [f.fieldsMatch('name', 'referee')], chainedValidators: [never, f.fieldsMatch('name', 'referee')] };
  enhance(document.forms[0], application.with(formWide), { fetch: true });`;

const STYLESHEETS = {
  '/bootstrap.css': 'node_modules/bootstrap/dist/css/bootstrap.min.css',
  '/govuk.css': 'node_modules/govuk-frontend/dist/govuk/govuk-frontend.min.css',
};

const withHead = (theme, more) => ({ ...theme, head: more });
const scripted = withHead(plain, `${plain.head}<script src="/page.js" defer></script>`);

describeInBrowser('in Chromium', () => {
  let browser, server, script, current, context, posts, pageErrors;

  async function serve(request) {
    const { pathname } = new URL(request.url);
    const file = (body, type) => new Response(body, { headers: { 'content-type': type } });
    if (pathname === '/page.js') return file(script, 'text/javascript');
    if (pathname in STYLESHEETS) return file(readFileSync(STYLESHEETS[pathname]), 'text/css');
    if (pathname !== '/') return file('<h1>Thanks</h1>', 'text/html');
    if (request.method === 'POST') posts++;
    const reply = await current.route(request);
    reply.headers.set(
      'content-security-policy',
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:",
    );
    return reply;
  }

  beforeAll(async () => {
    const stdin = { contents: SCRIPT, resolveDir: 'test/route' };
    [{ text: script }] = (await build({ stdin, bundle: true, write: false })).outputFiles;
    server = await listen(getRequestListener(serve, { overrideGlobalObjects: false }));
    browser = await launchBrowser();
  });

  afterEach(() => expect(pageErrors).toEqual([]));

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  async function open(options, { hasScripts = true, schema = application } = {}) {
    await context?.close();
    [current, posts, pageErrors] = [site(schema, { ...walkOptions, ...options }), 0, []];
    context = await browser.newContext({ javaScriptEnabled: hasScripts, locale: 'en' });
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => pageErrors.push(error.message));
    await page.goto(server.url);
    return page;
  }

  const buttonOf = (page, words?) =>
    words ? page.getByRole('button', { name: words }).first() : page.locator('button:not([name], [hidden])');

  const loading = (page, action) => Promise.all([page.waitForEvent('load'), action()]);

  const press = (page, words?) => loading(page, () => buttonOf(page, words).click());

  async function fill(page, name, value) {
    const control = page.locator(`[name="${name}"]`);
    if (value instanceof File)
      return control.setInputFiles({
        name: value.name,
        mimeType: value.type,
        buffer: Buffer.from(await value.text()),
      });
    if (typeof value === 'boolean') return control.setChecked(value);
    if (name === 'pay.method') return page.check(`[name="${name}"][value="${value}"]`);
    if (!Array.isArray(value)) return control.fill(value);
    for (const box of await control.all())
      await box.setChecked(value.includes(await box.getAttribute('value')));
  }

  const look = (page) =>
    page.evaluate(() => {
      const controls = [...document.querySelectorAll('input:not([type=hidden], [type=file]), textarea')];
      const chosen = document.querySelector('[type=file]')?.files[0]?.name;
      return {
        heading: document.querySelector('h1').textContent,
        shown: controls
          .filter(({ type, checked }) => checked || !/checkbox|radio/.test(type))
          .map(({ name, value }) => [name, value.replaceAll('\n', '\r\n')]),
        attached: chosen
          ? [chosen]
          : [...document.querySelectorAll('.ft-kept bdi')].map((name) => name.textContent),
      };
    });

  /** With scripts, errors, rows and "Remove file" need no server. Without, the browser's own checks may hold a form back. */
  const driverOf = (page, hasScripts) => ({
    fill: (name, value) => fill(page, name, value),
    look: () => look(page),
    reload: () => page.reload(),
    async press(kind, words) {
      const isHeld = async () =>
        kind === 'refused' && !(await page.$eval('form', (form) => form.checkValidity()));
      const isSent = hasScripts ? kind === 'move' : !(await isHeld());
      await (isSent ? press(page, words) : buttonOf(page, words).click());
      return isSent;
    },
  });

  test.each(
    quickRows([
      ['on', true],
      ['off', false],
    ]),
  )('property: a random walk with scripts %s ends with the value of the form on one page', (_, hasScripts) =>
    fc.assert(
      fc.asyncProperty(moves, async (list) => {
        const page = await open({ theme: scripted }, { hasScripts });
        await walk(driverOf(page, hasScripts), current.saved, list.slice(0, 30));
      }),
      { ...runs(6), endOnFailure: true },
    ),
  );

  const BORN = { 'born.day': '1', 'born.month': '2', 'born.year': '1990' };
  async function fillAll(page, values) {
    for (const entry of Object.entries(values)) await fill(page, ...entry);
  }

  test('enhance checks only the page that is shown, and Enter means "Continue"', async () => {
    const page = await open({ theme: scripted });
    async function refusal() {
      const before = posts;
      await buttonOf(page).click();
      await page.waitForSelector('[role=alert] li');
      return [posts - before, ...(await page.locator('[role=alert] li').allTextContents())];
    }
    const title = await page.title();
    expect(await refusal()).toEqual([0, 'Name: This field is required']);
    expect(await page.title()).toBe(`Error: ${title}`);
    await fill(page, 'name', 'Ada');
    await page.waitForFunction((plain) => document.title === plain, title);
    await loading(page, () => page.press('[name=name]', 'Enter'));
    await buttonOf(page, 'Add').click();
    await fillAll(page, { ...BORN, 'jobs[0].at': 'Mill' });
    await loading(page, () => page.press('[name="jobs[0].at"]', 'Enter'));
    expect(await refusal()).toEqual([0, 'Referee: This field is required']);
    await press(page, 'Back');
    expect([(await look(page)).heading, posts]).toEqual(['Past', 3]);
  });

  testInFull("the browser's back button shows a page with the answers that it was sent with", async () => {
    const page = await open({}, { hasScripts: false });
    await fill(page, 'name', 'Ada');
    await press(page);
    await fillAll(page, BORN);
    await press(page);
    await page.goBack();
    expect([(await look(page)).heading, await page.inputValue('[name=name]'), posts]).toEqual([
      'Past',
      'Ada',
      2,
    ]);
  });

  const themes = [
    ['plain', plain],
    ['bootstrap', withHead(bootstrap, '<link rel="stylesheet" href="/bootstrap.css">')],
    ['govuk', withHead(govuk, '<link rel="stylesheet" href="/govuk.css">')],
  ];

  test.each(quickRows(themes))(
    'axe-core finds nothing on any kind of page in %s, and each has its title',
    async (_, theme) => {
      const young = f.check(({ name, born }) => name !== 'Ada' || born.getUTCFullYear() < 1900, 'Not then', {
        reads: ['name', 'born'],
        field: 'name',
      });
      const schema = application.with({ chainedValidators: [young] });
      const page = await open({ theme, steps, title: 'Apply', attributes: { novalidate: true } }, { schema });
      const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
      const found = [];
      async function audit() {
        await page.mouse.move(0, 0);
        await page.evaluate(axe);
        const { violations } = await page.evaluate('axe.run()');
        found.push([await page.title(), ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]);
      }
      await audit();
      await fill(page, 'name', 'Ada');
      await press(page);
      await press(page, 'Add');
      await fillAll(page, BORN);
      await press(page);
      await audit();
      await press(page, 'Name: Not then');
      await fillAll(page, { name: 'Grace', topics: ['art', 'sea'] });
      await press(page);
      await fill(page, 'jobs[0].at', 'Mill');
      await press(page);
      await fill(page, 'referee', 'bo@example.com');
      await press(page);
      await fillAll(page, { 'pay.method': 'cash', scan: upload('scan.txt') });
      await press(page);
      await audit();
      await press(page);
      await audit();
      await press(page, 'Back');
      await audit();
      expect(found).toEqual([
        ['You – Step 1 of 3 – Apply'],
        ['Error: Past – Step 2 of 3 – Apply'],
        ['Check your answers – Apply'],
        ['Error: Check your answers – Apply'],
        ['Payment – Step 4 of 4 – Apply'],
      ]);
    },
  );
});
