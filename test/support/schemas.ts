// Random validators, each with input that it mostly accepts.
import fc from 'fast-check';
import * as z from 'zod';
import * as f from '../../src/index.js';
import { postalCodeInCountry } from '../../src/validators/national/index.js';
import { validators } from './validators.js';

const one = fc.constantFrom;

export const names = one(
  'a',
  'b',
  'c',
  'line-1',
  '7',
  '0',
  '__proto__',
  'constructor',
  'toString',
  'x"y',
  "'`${1}\\",
  '\u2028\u2029\n',
  '*/',
);

const junk = one(
  null,
  '',
  ' ',
  [],
  {},
  0,
  -0,
  1.5,
  -7,
  2 ** 53,
  'x',
  '5',
  ' a ',
  '😀😀',
  true,
  false,
  ['a'],
  ['1', '2'],
  [null],
  { a: 1 },
);
const words = fc.string({ unit: one('a', 'b', ' ', '😀', '1'), maxLength: 6 });
const bounds = fc.record(
  { min: fc.integer({ min: 0, max: 2 }), max: fc.integer({ min: 2, max: 4 }) },
  { requiredKeys: [] },
);
const small = fc.integer({ min: -1, max: 5 });
const rarely = (arbitrary, otherwise) =>
  fc.oneof({ weight: 1, arbitrary }, { weight: 7, arbitrary: otherwise });

/** `label` is for reading a counterexample. */
const sample = (label, validator, valid) => ({
  validator,
  input: rarely(junk, valid),
  [fc.toStringMethod]: () => label,
});
const show = fc.stringify;

const leaves = fc.oneof(
  bounds.map((options) => sample(`string(${show(options)})`, f.string(options), words)),
  bounds.map((options) => sample(`int(${show(options)})`, f.int(options), small)),
  bounds.map((options) =>
    sample(
      `number(${show(options)})`,
      f.number(options),
      small.map((n) => n / 2),
    ),
  ),
  one(
    sample('bool()', f.bool(), fc.boolean()),
    sample('stringBool()', f.stringBool(), fc.boolean()),
    sample(
      'email()',
      f.email(),
      one('a@example.com', 'A.b+c@x-y.example.org', 'a..b@example.com', 'a@b', '@x.com', 'a@x-.com'),
    ),
    sample('oneOf', f.oneOf(['a', 2, true, '"\u2028']), one('a', 2, true, '"\u2028', '2')),
    sample('regex', f.regex(/^a+$/), words),
    sample('uuid()', f.uuid(), one('123e4567-e89b-42d3-a456-426614174000', '123')),
    sample('dateConverter()', f.dateConverter(), one('2020-02-29', '2021-02-29')),
    sample('pipe(string, maxLength)', f.pipe(f.string(), f.maxLength(3)), words),
    sample('pipe(int, number)', f.pipe(f.int(), f.number({ min: 2 })), small),
  ),
);

/** Every built-in validator, with input as a form and as JSON has it. */
const everyKind = fc.constantFrom(...Object.entries(validators)).map(([name, [validator, values]]) => {
  const asJson = (value) => (/^file/.test(name) ? value : f.toJson(validator, value));
  return sample(
    name,
    validator,
    fc.oneof(
      values.map((value) => validator.fromValue(value)),
      values.map(asJson),
    ),
  );
});

/** Users' own validators. `answer` logs a call, and gives a verdict, at times as a promise. */
const customKinds = (answer) =>
  one(
    sample(
      'defineValidator',
      f.defineValidator({
        accepts: 'text',
        messages: { no: 'No' },
        validateOther: answer('input'),
        convertToValue: (text, { fail }) => (text.includes('1') ? fail('no') : text.toUpperCase()),
        validateValue: answer('converted'),
      }),
      words,
    ),
    sample(
      'pure defineValidator',
      f.defineValidator({ pure: true, convertToValue: (input) => (input === 2 ? undefined : [input]) }),
      small,
    ),
    sample(
      'throwing defineValidator',
      f.defineValidator({
        validateValue(value) {
          if (value === 1) throw new f.Invalid('Thrown');
        },
      }),
      small,
    ),
    sample('wrapper', f.wrapper({ convertToValue: answer('wrapped') }), words),
    sample(
      'fromStandard',
      f.fromStandard(z.object({ a: z.number().min(1) })),
      small.map((a) => ({ a })),
    ),
  );

const plainOptions = [
  { notEmpty: true },
  { ifEmpty: 'none' },
  { ifMissing: undefined },
  { ifMissing: 3 },
  { ifInvalid: 'bad' },
];
const otherOptions = [
  { strip: true },
  { strict: true },
  { strict: false },
  { limits: { fields: 2 } },
  { limits: { issues: 2 } },
  {
    messages: {
      empty: 'Own empty',
      tooLow: 'Own {min}',
      missingValue: 'Own missing',
      notExpected: 'Own {name}',
      tooShort: () => 'Own short',
    },
  },
];

