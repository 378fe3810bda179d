// The cases that FormEncode's manual shows for schemas and form-wide validators.
import { expect, test } from '@jest/globals';
import * as f from '../../src/index.js';
import { codes, message } from '../support/outcome.js';

const needsKind = f.requireIfPresent('kind', { present: 'phone' });
const needsMobile = f.requireIfMatching('kind', { expectedValue: 'mobile', requiredFields: ['mobile'] });
const same = f.fieldsMatch('pass', 'conf');
const [card, expiry, securityCode] = [
  f.creditCardValidator(),
  f.creditCardExpires(),
  f.creditCardSecurityCode(),
];

test.each([
  [{ phone: '' }, needsKind],
  [{ kind: 'other' }, needsMobile],
  [{ pass: 'xx', conf: 'xx' }, same],
  [{ ccType: 'visa', ccNumber: '4111111111111111' }, card],
  [{ ccExpiresMonth: '11', ccExpiresYear: '2250' }, expiry],
  [{ ccType: 'visa', ccCode: '111' }, securityCode],
])('%j passes unchanged', (values, validator) => expect(validator.toValue({ ...values })).toEqual(values));

test.each([
  [{ kind: '', phone: '555 0123' }, { kind: 'empty' }, needsKind],
  [{ kind: 'mobile' }, { mobile: 'empty' }, needsMobile],
  [{ pass: 'xx', conf: 'yy' }, { conf: 'invalidNoMatch' }, same],
  [{ ccType: 'visa', ccNumber: '411111111111111' }, { ccNumber: 'badLength' }, card],
  [{ ccType: 'visa', ccNumber: '411111111111112' }, { ccNumber: 'badLength' }, card],
  [{}, { ccType: 'missing_key', ccNumber: 'missing_key' }, card],
  [
    { ccExpiresMonth: '10', ccExpiresYear: '2005' },
    { ccExpiresMonth: 'invalidNumber', ccExpiresYear: 'invalidNumber' },
    expiry,
  ],
  [{ ccType: 'visa', ccCode: '1111' }, { ccCode: 'badLength' }, securityCode],
])('%j gives %j', (values, expected, validator) => expect(codes(validator, values)).toEqual(expected));

test('a field that is only sometimes required may be missing', () => {
  const form = f.schema(
    { phone: f.string(), kind: f.string({ ifMissing: null }) },
    { chainedValidators: [needsKind] },
  );
  expect(form.toValue({ phone: '' })).toEqual({ phone: '', kind: null });
  expect(codes(form, { phone: '555 0123' })).toEqual({ kind: 'empty' });
});

test('a function checks a form and fills in a default', () => {
  const address = f.simpleFormValidator((values) => {
    values.country ||= 'US';
    return values.country === 'US' && !values.state ? { state: 'Which state?' } : undefined;
  });
  expect(address.validate({ country: 'US', state: '' }).errors).toEqual({ state: ['Which state?'] });
  expect(address.toValue({ state: 'IL' })).toEqual({ country: 'US', state: 'IL' });
});

test.each(['Closed', { form: 'Closed' }])('the answer %j is about the whole form', (answer) =>
  expect(f.simpleFormValidator(() => answer).validate({ a: 1 }).errors).toEqual({
    [f.FORM_ERROR]: ['Closed'],
  }),
);

test('a derived schema drops a field', () => {
  const contact = f.schema({ name: f.plainText(), phone: f.string() });
  expect(codes(contact, { phone: '1' })).toEqual({ name: 'missingValue' });
  expect(contact.omit('name').toValue({ phone: '1' })).toEqual({ phone: '1' });
});

test('a field words its own messages', () => {
  expect(message(f.notEmpty({ messages: { empty: 'Say something' } }), '')).toBe('Say something');
  expect(message(f.schema({ a: f.int({ messages: { missing: 'Send a' } }) }), {})).toBe('Send a');
});

test('a kept upload is read from its file input', () => {
  const data = new FormData();
  data.append('photo.upload', new File(['x'], 'me.png'));
  data.append('photo.static', '');
  expect(f.schema({ photo: f.fileUploadKeeper() }).toValue(data).photo.name).toBe('me.png');
});
