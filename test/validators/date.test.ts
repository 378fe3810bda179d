import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dateConverter, dateValidator, pipe } from '../../src/index.js';
import { code, message } from '../support/outcome.js';
import { holds } from '../support/property.js';

describe('dateConverter', () => {
  test.each([
    [{}, '12/3/09', '2009-12-03'],
    [{}, '12/3/2009', '2009-12-03'],
    [{}, '\u00a03 / 12 / 2024 ', '2024-03-12'],
    [{}, '12.3.50', '1950-12-03'],
    [{}, '1-1-20', '2020-01-01'],
    [{}, '2/29/2000', '2000-02-29'],
    [{}, 'Sept/5/2010', '2010-09-05'],
    [{}, 'March 1st, 2024', '2024-03-01'],
    [{}, '22nd of August 2024', '2024-08-22'],
    [{}, '２０２４－０３－１２', '2024-03-12'],
    [{}, '2024-03-12T00:00:00.000Z', '2024-03-12'],
    [{}, new Date('2024-03-12'), '2024-03-12'],
    [{ monthStyle: 'dd/mm/yyyy' }, '12/3/09', '2009-03-12'],
    [{ monthStyle: 'euro' }, '2024-03-12', '2024-03-12'],
    [{ monthStyle: 'dmy' }, 'Jan 5, 2010', '2010-01-05'],
    [{ monthStyle: 'ymd' }, '09/3/12', '2009-03-12'],
    [{ monthStyle: 'iso' }, '5 Jan 2010', '2010-01-05'],
    [{ acceptDay: false }, '12/07', '2007-12-01'],
    [{ acceptDay: false }, '2007-12', '2007-12-01'],
    [{ acceptDay: false }, 'Dec 2007', '2007-12-01'],
    [{ pivot: 30 }, '1/1/29', '2029-01-01'],
    [{ pivot: 30 }, '1/1/30', '1930-01-01'],
    [{ pivot: 0 }, '1/1/00', '1900-01-01'],
    [{ strict: true }, '0099-12-31', '0099-12-31'],
  ])('%j reads %s', (options, input, iso) => {
    expect(dateConverter(options).toValue(input)).toEqual(new Date(iso));
  });

  test.each([
    [{}, ['2/30/04', '2/29/1900', '2023-02-29', '4/31/2010'], 'dayRange'],
    [{}, ['13/2/05', '0/1/2005', '2023-13-01'], 'monthRange'],
    [{}, ['1/32/2005', '1/0/2005'], 'invalidDay'],
    [{}, ['1/1/200', '1/1/21', '1/1/49', '1/1/1899', '0024-03-12'], 'fourDigitYear'],
    [{}, ['1/1/next'], 'invalidYear'],
    [{}, ['Smarch 5, 2010', 'ju/5/2010', '5 May June 2010'], 'unknownMonthName'],
    [
      {},
      ['hello', '1/2', '1/1/5', '1/1/20000', '2009/3/12', '1:2:2003', '-1/2/2003', '2024-03-12T10:00'],
      'badFormat',
    ],
    [{}, ['1/-2/2003', '1//2/2003', '1'.repeat(10_000_000)], 'badFormat'],
    [{}, [20240312, true, {}], 'badType'],
    [{}, [new Date(NaN), new Date('2024-03-12T10:00Z')], 'invalidDate'],
    [{ acceptDay: false }, ['1/1/2007'], 'badFormat'],
    [{ strict: true }, ['3/12/2024', '2024-3-12', ' 2024-03-12'], 'wrongFormat'],
    [{ strict: true }, [new Date(0)], 'badType'],
  ])('%j refuses inputs of row %#', (options, inputs, expected) => {
    expect(inputs.map((input) => code(dateConverter(options), input))).toEqual(inputs.map(() => expected));
  });

  test('says what it expects', () => {
    expect(message(dateConverter(), '2/30/04')).toBe('Please enter a day from 1 to 29');
    expect(message(dateConverter({ monthStyle: 'dmy' }), 'x')).toBe(
      'Please enter a date, such as 31/12/2025',
    );
  });

  test.each([
    [{}, '03/12/2009'],
    [{ monthStyle: 'dd/mm/yyyy' }, '12/03/2009'],
    [{ monthStyle: 'ymd' }, '2009/03/12'],
    [{ monthStyle: 'iso' }, '2009-03-12'],
    [{ monthStyle: 'iso', acceptDay: false }, '2009-03'],
    [{ acceptDay: false }, '03/2009'],
  ])('%j writes %s', (options, text) => {
    expect(dateConverter(options).fromValue(new Date('2009-03-12'))).toBe(text);
  });

  test('refuses wrong options', () => {
    expect(() => dateConverter({ monthStyle: 'constructor' })).toThrow('monthStyle must be one of');
    expect(() => dateConverter({ pivot: 1950 })).toThrow('pivot');
  });

  test('property: a date comes back from its text in every style', () => {
    const days = fc.integer({ min: -25_567, max: 2_932_896 }).map((day) => new Date(day * 86_400_000));
    holds([days, fc.constantFrom('mdy', 'dmy', 'ymd', 'iso'), fc.boolean()], (date, monthStyle, strict) => {
      const converter = dateConverter({ monthStyle, strict });
      expect(converter.toValue(converter.fromValue(date))).toEqual(date);
    });
  });
});

