import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { controlText } from '../../src/html/control-text.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import * as r from '../../src/rules/index.js';
import { holds } from '../support/property.js';
import { bind, errorsOf, REQUIRED } from './support.js';

const de = createLocale('de');
const time = (hour, minute = 0, second = 0) => ({ hour, minute, second });
const EPOCH = new Date(0);

/** The value that one field ends up with, or its error. */
function read(start, text, options?) {
  const model = { x: start };
  const errors = bind(model, { x: text }, options);
  if (errors.x) expect(model.x).toBe(start);
  return errors.x ? { error: errors.x[0] } : model.x;
}

const refused = (part) => ({ error: expect.stringContaining(part) });

describe('by the type of the default', () => {
  test.each([
    ['', ' a ', ' a '],
    ['old', [''], ''],
    ['', ['a', 'b'], refused('only one')],
    ['', { a: 'b' }, refused('text')],
    [0, ' 1.5 ', 1.5],
    [0, '1,007.85', 1007.85],
    [0, '1e-7', 1e-7],
    [0, 2.5, 2.5],
    [0, '1,5', refused('such as 12,345.6')],
    [7, '', refused(REQUIRED)],
    [7, null, refused(REQUIRED)],
    [0n, '9,007,199,254,740,993', 9007199254740993n],
    [0n, '1.5', refused('whole number')],
    [false, '1', true],
    [true, '0', false],
    [false, ['', '1'], true],
    [EPOCH, '2012/2/4', new Date('2012-02-04')],
    [EPOCH, '2/4/2012', new Date('2012-02-04')],
    [EPOCH, '2012-2-4', new Date('2012-02-04')],
    [EPOCH, '2/4/12', new Date('2012-02-04')],
    [EPOCH, '2008/5/18 15:40', new Date('2008-05-18T15:40Z')],
    [EPOCH, '2008-05-18T15:40+02:00', new Date('2008-05-18T13:40Z')],
    [EPOCH, new Date(5), new Date(5)],
    [EPOCH, ' ', null],
    [EPOCH, '2025-02-30', refused('1 to 28')],
    [EPOCH, '2025-02-03T25:00', refused('hour')],
    [EPOCH, 'soon', refused('a date')],
    [time(0), '1:05 pm', time(13, 5)],
    [time(0), '', null],
    [time(0), '25:00', refused('hour')],
    [new Uint8Array(), 'é', new Uint8Array([195, 169])],
    [new Uint8Array(1), '', new Uint8Array()],
    [Buffer.alloc(0), 'a', Buffer.from('a')],
    [null, '', null],
    [null, 'a', refused('not expected')],
  ])('%p reads %p', (start, text, expected) => {
    expect(read(start, text)).toEqual(expected);
  });

  test('only the field that fails keeps its value, and what was not sent stays', () => {
    const model = new Map(Object.entries({ name: '', age: 3, city: 'Oslo' }));
    expect(Object.keys(bind(model, 'name=Ada&age=x&other=1'))).toEqual(['age']);
    expect(Object.fromEntries(model)).toEqual({ name: 'Ada', age: 3, city: 'Oslo' });
  });

  test.each([5, [], true])('%p is no form', (input) => {
    expect(Object.keys(bind({ a: '' }, input))).toEqual([f.FORM_ERROR]);
  });
});