/** With `calls`, there is every kind of validator, any option, and custom code, which logs each of its calls there. */
export function samples(calls?: unknown[], { isAsync = false } = {}) {
  const logged = (label) => (value) => {
    const count = calls.push([label, show(value)]);
    return isAsync && count % 2 ? Promise.resolve(count % 5 !== 0) : count % 5 !== 0;
  };
  const schemaOptions = [
    {},
    {},
    {},
    { allowExtraFields: true },
    { allowExtraFields: true, filterExtraFields: true },
    { ignoreKeyMissing: true },
    { ifKeyMissing: null },
  ];
  if (calls)
    schemaOptions.push(
      { chainedValidators: [f.check(logged('form'))] },
      { chainedValidators: [f.fieldsMatch('a', 'b')] },
      {
        chainedValidators: [
          f.requireIfPresent('a', { present: 'b' }),
          f.requireIfMissing('c', { missing: 'a' }),
        ],
      },
      { chainedValidators: [f.requireIfMatching('a', { expectedValue: 1, requiredFields: ['b'] })] },
      {
        chainedValidators: [
          f.simpleFormValidator((values) => void (values.c = 1)),
          f.check(logged('last'), 'No', { field: 'a[0]' }),
        ],
      },
      { chainedValidators: [f.creditCardValidator(), f.creditCardExpires(), f.creditCardSecurityCode()] },
      { chainedValidators: [postalCodeInCountry('a', 'b')] },
      { preValidators: [f.nestedVariables()] },
      { preValidators: [f.check(logged('before'))] },
    );

  const object = (any) =>
    fc
      .tuple(
        fc.uniqueArray(fc.tuple(names, any), { selector: ([name]) => name, maxLength: 4 }),
        one(...schemaOptions),
      )
      .map(([fields, options]) => {
        const entries = fc.tuple(
          ...fields.map(([name, { input }]) =>
            rarely(
              fc.constant([]),
              input.map((value) => [[name, value]]),
            ),
          ),
          rarely(fc.tuple(fc.tuple(names, junk)), fc.constant([])),
        );
        return sample(
          `schema(${show(fields)}, ${Object.keys(options)})`,
          f.schema(Object.fromEntries(fields.map(([name, { validator }]) => [name, validator])), options),
          fc
            .tuple(entries, fc.boolean())
            .map(([parts, flip]) => Object.fromEntries(flip ? parts.flat().reverse() : parts.flat())),
        );
      });

  return fc
    .letrec((tie) => {
      const any = tie('any');
      const wrap = (label, make, input = (part) => part) =>
        any.map((part) => sample(`${label}(${show(part)})`, make(part.validator), input(part.input)));
      return {
        bare: fc.oneof(
          { maxDepth: 3 },
          { weight: 5, arbitrary: leaves },
          { weight: 5, arbitrary: object(any) },
          {
            weight: 2,
            arbitrary: fc
              .tuple(any, bounds)
              .map(([item, options]) =>
                sample(
                  `forEach(${show([item, options])})`,
                  f.forEach(item.validator, options),
                  fc.array(item.input, { maxLength: 5 }),
                ),
              ),
          },
          wrap('record', f.record, (input) => fc.dictionary(one('a', 'b'), input, { noNullPrototype: true })),
          wrap('optional', f.optional),
          wrap('lazy', (validator) => f.lazy(() => validator)),
          fc
            .tuple(any, any)
            .map(([a, b]) =>
              sample(
                `tuple(${show([a, b])})`,
                f.tuple([a.validator, b.validator]),
                fc.oneof(fc.tuple(a.input, b.input), fc.tuple(a.input)),
              ),
            ),
          fc
            .tuple(any, any)
            .map(([a, b]) =>
              sample(
                `firstOf(${show([a, b])})`,
                f.firstOf(a.validator, b.validator),
                fc.oneof(a.input, b.input),
              ),
            ),
          wrap(
            'taggedUnion',
            (a) => f.taggedUnion('kind', { x: f.schema({ a }), y: f.schema({}, { ignoreKeyMissing: true }) }),
            (a) =>
              fc.record({ kind: one('x', 'x', 'y', 'z'), a }, { requiredKeys: [], noNullPrototype: true }),
          ),
          ...(calls
            ? [
                { weight: 3, arbitrary: everyKind },
                { weight: 2, arbitrary: customKinds(logged) },
                wrap('checked', (validator) => f.pipe(validator, f.check(logged('value')))),
                wrap(
                  'unique',
                  (item) => f.forEach(item, { unique: true }),
                  (input) => fc.array(input, { maxLength: 3 }),
                ),
                object(any).map((group) =>
                  sample(`partial(${show(group)})`, group.validator.partial({ deep: true }), group.input),
                ),
              ]
            : []),
        ),
        any: fc
          .tuple(tie('bare'), fc.option(one(...plainOptions, ...(calls ? otherOptions : [])), { freq: 2 }))
          .map(([bare, options]) =>
            options
              ? {
                  ...sample(`${show(bare)}.with(${show(options)})`, bare.validator.with(options), bare.input),
                }
              : bare,
          ),
      };
    })
    .any.chain((made) => fc.tuple(fc.constant(made), fc.array(made.input, { minLength: 8, maxLength: 8 })));
}
