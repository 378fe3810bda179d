import type { Blueprint } from '../../core/definition.js';
import type { Configurable, Exact, None } from '../../core/inference.js';
import { checkOptionNames } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import type { CommonOptions } from '../../core/types.js';
import { build } from '../../core/validator.js';

export const emailMessages = {
  noAt: 'An email address needs an @',
  badUsername: 'Please check the part before the @',
  badDomain: 'Please check the part after the @',
};

/** The lengths are those of RFC 5321. Letters of any script are allowed, as in RFC 6531. */
export function checkEmail(address: string): Failure | undefined {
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

function emailBlueprint(options: CommonOptions): Blueprint<string> {
  checkOptionNames('email', options, []);
  return {
    kind: 'email',
    messages: emailMessages,
    accepts: 'text',
    trims: true,
    // An address copied from a chat or a contact list often has invisible direction marks around it.
    convertToValue: (text, run) => (run.strict ? text : (text as string).replace(/\p{Cf}/gu, '').trim()),
    validateValue: checkEmail,
  };
}

/**
 * An email address, in the letter case that was typed. To look its domain up, pipe it into `domainExists`.
 * @example email().toValue(' ada@example.com ') // 'ada@example.com'
 */
export const email = <const O extends CommonOptions = None>(
  options?: Exact<O, CommonOptions>,
): Configurable<string, CommonOptions, O> => build(emailBlueprint, options);
