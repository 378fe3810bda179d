// Turns each catalogue into a module, its declaration, and a script for pages that have no bundler.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readCatalogue } from '../src/i18n/files/catalogue.js';
import { catalogueTags } from './messages/po-files.js';

export function buildLocales(folder = 'dist/locales'): void {
  mkdirSync(folder, { recursive: true });
  for (const tag of catalogueTags()) {
    const { messages, pluralForms } = readCatalogue(readFileSync(`locales/${tag}.po`));
    if (!pluralForms) throw new Error(`locales/${tag}.po has no Plural-Forms header`);
    const name = new Intl.DisplayNames('en', { type: 'language' }).of(tag);
    const about = `/** formtrip's messages in ${name}. Model-translated. */`;
    const key = JSON.stringify(tag);
    const call = (table: string): string =>
      `createLocale(${key},{version:1,plural:n=>+(${pluralForms.expression}),messages:${table}})`;
    const write = (extension: string, ...lines: string[]): void =>
      writeFileSync(`${folder}/${tag}${extension}`, `${lines.join('\n')}\n`);

    write(
      '.js',
      "import { createLocale } from '../i18n/locale.js';",
      about,
      `export default /* @__PURE__ */ ${call(JSON.stringify(messages, null, 2))};`,
    );
    write(
      '.d.ts',
      "import type { TranslatedLocale } from '../i18n/locale.js';",
      about,
      'declare const locale: TranslatedLocale;',
      'export default locale;',
    );
    // A classic script is read in its page's encoding, unless it starts with a byte-order mark.
    write(
      '.min.js',
      `\ufeff${about}`,
      `formtrip.locales[${key}]=formtrip.${call(JSON.stringify(messages))};`,
    );
  }
}
