import * as f from '../../src/index.js';
import * as r from '../../src/rules/index.js';
import { expectType } from './expect.js';

interface Address {
  city: string;
  zip?: number;
}

interface User {
  name: string;
  nick?: string;
  age: number | null;
  born: Date;
  tags: string[];
  address: Address;
  homes: Address[];
}

declare const user: User;
declare const form: FormData;
declare const state: { locale?: f.Locale; who: string };
const errors = {};

// With no type argument, the model must have the fields that are named.
const loose = r.modelValidator({
  name: [r.required, r.length({ min: 5 }), r.required({ message: 'No' }), (value: string) => value !== 'x'],
  nick: [
    r.or(r.missing, r.slug),
    r.compare({ notEqual: 'name' }),
    (value, { model }) => value !== model.name,
  ],
  age: [r.must((age: number) => age > 1), r.predicate((model: User) => !!model.name), f.int()],
  tags: r.iterator([r.required, r.length({ max: 3 })]),
  address: r.modelValidator({ city: r.required }),
  [f.FORM_ERROR]: r.ignore,
});
expectType<ReturnType<typeof loose.validate>, boolean>(true);
void (r.tryUpdateModel(user, form, errors, state) && loose.validate(user, errors, { ...state, stop: false }));
loose.validate(new Map<string, unknown>(), errors);
r.modelValidator({ a: r.required }).validate({ a: 1, b: 2 }, errors);
// @ts-expect-error The model has no such field.
r.modelValidator({ name: r.required, nmae: r.required }).validate(user, errors);
// @ts-expect-error Not a rule.
r.modelValidator({ name: ['required'] });

const address = r.modelValidator<Address>({ city: [r.required] });
const typed = r.modelValidator<User>({
  name: [r.required, r.email, r.oneOf(['a']), (name, { model }) => name.length > model.tags.length || 'No'],
  nick: [
    r.or(r.missing, r.slug, { message: 'No' }),
    r.compare({ notEqual: 'name' }),
    r.adapter((nick) => nick.trim(), r.length({ min: 1 })),
  ],
  age: [
    r.range({ min: 1, max: () => 5 }),
    r.must((age) => age === null || age > 1),
    r.relativeTimestamp({}),
    f.int(),
  ],
  born: [
    r.range({ max: () => new Date() }),
    r.relativeDate({ max: { years: -18 } }),
    r.predicate((model) => model.name > ''),
  ],
  tags: [
    r.length({ max: 3 }),
    r.iterator([
      r.required,
      r.and(
        r.slug,
        r.must((tag) => tag.length > 1),
      ),
    ]),
  ],
  address,
  homes: r.iterator(address),
  [f.FORM_ERROR]: r.must((model) => model.name > ''),
});
typed.validate(user, errors);
// @ts-expect-error Not a User.
typed.validate({ name: '' }, errors);
// @ts-expect-error No such field.
r.modelValidator<User>({ nmae: [r.required] });
// @ts-expect-error No such field to compare with.
r.modelValidator<User>({ name: [r.compare({ equal: 'nmae' })] });
// @ts-expect-error A number has no length.
r.modelValidator<User>({ age: [r.length({ min: 1 })] });
// @ts-expect-error A number is no address.
r.modelValidator<User>({ age: [r.email] });
// @ts-expect-error A date is not in a range of numbers.
r.modelValidator<User>({ born: [r.range({ min: 1 })] });
// @ts-expect-error A text is no Address.
r.modelValidator<User>({ name: address });
r.modelValidator<User>({
  name: r.adapter(f.int(), r.range({ min: 1 })),
  nick: r.adapter(Number, r.range({ min: 1 })),
});
// @ts-expect-error The rule does not fit what the adapter gives.
r.adapter(f.int(), r.email);
// @ts-expect-error The rule was not called.
r.modelValidator<User>({ name: [r.length] });

r.tryUpdateModel(user, form, errors, {
  only: ['name', 'address.city', 'homes.zip'],
  fields: {
    age: 'int',
    born: f.dateConverter(),
    name: (text) => text.trim(),
    tags: ['string'],
    homes: [{ zip: f.int() }],
  },
});
r.tryUpdateModel({ born: null, ids: [] }, form, errors, { fields: { born: 'date', ids: ['int'] } });
r.tryUpdateModel(new Map([['a', 1]]), form, errors, { only: ['a'], fields: { a: 'int' } });
// @ts-expect-error No such field.
r.tryUpdateModel(user, form, errors, { except: ['address.ctiy'] });
// @ts-expect-error The provider gives another type.
r.tryUpdateModel(user, form, errors, { fields: { age: 'date' } });
// @ts-expect-error The provider gives another type.
r.tryUpdateModel(user, form, errors, { fields: { age: f.email() } });

const context = new r.ValidationContext(state);
context.validate(user, typed);
context.validate(user, loose, { stop: false });
// @ts-expect-error Not an Address.
context.validate(user, address);
// @ts-expect-error No such field.
context.tryUpdateModel(user, form, { only: ['nmae'] });

r.checker(loose).error({ name: '' });
// @ts-expect-error No such field.
r.checker(typed).error({ nmae: '' });

export const qty = f.pipe(f.int({ notEmpty: true }), r.fromRules(r.range({ min: 1 })));
expectType<f.Infer<typeof qty>, number>(true);
export const maybe = f.pipe(f.int(), r.fromRules(r.range({ min: 1 })));
expectType<f.Infer<typeof maybe>, number | null>(true);
