import { expect, test } from '@jest/globals';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';

/** What every way to run says of an input, which must be the same. */
async function issuesOf(validator, input) {
  const plain = validator.validate(input);
  const compiled = compile(validator);
  expect(compiled.validate(input)).toEqual(plain);
  expect(await compiled.validateAsync(input)).toEqual(plain);
  return plain.issues.map(({ field, message }) => `${field}: ${message}`);
}

const positive = f.int({ min: 1 });
const TOO_LOW = 'Please enter 1 or more';

test('faults keep their order and their paths through every container', async () => {
  const point = f.schema({ n: positive });
  const validator = f.schema({
    first: positive,
    rows: f.forEach(f.tuple([positive, f.forEach(point)])),
    pay: f.taggedUnion('by', { card: f.schema({ point }) }),
    maybe: f.optional(point),
    either: f.firstOf(f.email(), point),
    piped: f.pipe(point, f.check(Boolean)),
    named: f.record(point),
    last: positive,
  });
  const [good, bad] = [{ n: 1 }, { n: 0 }];
  const input = {
    first: 0,
    rows: [
      [1, [good]],
      [0, [good, bad]],
    ],
    pay: { by: 'card', point: bad },
    maybe: bad,
    either: bad,
    piped: bad,
    named: { a: bad },
    last: 0,
  };
  const fields = 'first rows[1][0] rows[1][1][1].n pay.point.n maybe.n either.n piped.n named.a.n last';
  expect(await issuesOf(validator, input)).toEqual(fields.split(' ').map((field) => `${field}: ${TOO_LOW}`));
});

test('a form-wide check gets the valid fields, whatever has failed before or beside them', async () => {
  const pair = f.schema({ n: positive });
  const inner = f.schema(
    { name: f.string(), a: pair, b: pair },
    { chainedValidators: [f.fieldsMatch('a', 'b')] },
  );
  const validator = f.schema({ before: positive, inner });
  const input = { before: 0, inner: { name: ['x', 'y'], a: { n: 1 }, b: { n: 2 } } };
  expect(await issuesOf(validator, input)).toEqual([
    `before: ${TOO_LOW}`,
    'inner.name: Please give only one value',
    'inner.b: The two entries do not match',
  ]);
});

test('the nearest container words a fault that has no message', async () => {
  const odd = f.defineValidator({ validateValue: (_, { fail }) => fail('odd') });
  const row = f.schema({ odd, n: positive }, { messages: { missingValue: 'Of the row' } });
  const validator = f.schema(
    { rows: f.forEach(row, { messages: { odd: 'Of the list' } }) },
    { messages: { odd: 'Of the form', missingValue: 'Of the form' } },
  );
  expect(await issuesOf(validator, { rows: [{ odd: 1 }] })).toEqual([
    'rows[0].odd: Of the list',
    'rows[0].n: Of the row',
  ]);
});

test('each list stops at the limit on issues by its own count', () => {
  const seen = [];
  const list = f.forEach(f.check((n) => !seen.push(n)));
  const plain = f.schema({ a: list, b: list }, { limits: { issues: 2 } });
  for (const validator of [plain, compile(plain)]) {
    seen.length = 0;
    const { issues } = validator.validate({ a: [1, 2, 3, 4], b: [5, 6, 7, 8] });
    expect(issues.map(({ code }) => code)).toEqual(['invalid', 'tooManyIssues']);
    expect(seen).toEqual([1, 2, 3, 5, 6, 7]);
  }
});

test('a group too wide to gather faults reports them too', async () => {
  const names = Array.from({ length: 120 }, (_, at) => `list${at}`);
  const validator = f.schema(Object.fromEntries(names.map((name) => [name, f.forEach(positive)])));
  const input = Object.fromEntries(names.map((name, at) => [name, [1, at % 119]]));
  expect(await issuesOf(validator, input)).toEqual([`list0[1]: ${TOO_LOW}`, `list119[1]: ${TOO_LOW}`]);
});

test('more places than are remembered get their names all the same', async () => {
  const validator = f.forEach(f.record(positive), { limits: { issues: 3000 } });
  const row = Object.fromEntries([...'abcdefghijk', 'x'.repeat(101)].map((key) => [key, 0]));
  const issues = await issuesOf(validator, new Array(200).fill(row));
  expect([issues.length, issues.at(-2)]).toEqual([2400, `[199].k: ${TOO_LOW}`]);
});

test('a refusal that names no issue is still an error', async () => {
  const throwing = f.check(() => {
    throw new f.Invalid([]);
  });
  const foreign = f.fromStandard({
    '~standard': { version: 1, vendor: 'x', validate: () => ({ issues: [] }) },
  });
  const validator = f.schema({ throwing, list: f.forEach(foreign) });
  expect(await issuesOf(validator, { throwing: 1, list: [1] })).toEqual([
    'throwing: This value is not valid',
    'list[0]: This value is not valid',
  ]);
});

test('a step that claims to be pure, but is async, is waited for', async () => {
  const late = f.defineValidator({ pure: true, validateValue: async () => false });
  const { issues } = await compile(f.schema({ n: positive, late })).validateAsync({ n: 0, late: 1 });
  expect(issues.map(({ field }) => field)).toEqual(['n', 'late']);
});
