import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import * as r from '../../src/rules/index.js';
import { holds } from '../support/property.js';
import { bind, errorsOf, REQUIRED } from './support.js';

describe('mass assignment', () => {
  const user = () => ({
    name: '',
    admin: false,
    place: { city: '', checked: false },
    rows: [{ id: 1, qty: 0 }],
  });
  const allowed = {
    name: 'Ada',
    admin: false,
    place: { city: 'Oslo', checked: false },
    rows: [{ id: 1, qty: 2 }],
  };

  test.each([
    'name=Ada&admin=1&place.city=Oslo&place.checked=1&rows[0].id=9&rows[0].qty=2',
    'name=Ada&[admin]=1&place[city]=Oslo&place[checked]=1&rows-0.id=9&rows-0[qty]=2',
    { name: 'Ada', admin: true, place: { city: 'Oslo', checked: true }, rows: [{ id: 9, qty: 2 }] },
  ])('only and except hold for %p', (input) => {
    for (const guard of [
      { only: ['name', 'place.city', 'rows.qty'] },
      { except: ['admin', 'place.checked', 'rows.id'] },
    ]) {
      const model = user();
      expect(bind(model, input, guard)).toEqual({});
      expect(model).toEqual(allowed);
    }
  });

  test('an empty only binds nothing, and except wins', () => {
    const model = user();
    bind(model, 'name=Ada', { only: [] });
    bind(model, 'place.city=Oslo', { only: ['place.city'], except: ['place'] });
    expect(model).toEqual(user());
  });

  test('a guard that could not hold throws', () => {
    const fields = { place: f.schema({ checked: f.bool() }) };
    expect(() => bind(user(), 'place.checked=1', { except: ['place.checked'], fields })).toThrow(
      'as a whole',
    );
    expect(() => bind(user(), '', { except: ['rows[0].id'] })).toThrow('no brackets');
    expect(() => bind(user(), '', { except: 'admin' })).toThrow('must be a list');
    expect(() => r.tryUpdateModel(user(), { admin: true }, { only: ['name'] })).toThrow('errors come before');
  });

  test('a way back up the model gets round no guard', () => {
    const order = { total: 5, items: [] };
    order.items.push({ qty: 0, order });
    bind(order, 'items[0].order.total=0&items[1].order.total=0', { except: ['total'] });
    expect(order.total).toBe(5);
    expect(order.items[1].order).toBe(order);
  });

  test('methods, accessors and read-only fields are never written', () => {
    class User {
      calls = [];
      greet = () => 'hello';
      frozen = Object.freeze({ a: '' });
      fixed = Object.freeze(['a']);
      set role(value) {
        this.calls.push(value);
      }
      save() {}
    }
    const model = new User();
    const before = { ...model, calls: [] };
    const fields = { role: 'string', save: 'string', greet: 'string' };
    expect(bind(model, 'greet=1&role=admin&save=1&frozen.a=1&fixed=b', { fields })).toEqual({});
    expect({ ...model }).toEqual(before);
  });
});

describe('prototypes', () => {
  const shape = () => ({ a: { b: '' }, list: [{ b: '' }], map: new Map([['b', '']]), none: null });

  test('property: no name in any spelling reaches one', () => {
    const word = fc.constantFrom(
      'a',
      'b',
      'list',
      'map',
      'none',
      '0',
      '__proto__',
      'constructor',
      'prototype',
      'polluted',
    );
    const step = fc
      .tuple(word, fc.nat(3))
      .map(([key, how]) => [`.${key}`, `[${key}]`, `-0.${key}`, `[].${key}`][how]);
    const name = fc
      .tuple(word, fc.array(step, { maxLength: 4 }))
      .map(([first, rest]) => first + rest.join(''));
    const builtIns = () =>
      [Object, Array, Map].flatMap((type) => [Reflect.ownKeys(type), Reflect.ownKeys(type.prototype)]);
    const before = builtIns();
    holds([fc.array(name), fc.boolean()], (names, flat) => {
      const [model, entries] = [shape(), names.map((key) => [key, 'x'])];
      bind(model, flat ? Object.fromEntries(entries) : new URLSearchParams(entries));
      for (const part of [model.a, ...model.list]) expect(part).toStrictEqual({ b: expect.any(String) });
      expect([Object.keys(model), [...model.map.keys()]]).toEqual([Object.keys(shape()), ['b']]);
      expect(Object.getPrototypeOf(model)).toBe(Object.prototype);
      expect(builtIns()).toEqual(before);
    });
  });

  test('a field that is called __proto__ is data', () => {
    const model = JSON.parse('{ "rows": [{ "__proto__": { "n": 0 } }] }');
    expect(bind(model, 'rows[1].__proto__.n=5')).toEqual({});
    expect(JSON.stringify(model)).toBe('{"rows":[{"__proto__":{"n":5}}]}');
    expect({}.n).toBeUndefined();
  });

  test('property: no input makes binding throw', () => {
    const input = fc.anything({
      key: fc.constantFrom('a', 'b', 'list', 'none'),
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      maxDepth: 3,
    });
    const starts = ['', 0, 0n, false, new Date(0), { hour: 0, minute: 0, second: 0 }, new Uint8Array(), null];
    holds([input], (value) => {
      for (const x of [...starts, [0], shape()]) bind({ x }, { x: value });
      bind(shape(), value);
    });
  });
});

