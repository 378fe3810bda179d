import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';
import { codes } from '../support/outcome.js';

const query = (text) => new URLSearchParams(text);

describe.each([
  ['plain', (validator) => validator],
  ['compiled', compile],
])('%s', (_, prepare) => {
  const schema = (...args) => prepare(f.schema(...args));
  const person = schema({
    name: f.string({ min: 1 }),
    age: f.int({ min: 18 }),
    news: f.bool(),
    tags: f.forEach(f.string()),
  });
  const order = schema({ items: f.forEach(f.schema({ sku: f.string(), qty: f.int({ min: 1 }) })) });

  test('reports every field, and unexpected ones beside them', () => {
    expect(codes(person, { x: 1, age: '3' })).toEqual({
      name: 'missingValue',
      age: 'tooLow',
      x: 'notExpected',
    });
  });

  test('an unticked box and an empty list need not be sent, except in strict JSON', () => {
    expect(person.toValue({ name: 'A', age: '20' })).toEqual({ name: 'A', age: 20, news: false, tags: [] });
    expect(codes(person.with({ strict: true }), { name: 'A', age: 20 })).toEqual({
      news: 'missingValue',
      tags: 'missingValue',
    });
    expect(schema({ mail: f.schema({ daily: f.bool() }) }).toValue(query(''))).toEqual({
      mail: { daily: false },
    });
    expect(codes(schema({ terms: f.bool({ notEmpty: true }) }), {})).toEqual({ terms: 'empty' });
  });

  test('a missing field has its own message', () => {
    const form = schema(
      { a: f.int({ messages: { missing: 'A' } }), b: f.oneOf([1], { messages: { empty: 'B' } }), c: f.int() },
      { messages: { missingValue: 'C' } },
    );
    expect(form.validate({}).errors).toEqual({ a: ['A'], b: ['B'], c: ['C'] });
  });

  test.each([
    [{ allowExtraFields: true }, { a: '1', b: '2' }, { a: 1, b: '2' }],
    [{ allowExtraFields: true, filterExtraFields: true }, { a: '1', b: '2' }, { a: 1 }],
    [{ ignoreKeyMissing: true }, {}, {}],
    [{ ifKeyMissing: '7' }, {}, { a: 7 }],
    [{ ifEmpty: null }, null, null],
    [{ ifInvalid: 'no' }, { a: 'x' }, 'no'],
  ])('%j', (options, input, value) =>
    expect(schema({ a: f.int() }, options).toValue(input)).toStrictEqual(value),
  );

  test.each(['text', 7, [1], new Date(), new Map()])('%p is no set of fields', (input) => {
    expect(codes(person, input)).toEqual({ __ERROR__: 'badDictType' });
  });

  test('takes instances, and objects with no prototype or from another realm', () => {
    const fields = { name: 'A', age: 20 };
    for (const input of [
      Object.assign(new (class Person {})(), fields),
      Object.assign(Object.create(null), fields),
      runInNewContext('({ name: "A", age: 20 })'),
    ]) {
      expect(person.toValue(input)).toMatchObject(fields);
    }
  });

  test('strict reaches all the way down, until it is turned off', () => {
    const form = schema(
      { a: f.forEach(f.schema({ n: f.int() })), b: f.int({ strict: false }) },
      { strict: true },
    );
    expect(codes(form, { a: [{ n: '5' }], b: '5' })).toEqual({ 'a[0].n': 'integer' });
  });

  test('several values for a single field', () => {
    expect(codes(person, query('name=A&age=20&age=21'))).toEqual({ age: 'singleValueExpected' });
    expect(person.toValue(query('name=A&age=20&news=0&news=1')).news).toBe(true);
  });

  describe('chained validators', () => {
    const passwords = { email: f.email(), password: f.string({ min: 3 }), confirm: f.string() };
    const signup = schema(passwords, {
      chainedValidators: [f.fieldsMatch('password', 'confirm'), f.fieldsMatch('password', 'email')],
    });

    test('run once their own fields are valid, and all report', () => {
      expect(codes(signup, { email: 'no', password: 'abc', confirm: 'abd' })).toEqual({
        email: 'noAt',
        confirm: 'invalidNoMatch',
      });
      expect(codes(signup, { email: 'a@b.co', password: 'abc', confirm: 'x' })).toEqual({
        email: 'invalidNoMatch',
        confirm: 'invalidNoMatch',
      });
      expect(codes(signup, { email: 'a@b.co', password: 'a', confirm: 'x' })).toEqual({
        password: 'tooShort',
      });
    });

    test('never quote a password', () => {
      expect(
        JSON.stringify(signup.validate({ email: '', password: 'hunter2', confirm: 'hunter3' })),
      ).not.toContain('hunter');
    });

    test('a custom one waits for all fields, and its error keeps the submitted index', () => {
      const second = f.defineValidator({
        validateValue: (_, { fail }) => fail('invalid', {}, ['items', 1, 'sku']),
      });
      const form = order.with({ chainedValidators: [second] });
      expect(codes(form, query('items[2].sku=a&items[2].qty=1&items[7].sku=a&items[7].qty=1'))).toEqual({
        'items[7].sku': 'invalid',
      });
      expect(codes(form, query('items[2].sku=a&items[2].qty=0'))).toEqual({ 'items[2].qty': 'tooLow' });
    });

    test('go with the fields that they name', () => {
      const input = { password: 'abc', confirm: 'x' };
      expect(codes(signup.omit('email'), input)).toEqual({ confirm: 'invalidNoMatch' });
      expect(signup.pick(['password']).toValue({ password: 'abc' })).toEqual({ password: 'abc' });
      expect(() => signup.pick('pasword')).toThrow('pasword');
    });
  });

  test('extend, partial and fields', () => {
    expect(Object.keys(person.extend({ age: f.string(), city: f.string() }).fields)).toEqual([
      'name',
      'age',
      'news',
      'tags',
      'city',
    ]);
    expect(person.partial().toValue({ age: '20' })).toStrictEqual({ age: 20 });
    expect(person.partial().fromValue({ age: 20 })).toStrictEqual({ age: '20' });
    expect(codes(person.partial(), { name: '' })).toEqual({ name: 'empty' });
  });

  test('fromValue gives a blank form for nothing, and leaves out what is no field', () => {
    expect(person.fromValue(null)).toEqual({ name: '', age: '', news: '', tags: [] });
    expect(order.fromValue({ id: 1, items: [{ sku: 'a', qty: 2 }] })).toEqual({
      items: [{ sku: 'a', qty: '2' }],
    });
  });

  describe('names', () => {
    test.each([
      'items[0].sku=a&items[0].qty=2',
      'items[0][sku]=a&items[0][qty]=2',
      'items-0.sku=a&items-0.qty=2',
      'items.0.sku=a&items-0[qty]=2',
      'items[][sku]=a&items[][qty]=2',
    ])('%s', (text) => expect(order.toValue(query(text))).toEqual({ items: [{ sku: 'a', qty: 2 }] }));

    test.each(['tags=x&tags=y', 'tags[]=x&tags[]=y', 'tags-10=y&tags-9=x', 'tags[999999999]=y&tags[2]=x'])(
      '%s',
      (text) => {
        expect(person.pick('tags').toValue(query(text))).toEqual({ tags: ['x', 'y'] });
      },
    );

    test('an error keeps the submitted index', () => {
      expect(codes(order, query('items[5].sku=b&items[5].qty=0&items[0].sku=a&items[0].qty=1'))).toEqual({
        'items[5].qty': 'tooLow',
      });
    });

    test('a declared name is never split, at any depth', () => {
      const address = f.schema({ 'line-1': f.string(), 'a.b': f.string(), 'row-2': f.forEach(f.string()) });
      const value = { 'line-1': 'x', 'a.b': 'y', 'row-2': ['z'] };
      expect(prepare(address).toValue(query('line-1=x&a.b=y&row-2-0=z'))).toEqual(value);
      expect(
        schema({ to: f.forEach(address) }).toValue(query('to-0.line-1=x&to[0].a.b=y&to[0][row-2][]=z')),
      ).toEqual({ to: [value] });
    });

    test('a flat object is decoded by nestedVariables', () => {
      const form = order
        .extend({ 'line-1': f.string(), tags: f.forEach(f.int()) })
        .with({ preValidators: [f.nestedVariables()] });
      const value = { items: [{ sku: 'a', qty: 2 }], 'line-1': 'x', tags: [1, 2] };
      expect(
        form.toValue({ 'items-3.sku': 'a', 'items-3.qty': '2', 'line-1': 'x', 'tags[]': ['1', '2'] }),
      ).toEqual(value);
      expect(form.toValue(form.fromValue(value))).toEqual(value);
      expect(codes(form, query('items[3].sku=a&items[3].qty=0&line-1='))).toEqual({
        'items[3].qty': 'tooLow',
      });
    });

    test('FormData is read as a query string is', () => {
      const data = new FormData();
      data.append('items[0].sku', 'a');
      data.append('items[0].qty', '2');
      expect(order.toValue(data)).toEqual({ items: [{ sku: 'a', qty: 2 }] });
    });

    test('the same names in another form give that form its own values', () => {
      const first = order.toValue(query('items[0].sku=a&items[0].qty=1'));
      expect(order.toValue(query('items[0].sku=b&items[0].qty=2'))).toEqual({
        items: [{ sku: 'b', qty: 2 }],
      });
      expect(first).toEqual({ items: [{ sku: 'a', qty: 1 }] });
    });
  });

  describe('hostile input', () => {
    const open = schema({}, { allowExtraFields: true });

    test.each([
      '__proto__.x',
      '__proto__[x]',
      'a[__proto__][x]',
      'constructor.prototype.x',
      '__proto__-0.x',
      'a.__proto__.x',
      '__proto__[]',
    ])('%s is only data', (name) => {
      for (const round of [1, 2]) {
        const value = open.toValue(query(`${name}=${round}`));
        expect(Object.values(f.encodeForm(value))).toEqual([String(round)]);
        expect([Object.getPrototypeOf(value), {}.x]).toEqual([Object.prototype, undefined]);
      }
    });

    test('inherited names are ordinary fields', () => {
      const form = schema({ constructor: f.string(), ['__proto__']: f.int() });
      expect(Object.keys(form.validate({}).errors)).toEqual(['constructor', '__proto__']);
      expect(JSON.stringify(form.toValue(JSON.parse('{"constructor":"a","__proto__":1}')))).toBe(
        '{"constructor":"a","__proto__":1}',
      );
    });

    test('each limit is named, and can be raised', () => {
      const wide = Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [`f${at}`, '']));
      const deep = query(`${'a.'.repeat(64)}a=1`);
      expect(open.validate(wide).issues[0]).toMatchObject({
        code: 'tooManyFields',
        message: expect.stringContaining('10,000'),
      });
      expect(codes(open, query(wide))).toEqual({ __ERROR__: 'tooManyFields' });
      expect(open.validate(deep).issues[0]).toMatchObject({
        code: 'tooDeep',
        message: expect.stringContaining('64'),
      });
      const roomy = open.with({ limits: { fields: 10_001, depth: 65 } });
      expect([wide, query(wide), deep].map((input) => roomy.validate(input).ok)).toEqual([true, true, true]);
    });

    test('issues stop at their limit, and the last says so', () => {
      const numbers = prepare(f.forEach(f.int()));
      const bad = (length) => Array(length).fill('x');
      expect(numbers.validate(bad(1000)).issues.at(-1).field).toBe('[999]');
      expect(numbers.validate(bad(5000)).issues).toHaveLength(1000);
      expect(numbers.validate(bad(1001)).issues.at(-1).code).toBe('tooManyIssues');
      expect(numbers.with({ limits: { issues: 5000 } }).validate(bad(5000)).issues).toHaveLength(5000);
      expect(codes(numbers, new Array(2 ** 32 - 1))).toEqual({ __ERROR__: 'tooManyFields' });
    });
  });

  describe('forEach', () => {
    const list = prepare(f.forEach(f.int(), { min: 2, max: 3 }));
    test('counts its items, and reports them in the same pass', () => {
      expect(codes(list, ['x'])).toEqual({ __ERROR__: 'tooShort', '[0]': 'integer' });
      expect(codes(list, undefined)).toEqual({ __ERROR__: 'tooShort' });
      expect(list.validate([1, 2, 3, 4]).errors).toEqual({ __ERROR__: ['Please give at most 3 items'] });
      expect(list.toValue(new Set(['1', '2']))).toEqual([1, 2]);
    });
  });

  describe('pipe', () => {
    const choice = prepare(f.pipe(f.int({ min: 1 }), f.oneOf([1, 2])));
    test('stops at the first failure, and runs backwards for fromValue', () => {
      expect([codes(choice, '0'), codes(choice, '3')]).toEqual([
        { __ERROR__: 'tooLow' },
        { __ERROR__: 'notIn' },
      ]);
      expect([choice.toValue('2'), choice.toValue(''), choice.fromValue(2)]).toEqual([2, null, '2']);
      expect(f.all(f.oneOf([1, 2]), f.int()).toValue(' 2 ')).toBe(2);
    });

    test('is missing as its first step is', () => {
      const form = schema({
        a: f.pipe(f.int({ ifMissing: undefined }), f.int({ notEmpty: true })),
        b: f.pipe(f.int({ ifMissing: 1 }), f.oneOf([1])),
      });
      expect(form.toValue({})).toStrictEqual({ b: 1 });
    });
  });
});

test('decodeForm loses nothing when names clash or are malformed', () => {
  expect(f.decodeForm(query('a=1&a.b=2&c[0]=3&c.0=4&d[=5&=6&e..f=7'))).toEqual({
    a: ['1', { b: '2' }],
    c: [['3', '4']],
    'd[': '5',
    '': '6',
    'e..f': '7',
  });
  expect(() => f.decodeForm(query('a.b=1'), { limits: { depth: 1 } })).toThrow(f.Invalid);
});

test('encodeForm writes our spelling, and refuses a cycle', () => {
  expect(f.encodeForm({ a: [{ b: '1' }], c: ['x', 'y'] })).toEqual({
    'a[0].b': '1',
    'c[0]': 'x',
    'c[1]': 'y',
  });
  const cycle = {};
  cycle.self = cycle;
  expect(() => f.encodeForm(cycle)).toThrow('limits.depth');
});
