// What `form:validate="name"` and `form:validate="name:argument"` stand for.
import { assertOption } from '../../core/option-checks.js';
import type { Validator } from '../../core/types.js';
import { isValidator } from '../../core/validator.js';
import * as validators from '../../validators/index.js';

export type NamedValidators = Readonly<Record<string, Validator | ((argument: string) => Validator)>>;

const builtIn = (): NamedValidators => ({
  bigint: validators.bigint(),
  bool: validators.bool(),
  cidr: validators.cidr(),
  constant: (value) => validators.constant(value),
  dateConverter: (style) => validators.dateConverter({ monthStyle: (style || undefined) as 'iso' }),
  dateTimeConverter: (zone) => validators.dateTimeConverter({ timeZone: zone || undefined }),
  decimal: validators.decimal(),
  email: validators.email(),
  empty: validators.empty(),
  file: validators.file(),
  int: validators.int(),
  ipAddress: validators.ipAddress(),
  macAddress: validators.macAddress(),
  maxLength: (length) => validators.maxLength(parseFloat(length)),
  minLength: (length) => validators.minLength(parseFloat(length)),
  notEmpty: validators.notEmpty(),
  number: validators.number(),
  oneOf: (choices) => validators.oneOf(choices.split(',').map((choice) => choice.trim())),
  plainText: validators.plainText(),
  regex: (pattern) => validators.regex(pattern),
  string: validators.string(),
  stringBool: validators.stringBool(),
  timeConverter: validators.timeConverter(),
  unicodeString: validators.string(),
  url: validators.url(),
  uuid: validators.uuid(),
});

/** Names match in any letter case, and the application's own come first. */
export function namedValidator(written: string, own: NamedValidators = {}): Validator {
  const colon = written.indexOf(':');
  const name = (colon < 0 ? written : written.slice(0, colon)).trim();
  const find = (named: NamedValidators): NamedValidators[string] | undefined =>
    Object.entries(named).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
  const found = find(own) ?? find(builtIn());
  assertOption(found, 'form:validate', `unknown validator "${name}"`);
  if (!isValidator(found))
    return (found as (argument: string) => Validator)(colon < 0 ? '' : written.slice(colon + 1));
  assertOption(colon < 0, 'form:validate', `"${name}" takes no argument`);
  return found as Validator;
}
