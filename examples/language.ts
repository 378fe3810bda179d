import { readdirSync } from 'node:fs';
import type { Request, RequestHandler } from 'express';
import type { Locale } from 'formtrip';
import { negotiateLocale, type TranslatedLocale } from 'formtrip/i18n';

// This offers every catalogue. To offer a few, import them: `import de from 'formtrip/locales/de'`.
export const tags = readdirSync(new URL('.', import.meta.resolve('formtrip/locales/de'))).flatMap(
  (file) => /^([\w-]+)\.js$/.exec(file)?.[1] ?? [],
);

const catalogues: Locale[] = await Promise.all(
  tags.map(async (tag) => (await import(`formtrip/locales/${tag}`)).default),
);

/** The name of each language, in that language. */
export const languageNames = Object.fromEntries(
  ['en', ...tags].map((tag) => [tag, new Intl.DisplayNames(tag, { type: 'language' }).of(tag)]),
);

/** The language that was picked with the switch, or else the browser's. */
export function localeOf({ query, headers }: Request): TranslatedLocale {
  const picked = query.lang ?? /(?:^|; )lang=([\w-]+)/.exec(headers.cookie ?? '')?.[1] ?? '';
  return negotiateLocale([String(picked), headers['accept-language'] ?? ''], catalogues);
}

export const rememberLanguage: RequestHandler = (req, res, next) => {
  if (req.query.lang) res.cookie('lang', localeOf(req).language, { sameSite: 'lax' });
  else if (req.query.lang === '') res.clearCookie('lang');
  res.vary('Accept-Language, Cookie');
  next();
};
