import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { localeOf } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { getOwn } from '../../core/own-properties.js';
import { isEmpty, isRecord } from '../../core/type-guards.js';
import type { Path } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { formBlueprint, type FormValidator, type FormValues } from '../form-validator.js';
import { countries, countryMessages } from './country.js';
import { formatPostalCode } from './postal-formats.js';

const postalMessages = { badFormat: 'Please enter a valid postal code' };

const readPostalCode = (input: unknown, country: string, path: Path = []): string | Failure =>
  (typeof input === 'string' && formatPostalCode(input, country)) || fail('badFormat', { country }, path);

/**
 * A postal code of one country, written as it is there.
 * @example postalCode('GB').toValue('sw1a1aa') // 'SW1A 1AA'
 */
export function postalCode<const O extends FieldOptions = None>(
  country: string,
  options?: ExactOptions<O, FieldOptions>,
): ValidatorOf<'postalCode', TypedOptions<O>> {
  const code = typeof country === 'string' && countries.find(country);
  assertOption(code, 'postalCode', `"${country}" is not a country`);
  return build(
    () => ({
      name: 'postalCode',
      optionNames: [],
      messages: postalMessages,
      shape: { type: 'text' },
      pure: true,
      control: 'text',
      inputHints: { autocomplete: 'postal-code' },
      handsOn: 'respelled',
      accepts: 'text',
      trims: true,
      jsonSchema: { type: 'string' },
      convertToValue: (text) => readPostalCode(text, code),
    }),
    options,
  );
}

const inCountryBlueprint = (countryField: string, codeField: string): Blueprint<FormValues> => ({
  ...formBlueprint({
    name: 'postalCodeInCountry',
    reads: [countryField, codeField],
    pure: true,
    messages: { ...postalMessages, badCountry: countryMessages.invalid },
    check: () => undefined,
  }),
  convertToValue(values, { state }) {
    if (!isRecord(values)) return values;
    const [place, typed] = [getOwn(values, countryField), getOwn(values, codeField)];
    if (isEmpty(place) || isEmpty(typed)) return values;
    const country = typeof place === 'string' && countries.find(place, localeOf(state)?.tag);
    if (!country) return fail('badCountry', {}, [countryField]);
    const code = readPostalCode(typed, country, [codeField]);
    return typeof code === 'string' ? { ...values, [codeField]: code } : code;
  },
});

/**
 * Checks a field as a postal code of the country in another, and writes it as it is there.
 * @example schema({ country: country(), zip: string() }, { chainedValidators: [postalCodeInCountry('country', 'zip')] })
 */
export const postalCodeInCountry = <const CountryField extends string, const CodeField extends string>(
  countryField: CountryField,
  postalCodeField: CodeField,
  options?: FieldOptions,
): FormValidator<CountryField | CodeField> =>
  build(() => inCountryBlueprint(countryField, postalCodeField), options);
