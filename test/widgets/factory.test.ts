import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { escapeHtml } from '../../src/html/escape.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { Markup, tag, widget } from '../../src/widgets/index.js';
import { escapeText } from '../../src/widgets/runtime/escape-text.js';
import { holds } from '../support/property.js';

const valueIn = (markup) => / value="([^"]*)"/.exec(markup.html)[1];
const chosenIn = (markup) =>
  [...markup.html.matchAll(/value="([^"]*)" (?:checked|selected)=/g)].map((found) => found[1]);
const born = new Date('1815-12-10');

describe('each widget', () => {
  const w = widget({ user_name: 'Ada', on: true, ids: [1, 2], plan: 'b', none: 0, items: [{ qty: 0 }] });
  const choices = [
    ['u', 'User'],
    ['b', 'Business'],
  ];
  const options = '<option value="u">User</option><option value="b" selected="selected">Business</option>';

  test.each([
    [w.user_name.label('Name'), '<label for="user-name">Name</label>'],
    [
      w.user_name.textbox({ autocomplete: 'off' }),
      '<input type="text" id="user-name" name="user_name" autocomplete="off" value="Ada" />',
    ],
    [
      w.items[0].qty.textbox({ type: 'number' }),
      '<input type="number" id="items-0-qty" name="items[0].qty" value="0" />',
    ],
    [w.none.emptybox(), '<input type="text" id="none" name="none" value="" />'],
    [w.plan.password(), '<input type="password" id="plan" name="plan" value="" />'],
    [w.plan.password({ showValue: true }), '<input type="password" id="plan" name="plan" value="b" />'],
    [w.plan.textbox({ type: 'PASSWORD' }), '<input type="PASSWORD" id="plan" name="plan" value="" />'],
    [w.plan.textarea({ rows: 2 }), '<textarea id="plan" name="plan" rows="2">b</textarea>'],
    [
      w.on.checkbox({ class_: 'i' }),
      '<input type="checkbox" id="on" name="on" class="i" value="1" checked="checked" />',
    ],
    [w.none.checkbox(), '<input type="checkbox" id="none" name="none" value="1" />'],
    [w.on.hidden(), '<input type="hidden" name="on" value="true" />'],
    [
      w.ids.multipleHidden(),
      '<input type="hidden" name="ids" value="1" /><input type="hidden" name="ids" value="2" />',
    ],
    [
      w.plan.radio({ choices }),
      '<label><input type="radio" id="plan" name="plan" value="u" />User</label><label><input type="radio" name="plan" value="b" checked="checked" />Business</label>',
    ],
    [
      w.ids.multipleCheckbox({ choices: [2] }),
      '<label><input type="checkbox" id="ids" name="ids" value="2" checked="checked" />2</label>',
    ],
    [w.plan.select({ choices: new Map(choices) }), `<select id="plan" name="plan">${options}</select>`],
    [
      w.plan.dropdown({ choices: { All: Object.fromEntries(choices) } }),
      `<select id="plan" name="plan"><optgroup label="All">${options}</optgroup></select>`,
    ],
    [w.plan.listbox({ choices }), `<select multiple="multiple" id="plan" name="plan">${options}</select>`],
    [w.plan.file(), '<input type="file" id="plan" name="plan" />'],
    [w.none.info(), '<span class="info">0</span>'],
    [w.plan.warning('Mind'), '<span class="warning">Mind</span>'],
    [w.info('Saved'), '<span class="info-message">Saved</span>'],
    [w.warning(undefined), ''],
    [w.plan.error(), ''],
    [w.error(), ''],
  ])('writes %s', (markup, html) => expect(markup).toEqual(new Markup(html)));

  test('0 and false are values, and null is none', () => {
    const of = (value) => widget({ value }).value;
    expect([0, false, null, undefined].map((value) => valueIn(of(value).textbox()))).toEqual([
      '0',
      'false',
      '',
      '',
    ]);
    expect(chosenIn(of(0).select({ choices: ['', 0, 1] }))).toEqual(['0']);
    expect(chosenIn(of(false).radio({ choices: [true, false] }))).toEqual(['false']);
    expect(chosenIn(of(null).radio({ choices: [0, false] }))).toEqual([]);
    expect(chosenIn(of(new Set([0, 2])).listbox({ choices: [0, 1, 2] }))).toEqual(['0', '2']);
  });

  test.each(['label', 'error', 'password', 'format', 'name', 'length', 'info'])(
    'a field may be called %s',
    (name) => {
      const w = widget({ [name]: 'top', row: { [name]: 'nested' } }, { [name]: ['Wrong'] });
      expect([valueIn(w[name].textbox()), valueIn(w.row[name].textbox())]).toEqual(['top', 'nested']);
      expect(w[name].error().html).toContain('Wrong');
      expect(w.error().html).toBe('');
    },
  );

  test.each(['', 'a b', 'a"', 'a>', 'a=b', 'a/', 'a\0'])('refuses the attribute name %j', (name) => {
    expect(() => w.plan.textbox({ [name]: 1 })).toThrow('is not a valid attribute name');
    expect(() => tag('p', { [name]: 1 })).toThrow('is not a valid attribute name');
  });

  test.each([
    [() => w.plan.radio(), 'radio: choices is missing'],
    [() => w.plan.select({ choices: undefined }), 'plan: choices must be'],
    [() => w.plan.select({ choices: [{ id: 1 }] }), 'plan: each of the choices must be'],
    [() => w.plan.radio({ choices: { A: ['a'] } }), 'only a select can have groups'],
    [() => w.plan.textbox('x'), 'the attributes must be an object'],
    [() => widget({}, {}, { clases: {} }), 'unknown option "clases"'],
    [() => widget({}, {}, { classes: { texbox: 'a' } }), 'unknown name "texbox"'],
    [() => widget({ born }).born.format('%j'), '"%j" is not supported'],
    [() => w.none.format('money'), '"money" is not a number pattern'],
  ])('names a mistake: %#', (call, message) => expect(call).toThrow(message));

  test('property: short texts are escaped as long ones are', () =>
    holds([fc.string({ maxLength: 60, size: 'max' })], (text) => escapeText(text) === escapeHtml(text)));
});

