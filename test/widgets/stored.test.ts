// Users keep precompiled templates, so those in fixtures/formtrip1 must render this page in every later release.
// Never make them again: a change that they do not survive needs a new set of helpers beside `formtrip1`.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { engines } from './engines.js';
import { options, situations } from './stored-data.js';

const read = (name) =>
  readFileSync(`test/widgets/fixtures/formtrip1/${name}`, 'utf8').replaceAll('\r\n', '\n');

test.each(engines)('a template that was precompiled for $name in format 1 still renders', (engine) => {
  const render = engine.create(options)(read(`${engine.name}.txt`));
  expect(situations.map((data) => render(data)).join('')).toBe(read('rendered.html'));
});
