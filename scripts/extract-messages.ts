// `npm run messages`: writes the template from the source, and merges it into each catalogue.
import { readFileSync, writeFileSync } from 'node:fs';
import { readCatalogue } from '../src/i18n/files/catalogue.js';
import { extractMessages, loadSource } from './messages/extract.js';
import { catalogueTags, merge, TEMPLATE, writeTemplate } from './messages/po-files.js';

const messages = extractMessages(loadSource('src'));
writeFileSync(TEMPLATE, writeTemplate(messages));
console.log(`${TEMPLATE}: ${messages.length} messages`);

for (const tag of catalogueTags()) {
  const path = `locales/${tag}.po`;
  const merged = merge(readFileSync(path, 'utf8'), messages);
  writeFileSync(path, merged);
  const missing = messages.length - Object.keys(readCatalogue(merged).messages).length;
  if (missing) console.log(`${path}: ${missing} to translate`);
}
