// With `declaration: true`, every type that a project exports must have a name that it can import.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { errorsIn, messagesOf, newest, oldest, programOf } from './compiler.js';
import { ENTRY_POINTS } from './entry-points.js';

function declarationsOf(ts, name, text) {
  const sample = programOf(ts, name, { text, declaration: true, emitDeclarationOnly: true });
  let written = '';
  const { diagnostics } = sample.program.emit(sample.file, (_, output) => (written = output));
  assert.deepEqual([...errorsIn(ts, sample), ...messagesOf(ts, diagnostics)], []);
  // Under pnpm, a project cannot reach what formtrip depends on.
  assert.doesNotMatch(written, /node_modules|@standard-schema/);
  return written;
}

/** Exports what each function of an entry point gives, and imports nothing else of the package. */
async function resultsOf(entryPoint) {
  const isCalled = ([, value]) => typeof value === 'function' && !String(value).startsWith('class');
  const lines = Object.entries(await import(entryPoint)).map((entry, at) => {
    const value = isCalled(entry) ? `resultOf(value${at})` : `value${at}`;
    return `import { ${entry[0]} as value${at} } from '${entryPoint}'; export const ${entry[0]}Result = ${value};`;
  });
  // A loader of templates is of use only to the widgets, which name its type.
  if (entryPoint === 'formtrip/widgets/files') lines.push("import 'formtrip/widgets';");
  return ['declare function resultOf<T>(call: (...args: never) => T): T;', ...lines].join('\n');
}

for (const ts of [oldest, newest]) {
  test(`TypeScript ${ts.version} writes the declarations of a library of schemas, which keep their types`, () => {
    const library = declarationsOf(ts, 'samples/library.ts');
    const text = `${library}
      import type { Infer, InferInput } from 'formtrip';
      const value: Infer<typeof signup>['age'] = 1;
      const input: InferInput<typeof signup>['age'] = '1';
      // @ts-expect-error
      const wrongValue: Infer<typeof signup>['age'] = '1';
      // @ts-expect-error
      const wrongInput: InferInput<typeof signup>['age'] = true;`;
    assert.deepEqual(errorsIn(ts, programOf(ts, 'user.ts', { text })), []);
  });
}

for (const entryPoint of ENTRY_POINTS)
  test(`what ${entryPoint} gives can be exported`, async () => {
    assert.match(declarationsOf(newest, 'results.ts', await resultsOf(entryPoint)), /export declare const/);
  });
