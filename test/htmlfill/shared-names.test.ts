// Forms that share an id, controls that share a name, and fallbacks in <noscript>.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { FillingParser, prepare, render } from '../../src/htmlfill/index.js';
import { holds } from '../support/property.js';
import { submits } from './oracle.js';

const sent = (query) => new URLSearchParams(query);
const marked = { autoErrorFormatter: (html) => `[${html}]`, aria: false, errorClass: '' };

/** Renders in every way, which must all agree. */
function filled(html, ...args) {
  const parser = new FillingParser(...args);
  for (const piece of html.match(/[^]{1,7}/g)) parser.feed(piece);
  parser.close();
  const output = render(html, ...args);
  expect([parser.text(), prepare(html).render(...args)]).toEqual([output, output]);
  return output;
}

describe('forms with one id', () => {
  const search = '<form id=f><input type=hidden name=token value=t><input name=q></form>';

  test.each([{}, { form: 'f' }])('each get the values, with %j', (options) => {
    expect(submits(filled(search + search, sent('token=t&q=tea'), {}, options))).toBe(
      'token=t&q=tea&token=t&q=tea',
    );
  });

  test('errors go to the one that was sent', () => {
    const html =
      '<form id=f><input name=mail><input name=pin></form><form id=f><input name=mail><input name=town></form>';
    expect(filled(html, sent('mail=&town='), { mail: 'Mail', other: 'Top' }, marked)).toBe(
      html.replace('<input name=mail><input name=town>', '[Top][Mail]$&'),
    );
  });

  test.each([
    ['<form id=f><input name=k></form><form id=f><input name=k></form><input name=k form=f>', 'k=a&k=a&k=b'],
    ['<input name=k form=f><form id=f><input name=k></form><form id=f><input name=k></form>', 'k=a&k=b&k=a'],
    ['<div id=f><input name=k form=f><form id=f><input name=k></form></div>', 'k=a&k=a'],
    ['<input name=k FORM = f><p id=f><form id=f><input name=k></form>', 'k=a&k=a'],
    ['<template><p id=f></template><input name=k form=f><form id=f><input name=k></form>', 'k=a&k=b'],
  ])('a `form` attribute names the first element with the id: %s', (html, query) => {
    expect(submits(filled(html, sent('k=a&k=b')))).toBe(query);
  });

  test.each([
    ['<p id=f><form id=f></form>', 'f'],
    ['<form id=f></form><form id=f name=second></form>', 'second'],
  ])('a control that names the id of %s is not in the form %s', (start, form) => {
    const html = `${start}<input name=k form=f>`;
    expect(filled(html, { k: 'a' }, {}, { form })).toBe(html);
  });
});

describe('controls with one name', () => {
  const TEXT = '<input name=k>';

  test.each([
    ['<button name=k></button><input type=hidden name=k value=yes>', 'k=&k=yes', 'k=yes'],
    [`<input type=submit name=k>${TEXT}`, 'k=Absenden&k=a', 'k=a'],
    [`<input type=submit name=k>${TEXT}<input type=checkbox name=k>`, 'k=a&k=on', 'k=a&k=on'],
    [`<button name=k value=a></button>${TEXT}${TEXT}`, 'k=a&k=b', 'k=a&k=b'],
    [
      `<button type=button name=k value=a></button><input type=checkbox name=k value=a>${TEXT}`,
      'k=a&k=b',
      'k=a&k=b',
    ],
    [`<input type=file name=k>${TEXT}`, 'k=a.txt&k=b', 'k=b'],
    [`<input type=checkbox name=k value=a>${TEXT}`, 'k=a', 'k=a'],
    ['<input type=radio name=k value=a><select name=k><option>b<option>a</select>', 'k=a', 'k=a'],
    [`<select name=k><option disabled selected><option>a</select>${TEXT}`, 'k=a', 'k=a'],
  ])('%s with %s', (html, query, again) => expect(submits(filled(html, sent(query)))).toBe(again));

  test('what was typed does not become the label of a button', () => {
    const button = '<input type=submit name=k value=Go>';
    for (const defaults of [{ k: 'a' }, sent('k=a')])
      for (const html of [button + TEXT, TEXT + button]) expect(filled(html, defaults)).toContain(button);
  });

  test('a stream waits only so long for a namesake', () => {
    const parser = new FillingParser(sent('k=on'));
    parser.feed('<input type=checkbox name=k>');
    expect(parser.text()).toBe('');
    parser.feed(' '.repeat(8192));
    expect(parser.text()).toContain('checked');
  });

  test('property: texts among boxes and buttons are sent again', () => {
    const value = fc.constantFrom('a', 'b');
    const control = fc.record({
      type: fc.constantFrom('text', 'checkbox', 'submit'),
      value,
      isOn: fc.boolean(),
    });
    holds([fc.array(control, { minLength: 1, maxLength: 4 }), value], (before, last) => {
      const controls = [...before, { type: 'text', value: last, isOn: true }];
      // With a button and a box, the values alone may not tell which of the two sent one.
      const hasButton = controls.some(({ type }) => type === 'submit');
      const used = controls.filter(({ type }) => !hasButton || type !== 'checkbox');
      const html = used.map(
        ({ type, value }) => `<input type=${type} name=k ${type === 'text' ? '' : `value=${value}`}>`,
      );
      const values = used.filter(({ type, isOn }) => type === 'text' || (type === 'checkbox' && isOn));
      const query = values.map(({ value }) => `k=${value}`).join('&');
      expect(submits(filled(html.join(''), sent(query)))).toBe(query);
    });
  });
});

describe('noscript', () => {
  const FALLBACK = '<noscript><select name=a><option>x</select></noscript>';

  test.each([
    [`<form>${FALLBACK}@<input name=a></form>`, {}],
    [`<form><input name=a>@${FALLBACK}</form>`, { prefixError: false }],
    [`<form><input type=hidden name=a><p>@${FALLBACK}</form>`, {}],
    ['<noscript><form>@<input name=a></form></noscript>', {}],
    ['<noscript><form method=post><input name=a></form></noscript><form>@<input name=a></form>', {}],
    ['<html>@<noscript><body></noscript>', {}],
  ])('an error goes where it is seen: %s', (shape, options) => {
    const html = filled(shape.replace('@', ''), {}, { a: 'No' }, { ...marked, ...options });
    expect(html).toBe(shape.replace('@', '[No]'));
  });

  test('a fallback takes a value only if one is left for the control that follows', () => {
    const html = '<noscript><input name=a></noscript><input name=a>';
    expect(submits(filled(html, sent('a=1')))).toBe('a=1&a=1');
    expect(submits(filled(html, sent('a=1&a=2')))).toBe('a=1&a=2');
  });
});
