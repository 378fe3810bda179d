import { describe, expect, jest, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { modes } from '../support/modes.js';
import { code, codes, message } from '../support/outcome.js';

const form = (text) => new URLSearchParams(text);
const count = f.int({ notEmpty: true });

describe.each(modes)('%s', (_, made) => {
  test('firstOf gives the first value, or the issues of the last choice', () => {
    const either = made(f.firstOf(f.int(), f.email()));
    expect([either.toValue('5'), either.toValue('a@example.com'), either.toValue('')]).toEqual([
      5,
      'a@example.com',
      null,
    ]);
    expect(code(either, 'nope')).toBe('noAt');
    expect(message(either.with({ messages: { noAt: 'A number or an address' } }), 'x')).toBe(
      'A number or an address',
    );
    expect(made(f.any(f.constant('none'), f.email())).toValue('x')).toBe('none');
    expect(made(f.any(f.constant('none'), f.email())).toValue('a@example.com')).toBe('a@example.com');
  });

  test('firstOf shows a value by the choice that reads it back, and asks no custom check', () => {
    const asked = jest.fn(() => true);
    const either = made(f.firstOf(f.pipe(f.int(), f.check(asked)), f.dateConverter({ monthStyle: 'iso' })));
    expect(either.fromValue(new Date('2020-03-04'))).toBe('2020-03-04');
    expect(either.fromValue(7)).toBe('7');
    expect(asked).not.toHaveBeenCalled();
  });

  test('firstOf waits for an async choice before it tries the next', async () => {
    const either = made(
      f.firstOf(
        f.pipe(
          f.int(),
          f.check(async (n) => n > 5),
        ),
        f.string(),
      ),
    );
    expect([await either.toValueAsync('7'), await either.toValueAsync('3')]).toEqual([7, '3']);
  });

  test('optional leaves absent what was not sent', () => {
    const note = made(f.schema({ note: f.optional(f.string({ min: 2 })), on: f.optional(f.bool()) }));
    expect(note.toValue({})).toStrictEqual({});
    expect(note.fromValue({})).toStrictEqual({});
    expect(codes(note, { note: 'x' })).toEqual({ note: 'tooShort' });
  });

  test('check sees the value and the state, and no empty input', () => {
    const multiple = made(
      f.pipe(
        f.int(),
        f.check((n, state) => n % state.of === 0, 'Not a multiple'),
      ),
    );
    expect([multiple.toValue('6', { of: 3 }), multiple.toValue('', { of: 3 })]).toEqual([6, null]);
    expect(message(multiple, '7', { of: 3 })).toBe('Not a multiple');
    expect(
      made(
        f.pipe(
          f.string(),
          f.check(() => false),
        ),
      ).toValue(''),
    ).toBe('');
    expect(
      code(
        made(
          f.pipe(
            f.bool(),
            f.check((on) => on),
          ),
        ),
        undefined,
      ),
    ).toBe('invalid');
    expect(multiple.fromValue(6)).toBe('6');
  });

  test('firstOf shows the value of a later choice, whatever the first makes of it', () => {
    const now = f.pipe(
      f.string(),
      f.check((text) => text === 'now'),
    );
    const list = f.defineValidator({ convertToValue: () => [], convertFromValue: (items) => items.join() });
    expect(made(f.firstOf(now, f.dateConverter({ monthStyle: 'iso' }))).fromValue(new Date(0))).toBe(
      '1970-01-01',
    );
    expect(
      made(f.firstOf(f.string(), f.schema({ a: f.int() }, { strict: true }))).fromValue({ a: 1 }),
    ).toEqual({ a: '1' });
    expect(made(f.firstOf(list, f.int())).fromValue(5)).toBe('5');
    expect(() => made(f.firstOf(list)).fromValue(5)).toThrow('join');
  });

  test('white space is empty to what wraps a validator that trims', () => {
    for (const wrapped of [
      f.pipe(
        f.int(),
        f.check(() => true),
      ),
      f.firstOf(f.int(), f.email()),
      f.lazy(() => f.int()),
    ]) {
      expect(code(made(wrapped.with({ notEmpty: true })), ' ')).toBe('empty');
      expect(made(wrapped.with({ ifEmpty: 2 })).toValue(' ')).toBe(2);
    }
    expect(made(f.pipe(f.string(), f.maxLength(1)).with({ notEmpty: true })).toValue(' ')).toBe(' ');
  });

  test('an optional group may be left blank in a form, but not in JSON', () => {
    const address = f.schema({ street: f.string({ min: 1 }), zip: count });
    const order = made(
      f.schema({
        ship: f.optional(address),
        bill: f.optional(address.with({ ifEmpty: null })),
        pay: f.optional(f.taggedUnion('by', { post: address })),
      }),
    );
    expect(order.toValue(form('ship.street=&ship.zip=&bill.street=&bill.zip=&pay.street='))).toStrictEqual({
      bill: null,
    });
    expect(codes(order, form('ship.street=a&ship.zip='))).toEqual({ 'ship.zip': 'empty' });
    expect(codes(order.with({ strict: true }), { ship: { street: '', zip: null } })).toEqual({
      'ship.street': 'empty',
      'ship.zip': 'empty',
    });
  });

  test('a fallback is copied at every level', () => {
    const settings = made(f.schema({ all: f.record(f.forEach(count), { ifMissing: { tags: [] } }) }));
    settings.toValue({}).all.tags.push(1);
    expect(settings.toValue({})).toEqual({ all: { tags: [] } });
  });

  test('the getters of a class are its fields', () => {
    class User {
      get age() {
        return 7;
      }
    }
    const user = made(f.schema({ age: f.int(), constructor: f.optional(f.string()) }));
    expect([user.fromValue(new User()), user.toValue(new User())]).toEqual([{ age: '7' }, { age: 7 }]);
  });

  test('a record with no entries is empty, and a key may have a dot', () => {
    expect(code(made(f.record(count, { notEmpty: true })), {})).toBe('empty');
    const sizes = made(f.schema({ size: f.record(count) }));
    expect(sizes.toValue(form(f.encodeForm({ size: { 'a.png': 1 } })))).toEqual({ size: { 'a.png': 1 } });
  });

  test('record', () => {
    const stock = made(f.schema({ stock: f.record(count, { keys: f.plainText(), max: 3 }) }));
    const value = stock.toValue(form('stock[7]=1&stock.line-2=2&stock[__proto__]=3'));
    expect(Object.entries(value.stock)).toEqual([
      ['7', 1],
      ['line-2', 2],
      ['__proto__', 3],
    ]);
    expect(stock.toValue(stock.fromValue(value))).toEqual(value);
    expect(stock.toValue({})).toEqual({ stock: {} });
    expect(codes(stock, { stock: { 'a b': 1, c: 'x' } })).toEqual({
      'stock.a b': 'invalid',
      'stock.c': 'integer',
    });
    expect(codes(stock, { stock: { a: 1, b: 1, c: 1, d: 1 } })).toEqual({ stock: 'tooLong' });
    expect(codes(stock, { stock: 5 })).toEqual({ stock: 'badDictType' });
  });

  test('tuple keeps each place, also past an unticked checkbox', () => {
    const row = made(f.schema({ row: f.tuple([f.bool(), count]) }));
    expect(row.toValue(form('row[1]=5'))).toEqual({ row: [false, 5] });
    expect(row.toValue(form('row-1=on&row-2=5'))).toEqual({ row: [true, 5] });
    expect(codes(row, { row: [true] })).toEqual({ 'row[1]': 'missingValue' });
    expect(codes(row, { row: [true, 1, 2] })).toEqual({ row: 'tooLong' });
    expect(codes(row.with({ strict: true }), { row: true })).toEqual({ row: 'badType' });
    expect(row.fromValue({ row: [true, 5] })).toEqual({ row: [true, '5'] });
  });

  describe('taggedUnion', () => {
    const payment = made(
      f.taggedUnion('method', {
        card: f.schema({ pin: count }),
        bank: f.schema({ iban: f.string({ min: 5 }) }),
      }),
    );

    test('reports only the chosen branch', () => {
      expect(payment.toValue({ method: 'card', pin: '1' })).toEqual({ method: 'card', pin: 1 });
      expect(codes(payment, { method: 'bank', iban: 'x' })).toEqual({ iban: 'tooShort' });
      expect(payment.fromValue({ method: 'card', pin: 1 })).toEqual({ method: 'card', pin: '1' });
    });

    test('names the choices on the tag', () => {
      expect(payment.validate({ method: 'constructor' }).errors).toEqual({
        method: ['Please choose card or bank'],
      });
      expect(codes(payment, {})).toEqual({ method: 'missingValue' });
      expect(codes(payment, form('method='))).toEqual({ method: 'empty' });
    });

    test('skips the controls of other branches, unless strict', () => {
      expect(payment.toValue(form('method=card&pin=1&iban='))).toEqual({ method: 'card', pin: 1 });
      expect(codes(payment, form('method=card&pin=1&x='))).toEqual({ x: 'notExpected' });
      expect(codes(payment.with({ strict: true }), { method: 'card', pin: 1, iban: '' })).toEqual({
        iban: 'notExpected',
      });
    });

    test('takes a number for a tag', () => {
      const versioned = made(f.taggedUnion('v', { 1: f.schema({}), 2: f.schema({}) }));
      expect([versioned.with({ strict: true }).toValue({ v: 2 }), versioned.toValue(form('v=1'))]).toEqual([
        { v: 2 },
        { v: 1 },
      ]);
    });

    test('lets a branch declare a tag that is no string', () => {
      const versioned = made(f.taggedUnion('v', { 1: f.schema({ v: count }) }, { strict: true }));
      expect(versioned.toValue({ v: 1 })).toEqual({ v: 1 });
    });
  });

  describe('lazy', () => {
    const topic = f.schema({ name: f.string({ min: 1 }), topics: f.forEach(f.lazy(() => topic)) });

    test('recurses in both directions', () => {
      const value = made(topic).toValue(form('name=a&topics[0].name=b&topics[0].topics-4.name=c'));
      expect(value.topics[0].topics).toEqual([{ name: 'c', topics: [] }]);
      expect(made(topic).toValue(topic.fromValue(value))).toEqual(value);
      expect(codes(made(topic), form('name=a&topics[3].name='))).toEqual({ 'topics[3].name': 'empty' });
    });

    test('ends at a null link', () => {
      const link = f.schema({ next: f.lazy(() => link).with({ ifEmpty: null }) });
      expect(made(link).toValue(link.fromValue({ next: { next: null } }))).toEqual({ next: { next: null } });
      expect(codes(made(link), {})).toEqual({ next: 'missingValue' });
    });

    test('refuses a cycle that branches', () => {
      const cyclic = { name: 'a', topics: [] };
      cyclic.topics.push(cyclic, cyclic);
      expect(code(made(topic), cyclic)).toBe('tooDeep');
    });

    test('does not multiply its work where every level is tried twice', () => {
      const seen = jest.fn(() => true);
      const next = f.optional(f.lazy(() => twice));
      const twice = f.firstOf(
        f.schema({ next, a: count }),
        f.schema({ next, b: f.pipe(count, f.check(seen)) }),
      );
      let input = { b: 1 };
      for (let level = 1; level < 50; level++) input = { next: input, b: 1 };
      expect(made(twice).toValue(input)).toEqual(input);
      expect(seen.mock.calls.length).toBeLessThan(100);
    });

    test('shows a deep value of a union', () => {
      const l = f.lazy(() => either);
      const either = f.firstOf(f.schema({ l, z: count }), f.schema({ l }), f.int());
      const nest = (leaf) => Array.from({ length: 40 }).reduce((inner) => ({ l: inner }), leaf);
      expect(made(either).fromValue(nest(1))).toEqual(nest('1'));
    });

    test('reports an object that is used twice in both places', () => {
      const wrong = { name: '' };
      expect(Object.keys(codes(made(topic), { name: 'a', topics: [wrong, wrong] }))).toEqual([
        'topics[0].name',
        'topics[1].name',
      ]);
    });
  });
});

test.each([
  [() => f.firstOf(), /at least one/],
  [() => f.lazy(f.int()), /expected a function/],
  [() => f.optional('x'), /expected a validator/],
  [() => f.tuple(f.int()), /a list of validators/],
  [() => f.record(f.int(), { min: 2, max: 1 }), /above max/],
  [() => f.taggedUnion('kind', [f.schema({})]), /object of schemas/],
  [() => f.taggedUnion('kind', { a: f.int() }), /"a" is not a schema/],
  [() => f.check('x'), /expected a function/],
])('%s throws', (make, error) => expect(make).toThrow(error));
