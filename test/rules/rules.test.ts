import { describe, expect, test } from '@jest/globals';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import * as r from '../../src/rules/index.js';
import { codes } from '../support/outcome.js';
import { errorsOf, INVALID, messagesOf, REQUIRED } from './support.js';

const day = (text) => new Date(text);
const time = (hour, minute = 0) => ({ hour, minute, second: 0 });
const now = () => day('2025-03-29T23:30:00Z');
const seconds = +now() / 1000;

/** Each rule as made with some options, what it passes, and what it refuses. */
const cases = {
  required: [
    r.required,
    ['a', ' ', 0, 0n, true, [''], day(0)],
    ['', null, undefined, false, NaN, [], new Map()],
  ],
  notNull: [r.notNull, ['', 0, false, []], [null, undefined]],
  missing: [r.missing, ['', null, undefined, false, [], new Set()], ['a', 0, true, [1]]],
  length: [
    (o) => r.length({ min: 2, max: 3, ...o }),
    ['ab', '😀😀😀', 'a\r\nb', [1, 2], new Set([1, 2]), new Uint8Array(3), null],
    ['', 'a', '😀', 'abcd', [], [1, 2, 3, 4], 25],
  ],
  regex: [(o) => r.regex(/\d/g, o), ['a1', 'a1', null], ['a', '', 1]],
  'regex, negated': [(o) => r.regex('\\d', { negated: true, ...o }), ['a', '', null], ['a1', 1]],
  slug: [r.slug, ['a-b_9', null], ['a b', 'a\n', '', 'é']],
  email: [r.email, ['ada@example.com', null], ['ada', 'ada@', '', ['ada@example.com']]],
  scientific: [r.scientific, ['1', '-1.5e-3', '6.02E23', '.5'], ['1e', 'e3', '1,5', 'Infinity', '']],
  base64: [r.base64, ['', 'YQ==', 'YWI=', 'a+/9'], ['YQ', 'YQ=', 'Y===', '====', 'a-_9', 'YQ==YQ==']],
  urlSafeBase64: [r.urlSafeBase64, ['YQ==', 'YQ', 'YWI', 'a-_9'], ['Y', 'YQ=', 'a+/9']],
  'range of numbers': [
    (o) => r.range({ min: 0, max: () => 5, ...o }),
    [0, 5, 2.5, 5n, '4.99', null],
    [-1, 5.1, 6n, NaN, '5.0000000000000000001', 'x', '', true, [1], day(1)],
  ],
  'range of decimals': [(o) => r.range({ min: '9.50', ...o }), ['10.00', 9.5, 10n], ['9.49', 9]],
  'range of dates': [
    (o) => r.range({ min: day('2025-01-01'), max: () => day('2025-01-31'), ...o }),
    [day('2025-01-01'), day('2025-01-31'), null],
    [day('2024-12-31'), day('2025-02-01'), day(NaN), +day('2025-01-02'), ''],
  ],
  'range of times': [
    (o) => r.range({ min: time(9), max: time(17), ...o }),
    [time(9), time(17)],
    [time(8, 59), time(17, 1), 10],
  ],
  oneOf: [(o) => r.oneOf([1, 'a', day(0)], o), [1, 'a', day(0)], ['1', null, '', day(1)]],
  must: [(o) => r.must((value) => value === 1, o), [1], [2, null]],
  predicate: [(o) => r.predicate((model) => model.x === 1, o), [1], [2]],
  and: [(o = {}) => r.and(r.slug, r.length({ max: 2 }), o), ['ab'], ['abc', ' ', 'a b']],
  or: [(o = {}) => r.or(r.missing, r.email, o), ['', 'ada@example.com'], ['ada']],
  iterator: [(o) => r.iterator([r.required], o), [[], ['a'], new Set([1]), null], ['abc', 5, new Map()]],
  'adapter of a function': [(o) => r.adapter(BigInt, r.range({ min: 1 }), o), ['1', null], ['0', 'x']],
  'adapter of a validator': [(o) => r.adapter(f.int(), r.range({ min: 1 }), o), ['1', ''], ['0', 'x']],
  relativeDate: [
    (o) => r.relativeDate({ min: { weeks: -1 }, max: { days: 0 }, now, ...o }),
    [day('2025-03-22'), day('2025-03-29'), day('2025-03-29T23:59Z'), null],
    [day('2025-03-21'), day('2025-03-30'), '2025-03-29'],
  ],
  'relativeDate, where it is tomorrow already': [
    (o) => r.relativeDate({ min: { days: 0 }, now, timeZone: 'Europe/Berlin', ...o }),
    [day('2025-03-30'), now()],
    [day('2025-03-29')],
  ],
  'relativeDate, from a leap day': [
    (o) => r.relativeDate({ max: { years: -18 }, now: () => day('2024-02-29T12:00Z'), ...o }),
    [day('2006-02-28')],
    [day('2006-03-01')],
  ],
  relativeDateTime: [
    (o) => r.relativeDateTime({ min: { minutes: -30 }, max: { hours: 24 }, now, ...o }),
    [day('2025-03-29T23:00Z'), day('2025-03-30T23:30Z')],
    [day('2025-03-29T22:59:59Z'), day('2025-03-30T23:30:01Z')],
  ],
  'relativeDateTime, over a day of 23 hours': [
    (o) => r.relativeDateTime({ max: { days: 1 }, now, timeZone: 'Europe/Berlin', ...o }),
    [day('2025-03-30T22:30Z')],
    [day('2025-03-30T22:31Z')],
  ],
  relativeTimestamp: [
    (o) =>
      r.relativeTimestamp({ min: { seconds: 0 }, max: { minutes: 1 }, now: () => day(+now() + 400), ...o }),
    [seconds, seconds + 60, null],
    [seconds - 1, seconds + 61, +now(), NaN, Infinity, now()],
  ],
  'relativeTimestamp in milliseconds': [
    (o) => r.relativeTimestamp({ min: { seconds: -1 }, unit: 'milliseconds', now, ...o }),
    [+now() - 1000],
    [+now() - 1001, seconds],
  ],
};

