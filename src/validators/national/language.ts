import standard from 'iso-639-1';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import type { Locale } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { memo } from '../../i18n/memo.js';
import { namedCodes, codeList, codeListBlueprint, type Choice, type CodeListOptions } from './code-list.js';

export type LanguageOptions = CodeListOptions;

const languageMessages = { invalid: 'Please check the name of the language' };

const names = /* @__PURE__ */ memo(
  (tag) => new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' }),
);

/** `Intl` names these after other languages: Twi as Akan, Tagalog as Filipino, Bihari as Bhojpuri. */
const MISNAMED = ['tw', 'tl', 'bh'];

const COMMON_NAMES: Record<string, string> = { fa: 'Farsi', zh: 'Mandarin' };

/** The scripts that a language has beside its usual one. */
const OTHER_SCRIPTS: Record<string, string> = { az: 'Cyrl', bs: 'Cyrl', pa: 'Arab', sr: 'Latn', uz: 'Cyrl' };

/** What its speakers call a language. The package has longer names for many, as in "Bulgarian language". */
function ownNames(code: string): (string | undefined)[] {
  if (MISNAMED.includes(code)) return [];
  const tags = OTHER_SCRIPTS[code] ? [code, `${code}-${OTHER_SCRIPTS[code]}`] : [code];
  return tags.map((tag) => names(tag).of(code));
}

const languages = /* @__PURE__ */ codeList({
  codes: () => standard.getAllCodes(),
  name: (code, tag) => (!MISNAMED.includes(code) && names(tag).of(code)) || standard.getName(code),
  aliases: (code, tag) =>
    tag === 'en'
      ? [standard.getName(code), standard.getNativeName(code), ...ownNames(code), COMMON_NAMES[code]]
      : [],
});

/**
 * A language, from its code or its name in English, in itself or in `state.locale`. It gives the ISO 639-1 code.
 * @example language().toValue('Deutsch') // 'de'
 */
export const language = <const O extends LanguageOptions = None>(
  options?: ExactOptions<O, LanguageOptions>,
): ValidatorOf<'language', TypedOptions<O>> =>
  build(
    (given: LanguageOptions) => ({
      ...codeListBlueprint(languages, given),
      name: 'language',
      inputHints: { autocomplete: 'language' },
      messages: languageMessages,
    }),
    options,
  );

/**
 * The code and name of each language, sorted by name.
 * @example w.language.dropdown({ choices: languageChoices(de) })
 */
export const languageChoices = (locale?: Locale): Choice[] => namedCodes(languages, locale);
