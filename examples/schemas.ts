// The server and the browser both import this module, so they find the same errors and write them alike.
import * as f from 'formtrip';
import type { FillOptions } from 'formtrip/htmlfill';
import { fromRules, length, modelValidator, regex, required } from 'formtrip/rules';

/** A calendar date is a `Date` at midnight UTC. */
const today = (): Date => new Date(new Date().setUTCHours(0, 0, 0, 0));

export const signup = f.schema(
  {
    name: f.string({ min: 1, max: 50, strip: true }),
    email: f.email({ notEmpty: true }),
    password: f.string({ min: 12 }),
    confirm: f.string(),
    born: f.pipe(f.dateConverter({ monthStyle: 'iso' }), f.dateValidator({ latestDate: today })),
    news: f.bool(),
  },
  { chainedValidators: [f.fieldsMatch('password', 'confirm')] },
);

const item = f.schema({
  product: f.oneOf(['posters', 'postcards', 'stickers'], {
    notEmpty: true,
    hideList: true,
    control: 'select',
  }),
  qty: f.int({ min: 1, max: 500, notEmpty: true, label: 'Quantity' }),
});

export const order = f.schema(
  {
    email: f.email({ notEmpty: true }),
    due: f.pipe(
      f.dateConverter({ monthStyle: 'iso', notEmpty: true, label: 'Needed by' }),
      f.dateValidator({ afterNow: true }),
    ),
    items: f.forEach(item, { min: 1, max: 10 }),
    artwork: f.fileUploadKeeper({
      maxSize: 1_000_000,
      accept: 'image/*,.pdf',
      ifMissing: null,
      hint: 'An image or a PDF, up to 1 MB',
    }),
  },
  // In JSON, "5" is no quantity. A form has only strings to send, so it is still coerced.
  { strict: true },
);
export type Order = f.Infer<typeof order>;

const expense = f.schema(
  { what: f.string({ min: 1, max: 80 }), amount: f.decimal({ places: 2, min: '0.01', notEmpty: true }) },
  { label: 'Expense' },
);

export const claim = f.schema({
  spentOn: f.pipe(f.dateParts({ notEmpty: true }), f.dateValidator({ latestDate: today })),
  lines: f.forEach(expense, { min: 1, max: 10, label: 'What you spent' }),
  receipt: f.file({
    notEmpty: true,
    maxSize: 1_000_000,
    accept: 'image/*,.pdf',
    hint: 'An image or a PDF, up to 1 MB',
  }),
  approver: f.optional(f.email({ notEmpty: true, label: 'Email of the manager who approved it' })),
  workEmail: f.email({ notEmpty: true, hint: 'We send the confirmation here' }),
  pay: f.taggedUnion(
    'method',
    { bank: f.schema({ iban: f.string({ min: 15, max: 42, label: 'IBAN' }) }), cash: f.schema({}) },
    { label: 'How do you want to be paid?', labels: { bank: 'By bank transfer', cash: 'In cash' } },
  ),
  terms: f.accepted({ label: 'This claim is true' }),
});

export class Greeting {
  createdOn = new Date();
  author = '';
  message = '';
}

/** The SQLite driver would cut a text off at a NUL. */
const storable = regex(/\0/, { negated: true });

export const greetingRules = modelValidator<Greeting>({
  author: [length({ max: 20 }), storable],
  message: [required, length({ min: 5, max: 512 }), storable],
});

export const greetingFields = { author: f.string({ strip: true }), message: f.string({ strip: true }) };

/** The same rules as a schema, which is what the browser's checks take. */
export const greeting = f.schema(greetingFields, { chainedValidators: [fromRules(greetingRules)] });

/** Each error goes under its control. The pages are in English, so it names its own language. */
export const errorStyle = (language: string): Pick<FillOptions, 'prefixError' | 'autoErrorFormatter'> => ({
  prefixError: false,
  autoErrorFormatter: (html, id) =>
    `<span class="error-message" id="${id}" lang="${language}" dir="auto">${html}</span>`,
});
