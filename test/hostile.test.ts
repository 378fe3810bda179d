// Input made to hurt. Each case runs in a process of its own, with a cap on memory and on time.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { quickRows } from './support/full.js';

const PRELUDE = `
  import * as f from 'formtrip';
  import { compile } from 'formtrip/compile';
  const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
  const nested = (wrap, leaf) => times(100_000, () => 0).reduce(wrap, leaf);
  const wide = () => Object.assign({}, Array(1e6).fill('1'));
  const form = (...names) => new URLSearchParams(names.flat().map((name) => [name, '1']));
  const tree = f.schema({ next: f.optional(f.lazy(() => tree)), list: f.forEach(f.lazy(() => tree)) });
  const rows = f.schema({ a: f.forEach(f.int()) });
  const cyclic = { list: [] };
  cyclic.next = cyclic;
  cyclic.list.push(cyclic, cyclic);`;

const cases = [
  ['100,000 levels of objects', 'tree', 'nested((next) => ({ next }), {})', 'tooDeep'],
  ['100,000 levels of lists', 'rows', '({ a: nested((list) => [list], []) })', 'integer'],
  ['100,000 levels in a name', 'tree', `form('next' + '.next'.repeat(100_000))`, 'tooDeep'],
  ['100,000 levels of dashes', 'rows', `form('a' + '-1'.repeat(100_000))`, 'tooDeep'],
  ['a cycle', 'tree', 'cyclic', 'tooDeep'],
  [
    'a cycle in a flat object',
    'rows.with({ preValidators: [f.nestedVariables()] })',
    '({ a: cyclic })',
    'integer',
  ],
  ['a million keys', 'rows', 'wide()', 'tooManyFields'],
  ['a million keys in a record', 'f.record(f.int())', 'wide()', 'tooManyFields'],
  ['a million keys in a union', `f.taggedUnion('0', { 1: f.schema({}) })`, 'wide()', 'tooManyFields'],
  ['a million fields', 'rows', `new URLSearchParams('a=1&'.repeat(1e6))`, 'tooManyFields'],
  ['a million wrong items', 'rows', `({ a: times(1e6, () => 'x') })`, 'tooManyIssues'],
  [
    'a million wrong rows of wrong items',
    'f.forEach(rows)',
    `Array(1e6).fill({ a: times(999, () => 'x') })`,
    'tooManyIssues',
  ],
  [
    'a record of wrong rows',
    'f.record(rows)',
    `Object.fromEntries(times(9999, (at) => ['k' + at, { a: Array(999).fill('x') }]))`,
    'tooManyIssues',
  ],
  ['four billion holes', 'rows', '({ a: new Array(2 ** 32 - 1) })', 'tooManyFields'],
  ['a[999999999]', 'rows', `form('a[999999999]')`, 'ok'],
  ['a name of 10 MB', 'rows', `form('b.' + 'x'.repeat(1e7))`, 'notExpected'],
  ['a name of 10 MB of brackets', 'rows', `form('['.repeat(1e7))`, 'notExpected'],
  ['two names of 10 MB', 'rows', `form('a.' + 'x'.repeat(1e7), '['.repeat(1e7))`, 'tooManyIssues'],
  [
    '10 MB for a card',
    'f.creditCardValidator()',
    `({ ccType: 'visa', ccNumber: '4'.repeat(1e7) })`,
    'badLength',
  ],
];

describe.each(['plain', 'compiled'])('%s', (mode) => {
  test.each(quickRows(cases, 5))('%s', (_, validator, input, wanted) => {
    const program = `${PRELUDE}
      const result = ${mode === 'plain' ? '' : 'compile'}(${validator}).validate(${input});
      const { code = 'ok', message = '' } = result.issues?.at(-1) ?? {};
      console.log(code, message.length < 200 && (result.issues?.length ?? 0) <= 1000);`;
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--max-old-space-size=300', '--input-type=module', '-e', program],
      { encoding: 'utf8', timeout: 60_000 },
    );
    expect(stdout + stderr.slice(0, 500)).toBe(`${wanted} true\n`);
  });
});
