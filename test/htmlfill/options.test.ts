import { expect, test } from '@jest/globals';
import { rename, render } from '../../src/htmlfill/index.js';
import { submits } from './oracle.js';

test('form: by id or name, with the controls that it owns from anywhere', () => {
  const html = `<input name=a form=main><input name=b><form id=search><input name=c><input name=d form=main></form>
    <form id=main name=signup><form id=nested><input name=e><input name=f form=search></form><input name=g form=main>`;
  const defaults = { a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1 };
  for (const form of ['main', 'signup']) {
    expect(submits(render(html, defaults, {}, { form }))).toBe('a=1&b=&c=&d=1&e=1&f=&g=1');
  }
});

test('form: the tags of another form wait for its turn', () => {
  const html = '<form id=a><form:error name=x></form><form id=b><form:error name=x></form>';
  expect(render(html, {}, {}, { form: 'b' })).toBe('<form id=a><form:error name=x></form><form id=b></form>');
});

test('only, dataFormencodeForm and dataFormencodeIgnore', () => {
  const html = '<input name=a value=0 data-formencode-ignore><input name=b value=0 data-formencode-form=x>';
  for (const options of [
    { only: (name) => name === 'b' },
    { dataFormencodeForm: 'x' },
    { dataFormencodeIgnore: true },
  ]) {
    expect(submits(render(html, { a: 1, b: 1 }, {}, options))).toBe('a=0&b=1');
  }
});

test('addAttributes sets, appends and removes', () => {
  const addAttributes = {
    a: { '+class': ' wide', required: true, min: 0, readonly: false, title: '"', max: null },
  };
  expect(render('<input name=a class=x readonly min=5>', { a: 1 }, {}, { addAttributes })).toBe(
    '<input name=a class="x wide" min="0" value="1" required title="&quot;">',
  );
  expect(() => render('', {}, {}, { addAttributes: { a: { 'x><script': 1 } } })).toThrow(
    'not a valid attribute',
  );
});

test.each([
  [
    'items[].qty',
    ['items[3].qty', 'items[3][qty]', 'items-3.qty', 'items[].qty', 'items[][qty]'],
    ['items.qty'],
  ],
  ['tags[]', ['tags', 'tags[]', 'tags[2]'], ['tags.x']],
  ['a.b', ['a[b]', 'a.b[]'], ['a.b[0]']],
  ['line-1', ['line-1'], ['line-2']],
])('addAttributes for %s', (key, matches, others) => {
  const isAdded = (name) =>
    render(`<input name="${name}">`, {}, {}, { addAttributes: { [key]: { required: true } } }).includes(
      'required',
    );
  expect([...matches, ...others].filter(isAdded)).toEqual(matches);
});

test('a listener sees each control', () => {
  const seen = [];
  const html =
    '<INPUT NAME=a Type=Email title="&lt;" title=2><select name=b></select><template><input name=c>';
  render(html, {}, {}, { listener: (control) => seen.push(control) });
  expect(seen).toEqual([
    { tag: 'input', name: 'a', type: 'email', attributes: { name: 'a', type: 'Email', title: '<' } },
    { tag: 'select', name: 'b', type: 'select', attributes: { name: 'b' } },
  ]);
});

test('useAllKeys', () => {
  const html =
    '\n <form><input name=items-0.qty><input name=tags[]><input name=r[].x><form:error name=tagged>';
  const fill = (defaults, errors?) => () => render(html, defaults, errors, { useAllKeys: true });
  expect(
    fill({ items: [{ qty: 1 }], tags: ['a'], r: [{ x: 1 }] }, { tagged: 'x', __ERROR__: 'x' }),
  ).not.toThrow();
  expect(fill({ items: [{ qty: 1, sku: 2 }] }, { gone: 'x' })).toThrow(
    'no place for default "items[0].sku", error "gone" in the form at line 2, column 2',
  );
});

test.each([
  ['\r\n\r <form:error name=a format=toString>', {}, 'unknown formatter "toString" at line 3, column 2'],
  ['ab<form:error>', {}, '<form:error> needs a name outside <form:iferror> at line 1, column 3'],
  ['<form:iferror>', {}, '<form:iferror> needs a name at line 1, column 1'],
  ['\n<input name=a type=odd>', { textAsDefault: false }, 'unknown input type "odd" at line 2, column 1'],
  ['', { skip_passwords: true }, 'unknown option "skip_passwords"'],
  ['', { form: 1 }, 'form must be of type string'],
  [new Uint8Array(1), {}, 'the page must be a string'],
])('%j with %j throws', (html, options, message) =>
  expect(() => render(html, {}, {}, options)).toThrow(message),
);

test('limits', () => {
  const cyclic = { a: 'x' };
  cyclic.self = cyclic;
  expect(submits(render('<input name=self.self.a>', cyclic))).toBe('self.self.a=x');
  expect(() => render('', {}, cyclic)).toThrow('limits.depth (64)');
  expect(() => render('', cyclic, {}, { useAllKeys: true })).toThrow('limits.depth (64)');
  const many = new URLSearchParams('a=1&'.repeat(10_001));
  expect(() => render('', many)).toThrow('limits.fields (10000)');
  expect(submits(render('<input name=a>', many, {}, { limits: { fields: 20_000 } }))).toBe('a=1');
});

test('rename by prefix, object, Map or function', () => {
  const page = (name) =>
    `<form name=a><form:iferror name="not ${name}"><form:error name="${name}"></form:iferror><form:error name=__ERROR__>` +
    `<select NAME="${name}"></select><template><button name="${name}"></template><textarea><input name=a></textarea>`;
  for (const names of ['x.', { a: 'x.a' }, new Map([['a', 'x.a']]), (name) => `x.${name}`]) {
    expect(rename(page('a'), names)).toBe(page('x.a'));
  }
  expect(rename('<input name=constructor><input name=a>', { a: '">' })).toBe(
    '<input name=constructor><input name="&quot;&gt;">',
  );
});
