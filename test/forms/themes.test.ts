// One suite for all the themes, each with its real stylesheet.
import { describe, expect, test } from '@jest/globals';
import { formView } from '../../src/forms/index.js';
import { loadLocale } from '../../src/i18n/files/index.js';
import * as f from '../../src/index.js';
import { country } from '../../src/validators/national/index.js';
import { describeInBrowser } from '../support/browser.js';
import { quickRows } from '../support/full.js';
import { claim, styled, THEMES, useSite } from './site.js';

const LONG = 'Donaudampfschifffahrtsgesellschaftskapitänsmütze';
const required = { notEmpty: true, hint: 'A word of help' };

const everything = () =>
  claim(f).extend({
    story: f.string({ ...required, control: 'textarea' }),
    password: f.string(required),
    count: f.int(required),
    level: f.int({ control: 'range', notEmpty: true }),
    on: f.dateConverter(required),
    at: f.dateTimeConverter(),
    size: f.oneOf(['small', 'large'], required),
    country: country(required),
    extras: f.forEach(f.oneOf(['lid', 'straw']), { min: 1, hint: 'Pick some' }),
    news: f.bool({ hint: 'Once a month' }),
    scan: f.file(required),
    photo: f.file(),
    place: f.optional(f.schema({ street: f.string({ min: 1 }) }, { hint: 'If you have one' })),
    ship: f.taggedUnion('by', {
      post: f.schema({ to: f.string() }, { hint: 'Two days' }),
      fetch: f.schema({}, { hint: 'At the desk' }),
    }),
    point: f.tuple([f.number(required), f.number()]),
    grid: f.forEach(f.forEach(f.schema({ born: f.dateParts(required) }), { min: 1 }), { min: 1 }),
    id: f.int({ control: 'hidden', notEmpty: true }),
  });

const value = { lines: [{}, {}], photo: new File(['x'], `${LONG}.txt`) };

/** Runs in the page. */
async function inspect() {
  const { violations } = await window.axe.run();
  const { scrollWidth, clientWidth } = document.documentElement;
  const pointers = [...document.querySelectorAll('[aria-describedby],[for],[href^="#"]')].flatMap((element) =>
    ['aria-describedby', 'for', 'href'].flatMap(
      (name) => element.getAttribute(name)?.match(/[^\s#]+/g) ?? [],
    ),
  );
  const notes = [...document.querySelectorAll('[id$=-hint],[id$=-error]')].map(({ id }) => id);
  const ids = [...document.querySelectorAll('[id]')].map(({ id }) => id);
  return {
    violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    overflow: scrollWidth - clientWidth,
    danglingIds: pointers.filter((id) => !ids.includes(id)),
    untiedNotes: notes.filter((id) => !pointers.includes(id)),
    repeatedIds: ids.filter((id, at) => ids.indexOf(id) !== at),
  };
}

const FAULTLESS = { violations: [], overflow: 0, danglingIds: [], untiedNotes: [], repeatedIds: [] };

describeInBrowser('in Chromium', () => {
  const site = useSite();

  async function findings() {
    await site.page.addScriptTag({ url: '/axe.js' });
    return site.page.evaluate(inspect);
  }

  test('from right to left, the default theme does not turn "C++" or an address around', async () => {
    const schema = (f) => f.schema({ skill: f.oneOf(['C++']), site: f.url() });
    await site.open(schema, { locale: await loadLocale('locales/ar.po') });
    const [first, last] = await site.page.getByText('C++').evaluate(({ firstChild }) =>
      [0, 2].map((at) => {
        const letter = new Range();
        letter.setStart(firstChild, at);
        letter.setEnd(firstChild, at + 1);
        return letter.getBoundingClientRect().left;
      }),
    );
    expect(first).toBeLessThan(last);
    expect(await site.control('site').evaluate((input) => getComputedStyle(input).direction)).toBe('ltr');
  });

  describe.each(quickRows(Object.keys(THEMES)))('%s', (name) => {
    test.each(
      quickRows([
        ['a phone', 320, 'en', 'ltr'],
        ['a phone, from right to left', 320, 'ar', 'rtl'],
        ['a desktop', 1280, 'de', 'ltr'],
      ]),
    )('is accessible and fits %s, blank and in error', async (_, width, tag, direction) => {
      const theme =
        name === 'bootstrap' && direction === 'rtl'
          ? styled(THEMES.bootstrap, 'bootstrap.rtl')
          : THEMES[name];
      await site.page.setViewportSize({ width, height: 800 });
      const locale = tag === 'en' ? undefined : await loadLocale(`locales/${tag}.po`);
      await site.open(everything, {
        theme,
        value,
        locale,
        title: 'Claim',
        submit: 'Send',
        attributes: { novalidate: true },
      });
      expect(
        await site.page.evaluate(() => [document.documentElement.lang, document.dir, document.title]),
      ).toEqual([tag, direction, 'Claim']);
      expect(await findings()).toEqual(FAULTLESS);
      await site.send();
      expect(site.statuses).toEqual([422]);
      expect(await findings()).toEqual(FAULTLESS);
    });

    if (name !== 'govuk')
      test('a read-only text looks unlike one that can be changed', async () => {
        const schema = (f) => f.schema({ fixed: f.string(), open: f.string() });
        await site.open(schema, { theme: THEMES[name], value: { fixed: 'a' }, readOnly: ['fixed'] });
        const colourOf = (field) =>
          site.control(field).evaluate((input) => getComputedStyle(input).backgroundColor);
        expect(await colourOf('fixed')).not.toBe(await colourOf('open'));
      });

    test('two forms of one schema share no id', async () => {
      const errors = { workEmail: ['Unknown'] };
      const content = [1, 2].map(() => formView(claim(f), { theme: THEMES[name], errors })).join('');
      const html = THEMES[name].page({
        attributes: ' lang="en"',
        head: `<title>Two</title>${THEMES[name].head}`,
        content: `<h1>Two</h1>${content}`,
      });
      await site.open(claim, { page: () => html });
      expect(await findings()).toEqual(FAULTLESS);
    });
  });
});
