import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { codes } from '../support/outcome.js';

const text = f.string();

test('all errors of a form come back in one pass', () => {
  const signup = f.schema(
    { email: f.email(), password: text, confirm: text, phone: text, kind: text, from: f.int(), to: f.int() },
    {
      chainedValidators: [
        f.fieldsMatch('password', 'confirm'),
        f.requireIfPresent('kind', { present: 'phone' }),
        f.check(({ from, to }) => from < to, 'Too early', { field: 'to', reads: ['from', 'to'] }),
        f.check(() => false, 'Waits for all'),
      ],
    },
  );
  expect(
    codes(signup, { email: 'x', password: 'a', confirm: 'b', phone: '1', kind: '', from: 2, to: 1 }),
  ).toEqual({
    email: 'noAt',
    confirm: 'invalidNoMatch',
    kind: 'empty',
    to: 'invalid',
  });
});

test('in a partial schema, a check runs only if the fields that it reads were sent', () => {
  const booking = f
    .schema(
      { from: f.int(), to: f.int(), email: text, phone: text },
      {
        chainedValidators: [
          f.check(({ from, to }) => from < to, 'Too early', { field: 'to', reads: ['from', 'to'] }),
          f.requireIfMissing('email', { missing: 'phone' }),
          f.check(({ email }) => email.length < 9),
        ],
      },
    )
    .partial();
  expect(booking.toValue({ from: 3 })).toEqual({ from: 3 });
  expect(codes(booking, { from: 3, to: 2 })).toEqual({ to: 'invalid' });
  expect(codes(booking, { email: '', phone: '' })).toEqual({ email: 'empty' });
});

describe('simpleFormValidator', () => {
  const errorsOf = (answer, input = {}) => f.simpleFormValidator(() => answer).validate(input).errors;

  test('takes each kind of answer', () => {
    expect(errorsOf(undefined)).toBe(undefined);
    expect(errorsOf({ a: undefined })).toBe(undefined);
    expect(errorsOf('No {x}')).toEqual({ [f.FORM_ERROR]: ['No {x}'] });
    expect(errorsOf({ form: 'No', 'line-1': ['A', 'B'], 'rows[1].a': 'C' })).toEqual({
      [f.FORM_ERROR]: ['No'],
      'line-1': ['A', 'B'],
      'rows[1].a': ['C'],
    });
    expect(errorsOf({ form: 'No' }, { form: 1 })).toEqual({ form: ['No'] });
    expect(() => errorsOf(false)).toThrow(/expected a message/);
  });

  test('may change the values, but not the input', () => {
    const input = { state: 'IL' };
    const withCountry = f.simpleFormValidator((values) => void (values.country ??= 'US'));
    expect(withCountry.toValue(input)).toEqual({ state: 'IL', country: 'US' });
    expect(input).toEqual({ state: 'IL' });
  });

  test('waits for a valid form, unless it takes a partial one', async () => {
    const listing = (options) =>
      f.schema(
        { a: f.int(), b: f.int() },
        { chainedValidators: [f.simpleFormValidator(async (values) => Object.keys(values).join(), options)] },
      );
    const input = { a: 'x', b: '1' };
    expect((await listing().validateAsync(input)).errors[f.FORM_ERROR]).toBe(undefined);
    expect((await listing({ validatePartialForm: true }).validateAsync(input)).errors[f.FORM_ERROR]).toEqual([
      'b',
    ]);
  });
});

test('0 is present, and an unticked checkbox is not', () => {
  const present = f.requireIfPresent('why', { present: 'x' });
  const missing = f.requireIfMissing('why', { missing: 'x' });
  expect([0, true, false, ''].map((x) => codes(present, { x }).why)).toEqual([
    'empty',
    'empty',
    undefined,
    undefined,
  ]);
  expect([0, true, false, ''].map((x) => codes(missing, { x }).why)).toEqual([
    undefined,
    undefined,
    'empty',
    'empty',
  ]);
  expect(codes(present, { x: 1, why: 0 })).toEqual({});
  expect(() => f.requireIfPresent('why', {})).toThrow(/missing or present/);
});

test('requireIfMatching compares as a form sends', () => {
  const second = f.requireIfMatching('plan', { expectedValue: 2, requiredFields: ['a', 'b'] });
  for (const plan of [2, '2', [1, 2]]) expect(codes(second, { plan, a: 'x' })).toEqual({ b: 'empty' });
  expect(codes(second, { plan: 1 })).toEqual({});
});

describe('cards', () => {
  test.each([
    ['visa', '4111 1111 1111 1111', {}],
    ['VISA', '４１１１–1111‑1111\u00a01111', {}],
    ['American Express', '3782-822463-10005', {}],
    ['amex', 378282246310005, {}],
    ['mastercard', '2223003122003222', {}],
    ['dinersclub', '30569309025904', {}],
    ['visa', '', {}],
    ['visa', '411111111111111', { ccNumber: 'badLength' }],
    ['visa', '4111111111111112', { ccNumber: 'invalidNumber' }],
    ['mastercard', '4111111111111111', { ccNumber: 'invalidNumber' }],
    ['visa', '4111x', { ccNumber: 'notANumber' }],
    ['constructor', {}, { ccType: 'notIn', ccNumber: 'notANumber' }],
  ])('%s %j', (ccType, ccNumber, wanted) => {
    expect(codes(f.creditCardValidator(), { ccType, ccNumber })).toEqual(wanted);
  });

  test('name a missing field, and never quote the number', () => {
    const card = f.creditCardValidator({ ccTypeField: 'type', ccNumberField: 'number' });
    expect(codes(card, {})).toEqual({ type: 'missing_key', number: 'missing_key' });
    expect(JSON.stringify(card.validate({ type: 'visa', number: '4111111111111112' }))).not.toMatch(/41/);
  });

  test('are valid to the end of their month', () => {
    const on = (instant, ccExpiresMonth, ccExpiresYear) =>
      codes(f.creditCardExpires({ now: () => new Date(instant) }), { ccExpiresMonth, ccExpiresYear });
    const expired = { ccExpiresMonth: 'invalidNumber', ccExpiresYear: 'invalidNumber' };
    expect(on('2030-12-31T23:59:59Z', '12', '30')).toEqual({});
    expect(on('2030-01-01', ' 03', 2030)).toEqual({});
    expect(on('2031-01-01T00:00:00Z', 12, 2030)).toEqual(expired);
    expect(on('2030-01-01', 13, 2031)).toEqual(expired);
    expect(on('2030-01-01', 'May', '')).toEqual({ ccExpiresMonth: 'notANumber', ccExpiresYear: 'empty' });
  });

  test('have a code as long as their type says', () => {
    const check = (ccType, ccCode) => f.creditCardSecurityCode().validate({ ccType, ccCode }).errors;
    expect([check('visa', '012'), check('amex', '0123')]).toEqual([undefined, undefined]);
    expect(check('visa', '1111')).toEqual({ ccCode: ['Please enter 3 digits'] });
  });
});
