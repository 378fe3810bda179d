import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FillingParser, prepare, rename, render } from '../../src/htmlfill/index.js';
import { readPlainTag } from '../../src/htmlfill/page/plain-tag.js';
import { readTag } from '../../src/htmlfill/page/tag-reader.js';
import { holds } from '../support/property.js';
import * as browser from './oracle.js';
import { brokenPage, brokenTemplate, formPage, typedText } from './pages.js';

/** What a person could make the page send. */
function filledIn(html, random) {
  const sent = [];
  const controls = browser.controlsOf(html).filter((control) => !browser.isDisabled(control));
  for (const control of controls) {
    const [name, type] = [browser.attribute(control, 'name'), browser.typeOf(control)];
    let values;
    if (type === 'select') {
      const all = browser.optionsOf(control).map(browser.optionValue);
      values = browser.has(control, 'multiple')
        ? all.filter(() => random(fc.boolean))
        : [random(fc.constantFrom, ...all)];
    } else if (type === 'checkbox' || type === 'radio') {
      const isFree = type === 'checkbox' || !sent.some(([other]) => other === name);
      values = isFree && random(fc.boolean) ? [browser.attribute(control, 'value') ?? 'on'] : [];
    } else
      values = [
        browser.withCrLf(
          browser.heldBy(
            control,
            random(() => typedText),
          ),
        ),
      ];
    sent.push(...values.map((value) => [name, value]));
  }
  return sent;
}

test('property: a filled form sends its defaults, and nothing else changes', () => {
  holds([formPage, fc.gen()], (html, random) => {
    const sent = filledIn(html, random);
    const filled = render(html, new URLSearchParams(sent));
    expect(browser.submission(filled)).toEqual(sent);
    expect(browser.skeleton(filled)).toEqual(browser.skeleton(html));
    expect(render(filled, new URLSearchParams(sent))).toBe(filled);
  });
});

/** Only a tree could tell whether such an end tag is a stray one, or closes an element around the SVG. */
const UNKNOWN_END_IN_FOREIGN =
  /<(?:svg|math)>.*<\/(?!(?:script|style|title|textarea|xmp|template|svg|math|form|fieldset|p)[\s/>])[a-z]/s;

/** A known limit: HTML that is left open in there keeps a browser from closing the title. */
const HTML_IN_SVG_TITLE = /<svg>.*<title>.*<(?![/!?]).*<\/(?:title|svg)/s;

test('property: in broken markup, just the controls that a browser sees are filled', () => {
  holds(
    [brokenPage, typedText],
    (html, text) => {
      fc.pre(!UNKNOWN_END_IN_FOREIGN.test(html) && !HTML_IN_SVG_TITLE.test(html));
      const filled = render(html, { a: text, t: text, s: 'v', c: false });
      for (const control of browser.controlsOf(filled)) {
        // Scraps run together, so any control may end up with any name.
        const [name, type] = [browser.attribute(control, 'name'), browser.typeOf(control)];
        const holdsText = name === 'a' || name === 't';
        const sent = browser.sentValues(control);
        if (type === 'select') expect(sent).toEqual(['v']);
        else if (type === 'checkbox' && name === 'c') expect(sent).toEqual([]);
        else if (type !== 'checkbox' && holdsText) {
          expect(sent.map(browser.withCrLf)).toEqual([browser.withCrLf(browser.heldBy(control, text))]);
        }
      }
      expect(browser.skeleton(filled)).toEqual(browser.skeleton(html));
    },
    2000,
  );
});

test('property: a plain tag is read as the tokenizer reads it', () => {
  const attribute = fc.constantFrom(
    ' a',
    ' data-b',
    ' viewBox="0 1"',
    ' c=""',
    ' value="> \'/="',
    ' d="é\n"',
  );
  holds([fc.array(attribute), fc.constantFrom('>', '/>', ' />')], (attributes, end) => {
    const html = `<input${attributes.join('')}${end}`;
    expect(readPlainTag(`.${html}">`, 1)).toEqual(readTag(html));
  });
});

test('property: with nothing to fill, every byte stays', () => {
  holds([fc.oneof(formPage, brokenPage, fc.string({ unit: 'binary' }))], (html) => {
    expect(render(html, {}, {}, { forceDefaults: false })).toBe(html);
    expect(rename(html, {})).toBe(html);
  });
});

test('property: every error is shown once, as text, and its controls name it', () => {
  const names = fc.subarray(['a', 'b[1]', 'items', 'rows[1].x', 'R&D', 'nowhere', '__ERROR__']);
  holds([formPage, names, fc.boolean()], (html, inError, prefixError) => {
    const message = (name) => `<i>"${name}"</i>`;
    const filled = render(html, {}, Object.fromEntries(inError.map((name) => [name, message(name)])), {
      prefixError,
    });
    const shown = browser
      .elements(filled)
      .filter((node) => browser.attribute(node, 'class') === 'error-message');
    expect(shown.map(browser.textOf).sort()).toEqual(inError.map(message).sort());
    for (const [, description] of browser.announced(filled)) expect(description).toMatch(/^<i>".+"<\/i>$/);
    expect(browser.submission(filled)).toEqual(browser.submission(render(html)));
  });
});

test('property: every way to cut a page gives the same output', () => {
  const errors = fc.constantFrom({}, { a: 'Wrong', s: 'Bad', t: 'No', __ERROR__: 'Later' });
  const options = fc.constantFrom({}, { prefixError: false }, { form: 'f' });
  const sizes = fc.array(fc.nat(20), { maxLength: 8 }).map((list) => [...list, 1]);
  holds(
    [fc.oneof(formPage, brokenTemplate), errors, options, sizes, fc.boolean()],
    (html, errors, options, sizes, asBytes) => {
      const defaults = { a: ['1', '<2>'], t: 'text', s: 'v', c: 'on' };
      const whole = render(html, defaults, errors, options);
      const input = asBytes ? new TextEncoder().encode(html) : html;
      const parser = new FillingParser(defaults, errors, options);
      for (let at = 0, turn = 0; at < input.length; turn++) {
        parser.feed(input.slice(at, (at += sizes[turn % sizes.length])));
      }
      parser.close();
      expect(parser.text()).toBe(whole);
      const page = prepare(html);
      page.render({ a: 'other', s: 'w' }, { t: 'Other' });
      expect(page.render(defaults, errors, options)).toBe(whole);
    },
    1000,
  );
});
