// No message or parameter here holds any of the input.
import cardType from 'credit-card-type';
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ExactOptions, None, Option } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { isEmpty } from '../../core/type-guards.js';
import type { Messages } from '../../core/types.js';
import { build } from '../../core/validator.js';
import { toAscii } from '../../i18n/ascii.js';
import { failAll, formBlueprint, type FormValidator, type FormValues } from '../form-validator.js';
import { textOf } from '../text/number-as-text.js';

export interface CreditCardValidatorOptions extends FieldOptions {
  /** Default `'ccType'`. */
  readonly ccTypeField?: string | undefined;
  /** Default `'ccNumber'`. */
  readonly ccNumberField?: string | undefined;
}

export interface CreditCardExpiresOptions extends FieldOptions {
  /** Default `'ccExpiresMonth'`. */
  readonly ccExpiresMonthField?: string | undefined;
  /** Default `'ccExpiresYear'`. */
  readonly ccExpiresYearField?: string | undefined;
  /** The clock. */
  readonly now?: (() => Date) | undefined;
}

export interface CreditCardSecurityCodeOptions extends FieldOptions {
  /** Default `'ccType'`. */
  readonly ccTypeField?: string | undefined;
  /** Default `'ccCode'`. */
  readonly ccCodeField?: string | undefined;
}

type Issuer = ReturnType<typeof cardType.getTypeInfo>;

const cardMessages = {
  missing_key: 'This field is required',
  notANumber: 'Please use only digits',
  notIn: 'Please choose one of the options',
};

/** `'American Express'`, `'american-express'` and `'amex'` are one issuer. */
function issuerOf(name: unknown): Issuer | undefined {
  const squeeze = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, '');
  const wanted = typeof name === 'string' && squeeze(name).replace(/^amex$/, 'americanexpress');
  const type = Object.values(cardType.types).find((known) => squeeze(known) === wanted);
  return type && cardType.getTypeInfo(type);
}

/** The digits of what was typed, in whatever groups, or `undefined` if there is anything else. */
function digitsOf(input: unknown): string | undefined {
  const digits = toAscii((textOf(input, false) ?? '').slice(0, 200)).replace(/[\s.\p{Pd}]/gu, '');
  return /^\d+$/.test(digits) ? digits : undefined;
}

const isIssued = ({ patterns }: Issuer, digits: string): boolean =>
  patterns.some((pattern) => {
    const [low, high = low] = [pattern].flat() as [number, number?];
    const start = Number(digits.slice(0, String(low).length));
    return start >= low && start <= high;
  });

function passesLuhn(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, at) => Number(digit) * (1 + (at % 2)));
  return weighted.reduce((sum, n) => sum + (n > 9 ? n - 9 : n), 0) % 10 === 0;
}

/** `names` gives the field of each of two options. */
function cardBlueprint(
  name: string,
  names: Record<string, string>,
  messages: Messages,
  check: (values: FormValues) => Failure | undefined,
): Blueprint<FormValues> {
  const reads = Object.values(names);
  return formBlueprint({
    name,
    optionNames: Object.keys(names),
    reads,
    pure: true,
    messages: { ...cardMessages, ...messages },
    check: (values) =>
      failAll(reads.map((key) => !Object.hasOwn(values, key) && fail('missing_key', { key }, [key]))) ??
      check(values),
  });
}

/** Checks a field of digits against the card's type. Whether it may be empty is up to the field itself. */
const byIssuer =
  (typeField: string, field: string, check: (issuer: Issuer, digits: string) => Failure | undefined) =>
  (values: FormValues): Failure | undefined => {
    if (isEmpty(values[field])) return undefined;
    const issuer = issuerOf(values[typeField]);
    const digits = digitsOf(values[field]);
    if (issuer && digits) return check(issuer, digits);
    return failAll([!issuer && fail('notIn', {}, [typeField]), !digits && fail('notANumber', {}, [field])]);
  };

const numberMessages = {
  badLength: 'Please check the card number',
  invalidNumber: 'Please check the card number',
};

const numberBlueprint = ({
  ccTypeField = 'ccType',
  ccNumberField = 'ccNumber',
}: CreditCardValidatorOptions): Blueprint<FormValues> =>
  cardBlueprint(
    'creditCardValidator',
    { ccTypeField, ccNumberField },
    numberMessages,
    byIssuer(ccTypeField, ccNumberField, (issuer, digits) => {
      if (!issuer.lengths.includes(digits.length)) return fail('badLength', {}, [ccNumberField]);
      return isIssued(issuer, digits) && passesLuhn(digits)
        ? undefined
        : fail('invalidNumber', {}, [ccNumberField]);
    }),
  );

