import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { code, codes, message } from '../support/outcome.js';

const caught = (action) => {
  try {
    action();
  } catch (error) {
    return error;
  }
};

describe('results', () => {
  test('a failure is plain data', () => {
    expect(f.int({ min: 5 }).validate('4')).toStrictEqual({
      ok: false,
      issues: [
        {
          path: [],
          field: '__ERROR__',
          code: 'tooLow',
          message: 'Please enter 5 or more',
          params: { min: 5 },
        },
      ],
      errors: { [f.FORM_ERROR]: ['Please enter 5 or more'] },
    });
  });

  test('toValue throws Invalid, which does not log the input', () => {
    const input = { password: 'hunter2', age: 'x' };
    const error = caught(() => f.schema({ password: f.string({ min: 12 }), age: f.int() }).toValue(input));
    expect(error).toBeInstanceOf(f.Invalid);
    expect(error.value).toBe(input);
    expect(error.message).toBe(
      'password: Please use at least 12 characters\nage: Please enter a whole number',
    );
    expect(error.unpackErrors()).toEqual({
      password: 'Please use at least 12 characters',
      age: 'Please enter a whole number',
    });
    expect(inspect(error)).not.toContain('hunter2');
  });

  test('Standard Schema answers at once unless a step is async', async () => {
    expect(f.int()['~standard']).toMatchObject({ version: 1, vendor: 'formtrip' });
    expect(f.int()['~standard'].validate('1')).toMatchObject({ value: 1 });
    expect(f.schema({ a: f.int() })['~standard'].validate({ a: 'x' })).toMatchObject({
      issues: [{ path: ['a'] }],
    });
    const later = f.defineValidator({ convertToValue: async () => 7 });
    await expect(later['~standard'].validate('1')).resolves.toMatchObject({ value: 7 });
  });

  test('validators are immutable', () => {
    const base = f.int({ min: 1, messages: { tooLow: 'Low' } });
    const copy = base.with({ max: 5, messages: { tooHigh: 'High' } });
    expect(Object.isFrozen(base)).toBe(true);
    expect([base.toValue('9'), message(copy, '9'), message(copy, '0')]).toEqual([9, 'High', 'Low']);
  });
});

describe('common options', () => {
  test.each([
    [{ ifEmpty: 3 }, '', 3],
    [{ ifEmpty: 3 }, ' \u00a0', 3],
    [{ ifEmpty: 3 }, '0', 0],
    [{ ifMissing: 4 }, undefined, 4],
    [{ ifMissing: 4 }, '', null],
    [{ ifInvalid: -1 }, 'x', -1],
    [{ ifInvalid: -1, notEmpty: true }, '', -1],
  ])('%j on %j', (options, input, value) => expect(f.int(options).toValue(input)).toBe(value));

  test('notEmpty comes before ifEmpty', () =>
    expect(code(f.int({ notEmpty: true, ifEmpty: 1 }), '')).toBe('empty'));

  test('a list given as a fallback is not shared between calls', () => {
    const tags = f.forEach(f.string(), { ifMissing: ['new'] });
    tags.toValue(undefined).push('changed');
    expect(tags.toValue(undefined)).toEqual(['new']);
  });

  test('fromValue checks only when acceptValue is false', () => {
    const small = f.int({ max: 5 });
    expect(small.fromValue(9)).toBe('9');
    expect(caught(() => small.with({ acceptValue: false }).fromValue(9)).issues[0].code).toBe('tooHigh');
    expect(small.with({ acceptValue: false, ifInvalidValue: '?' }).fromValue(9)).toBe('?');
    expect(
      caught(() => small.with({ acceptValue: false, notEmpty: true }).fromValue(null)).issues[0].code,
    ).toBe('empty');
  });

  test.each([
    [f.int(), '5', 'integer'],
    [f.int(), '', 'integer'],
    [f.int(), [], 'integer'],
    [f.int(), null, undefined],
    [f.string(), 5, 'badType'],
    [f.string(), null, 'noneType'],
    [f.string(), '', undefined],
    [f.bool(), 'true', 'badType'],
    [f.bool(), null, 'badType'],
    [f.oneOf([1]), '1', 'notIn'],
    [f.forEach(f.int()), 1, 'badType'],
    [f.forEach(f.int()), [], undefined],
  ])('strict, case %#', (validator, input, wanted) =>
    expect(code(validator.with({ strict: true }), input)).toBe(wanted),
  );

  test('a wrong option throws when the validator is made', () => {
    expect(() => f.int({ min: 5, max: 1 })).toThrow(/int: min/);
    expect(() => f.string({ min: -1 })).toThrow(TypeError);
    expect(() => f.int({ min: NaN })).toThrow(TypeError);
    expect(() => f.int({ required: true })).toThrow('int: unknown option "required"');
    expect(() => f.schema({ age: f.int })).toThrow('age: expected a validator');
  });
});

