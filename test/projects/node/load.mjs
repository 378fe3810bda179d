import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

const specifiers = Object.entries(require('formtrip/package.json').exports)
  .filter(([, target]) => typeof target === 'object')
  .map(([path]) => `formtrip${path.slice(1).replace('*', 'de')}`);
assert.ok(specifiers.includes('formtrip/hono'));

for (const specifier of specifiers) {
  const imported = await import(specifier);
  const required = require(specifier);
  assert.notDeepEqual(Object.keys(imported), []);
  for (const name of Object.keys(imported))
    assert.equal(required[name], imported[name], `${specifier} has two copies of ${name}`);
}
console.log(`${specifiers.length} entry points load, each as one copy`);