/**
 * Checks a card number's length, issuer range and check digit against the card's type.
 * @example creditCardValidator().validate({ ccType: 'visa', ccNumber: '4111 1111 1111 1111' }).ok // true
 */
export const creditCardValidator = <const O extends CreditCardValidatorOptions = None>(
  options?: ExactOptions<O, CreditCardValidatorOptions>,
): FormValidator<
  NoInfer<Option<O, 'ccTypeField', 'ccType'> | Option<O, 'ccNumberField', 'ccNumber'>>,
  CreditCardValidatorOptions
> => build(numberBlueprint, options);

const codeMessages = { badLength: ['Please enter {count} digit', 'Please enter {count} digits'] } as const;

const codeBlueprint = ({
  ccTypeField = 'ccType',
  ccCodeField = 'ccCode',
}: CreditCardSecurityCodeOptions): Blueprint<FormValues> =>
  cardBlueprint(
    'creditCardSecurityCode',
    { ccTypeField, ccCodeField },
    codeMessages,
    byIssuer(ccTypeField, ccCodeField, ({ code: { size: count } }, digits) =>
      digits.length === count ? undefined : fail('badLength', { count }, [ccCodeField]),
    ),
  );

/**
 * Checks that a security code has as many digits as the card's type needs.
 * @example creditCardSecurityCode().validate({ ccType: 'amex', ccCode: '1234' }).ok // true
 */
export const creditCardSecurityCode = <const O extends CreditCardSecurityCodeOptions = None>(
  options?: ExactOptions<O, CreditCardSecurityCodeOptions>,
): FormValidator<
  NoInfer<Option<O, 'ccTypeField', 'ccType'> | Option<O, 'ccCodeField', 'ccCode'>>,
  CreditCardSecurityCodeOptions
> => build(codeBlueprint, options);

const expiryMessages = { invalidNumber: 'Please check the expiry date' };

function expiresBlueprint(options: CreditCardExpiresOptions): Blueprint<FormValues> {
  const {
    ccExpiresMonthField = 'ccExpiresMonth',
    ccExpiresYearField = 'ccExpiresYear',
    now = (): Date => new Date(),
  } = options;
  const name = 'creditCardExpires';
  assertOption(typeof now === 'function', name, 'now must be a function');
  const fields = [ccExpiresMonthField, ccExpiresYearField];
  const blueprint = cardBlueprint(
    name,
    { ccExpiresMonthField, ccExpiresYearField },
    expiryMessages,
    (values) => {
      if (fields.every((field) => isEmpty(values[field]))) return undefined;
      const numbers = fields.map((field) =>
        Number(toAscii(digitsOf(values[field]) ? String(values[field]) : 'x')),
      );
      const [month, year] = numbers as [number, number];
      const unread = failAll(
        fields.map(
          (field, at) =>
            !Number.isInteger(numbers[at]) &&
            fail(isEmpty(values[field]) ? 'empty' : 'notANumber', {}, [field]),
        ),
      );
      const end = Date.UTC(year < 100 ? 2000 + year : year, month);
      const isValid = month >= 1 && month <= 12 && year >= 0 && year <= 9999 && end > now().getTime();
      return unread ?? failAll(fields.map((field) => !isValid && fail('invalidNumber', {}, [field])));
    },
  );
  return { ...blueprint, optionNames: [...blueprint.optionNames!, 'now'], pure: !options.now };
}

/**
 * Checks that a card has not expired. It is valid to the end of its month in UTC; the year may have two digits.
 * @example creditCardExpires().validate({ ccExpiresMonth: '11', ccExpiresYear: '99' }).ok // true
 */
export const creditCardExpires = <const O extends CreditCardExpiresOptions = None>(
  options?: ExactOptions<O, CreditCardExpiresOptions>,
): FormValidator<
  NoInfer<
    Option<O, 'ccExpiresMonthField', 'ccExpiresMonth'> | Option<O, 'ccExpiresYearField', 'ccExpiresYear'>
  >,
  CreditCardExpiresOptions
> => build(expiresBlueprint, options);