describe('messages', () => {
  test('have plurals, and write numbers and lists as English does', () => {
    expect(message(f.string({ max: 1 }), 'ab')).toBe('Please use at most 1 character');
    expect(message(f.string({ max: 2 }), 'abc')).toBe('Please use at most 2 characters');
    expect(message(f.number({ max: 12345.6789 }), 20000)).toBe('Please enter 12,345.6789 or less');
    expect(message(f.oneOf(['a', 'b', 'c']), 'x')).toBe('Please choose a, b, or c');
  });

  test('may be functions of the parameters and the state', () => {
    const age = f.int({ min: 18, messages: { tooLow: ({ min }, { who }) => `${who} must be ${min}` } });
    expect(message(age, 3, { who: 'You' })).toBe('You must be 18');
  });

  test('quote at most 100 characters, whole ones, and never as a template', () => {
    const closed = f.schema({});
    expect(message(closed, { ['😀'.repeat(500)]: 1 })).toBe(`The field ${'😀'.repeat(49)}… is not expected`);
    expect(message(closed, { '{name}$&': 1 })).toBe('The field {name}$& is not expected');
  });

  test('a tag in place of a catalogue is refused, not read as English', () => {
    expect(() => f.number({ localized: true }).validate('1.234', { locale: 'de' })).toThrow(/state.locale/);
  });
});

describe('defineValidator', () => {
  const hex = f.defineValidator({
    accepts: 'text',
    messages: { hex: 'Not hex', long: 'Too long', odd: '{value} is odd' },
    validateOther: (text, { fail }) => (text.length > 4 ? fail('long') : undefined),
    convertToValue: (text, { fail }) => (/^[\da-f]+$/.test(text) ? parseInt(text, 16) : fail('hex')),
    validateValue: (value, { fail }) => (value % 2 ? fail('odd', { value }) : undefined),
    convertFromValue: (value) => value.toString(16),
  });

  test('runs its steps in order, in both directions', () => {
    expect(['zzzzz', 'z', 'b', 5].map((input) => code(hex, input))).toEqual([
      'long',
      'hex',
      'odd',
      'badType',
    ]);
    expect([hex.toValue('fe'), hex.toValue(''), hex.fromValue(254), hex.fromValue(null)]).toEqual([
      254,
      null,
      'fe',
      '',
    ]);
    expect(message(hex, 'b')).toBe('11 is odd');
  });

  test('may have options of its own', () => {
    const multiple = f.defineValidator(({ of = 2 }) => ({ validateValue: (value) => value % of === 0 }));
    expect([code(multiple, 4), code(multiple.with({ of: 5 }), 4)]).toEqual([undefined, 'invalid']);
  });

  test('gets the very state that the caller gave', () => {
    const state = new (class Request {})();
    const probe = f.defineValidator({ convertToValue: (_, context) => context.state });
    expect(f.schema({ a: f.forEach(probe) }, { strict: true }).toValue({ a: [1] }, state).a[0]).toBe(state);
  });

  test('a thrown Invalid is an issue, and any other exception goes on up', async () => {
    const throwing = (error) =>
      f.schema({
        a: f.defineValidator({
          validateValue() {
            throw error;
          },
        }),
      });
    expect(throwing(new f.Invalid('No {x}')).validate({ a: 1 }).errors).toEqual({ a: ['No {x}'] });
    expect(() => throwing(new RangeError('bug')).validate({ a: 1 })).toThrow('bug');
    const nested = f.defineValidator({
      convertToValue: (input) => f.schema({ n: f.int() }).toValueAsync(input),
    });
    expect((await f.schema({ a: nested }).validateAsync({ a: { n: 'x' } })).issues[0].field).toBe('a.n');
  });

  test('a misspelled step throws', () =>
    expect(() => f.defineValidator({ validate() {} })).toThrow('unknown option "validate"'));

  test('the sync calls name the async ones', () => {
    const later = f.defineValidator({ validateValue: () => Promise.reject(new Error('unseen')) });
    expect(() => later.validate('x')).toThrow('validateAsync or toValueAsync');
  });

  test('input with a then method is only data', async () => {
    const input = { then: () => {} };
    const same = f.defineValidator({ convertToValue: (value) => value, validateValue: async () => {} });
    expect((await f.schema({ a: same }).validateAsync({ a: input })).value.a).toBe(input);
  });
});

test('input that cannot be read is an issue', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const trap = {
    get a() {
      throw new Error('no');
    },
  };
  const form = f.schema({ a: f.int() });
  for (const input of [proxy, { a: proxy }, trap])
    expect(codes(form, input)).toEqual({ __ERROR__: 'invalid' });
});
