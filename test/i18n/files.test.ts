import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { mo, po } from 'gettext-parser';
import { createLocale, loadLocale, parseLocale } from '../../src/i18n/files/index.js';
import { parsePluralForms } from '../../src/i18n/files/plural-forms.js';
import { holds } from '../support/property.js';

const PATH = 'test/i18n/fixtures/pl.po';
const text = readFileSync(PATH, 'utf8');
const latin2 = po.compile({ ...po.parse(text), charset: 'iso-8859-2' });
const compiled = (charset) => {
  const table = po.parse(text.replace('ISO-8859-2', charset));
  delete table.translations[''].Red;
  return mo.compile({ ...table, charset });
};

test.each([
  ['text', text],
  ['text with a byte-order mark', `\ufeff${text}`],
  ['its declared charset', latin2],
  ['UTF-8 under an outdated header', Buffer.from(text)],
  ['a byte-order mark and CR LF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['CR alone', text.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['.mo', new Uint8Array(compiled('utf-8'))],
  ['.mo in another charset', compiled('iso-8859-2')],
])('reads a catalogue as %s', (_, source) => {
  const locale = parseLocale(source);
  expect(locale.tag).toBe('pl-PL');
  expect(['Yellow', 'Red', 'Blue', 'Green'].map((colour) => locale.message(colour))).toEqual([
    'Żółty',
    'Red',
    'Blue',
    'Green',
  ]);
  expect([1, 22, 12].map((n) => locale.message(['{n} file', '{n} files'], { n }))).toEqual([
    '1 plik',
    '22 pliki',
    '12 plików',
  ]);
  expect([1, 2].map((n) => locale.message(['{n} cat', '{n} cats'], { n }))).toEqual(['1 kot', '2 cats']);
  expect(locale.message('Required', {}, 'empty')).toBe('Wypełnij');
});

test('loads a file over a base', async () => {
  const base = createLocale('pl', { messages: { Blue: 'Niebieski', Yellow: 'Inny' } });
  const locale = await loadLocale(PATH, { base });
  expect([locale.message('Blue'), locale.message('Yellow')]).toEqual(['Niebieski', 'Żółty']);
});

test('takes the tag from the option, the header or the base', () => {
  expect(parseLocale(text, { tag: 'szl' }).tag).toBe('szl');
  expect(parseLocale(text.replace('pl_PL', 'sr_RS@latin')).tag).toBe('sr-Latn-RS');
  expect(parseLocale('msgid "a"\nmsgstr "b"', { base: createLocale('de') }).tag).toBe('de');
  expect(() => parseLocale('msgid "a"\nmsgstr "b"')).toThrow('no Language header');
});

test('names the cause, and the file, of what it cannot read', async () => {
  expect(() => parseLocale(text.replace('"Żółty"', '"Żółty'))).toThrow('line 9');
  expect(() => parseLocale(Buffer.from('msgid "a"\nmsgstr "ä"', 'latin1'))).toThrow('not valid utf-8');
  expect(() => parseLocale('')).toThrow('no gettext entries');
  await expect(loadLocale('package.json')).rejects.toThrow(/^package\.json: /);
  const whole = compiled('utf-8');
  for (let length = 4; length < whole.length; length++) {
    expect(() => parseLocale(whole.subarray(0, length))).toThrow('cut short');
  }
});

describe('Plural-Forms', () => {
  const rule = (expression) => parsePluralForms(`nplurals=2; plural=${expression};`);

  test.each(['process.exit()', 'n +', '(n', 'n n', 'n ? 1', 'n = 1', 'constructor', '('.repeat(100_000)])(
    'refuses expression %#',
    (expression) => expect(() => rule(expression)).toThrow('Plural-Forms'),
  );

  test('divides whole numbers, as C does', () => expect(rule('n / 10').select(19)).toBe(1));

  test('property: agrees with JavaScript on the operators that both have', () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('n', '0', '1', '7', 'n%10', '!n'),
        fc
          .tuple(tie('expression'), fc.constantFrom(...'== != < > <= >= + - *'.split(' ')), tie('expression'))
          .map((parts) => parts.join(' ')),
        fc
          .tuple(tie('expression'), tie('expression'), tie('expression'))
          .map(([a, b, c]) => `(${a} || ${b} && n ? ${b} : n ? ${c} : 2)`),
      ),
    }));
    holds([expression.filter(({ length }) => length < 900), fc.nat(200)], (source, n) => {
      expect(rule(source).select(n) + 0).toBe(new Function('n', `return +(${source}) + 0`)(n));
    });
  });
});

test.each([
  ['UTF-8', String.raw`Gr\303\266\303\237e`, 'Größe'],
  ['UTF-8', String.raw`Gr\xc3\xb6\xC3\x9Fe`, 'Größe'],
  ['UTF-8', 'Gr\\303"\n"\\266', 'Grö'],
  ['ISO-8859-1', String.raw`Gr\366\337e`, 'Größe'],
  ['UTF-8', String.raw`\\303 \042a\042 \134n \a\f`, '\\303 "a" \\n \x07\f'],
  ['UTF-8', 'Gr\\u00f6', 'Grö'],
])('escapes in a %s file are characters: %s', (charset, escaped, text) => {
  const header = `msgid ""\nmsgstr "Language: de\\nContent-Type: text/plain; charset=${charset}\\n"`;
  const source = `${header}\n\n#: src\\377.ts\nmsgid "Size"\nmsgstr "${escaped}"\n`;
  expect(parseLocale(source).message('Size')).toBe(text);
});

test('escapes that are no text in the charset are an error', () =>
  expect(() => parseLocale('msgid "Size"\nmsgstr "Gr\\303e"', { tag: 'de' })).toThrow('not valid utf-8'));
