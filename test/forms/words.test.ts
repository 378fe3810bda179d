import { expect, test } from '@jest/globals';
import { catalogueTags } from '../../scripts/messages/po-files.js';
import { formView } from '../../src/forms/index.js';
import { wordMessages } from '../../src/forms/messages.js';
import { loadLocale } from '../../src/i18n/files/index.js';
import * as f from '../../src/index.js';
import { elements, textOf } from '../htmlfill/oracle.js';

const said = { label: '1' };
const schema = f.schema({
  date: f.dateParts(said),
  answer: f.bool({ ...said, ifEmpty: null }),
  pick: f.oneOf([1], { ...said, notEmpty: true, control: 'select' }),
  rows: f.forEach(f.int(), said),
  named: f.forEach(f.int(said), said),
});

const textIn = (locale) =>
  textOf(
    elements(
      String(formView(schema, { locale, value: { rows: [1], named: [1] }, errors: { pick: '1' } })),
    )[0],
  );

test.each(catalogueTags())('a form in %s has our words from its catalogue', async (tag) => {
  const locale = await loadLocale(`locales/${tag}.po`);
  const marked = { ...locale, writeNumber: String, message: (english) => `«${english}»` };
  const usedWords = new Set([...textIn(marked).matchAll(/«(.*?)»/g)].map(([, words]) => words));
  expect(usedWords.size).toBeGreaterThan(14);
  expect(textIn(marked).replace(/«.*?»/g, '')).not.toMatch(/\p{L}/u);

  // A few words are the same as in English, such as "No" in Spanish.
  const unchanged = Object.values(wordMessages).filter((english) => locale.message(english) === english);
  expect(unchanged.length).toBeLessThan(5);
  expect(textIn(locale)).toContain(locale.message(wordMessages.addRowButton));
  expect(textIn(locale)).not.toMatch(/[{}]/);
});
