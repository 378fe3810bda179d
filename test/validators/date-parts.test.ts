import { describe, expect, test } from '@jest/globals';
import { parseSchema } from '../../src/htmlfill/index.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { code, codes, message } from '../support/outcome.js';

const parts = (day, month, year) => ({ day, month, year });
const born = new Date('1990-03-25');

describe('dateParts', () => {
  test.each([
    [parts('25', '3', '1990')],
    [parts(' 25. ', '03', '１９９０')],
    [parts('25th', 'march', '1990')],
    [parts(25, 3, 1990)],
    ['1990-03-25'],
    [born],
    [new URLSearchParams(parts('25', 'Mar', '1990'))],
  ])('reads row %#', (input) => expect(f.dateParts().toValue(input)).toEqual(born));

  test("reads a month's name in the locale", () => {
    expect(f.dateParts().toValue(parts('25', 'März', '1990'), { locale: createLocale('de') })).toEqual(born);
  });

  test.each([
    [parts('', '3', '1990'), { day: 'noDay' }],
    [parts('25', '', ''), { month: 'noMonth', year: 'noYear' }],
    [parts('29', '2', '2023'), { day: 'dayRange' }],
    [parts('29', '2', '23'), { year: 'fourDigitYear' }],
    [parts('x', '13', '1899'), { day: 'invalidDay', month: 'monthRange', year: 'fourDigitYear' }],
    [parts('1', 'Smarch', '1990'), { month: 'unknownMonthName' }],
    [parts(['1', '2'], '3', '1990'), { day: 'invalidDay' }],
    ['03/04/1990', { __ERROR__: 'wrongFormat' }],
    [{ date: '1990-03-25' }, { day: 'noDay', month: 'noMonth', year: 'noYear' }],
  ])('marks the part at fault (%#)', (input, expected) =>
    expect(codes(f.dateParts(), input)).toEqual(expected),
  );

  test('is empty while all its parts are', () => {
    const blank = new URLSearchParams('on.day=&on.month=+&on.year=');
    const read = (on) => f.schema({ on }).validate(blank);
    expect(read(f.dateParts()).value).toEqual({ on: null });
    expect(read(f.dateParts({ notEmpty: true })).errors).toEqual({ on: ['This field is required'] });
    expect(read(f.optional(f.dateParts({ notEmpty: true }))).value).toEqual({});
  });

  test('takes only ISO text when strict', () => {
    expect(code(f.dateParts({ strict: true }), parts('25', '3', '1990'))).toBe('badType');
  });

  test('writes and describes its three controls', () => {
    const form = f.schema({ on: f.pipe(f.dateParts({ notEmpty: true }), f.dateValidator()) });
    expect(form.fromValue({ on: born })).toEqual({ on: parts('25', '3', '1990') });
    expect(form.fromValue({})).toEqual({ on: parts('', '', '') });
    const each = { required: true, inputmode: 'numeric' };
    expect(f.constraints(form)).toEqual({ 'on.day': each, 'on.month': each, 'on.year': each });
  });
});

describe('minYear', () => {
  test.each([
    [f.dateConverter, (year) => `1/2/${year}`],
    [f.dateTimeConverter, (year) => `${year}-01-02T00:00`],
    [f.dateParts, (year) => parts('2', '1', String(year))],
  ])('takes the place of 1900 (%#)', (make, inputIn) => {
    const early = make({ minYear: 1800 });
    expect(early.toValue(inputIn(1800))).toEqual(new Date('1800-01-02'));
    expect(early.toValue(early.fromValue(new Date('1800-01-02')))).toEqual(new Date('1800-01-02'));
    expect(message(early, inputIn(1799))).toBe('Please enter a four-digit year, 1800 or later');
    expect(code(make({ minYear: 2000 }), new Date('1999-12-31'))).toBe('fourDigitYear');
    expect(() => make({ minYear: 1.5 })).toThrow('minYear');
  });

  test('holds for JSON, and leaves the century of two digits in doubt', () => {
    expect(code(f.dateConverter({ minYear: 2000, strict: true }), '1999-12-31')).toBe('fourDigitYear');
    expect(code(f.dateConverter({ minYear: 2000 }), '1/2/99')).toBe('fourDigitYear');
    expect(code(f.dateConverter({ minYear: 1800 }), '1/2/75')).toBe('fourDigitYear');
  });

  test("follows a date input's own min", () => {
    const form = parseSchema('<input type="date" name="on" min="1800-01-01">');
    expect(form.toValue({ on: '1899-12-31' })).toEqual({ on: new Date('1899-12-31') });
    expect(codes(form, { on: '1799-12-31' })).toEqual({ on: 'after' });
  });
});
