// A form keeps the locale that it began in, since `1.234` is another number in another.
import type { Locale } from '../../core/types.js';
import { createLocale } from '../../i18n/locale.js';
import { negotiateLocale } from '../../i18n/negotiate.js';

const LONGEST_TAG = 60;

/** `sent` is the tag in the form, and `current` the locale of this request. */
export function localeOfForm(
  sent: unknown,
  current: Locale | undefined,
  offered: readonly Locale[] = [],
): Locale | undefined {
  if (typeof sent !== 'string' || !current || sent === current.tag || sent.length > LONGEST_TAG)
    return current;
  const known = offered.find(({ tag }) => tag === sent) ?? negotiateLocale(sent, offered);
  if (known.tag === sent) return known;
  try {
    // Its catalogue is not at hand, so the form has the words of this request, and the formats that it had.
    return createLocale(sent, { base: current });
  } catch {
    return current;
  }
}
