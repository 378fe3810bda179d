// Dates, times, numbers and names as people write them: read as they were meant, or refused.
import { describe, expect, test } from '@jest/globals';
import { iso31661 } from 'iso-3166';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { country, language, phoneNumber, postalCode } from '../../src/validators/national/index.js';
import { code } from '../support/outcome.js';

const under = (tag) => (tag ? { locale: createLocale(tag) } : undefined);
const localized = true;

/** The value, or `undefined` for input that is refused. */
const read = (validator, text, tag?) => validator.validate(text, under(tag)).value;
const dateOf = (iso) => iso && new Date(iso);

describe('dates', () => {
  test.each([
    ['iso', '15-Mar-12', undefined],
    ['iso', '15-Mar-99', '1999-03-15'],
    ['iso', '99-Mar-15', '1999-03-15'],
    ['ymd', 'Mar 15, 12', '2012-03-15'],
    ['ymd', "15th March '12", '2012-03-15'],
    ['ymd', "15-March '12", '2012-03-15'],
    ['mdy', "'12 March 15", '2012-03-15'],
    ['mdy', 'Mar 5/12', '2012-03-05'],
    ['mdy', '5th 3 2025', undefined],
    ['ymd', 'R07.03.05', undefined],
  ])('in the style %s, %s is %s', (monthStyle, text, iso) =>
    expect(read(f.dateConverter({ monthStyle }), text)).toEqual(dateOf(iso)),
  );

  test.each([
    ['ja', '15-Mar-12', undefined],
    ['sv', '15 mars 12', '2012-03-15'],
    ['lt', '12 m. kovo 15 d.', '2012-03-15'],
    ['fi', 'Mar 5, 2025', undefined],
    ['fi', 'March 5, 2025', '2025-03-05'],
    ['fi', '5. marras 2025', '2025-11-05'],
    ['ja', 'R07.03.05', undefined],
    ['pl', 'R07.03.05', undefined],
    ['ja', '12月10日15年', undefined],
    ['es', 'mar, 14/10', undefined],
    ['de', '15. 3. 14.', undefined],
    ['sr', '15. 3. 14.', '2014-03-15'],
    ['de', '11 de C 2015', undefined],
    ['de', '5. Jänner 2025', '2025-01-05'],
    ['de', '5. Mrz. 2025', '2025-03-05'],
    ['de-AT', '5. Januar 2025', '2025-01-05'],
    ['es', '1.º de setiembre de 2025', '2025-09-01'],
    ['pl', '5 III 2025 r.', '2025-03-05'],
    ['sr', '5. mart 2025. godine', '2025-03-05'],
    ['ru', '5-го марта 2025', '2025-03-05'],
    ['ar', '5 ابريل 2025', '2025-04-05'],
    ['ar', '5 تشرين الثاني 2025', '2025-11-05'],
    ['hi', '5 फरवरी 2025', '2025-02-05'],
    ['hi', '5 दिसम्बर 2025', '2025-12-05'],
    ['he', '5 במרס 2025', '2025-03-05'],
  ])('under %s, %s is %s', (tag, text, iso) =>
    expect(read(f.dateConverter({ localized }), text, tag)).toEqual(dateOf(iso)),
  );

  test.each([
    ['el', 'Ιανουάριος 2025', '2025-01-01'],
    ['en', 'Mar-12', '2012-03-01'],
    ['en', '2025-03-01T00:00:00.000Z', '2025-03-01'],
    ['en', '2025-03-02T00:00:00.000Z', undefined],
    ['en', '15 March', undefined],
    ['en', 'March 15th', undefined],
    ['ja', '12月4日', undefined],
    ['ja', 'R07.03', undefined],
  ])('under %s, the month %s is %s', (tag, text, iso) =>
    expect(read(f.dateConverter({ localized, acceptDay: false }), text, tag)).toEqual(dateOf(iso)),
  );

  test('the parts of a date take the same words and digits', () => {
    const parts = (day, month, tag) => read(f.dateParts(), { day, month, year: '２０２５' }, tag);
    expect(parts('٥', 'ابريل', 'ar')).toEqual(new Date('2025-04-05'));
    expect(parts('1.º', 'setiembre', 'es')).toEqual(new Date('2025-09-01'));
    expect(parts('5', 'Mar', 'fi')).toBeUndefined();
    expect(read(f.dateParts(), '2025-03-05T00:00:00.000Z')).toEqual(new Date('2025-03-05'));
  });
});

