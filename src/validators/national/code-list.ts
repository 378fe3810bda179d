// What countries, languages and states have in common: each has a code, and people type its name.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import { localeOf } from '../../core/messages.js';
import { fail } from '../../core/outcome.js';
import type { Unnamed } from '../../core/option-types.js';
import type { Locale } from '../../core/types.js';
import { memo } from '../../i18n/memo.js';

export interface CodeListOptions extends FieldOptions {
  /** Make `fromValue` give the name, for a text box. Without it, it gives the code, for a select. */
  readonly showName?: boolean | undefined;
}

/** A code and its name, as a widget's `choices` takes them. */
export type Choice = Unnamed<[code: string, name: string]>;

interface Source {
  codes(): readonly string[];
  /** What is shown for a code in a language. */
  name(code: string, tag: string): string;
  /** Its other names in that language. */
  aliases(code: string, tag: string): (string | undefined)[];
  /** Its code in another standard. */
  otherCode?(code: string): string | undefined;
  /** Whether `T.X.` is the code TX. Among countries it is not: there such letters are the initials of a name. */
  readonly hasDottedCodes?: boolean;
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

/** `NZ` for New Zealand. Small words have none. */
const initialsOf = (name = ''): string => loose(name.match(/(?<!\p{L})\p{Lu}/gu)?.join('') ?? '');

type Index = Map<string, string | undefined>;

export function codeList(source: Source): CodeList {
  /** A key that fits two codes finds neither. */
  function indexBy(keysOf: (name: string | undefined) => string[], tags: string[]): Index {
    const index: Index = new Map();
    for (const code of source.codes()) {
      const names = tags.flatMap((tag) => [source.name(code, tag), ...source.aliases(code, tag)]);
      for (const key of names.flatMap(keysOf))
        if (key) index.set(key, index.has(key) && index.get(key) !== code ? undefined : code);
    }
    return index;
  }
  const namesIn = memo((tag) => {
    const index = indexBy((name) => spellings(name).map(loose), [tag]);
    // The name that is shown for a code always finds it.
    for (const code of source.codes()) index.set(plain(source.name(code, tag)), code);
    return index;
  });
  const initialsIn = memo((tag) => indexBy((name) => [initialsOf(name)], [tag, 'en']));
  const byCode = new Map<string, string>();

  function findCode(text: string): string | undefined {
    if (!byCode.size) {
      for (const code of source.codes())
        byCode.set(plain(code), code).set(plain(source.otherCode?.(code) ?? code), code);
    }
    return byCode.get(text);
  }

  function findName(text: string, tag: string): string | undefined {
    return namesIn(tag).get(plain(text)) ?? namesIn(tag).get(loose(text));
  }

  /** `N.Z.` is New Zealand, but `S.A.` is not plainly Saudi Arabia, nor `R.-U.` Russia. */
  function findDotted(text: string, tag: string): string | undefined {
    const code = findCode(loose(text));
    return source.hasDottedCodes || initialsIn(tag).get(loose(text)) === code ? code : undefined;
  }

  function find(text: string, tag = 'en'): string | undefined {
    if (text.length > LONGEST_NAME) return undefined;
    const code = findCode(plain(text).replace(/^[\p{P}\p{Z}\p{Cf}]+|[\p{P}\p{Z}\p{Cf}]+$/gu, ''));
    // A name of three letters comes before the code of another standard.
    if (code && loose(code) === loose(text)) return code;
    return findName(text, tag) ?? code ?? findName(text, 'en') ?? findDotted(text, tag);
  }

  return { ...source, find };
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
  const known = new Set(codes);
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
      strict || known.has(text) ? text : (list.find(text, localeOf(state)?.tag) ?? text),
    validateValue: (code) => (known.has(code) ? undefined : fail('invalid')),
    convertFromValue: (code, { state }) =>
      showName && known.has(code) ? list.name(code, localeOf(state)?.tag ?? 'en') : code,
  };
}
