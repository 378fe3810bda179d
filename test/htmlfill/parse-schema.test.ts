import { describe, expect, test } from '@jest/globals';
import { compile } from '../../src/compile/index.js';
import { parseSchema, render } from '../../src/htmlfill/index.js';
import { constraints, plainText, string } from '../../src/index.js';
import { codes, message } from '../support/outcome.js';
import { submits } from './oracle.js';

const sent = (query) => new URLSearchParams(query);
const day = (text) => new Date(text);

describe('one control', () => {
  test.each([
    ['<input name=a>', '', ''],
    ['<input name=a minlength=2>', '', ''],
    ['<input name=a required readonly>', '', ''],
    ['<input name=a pattern="[a-z]+">', '', ''],
    ['<input name=a pattern="a)(b">', 'x', 'x'],
    ['<input name=a type=number>', '', null],
    ['<input name=a type=number min=1 step=2>', '5', 5],
    ['<input name=a type=number step=0.01>', '1234567.89', 1234567.89],
    ['<input name=a type=number step=any min=x>', '-0.123', -0.123],
    ['<input name=a type=number value=0.5>', '1.5', 1.5],
    ['<input name=a type=email multiple>', 'a@b.org, c@d.org', ['a@b.org', 'c@d.org']],
    ['<input name=a type=url>', 'http://localhost/', 'http://localhost/'],
    ['<input name=a type=date min=2024-01-01 step=7>', '2024-01-15', day('2024-01-15')],
    ['<input name=a type=month>', '2024-02', day('2024-02-01')],
    ['<input name=a type=week>', '2020-W53', day('2020-12-28')],
    ['<input name=a type=time min=22:00 max=06:00>', '01:30', { hour: 1, minute: 30, second: 0 }],
    ['<input name=a type=datetime-local>', '2024-02-29T08:30', day('2024-02-29T08:30Z')],
    ['<input name=a type=checkbox value=agree>', 'agree', true],
    ['<select name=a><option> R&amp;D </select>', 'R&D', 'R&D'],
    ['<input name=a form:validate=Int>', '5', 5],
    ['<select name=a form:validate=int><option>5</select>', '5', 5],
    ['<input name=a required form:required=no>', '', ''],
    ['<input name=a type=number>', '1e3', 1000],
    ['<input name=a type=number max=5>', '50E-1', 5],
    ['<input name=a type=number>', '1e21', 1e21],
    ['<input name=a type=number>', '6011000990139424123', '6011000990139424123'],
    ['<input name=a type=number min=2 max=1>', '', null],
    ['<input name=a type=number readonly min=5>', '1.5', 1.5],
    ['<input name=a type=date readonly min=2030-01-01>', '2020-05-05', day('2020-05-05')],
    ['<input name=a type=date min=2030-1-1>', '0025-03-04', day('0025-03-04')],
    ['<input name=a type=email readonly>', 'none', 'none'],
    ['<input name=a type=email>', 'root@localhost', 'root@localhost'],
    ['<input name=a type=url>', 'ftp://a.org/b', 'ftp://a.org/b'],
    ['<input name=a maxlength=4 value=Voucher>', 'Voucher', 'Voucher'],
    ['<textarea name=a minlength=9>\na\nb</textarea>', 'a\r\nb', 'a\r\nb'],
    ['<input name=a minlength=2>', '😀', '😀'],
    ['<input type=hidden name=a value="b\nc"><select name=a><option>x</select>', ['b\r\nc', 'x'], 'x'],
  ])('%s takes %j', (html, input, value) => {
    expect(parseSchema(html).toValue({ a: input })).toEqual({ a: value });
    expect(compile(parseSchema(html)).toValue({ a: input })).toEqual({ a: value });
  });

  test.each([
    ['<input name=a required>', '', 'empty'],
    ['<input name=a form:required=yes>', '', 'empty'],
    ['<textarea name=a maxlength=2></textarea>', 'abc', 'tooLong'],
    ['<input name=a minlength=2 pattern=.*>', 'a', 'tooShort'],
    ['<input name=a pattern="a|b">', 'ab', 'invalid'],
    ['<input name=a type=email pattern=".*\\.org">', 'a@b.com', 'invalid'],
    ['<input name=a type=email multiple>', 'a@b.org,c', 'noAt'],
    ['<input name=a type=number>', '1.5', 'integer'],
    ['<input name=a type=number max=5>', '6', 'tooHigh'],
    ['<input name=a type=number max=5>', '1e1', 'tooHigh'],
    ['<input name=a type=number>', '15e-1', 'integer'],
    ['<input name=a type=number min=2 max=1>', '2', 'tooHigh'],
    ['<input name=a maxlength=4 value=Voucher>', 'Vouchers', 'tooLong'],
    ['<input name=a pattern=[0-9]+ value=none>', 'none', 'invalid'],
    ['<input name=a type=url>', 'JavaScript:alert(1)', 'badURL'],
    ['<input name=a type=url>', 'a.org', 'noScheme'],
    ['<input name=a type=date>', '2023-02-29', 'dayRange'],
    ['<select name=a required><option value="" disabled selected><option>x</select>', '', 'empty'],
    ['<input name=a type=number step=0.1>', '0.25', 'step'],
    ['<input name=a type=range>', '101', 'tooHigh'],
    ['<input name=a type=color>', 'red', 'invalid'],
    ['<input name=a type=date min=2024-01-02>', '2024-01-01', 'after'],
    ['<input name=a type=month max=2024-01>', '2024-02', 'before'],
    ['<input name=a type=week>', '2021-W53', 'badFormat'],
    ['<input name=a type=time step=900>', '08:20', 'step'],
    ['<input name=a type=time min=22:00 max=06:00>', '12:00', 'after'],
    ['<input name=a type=checkbox required>', '0', 'empty'],
    ['<input name=a type=radio value=x>', 'y', 'invalid'],
    ['<select name=a><optgroup disabled><option>x</select>', 'x', 'invalid'],
    ['<input name=a form:validate="maxLength:2">', 'abc', 'tooLong'],
    ['<input name=a type=number min=5 form:validate=decimal>', '4', 'tooLow'],
  ])('%s refuses %j', (html, input, code) => {
    expect(codes(parseSchema(html), { a: input })).toEqual({ a: code });
    expect(codes(compile(parseSchema(html)), { a: input })).toEqual({ a: code });
  });

  test.each([
    ['type=number min=1 step=2 required', { required: true, min: 1, step: 2 }],
    ['type=number step=0.01 max=9', { max: 9, step: 0.01 }],
    ['type=number step=any', { step: 'any' }],
    ['type=number', {}],
    ['type=time min=08:00 step=900', { min: '08:00', step: 900 }],
    ['type=date max=2024-01-31 step=7', { max: '2024-01-31', step: 7 }],
    [
      'pattern="a|b+" minlength=2 maxlength=4 required',
      { required: true, pattern: 'a|b+', minlength: 2, maxlength: 4 },
    ],
    ['type=email pattern=.+org maxlength=40', { pattern: '.+org', maxlength: 40 }],
    ['type=email multiple pattern=.+org maxlength=40', { pattern: '.+org', maxlength: 40 }],
    ['type=url maxlength=40', { inputmode: 'url', maxlength: 40 }],
    ['pattern=[0-9]+ form:validate=maxLength:9', { pattern: '[0-9]+', maxlength: 9 }],
  ])('constraints gives back %s', (attributes, expected) => {
    const found = constraints(parseSchema(`<input name=a ${attributes}><input name=rows[].b ${attributes}>`));
    expect([found.a ?? {}, found['rows[].b'] ?? {}]).toEqual([expected, expected]);
  });

  test('messages', () => {
    expect(message(parseSchema('<input name=a type=number step=5>'), { a: '7' })).toBe(
      'Please choose 5 or 10',
    );
    const form = parseSchema(
      '<input name=a type=number min=5 required form:validate=int form:message="Five up">',
    );
    for (const input of [{}, { a: '' }, { a: 'x' }, { a: '4' }]) expect(message(form, input)).toBe('Five up');
  });

  test('files', () => {
    const form = parseSchema('<input type=file name=a multiple required accept=".png,odd">');
    const upload = (file) => {
      const data = new FormData();
      data.append('a', file);
      return codes(form, data);
    };
    expect(upload(new File(['x'], 'a.png'))).toEqual({});
    expect(upload(new File(['x'], 'a.exe'))).toEqual({ 'a[0]': 'badFileType' });
    expect(upload(new File([], ''))).toEqual({ a: 'empty' });
  });

  test("the application's validators", () => {
    const validators = { slug: plainText(), upTo: (max) => string({ max: Number(max) }) };
    const form = parseSchema('<input name=a form:validate=slug><input name=b form:validate=upto:1>', {
      validators,
    });
    expect(codes(form, { a: '!', b: 'xx' })).toEqual({ a: 'invalid', b: 'tooLong' });
  });

  test.each([
    ['form:validate=constructor', 'unknown validator "constructor" at line 2, column 3'],
    ['form:required=perhaps', 'neither yes nor no at line 2, column 3'],
  ])('%s throws', (attributes, text) =>
    expect(() => parseSchema(`\n  <input name=a ${attributes}>`)).toThrow(text),
  );
});

