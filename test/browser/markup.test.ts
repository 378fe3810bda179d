// The browser writes what the server would, takes over what the server wrote, and keeps text as text.
import { expect, test } from '@jest/globals';
import { render } from '../../src/htmlfill/index.js';
import * as f from '../../src/index.js';
import { widget } from '../../src/widgets/index.js';
import { describeInBrowser } from '../support/browser.js';
import { quickRows, testInFull } from '../support/full.js';
import { form, REQUIRED, useSite } from './site.js';

const profile = (f) =>
  f.schema({
    age: f.int({ notEmpty: true }),
    plan: f.oneOf(['a', 'b'], { notEmpty: true }),
    bio: f.string({ min: 1 }),
    items: f.forEach(f.schema({ qty: f.int({ notEmpty: true }) })),
  });
const { errors: serverErrors } = profile(f).validate(new URLSearchParams('age=&bio=&items[0].qty='));

const PLAIN = form(`<label>Age <input name="age" class="wide" aria-describedby="hint"></label>
  <input type="radio" name="plan" value="a"><input type="radio" name="plan" value="b">
  <textarea name="bio"></textarea><input name="items[0][qty]">`);

const byHtmlfill = (errors, options) => render(PLAIN, {}, errors, { ...options, forceDefaults: false });

function byWidgets(errors, options) {
  const w = widget(
    { age: null, plan: null, bio: '', items: [{ qty: null }] },
    errors,
    options.widgets.classes && options.widgets,
  );
  const parts = [
    w.errorSummary({ labels: { age: 'Age' } }),
    ...[w.age.label('Age'), w.age.textbox(), w.age.error()],
    ...[w.plan.radio({ choices: ['a', 'b'] }), w.plan.error()],
    ...[w.bio.textarea(), w.bio.error(), w.items[0].qty.textbox(), w.items[0].qty.error()],
  ];
  return form(parts.join(''));
}

const STYLES = [
  ['htmlfill', byHtmlfill, () => ({})],
  ['htmlfill, after the control', byHtmlfill, () => ({ prefixError: false, errorClass: 'is-bad' })],
  ['a formatter', byHtmlfill, () => ({ autoErrorFormatter: (html, id) => `<div id="${id}">${html}</div>` })],
  ['a formatter with no id', byHtmlfill, () => ({ autoErrorFormatter: (html) => `<em>${html}</em>` })],
  ['widgets', byWidgets, () => ({ widgets: true })],
  ['widgets with classes', byWidgets, () => ({ widgets: { classes: { invalid: 'is-bad', error: 'tip' } } })],
];

describeInBrowser('the markup of errors', () => {
  const site = useSite();
  const { open, errors, focused, leave } = site;

  /** The form's elements and text, whatever the order of attributes. */
  const tree = () =>
    site.page.$eval('form', function describe(node) {
      if (!node.attributes) return node.data.trim() || [];
      const attributes = Object.fromEntries([...node.attributes].map(({ name, value }) => [name, value]));
      return { tag: node.localName, attributes, children: [...node.childNodes].flatMap(describe) };
    });

  test.each(quickRows(STYLES))("is the server's: %s", async (_, page, options) => {
    await open(page(serverErrors, options()), profile, options);
    const fromServer = await tree();
    expect(Object.keys(await errors())).toHaveLength(4);
    await site.page.click('#go');
    expect(await tree()).toEqual(fromServer);

    await open(page({}, options()), profile, options);
    await site.page.click('#go');
    expect(await tree()).toEqual(fromServer);
  });

  test.each(quickRows(STYLES))("of the server's goes without a trace: %s", async (_, page, options) => {
    await open(page({}, options()), profile, options);
    const clean = await tree();
    await open(page(serverErrors, options()), profile, options);
    await site.page.check('[value=a]');
    for (const control of await site.page.locator('textarea, input:not([type=radio])').all())
      await control.fill('1');
    expect(await tree()).toEqual(clean);
  });

  test('opens and focuses the summary on submit, and not before', async () => {
    await open(byWidgets({}, { widgets: true }), profile, () => ({ widgets: true }));
    await leave('age', '');
    expect(await site.page.isHidden('#error-summary')).toBe(true);
    await site.page.click('#go');
    expect(await focused()).toBe('error-summary');
    await site.page.click(`text=Age: ${REQUIRED}`);
    expect(await focused()).toBe('age');
  });

  testInFull('goes into the element with data-error-for, in any spelling', async () => {
    await open(form('<input name="items[0][qty]"><p data-error-for="items-0.qty"></p>'), profile);
    await leave('items[0][qty]', '');
    expect(await site.page.textContent('p #items-0-qty-error')).toBe(REQUIRED);
  });

  const HOSTILE = `"'><img src=x id=made>&amp;</span>`;

  test.each([() => ({}), () => ({ widgets: true })])(
    'keeps names, labels, messages and input as text: %s',
    async (options) => {
      const w = widget({ [HOSTILE]: '' }, {});
      const summary = w.errorSummary({ labels: { [HOSTILE]: HOSTILE } });
      const schema = `(f) => f.schema({ [${JSON.stringify(HOSTILE)}]: f.defineValidator({
        messages: { no: '<b id=made>{text}' }, validateValue: (text, { fail }) => fail('no', { text }) }) })`;
      await open(form(`${summary}${w[HOSTILE].textbox()}`), schema, options);
      await site.page.fill('input', HOSTILE);
      await site.page.click('#go');
      const message = `<b id=made>${HOSTILE}`;
      expect(Object.values(await errors())).toEqual([message]);
      expect(await site.page.textContent('#error-summary li')).toBe(`${HOSTILE}: ${message}`);

      await site.page.evaluate((text) => live.showErrors({ [`${text}2`]: [text] }), HOSTILE);
      expect(Object.values(await errors())).toEqual([HOSTILE, message]);
      expect(await site.page.locator('#made').count()).toBe(0);
    },
  );

  testInFull.each(['__proto__', 'constructor'])('is written for a field named %s', async (name) => {
    await open(form(`<input name="${name}">`), `(f) => f.schema({ ['${name}']: f.int({ notEmpty: true }) })`);
    await site.page.click('#go');
    expect(Object.values(await errors())).toEqual([REQUIRED]);
  });
});
