import { describe, expect, test } from '@jest/globals';
import { createLocale } from '../../src/i18n/index.js';
import { bigint, decimal } from '../../src/index.js';
import { code, message } from '../support/outcome.js';

describe('decimal', () => {
  test.each([
    [{}, ' +001.50 ', '1.5'],
    [{}, '100', '100'],
    [{}, '100.00', '100'],
    [{}, '-.5', '-0.5'],
    [{}, '-0.00', '0'],
    [{}, '0.10000000000000000000000001', '0.10000000000000000000000001'],
    [{}, 19.99, '19.99'],
    [{}, 1e-7, '0.0000001'],
    [{}, 5n, '5'],
    [{ places: 2 }, '19.9', '19.90'],
    [{ places: 2 }, '7', '7.00'],
    [{ places: 2 }, '1.230', '1.23'],
    [{ min: '-0.5', max: 0.5 }, '-0.50', '-0.5'],
  ])('%j reads %s', (options, input, value) => expect(decimal(options).toValue(input)).toBe(value));

  test.each([
    [
      {},
      ['1,5', '.', '-', '1.2.3', '0x10', NaN, Infinity, 2 ** 53, true, {}, '1'.repeat(10_000_000)],
      'number',
    ],
    [{ places: 2 }, ['1.234', 0.1 + 0.2], 'tooManyPlaces'],
    [{ places: 0 }, ['1.5'], 'integer'],
    [{ min: 0 }, ['-0.00000000000000000000001'], 'tooLow'],
    [{ max: '0.3' }, ['0.30000000000000000000001', '10'], 'tooHigh'],
    [{ strict: true }, [1.5], 'badType'],
    [{ strict: true }, ['+1', '.5', ' 1'], 'number'],
  ])('%j refuses inputs of row %#', (options, inputs, expected) => {
    expect(inputs.map((input) => code(decimal(options), input))).toEqual(inputs.map(() => expected));
  });

  test('counts places in its message', () => {
    expect(message(decimal({ places: 1 }), '1.25')).toBe('Please use at most 1 decimal place');
  });

  test('writes all its places', () => expect(decimal({ places: 2 }).fromValue('5')).toBe('5.00'));

  test('refuses wrong options', () => {
    expect(() => decimal({ min: '2', max: '1.5' })).toThrow('min 2 is above max 1.5');
    expect(() => decimal({ min: 'free' })).toThrow('not an exact number');
    expect(() => decimal({ places: -1 })).toThrow('places');
  });
});

describe('bigint', () => {
  test('keeps every digit', () => {
    expect(['9007199254740993', ' -5 ', 5, 5n].map((input) => bigint().toValue(input))).toEqual([
      9007199254740993n,
      -5n,
      5n,
      5n,
    ]);
    expect(bigint().fromValue(2n ** 64n)).toBe('18446744073709551616');
  });

  test('refuses fractions, and numbers that have lost digits', () => {
    for (const input of ['1.5', 1.5, 2 ** 53, '0x10', true]) expect(code(bigint(), input)).toBe('integer');
  });

  test('reports a huge bound in the locale, with issues that JSON can hold', () => {
    const result = bigint({ max: 2n ** 64n }).validate(2n ** 64n + 1n, { locale: createLocale('de') });
    expect(JSON.stringify(result.issues)).toContain('Please enter 18.446.744.073.709.551.616 or less');
  });
});
