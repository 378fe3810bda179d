import { describe, expect, test } from '@jest/globals';
import { email, schema, string } from '../../src/index.js';
import * as n from '../../src/validators/national/index.js';
import { code, codes } from '../support/outcome.js';

const inLanguage = (tag) => ({ locale: { tag, message: String } });

describe('country', () => {
  test.each([
    [' de ', 'DE'],
    ['DEU', 'DE'],
    ['GERMANY', 'DE'],
    ['U.S.A.', 'US'],
    ['United States of America', 'US'],
    ['UK', 'GB'],
    ["cote d'ivoire", 'CI'],
    ['Bosnia and Herzegovina', 'BA'],
    ['Saint Lucia', 'LC'],
    ['Turkey', 'TR'],
    ['Kosovo', 'XK'],
  ])('reads %j', (input, value) => expect(n.country().toValue(input)).toBe(value));

  test.each(['EU', 'ZZ', 'SU', 'Atlantis', 'constructor', '-', 'Allemagne'])('refuses %j', (input) =>
    expect(code(n.country(), input)).toBe('invalid'),
  );

  test('reads the language of the state, and English', () => {
    const values = ['Österreich', 'osterreich', 'Austria'].map((name) =>
      n.country().toValue(name, inLanguage('de')),
    );
    expect(values).toEqual(['AT', 'AT', 'AT']);
  });

  test('shows the code, or the name', () => {
    expect(n.country().fromValue('AT')).toBe('AT');
    expect(n.country({ showName: true }).fromValue('AT', inLanguage('fr'))).toBe('Autriche');
  });

  test('strict takes only the code', () =>
    expect(['DE', 'de', 'Germany'].map((input) => code(n.country({ strict: true }), input))).toEqual([
      undefined,
      'invalid',
      'invalid',
    ]));

  test('its choices are sorted as the language sorts', () => {
    expect(n.countryChoices(inLanguage('de').locale)[1]).toEqual(['EG', 'Ägypten']);
    expect(n.countryChoices(inLanguage('sv').locale).at(-1)).toEqual(['TL', 'Östtimor']);
  });
});

test.each(['en', 'de', 'fi', 'tr', 'ru', 'el', 'ar', 'he', 'hi', 'ja', 'ko', 'zh-TW'])(
  'in %s, each name and each code reads as its own code',
  (tag) => {
    const state = inLanguage(tag);
    for (const [validator, choices] of [
      [n.country(), n.countryChoices(state.locale)],
      [n.language(), n.languageChoices(state.locale)],
    ]) {
      // A name of two letters may be another's code, as the German for Sichuan Yi is that of Yiddish.
      const misread = choices.filter(([own, name]) =>
        [own, name === 'Yi' ? own : name].some((text) => validator.toValue(text, state) !== own),
      );
      expect(misread).toEqual([]);
    }
  },
);

test('language', () => {
  for (const input of ['DE', 'german', 'Deutsch']) expect(n.language().toValue(input)).toBe('de');
  expect(n.language().toValue('allemand', inLanguage('fr'))).toBe('de');
  expect(n.language({ showName: true }).fromValue('fr', inLanguage('de'))).toBe('Französisch');
  for (const input of ['xx', 'de-AT', 'Elvish']) expect(code(n.language(), input)).toBe('invalid');
});

test('usState', () => {
  const typed = ['ny', 'N.Y.', 'New  York', 'US-NY', 'Washington', 'Washington, D.C.', 'Puerto Rico'];
  expect(typed.map((input) => n.usState().toValue(input))).toEqual([
    'NY',
    'NY',
    'NY',
    'NY',
    'WA',
    'DC',
    'PR',
  ]);
  expect([code(n.usState(), 'AE'), n.usState({ extraStates: ['AE'] }).toValue('ae')]).toEqual([
    'invalid',
    'AE',
  ]);
  expect(n.usStateChoices()).toHaveLength(56);
});

