import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as f from 'formtrip';
import { compile } from 'formtrip/compile';
import { expectType, gives } from './expect.js';

declare const flag: boolean;

gives(f.int())<number | null>(true);
gives(f.int({ notEmpty: true }))<number>(true);
gives(f.int({ notEmpty: flag }))<number | null>(true);
gives(f.int({ ifEmpty: 3 }))<number>(true);
gives(f.int({ ifEmpty: 'none' }))<number | 'none'>(true);
gives(f.int({ notEmpty: true, ifMissing: null }))<number | null>(true);
gives(f.int({ notEmpty: true, ifInvalid: false }))<number | false>(true);
gives(f.int().with({ notEmpty: true }))<number>(true);
gives(f.int({ notEmpty: true }).with({ notEmpty: false }))<number | null>(true);
gives(f.string())<string>(true);
gives(f.string({ ifEmpty: null }))<string | null>(true);
gives(f.bool())<boolean>(true);
gives(f.email())<string | null>(true);
gives(f.oneOf(['a', 'b']))<'a' | 'b' | null>(true);
gives(f.oneOf([1, 2], { notEmpty: true }))<1 | 2>(true);
gives(f.forEach(f.int({ notEmpty: true })))<number[]>(true);
gives(f.forEach(f.string(), { ifMissing: null }))<string[] | null>(true);
gives(f.pipe(f.string(), f.int({ notEmpty: true })))<number>(true);
// @ts-expect-error The check itself can fail.
gives(f.int())<number>(true);

const signup = f.schema(
  {
    email: f.email({ notEmpty: true }),
    password: f.string({ min: 12 }),
    confirm: f.string(),
    items: f.forEach(f.schema({ qty: f.int({ notEmpty: true }) })),
  },
  { chainedValidators: [f.fieldsMatch('password', 'confirm')] },
);
gives(signup)<{ email: string; password: string; confirm: string; items: { qty: number }[] }>(true);
gives(signup.pick('email'))<{ email: string }>(true);
gives(signup.omit('password', 'confirm', 'items').extend({ email: f.int() }))<{ email: number | null }>(true);
gives(signup.pick('email', 'items').partial())<{ email?: string; items?: { qty: number }[] }>(true);
gives(compile(signup).pick('email'))<{ email: string }>(true);

const one = { a: f.int({ notEmpty: true }) };
gives(f.schema({ a: f.int({ notEmpty: true, ifMissing: undefined }) }))<{ a?: number }>(true);
gives(f.schema(one, { ignoreKeyMissing: true }))<{ a?: number }>(true);
gives(f.schema(one, { ifEmpty: null }))<{ a: number } | null>(true);
gives(f.schema(one, { allowExtraFields: true }))<{ a: number } & Record<string, unknown>>(true);
gives(f.schema(one).with({ allowExtraFields: true, filterExtraFields: true }))<{ a: number }>(true);

export const shown = signup.fromValue({ email: 'a@example.com' });
expectType<typeof shown, { email: string; password: string; confirm: string; items: { qty: string }[] }>(
  true,
);

const hex = f.defineValidator({
  accepts: 'text',
  messages: { hex: 'Not hex' },
  convertToValue: (text, { fail }) => (text.startsWith('#') ? parseInt(text.slice(1), 16) : fail('hex')),
  // @ts-expect-error No such message.
  validateValue: (value, { fail }) => (value > 9 ? fail('hx') : undefined),
});
void hex;
const later = f.defineValidator({
  messages: { no: 'No' },
  convertToValue: async (input, { fail }) => (input ? [1] : fail('no')),
});
gives(later.with({ notEmpty: true }))<number[]>(true);

export const general: f.Validator<number | null> = f.int();
export const standard: StandardSchemaV1<unknown, f.Infer<typeof signup>> = signup;
export const anySchema: f.Schema = signup;

interface Session {
  user: string;
}
declare const session: Session;
signup.validate({}, session);
signup.validate({}, { user: 'a', signal: AbortSignal.abort() });

// @ts-expect-error A misspelled field.
f.schema(signup.fields, { chainedValidators: [f.fieldsMatch('password', 'confrim')] });
// @ts-expect-error A misspelled field.
signup.with({ chainedValidators: [f.fieldsMatch('pasword', 'confirm')] });
// @ts-expect-error A misspelled field.
signup.pick('emial');
// @ts-expect-error A misspelled option.
f.int({ max: 1, mni: 0 });
// @ts-expect-error A misspelled option.
f.schema(one, { strict: true, allowExtra: true });
// @ts-expect-error A tag is not a catalogue.
signup.validate({}, { locale: 'de' });
