// A form keeps the locale that it began in, since `1.234` is another number in another.
import type { Locale } from '../../core/types.js';
import type { Entry } from '../../forms/draft/entries.js';
import { LOCALE_FIELD } from '../../html/generated-form.js';
import { createLocale } from '../../i18n/locale.js';
import { negotiateLocale } from '../../i18n/negotiate.js';
import type { Form } from '../body/content.js';
import type { AnyRouteOptions } from './route-plan.js';

const LONGEST_TAG = 60;

/** Whether one request may have a locale, and another none. A blank tag then says that a form began with none. */
const comesAndGoes = ({ state, locale, locales }: AnyRouteOptions): boolean =>
  typeof state === 'function' && !locale && !locales;

export function localeEntries(locale: Locale | undefined, options: AnyRouteOptions): Entry[] {
  return locale || comesAndGoes(options) ? [[LOCALE_FIELD, locale?.tag ?? '']] : [];
}

/** `current` is the locale of this request. */
export function localeOfForm(
  form: Form | undefined,
  current: Locale | undefined,
  options: AnyRouteOptions,
): Locale | undefined {
  const tag = form?.get(LOCALE_FIELD);
  if (typeof tag !== 'string' || tag === current?.tag || tag.length > LONGEST_TAG) return current;
  if (tag === '') return comesAndGoes(options) ? undefined : current;
  if (!current && !comesAndGoes(options)) return undefined;
  const offered = [options.locale ?? [], options.locales ?? []].flat();
  const known = offered.find((locale) => locale.tag === tag) ?? negotiateLocale(tag, offered);
  if (known.tag === tag) return known;
  try {
    // Its catalogue is not at hand, so the form has the words of this request, and the formats that it had.
    return createLocale(tag, { base: current });
  } catch {
    return current;
  }
}