describe.each(Object.entries(cases))('%s', (_, [make, good, bad]) => {
  test('passes and refuses', () => {
    expect(good.filter((value) => messagesOf(make(), value).length)).toEqual([]);
    expect(bad.filter((value) => !messagesOf(make(), value).length)).toEqual([]);
    for (const value of bad) expect(messagesOf(make(), value)[0]).toMatch(/^[A-Z][^{]* [^{]*$/);
  });

  test('takes a message', () => {
    for (const value of bad) expect(messagesOf(make({ message: 'No' }), value)).toEqual(['No']);
  });

  test('refuses an unknown option', () => {
    expect(() => make({ mesage: 'No' })).toThrow('unknown option "mesage"');
  });

  test('answers a 10 MB text', () => {
    for (const text of ['1'.repeat(1e7) + '!', 'a'.repeat(1e7)])
      expect(() => messagesOf(make(), text)).not.toThrow();
  });
});

test.each(['required', 'notNull', 'missing', 'slug', 'email', 'scientific', 'base64', 'urlSafeBase64'])(
  '%s works bare',
  (name) => {
    const [, good, bad] = cases[name];
    for (const value of [...good, ...bad])
      expect(messagesOf(r[name], value)).toEqual(messagesOf(r[name](), value));
  },
);

test('a rule words its message as the validator does', () => {
  const pairs = [
    [r.length({ min: 2 }), f.string({ min: 2 }), 'a'],
    [r.length({ max: 1 }), f.forEach(f.int(), { max: 1 }), [1, 2]],
    [r.range({ max: 1000 }), f.int({ max: 1000 }), 1001],
    [r.email, f.email(), 'ada'],
    [r.slug, f.plainText(), 'a b'],
    [r.oneOf(['a', 'b']), f.oneOf(['a', 'b']), 'c'],
    [r.oneOf(['a', 'b'], { hideList: true }), f.oneOf(['a', 'b'], { hideList: true }), 'c'],
    [r.range({ min: day(0) }), f.dateValidator({ earliestDate: day(0) }), day(-1)],
  ];
  for (const [rule, validator, value] of pairs)
    expect(messagesOf(rule, value)).toEqual([validator.validate(value).issues[0].message]);
});

test('a custom message has both bounds, and is translated', () => {
  const message = 'From {min} to {max}';
  const locale = createLocale('de', { messages: { [message]: 'Von {min} bis {max}' } });
  expect(messagesOf(r.range({ min: 1, max: 1000, message }), 0, { locale })).toEqual(['Von 1 bis 1.000']);
  expect(messagesOf(r.length({ min: 1, max: 2, message }), '')).toEqual(['From 1 to 2']);
  expect(messagesOf(r.relativeDate({ min: {}, max: { days: 1 }, now, message }), day(0))).toEqual([
    'From March 29, 2025 to March 30, 2025',
  ]);
});

test('a bound is asked for on each check, with the state', () => {
  const rule = r.range({ max: (state) => state.stock });
  expect(messagesOf(rule, 3, { stock: 2 })).toEqual(['Please enter 2 or less']);
  expect(messagesOf(rule, 3, { stock: 3 })).toEqual([]);
});

test('compare', () => {
  const validator = r.modelValidator({
    again: r.compare({ equal: 'next' }),
    next: r.compare({ notEqual: 'old' }),
  });
  expect(errorsOf(validator, { old: day(0), next: day(1), again: day(1) })).toEqual({});
  expect(errorsOf(validator, new Map(Object.entries({ old: 'a', next: 'a', again: 'b' })))).toEqual({
    again: ['The two entries do not match'],
    next: ['The two entries must be different'],
  });
  expect(messagesOf(r.compare({ equal: 'y', message: 'No' }), 1)).toEqual(['No']);
});

test('and reports all of its rules, and or reports only if all fail', () => {
  expect(messagesOf([r.and(r.required, r.length({ min: 1 })), r.email], '')).toHaveLength(2);
  expect(messagesOf(r.or(r.range({ max: 1 }), r.range({ min: 5 })), 3)).toEqual([
    'Please enter 1 or less',
    'Please enter 5 or more',
  ]);
});

test('iterator keys errors by index, and heeds stop', () => {
  const rules = [r.required, r.length({ min: 1 })];
  const check = (own, call?) =>
    errorsOf(r.modelValidator({ tags: r.iterator(rules, own) }), { tags: ['a', ''] }, call);
  expect(check({})).toEqual({ 'tags[1]': [REQUIRED] });
  expect(check({ message: 'No' })).toEqual({ 'tags[1]': ['No'] });
  expect(check({ stop: false })['tags[1]']).toHaveLength(2);
  expect(check({}, { stop: false })['tags[1]']).toHaveLength(2);
});

test('ignore passes, bare or with any arguments', () => {
  expect(messagesOf([r.ignore, r.ignore({ min: 5 }, 1)], null)).toEqual([]);
});

describe('a function as a rule', () => {
  test.each([
    [() => true, []],
    [() => {}, []],
    [() => false, [INVALID]],
    [() => 'No', ['No']],
    [(_, { fail }) => fail(['{n} box', '{n} boxes'], { n: 2 }), ['2 boxes']],
    [() => r.required, [REQUIRED]],
    [(_, { field, model, state }) => `${field} ${Object.keys(model)} ${state.user}`, ['x x ada']],
    [() => f.int().toValue('x'), ['Please enter a whole number']],
  ])('%s', (rule, messages) => {
    expect(messagesOf(rule, '', { user: 'ada' })).toEqual(messages);
  });

  test('a bug in it is not hidden', () => {
    expect(() => messagesOf((value) => value.no.such, '')).toThrow(TypeError);
    expect(() => messagesOf(() => 1, '')).toThrow('must give a boolean, a message or a rule');
  });
});

test('any validator is a rule, and changes nothing', () => {
  const model = { age: '5', site: '', items: [{ qty: 0 }] };
  const validator = r.modelValidator({
    age: f.int(),
    site: [f.url()],
    items: f.forEach(f.schema({ qty: f.int({ min: 1 }) })),
  });
  expect(errorsOf(validator, model)).toEqual({ 'items[0].qty': ['Please enter 1 or more'] });
  expect(model.age).toBe('5');
});

describe('fromRules', () => {
  const order = f.schema({ qty: f.pipe(f.int(), r.fromRules(r.required, r.range({ min: 1 }))) });

  test('makes a schema field', () => {
    expect(order.toValue({ qty: '2' })).toEqual({ qty: 2 });
    expect(order.fromValue({ qty: 2 })).toEqual({ qty: '2' });
    expect(codes(order, { qty: '' })).toEqual({ qty: 'empty' });
    expect(codes(order, { qty: '0' })).toEqual({ qty: 'tooLow' });
  });

  test('makes a form-wide validator of a model validator', () => {
    const chainedValidators = [r.fromRules(r.modelValidator({ b: r.compare({ equal: 'a' }) }))];
    const pair = f.schema({ a: f.int(), b: f.int() }, { chainedValidators });
    expect(pair.toValue({ a: '1', b: '01' })).toEqual({ a: 1, b: 1 });
    expect(codes(pair, { a: '1', b: '2' })).toEqual({ b: 'invalidNoMatch' });
  });

  test('says that a lone value has no model', () => {
    expect(() => r.fromRules(r.compare({ equal: 'a' })).validate(1)).toThrow('needs a model');
  });
});

test.each([
  () => r.length({ min: 2, max: 1 }),
  () => r.length(5),
  () => r.required('Please'),
  () => r.required({ message: 5 }),
  () => r.range({ min: 2, max: 1 }),
  () => r.range({ min: day(1), max: day(0) }),
  () => r.range({ min: 1, max: day(5) }),
  () => r.range({ min: '2025-01-01' }),
  () => r.compare({}),
  () => r.regex(5),
  () => r.oneOf('abc'),
  () => r.or(),
  () => r.must(true),
  () => r.relativeDate({ min: -7 }),
  () => r.relativeDate({ min: { hours: 1 } }),
  () => r.relativeDate({ min: { days: 1 }, max: { days: 0 } }),
  () => r.relativeDateTime({ timeZone: 'Mars/Olympus' }),
  () => r.modelValidator({ a: [undefined] }),
  () => r.modelValidator({ a: { b: [r.required] } }),
])('a mistake throws at once: %s', (make) => {
  expect(make).toThrow(TypeError);
});
