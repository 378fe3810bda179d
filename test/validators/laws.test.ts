// What holds for every validator of a single value.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import * as national from '../../src/validators/national/index.js';
import { holds } from '../support/property.js';

const text = fc.string({ unit: 'binary', minLength: 1 });
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const matching = (pattern) => fc.stringMatching(pattern);
const codeOf = (choices) => fc.constantFrom(...choices.map(([code]) => code));
const upload = fc.tuple(fc.uint8Array(), text).map(([bytes, name]) => new File([bytes], name));

/** Each validator, with values that it can give. */
const validators = {
  string: [f.string(), fc.string({ unit: 'binary' })],
  int: [f.int(), fc.maxSafeInteger()],
  'int, localized': [f.int({ localized: true }), fc.maxSafeInteger()],
  number: [f.number(), finite],
  'number, localized': [f.number({ localized: true }), finite],
  bool: [f.bool(), fc.boolean()],
  stringBool: [f.stringBool(), fc.option(fc.boolean())],
  oneOf: [f.oneOf([0, 'a', false, 2n]), fc.constantFrom(0, 'a', false, 2n, null)],
  'oneOf, of lists': [f.oneOf([0, 1], { testValueList: true }), fc.array(fc.nat(1), { minLength: 1 })],
  regex: [f.regex(/^a+$/), matching(/^a+$/)],
  plainText: [f.plainText(), matching(/^[\w-]+$/)],
  email: [f.email(), fc.emailAddress()],
  byteString: [f.byteString(), text.map((value) => new TextEncoder().encode(value))],
  'byteString, latin1': [f.byteString({ encoding: 'latin1' }), fc.uint8Array()],
  set: [f.set(), fc.array(text)],
  'set, useSet': [f.set({ useSet: true }), fc.array(text).map((list) => new Set(list))],
  confirmType: [f.confirmType({ subclass: [Number, String] }), fc.oneof(finite, fc.string())],
  wrapper: [
    f.wrapper({ convertToValue: JSON.parse, convertFromValue: JSON.stringify }),
    fc.oneof(text, finite),
  ],
  constant: [f.constant(7), fc.constant(7)],
  stripField: [f.stripField('a'), fc.tuple(text, fc.record({ b: text }, { noNullPrototype: true }))],
  dictConverter: [f.dictConverter({ a: 0, b: false, 1: 'x' }), fc.constantFrom(0, false, 'x')],
  indexListConverter: [f.indexListConverter(['a', 0]), fc.constantFrom('a', 0)],
  maxLength: [f.maxLength(20), fc.string({ minLength: 1, maxLength: 20 })],
  minLength: [f.minLength(2), fc.array(text, { minLength: 2 })],
  notEmpty: [f.notEmpty(), fc.oneof(text, finite, fc.boolean())],
  empty: [f.empty(), fc.constant(null)],
  url: [f.url(), matching(/^https?:\/\/[a-z]{1,9}\.example(\/[\w?=#]*)?$/)],
  ipAddress: [f.ipAddress({ ipv6: true }), fc.oneof(fc.ipV4(), fc.ipV6())],
  cidr: [f.cidr(), fc.ipV4().map((address) => `${address}/24`)],
  macAddress: [f.macAddress({ addColons: true }), matching(/^[\da-f]{2}(:[\da-f]{2}){5}$/)],
  uuid: [f.uuid(), fc.uuid()],
  file: [f.file({ accept: '*/*' }), upload],
  fileUploadKeeper: [f.fileUploadKeeper(), fc.option(upload)],
  country: [national.country({ showName: true }), codeOf(national.countryChoices())],
  language: [national.language({ showName: true }), codeOf(national.languageChoices())],
  usState: [national.usState({ showName: true }), codeOf(national.usStateChoices())],
  postalCode: [national.postalCode('GB'), matching(/^[A-Z]{1,2}\d{1,2} \d[A-Z]{2}$/)],
  phoneNumber: [national.phoneNumber(), matching(/^\+120255501\d\d$/)],
};

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withObjectString: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
});

const cyclic = [];
cyclic.push(cyclic);
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const lookalikes = ['File', 'Set', 'Uint8Array', 'FormData'].map((kind) => ({ [Symbol.toStringTag]: kind }));
const odd = [
  Symbol(),
  () => {},
  cyclic,
  revoked.proxy,
  { toString: 1, valueOf: 1 },
  new Array(20_000),
  ...lookalikes,
];

const SIZE = 10_000_000;
const huge = ['a', '1', 'ü.'].map((unit) => unit.repeat(SIZE / unit.length));
huge.push(`http://a.com/${huge[0]}@`);

describe.each(Object.entries(validators))('%s', (_, [validator, values]) => {
  test('property: toValue undoes fromValue', () =>
    holds([values], (value) => expect(validator.toValue(validator.fromValue(value))).toEqual(value), 100));

  test('property: no input makes validate throw, and each issue has its words', () => {
    const strict = validator.with({ strict: true });
    const answers = (input) => {
      for (const { issues = [] } of [validator.validate(input), strict.validate(input)])
        for (const { code, message } of issues) expect(message).not.toBe(code);
    };
    odd.forEach(answers);
    holds([anything], answers, 100);
  });

  test('answers a string of 10 MB briefly', () => {
    for (const input of huge)
      expect(JSON.stringify(validator.validate(input).errors ?? {}).length).toBeLessThan(300);
  });

  test('throws on an unknown option', () =>
    expect(() => validator.with({ nonsense: 1 })).toThrow('nonsense'));
});
