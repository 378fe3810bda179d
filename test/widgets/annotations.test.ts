// What a schema's labels, hints, controls, attributes and choices give to the widgets, in the factory and in each engine.
import { describe, expect, test } from '@jest/globals';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { widget } from '../../src/widgets/index.js';
import { callFactory, engineNamed, engines, writeCall } from './engines.js';

const schema = f.schema({
  email: f.email({
    label: 'E-mail <work>',
    hint: 'For the <receipt>',
    attributes: { autocomplete: 'email', class: 'wide' },
  }),
  workPhone: f.string({ control: 'tel' }),
  secret: f.string({ attributes: { autocomplete: 'new-password' } }),
  terms: f.accepted({ label: new f.Markup('The <a href="/t">terms</a> &amp; rules') }),
  greeting: f.string({ label: ({ word }) => word }),
  size: f.oneOf(['s', 'extraLarge'], { labels: { s: 'S & XS' } }),
  days: f.forEach(f.oneOf([1, 2], { labels: { 1: 'Mon', 2: 'Tue' } }), { label: 'Days' }),
  pay: f.taggedUnion(
    'by',
    { bank: f.schema({ sum: f.string() }), cash: f.schema({ sum: f.int({ localized: true }) }) },
    { label: 'Payment', labels: { bank: 'Transfer' } },
  ),
  born: f.dateParts(),
  price: f.decimal({ localized: true }),
  rows: f.forEach(f.schema({ id: f.int(), qty: f.int() })),
});
const model = {
  email: 'a@example.com',
  workPhone: '1',
  secret: 'hush',
  size: 's',
  days: [2],
  pay: { by: 'cash', sum: 1234 },
  born: new Date('1990-03-25'),
  price: '1.125',
};
const errors = {
  terms: ['No'],
  'days[0]': ['No'],
  workPhone: ['No'],
  born: ['No'],
  rows: ['No'],
  'rows[1]': ['No'],
};
const sources = { schema, state: { word: 'Hallo' }, locale: createLocale('de') };

const writers = [
  ['the factory', (call) => callFactory(widget(model, errors, sources), call)],
  ...engines.map((engine) => [
    engine.name,
    (call) => {
      const data = { model, errors, ...sources };
      return engine.create()(writeCall(engine, call, data))(data);
    },
  ]),
];

describe.each(writers)('%s', (_, write) => {
  test.each([
    [['email', 'label'], '<label for="email">E-mail &lt;work&gt;</label>'],
    [['email', 'label', { text: 'Own' }], '<label for="email">Own</label>'],
    [['workPhone', 'label'], '<label for="workPhone" class="error">Work phone</label>'],
    [['greeting', 'label'], '<label for="greeting">Hallo</label>'],
    [['terms', 'label'], '<label for="terms" class="error">The <a href="/t">terms</a> &amp; rules</label>'],
    [['pay.by', 'label'], '<label for="pay-by">Payment</label>'],
    [['email', 'info'], '<span class="info" id="email-hint">For the &lt;receipt&gt;</span>'],
    [['workPhone', 'info'], '<span class="info">1</span>'],
    [
      ['email', 'textbox', { class: 'big' }],
      '<input type="text" id="email" name="email" maxlength="254" autocomplete="email" class="wide big" aria-describedby="email-hint" value="a@example.com" />',
    ],
    [
      ['secret', 'textbox'],
      '<input type="password" id="secret" name="secret" autocomplete="new-password" value="" />',
    ],
    [
      ['size', 'select', { choices: schema }],
      '<select id="size" name="size"><option value=""></option><option value="s" selected="selected">S &amp; XS</option><option value="extraLarge">Extra large</option></select>',
    ],
  ])('writes row %#', (call, html) => expect(write(call)).toBe(html));

  test.each([
    [['email', 'textbox', { autocomplete: 'off' }], /^(?!.*autocomplete.*autocomplete).*autocomplete="off"/],
    [['workPhone', 'textbox'], /^<input type="tel"/],
    [['workPhone', 'textbox', { type: 'search' }], /^<input type="search"/],
    [
      ['days', 'multipleCheckbox', { choices: schema }],
      /value="1" \/>Mon.*value="2" checked="checked" \/>Tue/,
    ],
    [['pay.by', 'radio', { choices: schema }], /value="bank" \/>Transfer.*checked="checked" \/>Cash/],
    [['pay.sum', 'textbox'], /value="1\.234"/],
    [['born.month', 'textbox'], /inputmode="numeric" value="3"/],
    [['price', 'textbox', { type: 'number' }], /value="1\.125" \/><input type="hidden" name="_ft\.note"/],
  ])('matches row %#', (call, pattern) => expect(write(call)).toMatch(pattern));

  test('the summary has the labels, and a link to a control for each group', () => {
    expect(write(['', 'errorSummary']).match(/<li>.*?<\/li>/g)).toEqual([
      '<li><a href="#terms">The terms &amp; rules: No</a></li>',
      '<li><a href="#days-0">Days: No</a></li>',
      '<li><a href="#workPhone">No</a></li>',
      '<li><a href="#born-day">No</a></li>',
      '<li><a href="#rows-error">No</a></li>',
      '<li><a href="#rows-1-qty">No</a></li>',
    ]);
  });
});

test('with no schema, the model tells what is a group', () => {
  const w = widget({ on: { day: '31', month: '2' } }, { on: ['No'] });
  expect(w.errorSummary().html).toContain('href="#on-day"');
});

test.each(engines)('$name shows a summary with no model', (engine) => {
  expect(engine.create()(writeCall(engine, ['', 'errorSummary']))({ errors: { a: ['No'] } })).toContain(
    'href="#a"',
  );
});

test("a label with no text is ours on any variable, unless it is the application's own method", () => {
  const render = engineNamed('nunjucks').create()(
    '{{ user.email.label() }}|{{ user.role.label() }}{{ user.email.error() }}',
  );
  expect(render({ user: { role: { label: () => 'Admin' } }, schema })).toBe(
    '<label for="email">E-mail &lt;work&gt;</label>|Admin',
  );
});

test('choices need a field that has some, and labels need a choice', () => {
  expect(() => widget(model, null, { schema }).email.select({ choices: schema })).toThrow(
    'email: choices is missing',
  );
  expect(() => f.oneOf(['a'], { labels: { b: 'B' } })).toThrow('"b", which is none of the choices');
  expect(() => f.taggedUnion('by', { a: f.schema({}) }, { labels: { b: 'B' } })).toThrow(
    'taggedUnion: labels',
  );
});

test('a choice with a line break is chosen again when it comes back with CR LF', () => {
  const w = widget({}, null, { input: new URLSearchParams({ how: 'By\r\npost' }) });
  expect(w.how.radio({ choices: ['By\npost'] }).html).toContain('checked');
  expect(w.how.checkbox({ value: 'By\npost' }).html).toContain('checked');
});
