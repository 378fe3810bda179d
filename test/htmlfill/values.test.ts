import { describe, expect, test } from '@jest/globals';
import { Markup, render } from '../../src/htmlfill/index.js';
import { submits } from './oracle.js';

const sent = (query) => new URLSearchParams(query);
const sends = (...args) => decodeURIComponent(submits(render(...args)));
const boxes = (type, name, ...values) =>
  values.map((value) => `<input type=${type} name="${name}" value="${value}">`).join('');

describe('defaults', () => {
  const formData = new FormData();
  formData.append('items[1][qty]', '2');

  test.each([
    [{ items: [{}, { qty: 2 }] }],
    [{ items: { 1: { qty: 2 } } }],
    [{ 'items[1].qty': 2 }],
    [{ 'items-1.qty': 2 }],
    [{ 'items[1]': { qty: 2 } }],
    [new Map([['items', [null, new Map([['qty', 2n]])]]])],
    [sent('items[].qty=1&items[].qty=2')],
    [formData],
  ])('%p reaches each spelling', (defaults) => {
    for (const name of ['items[1].qty', 'items[1][qty]', 'items-1.qty']) {
      expect(sends(`<input name="${name}">`, defaults)).toBe(`${name}=2`);
    }
  });

  test.each([
    ['<input name=a.b>', { 'a.b': 'exact', a: { b: 'nested' } }, 'a.b=exact'],
    ['<input name=a.line-1>', { a: { 'line-1': 'x' } }, 'a.line-1=x'],
    ['<input name=hosts[a.org]>', { hosts: { 'a.org': 'x' } }, 'hosts[a.org]=x'],
    ['<input name=r[].n><input name=r[].n>', { r: [{}, { n: 2 }] }, 'r[].n=&r[].n=2'],
    ['<input name=t[1]>', sent('t=a&t=b'), 't[1]=b'],
    ['<input name=t[]><input name=t[]>', { 't[1]': 'b', 't[0]': 'a' }, 't[]=a&t[]=b'],
    ['<input name=o type=checkbox><input name=o-0 type=checkbox>', sent('o=on'), 'o=on'],
    ['<input name=o type=checkbox><input name=o-0 type=checkbox>', sent('o-0=on'), 'o-0=on'],
    [
      '<input name=toString><input name=a.length><input name=b.length>',
      { a: [1], b: 'x' },
      'toString=&a.length=&b.length=',
    ],
    ['<input name=__proto__.x>', JSON.parse('{"__proto__":{"x":1}}'), '__proto__.x=1'],
    ['<input name="R&amp;D">', { 'R&D': 0 }, 'R&D=0'],
    ['<input name=a>', { a: new Markup('"<b>') }, 'a="<b>'],
    ['<input name=a>', { a: new TextEncoder().encode('é') }, 'a=é'],
  ])('%s with %p', (html, defaults, expected) => expect(sends(html, defaults)).toBe(expected));

  test("the getters of a model's class are defaults, and its methods are not", () => {
    class Person {
      #name = 'Ada';
      get name() {
        return this.#name;
      }
      save() {}
    }
    class Member extends Person {}
    const html = '<input name=name><input name=save value=1><input name=__proto__ value=2>';
    expect(sends(html, new Member(), {}, { forceDefaults: false })).toBe('name=Ada&save=1&__proto__=2');
    expect(sends('<input name=all[0].name>', { all: [new Member()] })).toBe('all[0].name=Ada');
  });

  test('an email input that is multiple holds a whole list', () => {
    const html = '<input name=to type=email multiple>';
    expect(sends(html, { to: ['a@x.org', 'b@x.org'] })).toBe('to=a@x.org,b@x.org');
    expect(sends(html + html, sent('to=a@x.org,b@x.org&to=c@x.org'))).toBe('to=a@x.org,b@x.org&to=c@x.org');
  });

  test('undefined is no default, and null is an empty one', () => {
    const html = '<input name=a value=1><input name=b value=2>';
    expect(sends(html, { a: undefined, b: null }, {}, { forceDefaults: false })).toBe('a=1&b=');
    expect(sends(html)).toBe('a=&b=');
  });

  test.each([
    ['date', '2021-01-03'],
    ['month', '2021-01'],
    ['week', '2020-W53'],
    ['time', '08:30'],
    ['datetime-local', '2021-01-03T08:30'],
  ])('a Date in an input of type %s', (type, text) => {
    expect(sends(`<input name=d type=${type}>`, { d: new Date('2021-01-03T08:30Z') })).toBe(`d=${text}`);
  });

  test('a time', () => {
    expect(sends('<input name=t type=time>', { t: { hour: 8, minute: 5, second: 9 } })).toBe('t=08:05:09');
  });
});

