// One model, and a call of every widget on it in the shape that `writeCall` takes.
import * as f from '../../src/index.js';
import { tag } from '../../src/widgets/index.js';

export const HOSTILE = `"'><script>alert(1)</script>&amp; {{ 7*7 }} {% x %} {# #} <%= 1 %> \`\${1}\` \\n $& \u2028é😀`;

export const modelWith = (text) => ({
  user_name: text,
  email: 'ada@example.com',
  password: 'secret',
  count: 0,
  price: 1234.5,
  born: new Date('1815-12-10'),
  bio: `\n${text}\nline two`,
  news: true,
  terms: false,
  token: text,
  ids: [1, 2],
  plan: 'b',
  tags: ['x', text],
  country: 'de',
  days: [0, 2],
  label: 'a field called label',
  error: text,
  items: [{ qty: 1 }, { qty: 2 }],
});

export const schema = f.schema({
  user_name: f.string({ min: 2, max: 200 }),
  email: f.email({ notEmpty: true }),
  password: f.string({ min: 12 }),
  count: f.int({ min: 0, max: 9 }),
  born: f.dateConverter({ monthStyle: 'dmy' }),
  bio: f.string({ max: 500 }),
  news: f.bool(),
  plan: f.oneOf(['u', 'b'], { notEmpty: true }),
  days: f.forEach(f.int(), { min: 1 }),
  items: f.forEach(f.schema({ qty: f.int({ min: 1 }) })),
});

export const options = {
  widgets: { slider: (_name, value, attributes) => tag('input', { type: 'range', ...attributes, value }) },
};

export const callsWith = (text) => [
  ['', 'errorSummary'],
  ['', 'errorSummary', { heading: text, labels: { email: text }, id: 'second', class: 'box' }],
  ['', 'error'],
  ['', 'info', { text }],
  ['', 'warning', { text: 'Careful', class: 'big' }],
  ['user_name', 'label', { text }],
  ['user_name', 'label', { text: new f.Markup('<b>Name</b>'), for: 'other', class: text }],
  ['user_name', 'textbox'],
  [
    'user_name',
    'textbox',
    { class: text, title: text, id: text, 'aria-describedby': 'hint', 'data-on': false },
  ],
  ['user_name', 'textbox', { required: false, readonly: true, size: 10, maxlength: 5, hidden: null }],
  ['user_name', 'textbox', { name: text }],
  ['user_name', 'error'],
  ['user_name', 'error', { class: 'small', id: 'own' }],
  ['user_name', 'info'],
  ['email', 'textbox', { type: 'email', autocomplete: 'off' }],
  ['email', 'warning', { text: '' }],
  ['absent.deeper', 'textbox'],
  ['size', 'textbox'],
  ['password', 'password'],
  ['password', 'password', { showValue: true }],
  ['password', 'textbox', { type: 'password' }],
  ['count', 'textbox', { type: 'number' }],
  ['count', 'emptybox'],
  ['count', 'slider', { class: text, max: 9 }],
  ['price', 'textbox', { format: '#,##0.00' }],
  ['price', 'info', { format: (value) => `<${value}>` }],
  ['born', 'textbox'],
  ['born', 'textbox', { format: 'YYYY/MM/DD' }],
  ['born', 'textbox', { type: 'date', min: new Date('1800-01-01') }],
  ['bio', 'textarea', { rows: 3 }],
  ['news', 'checkbox'],
  ['news', 'checkbox', { disabled: true }],
  ['terms', 'checkbox', { value: text }],
  ['tags', 'checkbox', { value: 'x' }],
  ['token', 'hidden'],
  ['token', 'hidden', { value: text, id: 'token' }],
  ['ids', 'multipleHidden', { 'data-x': text }],
  ['plan', 'radio', { choices: { u: text, b: 'Business' } }],
  ['plan', 'radio', { choices: ['u', 'b'], class: text, id: 'first', 'aria-describedby': text }],
  [
    'tags',
    'multipleCheckbox',
    {
      choices: new Map([
        ['x', 'X'],
        [text, text],
        ['z', 'Z'],
      ]),
    },
  ],
  ['tags', 'error'],
  [
    'country',
    'select',
    {
      choices: [
        ['', 'Choose'],
        [text, { de: text, fr: 'France' }],
      ],
    },
  ],
  ['country', 'dropdown', { choices: ['de', 'fr'] }],
  ['days', 'multipleSelect', { choices: [0, 1, 2] }],
  ['days', 'listbox', { choices: [0, 1, 2], size: 3 }],
  ['days', 'select', { choices: [0, 1, 2], multiple: true }],
  ['photo', 'file', { accept: 'image/*' }],
  ['label', 'label', { text: 'Label' }],
  ['label', 'textbox'],
  ['error', 'textbox'],
  ['error', 'error'],
  ['items[1].qty', 'label', { text: 'Quantity' }],
  ['items[1].qty', 'textbox'],
  ['items[1].qty', 'error'],
];

export const errorsWith = (text) => ({
  ...Object.fromEntries(Object.keys(modelWith('')).map((name) => [name, [text]])),
  email: ['One', new f.Markup('<b>Two</b>')],
  tags: [],
  'tags[1]': [text],
  'items[1].qty': text,
  photo: [text],
  [f.FORM_ERROR]: text,
});

export const inputWith = (text) =>
  new URLSearchParams([
    ['user_name', `${text}!`],
    ['password', 'typed'],
    ['count', text],
    ['born', '31/02/2000'],
    ['terms', text],
    ['plan', 'u'],
    ['tags[]', 'z'],
    ['items[1][qty]', 'many'],
  ]);