describe('times', () => {
  test.each([
    ['ko', '오후 7:30', '19:30'],
    ['ko', '오전 5:00', '05:00'],
    ['ko', '오전 12:30', '00:30'],
    ['pt-BR', 'às 15h30', '15:30'],
    ['de', '15h', '15:00'],
    ['da', 'kl. 15.30', '15:30'],
    ['fi', 'klo 15', '15:00'],
    ['nl', '15u30', '15:30'],
    ['nl', '8:30 ’s avonds', '20:30'],
    ['es', 'a las 15:30 hrs', '15:30'],
    ['it', 'alle ore 15', '15:00'],
    ['pl', 'godz. 15.30', '15:30'],
    ['ru', '15 ч 30 мин', '15:30'],
    ['ru', '5 вечера', '17:00'],
    ['de', '11 Uhr nachts', '23:00'],
    ['hi', 'शाम 7:30 बजे', '19:30'],
    ['fr', '2 h du soir', undefined],
    ['zh-TW', '晚上12:30', undefined],
    ['ja', '10分09秒', undefined],
    ['ja', '午後5分', undefined],
    ['ja', '3時9秒', undefined],
  ])('under %s, %s is %s', (tag, text, clock) =>
    expect(read(f.timeConverter({ localized }), text, tag)).toEqual(
      clock && f.timeConverter().toValue(clock),
    ),
  );

  const inBerlin = f.dateTimeConverter({ localized, timeZone: 'Europe/Berlin' });

  test.each([
    ['sv', '3 februari 2025 kl. 14:30', '2025-02-03T13:30Z'],
    ['ja', '2025年2月3日(月)14:30', '2025-02-03T13:30Z'],
    ['de', '27.10.2024, 02:30 MESZ', '2024-10-27T00:30Z'],
    ['de', '27.10.2024, 02:30 MEZ', '2024-10-27T01:30Z'],
    ['en', 'Feb 3, 2025, 2:30 PM GMT+5:30', '2025-02-03T09:00Z'],
    ['en', 'Feb 3, 2025, 2:30 PM UTC', '2025-02-03T14:30Z'],
    ['en', 'Feb 3, 2025, 2:30 PM IST', undefined],
    ['en', 'Feb 3, 2025, 2:30 PM GMT+25', undefined],
    ['fr', '4 mars, 10 h 10 du soir', undefined],
  ])('under %s, %s is %s', (tag, text, iso) => expect(read(inBerlin, text, tag)).toEqual(dateOf(iso)));

  test.each([
    ['32.1.2025 um 15:30', 'invalidDay'],
    ['3. März 2025 um 25:30', 'badHour'],
    ['bald', 'badFormat'],
  ])('%s gives %s', (text, expected) => expect(code(inBerlin, text, under('de'))).toBe(expected));
});

describe.each(['int', 'number', 'decimal', 'bigint'])('%s', (name) => {
  const typed = ['－１２', '\u221212', '-١٢', '-१२', '\u200e-12\u200f', '-12.0', '-12.00'];

  test.each([false, true])('reads every kind of digit and minus (localized: %s)', (localized) =>
    expect(typed.map((text) => String(read(f[name]({ localized }), text)))).toEqual(typed.map(() => '-12')),
  );

  test('stays strict', () =>
    expect(typed.slice(0, 5).filter((text) => f[name]({ strict: true }).validate(text).ok)).toEqual([]));

  test('refuses what only looks like digits', () =>
    expect(
      ['10²', '①', '1 2', '\u200e', '１'.repeat(1e6)].filter((text) => f[name]().validate(text).ok),
    ).toEqual([]));
});

test.each([[f.int()], [f.bigint()], [f.decimal({ places: 0 })]])(
  'row %# does not guess whether 1.000 is a thousand',
  (whole) => {
    for (const text of ['1.000', '-250.000', '１．０００', '1e3', '1.01'])
      expect(code(whole, text)).toBe('integer');
    expect(['1000.000', '0.000'].map((text) => String(read(whole, text)))).toEqual(['1000', '0']);
    expect(['de', 'en'].map((tag) => String(read(whole.with({ localized }), '1.000', tag)))).toEqual([
      '1000',
      '1',
    ]);
  },
);

describe('names and codes', () => {
  test.each([
    ['fr', 'R.-U.', 'GB'],
    ['fr', 'RU', 'RU'],
    ['en', 'R.-U.', undefined],
    ['en', 'S.A.', undefined],
    ['en', 'S.K.', undefined],
    ['cs', 'ČR', undefined],
    ['en', 'N.Z.', 'NZ'],
    ['en', 'G.B.', 'GB'],
    ['en', 'Fr.', 'FR'],
  ])('under %s, %s is %s', (tag, text, value) => expect(read(country(), text, tag)).toBe(value));

  test('every alpha-3 code is read', () => {
    const validator = country();
    expect(iso31661.filter(({ alpha2, alpha3 }) => read(validator, alpha3) !== alpha2)).toEqual([]);
  });

  test.each([
    ['български', 'bg'],
    ['slovenčina', 'sk'],
    ['slovenščina', 'sl'],
    ['srpski', 'sr'],
    ['lietuvių', 'lt'],
  ])('%s is a language', (text, value) => expect(read(language(), text)).toBe(value));

  test.each([
    ['AND', 'AD100', 'AD100'],
    ['BE', 'B-1000', '1000'],
    ['IT', 'I-00184', '00184'],
    ['FI', 'FIN-00100', '00100'],
    ['BR', 'CEP 01310-100', '01310-100'],
    ['GB', 'UK-SW1A 1AA', 'SW1A 1AA'],
    ['CO', '910001', '910001'],
    ['SH', 'tdcu1zz', 'TDCU 1ZZ'],
    ['PE', 'Lima 23', 'LIMA 23'],
    ['BE', 'D-1000', undefined],
  ])('in %s, the postal code %s is %s', (place, text, value) =>
    expect(read(postalCode(place), text)).toBe(value),
  );

  test('a phone number may be in any digits', () =>
    expect(read(phoneNumber({ defaultCountry: 'IN' }), '८१२३४५६७८९')).toBe('+918123456789'));
});
