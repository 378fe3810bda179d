import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import { formatName } from '../../src/core/paths.js';
import * as f from '../../src/index.js';
import { parseName } from '../../src/names/grammar.js';
import { modes } from '../support/modes.js';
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

class Tagged {
  get [Symbol.toStringTag]() {
    return 'Order';
  }
}

/** Each way to hold the fields of a plain object. */
const holders = [
  (entries) => Object.fromEntries(entries),
  (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null),
  (entries) => Object.setPrototypeOf(Object.fromEntries(entries), class Model {}.prototype),
  (entries) => Object.setPrototypeOf(Object.fromEntries(entries), Tagged.prototype),
];

const heldBy = (hold, part) => {
  if (Array.isArray(part)) return part.map((item) => heldBy(hold, item));
  if (!part || typeof part !== 'object') return part;
  return hold(Object.entries(part).map(([key, value]) => [key, heldBy(hold, value)]));
};

/** Each way into a validator: what is around it, and how its input is put there. */
const ways = [
  [(v) => f.schema({ all: v }), (all) => ({ all })],
  [(v) => f.schema({ all: v }, { preValidators: [f.check(() => true)] }), (all) => ({ all })],
  [(v) => f.pipe(f.schema({ all: v })), (all) => ({ all })],
  [(v) => f.lazy(() => f.schema({ all: v })), (all) => ({ all })],
];

test('property: no way into a schema, and no way to hold its fields, changes a result', () => {
  holds(
    [samples(), fc.boolean()],
    ([{ validator }, inputs], strict) => {
      const paths = ways.flatMap(([around, put]) => {
        const plain = around(validator).with({ strict });
        return [plain, compile(plain)].map((each) => (input) => each.validate(put(input)));
      });
      for (const input of inputs) {
        const results = holders.flatMap((hold) =>
          paths.map((path) => JSON.stringify(path(heldBy(hold, input)))),
        );
        expect(new Set(results).size).toBe(1);
      }
    },
    400,
  );
});

test('property: a form gives what its decoded names give', () => {
  holds(
    [samples()],
    ([{ validator }, inputs]) => {
      const wrapped = f.schema({ all: validator });
      const decoding = wrapped.with({ preValidators: [f.nestedVariables()] });
      for (const all of inputs) {
        const form = new URLSearchParams(f.encodeForm({ all }));
        // The second time, its layout is remembered.
        for (const each of [wrapped, wrapped, compile(wrapped)])
          expect(each.validate(form)).toEqual(decoding.validate(form));
      }
    },
    600,
  );
});

test.each(modes)('a name of our own never reaches a schema, whatever came before, %s', (_, mode) => {
  const named = mode(f.schema({ name: f.string() }));
  for (const form of ['name=Ada&_ft.shown=_ft.x', 'name=Ada&_ft.x=1'])
    expect(named.validate(new URLSearchParams(form))).toEqual({ ok: true, value: { name: 'Ada' } });
});

describe.each(modes)('what counts as an object, %s', (_, mode) => {
  const point = f.schema({ x: f.int(), y: f.int() });
  const places = [
    ['at the top', point, (input) => input, (value) => value],
    ['in a schema', f.schema({ p: point }), (p) => ({ p }), ({ p }) => p],
    ['in a list', f.forEach(point), (p) => [p], ([p]) => p],
    [
      'beside custom code',
      f.schema({ p: point }, { chainedValidators: [f.check(() => true)] }),
      (p) => ({ p }),
      ({ p }) => p,
    ],
  ];
  const hidden = (fields) => Object.defineProperty({ ...fields }, 'y', { value: 2, enumerable: false });

  describe.each(places)('%s', (_, validator, put, take) => {
    const read = (input) => {
      const result = mode(validator).validate(put(input));
      return result.ok ? take(result.value) : result.issues.map(({ code }) => code);
    };

    test('an instance with a tag of its own, with its keys in any order', () => {
      for (const fields of [
        { x: 1, y: 2 },
        { y: 2, x: 1 },
      ])
        expect(read(Object.assign(new Tagged(), fields))).toEqual({ x: 1, y: 2 });
    });

    test("none of the platform's own, whatever keys it was given", () => {
      for (const builtIn of [new Date(0), new Map(), new Error('x'), /x/])
        expect(read(Object.assign(builtIn, { x: 1, y: 2 }))).toEqual(['badDictType']);
    });

    test('a field that is not enumerable is read, and hides no unknown one', () => {
      expect(read(hidden({ x: 1 }))).toEqual({ x: 1, y: 2 });
      expect(read(hidden({ x: 1, z: 3 }))).toEqual(['notExpected']);
    });
  });

  test('a union reads the same fields as its branch', () => {
    const union = mode(f.taggedUnion('by', { a: point, b: f.schema({ z: f.int() }) }));
    expect(union.toValue(hidden({ by: 'a', x: 1, z: '' }))).toEqual({ by: 'a', x: 1, y: 2 });
  });
});
