import { isSupportedCountry, parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { toAscii } from '../../i18n/ascii.js';

export interface PhoneNumberOptions extends FieldOptions {
  /** The two-letter code of the country in which a number without a `+` is dialled. */
  readonly defaultCountry?: string | undefined;
}

const phoneMessages = {
  phoneFormat: 'Please enter a valid phone number',
  noCountryCode: 'Please start with + and the country code',
  extension: 'Please leave out the extension',
};

const LONGEST_INPUT = 100;
const E164 = /^\+[1-9]\d{1,16}$/;

/** Address books put direction marks around a number that is copied, and some write `(+49)`. */
const tidy = (text: string): string =>
  toAscii(text.normalize('NFKC'))
    .replace(/^tel: ?/i, '')
    .replace(/^\(\+/, '+(');

function phoneBlueprint(options: PhoneNumberOptions): Blueprint<string, string> {
  const defaultCountry = options.defaultCountry?.toUpperCase() as CountryCode | undefined;
  assertOption(
    defaultCountry === undefined || isSupportedCountry(defaultCountry),
    'phoneNumber',
    `defaultCountry "${defaultCountry}" is not the two-letter code of a country`,
  );
  return {
    name: 'phoneNumber',
    optionNames: ['defaultCountry'],
    messages: phoneMessages,
    // No `handsOn`: the value is shorter than what people type, which a `maxlength` would cut off.
    shape: { type: 'text' },
    pure: true,
    control: 'tel',
    inputHints: { inputmode: 'tel', autocomplete: 'tel' },
    accepts: 'text',
    trims: true,
    jsonSchema: { type: 'string', pattern: E164.source },
    constraints: { inputmode: 'tel' },
    convertToValue(input, { strict }) {
      if (input.length > LONGEST_INPUT || (strict && !E164.test(input))) return fail('phoneFormat');
      const text = tidy(input);
      if (!defaultCountry && /^\(?\p{Nd}/u.test(text)) return fail('noCountryCode');
      const phone = parsePhoneNumberFromString(text, {
        ...(defaultCountry && { defaultCountry }),
        extract: false,
      });
      if (!phone?.isValid()) return fail('phoneFormat');
      // E.164 has no place for an extension, and dropping one would lose what was typed.
      return phone.ext ? fail('extension') : phone.number;
    },
    convertFromValue: (value, { strict }) =>
      (!strict && E164.test(value) && parsePhoneNumberFromString(String(value))?.formatInternational()) ||
      value,
  };
}

/**
 * A phone number that fits its country's numbering plan, in E.164 form.
 * @example phoneNumber({ defaultCountry: 'US' }).toValue('(202) 555-0123') // '+12025550123'
 */
export const phoneNumber = <const O extends PhoneNumberOptions = None>(
  options?: ExactOptions<O, PhoneNumberOptions>,
): ValidatorOf<'phoneNumber', TypedOptions<O>> => build(phoneBlueprint, options);
