export { bool, stringBool, type StringBoolOptions } from './choice/boolean.js';
export { email } from './text/email.js';
export { int, number, type NumberOptions } from './number/number.js';
export { oneOf, type OneOfOptions } from './choice/one-of.js';
export { plainText, regex, type RegexOptions } from './text/regex.js';
export { string, type StringOptions } from './text/string.js';
export { fileUploadKeeper, type KeptUpload } from './file/file-upload-keeper.js';
export { file, type FileOptions } from './file/file.js';
export { url, type UrlOptions } from './network/url.js';
export { dateConverter, type DateConverterOptions } from './date/date.js';
export { dateValidator, type DateValidatorOptions } from './date/date-range.js';
export { dateTimeConverter, type DateTimeConverterOptions } from './date/date-time.js';
export { bigint, decimal, type DecimalOptions } from './number/decimal.js';
export { timeConverter, type TimeConverterOptions } from './date/time.js';
export { byteString, type ByteStringOptions } from './text/byte-string.js';
export { confirmType, type ConfirmTypeOptions } from './general/confirm-type.js';
export { constant } from './general/constant.js';
export { macAddress, uuid, type MacAddressOptions, type UuidOptions } from './text/identifiers.js';
export { dictConverter, indexListConverter, type DictConverterOptions } from './choice/lookup.js';
export { cidr, ipAddress, type CidrOptions, type IpAddressOptions } from './network/ip-address.js';
export { set, type SetOptions } from './choice/set.js';
export { empty, maxLength, minLength, notEmpty } from './general/size.js';
export { stripField } from './general/strip-field.js';
export { wrapper, type WrapperOptions } from './general/wrapper.js';
export {
  creditCardExpires,
  creditCardSecurityCode,
  creditCardValidator,
  type CreditCardExpiresOptions,
  type CreditCardSecurityCodeOptions,
  type CreditCardValidatorOptions,
} from './card/credit-card.js';
export { accepted } from './choice/accepted.js';
export { dateParts, type DateParts, type DatePartsOptions } from './date/date-parts.js';
