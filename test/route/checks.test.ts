// Checks run when they can, and their errors lead to their fields.
import { expect, jest, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { thanks, visit } from './tab.js';

const number = f.int({ notEmpty: true });
const steps = ['a', 'b', 'c', 'd'].map((name) => ({ title: name.toUpperCase(), fields: [name] }));
const schemaWith = (options, fields = {}) =>
  f.schema({ a: number, b: number, c: number, d: number, ...fields }, options);
const placeOf = (tab) => [tab.heading, ...tab.errors];

/** Answers each page with 1 until one of that title is shown, and gives the calls that each press has made. */
async function walkTo(tab, title, spy?) {
  const counts = [];
  while (tab.status === 200 && tab.heading !== title) {
    spy?.mockClear();
    await tab.send(Object.fromEntries(tab.shown.map(([name]) => [name, '1'])));
    counts.push(spy?.mock.calls.length);
  }
  return counts;
}

const REVIEW = 'Check your answers';

test.each([
  ['check', (spy) => f.pipe(number, f.check(spy))],
  ['converter', (spy) => f.defineValidator({ convertToValue: spy })],
  ['check in a group', (spy) => f.schema({ x: number }, { chainedValidators: [f.check(spy)] })],
  ['check in a row', (spy) => f.forEach(f.pipe(number, f.check(spy)), { min: 1 })],
])('an async %s runs when its step is left, and at the end', async (_, fieldOf) => {
  const spy = jest.fn(async () => true);
  const { tab, saved } = await visit(schemaWith({}, { a: fieldOf(spy) }), { steps, review: true });
  expect(spy).not.toHaveBeenCalled();
  expect(await walkTo(tab, REVIEW, spy)).toEqual([1, 0, 0, 0]);
  await (await (await (await tab.press('Back')).send()).press('Change (B)')).send();
  expect(spy).not.toHaveBeenCalled();
  await tab.send();
  expect([spy.mock.calls.length, saved.length]).toEqual([1, 1]);
});

test('a check of a field that `when` reads, or of a skipped step, is not run for that', async () => {
  const [ofA, ofC] = [jest.fn(async () => true), jest.fn(async () => true)];
  const fields = {
    a: f.pipe(number, f.check(ofA)),
    c: f.optional(f.defineValidator({ convertToValue: ofC })),
  };
  const schema = schemaWith({ chainedValidators: [f.check(() => true)] }, fields);
  const { tab } = await visit(schema, {
    steps: steps.with(2, { ...steps[2], when: ({ a }) => a > 1 }),
    review: true,
  });
  expect(await walkTo(tab, 'D', ofA)).toEqual([1, 0]);
  await (await tab.forge({ c: 'left over', d: '1' })).send();
  expect([tab.status, ofC.mock.calls]).toEqual([303, []]);
});

test.each([
  ['that reads a', (spy) => f.check(spy, 'No', { reads: ['a'] }), [1, 0, 0, 0, 1]],
  ['that reads a and c', (spy) => f.check(spy, 'No', { reads: ['a', 'c'] }), [0, 0, 1, 0, 1]],
  ['that names no fields', (spy) => f.check(spy), [0, 0, 0, 1, 1]],
  [
    'of a partial form',
    (spy) => f.simpleFormValidator(() => void spy(), { validatePartialForm: true }),
    [0, 0, 0, 1, 1],
  ],
])('a form-wide check %s runs once all its fields are asked, and at the end', async (_, checkOf, counts) => {
  const spy = jest.fn(async () => true);
  const { tab } = await visit(schemaWith({ chainedValidators: [checkOf(spy)] }), { steps, review: true });
  expect(await walkTo(tab, undefined, spy)).toEqual(counts);
});

test('a form-wide check runs when its last field turns out to be skipped', async () => {
  const check = f.check(({ a, c = 0 }) => a + c > 1, 'Too little', { reads: ['a', 'c'], field: 'a' });
  const schema = schemaWith({ chainedValidators: [check] }, { c: f.optional(number) });
  const { tab } = await visit(schema, { steps: steps.with(2, { ...steps[2], when: ({ b }) => b > 1 }) });
  await walkTo(tab, 'D');
  expect(placeOf(tab)).toEqual(['B', 'A: Too little']);
});

test.each([
  ['c', false],
  ['d', false],
  ['d', true],
])(
  'a check of a and %s reports on the later step, with a way to its field (review: %s)',
  async (later, review) => {
    const check = f.check((values) => values.a < values[later], 'Too high', {
      reads: ['a', later],
      field: 'a',
    });
    const { tab, saved } = await visit(schemaWith({ chainedValidators: [check] }), { steps, review });
    await walkTo(tab);
    expect([tab.status, ...placeOf(tab)]).toEqual([422, later.toUpperCase(), 'A: Too high']);
    await tab.press('A: Too high');
    expect([tab.status, tab.heading, tab.$('[autofocus]').attr('name')]).toEqual([200, 'A', 'a']);
    await tab.send({ a: '0' });
    await walkTo(tab);
    expect(saved).toEqual([{ a: 0, b: 1, c: 1, d: 1 }]);
  },
);

test('a change that breaks a check with a later step reports at once', async () => {
  const schema = schemaWith({ chainedValidators: [f.fieldsMatch('a', 'c')] });
  const { tab } = await visit(schema, { steps, review: true });
  await walkTo(tab, REVIEW);
  await (await tab.press('Change (A)')).send({ a: '2' });
  expect(placeOf(tab)).toEqual(['C', 'C: The two entries do not match']);
  expect(placeOf(await tab.send({ c: '2' }))).toEqual([REVIEW]);
});

test.each([
  [{ reads: ['a', 'c'], field: 'a' }, 'C', 'A: Too high'],
  [{ reads: ['a', 'c'] }, 'C', 'Too high'],
  [{}, 'D', 'Too high'],
])('both sides of a check with %j can be changed from the review', async (options, later, message) => {
  const check = f.check(({ a, c }) => a <= c, 'Too high', options);
  const { tab, saved } = await visit(schemaWith({ chainedValidators: [check] }), { steps, review: true });
  await walkTo(tab, REVIEW);
  await (await tab.press('Change (A)')).send({ a: '5' });
  expect([tab.status, ...placeOf(tab)]).toEqual([422, later, message]);
  if (tab.heading !== 'C') await tab.press('Back');
  await tab.send({ c: '6' });
  await walkTo(tab);
  expect(saved).toEqual([{ a: 5, b: 1, c: 6, d: 1 }]);
});

test('a step that a change opens is asked, though a check has led past it', async () => {
  const schema = schemaWith({ chainedValidators: [f.fieldsMatch('a', 'c')] }, { b: f.optional(number) });
  const options = { steps: steps.with(1, { ...steps[1], when: ({ a }) => a > 1 }), review: true };
  const { tab } = await visit(schema, options);
  await walkTo(tab, REVIEW);
  await (await tab.press('Change (A)')).send({ a: '2' });
  expect(placeOf(await tab.send({ c: '2' }))).toEqual(['B']);
  expect(placeOf(await tab.send({ b: '1' }))).toEqual([REVIEW]);
});

test('an error on a field that is yet to be asked waits for the end', async () => {
  const check = f.check(({ a }) => a > 1, 'Not with this A', { reads: ['a'], field: 'c' });
  const { tab } = await visit(schemaWith({ chainedValidators: [check] }), { steps });
  expect(await walkTo(tab)).toHaveLength(4);
  expect(placeOf(tab)).toEqual(['C', 'C: Not with this A']);
});

test('a pre-validator that needs a later step holds up no earlier one, and has its say at the end', async () => {
  const schema = schemaWith({ preValidators: [f.fieldsMatch('b', 'c')] });
  const { tab, saved } = await visit(schema, { steps });
  await walkTo(tab, 'C');
  await (await tab.send({ c: '2' })).send({ d: '1' });
  expect(placeOf(tab)).toEqual(['C', 'C: The two entries do not match']);
  await (await tab.send({ c: '1' })).send();
  expect(saved).toHaveLength(1);
});

test('a check that fails only at the end opens its step, from which "Continue" leads to the review', async () => {
  let isFree = true;
  const schema = schemaWith(
    {},
    {
      b: f.pipe(
        number,
        f.check(async (b) => isFree || b > 1, 'Taken'),
      ),
    },
  );
  const { tab, saved } = await visit(schema, { steps, review: true });
  await walkTo(tab, REVIEW);
  isFree = false;
  expect([placeOf(await tab.send()), saved]).toEqual([['B', 'B: Taken'], []]);
  expect(placeOf(await tab.send())).toEqual(['B', 'B: Taken']);
  expect(placeOf(await tab.send({ b: '2' }))).toEqual([REVIEW]);
});

test.each([
  [{ 'd.x': ['Late'], 'b[0]': ['Early'] }, ['B', 'D: Late', 'B: Early']],
  [{ _form: ['Closed'] }, [REVIEW, 'Closed']],
  [{ a: [], c: ['No'] }, ['C', 'C: No']],
  [{ other: ['Odd'] }, [REVIEW, 'Odd']],
])('reject(%j) opens the first step that has a field of it', async (errors, place) => {
  let calls = 0;
  const { tab, saved } = await visit(schemaWith(), { steps, review: true }, ({ reject }) =>
    calls++ ? thanks() : reject(errors),
  );
  await walkTo(tab);
  expect([tab.status, ...placeOf(tab)]).toEqual([422, ...place]);
  await tab.send();
  await walkTo(tab);
  expect(saved[1]).toEqual(saved[0]);
});

test('no error and no button opens a step that is skipped', async () => {
  const options = { steps: steps.with(2, { ...steps[2], when: () => false }), review: true };
  const { tab } = await visit(schemaWith({}, { c: f.optional(number) }), options, ({ reject }) =>
    reject({ c: ['No'] }),
  );
  await walkTo(tab);
  expect(tab.heading).toBe(REVIEW);
  expect((await tab.press('C: No')).heading).toBe(REVIEW);
  expect((await tab.forge({ '_ft.change': '2' })).heading).toBe(REVIEW);
});
