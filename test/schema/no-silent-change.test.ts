// Input that could be read as something else than was meant is read rightly, or refused.
import { describe, expect, test } from '@jest/globals';
import { parseSchema } from '../../src/htmlfill/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { modes } from '../support/modes.js';
import { code, codes } from '../support/outcome.js';

const q = (text) => new URLSearchParams(text);

describe.each(modes)('%s', (_, mode) => {
  test.each([
    ['requireIfMatching', f.requireIfMatching('by', { expectedValue: 'debit', requiredFields: ['ok'] })],
    ['requireIfPresent', f.requireIfPresent('ok', { present: 'by' })],
    ['requireIfMissing', f.requireIfMissing('ok', { missing: 'other' })],
  ])('%s asks for a tick, and takes no for an answer', (_, rule) => {
    const form = (ok) =>
      mode(f.schema({ by: f.string(), other: f.optional(f.string()), ok }, { chainedValidators: [rule] }));
    expect(codes(form(f.bool()), q('by=debit'))).toEqual({ ok: 'empty' });
    expect(codes(form(f.bool()), q('by=debit&ok=0&ok=1'))).toEqual({});
    expect(codes(form(f.stringBool()), q('by=debit&ok=no'))).toEqual({});
    expect(codes(form(f.oneOf([true, false])).extend({}), q('by=debit&ok=false'))).toEqual({});
  });

  test('accepted is true, or asks for a tick', () => {
    const form = mode(f.schema({ terms: f.accepted() }));
    for (const sent of [q('terms=on'), q('terms=0&terms=1'), { terms: true }])
      expect(form.toValue(sent)).toEqual({ terms: true });
    for (const sent of [q(''), q('terms=0'), { terms: false }, { terms: null }])
      expect(form.validate(sent).errors).toEqual({ terms: ['Please tick this box'] });
    const strict = form.with({ strict: true });
    expect([{ terms: false }, {}, { terms: 'on' }].map((sent) => code(strict, sent))).toEqual([
      'empty',
      'empty',
      'badType',
    ]);
    expect(f.constraints(form)).toEqual({ terms: { required: true } });
  });

  describe('a union on a boolean', () => {
    const ticked = f.taggedUnion('ship', {
      true: f.schema({ ship: f.bool(), city: f.string({ min: 1 }) }),
      false: f.schema({ ship: f.bool() }),
    });

    test.each([
      [q('city='), { ship: false }],
      [q('ship=0&city=x'), { ship: false }],
      [q('ship=on&city=x'), { ship: true, city: 'x' }],
      [q('ship=0&ship=1&city=x'), { ship: true, city: 'x' }],
      [
        { ship: true, city: 'x' },
        { ship: true, city: 'x' },
      ],
    ])('follows its checkbox (%#)', (sent, value) => expect(mode(ticked).toValue(sent)).toEqual(value));

    test('may send nothing at all, and its box is not required', () => {
      const form = mode(f.schema({ how: ticked }));
      expect([form.toValue(q('')), f.constraints(form)]).toEqual([{ how: { ship: false } }, {}]);
    });

    test('takes a JSON boolean where no branch declares it', () => {
      const union = mode(
        f.taggedUnion('ship', { true: f.schema({}), false: f.schema({}) }, { strict: true }),
      );
      expect([false, 'false'].map((ship) => union.toValue({ ship }).ship)).toEqual(['false', 'false']);
      expect(codes(union, {})).toEqual({ ship: 'missingValue' });
    });
  });

  test('a NUL in a form is refused on its field, and JSON keeps it', () => {
    const form = mode(f.schema({ rows: f.forEach(f.schema({ note: f.string() })) }));
    expect(codes(form, q('rows[4].note=a%00b'))).toEqual({ 'rows[4].note': 'nullCharacter' });
    expect(form.toValue({ rows: [{ note: 'a\0b' }] }).rows).toEqual([{ note: 'a\0b' }]);
    expect(f.decodeForm(q('note=a%00b'))).toEqual({ note: 'a\0b' });
  });

  test('partial({ deep: true }) leaves alone what was not sent, but replaces a list whole', () => {
    const switches = f.schema({ mail: f.bool(), sms: f.bool() });
    const topic = f.schema({ on: f.bool(), next: f.optional(f.lazy(() => topic)) });
    const user = f.schema({
      plain: switches,
      wrapped: f.optional(f.pipe(switches, f.check(Boolean))),
      byKey: f.record(switches),
      union: f.taggedUnion('by', { a: f.schema({ inner: switches }) }),
      list: f.forEach(switches),
      topic,
    });
    const sms = { sms: true };
    const patch = {
      plain: sms,
      wrapped: sms,
      byKey: { a: sms },
      union: { by: 'a', inner: sms },
      topic: { next: { next: { on: true } } },
    };
    const deep = mode(user.partial({ deep: true }));
    expect(deep.toValue({ ...patch, list: [sms] })).toStrictEqual({
      ...patch,
      list: [{ mail: false, sms: true }],
    });
    expect(deep.toValue({})).toStrictEqual({});
    expect(f.toJsonSchema(deep).properties.plain.required).toBeUndefined();
    expect(mode(user.partial()).toValue({ plain: sms })).toEqual({ plain: { mail: false, sms: true } });
  });
});

