// The compiler's work for 100 small schemas whose values are used, against the same in Zod. Counts do not vary by machine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsIn, newest, programOf } from './compiler.js';

const MOST_TIMES_ZOD = 3;

/** In each schema `#` is its number, so that no two have the same type. */
const SCHEMAS = {
  flat: {
    formtrip:
      'f.schema({ name#: f.string({ min: 1, max: 1# }), email: f.email({ notEmpty: true }), age: f.int({ min: # }) })',
    zod: 'z.object({ name#: z.string().min(1).max(1#), email: z.email(), age: z.int().min(#).nullable() })',
  },
  'with choices and lists': {
    formtrip: `f.schema({ name#: f.string({ min: 1 }), role: f.oneOf(['a#', 'b'], { notEmpty: true }),
      note: f.optional(f.string()), tags: f.forEach(f.string({ max: 1# })), ok: f.bool() })`,
    zod: `z.object({ name#: z.string().min(1), role: z.enum(['a#', 'b']),
      note: z.string().optional(), tags: z.array(z.string().max(1#)), ok: z.boolean() })`,
  },
  nested: {
    formtrip: `f.schema({ name#: f.string(), address: f.schema({ city#: f.string({ min: 1 }) }),
      items: f.forEach(f.schema({ qty#: f.int({ min: 1, notEmpty: true }) }), { min: 1 }) }, { strict: true })`,
    zod: `z.object({ name#: z.string(), address: z.object({ city#: z.string().min(1) }),
      items: z.array(z.object({ qty#: z.int().min(1) })).min(1) })`,
  },
  'with checks': {
    formtrip: `f.schema({ name#: f.string({ min: 8 }), again: f.string(), n: f.pipe(f.int({ notEmpty: true }), f.check((n) => n > #)) },
      { chainedValidators: [f.fieldsMatch('name#', 'again')] })`,
    zod: `z.object({ name#: z.string().min(8), again: z.string(), n: z.int().refine((n) => n > #) })
      .refine((value) => value.name# === value.again)`,
  },
  'in a union': {
    formtrip: `f.taggedUnion('by', { a: f.schema({ name#: f.string() }), b: f.schema({ name#: f.email({ notEmpty: true }), n: f.int() }) })`,
    zod: `z.discriminatedUnion('by', [z.object({ by: z.literal('a'), name#: z.string() }),
      z.object({ by: z.literal('b'), name#: z.email(), n: z.int().nullable() })])`,
  },
};

const USES = {
  formtrip: { head: "import * as f from 'formtrip';", infer: 'f.Infer', read: 'toValue' },
  zod: { head: "import * as z from 'zod';", infer: 'z.infer', read: 'parse' },
};

function instantiations(schema, { head, infer, read }) {
  const each = `const schema# = ${schema};
    const value#: ${infer}<typeof schema#> = schema#.${read}({});
    export const name#: string = value#.name#;`;
  const text = [head, ...Array.from({ length: 100 }, (_, at) => each.replaceAll('#', at))].join('\n');
  const sample = programOf(newest, 'schemas.ts', { text });
  assert.deepEqual(errorsIn(newest, sample), []);
  return sample.program.getInstantiationCount();
}

for (const [name, schemas] of Object.entries(SCHEMAS))
  test(`100 schemas, ${name}, cost under ${MOST_TIMES_ZOD} times Zod's instantiations`, (t) => {
    const [ours, zods] = ['formtrip', 'zod'].map((library) =>
      instantiations(schemas[library], USES[library]),
    );
    t.diagnostic(`${ours} against ${zods}: ${(ours / zods).toFixed(1)} times`);
    assert.ok(ours < MOST_TIMES_ZOD * zods);
  });