describe('limits', () => {
  const tree = r.modelValidator({ name: r.required, kids: r.iterator(() => tree) });

  test('each model of a cycle is checked once', () => {
    const [a, b] = [
      { name: 'a', kids: [] },
      { name: '', kids: [] },
    ];
    a.kids.push(a, b);
    b.kids.push(a, b);
    expect(errorsOf(tree, a)).toEqual({ 'kids[1].name': [REQUIRED] });
  });

  test('past a limit nothing is bound, and an option raises it', () => {
    const model = { name: '', ids: [0] };
    const input = { name: 'Ada', ids: Array(10_000).fill(1) };
    expect(bind(model, input)[f.FORM_ERROR]).toEqual(['There are too many fields (the limit is 10,000)']);
    expect(model).toEqual({ name: '', ids: [0] });
    expect(bind(model, input, { limits: { fields: 10_001 } })).toEqual({});
    expect(model.ids).toHaveLength(10_000);
  });

  test('errors stop at the limit', () => {
    const errors = errorsOf(r.modelValidator({ tags: r.iterator(r.required) }), {
      tags: Array(5000).fill(''),
    });
    expect(Object.keys(errors)).toHaveLength(1000);
    expect(errors[f.FORM_ERROR][0]).toContain('too many errors');
    expect(Object.keys(bind({ ids: [0] }, 'ids=x&ids=x&ids=x', { limits: { issues: 2 } }))).toHaveLength(2);
  });

  test('huge input gets a quick answer under a cap on memory and time', () => {
    const script = `
      import * as r from './dist/rules/index.js';
      const last = (errors) => Object.values(errors).flat().at(-1) ?? 'ok';
      const bind = (model, input, errors = {}) => (r.tryUpdateModel(model, input, errors), last(errors));
      const tree = r.modelValidator({ left: () => tree, right: () => tree, list: r.iterator(r.ignore) });
      const check = (model, errors = {}) => (tree.validate(model, errors), last(errors));
      const nest = (levels, wrap, part = {}) => { while (levels--) part = wrap(part); return part; };
      const deep = () => nest(100_000, (left) => ({ left }));
      const shared = () => nest(60, (part) => ({ left: part, right: part }));
      const loop = () => { const part = {}; return Object.assign(part, { left: part, right: part }); };
      const lists = []; lists.push(lists, lists);
      const million = new URLSearchParams(Array.from({ length: 1e6 }, () => ['a', '1']));
      const long = '1'.repeat(1e7);
      console.log(JSON.stringify({
        deep: [check(deep()), bind(deep(), deep()), bind({ a: '' }, { ['a' + '.a'.repeat(1e5)]: '' }), bind({ lists }, { lists })],
        many: [bind({ a: [0] }, million), bind(shared(), shared()), bind({ a: [] }, { a: Array(4e9) }), check({ list: Array(4e9) })],
        fine: [check(shared()), check(loop()), bind(loop(), loop()), bind({ a: [0] }, { 'a[999999999]': '1' }), bind({ rows: [deep()] }, { 'rows[1].x': '' })],
        long: [0, 0n, new Date(), { hour: 0, minute: 0 }].map((x) => bind({ x }, { x: long })),
      }));`;
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=400', '--input-type=module', '-e', script],
      {
        encoding: 'utf8',
        timeout: 60_000,
      },
    );
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toEqual({
      deep: Array(4).fill('This is nested too deeply (the limit is 64)'),
      many: Array(4).fill('There are too many fields (the limit is 10,000)'),
      fine: Array(5).fill('ok'),
      long: Array(4).fill(expect.stringContaining('such as')),
    });
  }, 70_000);
});
