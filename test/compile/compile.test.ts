import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compile } from '../../src/compile/index.js';
import * as f from '../../src/index.js';
import { holds, runs } from '../support/property.js';
import { samples } from '../support/schemas.js';

/** The same data as a form sends it, where it can be sent. */
const asForm = (input) =>
  new URLSearchParams(
    Object.entries(f.encodeForm(Object(input))).map(([name, value]) => [name, String(value)]),
  );

const inOrder = (result) =>
  JSON.stringify(result, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));

test('property: compiled and plain give identical results, and call custom code alike', () => {
  const calls = [];
  const tally = { true: 0, false: 0 };
  const traced = (validator, input, state) => {
    calls.length = 0;
    const result = validator.validate(input, state);
    // JSON shows the order of keys too.
    return { result, order: inOrder(result), calls: [...calls] };
  };
  holds(
    [samples(calls)],
    ([{ validator }, inputs]) => {
      const compiled = compile(validator);
      for (const [at, input] of [...inputs, ...inputs.slice(0, 3).map(asForm), inputs[0]].entries()) {
        const state = at % 2 ? {} : undefined;
        const plain = traced(validator, input, state);
        expect(traced(compiled, input, state)).toEqual(plain);
        tally[plain.result.ok]++;
      }
    },
    1500,
  );
  expect(Math.min(tally.true, tally.false)).toBeGreaterThan((tally.true + tally.false) / 10);
});

test('property: they do so with async steps too', () => {
  const calls = [];
  const traced = async (validator, input) => {
    calls.length = 0;
    return { result: inOrder(await validator.validateAsync(input)), calls: [...calls] };
  };
  return fc.assert(
    fc.asyncProperty(samples(calls, { isAsync: true }), async ([{ validator }, inputs]) => {
      const compiled = compile(validator);
      for (const input of inputs)
        expect(await traced(compiled, input)).toEqual(await traced(validator, input));
    }),
    runs(600),
  );
});

/** A validator that tells whether generated code has called it. */
function spy() {
  const callers = [];
  const validator = f.defineValidator({
    validateValue() {
      // The frames are this step's, the border's to users' code, and then the caller's.
      const frames = new Error().stack.split('\n').slice(1);
      callers.push(frames.find((frame) => !/compile\.test|user-code/.test(frame)).includes('eval at define'));
    },
  });
  return { validator, callers };
}

test.each([
  ['a schema', (v) => f.schema({ v }), { v: 1 }],
  ['the rows of a list at the top', (v) => f.forEach(f.schema({ v })), [{ v: 1 }]],
  ['a list in a list', (v) => f.forEach(f.forEach(v)), [[1]]],
  ['a form', (v) => f.schema({ rows: f.forEach(f.schema({ v })) }), new URLSearchParams('rows[3].v=1')],
  [
    'a schema with a pre-validator',
    (v) => f.schema({ v }, { preValidators: [f.nestedVariables()] }),
    { v: 1 },
  ],
  ['a form-wide check', (v) => f.schema({}, { chainedValidators: [v] }), {}],
  ['a union', (v) => f.taggedUnion('by', { a: f.schema({ v }) }), { by: 'a', v: 1 }],
  ['a pipe', (v) => f.pipe(f.int(), v), 1],
  ['an optional group', (v) => f.optional(f.schema({ v })), { v: 1 }],
  ['a tuple', (v) => f.tuple([v]), [1]],
  ['a record', (v) => f.record(v), { any: 1 }],
  ['firstOf', (v) => f.firstOf(f.email(), v), 1],
  ['lazy', (v) => f.lazy(() => v), 1],
])('a custom validator is compiled, and run once, in %s', (_, around, input) => {
  const { validator, callers } = spy();
  const plain = around(validator);
  expect([plain.validate(input).ok, compile(plain).validate(input).ok]).toEqual([true, true]);
  expect(callers).toEqual([false, true]);
});

test('a field name is never source code', () => {
  for (const name of [
    '"]; throw 1; //',
    "'+x+'",
    '${x}`',
    '\\',
    '\u2028throw 1',
    '\nthrow 1',
    '</script>',
    '\ud800',
    '',
  ]) {
    const compiled = compile(
      f.schema({ [name]: f.oneOf([name || 'x'], { messages: { notIn: name || 'x' } }) }),
    );
    expect(compiled.toValue({ [name]: name || 'x' })).toEqual({ [name]: name || 'x' });
    expect(compiled.validate({ [name]: 0 }).issues).toMatchObject([{ path: [name], message: name || 'x' }]);
  }
});

test('one result shares nothing with the next', () => {
  const compiled = compile(f.schema({ rows: f.forEach(f.schema({ n: f.int({ min: 1 }) })) }));
  const input = { rows: [{ n: 0 }] };
  const wanted = structuredClone(compiled.validate(input));
  for (let round = 0; round < 3; round++) {
    const result = compiled.validate(input);
    expect(result).toEqual(wanted);
    result.issues[0].path.push('x');
    result.issues[0].params.min = 9;
    result.issues[0].message = 'x';
    result.errors['rows[0].n'].push('x');
  }
});

test('a call with no state shares none with the next', () => {
  const firstTime = f.check((_, state) => !state.seen && (state.seen = true));
  const plain = f.schema({ n: f.pipe(f.int(), firstTime) });
  for (const validator of [plain, compile(plain)])
    expect([validator.validate({ n: 1 }).ok, validator.validate({ n: 1 }).ok]).toEqual([true, true]);
});

test('async steps, fromValue and derived schemas work as before', async () => {
  const compiled = compile(
    f.schema({
      n: f.pipe(
        f.int(),
        f.check(async (n) => n > 1),
      ),
      s: f.string(),
    }),
  );
  expect(await compiled.toValueAsync({ n: '2', s: 'x' })).toEqual({ n: 2, s: 'x' });
  expect((await compiled['~standard'].validate({ n: 1, s: {} })).issues.map(({ field }) => field)).toEqual([
    'n',
    's',
  ]);
  expect(() => compiled.validate({ n: 2, s: '' })).toThrow(/validateAsync/);
  expect(compiled.fromValue({ n: 2, s: 'x' })).toEqual({ n: '2', s: 'x' });
  expect(compiled.pick('s').with({ strict: true }).validate({ s: 1 }).ok).toBe(false);
});

test('it falls back where code generation is forbidden', () => {
  const program = `
    import { int, schema } from 'formtrip';
    import { compile } from 'formtrip/compile';
    const plain = schema({ n: int() });
    console.log(compile(plain) === plain, compile(plain).toValue({ n: '1' }).n);`;
  const run = (...flags) =>
    execFileSync(process.execPath, [...flags, '--input-type=module', '-e', program], {
      encoding: 'utf8',
      env: {},
    });
  expect([run('--disallow-code-generation-from-strings'), run()]).toEqual(['true 1\n', 'false 1\n']);
});
