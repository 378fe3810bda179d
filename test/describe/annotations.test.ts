import { describe, expect, test } from '@jest/globals';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { compile } from '../../src/compile/index.js';
import { nodeOf } from '../../src/core/validator.js';
import { inWords } from '../../src/describe/annotations.js';
import { controlOf } from '../../src/describe/field.js';
import * as f from '../../src/index.js';
import { findField } from '../../src/names/find-field.js';
import { country, phoneNumber } from '../../src/validators/national/index.js';
import { widget } from '../../src/widgets/index.js';
import { validators } from '../support/validators.js';

const schemaOf = (validator, options?) => ({ ...f.toJsonSchema(validator, options), $schema: undefined });
const control = (schema, name) => controlOf(findField(nodeOf(schema, 'test'), name));

test('a validator of defineValidator has JSON Schema, constraints and a control, also when compiled', () => {
  const pin = f.defineValidator({
    accepts: 'text',
    label: 'PIN',
    control: 'tel',
    attributes: { autocomplete: 'one-time-code' },
    jsonSchema: { type: 'string', pattern: '^\\d{4}$', maxLength: 4 },
    messages: { pin: 'Please enter four digits' },
    validateValue: (text, { fail }) => (/^\d{4}$/.test(text) ? undefined : fail('pin')),
  });
  const login = f.schema({ pin: pin.with({ notEmpty: true }) });
  for (const schema of [login, compile(login)]) {
    expect(f.toJsonSchema(schema).properties).toEqual({
      pin: { title: 'PIN', type: 'string', pattern: '^\\d{4}$', maxLength: 4 },
    });
    expect(f.constraints(schema)).toEqual({
      pin: { required: true, maxlength: 4, pattern: '^\\d{4}$', autocomplete: 'one-time-code' },
    });
    expect(widget({ pin: '1234' }, null, { schema }).pin.textbox().html).toBe(
      '<input type="tel" id="pin" name="pin" required maxlength="4" pattern="^\\d{4}$" autocomplete="one-time-code" value="1234" />',
    );
    expect(schema.validate({ pin: 'x' }).errors).toEqual({ pin: ['Please enter four digits'] });
  }
});

test('a pure custom step is tried to see what is required, and any other is not', () => {
  const around = (pure) => {
    const refusing = f.defineValidator({
      pure,
      validateValue: (value, { fail }) => (value ? undefined : fail('invalid')),
    });
    return f.constraints(f.schema({ terms: f.pipe(f.bool(), refusing) }));
  };
  expect([around(true), around(false)]).toEqual([{ terms: { required: true } }, {}]);
});

test.each(Object.entries(validators))(
  '%s takes the options, and refuses other shapes of them',
  (_, [validator]) => {
    const given = validator.with({
      label: 'L',
      hint: 'H',
      control: 'hidden',
      attributes: { dir: 'ltr' },
      meta: { deprecated: true },
    });
    expect(f.toJsonSchema(given)).toMatchObject({ title: 'L', description: 'H', deprecated: true });
    expect(control(f.schema({ given }), 'given')).toBe('hidden');
    for (const wrong of [{ label: 5 }, { control: 'texarea' }, { attributes: { 'a b': 1 } }, { meta: [] }])
      expect(() => validator.with(wrong)).toThrow(`${Object.keys(wrong)[0]} must be`);
  },
);

test("a custom validator's own options of these names are its own", () => {
  const own = f.defineValidator(({ label, control }) => ({
    convertToValue: (text) => [text, typeof label, control],
  }));
  for (const label of [7, { de: 'x' }, (count) => count.toFixed(), () => 5]) {
    const given = own.with({ label, control: 'loose', attributes: ['a'], meta: 'x', hint: true });
    expect(given.toValue('a')).toEqual(['a', typeof label, 'loose']);
    expect(schemaOf(given)).toEqual({});
    expect(f.constraints(f.schema({ given }))).toEqual({});
  }
});

test('a wrapper has those of what it wraps, unless it sets its own', () => {
  const group = f.schema({}, { label: 'Inner', hint: 'Help' });
  for (const wrapped of [
    f.optional(group),
    f.pipe(group, f.check(Boolean)),
    f.lazy(() => group),
    compile(group),
  ]) {
    const labelled = (field) => widget({}, null, { schema: f.schema({ field }) }).field;
    expect(labelled(wrapped).label().html).toContain('>Inner<');
    expect(labelled(wrapped.with({ label: 'Outer' })).label().html).toContain('>Outer<');
    expect(labelled(wrapped.with({ label: 'Outer' })).info().html).toContain('>Help<');
  }
});

test('JSON Schema has the text of markup, and of a function of the state', () => {
  const field = f.bool({
    label: new f.Markup('The <a href="/t?a>b">terms</a> &amp; more'),
    hint: ({ who = 'you' }) => `For ${who}`,
  });
  expect(schemaOf(field, { state: { who: 'us' } })).toMatchObject({
    title: 'The terms & more',
    description: 'For us',
  });
  expect(schemaOf(field).description).toBe('For you');
});

