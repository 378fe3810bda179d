import { describe, expect, test } from '@jest/globals';
import { escapenlFormatter, ignoreFormatter, Markup, render } from '../../src/htmlfill/index.js';
import { announced } from './oracle.js';

const span = (text, id?) => `<span class="error-message"${id ? ` id="${id}"` : ''}>${text}</span><br />\n`;
/** The page with `[message]` for each error, and no marks on controls. */
const placed = (html, errors, options?, defaults = {}) =>
  render(html, defaults, errors, {
    aria: false,
    errorClass: '',
    autoErrorFormatter: (text) => `[${text}]`,
    ...options,
  });

test('the markup of an error', () => {
  expect(
    render('<input name=a class=wide aria-describedby=hint>', {}, { a: ['<1>', new Markup('<b>2</b>')] }),
  ).toBe(
    `${span('&lt;1&gt;<br /><b>2</b>', 'a-error')}<input name=a class="wide error" aria-describedby="hint a-error" aria-invalid="true">`,
  );
  expect(render('<input name=a>', {}, { a: 'x' }, { aria: false, errorClass: 'is-invalid' })).toBe(
    `${span('x')}<input name=a class="is-invalid">`,
  );
});

test('no message is no error', () => {
  expect(render('<input name=a>', {}, { a: [], b: '', c: null })).toBe('<input name=a>');
});

test("ids are unique, against the page's own too", () => {
  const html = '<input name=a_b><input name=a.b><p id=a-b-error><b ID = "a-b-&#101;rror-3">';
  expect(render(html, {}, { a_b: '1', 'a.b': '2' }).match(/(?<=describedby=")[^"]+/g)).toEqual([
    'a-b-error-2',
    'a-b-error-4',
  ]);
});

describe('an error finds its controls', () => {
  test.each([
    ['rows[1].qty', '<input name=rows-0.qty>[x]<input name=rows-1.qty>'],
    ['rows[1].qty', '<input name=rows[][qty]>[x]<input name=rows[][qty]>'],
    ['rows[1]', '<input name=rows[].qty>[x]<input name=rows[].qty>'],
    ['tags[1]', '<input name=tags><input name=tags disabled>[x]<input name=tags>'],
    ['tags[1]', '<input name=tags[]>[x]<input name=tags[]>'],
    ['tags[1]', '<p>[x]<input type=checkbox name=tags[]><input type=checkbox name=tags[]>'],
    ['tags[1]', '<p>[x]<select name=tags multiple></select>'],
    ['tags', '<p>[x]<input name=tags[]><input name=tags[]>'],
    ['items', '<input type=hidden name=items[0].id>[x]<input name=items[0].sku><input name=items[0].qty>'],
    ['a', '<input name=a.b>[x]<input name=a>'],
    ['a', '<input type=hidden name=a>[x]<input type=checkbox name=a>'],
  ])('%s in %s', (name, expected) =>
    expect(placed(expected.replace('[x]', ''), { [name]: 'x' })).toBe(expected),
  );

  test('nested errors and a Map', () => {
    const html = '<input name=a[0].b><input name=a[1].b>';
    for (const errors of [
      { a: [null, { b: 'x' }] },
      new Map([['a-1.b', ['x']]]),
      { 'a[1].b': new Set('x') },
    ]) {
      expect(announced(render(html, {}, errors))).toEqual([['a[1].b', 'x']]);
    }
  });

  test('a group shows it once, and each of its controls names it', () => {
    const html = '<input type=radio name=r value=1><input type=radio name=r value=2>';
    expect(announced(render(html, {}, { r: 'x' }))).toEqual([
      ['r', 'x'],
      ['r', 'x'],
    ]);
    expect(placed(html, { r: 'x' }, { prefixError: false })).toBe(`${html}[x]`);
  });

  test.each([
    '<textarea name=a></textarea>[x].',
    '<select name=a><option>1</select>[x].',
    '[x]<select name=a><option>1<input name=b>',
    '[x]<textarea name=a>',
    '[x]<select name=a><option>',
  ])('after the control, or before one that is not closed: %s', (expected) => {
    expect(placed(expected.replace('[x]', ''), { a: 'x' }, { prefixError: false })).toBe(expected);
  });
});

test('an error is kept out of a select that was left open', () => {
  expect(placed('<select name=s><option>v<input name=a>', { a: 'x' })).toBe(
    '<select name=s><option>v</select>[x]<input name=a>',
  );
});

test('issues in place of errors, and defaults that were not awaited, throw', () => {
  const issues = [{ path: ['a'], field: 'a', code: 'empty', message: 'x', params: {} }];
  for (const wrong of [issues, { ok: false, issues, errors: { a: ['x'] } }]) {
    expect(() => render('', {}, wrong)).toThrow('such as result.errors');
  }
  expect(placed('<input name=issues>', { issues: ['x'] })).toBe('[x]<input name=issues>');
  expect(() => render('', Promise.resolve({}))).toThrow('defaults must be');
});

