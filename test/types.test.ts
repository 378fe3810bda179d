import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { isFullRun } from './support/full.js';
import { typeErrors } from './support/typecheck.js';

/** Such a file makes tsc check the source too, which takes far longer than reading the built declarations. */
const importsSource = (path) => readFileSync(path, 'utf8').includes('/src/');

test('the type tests compile', () => {
  const files = readdirSync('test/types').map((name) => `test/types/${name}`);
  expect(typeErrors(files.filter((path) => isFullRun || !importsSource(path)))).toBe('');
});
