import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { typeErrors } from './support/typecheck.js';

test('the type tests compile', () => {
  expect(typeErrors(readdirSync('test/types').map((name) => `test/types/${name}`))).toBe('');
});
