import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { clip } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail, type Failure } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { tidyCode } from '../text/tidy-code.js';
import { tidyThenCheck } from '../text/tidy-then-check.js';
import { browserHost } from './url.js';

export interface IpAddressOptions extends FieldOptions {
  /** Take IPv6 as well as IPv4. */
  readonly ipv6?: boolean | undefined;
}

export interface CidrOptions extends IpAddressOptions {
  /** The shortest prefix allowed. Default 8; `0` lets `0.0.0.0/0` through. */
  readonly minBits?: number | undefined;
}

const addressMessages = {
  badFormat: 'Please enter an IP address, such as {example}',
  illegalOctets: 'Please use numbers from 0 to 255',
  leadingZeros: 'Please leave out leading zeros',
  illegalBits: 'Please put a number from {min} to {max} after the /',
};

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

/** A pattern for the IPv4 addresses that are followed by `suffix`. */
const ipv4Pattern = (suffix = ''): string => `^${OCTET}(?:\\.${OCTET}){3}${suffix}$`;

const FULL_IPV6 = /^(?:[\da-f]{1,4}:){7}[\da-f]{1,4}$/;
/** No more than four groups before the gap and three after it, so that there is room for it. */
const SHORT_IPV6 = /^(?:(?:[\da-f]{1,4}:){1,4}|:)(?:(?::[\da-f]{1,4}){1,3}|:)$/;

const isOrdinaryIpv6 = (text: string): boolean => SHORT_IPV6.test(text) || FULL_IPV6.test(text);

/** A minus sign makes a number that is out of range, not a wrong format. */
const NUMBER = /^-?\d+$/;

function checkAddress(address: string, ipv6: boolean | undefined, example: string): Failure | undefined {
  if (ipv6 && /^[\da-f:.]{2,45}$/i.test(address) && browserHost(`http://[${address}]`)) return undefined;
  const octets = address.split('.', 5);
  for (const octet of octets) {
    if (octets.length !== 4 || !NUMBER.test(octet)) return fail('badFormat', { example });
    if (/^0./.test(octet)) return fail('leadingZeros');
    if (octet[0] === '-' || Number(octet) > 255) return fail('illegalOctets', { octet: clip(octet) });
  }
  return undefined;
}

const addressBlueprint = {
  messages: addressMessages,
  shape: { type: 'text' },
  pure: true,
  control: 'text',
  handsOn: 'respelled',
  accepts: 'text',
  trims: true,
} as const;

function ipAddressBlueprint(options: IpAddressOptions): Blueprint<string, string> {
  const { ipv6 } = options;
  const ipv4 = new RegExp(ipv4Pattern());
  return {
    ...addressBlueprint,
    name: 'ipAddress',
    optionNames: ['ipv6'],
    jsonSchema: {
      type: 'string',
      ...(ipv6 ? { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] } : { format: 'ipv4' }),
    },
    ...tidyThenCheck(
      {
        isOrdinary: (text) => ipv4.test(text) || (!!ipv6 && isOrdinaryIpv6(text)),
        tidy: tidyCode,
        check: (text) => checkAddress(text, ipv6, '192.0.2.1'),
      },
      options,
    ),
  };
}

/** The whole numbers of a range, as a pattern. */
const numbers = (min: number, max: number): string =>
  Array.from({ length: max - min + 1 }, (_, at) => min + at).join('|');

/** An address and the length of its prefix, which is at least `min`. */
function checkNetwork(text: string, ipv6: boolean | undefined, min: number): Failure | undefined {
  const example = '192.0.2.0/24';
  const max = text.includes(':') ? 128 : 32;
  const [address = '', bits = String(max), extra] = text.split('/', 3);
  const wrongAddress = checkAddress(address, ipv6, example);
  if (wrongAddress) return wrongAddress;
  if (extra !== undefined || !NUMBER.test(bits)) return fail('badFormat', { example });
  return bits[0] === '-' || Number(bits) < min || Number(bits) > max
    ? fail('illegalBits', { bits: clip(bits), min, max })
    : undefined;
}

function cidrBlueprint(options: CidrOptions): Blueprint<string, string> {
  const { ipv6, minBits: min = 8 } = options;
  assertOption(Number.isInteger(min) && min >= 0 && min <= 32, 'cidr', 'minBits must be from 0 to 32');
  const pattern = ipv4Pattern(`(?:/0*(?:${numbers(min, 32)}))?`);
  const ordinary = new RegExp(pattern);
  return {
    ...addressBlueprint,
    name: 'cidr',
    optionNames: ['ipv6', 'minBits'],
    jsonSchema: { type: 'string', pattern: ipv6 ? '^[\\dA-Fa-f:.]+(?:/\\d+)?$' : pattern },
    constraints: {},
    ...tidyThenCheck(
      {
        isOrdinary: (text) => ordinary.test(text),
        tidy: tidyCode,
        check: (text) => checkNetwork(text, ipv6, min),
      },
      options,
    ),
  };
}

/**
 * An IPv4 address, or with `ipv6` either kind. It is not shortened or rewritten.
 * @example ipAddress({ ipv6: true }).toValue('2001:db8::1') // '2001:db8::1'
 */
export const ipAddress = <const O extends IpAddressOptions = None>(
  options?: ExactOptions<O, IpAddressOptions>,
): ValidatorOf<'ipAddress', TypedOptions<O>> => build(ipAddressBlueprint, options);

/**
 * An IP address, with or without the length of its network prefix.
 * @example cidr().toValue('10.0.0.0/8') // '10.0.0.0/8'
 */
export const cidr = <const O extends CidrOptions = None>(
  options?: ExactOptions<O, CidrOptions>,
): ValidatorOf<'cidr', TypedOptions<O>> => build(cidrBlueprint, options);
