import type { Blueprint } from '../core/definition.js';
import type { Configurable, Exact, None } from '../core/inference.js';
import { clip } from '../core/messages.js';
import { fail, type Failure } from '../core/outcome.js';
import type { CommonOptions } from '../core/types.js';
import { build } from '../core/validator.js';

export const emailMessages = {
  noAt: 'An email address needs an @',
  badUsername: 'Please check the part before the @',
  badDomain: 'Please check the part after the @',
};

// The lengths are those of RFC 5321. Letters of any script are allowed, as in RFC 6531.
const USERNAME = /^(?!\.|.*\.\.)[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]{1,64}(?<!\.)$/u;
const DOMAIN =
  /^(?:(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)\.)+(?:[\p{L}\p{M}]{2,63}|[xX][nN]--[a-zA-Z\d-]{0,58}[a-zA-Z\d])$/u;

export function checkEmail(address: string): Failure | undefined {
  const at = address.indexOf('@');
  if (at < 0) return fail('noAt');
  const username = address.slice(0, at);
  const domain = address.slice(at + 1);
  if (at > 64 || !USERNAME.test(username)) return fail('badUsername', { username: clip(username) });
  return address.length > 254 || !DOMAIN.test(domain)
    ? fail('badDomain', { domain: clip(domain) })
    : undefined;
}

const emailBlueprint = (): Blueprint<string> => ({
  kind: 'email',
  optionNames: [],
  messages: emailMessages,
  accepts: 'text',
  trims: true,
  jsonSchema: { type: 'string', format: 'email', maxLength: 254 },
  validateValue: checkEmail,
});

/**
 * An email address, kept as it was typed. To look its domain up, pipe it into `domainExists`.
 * @example email().toValue(' ada@example.com ') // 'ada@example.com'
 */
export const email = <const O extends CommonOptions = None>(
  options?: Exact<O, CommonOptions>,
): Configurable<string, CommonOptions, O> => build(emailBlueprint, options);