describe('locales and formats', () => {
  test.each([
    [0, '1.234,5', 1234.5],
    [0, '1,234', 1.234],
    [0, '1.234.567', 1234567],
    [0, '1234.5', 1234.5],
    [0, '1.234', 1.234],
    [0, '0.500', 0.5],
    [0, '1.500', refused('1,5 oder 1500')],
    [0, '1,234.5', refused('12.345,6')],
    [0n, '1.000', 1000n],
    [EPOCH, '4.2.2012', new Date('2012-02-04')],
    [EPOCH, '4. März 2012 15:40', new Date('2012-03-04T15:40Z')],
  ])('in German, %p reads %p', (start, text, expected) => {
    expect(read(start, text, { locale: de })).toEqual(expected);
  });

  test('a form that knows its controls can settle what a dot means', () => {
    expect(read(0, '1.234', { locale: de, fields: { x: 'int' } })).toBe(1234);
    expect(read(0, '1.234', { locale: de, providers: { number: f.number({ localized: true }) } })).toBe(1234);
    expect(read(0, '1.500', { locale: de, providers: { number: f.number() } })).toBe(1.5);
    expect(read(0, '1.500')).toBe(1.5);
  });

  test('patterns come after ISO and before the locale', () => {
    const options = {
      dateFormats: ['DD/MM/YYYY', 'YYYY-DD-MM', 'YYYYMMDD HH:mm'],
      timeFormats: ['HHmm'],
      timeZone: 'Asia/Tokyo',
    };
    expect(read(EPOCH, '02/04/2012', options)).toEqual(new Date('2012-04-02'));
    expect(read(EPOCH, '2012-02-04', options)).toEqual(new Date('2012-02-04'));
    expect(read(EPOCH, ' 2012-02-04 ', options)).toEqual(new Date('2012-02-04'));
    expect(read(EPOCH, 'Feb 4, 2012', options)).toEqual(new Date('2012-02-04'));
    expect(read(EPOCH, '20120204 10:00', options)).toEqual(new Date('2012-02-04T01:00Z'));
    expect(read(EPOCH, '2012-02-04T10:00', options)).toEqual(new Date('2012-02-04T01:00Z'));
    expect(read(time(0), '0930', options)).toEqual(time(9, 30));
  });

  test('property: what a control holds binds back to the same value in every locale', () => {
    const locales = 'en de de-CH fr es pt-BR ru tr fi ar hi ja th'.split(' ').map((tag) => createLocale(tag));
    const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    const pairs = [
      [0, fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)],
      [0, fc.integer({ min: -999_999, max: 999_999 }).map((value) => value / 1000)],
      [0n, fc.bigInt()],
      [EPOCH, date],
      [EPOCH, date.map((value) => new Date(value.toISOString().slice(0, 10)))],
      [time(0), fc.tuple(fc.nat(23), fc.nat(59), fc.nat(59)).map((parts) => time(...parts))],
      [false, fc.boolean()],
      ['', fc.string()],
    ].map(([start, values]) => fc.tuple(fc.constant(start), values));
    holds(
      [fc.oneof(...pairs), fc.constantFrom(...locales)],
      ([start, value], locale) => {
        expect(read(start, controlText(value), { locale })).toEqual(value);
      },
      1500,
    );
  });
});

describe('providers', () => {
  test('by field, in the shape of the model', () => {
    const model = { qty: 1, born: null, age: 5, ids: [], place: { zip: '' }, spot: null, rows: [], all: [] };
    const fields = {
      qty: 'int',
      born: 'date',
      age: 'int',
      ids: ['int'],
      place: { zip: (text) => text.toUpperCase() },
      spot: { lat: 'number' },
      rows: [{ n: f.int() }],
      all: f.forEach(f.int(), { max: 1 }),
      extra: f.decimal({ places: 2 }),
    };
    const form =
      'qty=1.5&born=2000-01-02&age=&ids=3&place.zip=n1&spot.lat=1.5&rows-0.n=4&all=1&all=2&extra=2';
    expect(Object.keys(bind(model, form, { fields }))).toEqual(['qty', 'all']);
    expect(model).toEqual({
      qty: 1,
      born: new Date('2000-01-02'),
      age: null,
      ids: [3],
      place: { zip: 'N1' },
      spot: { lat: 1.5 },
      rows: [{ n: 4 }],
      all: [],
      extra: '2.00',
    });
  });

  test('by class, for one call only', () => {
    class Money {
      constructor(readonly cents) {}
    }
    const providers = { Money: (text) => new Money(f.int().toValue(text) * 100) };
    expect(read(new Money(0), '2', { providers })).toEqual(new Money(200));
    expect(read([new Money(0)], ['2'], { providers })).toEqual([new Money(200)]);
    expect(read(new Money(0), 'x', { providers })).toEqual(refused('whole number'));
    expect(read(new Money(0), '2')).toEqual(refused('named fields'));
  });

  test('an unknown name throws, and leaves the model as it was', () => {
    const model = { a: '', x: 0 };
    expect(() => bind(model, 'a=1&x=1', { fields: { x: 'integer' } })).toThrow(
      'no provider is named "integer"',
    );
    expect(model.a).toBe('');
  });
});

