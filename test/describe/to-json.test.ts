import { describe, expect, test } from '@jest/globals';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { signedString } from '../../src/server/index.js';
import { holds } from '../support/property.js';
import { samples } from '../support/schemas.js';
import { validators } from '../support/validators.js';

const ajv = formats(new Ajv2020({ strict: false, ownProperties: true }));
const state = { locale: createLocale('de') };

/** The law: the strict validator reads the JSON back, and its JSON Schema takes it. */
function roundTrip(validator) {
  const strict = validator.with({ strict: true });
  const takes = ajv.compile(f.toJsonSchema(strict));
  return (value) => {
    const json = f.toJson(validator, value, state);
    const parsed = JSON.parse(JSON.stringify(json));
    expect(parsed).toEqual(json);
    expect([json, strict.validate(parsed, state)]).toEqual([json, { ok: true, value }]);
    expect([json, takes(parsed)]).toEqual([json, true]);
  };
}

describe.each(Object.entries(validators).filter(([name]) => !name.startsWith('file')))(
  '%s',
  (_, [validator, values]) => {
    test('property: its value comes back from JSON, alone and in containers', () => {
      const alone = roundTrip(validator);
      const within = roundTrip(
        f.schema({
          list: f.forEach(validator),
          byKey: f.record(validator),
          pair: f.tuple([f.int(), validator]),
          union: f.taggedUnion('by', { a: f.schema({ one: f.lazy(() => validator) }) }),
          group: f.optional(f.schema({ one: validator })),
        }),
      );
      holds(
        [values],
        (one) => {
          alone(one);
          within({ list: [one], byKey: { one }, pair: [1, one], union: { by: 'a', one }, group: { one } });
        },
        100,
      );
    });
  },
);

test('property: whatever a random strict schema gives comes back from JSON', () => {
  let count = 0;
  holds(
    // Ajv skips a property of the one name, and throws on the other.
    [samples().filter((made) => !/__proto__|toString/.test(fc.stringify(made)))],
    ([{ validator }, inputs]) => {
      const wrapped = f.schema({ all: validator }, { strict: true });
      const holdsFor = roundTrip(wrapped);
      for (const all of inputs) {
        const result = wrapped.validate(JSON.parse(JSON.stringify({ all })));
        if (!result.ok) continue;
        holdsFor(result.value);
        count++;
      }
      ajv.removeSchema();
    },
    600,
  );
  expect(count).toBeGreaterThan(50);
});

test('writes what one would by hand, whatever the locale', () => {
  const booking = f.schema({
    on: f.dateConverter({ localized: true }),
    month: f.dateConverter({ acceptDay: false }),
    at: f.timeConverter({ useAmpm: true }),
    sum: f.decimal({ places: 2, localized: true }),
    id: f.bigint(),
    tags: f.set({ useSet: true }),
    bytes: f.byteString(),
    size: f.dictConverter({ s: 10 }),
    page: f.int({ ifEmpty: 'all' }),
    note: f.optional(f.string()),
  });
  const value = {
    on: new Date('1990-03-25'),
    month: new Date('1990-03-01'),
    at: { hour: 18, minute: 5, second: 0 },
    sum: '1234.50',
    id: 2n ** 64n,
    tags: new Set(['a']),
    bytes: new Uint8Array([195, 169]),
    size: 10,
    page: 'all',
    createdBy: 'not a field',
  };
  for (const each of [booking, compile(booking)]) {
    expect(f.toJson(each, value, state)).toStrictEqual({
      on: '1990-03-25',
      month: '1990-03',
      at: '18:05:00',
      sum: '1234.50',
      id: '18446744073709551616',
      tags: ['a'],
      bytes: 'é',
      size: 's',
      page: null,
    });
  }
});

test('a file is an error that names its field', () => {
  const upload = new File(['x'], 'x.txt');
  const form = f.schema({ rows: f.forEach(f.schema({ scan: f.file(), kept: f.fileUploadKeeper() })) });
  expect(f.toJson(form, { rows: [{ scan: null, kept: null }] })).toEqual({
    rows: [{ scan: null, kept: null }],
  });
  expect(() => f.toJson(form, { rows: [{ scan: null }, { scan: upload }] })).toThrow(
    'rows[1].scan is a file',
  );
  expect(() => f.toJson(form, { rows: [{ kept: upload }] })).toThrow('rows[0].kept is a file');
});

test('a value that is none of its field is an error that names the field', () => {
  expect(() => f.toJson(f.schema({ on: f.dateConverter() }), { on: 5 })).toThrow(/^on: /);
});

test('custom validators, pipes and choices among them write what they read', () => {
  const cents = f.defineValidator({
    jsonSchema: { type: 'number' },
    convertToValue: (euros) => Math.round(euros * 100),
    convertFromValue: (value) => (value / 100).toFixed(2),
  });
  const own = f.defineValidator({ convertToValue: ([x]) => x, convertToJson: (x) => [x] });
  const address = f.pipe(
    f.url(),
    f.wrapper({ convertToValue: (text) => new URL(text), convertFromValue: String }),
  );
  expect([f.toJson(cents, 1250), f.toJson(own, 1)]).toEqual([12.5, [1]]);
  expect(f.toJson(address, new URL('https://example.com/'))).toBe('https://example.com/');
  expect(f.toJson(f.firstOf(f.int(), f.dateConverter()), new Date(0))).toBe('1970-01-01');
  const signed = signedString('thirty-two bytes of secret, or more', { strict: true });
  expect(signed.toValue(f.toJson(signed, '42'))).toBe('42');
});
