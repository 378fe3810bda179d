// A generated edit form that is saved untouched gives the value that it showed.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { catalogueTags } from '../../scripts/messages/po-files.js';
import { bootstrap, formView, govuk, plain } from '../../src/forms/index.js';
import { createLocale } from '../../src/i18n/index.js';
import { formRoute } from '../../src/server/index.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { runs } from '../support/property.js';
import { schemaCases } from './schema-cases.js';

const THEMES = { plain, bootstrap, govuk };
const ADDRESS = 'http://localhost/';

const settings = fc.record({
  theme: fc.constantFrom(...Object.keys(THEMES)),
  tag: fc.constantFrom(undefined, 'en-GB', 'de-CH', 'ar-EG', 'fa', ...catalogueTags()),
  zone: fc.constantFrom('UTC', 'Europe/Berlin', 'Asia/Kathmandu', 'America/St_Johns'),
  strict: fc.boolean(),
});

/** Runs in the page. Gives the controls that the browser refuses, the ids that are there twice, and the request. */
async function save(html) {
  document.body.innerHTML = html;
  const form = document.querySelector('form');
  const refused = [...document.querySelectorAll('input:invalid,select:invalid,textarea:invalid')];
  const ids = [...document.querySelectorAll('[id]')].map((element) => element.getAttribute('id'));
  const entries = [...new FormData(form)];
  const withCrLf = (entry) => entry.map((text) => text.replace(/\r\n?|\n/g, '\r\n'));
  const isMultipart = form.getAttribute('enctype') === 'multipart/form-data';
  const sent = new Response(isMultipart ? new FormData(form) : new URLSearchParams(entries.map(withCrLf)));
  return {
    refused: refused.map((control) => `${control.outerHTML}: ${control.validationMessage}`),
    repeatedIds: ids.filter((id, at) => ids.indexOf(id) !== at),
    type: sent.headers.get('content-type'),
    body: await sent.text(),
  };
}

/** With LF for CR LF, and files by their content. */
async function comparable(value) {
  if (typeof value === 'string') return value.replaceAll('\r\n', '\n');
  if (value instanceof File) return [value.name, value.type, [...new Uint8Array(await value.arrayBuffer())]];
  if (value instanceof Uint8Array) return { bytes: await comparable(new TextDecoder().decode(value)) };
  if (value instanceof Date || !value || typeof value !== 'object') return value;
  if (Array.isArray(value)) return Promise.all(value.map(comparable));
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return new Map(await Promise.all(entries.map(async ([key, each]) => [key, await comparable(each)])));
}

describeInBrowser('in Chromium', () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage({ timezoneId: 'Pacific/Kiritimati', locale: 'de-DE' });
  });
  afterAll(() => browser?.close());

  async function requestFrom(html) {
    const { refused, repeatedIds, type, body } = await page.evaluate(save, html);
    expect({ refused, repeatedIds }).toEqual({ refused: [], repeatedIds: [] });
    const headers = { 'content-type': type, accept: 'application/json' };
    return new Request(ADDRESS, { method: 'POST', body, headers });
  }

  async function holdsFor(example, { theme, tag, zone, strict }) {
    const { validator, value, plainly } = example;
    const schema = strict ? validator.with({ strict }) : validator;
    const state = { zone, locale: tag && createLocale(tag) };
    const options = { value, state, theme: THEMES[theme] };
    const expected = await comparable(plainly(value));

    let saved;
    const route = formRoute(schema, { ...options, page: ({ form }) => form }, (accepted) => {
      saved = accepted.value;
      return new Response('saved');
    });
    const shown = await route(new Request(ADDRESS));
    const reply = await route(await requestFrom(await shown.text()));
    expect(await reply.text()).toBe('saved');
    expect(await comparable(plainly(saved))).toEqual(expected);

    // Only a route keeps files.
    if (/file/.test(fc.stringify(example))) return;
    const request = await requestFrom(String(formView(schema, options)));
    const result = validator.validate(await request.formData(), state);
    expect(result.errors ?? {}).toEqual({});
    expect(await comparable(plainly(result.value))).toEqual(expected);
  }

  test('property: an edit form is valid to the browser, and gives its value when it is saved untouched', () =>
    fc.assert(fc.asyncProperty(schemaCases, settings, holdsFor), runs(1000)));
});
