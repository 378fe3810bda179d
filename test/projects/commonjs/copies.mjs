// Where `require` cannot load an ES module, a program has both builds.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import specifiers from './specifiers.js';

const require = createRequire(import.meta.url);

for (const specifier of specifiers)
  assert.deepEqual(Object.keys(require(specifier)).sort(), Object.keys(await import(specifier)).sort());

const load = async (get) => ({ ...(await get('formtrip')), ...(await get('formtrip/compile')) });
const builds = [await load(require), await load((specifier) => import(specifier))];

for (const [a, b] of [builds, builds.toReversed()]) {
  assert.notEqual(a.Invalid, b.Invalid);
  assert.ok(new a.Markup('<b>') instanceof b.Markup);
  assert.throws(() => a.int().toValue('x'), b.Invalid);

  const name = a.defineValidator({ validateValue: () => Promise.reject(new b.Invalid('Taken')) });
  const form = b.compile(b.schema({ name, rows: a.forEach(b.int()) }));
  const { errors } = await form.validateAsync(new URLSearchParams('name=ada&rows[5]=x'));
  assert.deepEqual(Object.keys(errors), ['name', 'rows[5]']);
}
console.log('The two builds export the same, and work together');