describe('lists and nested models', () => {
  test('a list is typed by its first item, and updated in place', () => {
    const user = { prefs: [], prefs2: [0] };
    const { prefs, prefs2 } = user;
    expect(bind(user, { prefs: ['1', '2'], prefs2: ['1', '2'] })).toEqual({});
    expect([prefs, prefs2]).toEqual([
      ['1', '2'],
      [1, 2],
    ]);
    expect(user.prefs).toBe(prefs);
  });

  test('a list with a bad item stays whole, and the error has the submitted index', () => {
    const model = { ids: [9] };
    expect(Object.keys(bind(model, 'ids[2]=1&ids[7]=x'))).toEqual(['ids[7]']);
    expect(model.ids).toEqual([9]);
  });

  test.each([
    'items[0].qty=2&tags=a&tags=b&line-1=x',
    'items[0][qty]=2&tags[]=a&tags[]=b&line-1=x',
    'items-0.qty=2&tags-0=a&tags-1=b&line-1=x',
    { 'items[0].qty': '2', 'tags[]': ['a', 'b'], 'line-1': 'x' },
    { items: [{ qty: 2 }], tags: ['a', 'b'], 'line-1': 'x' },
  ])('reads the spelling %p', (input) => {
    const model = { items: [{ qty: 0 }], tags: [], 'line-1': '' };
    expect(bind(model, input)).toEqual({});
    expect(model).toEqual({ items: [{ qty: 2 }], tags: ['a', 'b'], 'line-1': 'x' });
  });

  test('a row keeps its identity when one above it is removed, and a new row copies no stored data', () => {
    const rows = [1, 2].map((id) => ({ id, qty: 5, due: EPOCH, notes: ['a'] }));
    const order = { items: [...rows] };
    const errors = bind(order, 'items[1].qty=0&items[5].qty=x&items[5].due=2025-01-01');
    expect(Object.keys(errors)).toEqual(['items[5].qty']);
    expect(order.items[0]).toBe(rows[1]);
    expect(order.items).toEqual([
      { id: 2, qty: 0, due: EPOCH, notes: ['a'] },
      { id: 0, qty: 0, due: new Date('2025-01-01'), notes: [] },
    ]);
    const validator = r.modelValidator({ items: r.iterator(r.modelValidator({ qty: r.range({ min: 1 }) })) });
    expect(Object.keys(errorsOf(validator, order))).toEqual(['items[1].qty', 'items[5].qty']);
  });

  test('a class gives a new row its defaults', () => {
    class Item {
      sku = '';
      qty = 1;
    }
    const order = { items: [Object.assign(new Item(), { qty: 9 })] };
    bind(order, 'items[0].sku=a&items[1].sku=b');
    expect(order.items[1]).toStrictEqual(Object.assign(new Item(), { sku: 'b' }));
  });
});

describe('unticked checkboxes', () => {
  const ticked = () => ({
    news: true,
    admin: true,
    tags: ['a'],
    mail: { html: true },
    rows: [{ id: 1, done: true }],
  });

  test('stay as they are, unless something says that the form had them', () => {
    const model = ticked();
    bind(model, '');
    expect(model).toEqual(ticked());
    bind(model, 'news=&tags=');
    expect(model).toEqual({ ...ticked(), news: false, tags: [] });
  });

  test.each(['', 'rows[0].id=1'])('are cleared when named in checkboxes, given %p', (form) => {
    const model = ticked();
    bind(model, form, { checkboxes: ['news', 'tags', 'mail.html', 'rows.done', 'admin'], except: ['admin'] });
    expect(model).toEqual({
      news: false,
      admin: true,
      tags: [],
      mail: { html: false },
      rows: [{ id: 1, done: false }],
    });
  });

  test('a checklist keeps the rows that sent nothing', () => {
    const model = { rows: [1, 2].map((id) => ({ id, done: id === 1 })) };
    bind(model, 'rows[1].done=1', { checkboxes: ['rows.done'] });
    expect(model.rows).toEqual([
      { id: 1, done: false },
      { id: 2, done: true },
    ]);
    bind(model, 'rows[1].id=2', { checkboxes: ['rows.done'] });
    expect(model.rows).toEqual([{ id: 2, done: false }]);
  });
});
