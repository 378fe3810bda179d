import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { fail, type Failure } from '../../core/outcome.js';
import { build } from '../../core/validator.js';

export const emailMessages = {
  noAt: 'An email address needs an @',
  badUsername: 'Please check the part before the @',
  badDomain: 'Please check the part after the @',
};

/** Most addresses. In 64 characters, no part of one can pass its limit. */
const ORDINARY = /^[\w+-]+(?:\.[\w+-]+)*@[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}$/;

/** The lengths are those of RFC 5321. Letters of any script are allowed, as in RFC 6531. */
export function checkEmail(address: string): Failure | undefined {
  if (address.length <= 64 && ORDINARY.test(address)) return undefined;
  if (!address.includes('@')) return fail('noAt');
  if (!/^(?!\.)([\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]|\.(?![.@])){1,64}@/u.test(address))
    return fail('badUsername');
  return address.length > 254 ||
    !/^[^@]+@((?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+([\p{L}\p{M}]{2,63}|xn--[\p{L}\p{M}\p{N}-]{1,63}(?<!-))$/iu.test(
      address,
    )
    ? fail('badDomain')
    : undefined;
}

const emailBlueprint = (): Blueprint<string, string> => ({
  name: 'email',
  optionNames: [],
  messages: emailMessages,
  shape: { type: 'text' },
  pure: true,
  // `type="email"` refuses and rewrites addresses that are valid.
  control: 'text',
  jsonSchema: { type: 'string', format: 'email', maxLength: 254 },
  handsOn: 'same',
  accepts: 'text',
  trims: true,
  // An address copied from a chat or a contact list often has invisible direction marks around it.
  convertToValue: (text, run) => (run.strict ? text : text.replace(/\p{Cf}/gu, '').trim()),
  validateValue: checkEmail,
});

/**
 * An email address, in the letter case that was typed. To look its domain up, pipe it into `domainExists`.
 * @example email().toValue(' ada@example.com ') // 'ada@example.com'
 */
export const email = <const O extends FieldOptions = None>(
  options?: Exact<O, FieldOptions>,
): Configurable<string, FieldOptions, O> => build(emailBlueprint, options);
