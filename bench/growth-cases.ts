// Work that can be made ten times as large. Each case gives its task for a scale of 1 or 10.
import assert from 'node:assert/strict';
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import { formView } from 'formtrip/forms';
import { prepare, render } from 'formtrip/htmlfill';
import { asParsed, order, row, times } from './payloads.js';
import { formtripSchema } from './schemas.js';
import { checkoutPage, checkoutValues } from './workloads/checkout-page.js';

type Case = (scale: number) => () => unknown;

function validating(validator: f.Validator, input: unknown, issues = 0): () => unknown {
  const result = validator.validate(input);
  assert.equal(result.ok ? 0 : result.issues.length, issues);
  return () => validator.validate(input);
}

const orderOf = (scale: number): object => asParsed({ ...order(1), items: times(8 * scale - 3, row) });

const schemaCases = (mode: string, made: (validator: f.Validator) => f.Validator): Record<string, Case> => ({
  [`order, ${mode}`]: (scale) => validating(made(formtripSchema('order')), orderOf(scale)),
  [`1,000 rows, ${mode}`]: (scale) =>
    validating(made(formtripSchema('rows')), asParsed(times(1000 * scale, row))),
  [`100 errors, ${mode}`]: (scale) =>
    validating(
      made(formtripSchema('rows')),
      asParsed(times(100 * scale, (n) => ({ ...row(n), qty: 0 }))),
      100 * scale,
    ),
  [`URLSearchParams, ${mode}`]: (scale) =>
    validating(
      made(formtripSchema('order', false)),
      new URLSearchParams(f.encodeForm(orderOf(scale)) as Record<string, string>),
    ),
});

function filling(
  scale: number,
  fill: (page: string) => (values: object, errors: f.Errors) => string,
): () => unknown {
  const values = checkoutValues(1, scale);
  const errors = Object.fromEntries(Object.keys(values).map((name) => [name, ['Please check this']]));
  const filled = fill(checkoutPage(scale));
  assert.match(filled(values, errors), /Please check this/);
  return () => Buffer.byteLength(filled(values, errors));
}

const rendering: Case = (scale) => filling(scale, (page) => (values, errors) => render(page, values, errors));

const preparing: Case = (scale) =>
  filling(scale, (page) => {
    const prepared = prepare(page);
    return (values, errors) => prepared.render(values, errors);
  });

function viewing(rows: number): () => unknown {
  const schema = f.schema({ items: formtripSchema('rows') });
  const value = { items: times(rows, row) };
  assert.match(String(formView(schema, { value })), new RegExp(`name="items\\[${rows - 1}\\]\\.qty"`));
  return () => Buffer.byteLength(String(formView(schema, { value })));
}

export const growthCases: Record<string, Case> = {
  ...schemaCases('plain', (validator) => validator),
  ...schemaCases('compiled', compile),
  'render, with errors': rendering,
  'prepared, with errors': preparing,
  // Node takes fresh memory from the system for each string past 128 kB. Above, only the larger page pays for that.
  'render, from 150 kB': (scale) => rendering(3 * scale),
  'prepared, from 150 kB': (scale) => preparing(3 * scale),
  'formView, 100 rows': (scale) => viewing(100 * scale),
};
