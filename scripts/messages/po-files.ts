// Writes the template, and brings a catalogue up to date with it.
import { readdirSync } from 'node:fs';
import { type GetTextTranslation, type GetTextTranslations, po } from 'gettext-parser';
import { readCatalogue } from '../../src/i18n/files/catalogue.js';
import type { Extracted } from './extract.js';
import { noteOn, placeholdersOf } from './placeholders.js';

export const TEMPLATE = 'locales/formtrip.pot';

/** The tags of the catalogues in locales/. */
export const catalogueTags = (): string[] =>
  readdirSync('locales').flatMap((name) => (name.endsWith('.po') ? name.slice(0, -3) : []));

const EMPTY_TEMPLATE = String.raw`# The messages of formtrip, written by "npm run messages".
# They are shown beside a form's fields: short and kind, with no full stop.
# Keep each {placeholder}. A plural form that stands for one number only may leave out the count.
msgid ""
msgstr ""
"Project-Id-Version: formtrip\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"
"Content-Transfer-Encoding: 8bit\n"
`;

function toEntry(message: Extracted, old: GetTextTranslation | undefined, forms: number): GetTextTranslation {
  const { text, plural, codes } = message;
  const notes = [`Codes: ${[...codes].sort().join(', ')}`, ...placeholdersOf(plural ?? text).map(noteOn)];
  const length = Math.max(plural ? forms : 1, old?.msgstr.length ?? 0);
  return {
    msgid: text,
    msgid_plural: plural,
    msgstr: Array.from({ length }, (_, at) => old?.msgstr[at] ?? ''),
    comments: { ...old?.comments, extracted: notes.join('\n') },
  };
}

/** A `.po` file with exactly these messages. Translations that are no longer used stay, as `#~` entries. */
export function merge(source: string, messages: readonly Extracted[]): string {
  const forms = readCatalogue(source).pluralForms?.count ?? 2;
  const table = po.parse(source.replace(/^\ufeff/, '')) as GetTextTranslations;
  const old = new Map(Object.entries({ ...table.obsolete?.[''], ...table.translations[''] }));
  const entries = [
    old.get('')!,
    ...messages.map((message) => toEntry(message, old.get(message.text), forms)),
  ];
  for (const { msgid } of entries) old.delete(msgid);
  const byId = (list: GetTextTranslation[]): GetTextTranslations['translations'] => ({
    '': Object.fromEntries(list.map((entry) => [entry.msgid, entry])),
  });
  const obsolete = byId([...old.values()].filter(({ msgstr }) => msgstr.some(Boolean)));
  return `${String(po.compile({ ...table, translations: byId(entries), obsolete }, { foldLength: 0 })).trimEnd()}\n`;
}

export const writeTemplate = (messages: readonly Extracted[]): string => merge(EMPTY_TEMPLATE, messages);
