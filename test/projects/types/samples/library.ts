// What a package of shared schemas exports, with no annotations.
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import { formHandler as forExpress, formRoute } from 'formtrip/express';
import { formHandler as forFastify } from 'formtrip/fastify';
import { bootstrap, formView } from 'formtrip/forms';
import { formHandler as forHono } from 'formtrip/hono';
import { parseSchema, prepare } from 'formtrip/htmlfill';
import de from 'formtrip/locales/de';
import { country, postalCodeInCountry } from 'formtrip/national';
import * as rules from 'formtrip/rules';
import { domainExists, formHandler, plainSubmission, readSubmission, signedString } from 'formtrip/server';
import { widget } from 'formtrip/widgets';
import * as z from 'zod';

export const signup = f.schema(
  {
    email: f.pipe(f.email({ notEmpty: true, label: ({ locale }) => locale?.tag ?? '' }), domainExists()),
    age: f.int({ min: 18, notEmpty: true }),
    note: f.optional(f.string()),
    address: f.optional(f.schema({ country: country(), zip: f.string() })),
    plan: f.oneOf(['free', 'pro'], { testValueList: true }),
    tags: f.forEach(f.string(), { unique: (tag) => tag.toLowerCase() }),
    stock: f.record(f.int()),
    size: f.tuple([f.number(), f.string()]),
    pay: f.taggedUnion('by', { card: f.schema({ pin: f.int() }), cash: f.schema({}) }),
    either: f.firstOf(f.int(), f.constant('all')),
    later: f.lazy(() => f.timeConverter()),
    id: f.fromStandard(z.uuid()),
    token: signedString('thirty-two bytes of secret, or more'),
    photo: f.fileUploadKeeper(),
    terms: f.accepted(),
  },
  { chainedValidators: [f.fieldsMatch('email', 'note')] },
);

export const { fields } = signup;
export const patch = signup.partial({ deep: true });
export const derived = signup
  .pick('age', 'note')
  .extend({ on: f.dateParts() })
  .omit('note')
  .with({ strict: true });
export const fast = f.withJsonSchema(compile(signup));
export const flat = f.schema(fields, { preValidators: [f.nestedVariables()] });
export const result = signup.validate({});
export const shown = signup.fromValue({});

export const positive = f.check((n: number) => n > 0);
export const checks = [
  positive.with({ notEmpty: true }),
  f.fieldsMatch('a', 'b').with({ showMatch: true }),
  f.simpleFormValidator((values: { a: string }) => values.a),
  f.creditCardValidator(),
  postalCodeInCountry('country', 'zip'),
  f.confirmType({ type: Date }),
  f.wrapper({ convertToValue: (text) => new URL(text) }),
  rules.fromRules(rules.required),
] as const;
export const hex = f.defineValidator({ accepts: 'text', convertToValue: (text) => parseInt(text, 16) });
export const multiple = f.defineValidator(({ of = 2 }: { of?: number }) => ({ convertToValue: () => of }));
export const factories = { int: f.int, email: f.email, set: f.set, accepted: f.accepted, country };

export const page = <V extends f.Validator>(item: V) =>
  f.schema({ items: f.forEach(item), first: f.optional(item) });
export const short = <V extends f.Validator>(field: V) => f.pipe(field, f.maxLength(10));
export const count = <const O extends f.NumberOptions>(options: O) => f.int(options);
export const withId = <F extends f.Fields>(base: f.Schema<F>) => base.extend({ id: f.int() });
export const asPatch = <F extends f.Fields>(base: F) => f.schema(base).partial();
export const asStrict = <F extends f.Fields, Given>(base: f.Schema<F, Given>) => base.with({ strict: true });
export const parse = <V extends f.Validator>(validator: V) => validator.validate({});
export const valuesOf = <F extends f.Fields>(base: F) => f.schema(base).toValue({});

export const user = rules.modelValidator({ name: [rules.required, rules.length({ min: 1 })] });
export const users = rules.checker(user);
export const read = (request: Request) => readSubmission(request, signup);
export const handlers = {
  web: formHandler(signup, {}, ({ value }) => Response.json(value)),
  express: forExpress(signup, {}, ({ value }, _, response) => response.json(value)),
  fastify: forFastify(signup, {}, ({ value }) => value),
  hono: forHono(signup, {}, ({ value }, context) => context.json(value.age)),
};
export const form = prepare('<input name="age">');
export const parsed = parseSchema('<input name="age">');
export const widgets = widget({ age: 1 }, {});
export const locales = [de];
export const action = async (data: FormData) => plainSubmission(derived, await readSubmission(data, derived));

export const view = formView(derived, { theme: bootstrap });
export const viewFields = view.fields;
export const { parts } = view.fields.age;
export const route = formRoute(derived, { submit: 'Send' }, ({ value }, _, response) => response.json(value));
