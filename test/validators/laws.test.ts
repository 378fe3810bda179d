// What holds for every validator of a single value.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import * as f from '../../src/index.js';
import * as national from '../../src/validators/national/index.js';
import { holds } from '../support/property.js';
import { validators } from '../support/validators.js';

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

test('every validator of a single value has a sample', () => {
  const around =
    'all any check creditCardExpires creditCardSecurityCode creditCardValidator fieldsMatch firstOf forEach fromStandard lazy nestedVariables optional pipe postalCodeInCountry record requireIfMatching requireIfMissing requireIfPresent schema simpleFormValidator taggedUnion tuple';
  const tools =
    'FORM_ERROR Invalid Markup constraints countryChoices decodeForm defineValidator encodeForm languageChoices toJson toJsonSchema usStateChoices withJsonSchema';
  const known = [...Object.keys(validators), ...`${around} ${tools}`.split(' ')];
  expect(Object.keys({ ...f, ...national }).filter((name) => !known.includes(name))).toEqual([]);
});
