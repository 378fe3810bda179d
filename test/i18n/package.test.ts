import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { catalogueTags } from '../../scripts/messages/po-files.js';
import { createLocale, loadLocale } from '../../src/i18n/files/index.js';

const TOO_SHORT = ['Please use at least {min} character', 'Please use at least {min} characters'];
const COUNTS = [0, 1, 2, 3, 5, 11, 21, 22, 100, 1000];
const texts = (locale) => COUNTS.map((min) => locale.message(TOO_SHORT, { min }));

test('the modules, the scripts and the .po files agree, without code generation', async () => {
  const tags = catalogueTags();
  const program = `
    const { loadLocale } = require('formtrip/i18n');
    const texts = (locale) => ${JSON.stringify(COUNTS)}.map((min) => locale.message(${JSON.stringify(TOO_SHORT)}, { min }));
    Promise.all(${JSON.stringify(tags)}.map(async (tag) =>
      [texts(require('formtrip/locales/' + tag).default), texts(await loadLocale('locales/' + tag + '.po'))],
    )).then((all) => console.log(JSON.stringify(all)));`;
  const flags = ['--disallow-code-generation-from-strings', '-e', program];
  const fromNode = JSON.parse(execFileSync(process.execPath, flags, { encoding: 'utf8' }));
  for (const [at, tag] of tags.entries()) {
    const expected = texts(await loadLocale(`locales/${tag}.po`));
    const formtrip = { createLocale, locales: {} };
    runInNewContext(readFileSync(`dist/locales/${tag}.min.js`, 'utf8'), { formtrip });
    expect([...fromNode[at], texts(formtrip.locales[tag])]).toEqual([expected, expected, expected]);
  }
});

test('Russian has its three forms', async () => {
  const endings = texts(await loadLocale('locales/ru.po')).map((text) => text.split('символ')[1]);
  expect(endings).toEqual(['ов', '', 'а', 'а', 'ов', 'ов', '', 'а', 'ов', 'ов']);
});

test('a browser bundle holds its own languages only, and no file loader', () => {
  const { metafile } = buildSync({
    stdin: {
      contents: "export * from 'formtrip/i18n'; export { default } from 'formtrip/locales/de';",
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs.filter((path) => /locales|files|node_modules/.test(path))).toEqual(['dist/locales/de.js']);
});
