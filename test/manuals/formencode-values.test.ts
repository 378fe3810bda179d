// The cases that FormEncode's manual shows for single values. Those that need a network are in test/server.
import { describe, expect, test } from '@jest/globals';
import * as f from '../../src/index.js';

/** Each case is a call on a validator, and the value or the issue code that it must give. */
const reads = (input, value, options = {}) => ['toValue', input, options, { value }];
const keeps = (input, options = {}) => reads(input, input, options);
const refuses = (input, code, options = {}) => ['toValue', input, options, { code }];
const shows = (input, value, options = {}) => ['fromValue', input, options, { value }];
const cannotShow = (input, code, options = {}) => ['fromValue', input, options, { code }];

const checking = { acceptValue: false };
const at = (hour, minute) => ({ hour, minute, second: 0 });
const day = (iso) => new Date(iso);
const now = () => new Date('2020-06-15T12:00Z');
const lower = (text) => text.toLowerCase();
class Birthday extends Date {}

const examples = {
  byteString: [
    f.byteString(),
    refuses('a', 'tooShort', { min: 2 }),
    refuses('x'.repeat(11), 'tooLong', { max: 10 }),
    refuses(null, 'empty', { min: 3 }),
    refuses('', 'empty', { min: 1 }),
    reads(null, new Uint8Array()),
    shows(null, ''),
    shows([], ''),
  ],
  string: [f.string(), reads(null, ''), reads([], ''), keeps('Ni Ni Ni')],
  stringBool: [
    f.stringBool(),
    ...['yes', 1].map((input) => reads(input, true)),
    ...['no', 'N'].map((input) => reads(input, false)),
    refuses('ye', 'string'),
  ],
  bool: [f.bool(), reads(1, true), ...[0, '', null].map((input) => reads(input, false))],
  int: [
    f.int(),
    reads('10', 10),
    reads('6', 6, { min: 5 }),
    refuses('ten', 'integer'),
    refuses('11', 'tooHigh', { max: 10 }),
  ],
  number: [
    f.number(),
    reads('10', 10),
    reads('10.5', 10.5),
    reads('6.5', 6.5, { min: 5 }),
    ...['ten', [1.2]].map((input) => refuses(input, 'number')),
    refuses('11.5', 'tooHigh', { max: 10.5 }),
  ],
  set: [
    f.set(),
    reads(null, []),
    reads('a', ['a']),
    keeps(['a', 'b']),
    reads(null, new Set(), { useSet: true }),
    ...['a', ['a']].map((input) => reads(input, new Set('a'), { useSet: true })),
  ],
  confirmType: [
    f.confirmType(),
    keeps(new Birthday(0), { subclass: Date }),
    refuses('1', 'subclass', { subclass: Number }),
    keeps(1, { subclass: [Number, BigInt] }),
    shows(1n, 1n, { subclass: [Number, BigInt] }),
    refuses(null, 'inSubclass', { subclass: [Number, BigInt] }),
    cannotShow(new Birthday(0), 'type', { type: Date, ...checking }),
  ],
  wrapper: [
    f.wrapper(),
    reads('This', 'this', { convertToValue: lower }),
    shows('This', 'This', { convertToValue: lower }),
    reads('', null, { convertToValue: lower }),
    shows('This', 'this', { convertFromValue: lower }),
    cannotShow(1, 'invalid', { convertFromValue: lower }),
    keeps('', { emptyValue: (input) => input }),
    keeps('1', { validateValue: BigInt }),
    refuses('a', 'invalid', { validateValue: BigInt }),
  ],
  constant: [f.constant('X'), reads('y', 'X')],
  'constant as a fallback': [
    f.any(f.constant('unknown@localhost'), f.email()),
    keeps('ada@example.com'),
    reads('ada', 'unknown@localhost'),
  ],
  stripField: [f.stripField('test'), reads({ a: 1, test: 2 }, [2, { a: 1 }]), refuses({}, 'missing')],
  oneOf: [
    f.oneOf([1, 2, 3]),
    keeps(1),
    keeps([2, 3, [1, 2, 3]], { testValueList: true }),
    ...[4, [2, 3, [1, 2, 3]]].map((input) => refuses(input, 'notIn')),
  ],
  dictConverter: [
    f.dictConverter({ 1: 'one', 2: 'two' }),
    reads(1, 'one'),
    shows('one', '1'),
    refuses(3, 'chooseKey'),
    refuses(3, 'keyNotFound', { hideDict: true }),
    cannotShow('three', 'chooseValue'),
  ],
  indexListConverter: [
    f.indexListConverter(['zero', 'one', 'two']),
    reads(0, 'zero'),
    reads('1', 'one'),
    shows('zero', '0'),
    refuses(5, 'outOfRange'),
    refuses(null, 'empty', { notEmpty: true }),
    cannotShow('five', 'notFound'),
  ],
  maxLength: [
    f.maxLength(5),
    ...['12345', [1, 2, 3]].map((input) => keeps(input)),
    ...['123456', [1, 2, 3, 4, 5, 6]].map((input) => refuses(input, 'tooLong')),
    refuses(5, 'invalid'),
    shows('12345', '12345'),
    cannotShow('123456', 'tooLong', checking),
  ],
  minLength: [
    f.minLength(5),
    ...['12345', [1, 2, 3, 4, 5]].map((input) => keeps(input)),
    ...['1234', [1, 2, 3]].map((input) => refuses(input, 'tooShort')),
    refuses(5, 'invalid'),
    shows('12345', '12345'),
    cannotShow('1234', 'tooShort', checking),
  ],
  notEmpty: [f.notEmpty(), refuses('', 'empty'), keeps(0)],
  empty: [f.empty(), refuses(0, 'notEmpty')],
  regex: [
    f.regex('^[A-Z]+$'),
    keeps('ABC'),
    reads(' ABC ', 'ABC', { strip: true }),
    keeps('this', { regexOps: ['I'] }),
    refuses(1, 'badType'),
    shows('abc', 'abc'),
    cannotShow('abc', 'invalid', checking),
  ],
  plainText: [
    f.plainText(),
    keeps('_this9_'),
    reads(' this ', 'this', { strip: true }),
    shows(' this ', ' this '),
    shows(' this ', 'this', { strip: true }),
    cannotShow(' this ', 'invalid', checking),
  ],
  dateValidator: [
    f.dateValidator({ now }),
    ...['2003', '2004'].map((year) => keeps(day(year), { earliestDate: day('2003') })),
    refuses(day('2002'), 'after', { earliestDate: day('2003') }),
    ...['2020-06-15T12:00:05Z', '2020-06-16T12:00Z'].map((iso) => keeps(day(iso), { afterNow: true })),
    refuses(day('2020-06-14T12:00Z'), 'future', { afterNow: true }),
    keeps(now(), { todayOrAfter: true }),
  ],
  dateConverter: [
    f.dateConverter(),
    ...['12/3/09', '12/3/2009'].map((input) => reads(input, day('2009-12-03'))),
    refuses('2/30/04', 'dayRange'),
    refuses('13/2/05', 'monthRange'),
    refuses('1/1/200', 'fourDigitYear'),
    reads('12/3/09', day('2009-03-12'), { monthStyle: 'dd/mm/yyyy' }),
    shows(day('2009-03-12'), '12/03/2009', { monthStyle: 'dd/mm/yyyy' }),
  ],
  timeConverter: [
    f.timeConverter(),
    reads('8:30', at(8, 30)),
    reads('20:30', at(20, 30)),
    reads('12:02pm', at(12, 2)),
    reads('12:02am', at(0, 2)),
    reads('1:00PM', at(13, 0)),
    reads('18:00', at(18, 0), { preferAmpm: true, useSeconds: false }),
    ...['30:00', '13:00pm'].map((input) => refuses(input, 'badHour')),
    refuses('12:-1', 'badMinute'),
    refuses('18:00:00', 'noSeconds', { useSeconds: false }),
    shows(at(13, 0), '13:00:00'),
    shows(at(13, 0), '1:00pm', { useAmpm: true, useSeconds: false }),
    shows(at(0, 0), '12:00am', { useAmpm: true, useSeconds: false }),
    shows(at(12, 0), '12:00pm', { useAmpm: true, useSeconds: false }),
    shows(at(18, 0), '6:00:00pm', { preferAmpm: true }),
    shows(at(18, 0), '6:00pm', { preferAmpm: true, useSeconds: false }),
  ],
  email: [
    f.email(),
    reads(' ada@example.com ', 'ada@example.com'),
    reads('', null),
    ...['ada@xn--m7r7ml7t24h.com', 'o*hara@example.com'].map((input) => keeps(input)),
    refuses('ada', 'noAt'),
    ...['example', 'example.com.5', 'a..example.com', '.example.com'].map((domain) =>
      refuses(`ada@${domain}`, 'badDomain'),
    ),
  ],
  url: [
    f.url(),
    reads('example.com', 'http://example.com'),
    keeps('https://example.com'),
    ...['a.ha/b.html', 'xn--m7r7ml7t24h.com', 'xn--c1aay4a.xn--p1ai'].map((rest) => keeps(`http://${rest}`)),
    ...['/a?b=c&d=e', '/a?to=http%3A%2F%2Fb.com%2Fc', ':8000/a.html'].map((rest) =>
      keeps(`http://a.com${rest}`),
    ),
    ...['a.com/b\nc', 'a.com/b\\nc', 'a..com'].map((rest) => refuses(`http://${rest}`, 'badURL')),
    refuses('http://test', 'noTLD'),
    refuses('example.com', 'noScheme', { addHttp: false }),
    keeps('http://localhost', { requireTld: false }),
    ...['http://гугл.рф', 'гугл.рф'].map((input) => reads(input, 'http://xn--c1aay4a.xn--p1ai')),
    refuses('http://гугл.рф', 'badURL', { allowIdna: false }),
  ],
  ipAddress: [
    f.ipAddress(),
    keeps('127.0.0.1'),
    refuses('299.0.0.1', 'illegalOctets'),
    ...['192.168.0.1/1', 'asdf'].map((input) => refuses(input, 'badFormat')),
  ],
  cidr: [
    f.cidr(),
    keeps('127.0.0.1'),
    refuses('299.0.0.1', 'illegalOctets'),
    refuses('192.168.0.1/1', 'illegalBits'),
    refuses('asdf', 'badFormat'),
  ],
  macAddress: [
    f.macAddress(),
    reads('aa:bb:cc:dd:ee:ff', 'aabbccddeeff'),
    reads('aabbccddeeff', 'aa:bb:cc:dd:ee:ff', { addColons: true }),
    refuses('aa:bb:cc:dd:ee:ff:e', 'badLength'),
    refuses('aa:bb:cc:dd:ee:fx', 'badCharacter'),
  ],
};

function outcomeOf(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (!(error instanceof f.Invalid)) throw error;
    return { code: error.issues[0].code };
  }
}

describe.each(Object.entries(examples))('%s', (_, [validator, ...cases]) => {
  test.each(cases)('%s(%p) with %p', (call, input, options, expected) => {
    expect(outcomeOf(() => validator.with(options)[call](input))).toEqual(expected);
  });
});
