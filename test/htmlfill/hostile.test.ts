import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseSchema, rename, render } from '../../src/htmlfill/index.js';
import { escapeHtml } from '../../src/html/escape.js';
import { holds } from '../support/property.js';
import * as browser from './oracle.js';
import { brokenTemplate } from './pages.js';

const INHERITED = ['__proto__', 'constructor', 'constructor.prototype', 'toString', 'a.__proto__'];
const spellings = (path) => {
  const [first, ...rest] = path.split('.');
  const bracketed = first + rest.map((step) => `[${step}]`).join('');
  return [
    path,
    `${path}.x`,
    `${bracketed}[x]`,
    `${bracketed}[]`,
    `${bracketed}[].x`,
    `${path}-0.x`,
    `[${first}][x]`,
  ];
};

test.each([...new Set(INHERITED.flatMap(spellings))])('%s is only data', (name) => {
  const shared = [Object, Object.prototype, Array.prototype, Function.prototype, Object.prototype.toString];
  const before = shared.map(Reflect.ownKeys);
  const html = `<form><form:iferror name="${name}">!</form:iferror><input name="${name}" value=old></form>`;
  const own = Object.fromEntries([[name, 'v']]);
  const options = { useAllKeys: true, addAttributes: Object.fromEntries([[name, { title: 't' }]]) };
  for (const defaults of [own, new Map([[name, 'v']]), new URLSearchParams([[name, 'v']])]) {
    const filled = render(html, defaults, own, options);
    expect(browser.submission(filled)).toEqual([[name, 'v']]);
    expect(browser.announced(filled)).toEqual([[name, 'v']]);
  }
  expect(render(html, { a: {} }, {}, { forceDefaults: false, addAttributes: {} })).toBe(
    `<form><input name="${name}" value=old></form>`,
  );
  expect(rename(html, {})).toBe(html);
  expect(JSON.stringify(parseSchema(html).toValue(new URLSearchParams([[name, 'v']])))).toContain('"v"');
  expect(shared.map(Reflect.ownKeys)).toEqual(before);
});

const markup = fc
  .array(
    fc.constantFrom(
      '<u>',
      '"',
      "'",
      '>',
      ' onx=1 ',
      '</textarea>',
      '</select>',
      '<!--',
      '&lt;',
      '`',
      '$&',
      '$`',
      '\u2028',
      '<form:error>',
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((parts) => parts.join(''));

test('property: markup in a name, value, message or option stays text', () => {
  const formats = fc.constantFrom('default', 'escape', 'escapenl', 'own');
  holds([markup, markup, formats], (name, text, format) => {
    const fill = (name, text) => {
      const page = rename(
        `<form><input name=a><input name=a value='old'><input value=old name=a><textarea name=a></textarea><input type=submit name=b>
        <select name=c><option>-<option>${escapeHtml(text)}.</select><form:error name=c format=${format}></form>`,
        name,
      );
      const errors = { [`${name}a`]: [text, text], [`${name}c`]: text, [`${name}gone`]: text };
      return render(page, { [`${name}a`]: text, [`${name}b`]: text }, errors, {
        errorClass: text,
        addAttributes: { [`${name}a`]: { title: text } },
        errorFormatters: { own: (html, id) => `<p id=${id}>${html}</p>` },
      });
    };
    const shape = (html) =>
      browser.elements(html).map(({ tagName, attrs }) => [tagName, attrs.map((each) => each.name)]);
    const filled = fill(name, text);
    expect(shape(filled)).toEqual(shape(fill('plain', 'plain')));
    expect(browser.submission(filled).slice(0, 4)).toEqual(Array(4).fill([`${name}a`, text]));
    expect(browser.announced(filled)).toEqual([
      ...Array(4).fill([`${name}a`, text + text]),
      [`${name}c`, text],
    ]);
  });
});

test('property: in broken markup too, no value or message makes an element or attribute', () => {
  holds([brokenTemplate, markup], (html, text) => {
    const filled = render(html, { a: text, t: text }, { a: text, s: text, t: text, gone: text });
    const made = browser.elements(filled).filter((node) => node.tagName === 'u' || browser.has(node, 'onx'));
    expect(made).toEqual([]);
  });
});
