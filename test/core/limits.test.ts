import { describe, expect, test } from '@jest/globals';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';

const range = (length) => Array.from({ length }, (_, at) => at);

/** A check that refuses multiples of `every`, and notes how it was called. */
function watchedCheck(every = Infinity) {
  const seen = { calls: [], running: 0, peak: 0 };
  const check = f.check(async (n) => {
    seen.calls.push(n);
    seen.peak = Math.max(seen.peak, ++seen.running);
    await new Promise(setImmediate);
    seen.running--;
    return (n + 1) % every !== 0;
  });
  return [f.pipe(f.int(), check), seen];
}

describe.each([
  ['plain', (schema) => schema],
  ['compiled', compile],
])('%s', (_, prepare) => {
  test('async steps past the limit wait their turn, and each runs once', async () => {
    const [item, seen] = watchedCheck();
    expect(await prepare(f.forEach(item)).toValueAsync(range(2500))).toEqual(range(2500));
    expect([seen.peak, seen.calls]).toEqual([100, range(2500)]);
  });

  test('the limit holds across lists and records, and issues keep their order', async () => {
    const [item, seen] = watchedCheck(700);
    const schema = f.record(f.forEach(f.forEach(item)), { limits: { concurrency: 7 } });
    const { issues } = await prepare(schema).validateAsync({ a: [range(1500), range(700)], b: [range(700)] });
    expect(issues.map(({ field }) => field)).toEqual(['a[0][699]', 'a[0][1399]', 'a[1][699]', 'b[0][699]']);
    expect([seen.peak, seen.calls.length]).toEqual([7, 2900]);
  });

  test('a long list is not read on once it has too many issues', async () => {
    const [item, seen] = watchedCheck(1);
    const { issues } = await prepare(f.forEach(item)).validateAsync(range(9000));
    expect([issues.length, issues.at(-1).code, seen.calls.length]).toEqual([1000, 'tooManyIssues', 1100]);
  });

  test('what waits does not start after an abort, and its exception goes up', async () => {
    const [item, seen] = watchedCheck();
    const controller = new AbortController();
    const result = prepare(f.forEach(item)).validateAsync(range(150), { signal: controller.signal });
    controller.abort(new Error('gone'));
    await expect(result).rejects.toThrow('gone');
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(seen.calls).toHaveLength(100);

    const failing = f.check((n) => (n === 120 ? n.no.such : Promise.resolve(true)));
    await expect(prepare(f.forEach(failing)).validateAsync(range(150))).rejects.toThrow(TypeError);
  });

  test('a long key is repeated in only a few issues', () => {
    const key = 'k'.repeat(20_000);
    const { issues, errors } = prepare(f.record(f.forEach(f.int()))).validate({
      a: ['x'],
      [key]: Array(500).fill('x'),
    });
    expect(Object.keys(errors)).toEqual(['a[0]', ...range(6).map((at) => `${key}[${at}]`), f.FORM_ERROR]);
    expect(issues.at(-1).code).toBe('tooManyIssues');
  });
});

test('a check may itself validate, with the same state', async () => {
  const [item] = watchedCheck();
  const inner = f.check(async (n, state) => (await item.validateAsync(n, state)).ok);
  expect(await f.forEach(inner, { limits: { concurrency: 1 } }).toValueAsync([1, 2], {})).toEqual([1, 2]);
});
