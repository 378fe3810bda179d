// What only `enhance` does in a generated form. Each page has a policy that allows nothing inline.
import { expect, test } from '@jest/globals';
import { createLocale } from '../../src/i18n/index.js';
import { Markup } from '../../src/index.js';
import { describeInBrowser } from '../support/browser.js';
import { quickRows, testInFull } from '../support/full.js';
import { claim, CLAIM, THEMES, useSite } from './site.js';

const custom = {
  ...THEMES.plain,
  errorClasses: { field: 'bad worse', input: 'red', radio: 'ring', checkbox: 'box' },
  field: ({ attributes, label, hint, errors, control }) =>
    `<section${attributes}>${control}${label}<aside>${errors}${hint}</aside></section>`,
  error: ({ id, messages }) => `<strong id="${id}">⚠ ${messages}!</strong>`,
  summary: ({ attributes, heading, items }) =>
    `<nav${attributes}><h3>${heading}</h3><div><ul>${items}</ul></div></nav>`,
};

const TWO_LINES = { ...CLAIM, lines: [...CLAIM.lines, { what: 'Taxi', amount: '8.00' }] };
const rejecting =
  (errors) =>
  ({ reject }) =>
    reject(errors);

describeInBrowser('in Chromium', () => {
  const site = useSite();
  const errors = () => site.page.locator('[id$=-error]').evaluateAll((all) => all.map(({ id }) => id));

  test.each(quickRows(Object.entries({ custom, ...THEMES })))(
    'rows and errors have the markup of the server: %s',
    async (_, theme) => {
      async function outlines(enhance) {
        await site.open(claim, { theme, enhance, attributes: { novalidate: true } });
        const found = [];
        for (const name of ['Add an item (Lines)', 'Add an item (Lines)', 'Remove item 1 (Lines)', 'Send']) {
          await site.press(name);
          found.push(await site.outline());
        }
        return found;
      }
      const byServer = await outlines(undefined);
      expect(await outlines({})).toEqual(byServer);
      expect(site.statuses).toEqual([]);
    },
  );

  test('the summary has the error of a group before those in it, wherever the theme writes it', async () => {
    await site.open(claim, { theme: THEMES.bootstrap, enhance: {} });
    await site.page.evaluate(() => window.live.showErrors({ 'lines[0].what': ['Inner'], lines: ['Outer'] }));
    expect(await site.summary()).toEqual(['Lines: Outer', 'Lines, Item 1, What: Inner']);
  });

  test('only the chosen branch is in view, and one that is opened is not yet in error', async () => {
    await site.open(claim, { enhance: {} });
    await site.press('Send');
    expect(await site.control('pay.iban').isVisible()).toBe(false);
    await site.page.getByLabel('Bank').check();
    expect(await site.control('pay.iban').isVisible()).toBe(true);
    expect((await errors()).filter((id) => id.startsWith('f-pay'))).toEqual([]);
    await site.press('Send');
    expect(await errors()).toContain('f-pay-iban-error');
    await site.page.getByLabel('Cash').check();
    expect((await site.summary()).join()).not.toContain('Pay');
    await site.page.evaluate(() => window.live.destroy());
    expect(await site.control('pay.iban').isVisible()).toBe(true);
  });

  test("the server's error follows its row, and goes with it", async () => {
    const handler = rejecting({ 'lines[1].what': ['No taxis'], 'lines[0].amount': ['Too much'] });
    await site.open(claim, { enhance: {}, value: TWO_LINES, handler });
    await site.send();
    await site.press('Remove item 1 (Lines)');
    expect(await site.summary()).toEqual(['Lines, Item 1, What: No taxis']);
    expect(await errors()).toEqual(['f-lines-0-what-error']);
    expect(await site.page.locator('#f-summary a').getAttribute('href')).toBe('#f-lines-0-what');
    await site.fill({ 'lines[0].what': 'Bus' });
    expect([await site.summary(), await errors()]).toEqual([[], []]);
  });

  testInFull("the server's error in a branch is not listed while that is out of view", async () => {
    const value = { ...CLAIM, pay: { method: 'bank', iban: 'DE89370400440532' } };
    await site.open(claim, { enhance: {}, value, handler: rejecting({ 'pay.iban': ['Closed'] }) });
    await site.send();
    await site.page.getByLabel('Cash').check();
    expect(await site.summary()).toEqual([]);
  });

  testInFull("the server's errors on some parts of a date go on marking just those", async () => {
    const handler = rejecting({ 'spentOn.day': ['Look again'], 'spentOn.year': ['Look again'] });
    await site.open(claim, { enhance: {}, value: CLAIM, handler });
    await site.send();
    await site.fill({ workEmail: 'eve@example.com' });
    const marked = await site.page
      .locator('[aria-invalid]')
      .evaluateAll((all) => all.map(({ name }) => name));
    expect(marked).toEqual(['spentOn.day', 'spentOn.year']);
  });

  test('with fetch, the errors of the handler are written in the page, and a redirect is followed', async () => {
    const handler = ({ value, reject }) =>
      value.workEmail === CLAIM.workEmail
        ? reject({ workEmail: ['<Unknown>'] })
        : new Response(null, { status: 303, headers: { location: '/thanks' } });
    await site.open(claim, { value: TWO_LINES, handler });
    await site.send();
    const byServer = await site.outline();

    await site.open(claim, { enhance: { fetch: true }, value: TWO_LINES, handler });
    await site.page.evaluate(() => (window.isSamePage = true));
    await site.press('Send');
    await site.page.waitForSelector('#f-summary');
    expect(await site.outline()).toEqual(byServer);
    expect([await site.focused(), await site.page.evaluate(() => window.isSamePage)]).toEqual([
      'f-summary',
      true,
    ]);
    await site.fill({ workEmail: 'eve@example.com' });
    await site.send();
    expect([site.page.url(), site.statuses]).toEqual([`${site.address}thanks`, [422, 303]]);
  });

  test('a field that is written by hand gets errors like the others, in new rows too', async () => {
    const bare = ({ id, name, value }) =>
      new Markup(`<p><label for="${id}">Mine</label><input id="${id}" name="${name}" value="${value}"></p>`);
    const inParts = ({ parts }) => new Markup(`<p>${parts.control}${parts.label}</p>${parts.errors}`);
    await site.open(claim, {
      enhance: {},
      value: CLAIM,
      replace: { workEmail: inParts, 'lines[].what': bare },
    });
    await site.fill({ workEmail: '' });
    await site.press('Add an item (Lines)');
    await site.fill({ 'lines[1].amount': '1' });
    await site.press('Send');
    expect(await site.summary()).toEqual([
      'Work email: This field is required',
      'Lines, Item 2, Mine: This field is required',
    ]);
    await site.press('Remove item 1 (Lines)');
    expect(await errors()).toEqual(['f-workEmail-error', 'f-lines-0-what-error']);
    expect(await site.control('lines[0].what').getAttribute('aria-describedby')).toBe('f-lines-0-what-error');
    await site.fill({ workEmail: CLAIM.workEmail, 'lines[0].what': 'Bus' });
    expect((await site.send()).lines).toEqual([{ what: 'Bus', amount: '1.00' }]);
  });

  testInFull('a double click on "Remove" removes one row', async () => {
    await site.open(claim, { enhance: {}, value: { ...CLAIM, lines: [...TWO_LINES.lines, ...CLAIM.lines] } });
    await site.button('Remove item 1 (Lines)').dblclick();
    expect((await site.send()).lines).toHaveLength(2);
  });

  testInFull(
    'the hidden inputs of a branch that is out of view leave those of other fields in force',
    async () => {
      const schema = (f) =>
        f.schema({
          rows: f.forEach(f.schema({ on: f.bool() }), { min: 1 }),
          pay: f.taggedUnion('by', {
            cash: f.schema({}),
            bank: f.schema({ save: f.bool({ ifMissing: true }) }),
          }),
        });
      const value = { rows: [{ on: false }], pay: { by: 'cash' } };
      await site.open(schema, { enhance: {}, value });
      expect(await site.send()).toEqual(value);
    },
  );

  testInFull('it reads numbers in the locale of the page, which the script was not given', async () => {
    const schema = (f) => f.schema({ sum: f.decimal({ localized: true, places: 2 }) });
    await site.open(schema, { enhance: {}, value: { sum: '1234.50' }, locale: createLocale('de') });
    expect(await site.values()).toMatchObject({ sum: '1.234,50' });
    expect(await site.send()).toEqual({ sum: '1234.50' });
  });
});
