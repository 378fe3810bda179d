import { assertOption } from '../core/option-checks.js';
import type { Locale } from '../core/types.js';
import { createLocale, type TranslatedLocale } from './locale.js';
import { memo } from './memo.js';

/** Browsers send a few languages. The rest of a longer header is not read. */
const MAX_HEADER_LENGTH = 500;

interface Tag {
  readonly language: string;
  /** The script and region, as given or else the likeliest. */
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** The tag whose formats to use, if a region was given. */
  readonly regional: string | undefined;
}

const readTag = /* @__PURE__ */ memo((text): Tag | undefined => {
  try {
    const given = new Intl.Locale(text.replaceAll('_', '-').replace(/^n[no]\b/i, 'nb'));
    const { script, region } = given.maximize();
    const regional = given.region && [given.language, given.script, given.region].filter(Boolean).join('-');
    return { language: given.language, script, region, regional };
  } catch {
    return undefined;
  }
});

/** The languages that a header asks for, best first. */
function readHeader(header: string): Tag[] {
  const ranges = header.slice(0, MAX_HEADER_LENGTH).split(',');
  if (header.length > MAX_HEADER_LENGTH) ranges.pop();
  return ranges
    .map((range) => ({
      tag: readTag(range.split(';')[0]!.trim()),
      quality: Number(/;\s*q\s*=([^;]*)/i.exec(range)?.[1] ?? 1),
    }))
    .filter(({ quality }) => quality > 0)
    .sort((a, b) => Math.min(b.quality, 1) - Math.min(a.quality, 1))
    .flatMap(({ tag }) => tag ?? []);
}

/** How well a catalogue of the wanted language and script suits the wanted region. */
function closeness(wanted: Tag, offered: Tag): number {
  if (wanted.region === offered.region) return !wanted.regional === !offered.regional ? 4 : 3;
  // Outside Brazil, Portuguese is written as in Portugal.
  if (wanted.language === 'pt' && wanted.region !== 'BR' && offered.region === 'PT') return 2;
  return offered.regional ? 0 : 1;
}

const english = /* @__PURE__ */ memo(createLocale);

const variants = /* @__PURE__ */ new WeakMap<Locale, (tag: string) => TranslatedLocale>();

/** The messages of `base` with the formats of `tag`. */
function variant(base: Locale, tag = base.tag): TranslatedLocale {
  if (tag === base.tag && 'language' in base) return base as TranslatedLocale;
  if (!variants.has(base)) {
    variants.set(
      base,
      memo((regional) => createLocale(regional, { base })),
    );
  }
  return variants.get(base)!(tag);
}

/**
 * Picks the catalogue that suits an `Accept-Language` header, a tag or `navigator.languages`, and gives it
 * the formats of the region that was asked for. English is always on offer, and is the last resort.
 * @example negotiateLocale('de-CH, en;q=0.5', [de, fr]) // German messages, Swiss numbers
 */
export function negotiateLocale(
  acceptLanguage: string | readonly string[] | null | undefined,
  catalogues: readonly Locale[] = [],
): TranslatedLocale {
  assertOption(
    Array.isArray(catalogues) && catalogues.every((locale) => locale?.message),
    'negotiateLocale',
    'expected a list of locales, such as [de, fr]',
  );
  const offers = [...catalogues, english('en')].flatMap((locale) => {
    const tag = readTag(locale.tag);
    return tag ? { locale, tag } : [];
  });
  const wishes = readHeader(
    [acceptLanguage]
      .flat()
      .filter((part) => typeof part === 'string')
      .join(),
  );
  for (const wanted of wishes) {
    const [best] = offers
      .filter(({ tag }) => tag.language === wanted.language && tag.script === wanted.script)
      .sort((a, b) => closeness(wanted, b.tag) - closeness(wanted, a.tag));
    if (best) return variant(best.locale, wanted.regional);
  }
  // A language in its other script is still nearer than one that was not asked for.
  const [nearest] = [...wishes.map(({ language }) => language), 'en'].flatMap((language) =>
    offers.filter(({ tag }) => tag.language === language),
  );
  return variant(nearest!.locale);
}
