// What countries, languages and states have in common: each has a code, and people type its name.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { localeOf } from '../../core/messages.js';
import { fail } from '../../core/outcome.js';
import type { Locale } from '../../core/types.js';
import { memo } from '../../i18n/memo.js';

export interface CodeListOptions extends FieldOptions {
  /** Make `fromValue` give the name, for a text box. Without it, it gives the code, for a select. */
  readonly showName?: boolean | undefined;
}

/** A code and its name, as a widget's `choices` takes them. */
export type Choice = [code: string, name: string];

interface Source {
  codes(): readonly string[];
  /** What is shown for a code in a language. */
  name(code: string, tag: string): string;
  /** Its other names in that language. */
  aliases(code: string, tag: string): (string | undefined)[];
}

export interface CodeList extends Source {
  /** The code for a code or a name, in the given language or in English. */
  find(text: string, tag?: string): string | undefined;
}

/** No name is longer, so longer input need not be folded. */
const LONGEST_NAME = 200;

const plain = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Drops what people leave out when they type a name: accents, spaces, punctuation and small words. */
const loose = (text: string): string =>
  plain(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/^the |&|\band\b/g, '')
    .replace(/\bsaint\b/g, 'st')
    .replace(/ß/g, 'ss')
    .replace(/ı/g, 'i')
    .replace(/[\p{P}\p{Z}\p{Cf}]/gu, '');

/** A name, and how it is typed on a keyboard without umlauts. */
const spellings = (name = ''): string[] => [name, plain(name).replace(/[äöü]/g, '$&e')];

export function codeList(source: Source): CodeList {
  // A spelling that fits two codes finds neither, unless it is the name that is shown for one.
  const indexIn = memo((tag) => {
    const index = new Map<string, string | undefined>();
    for (const code of source.codes()) {
      for (const name of [source.name(code, tag), ...source.aliases(code, tag)].flatMap((name) =>
        spellings(name),
      )) {
        const key = loose(name);
        if (key) index.set(key, index.has(key) && index.get(key) !== code ? undefined : code);
      }
    }
    for (const code of source.codes()) index.set(plain(source.name(code, tag)), code);
    for (const code of source.codes()) index.set(plain(code), code);
    return index;
  });
  const findIn = (text: string, tag: string): string | undefined =>
    indexIn(tag).get(plain(text)) ?? indexIn(tag).get(loose(text));
  return {
    ...source,
    find: (text, tag = 'en') =>
      text.length > LONGEST_NAME ? undefined : (findIn(text, tag) ?? findIn(text, 'en')),
  };
}

/** Every code with its name, in the alphabetical order of the language. */
export function namedCodes(list: CodeList, locale?: Locale): Choice[] {
  const tag = localeOf({ locale })?.tag ?? 'en';
  const { compare } = new Intl.Collator(tag);
  return list
    .codes()
    .map((code): Choice => [code, list.name(code, tag)])
    .sort((a, b) => compare(a[1], b[1]));
}

export function codeListBlueprint(list: CodeList, { showName }: CodeListOptions): Blueprint<string, string> {
  const codes = list.codes();
  return {
    optionNames: ['showName'],
    shape: { type: 'choice', options: ({ locale }) => namedCodes(list, locale) },
    pure: true,
    control: showName ? 'text' : 'select',
    accepts: 'text',
    trims: true,
    jsonSchema: { type: 'string', enum: codes },
    constraints: {},
    convertToValue: (text, { strict, state }) =>
      strict ? text : (list.find(text, localeOf(state)?.tag) ?? text),
    validateValue: (code) => (codes.includes(code) ? undefined : fail('invalid')),
    convertFromValue: (code, { state }) =>
      showName && codes.includes(code) ? list.name(code, localeOf(state)?.tag ?? 'en') : code,
  };
}