describe('controls that share a name', () => {
  test('a single value goes to all, and a list is shared out in each form', () => {
    expect(sends('<input name=k><input name=k>', { k: 'a' })).toBe('k=a&k=a');
    expect(sends('<input name=k><textarea name=k></textarea><input name=k>', { k: ['a', 'b'] })).toBe(
      'k=a&k=b&k=',
    );
    expect(sends('<form><input name=k></form><form><input name=k></form>', sent('k=a'))).toBe('k=a&k=a');
    expect(sends('<form id=f><input name=k></form><input name=k form=f>', sent('k=a&k=b'))).toBe('k=a&k=b');
  });

  test.each([
    [`${boxes('checkbox', 'k', 'a', 'b')}<input name=k>`, 'k=b&k=other'],
    [`${boxes('radio', 'k', 'a', 'b')}<input name=k>`, 'k=a&k=b'],
    ['<select name=k><option>a<option>b</select>'.repeat(2), 'k=b&k=a'],
    ['<button name=k value=x></button><input name=k>', 'k=x'],
    ['<input name=k disabled value=z><input name=k>', 'k=a'],
    ['<input name=k type=checkbox value="">', 'k='],
  ])('%s sends %s again', (html, query) => expect(sends(html, sent(query))).toBe(query));

  test('a hidden input that stands in for an unticked box keeps its value', () => {
    const before = `${boxes('hidden', 'c', 0)} <label>${boxes('checkbox', 'c', 1)}`;
    for (const on of [{ c: true }, { c: 1 }, sent('c=0&c=1')]) expect(sends(before, on)).toBe('c=0&c=1');
    for (const off of [{ c: false }, {}, sent('c=0')]) expect(sends(before, off)).toBe('c=0');
    expect(sends(boxes('checkbox', 'c', 'true') + boxes('hidden', 'c', 'false'), { c: true })).toBe(
      'c=true&c=false',
    );
    expect(sends(boxes('hidden', 'c', 0) + boxes('checkbox', 'other', 1), { c: 5 })).toBe('c=5');
  });

  test.each([
    [`<input type=hidden name=c>${boxes('checkbox', 'c', 'Y')}`, 'c=&c=Y'],
    [boxes('hidden', 'c', 'N') + boxes('checkbox', 'c', 'Y'), 'c=N&c=Y'],
    [`<form>${boxes('checkbox', 'c', 'Y')}<input name=b>${boxes('hidden', 'c', 'false')}`, 'c=Y&b=&c=false'],
    [`<form>${boxes('checkbox', 'c', 'Y')}</form><form>${boxes('hidden', 'c', 'false')}`, 'c=Y&c=Y'],
  ])('the stand-in of %s', (html, query) => expect(sends(html, { c: 'Y' })).toBe(query));

  test('the value of a pressed button is not given to another control', () => {
    expect(sends(`${boxes('submit', 'k', 'Go')}<input name=k>`, sent('k=Go&k=typed'))).toBe('k=typed');
  });

  test.each([
    `<form>${boxes('submit', 'go', 'Save')}</form><form>${boxes('submit', 'go', 'Delete')}</form>`,
    `<form>${boxes('submit', 'go', 'Delete')}</form><form>${boxes('submit', 'go', 'Save')}</form>`,
    `<form id=f>${boxes('submit', 'go', 'Delete')}</form><button name=go form=f value=Save>`,
    boxes('hidden', 'go', 'Save') + boxes('submit', 'go', 'Delete'),
  ])('no label changes in %s', (html) => expect(render(html, { go: 'Save' })).toBe(html));

  test('buttons keep their labels, unless one is alone with its name', () => {
    const two = `<input type=submit name=go>${boxes('submit', 'go', 'Delete')}`;
    expect(render(two, sent('go=Delete'))).toBe(two);
    const mixed = `${boxes('submit', 'go', 'Save')}<button name=go value=x>X</button>`;
    expect(render(mixed, { go: 'x' })).toBe(mixed);
    expect(render('<input type=submit name=go value=Save>', {})).toBe(
      '<input type=submit name=go value=Save>',
    );
    expect(render('<input type=submit name=go>', { go: 'Send' })).toBe(
      '<input type=submit name=go value="Send">',
    );
  });
});