describe('postalCode', () => {
  test.each([
    ['GB', 'sw1a1aa', 'SW1A 1AA'],
    ['GB', 'M1  1AE', 'M1 1AE'],
    ['GB', 'gir0aa', 'GIR 0AA'],
    ['US', '20500', '20500'],
    ['US', '20500 0003', '20500-0003'],
    ['PR', '009011234', '00901-1234'],
    ['CA', 'k1a-0b1', 'K1A 0B1'],
    ['NL', 'NL-1012ab', '1012 AB'],
    ['IE', 'd02x285', 'D02 X285'],
    ['DE', 'D-01067', '01067'],
    ['FR', '75 008', '75008'],
    ['SE', 'SE-11455', '114 55'],
    ['PL', '00–950', '00-950'],
    ['JP', '〒１００ー０００１', '100-0001'],
    ['BR', '01310100', '01310-100'],
    ['BR', '01.310-100', '01310-100'],
    ['CL', '832-0000', '8320000'],
    ['AD', 'ad500', 'AD500'],
    ['KY', 'KY11102', 'KY1-1102'],
    ['AR', '1425', '1425'],
    ['AR', 'c1425abc', 'C1425ABC'],
    ['AE', 'n 1', 'N 1'],
  ])('%s: %j is %j', (country, typed, value) => expect(n.postalCode(country).toValue(typed)).toBe(value));

  test.each([
    ['DE', '1067'],
    ['US', '20500-1'],
    ['GB', '12345'],
    ['NG', '-'],
    ['AE', '<b>'],
  ])('%s: %j is none', (country, typed) => expect(code(n.postalCode(country), typed)).toBe('badFormat'));

  test('needs a country', () => {
    expect(n.postalCode('de').toValue('10115')).toBe('10115');
    expect(() => n.postalCode('XX')).toThrow('"XX" is not a country');
  });
});

describe('postalCodeInCountry', () => {
  const chainedValidators = [n.postalCodeInCountry('country', 'zip')];
  const address = schema({ email: email(), country: n.country(), zip: string() }, { chainedValidators });

  test('writes the code as the country does', () =>
    expect(address.toValue({ email: '', country: 'Canada', zip: 'k1a0b1' })).toEqual({
      email: null,
      country: 'CA',
      zip: 'K1A 0B1',
    }));

  test('reports beside other errors, but waits for its own fields', () => {
    expect(codes(address, { email: 'x', country: 'DE', zip: '1' })).toEqual({
      email: 'noAt',
      zip: 'badFormat',
    });
    expect(codes(address, { email: '', country: 'XX', zip: '1' })).toEqual({ country: 'invalid' });
  });

  test('leaves empty fields to their own validators', () => {
    expect(codes(address, { email: '', country: 'DE', zip: '' })).toEqual({});
    expect(codes(address, { email: '', country: '', zip: '1' })).toEqual({});
  });

  test('on its own', () => {
    expect(codes(chainedValidators[0], { country: 'XX', zip: '1' })).toEqual({ country: 'badCountry' });
    expect(code(chainedValidators[0], 'x')).toBe('notDict');
  });
});

describe('phoneNumber', () => {
  const british = n.phoneNumber({ defaultCountry: 'GB' });

  test.each([
    '020 7946 0018',
    '(020) 7946-0018',
    '+44 (0)20 7946 0018',
    '(+44) 20.7946.0018',
    '0044 20 7946 0018',
    '\u202a+44\u00a020\u20117946\u20110018\u202c',
    'tel:+442079460018',
    '＋４４２０７９４６００１８',
  ])('reads %j', (input) => expect(british.toValue(input)).toBe('+442079460018'));

  test.each([
    ['020 7946', 'phoneFormat'],
    ['call 020 7946 0018', 'phoneFormat'],
    ['+999 1234567', 'phoneFormat'],
    ['020 7946 0018 ext. 5', 'extension'],
    [2079460018, 'badType'],
  ])('%j gives %s', (input, wanted) => expect(code(british, input)).toBe(wanted));

  test('without a default country it asks for one', () => {
    expect(code(n.phoneNumber(), '020 7946 0018')).toBe('noCountryCode');
    expect(() => n.phoneNumber({ defaultCountry: 'XX' })).toThrow('defaultCountry');
  });

  test('shows groups of digits, and strict takes none', () => {
    expect(british.fromValue('+442079460018')).toBe('+44 20 7946 0018');
    expect(code(british.with({ strict: true }), '+44 20 7946 0018')).toBe('phoneFormat');
  });
});
