import * as f from 'formtrip';
import { formView, plain, type FieldView, type Theme } from 'formtrip/forms';
import { has } from './expect.js';

const claim = f.schema({
  workEmail: f.email({ notEmpty: true }),
  spentOn: f.dateParts(),
  lines: f.forEach(f.schema({ amount: f.decimal() })),
  pay: f.taggedUnion('method', { bank: f.schema({ iban: f.string() }), cash: f.schema({}) }),
  place: f.optional(f.schema({ street: f.string() })),
  point: f.tuple([f.number(), f.number()]),
});

const { fields } = formView(claim, { value: { lines: [{ amount: '1' }], place: {} } });

has(fields.workEmail)<FieldView<string>>(true);
has(fields.lines.rows[0]!.fields.amount.value)<string>(true);
has(fields.pay.fields.iban.parts.label)<f.Markup>(true);
has(fields.spentOn.fields.day)<FieldView<string> | undefined>(true);
void [fields.pay.fields.method, fields.place.fields.street, fields.point.fields[1]];
void (fields.workEmail satisfies f.Markup);

// @ts-expect-error: misspelt
void fields.workMail;
// @ts-expect-error: misspelt in a row
void fields.lines.rows[0]!.fields.amont;
// @ts-expect-error: misspelt in a branch
void fields.pay.fields.ibam;
// @ts-expect-error: a text has no fields
void fields.workEmail.fields.length;
// @ts-expect-error: the tuple has two places
void fields.point.fields[2];

formView(claim, { replace: { workEmail: (field) => field, 'lines[].amount': ({ parts }) => parts.control } });
// @ts-expect-error: misspelt in `replace`
formView(claim, { replace: { workMail: (field: FieldView) => field } });
// @ts-expect-error: a text would be escaped, so `replace` gives Markup
formView(claim, { replace: { workEmail: () => '<input>' } });
// @ts-expect-error: `value` is typed
formView(claim, { value: { spentOn: '2025-03-25' } });
// @ts-expect-error: misspelt in `value`
formView(claim, { value: { place: { stret: '' } } });

const mine: Theme = { ...plain, classes: { ...plain.classes, submit: 'primary' } };
// @ts-expect-error: no such part
const wrong: Theme = { ...plain, classes: { sumbit: 'primary' } };
void [mine, wrong];
