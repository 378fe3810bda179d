import { readFile } from 'node:fs/promises';
import { assertKnownOptions, assertOption } from '../../core/option-checks.js';
import type { Locale } from '../../core/types.js';
import { createLocale, type TranslatedLocale } from '../locale.js';
import { readCatalogue } from './catalogue.js';

/** How a gettext file becomes a locale. */
export interface LoadOptions {
  /** The locale that has the messages which the file lacks. English without it. */
  readonly base?: Locale | undefined;
  /** The locale's tag. By default the file's `Language` header, or else the tag of `base`. */
  readonly tag?: string | undefined;
}

/**
 * Makes a locale of the text or bytes of a `.po` file, or the bytes of a `.mo` file. Not in browsers.
 * @example parseLocale('msgid "Hello"\nmsgstr "Hallo"', { base: de })
 */
export function parseLocale(source: string | Uint8Array, options: LoadOptions = {}): TranslatedLocale {
  const owner = 'parseLocale';
  assertKnownOptions(owner, options, ['base', 'tag']);
  assertOption(typeof source === 'string' || ArrayBuffer.isView(source), owner, 'expected text or bytes');
  const { language, pluralForms, messages, codes } = readCatalogue(source);
  const { base, tag = language ?? base?.tag } = options;
  assertOption(tag, owner, 'the file has no Language header, so give a tag');
  return createLocale(tag, { base, messages, codes, plural: pluralForms?.select });
}

/**
 * Reads a `.po` or `.mo` file. Not in browsers.
 * @example const german = await loadLocale('locales/de.po', { base: de });
 */
export async function loadLocale(path: string | URL, options?: LoadOptions): Promise<TranslatedLocale> {
  const bytes = await readFile(path);
  try {
    return parseLocale(bytes, options);
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause });
  }
}
