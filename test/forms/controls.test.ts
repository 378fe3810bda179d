// The control that each validator gets.
import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { formView } from '../../src/forms/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { signedString } from '../../src/server/index.js';
import * as national from '../../src/validators/national/index.js';
import { submission } from '../htmlfill/oracle.js';
import { validators } from '../support/validators.js';
import { KIND_NAMES } from './single-cases.js';

const viewOf = (validator, value?, options = {}) =>
  formView(f.schema({ x: validator }), { id: 'f', value: { x: value }, ...options });
const fieldOf = (...args) => viewOf(...args).fields.x;
const labelsOf = (field) => field.choices.map(({ label }) => label);

/** The attributes that say what may be entered. */
function rulesOf(field) {
  const entries = Object.entries(field.attributes);
  return Object.fromEntries(entries.filter(([name]) => !/^(?:id|name|type|class|value|rows)$/.test(name)));
}

const later = f.dateValidator({ earliestDate: new Date('2020-02-03') });

test('the law covers each built-in validator that has a control', () => {
  const names = Object.keys(validators).map((name) => name.split(',')[0]);
  expect(names.filter((name) => !KIND_NAMES.has(name))).toEqual(['stripField', 'dateValidator']);
});

test.each([
  ['string', f.string({ min: 2, max: 9 }), 'text', { required: true, minlength: 2, maxlength: 9 }],
  ['regex', f.regex(/^[a-z]+$/), 'text', { pattern: '^[a-z]+$' }],
  ['email', f.email(), 'text', { inputmode: 'email', autocomplete: 'email', maxlength: 254 }],
  ['url', f.pipe(f.url(), f.maxLength(50)), 'text', { inputmode: 'url', autocomplete: 'url', maxlength: 50 }],
  ['ipAddress', f.ipAddress(), 'text', {}],
  ['cidr', f.cidr(), 'text', {}],
  ['macAddress', f.macAddress(), 'text', {}],
  ['uuid', f.uuid(), 'text', {}],
  ['byteString', f.byteString(), 'text', {}],
  ['int', f.int({ min: 1, max: 5 }), 'number', { min: 1, max: 5 }],
  ['a localized int', f.int({ min: 0, localized: true }), 'text', { inputmode: 'numeric' }],
  ['number', f.number(), 'number', { step: 'any' }],
  ['decimal', f.decimal({ places: 2 }), 'number', { step: '0.01' }],
  ['a localized decimal', f.decimal({ min: 0, localized: true }), 'text', { inputmode: 'decimal' }],
  ['dateConverter', f.pipe(f.dateConverter(), later), 'date', { min: '2020-02-03' }],
  ['a month', f.pipe(f.dateConverter({ acceptDay: false }), later), 'month', { min: '2020-02' }],
  ['a localized date', f.dateConverter({ localized: true }), 'text', {}],
  ['dateParts', f.dateParts(), 'dateParts', {}],
  ['timeConverter', f.timeConverter(), 'time', { step: 'any' }],
  ['a time with no seconds', f.timeConverter({ useSeconds: false }), 'time', {}],
  ['dateTimeConverter', f.dateTimeConverter(), 'datetime-local', { step: 'any' }],
  ['bool', f.bool(), 'checkbox', {}],
  ['a bool with no default', f.bool({ ifEmpty: null }), 'radio', {}],
  ['accepted', f.accepted(), 'checkbox', { required: true }],
  ['stringBool', f.stringBool(), 'radio', {}],
  ['a few choices', f.oneOf([1, 2, 3, 4, 5], { notEmpty: true }), 'radio', { required: true }],
  ['many choices', f.oneOf([1, 2, 3, 4, 5, 6]), 'select', {}],
  ['a list of choices', f.forEach(f.oneOf([1, 2]), { min: 1 }), 'checkbox', {}],
  ['dictConverter', f.dictConverter({ s: 1 }), 'radio', {}],
  ['indexListConverter', f.indexListConverter(['s']), 'radio', {}],
  ['set', f.set(), 'list', {}],
  ['file', f.file({ accept: 'image/*', notEmpty: true }), 'file', { accept: 'image/*', required: true }],
  ['fileUploadKeeper', f.fileUploadKeeper({ accept: '.pdf' }), 'file', { accept: '.pdf' }],
  ['constant', f.constant(1), 'hidden', {}],
  ['signedString', signedString('a secret that is long enough for signing'), 'hidden', {}],
  ['country', national.country(), 'select', { autocomplete: 'country' }],
  ['language', national.language(), 'select', { autocomplete: 'language' }],
  ['usState', national.usState(), 'select', { autocomplete: 'address-level1' }],
  ['postalCode', national.postalCode('GB'), 'text', { autocomplete: 'postal-code' }],
  ['phoneNumber', national.phoneNumber(), 'tel', { inputmode: 'tel', autocomplete: 'tel' }],
  ['a custom validator', f.defineValidator({ convertToValue: String }), 'text', {}],
  ['validators with different controls', f.firstOf(f.int(), f.email()), 'text', {}],
  ['a list of hidden values', f.forEach(f.int({ control: 'hidden' })), 'hidden', {}],
  [
    'own attributes',
    f.email({ attributes: { autocomplete: false, maxlength: false, size: 9 } }),
    'text',
    { inputmode: 'email', size: 9 },
  ],
])('%s', (_, validator, control, rules) => {
  const field = fieldOf(validator);
  expect([field.control, rulesOf(field)]).toEqual([control, rules]);
});

