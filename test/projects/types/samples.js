import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsIn, newest, oldest, programOf } from './compiler.js';
import { ENTRY_POINTS } from './entry-points.js';

for (const library of ['react-hook-form', 'tanstack-form', 'trpc'])
  test(`${library} takes a schema, and refuses wrong input`, () => {
    const sample = programOf(newest, `samples/${library}.ts`, {
      module: newest.ModuleKind.ESNext,
      moduleResolution: newest.ModuleResolutionKind.Bundler,
    });
    assert.deepEqual(errorsIn(newest, sample), []);
  });

for (const ts of [oldest, newest]) {
  test(`TypeScript ${ts.version} infers types and finds mistakes`, () => {
    assert.deepEqual(errorsIn(ts, programOf(ts, 'samples/inference.ts')), []);
  });

  test(`TypeScript ${ts.version} finds no error in the package's own declarations`, () => {
    const text = ENTRY_POINTS.map((name) => `import '${name}';`).join('\n');
    const { program } = programOf(ts, 'all.ts', { text, skipLibCheck: false });
    const ours = program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.includes('/node_modules/formtrip/'));
    assert.ok(ours.length > ENTRY_POINTS.length);
    assert.deepEqual(
      ours.flatMap((file) => errorsIn(ts, { program, file })),
      [],
    );
  });
}