describe('an error with no control', () => {
  test.each([
    '<!doctype html><h1>Hi</h1><form method=post>[x]<input name=a></form>',
    '<form><input name=q></form><form>[x]<input name=a></form>',
    '<form><input name=a><input name=q></form><form>[x]<input name=a></form>',
    '<form><input name=q></form><form method=POST>[x]</form>',
    '<form></form><form id=f>[x]</form><input name=a form=f>',
    '<template><form></form></template><form>[x]',
    '[x]<label>Name <input name=b></label>',
    '\uFEFF<!doctype html><html><head><title>t</title></head><body class=b>[x]<p>',
    '<!doctype html>[x]<!-- cut short',
    '[x]',
  ])('%j', (expected) => {
    expect(placed(expected.replace('[x]', ''), { __ERROR__: 'x' }, {}, { a: '' })).toBe(expected);
  });

  test('goes to the form that has the other errors, as do those of a name that both forms have', () => {
    const expected =
      '<form><input name=email></form><form>[3][1]<input name=email>[2]<input name=pin></form>';
    expect(placed(expected.replace(/\[\d\]/g, ''), { email: '1', pin: '2', gone: '3' })).toBe(expected);
  });

  test('goes to the chosen form, or the top of the page if there is no such form', () => {
    const html = '<form><input name=a></form><form id=f></form>';
    expect(placed(html, { a: 'x' }, { form: 'f' })).toBe('<form><input name=a></form><form id=f>[x]</form>');
    expect(placed(html, { a: 'x' }, { form: 'g' })).toBe(`[x]${html}`);
  });

  test('autoInsertErrors: false only marks the controls', () => {
    expect(render('<input name=a>', {}, { a: 'x', b: 'y' }, { autoInsertErrors: false })).toBe(
      '<input name=a class="error" aria-invalid="true">',
    );
  });
});

describe('tags and formatters', () => {
  test.each([
    ['default', span('&lt;a&gt;\nb')],
    ['none', '<a>\nb'],
    ['escape', '&lt;a&gt;\nb'],
    ['escapenl', '&lt;a&gt;<br />\nb'],
    ['ignore', ''],
    ['own', '<em>&lt;a&gt;\nb</em>'],
  ])('%s', (format, expected) => {
    const options = { errorFormatters: { own: (html) => `<em>${html}</em>` } };
    expect(placed(`<form:error name=a format=${format} />`, { a: '<a>\nb' }, options)).toBe(expected);
  });

  test('a built-in formatter as autoErrorFormatter escapes once', () => {
    expect(placed('', { a: '&\n' }, { autoErrorFormatter: escapenlFormatter })).toBe('&amp;<br />\n');
  });

  test.each(['default', 'none', 'escape', 'escapenl', 'own', 'withId'])(
    '%s is announced, wherever its tag is',
    (format) => {
      const errorFormatters = {
        own: (html) => `<em>${html}</em>`,
        withId: (html, id) => `<p id="${id}">${html}</p>`,
      };
      const tag = `<form:error name=a format=${format}></form:error>`;
      for (const html of [`${tag}<input name=a>`, `<input name=a>${tag}`, `${tag}<input name=a>${tag}`]) {
        const filled = render(html, {}, { a: 'x' }, { errorFormatters });
        expect(announced(filled)).toEqual([['a', 'x']]);
        expect(filled.match(/ id="a-error"/g)).toHaveLength(1);
      }
    },
  );

  test('an ignored error leaves no reference dangling', () => {
    const expected = '<input name=a class="error" aria-invalid="true">';
    expect(render('<form:error name=a format=ignore><input name=a>', {}, { a: 'x' })).toBe(expected);
    expect(render('<input name=a>', {}, { a: 'x' }, { autoErrorFormatter: ignoreFormatter })).toBe(expected);
  });

  test("the tag of a list shows its items' errors, unless they have their own", () => {
    const html = '<form:error name=t[] format=escape>|<form:error name=t-1 format=escape>';
    expect(placed(html, { 't[0]': 'a', 't[1]': 'b' })).toBe('a|b');
  });

  test.each([
    [{}, '-b'],
    [{ a: 'A' }, 'aA+'],
    [{ a: 'A', b: 'B' }, 'aBA+'],
    [{ b: 'B' }, '[B]'],
  ])('nested and negated conditions, with %j', (errors, expected) => {
    const show = '<form:error format=escape>';
    const html =
      `<form:iferror name=a>a<form:iferror name=b>${show}</form:iferror>${show}+</form:iferror>` +
      '<form:iferror name="not a"><form:iferror name="not b">-b</form:iferror></form:iferror>';
    expect(placed(html, errors)).toBe(expected);
  });

  test('a control that a condition hides takes no value', () => {
    expect(render('<form:iferror name=x><input name=k></form:iferror><input name=k>', { k: [1] })).toBe(
      '<input name=k value="1">',
    );
  });
});
