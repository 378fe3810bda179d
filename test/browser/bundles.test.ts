// The scripts for pages are cut down and renamed by the build. Their validators must still answer as ours do.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import * as source from '../../src/index.js';

const plain =
  'bigint bool dateConverter dateTimeConverter dateValidator decimal email empty file fileUploadKeeper int nestedVariables notEmpty number plainText string stringBool timeConverter url uuid';

const makers = [
  ...plain.split(' ').map((name) => [name, (f) => f[name]()]),
  ['oneOf', (f) => f.oneOf([5, 'x'])],
  ['regex', (f) => f.pipe(f.regex(/x/), f.minLength(1), f.maxLength(3), f.check(Boolean))],
  ['firstOf', (f) => f.firstOf(f.int(), f.constant('other'))],
  ['taggedUnion', (f) => f.optional(f.taggedUnion('a', { x: f.schema({ b: f.forEach(f.int()) }) }))],
  [
    'defineValidator',
    (f) => f.defineValidator({ messages: { no: 'No' }, validateValue: (_, { fail }) => fail('no') }),
  ],
  [
    'form-wide',
    (f) =>
      f.schema(
        { a: f.string(), b: f.string() },
        {
          chainedValidators: [
            f.fieldsMatch('a', 'b'),
            f.requireIfPresent('b', { present: 'a' }),
            f.simpleFormValidator(() => 'No'),
          ],
        },
      ),
  ],
];

const inputs = [
  '',
  ' 5 ',
  'x',
  '2030-01-02',
  '2030-01-02T03:04Z',
  '8pm',
  'a@example.com',
  'münchen.example',
  ['1', '2'],
  { a: 'x', b: '' },
  new URLSearchParams('a=x&b[3]=y'),
];

describe.each(['formtrip.min.js', 'formtrip.all.min.js'])('%s', (file) => {
  new Function(readFileSync(`dist/${file}`, 'utf8'))();
  const bundled = globalThis.formtrip;

  test.each(makers)('%s', (_, make) => {
    const answers = (f) =>
      inputs.map((input) => {
        const validator = make(f);
        const result = validator.validate(input);
        return [result, result.ok && validator.fromValue(result.value)];
      });
    expect(answers(bundled)).toEqual(answers(source));
  });
});
