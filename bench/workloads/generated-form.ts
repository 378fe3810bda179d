// A form of 40 fields, generated from its schema, and written with the runtime widgets.
import assert from 'node:assert/strict';
import { load } from 'cheerio';
import * as f from 'formtrip';
import { formView } from 'formtrip/forms';
import { widget, type Field, type Widgets } from 'formtrip/widgets';
import { times } from '../payloads.js';
import type { Workload } from '../workload.js';
import { joined } from './joined.js';

interface Kind {
  readonly validator: f.Validator;
  value(n: number): unknown;
  control(field: Field<string>): unknown;
}

const SIZES = ['small', 'medium', 'large'];
const CITIES = ['Accra', 'Berlin', 'Lima', 'Oslo', 'Perth', 'Quito', 'Seoul', 'Tunis'];

const KINDS: Record<string, Kind> = {
  name: {
    validator: f.string({ min: 1, max: 80 }),
    value: (n) => `O'Brien ${n}`,
    control: (w) => w.textbox(),
  },
  street: { validator: f.string({ max: 80 }), value: (n) => `${n} High Street`, control: (w) => w.textbox() },
  email: {
    validator: f.email({ notEmpty: true, hint: 'For the receipt' }),
    value: (n) => `a${n}@example.com`,
    control: (w) => w.textbox(),
  },
  count: {
    validator: f.int({ min: 0, notEmpty: true }),
    value: (n) => n,
    control: (w) => w.textbox({ type: 'number' }),
  },
  price: {
    validator: f.decimal({ places: 2 }),
    value: (n) => `${n}.50`,
    control: (w) => w.textbox({ type: 'number' }),
  },
  day: {
    validator: f.dateConverter({ notEmpty: true }),
    value: (n) => new Date(Date.UTC(2026, 0, n + 1)),
    control: (w) => w.textbox({ type: 'date' }),
  },
  size: {
    validator: f.oneOf(SIZES, { notEmpty: true }),
    value: (n) => SIZES[n % 3],
    control: (w) => w.radio({ choices: SIZES }),
  },
  city: {
    validator: f.oneOf(CITIES),
    value: (n) => CITIES[n % 8],
    control: (w) => w.select({ choices: ['', ...CITIES] }),
  },
  note: {
    validator: f.string({ control: 'textarea' }),
    value: (n) => `Ring <${n}> times`,
    control: (w) => w.textarea(),
  },
  news: { validator: f.bool(), value: (n) => n % 2 === 0, control: (w) => w.checkbox() },
};

const FIELDS = times(4, (copy) =>
  Object.entries(KINDS).map(([name, kind]) => [name + copy, kind] as const),
).flat();

const schema = f.schema(Object.fromEntries(FIELDS.map(([name, { validator }]) => [name, validator])));

interface Page {
  readonly value: Record<string, unknown>;
  readonly errors: f.Errors;
}

/** Every other page has three fields in error. */
const page = (n: number): Page => ({
  value: Object.fromEntries(FIELDS.map(([name, { value }], at) => [name, value(n + at)])),
  errors: Object.fromEntries(times(n % 2 ? 3 : 0, (at) => [FIELDS[n + at]![0], ['Please check this value']])),
});

function withWidgets({ value, errors }: Page): string {
  const w = widget(value, errors, { schema }) as unknown as Widgets<Record<string, string>>;
  const fields = FIELDS.map(([name, { control }]) => {
    const field = w[name]!;
    const hint = name.startsWith('email') ? field.info() : '';
    return `<div>${field.label()}${hint}${field.error()}${control(field)}</div>`;
  });
  return `<form method="post">${w.errorSummary()}${fields.join('')}<button>Send</button></form>`;
}

export const generatedFormWorkload: Workload<Page> = {
  name: 'form of 40 fields',
  inputs: () => times(16, page),
  check(output, { value, errors }) {
    const $ = load(String(output));
    assert.deepEqual(schema.toValue(new URLSearchParams($('form').serialize())), value);
    assert.equal($('li').length, Object.keys(errors).length);
  },
  contenders: {
    'formtrip formView': () => (data) => joined(String(formView(schema, data))),
    'formtrip factory': () => (data) => joined(withWidgets(data)),
  },
  goals: [{ ours: 'formtrip formView', against: ['formtrip factory'], atLeast: 1 }],
};
