import { shared } from '../core/copies.js';
import { countOf, interpolate } from '../core/messages.js';
import { assertKnownOptions, assertOption } from '../core/option-checks.js';
import { getOwn } from '../core/own-properties.js';
import type { Locale, Params, Template } from '../core/types.js';
import { localWordsOf } from './local-words.js';
import { readNumber, writeNumber } from './numbers.js';

/** Texts by key. A list holds plural forms: `['{min} znak', '{min} znaki', '{min} znaków']`. */
export type Translations = Readonly<Record<string, string | readonly string[]>>;

/** Where a locale finds its messages. It looks in `messages`, `codes`, `translate` and `base`, in that order. */
export interface LocaleOptions {
  /** Texts by English text; for a plural, by its singular. */
  readonly messages?: Translations | undefined;
  /** Texts by issue code, for every validator and rule that gives the code. */
  readonly codes?: Translations | undefined;
  /** Asks another library. Answer with a template, or with `undefined` or `text` itself if there is none. */
  readonly translate?:
    | ((text: string, about: { code?: string; count?: number; params: Params }) => string | undefined)
    | undefined;
  /** The locale that has all other messages. English without it. */
  readonly base?: Locale | undefined;
  /** The index of the plural form for a count. By default the forms are the language's in CLDR's order. */
  readonly plural?: ((count: number) => number) | undefined;
  /** The format of stored options. There is only 1. */
  readonly version?: 1 | undefined;
}

/** A locale that also tells the language of its messages. */
export interface TranslatedLocale extends Locale {
  /** For `<html lang>`: `'de'`, where `tag` may be `'de-CH'`. */
  readonly language: string;
}

/** Gives a translation with its placeholders still open. */
type Lookup = (template: Template, params: Params, code: string | undefined) => string | undefined;

/** Lets a locale take the words of its base, and fill them in its own formats. */
const lookups = /* @__PURE__ */ shared('lookups', new WeakMap<Locale, Lookup>());

function cldrPlural(tag: string): (count: number) => number {
  const rules = new Intl.PluralRules(tag);
  const used: string[] = rules.resolvedOptions().pluralCategories;
  const order = ['zero', 'one', 'two', 'few', 'many', 'other'].filter((name) => used.includes(name));
  return (count) => order.indexOf(rules.select(count));
}

/** Dates are typed in the Gregorian calendar, so messages must name them in it. */
function gregorian(tag: string): string {
  try {
    return String(new Intl.Locale(tag, { calendar: 'gregory' }));
  } catch {
    throw new TypeError(`createLocale: "${tag}" is not a language tag, such as pt-BR`);
  }
}

const languageOf = (locale: Locale & { language?: string }): string => locale.language ?? locale.tag;

/**
 * Makes a locale: the formats of `tag`, and messages of your own over those of a base.
 * @example createLocale('de-CH', { base: de, codes: { empty: 'Bitte ausfüllen' } })
 */
export function createLocale(tag: string, options: LocaleOptions = {}): TranslatedLocale {
  const owner = 'createLocale';
  assertKnownOptions(owner, options, ['messages', 'codes', 'translate', 'base', 'plural', 'version']);
  const formats = gregorian(tag);
  const { messages, codes, translate, base, plural = cldrPlural(tag), version = 1 } = options;
  assertOption(version === 1, owner, `format ${version} needs a later formtrip`);
  assertOption(!base || base.message, owner, 'base must be a locale');

  const lookup: Lookup = (template, params, code) => {
    const [text, many] = typeof template === 'string' ? [template] : template;
    const count = many ? countOf(many, params) : undefined;
    const pick = (forms: Translations[string] | undefined): string | undefined =>
      typeof forms === 'object'
        ? (forms[plural(count ?? countOf(forms.at(-1) ?? '', params))] ?? forms.at(-1))
        : forms;
    const own = pick(getOwn(messages, text)) || (code && pick(getOwn(codes, code)));
    if (own) return own;
    const asked = translate?.(text, { code, count, params });
    if (asked && asked !== text) return asked;
    return base && (lookups.get(base) ?? base.message).call(base, template, params, code);
  };

  /** A catalogue with no message for a bound on a time has one for a date, which is better than English. */
  const standIn: Lookup = (template, params, code) =>
    typeof template === 'string' && 'date' in params && template.includes('{time}')
      ? lookup(template.replace('{time}', '{date}'), params, code)
      : undefined;

  const locale: TranslatedLocale = Object.freeze({
    tag,
    language: (messages ?? codes ?? translate) ? tag : base ? languageOf(base) : 'en',
    message: (template: Template, params: Params = {}, code?: string) =>
      interpolate(
        lookup(template, params, code) ?? standIn(template, params, code) ?? template,
        params,
        formats,
      ),
    readNumber: (text: string) => readNumber(text, tag),
    writeNumber: (plain: string) => writeNumber(plain, tag),
    localWords: localWordsOf(tag),
  });
  lookups.set(locale, lookup);
  return locale;
}
