import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import { formatName } from '../../src/core/paths.js';
import * as f from '../../src/index.js';
import { parseName } from '../../src/names/grammar.js';
import { holds } from '../support/property.js';
import { samples } from '../support/schemas.js';

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withObjectString: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
});

function awkward() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const cyclic = { a: [] };
  cyclic.a.push(cyclic);
  const throwing = {
    get a() {
      throw new Error('getter');
    },
  };
  return [
    proxy,
    cyclic,
    throwing,
    Symbol('s'),
    () => {},
    NaN,
    new Date(NaN),
    new Array(2 ** 32 - 1),
    { toString: 1 },
    new File([], ''),
  ].flatMap((value) => [value, { a: value }, [value]]);
}

test('property: no value makes validate throw', () => {
  const odd = awkward();
  holds(
    [samples([]), fc.array(anything, { maxLength: 4 })],
    ([{ validator }], inputs) => {
      for (const each of [validator, compile(validator)])
        for (const input of [...inputs, ...odd]) expect(typeof each.validate(input).ok).toBe('boolean');
    },
    150,
  );
});

test('property: a value comes back from its form', () => {
  const required = { notEmpty: true };
  const order = f.schema({
    name: f.string(),
    id: f.firstOf(f.int(), f.email()),
    born: f.dateConverter({ monthStyle: 'dmy' }),
    gift: f.bool(),
    items: f.forEach(f.schema({ 'line-1': f.number(required), size: f.oneOf([1, 'l']) })),
    at: f.tuple([f.bool(), f.int()]),
    stock: f.record(f.int(required)),
    pay: f.taggedUnion('by', { cash: f.schema({}), card: f.schema({ pin: f.int() }) }),
  });
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const values = record({
    name: fc.string({ unit: 'grapheme' }),
    id: fc.oneof(fc.maxSafeInteger(), fc.constantFrom('a@example.com', null)),
    born: fc.option(fc.integer({ min: 0, max: 40_000 }).map((day) => new Date(day * 86_400_000))),
    gift: fc.boolean(),
    items: fc.array(
      record({
        'line-1': fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
        size: fc.constantFrom(1, 'l', null),
      }),
    ),
    at: fc.tuple(fc.boolean(), fc.option(fc.integer())),
    stock: fc.dictionary(fc.stringMatching(/^[\w-]+$/), fc.integer(), { noNullPrototype: true }),
    pay: fc.oneof(record({ by: fc.constant('cash') }), record({ by: fc.constant('card'), pin: fc.nat() })),
  });
  holds([values], (value) => {
    const shown = order.fromValue(value);
    expect(order.toValue(shown)).toEqual(value);
    expect(order.toValue(new URLSearchParams(f.encodeForm(shown)))).toEqual(value);
  });
});

test('property: field names decode without loss or pollution', () => {
  const names = fc.string({
    unit: fc.constantFrom(
      'a',
      'b',
      '.',
      '[',
      ']',
      '[]',
      '-',
      '0',
      '1',
      '01',
      '99999999999',
      '__proto__',
      'constructor',
      'prototype',
      'length',
    ),
  });
  const leaves = (part) => (typeof part === 'string' ? [part] : Object.values(part).flatMap(leaves));
  holds(
    [fc.array(names)],
    (sent) => {
      const values = sent.map((_, at) => `v${at}`);
      expect(
        leaves(f.decodeForm(new URLSearchParams(sent.map((name, at) => [name, values[at]])))).sort(),
      ).toEqual(values.sort());
      expect([
        ...Object.keys(Object.prototype),
        ...Object.keys(Array.prototype),
        ...Object.keys(Object),
      ]).toEqual([]);
    },
    2000,
  );
});

test('property: a path comes back from its name', () => {
  const key = fc.stringMatching(/^[a-z_][\w ]*$/);
  holds([key, fc.array(fc.oneof(key, fc.nat()))], (first, rest) => {
    expect(parseName(formatName([first, ...rest]), Infinity)).toEqual([first, ...rest]);
  });
});

// Browsers' bundles have no shortcut. Here, an object with no prototype goes around it.
test('property: the shortcut through a schema changes no result', () => {
  const bare = (part) =>
    Array.isArray(part)
      ? part.map(bare)
      : part && typeof part === 'object'
        ? Object.setPrototypeOf(
            Object.fromEntries(Object.entries(part).map(([key, value]) => [key, bare(value)])),
            null,
          )
        : part;
  holds(
    [samples()],
    ([{ validator }, inputs]) => {
      const wrapped = f.schema({ all: validator });
      const decoding = wrapped.with({ preValidators: [f.nestedVariables()] });
      for (const all of inputs) {
        for (const strict of [false, true]) {
          const each = wrapped.with({ strict });
          expect(JSON.stringify(each.validate({ all }))).toBe(JSON.stringify(each.validate(bare({ all }))));
        }
        const form = new URLSearchParams(f.encodeForm({ all }));
        expect(wrapped.validate(form)).toEqual(decoding.validate(form));
      }
    },
    600,
  );
});