describe('dateValidator', () => {
  const now = () => new Date('2024-03-05T03:00Z');

  test('includes both bounds', () => {
    const range = dateValidator({ earliestDate: new Date('2003-01-01'), latestDate: new Date('2004-01-01') });
    const days = ['2002-12-31', '2003-01-01', '2004-01-01', '2004-01-02'];
    expect(days.map((day) => code(range, new Date(day)))).toEqual(['after', undefined, undefined, 'before']);
    expect(message(range, new Date('2002-01-01'))).toBe('Please enter January 1, 2003 or later');
  });

  test('asks a function for its bound each time', () => {
    const range = pipe(dateConverter(), dateValidator({ latestDate: (state) => state.last }));
    expect(code(range, '2024-03-05', { last: new Date('2024-03-04') })).toBe('before');
    expect(code(range, '2024-03-05', { last: new Date('2024-03-05') })).toBeUndefined();
    expect(code(range, '2024-03-05', { last: null })).toBeUndefined();
  });

  test('names the time of a bound within a day', () => {
    const range = dateValidator({ earliestDate: now, timeZone: 'America/New_York' });
    expect(message(range, new Date(0))).toMatch(/March 4, 2024 at 10:00:00\sPM EST/);
  });

  test('afterNow allows only later instants', () => {
    const future = dateValidator({ afterNow: true, now });
    expect([-1, 0, 1].map((gap) => code(future, new Date(+now() + gap)))).toEqual([
      'future',
      'future',
      undefined,
    ]);
    expect(code(dateValidator({ afterNow: true }), new Date(Date.now() + 86_400_000))).toBeUndefined();
    expect(code(dateValidator({ afterNow: true }), new Date(Date.now() - 86_400_000))).toBe('future');
  });

  test('todayOrAfter goes by the day in its zone', () => {
    const inUtc = dateValidator({ todayOrAfter: true, now });
    const inLosAngeles = inUtc.with({ timeZone: 'America/Los_Angeles' });
    expect(code(inUtc, now())).toBeUndefined();
    expect(message(inUtc, new Date('2024-03-04'))).toBe('Please enter March 5, 2024 or later');
    expect(code(inLosAngeles, new Date('2024-03-04'))).toBeUndefined();
    expect(code(inLosAngeles, new Date('2024-03-04T08:00Z'))).toBeUndefined();
    expect(code(inLosAngeles, new Date('2024-03-04T07:59Z'))).toBe('future');
  });

  test('takes only dates, the most distant ones too', () => {
    for (const input of ['2024-03-05', 0, new Date(NaN)])
      expect(code(dateValidator(), input)).toBe('badType');
    const today = dateValidator({ todayOrAfter: true, timeZone: 'America/Los_Angeles' });
    expect(code(today, new Date(1 - 8.64e15))).toBe('future');
  });

  test('refuses wrong options', () => {
    expect(() => dateValidator({ earliestDate: new Date(1), latestDate: new Date(0) })).toThrow('is after');
    expect(() => dateValidator({ earliestDate: '2024-01-01' })).toThrow('valid Date');
    expect(() => dateValidator({ timeZone: 'Mars/Olympus' })).toThrow('unknown time zone');
  });
});
