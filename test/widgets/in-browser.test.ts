import axe from 'axe-core';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { describeInBrowser, launchBrowser } from '../support/browser.js';
import { quickRows, testInFull } from '../support/full.js';
import { engines, writeCall } from './engines.js';
import { HOSTILE } from './every-widget.js';

const letters = ['a', 'b', HOSTILE];
const schema = f.schema({
  user_name: f.string({ min: 2, max: 200 }),
  email: f.email({ notEmpty: true }),
  born: f.dateConverter({ monthStyle: 'dmy' }),
  due: f.dateConverter({ monthStyle: 'dmy' }),
  spare: f.int({ ifEmpty: 0 }),
  password: f.string(),
  bio: f.string(),
  news: f.bool(),
  terms: f.bool(),
  token: f.string(),
  ids: f.forEach(f.int()),
  plan: f.oneOf([0, 1], { notEmpty: true }),
  tags: f.forEach(f.oneOf(letters)),
  letter: f.oneOf(letters),
  days: f.forEach(f.int()),
  photo: f.file(),
  items: f.forEach(f.schema({ qty: f.int({ min: 0 }) })),
});

const model = {
  user_name: HOSTILE,
  email: 'ada@example.com',
  born: new Date('1985-12-10'),
  due: new Date('2030-01-02'),
  spare: 0,
  password: 'correct horse',
  bio: `\n  ${HOSTILE}</textarea>\nline two`,
  news: true,
  terms: false,
  token: HOSTILE,
  ids: [3, 0],
  plan: 0,
  tags: ['a', HOSTILE],
  letter: HOSTILE,
  days: [0, 2],
  photo: null,
  items: [{ qty: 0 }, { qty: 2 }],
};

const errors = {
  ...Object.fromEntries(
    Object.keys(model)
      .filter((name) => !/^(token|ids|items|tags)$/.test(name))
      .map((name) => [name, ['Please check this']]),
  ),
  'tags[1]': ['Please choose again'],
  'items[1].qty': ['Too many'],
  [f.FORM_ERROR]: ['Please try again'],
};

const CONTROLS = [
  ['user_name', 'textbox'],
  ['email', 'textbox', { type: 'email' }],
  ['born', 'textbox'],
  ['due', 'textbox', { type: 'date' }],
  ['spare', 'emptybox'],
  ['password', 'password', { showValue: true }],
  ['bio', 'textarea'],
  ['news', 'checkbox'],
  ['terms', 'checkbox'],
  [
    'plan',
    'radio',
    {
      choices: new Map([
        [0, 'Free'],
        [1, 'Paid'],
      ]),
    },
  ],
  ['tags', 'multipleCheckbox', { choices: letters }],
  [
    'letter',
    'select',
    {
      choices: [
        ['', 'Choose'],
        ['Letters', letters],
      ],
    },
  ],
  ['days', 'listbox', { choices: [0, 1, 2] }],
  ['photo', 'file'],
  ['items[0].qty', 'textbox', { type: 'number' }],
  ['items[1].qty', 'textbox', { type: 'number' }],
];

function pageOf(engine, data) {
  const write = (...call) => writeCall(engine, call, data);
  const rows = CONTROLS.map(([path, kind, attributes]) => {
    const control = `${write(path, kind, attributes)} ${write(path, 'error')}`;
    return /radio|multipleCheckbox/.test(kind)
      ? `<fieldset><legend>${path}</legend>${control}</fieldset>`
      : `<p>${write(path, 'label', { text: path })} ${control}</p>`;
  });
  const source = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Widgets</title>
    <style>li { padding: 6px }</style><main><h1>Widgets</h1><form method="post">
    ${write('', 'errorSummary')}${write('', 'error')}${write('', 'info', { text: 'Note' })}${write('email', 'warning', { text: 'Mind' })}
    ${write('token', 'hidden')}${write('ids', 'multipleHidden')}${rows.join('\n')}<button>Save</button></form></main></html>`;
  return engine.create()(source)(data);
}

describeInBrowser('a page of every widget', () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function open(html) {
    const page = await browser.newPage();
    // Every request is answered here, so none leaves the browser.
    await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: html }));
    await page.goto('http://localhost/');
    return page;
  }

  test.each(quickRows(engines))('from $name submits its model back', async (engine) => {
    const page = await open(pageOf(engine, { model, schema, errors }));
    const [request] = await Promise.all([
      page.waitForRequest((sent) => sent.method() === 'POST'),
      page.click('button'),
    ]);
    const sent = new URLSearchParams(request.postData().replaceAll('%0D%0A', '%0A'));
    expect(schema.toValue(sent)).toEqual(model);
    await page.close();
  });

  testInFull.each([{}, errors])(
    'has no axe-core violations and no reference that leads nowhere: %#',
    async (found) => {
      const page = await open(pageOf(engines[0], { model, schema, errors: found }));
      await page.evaluate(axe.source);
      expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
      const { ids, references } = await page.evaluate(() => ({
        ids: [...document.querySelectorAll('[id]')].map(({ id }) => id),
        references: ['for', 'href', 'aria-describedby'].flatMap((name) =>
          [...document.querySelectorAll(`[${name}]`)].map((element) =>
            element.getAttribute(name).replace('#', ''),
          ),
        ),
      }));
      expect(ids).toEqual([...new Set(ids)]);
      expect(ids).toEqual(expect.arrayContaining(references));
      await page.close();
    },
  );
});