describe('choices', () => {
  test.each([
    [true, 'c=on'],
    ['yes', 'c=on'],
    [1, 'c=on'],
    ...[false, 0, '', '0', 'false', 'off', null, []].map((value) => [value, '']),
  ])('a checkbox with no value, given %p', (c, expected) => {
    expect(sends('<input type=checkbox name=c checked>', { c })).toBe(expected);
  });

  test('booleans', () => {
    expect(sends(boxes('checkbox', 'c', 'agree'), { c: true })).toBe('c=agree');
    expect(sends(boxes('checkbox', 'c', 'a', 'b'), { c: [false, true] })).toBe('c=b');
    expect(sends(boxes('radio', 'r', 'yes', 'no'), { r: false })).toBe('r=no');
    expect(
      sends('<select name=s><option value="">-<option value=0>No<option value=1>Yes</select>', { s: false }),
    ).toBe('s=0');
  });

  test('lists in any order, sets and numbers', () => {
    expect(sends(boxes('checkbox', 'c', 1, 2, 3), { c: [3, 1] })).toBe('c=1&c=3');
    expect(
      sends('<select name=s multiple><option>1<option selected>2<option>3</select>', { s: new Set([3, 1]) }),
    ).toBe('s=1&s=3');
  });

  test('checkboxCheckedIfPresent', () => {
    const html =
      '<input type=checkbox name=a><input type=checkbox name=b><input type=checkbox name=c value=x>';
    expect(sends(html, { a: '', c: '' }, {}, { checkboxCheckedIfPresent: true })).toBe('a=on');
  });

  test("an option's text is its value", () => {
    const html =
      '<select name=s><option>x<optgroup><option> R&amp;<!-- c -->D\r\n &nbsp;<script>1</script></select>';
    expect(render(html, { s: 'R&D \u00a0' })).toContain('<option selected="selected"> R&amp;');
  });

  test('a line break in a value matches as the browser sends it', () => {
    expect(render(boxes('radio', 'r', 'a\nb'), sent('r=a%0D%0Ab'))).toContain('checked');
  });

  test('a disabled placeholder stays until something is chosen', () => {
    const html = '<select name=s><option disabled selected>Choose<option>a</select>';
    for (const defaults of [{}, { s: '' }, { s: null }]) expect(render(html, defaults)).toBe(html);
    expect(render(html, { s: 'a' })).toBe(
      '<select name=s><option disabled>Choose<option selected="selected">a</select>',
    );
  });

  test('options after a select that was left open are not its own', () => {
    const html = '<select name=s><option>a<input name=q><datalist><option selected>b</datalist>';
    expect(render(html, { s: 'b' })).toBe(html);
  });
});

describe('controls that are left alone', () => {
  test.each([
    '<input name=a value=1 disabled><input type=checkbox name=b checked disabled>',
    '<fieldset disabled><fieldset></fieldset><textarea name=a>1</textarea></fieldset>',
    '<fieldset disabled><legend></legend><legend><input name=a value=1></legend></fieldset>',
    '<math></fieldset><input name=a value=1>',
    '<fieldset><fieldset disabled><fieldset></fieldset><input name=a value=1>',
    '<select name=a disabled><option>1<option selected>2</select>',
    '<input value=1><input name="" value=1><input type=password name=p value=1>',
    '<input type=file name=f><input type=image name=f value=1><button name=f value=1></button>',
  ])('%s', (html) => expect(render(html, { f: 'x', p: 'secret' })).toBe(html));

  test('a disabled control takes a default that is given', () => {
    expect(render('<input name=a disabled>', { a: 1 })).toBe('<input name=a disabled value="1">');
  });

  test.each([
    '<fieldset disabled><legend><input name=a value=1></legend></fieldset>',
    '<div><fieldset disabled></div><input name=a value=1>',
    '<fieldset><fieldset disabled></fieldset><input name=a value=1></fieldset>',
    '<table><td><fieldset disabled><td><input name=a value=1></table>',
  ])('but not %s', (html) => expect(sends(html)).toBe('a='));

  test('passwords are written only when asked', () => {
    expect(sends('<input type=PASSWORD name=p>', { p: 'x' }, {}, { skipPasswords: false })).toBe('p=x');
  });
});

describe('the bytes of a changed tag', () => {
  test('a tag with thousands of attributes', () => {
    const tag = (value) => `<input ${'x '.repeat(2000)}value=${value} name=a y>`;
    expect(render(tag('old'), { a: 'v' })).toBe(tag('"v"'));
  });

  test.each([
    ["<INPUT  @Click='a&&b' Name=a\r\n/>", '<INPUT  @Click=\'a&&b\' Name=a value="v"\r\n/>'],
    ["<input VALUE = 'x' name=a value=y>", '<input VALUE="v" name=a value=y>'],
    ['<input name=a value>', '<input name=a value="v">'],
    ['<input name=a value=&#118;>', '<input name=a value=&#118;>'],
    ['<input name=a title=>', '<input name=a value="v" title=>'],
    ['<input type=radio name=a checked/>', '<input type=radio name=a />'],
    ['<input checked=""type=radio checked name=a>', '<input type=radio name=a>'],
    ['<textarea name=a>old</TEXTAREA >', '<textarea name=a>v</TEXTAREA >'],
    ['<input name=a><textarea name=a>cut sho', '<input name=a value="v"><textarea name=a>v'],
    ['<input name=a><input name=a value="cut', '<input name=a value="v"><input name=a value="cut'],
  ])('%j', (html, expected) => expect(render(html, { a: 'v' })).toBe(expected));

  test.each([
    '<script><!--<script></script>--></script>',
    '<script><!--></script>',
    '<![CDATA[>',
    '<svg><title/><style/></svg>',
    '<svg><p>',
    '<div><svg><g></div>',
    '<fieldset><svg><g></fieldset>',
    '<my-icon><svg><use></my-icon>',
    '<script<><math></script<>',
    '<svg><path/></path><title/></svg>',
    '<a href=#><svg><use></a>',
    '<math><mi>',
    '<math><annotation-xml encoding=text/html>',
    '<noscript>',
    '<datalist>',
  ])('a control after %s is filled', (before) =>
    expect(sends(`${before}<input name=a>`, { a: 'v' })).toBe('a=v'),
  );
});