test('a JSON number that has lost digits is no text', () => {
  for (const json of ['912345678901234567', '1e21', '0.12345678901234567891']) {
    for (const validator of [f.string(), f.byteString(), f.decimal()])
      expect(validator.validate(JSON.parse(json)).ok).toBe(false);
  }
  expect([9007199254740991, 52.520008].map((number) => f.string().toValue(number))).toEqual([
    '9007199254740991',
    '52.520008',
  ]);
  expect(
    codes(f.creditCardValidator(), JSON.parse('{"ccType":"visa","ccNumber":4111111111111111110}')),
  ).toEqual({ ccNumber: 'notANumber' });
});

test('what is no yes is not true', () => {
  for (const no of ['N', 'f', 'null', 'undefined', '0.0', new File([], ''), [0, 'no']])
    expect(f.bool().toValue(no)).toBe(false);
  for (const neither of [{ value: false }, {}, [[false]], [{}], new Date(0)])
    expect(code(f.bool(), neither)).toBe('badType');
  for (const yes of ['on', 'weekly', 'none', 1, ['0', '1']]) expect(f.bool().toValue(yes)).toBe(true);
});

test('a form-wide check answers for the fields of groups and rows', () => {
  const answer = {
    name: { last: ['One', 'Two'] },
    rows: [undefined, { qty: 'Three' }],
    byIndex: { 2: { 'line-1': 'Four' } },
  };
  expect(f.simpleFormValidator(() => answer).validate({}).errors).toEqual({
    'name.last': ['One', 'Two'],
    'rows[1].qty': ['Three'],
    'byIndex[2].line-1': ['Four'],
  });
});

test('a choice is found with the CR LF that a browser makes of its line break', () => {
  const [choice, sent] = ['By\npost', 'By\r\npost'];
  expect(f.oneOf([choice]).toValue(sent)).toBe(choice);
  expect(f.dictConverter({ [choice]: 1 }).toValue(sent)).toBe(1);
  expect(f.taggedUnion('by', { [choice]: f.schema({}) }).toValue({ by: sent })).toEqual({ by: choice });
  expect(parseSchema(`<input type="radio" name="by" value="${choice}">`).toValue({ by: sent })).toEqual({
    by: choice,
  });
  expect(
    code(f.requireIfMatching('by', { expectedValue: choice, requiredFields: ['city'] }), { by: sent }),
  ).toBe('empty');
});

test.each([
  ['text/csv', 'stock.CSV', 'application/vnd.ms-excel', true],
  ['text/*', 'stock.csv', 'application/vnd.ms-excel', true],
  ['application/zip', 'all.zip', 'application/x-zip-compressed', true],
  [
    'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    'cv.docx',
    'application/octet-stream',
    true,
  ],
  ['image/*', 'photo.heic', '', true],
  ['text/csv', 'stock.xls', 'application/vnd.ms-excel', false],
  ['text/csv', 'stock.csv', 'text/html', false],
  ['image/png', 'photo.png', 'application/octet-stream', false],
])('accept %s and the file %s of the type "%s"', (accept, name, type, isTaken) => {
  expect(f.file({ accept }).validate(new File(['x'], name, { type })).ok).toBe(isTaken);
});

test('minSize refuses a smaller file, and asks for a size that is enough', () => {
  for (const validator of [f.file({ minSize: 1050 }), f.fileUploadKeeper({ minSize: 1050 })]) {
    const [small, enough] = [1049, 1050].map((size) =>
      validator.validate(new File([new Uint8Array(size)], 'a')),
    );
    expect([small.issues[0].code, small.issues[0].message, enough.ok]).toEqual([
      'tooSmall',
      'Please choose a file of at least 1.1 kB',
      true,
    ]);
  }
  expect(() => f.file({ minSize: 2, maxSize: 1 })).toThrow('minSize');
});

test('a strict fromValue changes only what a form would not read back', () => {
  const state = { locale: createLocale('de') };
  const show = (field, value) =>
    f.schema({ field }, { strict: true }).fromValue({ field: value }, state).field;
  const money = f.decimal({ localized: true });
  expect(['1.125', '12.5', '1234'].map((value) => show(money, value))).toEqual(['1,125', '12,5', '1234']);
  expect(show(f.timeConverter({ useAmpm: true }), { hour: 18, minute: 0, second: 0 })).toBe('6:00:00pm');
  expect(show(f.dateConverter({ localized: true }), new Date('1990-03-25'))).toBe('1990-03-25');
  expect(show(f.dateTimeConverter({ timeZone: 'Asia/Tokyo' }), new Date(0))).toBe('1970-01-01T00:00:00.000Z');
});