describe('meta.id', () => {
  const address = f.schema({ city: f.string() }, { meta: { id: 'Post/Address' } });
  const $ref = '#/$defs/Post~1Address';

  test('gives one definition, and references to it', () => {
    const json = f.toJsonSchema(
      f.schema(
        { a: address, b: f.optional(address), c: address.with({ label: 'Billing' }), d: f.forEach(address) },
        { strict: true },
      ),
    );
    expect(json.properties).toEqual({
      a: { $ref },
      b: { $ref },
      c: { $ref, title: 'Billing' },
      d: { type: 'array', items: { $ref } },
    });
    expect(Object.keys(json.$defs)).toEqual(['Post/Address']);
    const takes = new Ajv2020().compile(json);
    const city = { city: 'x' };
    expect([takes({ a: city, c: city, d: [] }), takes({ a: {}, c: city, d: [] })]).toEqual([true, false]);
  });

  test('never stands for a copy that takes other input', () => {
    const { properties, $defs } = f.toJsonSchema(
      f.schema({
        a: address,
        b: address.with({ allowExtraFields: true }),
        c: address.extend({ zip: f.int() }),
      }),
    );
    expect([properties.b.$ref, properties.c.$ref]).toEqual([`${$ref}_2`, undefined]);
    expect($defs['Post/Address_2'].additionalProperties).toBeUndefined();
  });

  test('names a schema that holds itself', () => {
    const topic = f.schema({ topics: f.forEach(f.lazy(() => topic)) }, { meta: { id: 'Topic' } });
    const { properties, $defs } = f.toJsonSchema(f.schema({ topic }));
    expect([properties.topic, Object.keys($defs)]).toEqual([{ $ref: '#/$defs/Topic' }, ['Topic']]);
  });
});

describe('constraints', () => {
  const of = (field) => f.constraints(f.schema({ field }));

  test.each([
    [f.pipe(f.url(), f.maxLength(50)), { inputmode: 'url', maxlength: 50 }],
    [f.pipe(f.pipe(f.uuid(), f.minLength(2)), f.maxLength(50)), { minlength: 2, maxlength: 50 }],
    [f.pipe(f.notEmpty(), f.string({ max: 3 })), { required: true, maxlength: 3 }],
    [f.pipe(f.dateConverter(), f.dateValidator({ earliestDate: new Date(0) })), { min: '1970-01-01' }],
    // What people type is longer than the value, and would be cut off.
    [f.pipe(phoneNumber(), f.maxLength(16)), { inputmode: 'tel' }],
    [
      f.string({ min: 1, attributes: { required: false, spellcheck: false, autoFocus: true } }),
      { minlength: 1, spellcheck: 'false', autofocus: true },
    ],
  ])('of row %#', (field, expected) => expect(of(field)).toEqual({ field: expected }));

  test('a branch of a union has its attributes, and no checks', () => {
    const card = f.schema({ number: f.string({ min: 1, attributes: { autocomplete: 'cc-number' } }) });
    expect(of(f.taggedUnion('by', { card }))).toEqual({
      'field.by': { required: true },
      'field.number': { autocomplete: 'cc-number' },
    });
  });

  test('widgets and constraints agree on what is required, through any wrapper', () => {
    const group = f.schema({ a: f.int({ notEmpty: true }) });
    const union = f.taggedUnion('by', { x: group });
    const cases = [
      [group, true],
      [f.lazy(() => group), true],
      [f.optional(group), false],
      [f.pipe(f.optional(group), f.check(Boolean)), false],
      [f.pipe(union, f.check(Boolean)), false],
    ];
    for (const [field, isRequired] of cases) {
      const html = widget({}, null, { schema: f.schema({ field }) }).field.a.textbox().html;
      expect([html.includes('required'), !!of(field)['field.a']?.required]).toEqual([isRequired, isRequired]);
    }
  });
});

test('each validator states its control', () => {
  const expected = [
    [f.string(), 'text'],
    [f.email(), 'text'],
    [f.int(), 'number'],
    [f.int({ localized: true }), 'text'],
    [f.bool(), 'checkbox'],
    [f.dateConverter({ acceptDay: false }), 'month'],
    [f.pipe(f.string(), f.dateConverter(), f.dateValidator()), 'date'],
    [f.timeConverter(), 'time'],
    [f.dateTimeConverter(), 'datetime-local'],
    [f.forEach(f.file()), 'file'],
    [country(), 'select'],
    [f.oneOf([1], { control: 'radio' }), 'radio'],
  ];
  expect(expected.map(([field]) => control(f.schema({ field }), 'field'))).toEqual(
    expected.map(([, type]) => type),
  );
});

test('a password is known by its control, its autocomplete, its name, or the field that it must match', () => {
  const form = f.schema(
    {
      pin: f.string({ control: 'password' }),
      secret: f.string({ attributes: { autocomplete: 'new-password' } }),
      oldPassword: f.string(),
      again: f.string(),
      passwordHint: f.string({ control: 'text' }),
      showPassword: f.bool(),
      name: f.string(),
    },
    { chainedValidators: [f.fieldsMatch('pin', 'again')] },
  );
  const passwords = Object.keys(form.fields).filter((name) => control(form, name) === 'password');
  expect(passwords).toEqual(['pin', 'secret', 'oldPassword', 'again']);
});

test.each([
  ['workEmail', 'Work email'],
  ['work_email', 'Work email'],
  ['line-1', 'Line 1'],
  ['bankIBAN', 'Bank IBAN'],
  ['IBANCode', 'IBAN code'],
  ['-5', '-5'],
  ['2020-01-02', '2020-01-02'],
])('%s is "%s" in words', (name, words) => expect(inWords(name)).toBe(words));
