import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import i18next from 'i18next';
import { createLocale, negotiateLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { modelValidator, required } from '../../src/rules/index.js';
import { message } from '../support/outcome.js';
import { holds } from '../support/property.js';

const TOO_SHORT = 'Please use at least {min} character';
const de = createLocale('de', {
  messages: { 'Please enter {min} or more': 'Mindestens {min}', 'Please choose {items}': 'Wähle {items}' },
});
const tooLow = (locale) => message(f.number({ min: 1234.5 }), '1', { locale });
const tooShort = (min, locale) => message(f.string({ min, notEmpty: false }), 'a', { locale });

describe('createLocale', () => {
  test('writes numbers and lists in its own way', () => {
    expect(tooLow(de)).toBe('Mindestens 1.234,5');
    expect(message(f.oneOf(['a', 'b', 'c']), 'x', { locale: de })).toBe('Wähle a, b oder c');
  });

  test('falls back to its base, and then to English', () => {
    const own = createLocale('de-CH', { base: de, messages: { 'Please choose {items}': '' } });
    expect(tooLow(own)).toMatch(/^Mindestens 1['’]234\.5$/);
    expect(message(f.oneOf(['a', 'b']), 'x', { locale: own })).toBe('Wähle a oder b');
    expect(tooShort(2, own)).toBe('Please use at least 2 characters');
    expect(own.message('constructor', {}, '__proto__')).toBe('constructor');
  });

  test('overrides by text before code, and by code before the base', () => {
    const codes = { tooLow: 'Ab {min}' };
    expect(tooLow(createLocale('de', { base: de, codes }))).toBe('Ab 1.234,5');
    expect(tooLow(createLocale('de', { codes, messages: { 'Please enter {min} or more': 'Mehr' } }))).toBe(
      'Mehr',
    );
  });

  test('translates the messages of a custom validator', () => {
    const even = f.defineValidator({
      messages: { odd: 'Even, please' },
      validateValue: (_, { fail }) => fail('odd'),
    });
    const locale = createLocale('de', { messages: { 'Even, please': 'Gerade, bitte' } });
    expect(message(even, 1, { locale })).toBe('Gerade, bitte');
  });

  test.each([
    ['pl', ['one', 'few', 'many'], { 2: 'few', 5: 'many', 12: 'many', 21: 'many', 22: 'few' }],
    ['ru', ['one', 'few', 'many'], { 2: 'few', 11: 'many', 21: 'one' }],
    ['ar', ['zero', 'one', 'two', 'few', 'many', 'other'], { 2: 'two', 3: 'few', 11: 'many', 100: 'other' }],
    ['fr', ['one', 'other'], { 2: 'other', 1_000_000: 'other' }],
  ])('picks the plural forms of %s', (tag, forms, expected) => {
    const locale = createLocale(tag, { messages: { [TOO_SHORT]: forms } });
    for (const [min, form] of Object.entries(expected)) expect(tooShort(+min, locale)).toBe(form);
  });

  test('asks i18next, and goes on where that has no text', async () => {
    const library = i18next.createInstance();
    const translation = {
      [`${TOO_SHORT}_one`]: '{min} Buchstabe',
      [`${TOO_SHORT}_other`]: '{min} Buchstaben',
    };
    await library.init({
      lng: 'de',
      keySeparator: false,
      nsSeparator: false,
      resources: { de: { translation } },
    });
    const locale = createLocale('de', {
      base: de,
      translate: (text, { count }) => library.t(text, { count }),
    });
    expect(tooShort(1000, locale)).toBe('1.000 Buchstaben');
    expect(tooLow(locale)).toBe('Mindestens 1.234,5');
  });

  test('does not read what was typed as a template', () => {
    expect(de.message('{a} {b}', { a: '{b}$&', b: 1 })).toBe('{b}$& 1');
  });

  test('refuses wrong options', () => {
    expect(() => createLocale('not a tag')).toThrow('"not a tag" is not a language tag');
    expect(() => createLocale('de', { mesages: {} })).toThrow('unknown option "mesages"');
    expect(() => createLocale('de', { base: 'de' })).toThrow('base must be a locale');
    expect(() => createLocale('de', { version: 2 })).toThrow('format 2');
  });

  test('opens a catalogue of format 1', () => {
    const stored = {
      version: 1,
      plural: (n) => +(n !== 1),
      messages: { '{n} cat': ['{n} Katze', '{n} Katzen'] },
    };
    expect(createLocale('de', stored).message(['{n} cat', '{n} cats'], { n: 2 })).toBe('2 Katzen');
  });
});

describe('negotiateLocale', () => {
  const catalogue = (tag) => createLocale(tag, { messages: {} });
  const all = [de, ...'fr nb pt-BR pt-PT sr sr-Latn zh-CN zh-TW he'.split(' ').map(catalogue)];

  test.each([
    ['de', 'de', 'de'],
    ['de-AT', 'de', 'de-AT'],
    ['DE_ch', 'de', 'de-CH'],
    ['de-DE-u-nu-thai-ca-buddhist', 'de', 'de-DE'],
    ['en-GB,de;q=0.9', 'en', 'en-GB'],
    ['fr;q=0.5, de ; Q=0.8', 'de', 'de'],
    ['fr, de', 'fr', 'fr'],
    ['de;q=0, it', 'en', 'en'],
    ['de;q=x, fr;q=0.1', 'fr', 'fr'],
    ['it-CH, fr;q=0.5', 'fr', 'fr'],
    ['zh', 'zh-CN', 'zh-CN'],
    ['zh-Hant', 'zh-TW', 'zh-TW'],
    ['zh-HK', 'zh-TW', 'zh-HK'],
    ['zh-Hans-HK', 'zh-CN', 'zh-Hans-HK'],
    ['pt', 'pt-BR', 'pt-BR'],
    ['pt-AO', 'pt-PT', 'pt-AO'],
    ['no', 'nb', 'nb'],
    ['nn-NO', 'nb', 'nb-NO'],
    ['sr', 'sr', 'sr'],
    ['sr-Latn-RS', 'sr-Latn', 'sr-Latn-RS'],
    ['sr-ME', 'sr-Latn', 'sr-ME'],
    ['iw', 'he', 'he'],
    [['it', 'fr-CA'], 'fr', 'fr-CA'],
    ...['*', '', ';;,', 'und', '__proto__', null, undefined].map((header) => [header, 'en', 'en']),
  ])('%j has messages in %s and the formats of %s', (header, language, tag) => {
    expect(negotiateLocale(header, all)).toMatchObject({ language, tag });
  });

  test('gives the messages of the language with the formats of the region', () => {
    expect(tooLow(negotiateLocale('de-CH', [de]))).toMatch(/^Mindestens 1['’]234\.5$/);
    const locale = negotiateLocale('en-GB');
    expect(f.dateConverter({ localized: true }).fromValue(new Date('2024-03-05'), { locale })).toBe(
      '05/03/2024',
    );
  });

  test('takes another script only when nothing else was asked for', () => {
    expect(negotiateLocale('zh-TW', [catalogue('zh-CN')]).language).toBe('zh-CN');
    expect(negotiateLocale('zh-TW, en;q=0.5', [catalogue('zh-CN')]).language).toBe('en');
  });

  test("prefers the application's own English", () => {
    const english = createLocale('en', { codes: { tooLow: 'More' } });
    for (const header of ['en', 'en-US', 'en-GB', 'it'])
      expect(tooLow(negotiateLocale(header, [de, english]))).toBe('More');
  });

  test('reuses a regional locale, but not without bound', () => {
    const swiss = negotiateLocale('de-CH', [de]);
    expect(negotiateLocale('de-CH', [de])).toBe(swiss);
    for (let region = 500; region < 999; region++) negotiateLocale(`de-${region}`, [de]);
    expect(negotiateLocale('de-CH', [de])).not.toBe(swiss);
  });

  test('reads only the start of a huge header', () => {
    expect(negotiateLocale(`fr,${'x-y,'.repeat(2_500_000)}`, all).tag).toBe('fr');
  });

  test('property: any header gives a locale that works', () => {
    const piece = fc.oneof(
      fc.constantFrom('de', 'zh', 'en', '-', '-CH', '-Hant', '-u-', '-x', ',', ';q=', '0.5', '*'),
      fc.string(),
    );
    holds(
      [
        fc.oneof(
          fc.array(piece).map((pieces) => pieces.join('')),
          fc.anything(),
        ),
      ],
      (header) => {
        expect(tooLow(negotiateLocale(header, all))).toMatch(/234/);
      },
    );
  });
});

test("a locale's codes leave a rule's own message alone, and its messages translate it", () => {
  const locale = createLocale('de', {
    codes: { empty: 'Pflicht', invalid: 'Falsch' },
    messages: { C: 'Zeh' },
  });
  const rules = modelValidator({
    a: required,
    b: required({ message: 'B' }),
    c: () => 'C',
    d: (_, { fail }) => fail('D'),
  });
  const errors = {};
  rules.validate({ a: '', b: '', c: '', d: '' }, errors, { locale });
  expect(errors).toEqual({ a: ['Pflicht'], b: ['B'], c: ['Zeh'], d: ['D'] });
});