describe('a whole form', () => {
  const html = `<form id=order>
    <input name=line-1><input name=address[city] required>
    <input name=items-0.qty type=number min=1><input name=items-1.qty type=number min=1>
    <input name=phone required><input name=phone>
    <input type=hidden name=news value=0><input type=checkbox name=news value=1>
    <input type=hidden name=tags[] value=""><input type=checkbox name=tags[] value=a><input type=checkbox name=tags[] value=b>
    <input type=radio name=size value=s><input type=radio name=size value=m>
    <select name=days multiple><option>mon<option>tue</select>
    <fieldset disabled><input name=off required></fieldset><template><input name=row required></template>
    <button name=go value=save>Save</button><input type=image name=map><input type=reset name=undo>
  </form><input name=note form=order><form><input name=q required></form>`;
  const form = parseSchema(html, { form: 'order' });
  const query =
    'line-1=x&address[city]=Oslo&items-0.qty=1&items-1.qty=2&phone=1&phone=&news=0&news=1&tags[]=&tags[]=b&days=tue&note=';
  const value = {
    'line-1': 'x',
    address: { city: 'Oslo' },
    items: [{ qty: 1 }, { qty: 2 }],
    phone: ['1', ''],
    news: true,
    tags: ['b'],
    size: null,
    days: ['tue'],
    note: '',
  };

  test('gives nested values, which fill the form again', () => {
    expect(form.toValue(sent(query))).toMatchObject(value);
    expect(form.toValue(sent(`${query}&go=save&map.x=1&map.y=2`))).toMatchObject({ go: 'save' });
    const refilled = render(html, form.fromValue(form.toValue(sent(query))), {}, { form: 'order' });
    expect(submits(refilled)).toBe(`${sent(query)}&q=`);
  });

  test('refuses what the form could not have sent', () => {
    expect(codes(form, sent('items-5.qty=0&phone=&phone=2&tags[]=c&go=drop&off=1'))).toEqual({
      address: 'missingValue',
      'items[5].qty': 'tooLow',
      'phone[0]': 'empty',
      'tags[0]': 'invalid',
      go: 'invalid',
      off: 'notExpected',
    });
  });

  test('owners', () => {
    const fields = (page, options?) => Object.keys(parseSchema(page, options).fields);
    for (const page of [
      '<table><form name=f><tr><td><input name=a></form></table><input name=b>',
      '\uFEFF<div>\r\n<form name=f></div><form><input name=a></form><input name=b>',
      '<form name=f><div></form><input name=a></div><input name=b>',
    ]) {
      expect(fields(page, { form: 'f' })).toEqual(['a']);
    }
    expect(parseSchema('<form><input name=a></form>'.repeat(2)).toValue({ a: 'x' })).toEqual({ a: 'x' });
    expect(() => fields(html, { form: 'gone' })).toThrow('no form with the id or name "gone"');
  });

  test('`form` attributes name the first element with the id', () => {
    const fields = (page) => Object.keys(parseSchema(page, { form: 'f' }).fields);
    const joining = '<input name=a form=f><input name=b form="">';
    expect(fields(`<form id=f></form><form id=f><input name=c></form>${joining}`)).toEqual(['a']);
    expect(fields(`<p id=f><form id=f><input name=c></form>${joining}`)).toEqual(['c']);
  });

  test('an image button with no name belongs to its form', () => {
    const page = '<table><form id=f><tr><td><input type=image></form></table><form id=g></form>';
    expect(parseSchema(page, { form: 'f' }).toValue(sent('x=1&y=2'))).toEqual({ x: '1', y: '2' });
    expect(parseSchema(page, { form: 'f' }).toValue(sent(''))).toEqual({});
    expect(codes(parseSchema(page, { form: 'g' }), sent('x=1'))).toEqual({ x: 'notExpected' });
  });

  test('the value of a row suits one of the controls of its name', () => {
    const rows = parseSchema('<select name=r[].a><option>S</select><select name=r[].a><option>L</select>');
    expect(codes(rows, sent('r[].a=S&r[].a=L&r[].a=XL'))).toEqual({ 'r[2].a': 'invalid' });
    const mixed = parseSchema('<input type=number name=r[].a><select name=r[].a><option>L</select>');
    expect(mixed.toValue(sent('r[].a=1&r[].a=L'))).toEqual({ r: [{ a: 1 }, { a: 'L' }] });
  });

  test('error tags hold nothing', () => {
    const rows = Array.from({ length: 600 }, (_, at) => `<form:error name=a${at} /><input name=a${at}>`);
    const page = `<fieldset disabled><form:error\nname=b><legend><input name=b></legend></fieldset>${rows.join('')}`;
    expect(Object.keys(parseSchema(page).fields)).toHaveLength(601);
    expect(() => parseSchema('<form:error\nname=b><input name=b form:validate=odd>')).toThrow(
      'line 2, column 8',
    );
  });

  test('odd names are data', () => {
    const odd = parseSchema(
      '<input name=__proto__.x><input name=a><input name=a.b><input name="c["><input name=d[999999999]>',
    );
    expect(JSON.stringify(odd.toValue(sent('__proto__.x=1&a=2&a.b=3&c[=4&d[999999999]=5')))).toBe(
      '{"__proto__":{"x":"1"},"a":"2","a.b":"3","c[":"4","d":["5"]}',
    );
  });

  test('limits', () => {
    expect(() => parseSchema('<div>'.repeat(100_000))).toThrow('limits.depth');
    expect(() => parseSchema(`<input name=${'a.'.repeat(100)}a>`)).toThrow('limits.depth (64)');
    expect(() => parseSchema('<input name=a>'.repeat(3), { limits: { fields: 2 } })).toThrow(
      'limits.fields (2)',
    );
  });
});