describe('errors', () => {
  const errors = {
    name: ['One', new Markup('<b>Two</b>')],
    'tags[1]': ['Unknown'],
    ok: [],
    [f.FORM_ERROR]: 'Try again',
  };
  const w = widget({}, errors);

  test('mark the control and its label', () => {
    expect(w.name.textbox({ CLASS: 'wide', 'aria-describedby': 'hint' }).html).toBe(
      '<input type="text" id="name" name="name" class="wide error" aria-invalid="true" aria-describedby="hint name-error" value="" />',
    );
    expect(w.name.label('Name').html).toBe('<label for="name" class="error">Name</label>');
    for (const field of [w.ok, w.constructor, w.tag])
      expect(`${field.listbox({ choices: [] })}${field.error()}`).not.toContain('error');
  });

  test('are shown for a field, for the items of a list and for the form', () => {
    expect(w.name.error().html).toBe('<span class="error" id="name-error">One<br /><b>Two</b></span>');
    expect(w.tags.error().html).toBe('<span class="error" id="tags-error">Unknown</span>');
    expect(w.error().html).toBe('<span class="error-message" id="form-error">Try again</span>');
  });

  test('the summary links to each field, and to the one control of a list', () => {
    expect(w.errorSummary({ labels: { name: 'Name' } }).html).toContain(
      '<ul><li><a href="#name">Name: One</a></li><li><a href="#name">Name: <b>Two</b></a></li><li><a href="#tags-1">Unknown</a></li><li>Try again</li></ul>',
    );
    for (const markup of [
      w.tags.file(),
      w.tags.listbox({ choices: [] }),
      w.tags.multipleCheckbox({ choices: [1] }),
    ])
      expect(markup.html).toMatch(/^<span id="tags-1"><\/span>.*aria-invalid="true"/);
    expect(widget({}, { ok: [] }).errorSummary().html).toContain(' hidden>');
  });

  test('are found among a thousand', () => {
    const many = widget(
      {},
      Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`rows[${at}]`, [`No ${at % 2}`]])),
    );
    expect(many.rows[999].error().html).toContain('>No 1<');
    expect(many.rows.error().html).toContain('>No 0<br />No 1<');
    expect(many.rows[1000].error().html).toBe('');
  });

  test('take the classes that are set once', () => {
    const classes = {
      textbox: 'form-control',
      invalid: 'is-invalid',
      invalidLabel: '',
      error: 'invalid-feedback',
    };
    const { name } = widget({}, errors, { classes });
    expect(
      `${name.label('N')}${name.textbox({ class: 'big' })}${name.error()}`.match(/class="[^"]*"/g),
    ).toEqual(['class="form-control big is-invalid"', 'class="invalid-feedback"']);
  });
});

