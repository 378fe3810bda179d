import type { ISO31661AssignedEntry } from 'iso-3166';
import { iso31661 } from 'iso-3166/1.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import type { Locale } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { memo } from '../../i18n/memo.js';
import { namedCodes, codeList, codeListBlueprint, type Choice, type CodeListOptions } from './code-list.js';

export type CountryOptions = CodeListOptions;

export const countryMessages = { invalid: 'Please check the name of the country' };

/** ISO 3166-1 gives Kosovo no code. `Intl`, banks and carriers all use this one. */
const KOSOVO = 'XK';

/** English names in wide use that neither `Intl` nor the standard has. */
const COMMON_NAMES: Record<string, string[]> = {
  AE: ['UAE'],
  CI: ['Ivory Coast'],
  CV: ['Cape Verde'],
  CD: ['Democratic Republic of the Congo', 'DR Congo'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'G.B.', 'England', 'Scotland', 'Wales', 'Northern Ireland'],
  MK: ['Macedonia'],
  MM: ['Burma'],
  MO: ['Macau'],
  NL: ['Holland'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey'],
  US: ['U.S.A.'],
  VA: ['Vatican'],
};

const longNames = /* @__PURE__ */ memo((tag) => new Intl.DisplayNames([tag, 'en'], { type: 'region' }));
const shortNames = /* @__PURE__ */ memo(
  (tag) => new Intl.DisplayNames([tag, 'en'], { type: 'region', style: 'short' }),
);

/** The name in the country's own main language, which is what autofill puts in for those who live there. */
const ownName = (code: string): string | undefined =>
  longNames(new Intl.Locale(`und-${code}`).maximize().language).of(code);

const standardOf = (code: string): ISO31661AssignedEntry | undefined =>
  iso31661.find(({ alpha2 }) => alpha2 === code);

export const countries = /* @__PURE__ */ codeList({
  codes: () => [...iso31661.map(({ alpha2 }) => alpha2), KOSOVO],
  name: (code, tag) => longNames(tag).of(code)!,
  aliases(code, tag) {
    const english =
      tag === 'en' ? [standardOf(code)?.name, ownName(code), ...(COMMON_NAMES[code] ?? [])] : [];
    return [shortNames(tag).of(code), ...english];
  },
  otherCode: (code) => standardOf(code)?.alpha3,
});

/**
 * A country, from its code or its name in English, its own language or `state.locale`. It gives the two-letter code.
 * @example country().toValue('germany') // 'DE'
 */
export const country = <const O extends CountryOptions = None>(
  options?: ExactOptions<O, CountryOptions>,
): ValidatorOf<'country', TypedOptions<O>> =>
  build(
    (given: CountryOptions) => ({
      ...codeListBlueprint(countries, given),
      name: 'country',
      inputHints: { autocomplete: given.showName ? 'country-name' : 'country' },
      messages: countryMessages,
    }),
    options,
  );

/**
 * The code and name of each country, sorted by name.
 * @example w.country.dropdown({ choices: countryChoices(de) })
 */
export const countryChoices = (locale?: Locale): Choice[] => namedCodes(countries, locale);
