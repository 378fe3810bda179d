// Whatever a field is, it travels through the steps and the review unchanged.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { createLocale } from '../../src/i18n/index.js';
import * as f from '../../src/index.js';
import { schemaCases } from '../forms/schema-cases.js';
import { runs } from '../support/property.js';
import { factsOf, visit } from './tab.js';

const states = fc.record({
  locale: fc.constantFrom(undefined, ...['de', 'de-CH', 'fr', 'ar-EG'].map((tag) => createLocale(tag))),
  zone: fc.constantFrom('UTC', 'Europe/Berlin', 'Asia/Kathmandu'),
});

async function withFilesRead(value) {
  if (value instanceof File) return factsOf(value);
  if (Array.isArray(value)) return Promise.all(value.map(withFilesRead));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(await withFilesRead(Object.entries(value)));
}

/** Goes to the review, back to the start, and to the review again. There it opens the first step, and sends the form. */
async function wander(tab, steps) {
  for (const button of [undefined, 'Back', undefined].flatMap((each) => steps.map(() => each)))
    await tab.press(button);
  expect([tab.heading, tab.errors]).toEqual(['Check your answers', []]);
  for (const button of ['Change', undefined, undefined]) await tab.press(button);
}

test('property: a stored record that is left untouched gives the same value in steps as on one page', () =>
  fc.assert(
    fc.asyncProperty(schemaCases, states, fc.boolean(), async (example, state, isConditional) => {
      // The fields of a group get a step each. A union cannot be split, and so becomes one field.
      const isSplit = !isConditional && 'fields' in example.validator;
      const value = isSplit ? example.value : { all: example.value };
      const schema = isSplit ? example.validator : f.schema({ all: example.validator });
      const onePage = await visit(schema, { value, state });
      await onePage.tab.press();
      expect(onePage.saved).toHaveLength(1);

      const when = isConditional ? () => true : undefined;
      const steps = Object.keys(schema.fields).map((name) => ({ title: name, fields: [name], when }));
      const stepped = isConditional ? f.schema({ all: f.optional(example.validator) }) : schema;
      const { tab, saved } = await visit(stepped, { value, state, steps, review: true });
      await wander(tab, steps);
      expect(await withFilesRead(saved)).toEqual(await withFilesRead(onePage.saved));
    }),
    runs(300),
  ));