describe('formats', () => {
  test.each([
    [born, 'YYYY/MM/DD', '1815/12/10'],
    [born, '%Y/%m/%d', '1815/12/10'],
    [born, 'Day %d%m, 100%%', 'Day 1012, 100%'],
    [born, (date) => `<${date.getUTCFullYear()}>`, '&lt;1815&gt;'],
    [null, 'YYYY', ''],
    [new Date(NaN), 'YYYY', ''],
    [{ hour: 15, minute: 5, second: 0 }, 'h:mm A', '3:05 PM'],
    [1234.5, '#,##0.00', '1,234.50'],
  ])('%p by %p', (value, format, text) => {
    const formatted = widget({ value }).value.format(format);
    expect([`${formatted}`, valueIn(formatted.textbox())]).toEqual([text, text]);
  });

  test('follow the locale', () => {
    const w = widget({ born, price: 1234.5 }, {}, { locale: createLocale('de') });
    expect(`${w.born.format('D. MMMM')} ${w.price.format('#,##0.00')}`).toBe('10. Dezember 1.234,50');
  });

  test('providers and custom widgets belong to one factory', () => {
    class Money {
      cents = 250;
    }
    const model = { price: new Money() };
    const formats = { Money: ({ cents }, pattern = '$') => `${pattern}${cents / 100}` };
    const widgets = { output: (_name, value, attributes) => tag('output', attributes, value) };
    const w = widget(model, { price: 'No' }, { formats, widgets });
    expect(valueIn(w.price.textbox())).toBe('$2.5');
    expect(w.price.format('<').output().html).toBe(
      '<output id="price" name="price" class="error" aria-invalid="true" aria-describedby="price-error">&lt;2.5</output>',
    );
    expect(valueIn(widget(model).price.textbox())).toBe('');
    expect(() => widget(model).price.output()).toThrow('not a function');
  });
});

describe('input', () => {
  const model = { age: 36, news: true, tags: ['a'], city: 'London', items: [{ qty: 1 }] };
  const sent = new URLSearchParams('age=old&items[0][qty]=&password=typed');

  test.each([sent, Object.fromEntries(sent), { age: 'old', items: [{ qty: '' }], password: 'typed' }])(
    'is shown in place of the model: %#',
    (input) => {
      const w = widget(model, {}, { input });
      const boxes = [
        w.age.format('0.0').textbox(),
        w.items[0].qty.textbox(),
        w.city.textbox(),
        w.password.password(),
      ];
      expect(boxes.map(valueIn)).toEqual(['old', '', 'London', '']);
      expect(chosenIn(w.news.checkbox())).toEqual([]);
      expect(chosenIn(w.news.checkbox({ disabled: true }))).toEqual(['1']);
      expect(chosenIn(w.tags.multipleCheckbox({ choices: ['a'] }))).toEqual([]);
    },
  );
});

describe('a schema', () => {
  const needed = f.string({ notEmpty: true, max: 9 });
  const schema = f.schema({
    name: needed,
    born: f.dateConverter({ monthStyle: 'dmy' }),
    tags: f.forEach(f.string(), { notEmpty: true }),
    items: f.forEach(f.schema({ qty: f.int({ min: 1, notEmpty: true }) })),
    billing: f.optional(f.schema({ city: needed })),
    pay: f.taggedUnion('by', { card: f.schema({ number: needed }), cash: f.schema({}) }),
  });
  const w = widget({ born }, {}, { schema });

  test('writes values, but for inputs with a notation of their own', () => {
    expect([w.born.textbox(), w.born.textbox({ type: 'date' })].map(valueIn)).toEqual([
      '10/12/1815',
      '1815-12-10',
    ]);
  });

  test.each([
    [w.name.textbox(), ['required', 'maxlength="9"']],
    [w.name.textbox({ required: false, maxlength: 3 }), ['maxlength="3"']],
    [w.name.hidden(), []],
    [w.items[3].qty.textbox({ type: 'number' }), ['required', 'min="1"']],
    [w.items[3].qty.textbox(), ['required']],
    [w.tags.listbox({ choices: [] }), ['required']],
    [w.tags.multipleCheckbox({ choices: ['a'] }), []],
    [w.tags.checkbox({ value: 'a' }), []],
    [w.billing.city.textbox(), ['maxlength="9"']],
    [w.pay.number.textbox(), []],
    [w.unknown.textbox(), []],
  ])('adds the constraints that the browser may enforce: %s', (markup, expected) => {
    expect(markup.html.match(/required|(?:min|max)\w*="\d+"/g) ?? []).toEqual(expected);
  });
});
