// The name alone would be Node's deprecated module of that name.
import punycode from 'punycode/punycode.js';
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { fail, type Failure } from '../../core/outcome.js';
import { build } from '../../core/validator.js';

export interface UrlOptions extends FieldOptions {
  /** Put `http://` before an address that has no scheme. Default true, unless `strict`. */
  readonly addHttp?: boolean | undefined;
  /** Refuse a host name without a dot, such as `localhost`. Default true. */
  readonly requireTld?: boolean | undefined;
  /** Take a domain name in any script, and give its ASCII form. Default true. */
  readonly allowIdna?: boolean | undefined;
}

const urlMessages = {
  badURL: 'Please enter a valid web address',
  noScheme: 'Please start the address with http:// or https://',
  noTLD: 'Please enter a full domain name, such as {domain}.com',
};

/** Far more than web servers take. */
const LONGEST = 65_536;

/** Most addresses: a short ASCII host with no user name, and nothing after it that needs escaping. */
const ORDINARY =
  /^https?:\/\/(?![^/?#]{64})[a-z\d]+(?:[.-][a-z\d]+)*\.[a-z]{2,}(?::\d{1,4})?(?:[/?#][!#-;=?-[\]_a-z~]{0,2000})?$/;

/** What follows the colon in `localhost:8080` is a port, so that is no scheme. */
const SCHEME = /^[a-z][a-z\d+-]*:(?!\d+(?:[/?#]|$))/i;
const PARTS =
  /^(https?:\/\/)([\w%:.~!$&'()*+,;=-]*@)?(\[[\da-f:.]+\]|[^/?#:@]{1,253})((?::\d{1,5})?(?:[/?#].*)?)$/i;
/** Chat and mail programs put direction marks and zero-width spaces around an address that is copied. */
const INVISIBLE_ENDS = /^[\s\p{Cf}]{1,9}|[\s\p{Cf}]{1,9}$/gu;
const FORBIDDEN = /[\s"<>\\`\p{Cc}\p{Cs}]/u;
const DOMAIN = /^(?:[a-z\d][a-z\d-]{0,62}\.)+(?:[a-z]{2,63}|xn--[a-z\d-]{2,59})$/i;
const SINGLE_LABEL = /^[a-z][a-z\d-]{0,62}$/i;
const IP_ADDRESS = /^(?:\d+(?:\.\d+){3}|\[[\da-f:.]+\])$/i;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;
const NOT_ASCII = /[^ -~]/;

/** The host as a browser reads it, or `undefined` if a browser would refuse the address. */
export function browserHost(address: string): string | undefined {
  try {
    return new URL(address).hostname;
  } catch {
    return undefined;
  }
}

/** Letters are lowered one by one, because a domain name has no final form of the Greek sigma. */
const toAscii = (host: string): string =>
  punycode.toASCII(host.normalize('NFKC').replace(/./gu, (letter) => letter.toLowerCase()));

/** No label starts or ends with a hyphen, in whatever script it is. */
function hasSoundLabels(host: string): boolean {
  try {
    return !/(?:^|\.)-|-(?:\.|$)/.test(`${host}.${punycode.toUnicode(host.toLowerCase())}`);
  } catch {
    return false;
  }
}

function isHost(host: string): boolean {
  if (IP_ADDRESS.test(host)) return true;
  return host.length <= 253 && (SINGLE_LABEL.test(host) || DOMAIN.test(host)) && hasSoundLabels(host);
}

function readAnyUrl(input: string, options: UrlOptions, strict: boolean): string | Failure {
  const { addHttp = !strict, requireTld = true, allowIdna = true } = options;
  if (input.length > LONGEST) return fail('badURL');
  const text = strict ? input : input.replace(INVISIBLE_ENDS, '');
  const hasScheme = SCHEME.test(text);
  if (!hasScheme && !addHttp) return fail('noScheme');
  const [, scheme, user = '', typedHost = '', rest = ''] =
    PARTS.exec(hasScheme ? text : `http://${text}`) ?? [];
  // A user name with no scheme before it is an email address in the wrong field.
  if (!scheme || (user && !hasScheme) || BROKEN_ESCAPE.test(user) || FORBIDDEN.test(text))
    return fail('badURL');
  const host = allowIdna && NOT_ASCII.test(typedHost) ? toAscii(typedHost) : typedHost;
  if (!isHost(host)) return fail('badURL');
  // An address bar shows these characters as they are, so that is how people paste them.
  const address = scheme.toLowerCase() + user + host + rest.replace(/[^ -\]_-z~]+/g, encodeURI);
  const parsed = browserHost(address);
  // A browser reads `1.2.3` and `010.0.0.1` as other addresses than they seem to be.
  if (host[0] === '[' ? !parsed : parsed !== host.toLowerCase()) return fail('badURL');
  // `http//example.com` lacks a colon, not a `.com`.
  if (!hasScheme && /^https?$/.test(parsed!)) return fail('noScheme');
  return requireTld && SINGLE_LABEL.test(host) ? fail('noTLD', { domain: host }) : address;
}

const urlBlueprint = (options: UrlOptions): Blueprint<string, string> => ({
  name: 'url',
  optionNames: ['addHttp', 'requireTld', 'allowIdna'],
  messages: urlMessages,
  shape: { type: 'text' },
  pure: true,
  // `type="url"` refuses an address with no scheme.
  control: 'text',
  inputHints: { inputmode: 'url', autocomplete: 'url' },
  handsOn: 'respelled',
  accepts: 'text',
  trims: true,
  jsonSchema: { type: 'string', format: 'uri', pattern: '^[Hh][Tt][Tt][Pp][Ss]?://' },
  constraints: { inputmode: 'url' },
  convertToValue: (text, { strict }) => (ORDINARY.test(text) ? text : readAnyUrl(text, options, strict)),
});

/**
 * An `http` or `https` address, in ASCII. To see that it answers, pipe it into `urlExists`.
 * @example url().toValue('münchen.example/map') // 'http://xn--mnchen-3ya.example/map'
 */
export const url = <const O extends UrlOptions = None>(
  options?: ExactOptions<O, UrlOptions>,
): ValidatorOf<'url', TypedOptions<O>> => build(urlBlueprint, options);
