// Mistakes that the compiler finds, each beside what looks like it and is right.
import * as f from 'formtrip';
import type { Accepted } from 'formtrip/server';

const wrongOptions = { min: 1, mxa: 2 };
// @ts-expect-error An unknown option, in an object that is not a literal.
f.int(wrongOptions);
// @ts-expect-error An unknown option.
f.optional(f.int()).with({ min: 1, mxa: 2 });
// @ts-expect-error A factory is no validator.
f.schema({ age: f.int });
// @ts-expect-error A branch must be a schema.
f.taggedUnion('by', { cash: f.int() });
f.string({
  label: ({ locale }) => locale?.tag ?? '',
  messages: { empty: (_, { locale }) => locale?.tag ?? '' },
});

// @ts-expect-error A number is no date.
f.pipe(f.int(), f.dateValidator());
// @ts-expect-error Text is no date before it is converted.
f.pipe(f.string(), f.maxLength(10), f.dateValidator());
// @ts-expect-error A number has no length.
f.pipe(f.string(), f.notEmpty(), f.int(), f.notEmpty(), f.maxLength(3));
// @ts-expect-error The steps go from right to left.
f.all(f.dateConverter(), f.email(), f.int());
f.all(f.dateValidator(), f.dateConverter());
f.pipe(f.firstOf(f.int(), f.dateConverter()), f.dateValidator());
f.pipe(f.defineValidator({}), f.dateValidator());
f.pipe(f.wrapper({ validateValue: Boolean }), f.dateValidator());
f.pipe(f.int(), f.dateValidator({ ifInvalid: null }));
f.pipe(f.int(), f.string(), f.regex(/0$/));

interface Order {
  email: string;
  date: Date;
  address1: string;
  items: { qty: number }[];
  stock: Record<string, number>;
  pay?: { method: 'bank'; iban: string } | { method: 'cash' };
}
declare const { reject }: Accepted<Order, Response>;
declare const errors: f.Errors;
declare const name: string;
declare const row: number;
const no = ['No'];

// @ts-expect-error Two letters are swapped.
reject({ emial: no });
// @ts-expect-error A letter is missing.
reject({ email: no, adress1: no });
// @ts-expect-error A letter too many.
reject({ emaill: no });
// @ts-expect-error A wrong letter.
reject({ emeil: no });
// @ts-expect-error A capital.
reject({ Email: no });
// @ts-expect-error In a row.
reject({ 'items[0].qyt': no });
// @ts-expect-error Before a row.
reject({ 'item[0][qty]': no });
// @ts-expect-error In a branch.
reject({ 'pay.ibna': no });
reject({ email: no, [f.FORM_ERROR]: no, 'date.day': no, 'pay.iban': no, 'stock.pears': no });
reject({ 'items[0].qty': no, 'items[0][qty]': no, 'items-0.qty': no, 'items.0.qty': no, 'items[]': no });
reject({ captcha: no, address2: no, rate: no });
reject({ [name]: no });
reject({ [`items[${row}].qty`]: no });
reject({} as Record<`items[${number}].qty` | `${string}l`, string[]>);
reject(errors);
