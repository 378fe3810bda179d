import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import ts from 'typescript';
import { extractMessages, loadSource } from '../../scripts/messages/extract.js';
import { placeholdersOf } from '../../scripts/messages/placeholders.js';
import { catalogueTags, merge, TEMPLATE, writeTemplate } from '../../scripts/messages/po-files.js';
import { isValidator, nodeOf } from '../../src/core/validator.js';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import * as national from '../../src/validators/national/index.js';
import { readCatalogue } from '../../src/i18n/files/catalogue.js';

const program = loadSource('src');
const messages = extractMessages(program);
const COUNTS = Array.from({ length: 1001 }, (_, count) => count);

/** What is wrong with a catalogue, in words. */
function problems(tag, source, expected) {
  const { language, pluralForms, messages: translated } = readCatalogue(source);
  const found = language === tag ? [] : [`the Language header is ${language}`];
  const rules = new Intl.PluralRules(tag);
  const countsByForm = Array.from({ length: pluralForms.count }, (_, form) =>
    COUNTS.filter((count) => pluralForms.select(count) === form),
  );
  // Each form stands for one of the language's categories, and each count has a form.
  const categories = countsByForm.map((counts) => new Set(counts.map((count) => rules.select(count))));
  if (countsByForm.flat().length < COUNTS.length || categories.some(({ size }) => size > 1)) {
    found.push('Plural-Forms does not fit the language');
  }
  for (const { text, plural } of expected) {
    const forms = [Object.hasOwn(translated, text) ? translated[text] : ''].flat();
    if (forms.filter(Boolean).length < (plural ? pluralForms.count : 1)) found.push(`missing: ${text}`);
    const names = placeholdersOf(plural ?? text);
    forms.forEach((form, at) => {
      // A form for one number, such as Arabic's dual, says the count by itself.
      const needed = names.slice(plural && countsByForm[at].length === 1 ? 1 : 0);
      const rest = form.replace(/\{(\w+)\}/g, (whole, name) => (names.includes(name) ? '' : whole));
      if (form && (/[{}]/.test(rest) || needed.some((name) => !form.includes(`{${name}}`)))) {
        found.push(`placeholders: ${form}`);
      }
    });
  }
  return found;
}

test('the template is up to date (npm run messages)', () => {
  expect(readFileSync(TEMPLATE, 'utf8')).toBe(writeTemplate(messages));
});

test.each(catalogueTags())('%s is complete', (tag) => {
  const source = readFileSync(`locales/${tag}.po`, 'utf8');
  expect(problems(tag, source, messages)).toEqual([]);
  expect(source.split('\n')[0]).toContain('Model-translated');
});

describe('a catalogue', () => {
  const expected = [
    { text: 'Up to {max}', codes: new Set(['tooHigh']) },
    { text: '{min} item', plural: '{min} items', codes: new Set(['tooShort']) },
  ];
  const good = String.raw`msgid ""
msgstr "Language: sl\nPlural-Forms: nplurals=4; plural=n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3;\n"

# A note
msgid "Up to {max}"
msgstr "Do {max}"

msgid "{min} item"
msgid_plural "{min} items"
msgstr[0] "{min} a"
msgstr[1] "{min} b"
msgstr[2] "{min} c"
msgstr[3] "{min} d"
`;

  test('passes when all is there', () => expect(problems('sl', good, expected)).toEqual([]));

  test.each([
    ['"Do {max}"', '""', 'missing'],
    ['# A note', '#, fuzzy', 'missing'],
    ['msgstr[3] "{min} d"', '', 'missing'],
    ['Do {max}', 'Do {maks}', 'placeholders'],
    ['Do {max}', 'Do {max} {min}', 'placeholders'],
    ['{min} b', 'b', 'placeholders'],
    ['nplurals=4', 'nplurals=3', 'Plural-Forms'],
    ['n%100==2 ? 1 : ', '', 'Plural-Forms'],
  ])('fails when %s becomes %j', (from, to, problem) => {
    expect(problems('sl', good.replace(from, to), expected)).toEqual([expect.stringContaining(problem)]);
  });

  test('may leave out the count of a form that stands for one number', () => {
    const english = good
      .replace(/sl.*;/, 'en\\nPlural-Forms: nplurals=2; plural=n!=1;')
      .replace('{min} a', 'one');
    expect(problems('en', english, expected)).toEqual([]);
  });

  test('keeps its translations and notes through merges', () => {
    const without = merge(good, [expected[1], { text: 'New', codes: new Set(['new']) }]);
    expect(without).toContain('#~ msgstr "Do {max}"');
    expect(without).toContain('#. Codes: new\nmsgid "New"\nmsgstr ""');
    expect(merge(without, expected)).toBe(merge(good, expected));
    expect(merge(good, expected)).toContain('# A note\n#. Codes: tooHigh\n#. {max}: ');
  });
});

function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

describe('extraction misses nothing', () => {
  const known = new Set(messages.flatMap(({ text, plural }) => [text, plural]));

  test('every sentence in the source is a message, or an error for programmers', () => {
    const isForProgrammers = (node) =>
      ts.isThrowStatement(node) ||
      ((ts.isNewExpression(node) || ts.isCallExpression(node)) &&
        /Error$|^assert/.test(node.expression.getText()));
    const missed = [];
    const visit = (node) => {
      if (isForProgrammers(node)) return;
      const isText = ts.isStringLiteralLike(node) || ts.isTemplateHead(node);
      if (isText && /^[A-Z][a-z]* [a-z{]/.test(node.text) && !known.has(node.text)) {
        missed.push(`${node.getSourceFile().fileName}: ${node.text}`);
      }
      ts.forEachChild(node, visit);
    };
    // The command, the template preprocessors and the readers of request bodies talk to programmers only.
    program
      .getSourceFiles()
      .filter(({ fileName }) => !/^src\/(cli|server\/body|widgets\/.+)\//.test(fileName))
      .forEach(visit);
    expect(missed).toEqual([]);
  });

  test('every text that a validator holds or shows is a message', () => {
    const shown = new Set();
    const locale = createLocale('en', { translate: (text) => void shown.add(text) });
    const argumentLists = [
      [],
      [{ localized: true }],
      [['a']],
      ['a'],
      ['a', 'b'],
      [1],
      [/a/],
      [f.int()],
      [{ a: f.int() }],
    ];
    const inputs = ['', 'x', 'x@', '1.5', '1/1/1', '99:99', 7, true, ['x', 'y'], { a: 'x', b: 'y' }];
    for (const factory of Object.values({ ...f, ...national })) {
      for (const validator of argumentLists
        .map((list) => attempt(() => factory(...list)))
        .filter(isValidator)) {
        for (const template of Object.values(nodeOf(validator, 'test').blueprint.messages ?? {})) {
          if (typeof template !== 'function') shown.add([template].flat()[0]);
        }
        // Some of these were made with arguments that they cannot work with.
        for (const input of inputs) attempt(() => validator.validate(input, { locale }));
      }
    }
    expect(shown.size).toBeGreaterThan(messages.length / 2);
    expect([...shown].filter((text) => !known.has(text))).toEqual([]);
  });
});
