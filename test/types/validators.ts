import * as f from 'formtrip';
import { country, phoneNumber, postalCodeInCountry } from 'formtrip/national';
import { expectType } from './expect.js';

/** `gives(validator).exactly<T>(true)` compiles only if its value has the type `T`. */
declare function gives<V extends f.Validator>(
  validator: V,
): { exactly: <T>(same: Parameters<typeof expectType<f.Infer<V>, T>>[0]) => void };

gives(f.url()).exactly<string | null>(true);
gives(f.uuid({ notEmpty: true })).exactly<string>(true);
gives(f.file()).exactly<File | null>(true);
gives(f.fileUploadKeeper({ notEmpty: true })).exactly<File>(true);
gives(f.byteString()).exactly<Uint8Array>(true);
gives(f.set()).exactly<unknown[]>(true);
gives(f.set({ useSet: true })).exactly<Set<unknown>>(true);
gives(f.constant('a')).exactly<'a' | null>(true);
gives(f.empty()).exactly<null>(true);
gives(f.dictConverter({ s: 1, m: 2 })).exactly<1 | 2 | null>(true);
gives(f.dictConverter(new Map([[1, new Date()]]), { notEmpty: true })).exactly<Date>(true);
gives(f.indexListConverter(['a', 'b'])).exactly<'a' | 'b' | null>(true);
gives(f.stripField('a')).exactly<[unknown, Record<string, unknown>]>(true);
gives(f.confirmType({ subclass: [Number, Date] })).exactly<number | Date>(true);
gives(f.confirmType({ type: String })).exactly<string>(true);
gives(f.wrapper({ convertToValue: (text) => new URL(text) })).exactly<URL | null>(true);
gives(f.wrapper({ convertToValue: async (text) => text.length, notEmpty: true })).exactly<number>(true);
gives(f.wrapper({ convertToValue: Number, emptyValue: () => 0 })).exactly<number>(true);
gives(
  f.wrapper({ convertToValue: (text) => text.length, validateValue: (n) => n > 1, ifMissing: 'none' }),
).exactly<number | null | 'none'>(true);
gives(country({ notEmpty: true })).exactly<string>(true);
gives(phoneNumber({ defaultCountry: 'US' })).exactly<string | null>(true);

// A step that only checks keeps the type of the step before.
gives(f.pipe(f.email(), f.maxLength(50))).exactly<string | null>(true);
gives(f.pipe(f.email({ notEmpty: true }), f.minLength(5), f.maxLength(50))).exactly<string>(true);
gives(f.pipe(f.forEach(f.bool()), f.minLength(2, { notEmpty: true }))).exactly<boolean[]>(true);
gives(f.pipe(f.int(), f.notEmpty())).exactly<number>(true);
gives(f.pipe(f.oneOf(['a', 'b']), f.notEmpty(), f.maxLength(1))).exactly<'a' | 'b'>(true);
gives(f.pipe(f.oneOf([1, 2]), f.confirmType({ type: Number }))).exactly<1 | 2>(true);
gives(f.pipe(f.int(), f.wrapper({ validateValue: (n: number) => n > 1 }))).exactly<number | null>(true);

// @ts-expect-error: a misspelled option
f.url({ addHTTP: true });
// @ts-expect-error: a misspelled option
f.wrapper({ convertToValue: Number, notempty: true });
// @ts-expect-error: not a class
f.confirmType({ type: 'number' });

const fields = { country: country(), zip: f.string() };
f.schema(fields, { chainedValidators: [postalCodeInCountry('country', 'zip')] });
// @ts-expect-error: a misspelled field
f.schema(fields, { chainedValidators: [postalCodeInCountry('country', 'zap')] });