describe('a control gives way to a value that it would change', () => {
  test.each([
    ['a line break', f.string(), 'a\nb', 'textarea', 'a\nb'],
    [
      'more digits than a double has',
      f.bigint({ control: 'number' }),
      10n ** 20n + 1n,
      'text',
      '100000000000000000001',
    ],
    ['a number past the ends of a slider', f.int({ control: 'range' }), 500, 'number', '500'],
    ['a blank for a slider', f.int({ control: 'range' }), null, 'number', ''],
    ['an address that is not ASCII', f.email({ control: 'email' }), 'a@münchen.de', 'text', 'a@münchen.de'],
    ['spaces around an address', f.string({ control: 'url' }), ' x', 'text', ' x'],
    ['a colour by name', f.string({ control: 'color' }), 'red', 'text', 'red'],
    ['a blank for a colour', f.string({ control: 'color' }), '', 'text', ''],
  ])('%s', (_, validator, value, control, text) => {
    expect(fieldOf(validator, value)).toMatchObject({ control, value: text });
  });

  test('but a slider that must be set stays one in a new form', () => {
    expect(fieldOf(f.int({ control: 'range', notEmpty: true })).control).toBe('range');
  });

  test('a slider has no steps for a value that is between two', () => {
    const slider = f.number({ control: 'range', min: 0, attributes: { step: 0.2 } });
    expect([0.6, 0.7].map((value) => fieldOf(slider, value).attributes.step)).toEqual([0.2, 'any']);
  });

  test('a colour leaves an optional group blank', () => {
    const group = f.optional(f.schema({ ink: f.string({ control: 'color', min: 1 }) }));
    expect(fieldOf(group).fields.ink.control).toBe('text');
  });

  test('what was mistyped stays in view', () => {
    expect(fieldOf(f.int(), undefined, { input: { x: 'ten' } })).toMatchObject({
      control: 'text',
      value: 'ten',
    });
  });

  test('a choice that is no longer on offer stays chosen', () => {
    expect(submission(String(viewOf(f.oneOf(['a', 'b']), 'gone')))).toEqual([['x', 'gone']]);
  });
});

describe('choices', () => {
  test('are in words, with a blank only where one is allowed', () => {
    expect(labelsOf(fieldOf(f.oneOf(['in_stock', 'soldOut'], { labels: { soldOut: 'Gone' } })))).toEqual([
      'In stock',
      'Gone',
      'None',
    ]);
    expect(labelsOf(fieldOf(f.oneOf(['a'], { notEmpty: true })))).toEqual(['A']);
    expect(labelsOf(fieldOf(f.oneOf(['a'], { notEmpty: true, control: 'select' })))).toEqual([
      'Choose…',
      'A',
    ]);
  });

  test.each([
    ['a blank that gives a choice', f.oneOf(['s', 'm'], { ifEmpty: 'm' }), ['S', 'M']],
    ['a blank that gives no', f.bool({ control: 'radio' }), ['Yes', 'No']],
    ['a blank that gives something else', f.oneOf(['s'], { ifEmpty: 'any' }), ['S', 'None']],
    ['a choice that is called as the blank is', f.oneOf(['none']), ['None', 'Not given']],
  ])('say what they give: %s', (_, validator, labels) => {
    expect(labelsOf(fieldOf(validator))).toEqual(labels);
  });

  test('that are spelt for people stay as they are', () => {
    const names = [
      'New York',
      'Ada Lovelace',
      'TypeScript',
      'iPhone',
      'mW',
      'en-US',
      'a.b@example.com',
      'Wi-Fi',
    ];
    expect(labelsOf(fieldOf(f.forEach(f.oneOf(names))))).toEqual(names);
  });

  test('that an optional group requires are asked for', () => {
    const group = f.optional(f.schema({ in: national.country({ notEmpty: true }) }));
    expect(labelsOf(fieldOf(group).fields.in)[0]).toBe('Choose…');
  });

  test('of countries and languages are named in the locale', () => {
    const options = { locale: createLocale('de') };
    expect(labelsOf(fieldOf(national.country(), undefined, options))).toContain('Österreich');
    expect(labelsOf(fieldOf(national.language(), undefined, options))).toContain('Französisch');
  });
});

