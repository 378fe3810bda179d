// Reads a `.po` or `.mo` file into plain tables.
import { Buffer } from 'node:buffer';
import { type GetTextTranslation, type GetTextTranslations, mo, po } from 'gettext-parser';
import type { Translations } from '../locale.js';
import { parsePluralForms, type PluralForms } from './plural-forms.js';
import { resolveEscapes } from './po-escapes.js';

interface Catalogue {
  /** The `Language` header, as a BCP 47 tag. */
  readonly language: string | undefined;
  readonly pluralForms: PluralForms | undefined;
  readonly messages: Translations;
  /** The entries with `msgctxt "code"`. */
  readonly codes: Translations;
}

const BYTE_ORDER_MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

function declaredCharset(text: string): string {
  const declared = /(?:"|\\n)Content-Type:[^"]{0,40}charset ?= ?([\w-]+)/i.exec(text)?.[1];
  // `CHARSET` is what a template has until a translator fills it in.
  return declared && declared !== 'CHARSET' ? declared : 'utf-8';
}

/** Any bytes pass for a single-byte charset, but other text is all but never valid UTF-8 by chance. */
const utf8Or = (charset: string): string[] => ['utf-8', charset];

/** The text of the bytes in the first of the charsets that they are valid in. */
function decode(bytes: Buffer, charsets: string[]): string {
  for (const label of charsets) {
    try {
      return new TextDecoder(label, { fatal: true }).decode(bytes);
    } catch {
      continue;
    }
  }
  throw new SyntaxError(`The file is not valid ${charsets.at(-1)}: save it as UTF-8, or declare its charset`);
}

/** A byte-order mark outranks the header, which an editor does not update when it saves. */
function decodeFile(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 3);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark))?.[1];
  return decode(bytes, marked ? [marked] : utf8Or(declaredCharset(bytes.toString('latin1'))));
}

function parsePo(text: string): GetTextTranslations {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  // gettext-parser would read on past a missing quote, and take the next entry for text.
  const broken = lines.findIndex((line) => !/^\s*#/.test(line) && line.replace(/\\.|[^"]/g, '').length % 2);
  if (broken >= 0) throw new SyntaxError(`A quote is missing or not escaped at line ${broken + 1}`);
  const charsets = utf8Or(declaredCharset(text));
  return po.parse(resolveEscapes(lines.join('\n'), (bytes) => decode(bytes, charsets)));
}

/** gettext-parser would take the part of a string that is there for the whole. */
function isWhole(bytes: Buffer): boolean {
  const word = (at: number): number =>
    at + 4 > bytes.length ? Infinity : bytes[0] === 0xde ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  // The header gives the count of entries, and where the table of the translations' lengths and offsets is.
  const [count, table] = [word(8), word(16)];
  for (let entry = 0; entry < count; entry++) {
    if (word(table + 8 * entry) + word(table + 8 * entry + 4) >= bytes.length) return false;
  }
  return true;
}

function parseTable(source: string | Uint8Array): GetTextTranslations {
  if (typeof source === 'string') return parsePo(source);
  const bytes = Buffer.from(source);
  if (!/^(de120495|950412de)$/.test(bytes.toString('hex', 0, 4))) return parsePo(decodeFile(bytes));
  if (!isWhole(bytes)) throw new SyntaxError('The .mo file is cut short');
  return mo.parse(bytes, 'utf-8');
}

/** gettext writes `pt_BR`, `de_DE.UTF-8` and `sr@latin`. */
const toTag = (name: string): string =>
  name
    .replace(/\.[\w-]+/, '')
    .replace(/^([a-z]+)(\w*)@latin$/, '$1-Latn$2')
    .replace(/@\w+$/, '')
    .replaceAll('_', '-');

const isUsable = ({ msgid, msgstr, comments }: GetTextTranslation): boolean =>
  !!msgid && !!msgstr?.some(Boolean) && !/\bfuzzy\b/.test(comments?.flag ?? '');

/** Leaves out what is untranslated or fuzzy. Throws a `SyntaxError` for a broken file. */
export function readCatalogue(source: string | Uint8Array): Catalogue {
  const { headers = {}, translations } = parseTable(source);
  if (!Object.keys(translations).length) throw new SyntaxError('The file holds no gettext entries');
  const header = (name: string): string | undefined =>
    Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  const [language, rule] = [header('language'), header('plural-forms')];
  const pluralForms = rule && !rule.includes('INTEGER') ? parsePluralForms(rule) : undefined;
  const table = (context: string): Translations =>
    Object.fromEntries(
      Object.values(translations[context] ?? {})
        .filter(isUsable)
        .map(({ msgid, msgid_plural: plural, msgstr }) => [
          msgid,
          // A form that is missing stays empty, so that it falls back and no other stands in for it.
          plural
            ? Array.from({ length: pluralForms?.count ?? msgstr.length }, (_, at) => msgstr[at] ?? '')
            : msgstr[0]!,
        ]),
    );
  return {
    language: language ? toTag(language) : undefined,
    pluralForms,
    messages: table(''),
    codes: table('code'),
  };
}