test.each([
  ['en-US', 'month day year'],
  ['de', 'day month year'],
  ['ja', 'year month day'],
])('the parts of a date are in the order of %s', (tag, order) => {
  const sent = submission(String(viewOf(f.dateParts(), undefined, { locale: createLocale(tag) })));
  expect(sent.map(([name]) => name.slice(2)).join(' ')).toBe(order);
});

describe('a union', () => {
  const shared = (a, b) =>
    fieldOf(f.taggedUnion('by', { a: f.schema({ y: a }), b: f.schema({ y: b }) })).fields.y;

  test('writes a shared field once, with no constraints', () => {
    const both = f.schema({ y: f.int({ min: 1, notEmpty: true }) });
    const view = viewOf(f.taggedUnion('by', { a: both, b: both }));
    expect(submission(String(view))).toEqual([['x.y', '']]);
    expect(rulesOf(view.fields.x.fields.y)).toEqual({ step: 'any' });
  });

  test.each(['radio', 'select'])('shows the hint of a branch, with a %s', (control) => {
    const union = f.taggedUnion('by', { cash: f.schema({}, { hint: 'At <the> desk' }) }, { control });
    expect(String(fieldOf(union))).toContain('>At &lt;the&gt; desk<');
  });

  test('gives it a control that suits each branch', () => {
    expect(shared(f.int(), f.dateConverter()).control).toBe('text');
    expect(shared(f.oneOf(['a'], { control: 'select' }), f.string()).control).toBe('text');
    expect(shared(f.constant('a'), f.string({ control: 'textarea' })).control).toBe('textarea');
    expect(shared(f.string({ control: 'hidden' }), f.string()).control).toBe('text');
    expect(labelsOf(shared(f.oneOf(['a']), f.oneOf(['b'])))).toEqual(['A', 'B', 'None']);
  });
});

describe('what has no control is named when the view is made', () => {
  const mixed = f.taggedUnion('by', { a: f.schema({ y: f.int() }), b: f.schema({ y: f.schema({}) }) });
  const tree = f.schema({ kids: f.forEach(f.lazy(() => tree)), notes: f.record(f.int()) });

  test.each([
    ['record', f.record(f.int()), /"x" has no control.*omit\(\)/],
    ['record with a control', f.record(f.int(), { control: 'textarea' }), /"x" has no control: use a schema/],
    ['fromStandard', f.fromStandard(z.string()), /"x" has no control: give it the option "control"/],
    [
      'a field in a list with no rows',
      f.forEach(f.schema({ y: f.stripField('a') })),
      /"x\[\]\.y" has no control/,
    ],
    ['a field of a tree', f.forEach(tree), /"x\[\]\.notes" has no control/],
    ['radios with no choices', f.string({ control: 'radio' }), /"x" has no choices.*oneOf/],
    ['branches that disagree', mixed, /"x\.y" has validators that need different controls/],
    [
      'a group with a dot in its name',
      f.schema({ 'a.b': f.schema({ c: f.int() }) }),
      /"x\.a\.b" has a name that a form cannot send/,
    ],
  ])('%s', (_, validator, message) => {
    expect(() => viewOf(validator)).toThrow(message);
  });

  test('the way out works', () => {
    expect(fieldOf(f.fromStandard(z.string()).with({ control: 'textarea' })).control).toBe('textarea');
  });

  test('a name with our own prefix, and a schema that is no group', () => {
    expect(() => formView(f.schema({ _ft: f.schema({ add: f.int() }) }))).toThrow(/"_ft.add" has a name/);
    expect(() => formView(f.int())).toThrow(/must be a schema\(\) or a taggedUnion\(\)/);
  });
});
