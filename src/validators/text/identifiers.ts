// Identifiers written in hexadecimal digits.
import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import type { Run } from '../../core/run.js';
import { build } from '../../core/validator.js';
import { textLength } from '../length.js';
import { patternMessages } from './regex.js';
import { LONGEST_CODE, tidyCode } from './tidy-code.js';

export interface MacAddressOptions extends FieldOptions {
  /** Give `aa:bb:cc:dd:ee:ff` in place of `aabbccddeeff`. */
  readonly addColons?: boolean | undefined;
}

export interface UuidOptions extends FieldOptions {
  /** Take only this version of RFC 9562. */
  readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | undefined;
}

const macMessages = { badLength: 'Please enter 12 characters from 0-9 and A-F' };

/** Each `x` is a hexadecimal digit. Written out, they match twice as fast as with a count. */
const hexPattern = (layout: string, flags?: string): RegExp =>
  new RegExp(`^${layout.replaceAll('x', '[\\da-f]')}$`, flags);

/** The twelve digits of an ordinary address, in lower case. Several times quicker than replacing its colons. */
function digitsOf(mac: string): string {
  // This bit is set in decimal digits and in small letters.
  const at = (index: number): number => mac.charCodeAt(index) | 0x20;
  // prettier-ignore
  return String.fromCharCode(at(0), at(1), at(3), at(4), at(6), at(7), at(9), at(10), at(12), at(13), at(15), at(16));
}

function macAddressBlueprint({ addColons }: MacAddressOptions): Blueprint<string, string> {
  const ordinary = hexPattern('xx:xx:xx:xx:xx:xx', 'i');

  function normalize(text: string, run: Run): unknown {
    if (text.length > LONGEST_CODE) return fail('badLength', { length: text.length });
    const digits = tidyCode(String(text), run).replace(/[:. -]+/g, '');
    const length = textLength(digits);
    if (length !== 12) return fail('badLength', { length });
    const [char] = /[^\dA-Fa-f]/u.exec(digits) ?? [];
    if (char) return fail('badCharacter', { char });
    return (addColons ? digits.replace(/..\B/g, '$&:') : digits).toLowerCase();
  }
  return {
    name: 'macAddress',
    optionNames: ['addColons'],
    messages: { ...macMessages, badCharacter: macMessages.badLength },
    shape: { type: 'text' },
    pure: true,
    control: 'text',
    // Without them, the value is shorter than what people type.
    handsOn: addColons ? 'respelled' : undefined,
    accepts: 'text',
    trims: true,
    jsonSchema: {
      type: 'string',
      pattern: '^[:. \\-]*(?:[\\dA-Fa-f][:. \\-]*){12}$',
      maxLength: LONGEST_CODE,
    },
    constraints: {},
    convertToValue(text, run) {
      if (!ordinary.test(text)) return normalize(text, run);
      return addColons ? text.toLowerCase() : digitsOf(text);
    },
    convertFromValue: normalize,
  };
}

/** As Windows, a URN and a database column write one. */
const OTHER_SPELLINGS = /^(?:urn:uuid:(.{36})|\{(.{36})\}|(\w{8})(\w{4})(\w{4})(\w{4})(\w{12}))$/i;

function uuidBlueprint({ version }: UuidOptions): Blueprint<string, string> {
  assertOption(version === undefined || /^[1-8]$/.test(`${version}`), 'uuid', 'version must be from 1 to 8');
  const middle = version ? `${version}x{3}-[89ABab]x{3}` : 'x{4}-x{4}';
  const pattern = `^x{8}-x{4}-${middle}-x{12}$`.replaceAll('x', '[\\dA-Fa-f]');
  const syntax = new RegExp(pattern);
  const ordinary = hexPattern(
    `xxxxxxxx-xxxx-${version ? `${version}xxx-[89ab]xxx` : 'xxxx-xxxx'}-xxxxxxxxxxxx`,
  );
  return {
    name: 'uuid',
    optionNames: ['version'],
    messages: patternMessages,
    shape: { type: 'text' },
    pure: true,
    control: 'text',
    handsOn: 'respelled',
    accepts: 'text',
    trims: true,
    jsonSchema: { type: 'string', format: 'uuid', pattern },
    constraints: {},
    convertToValue(input, run) {
      if (ordinary.test(input)) return input;
      const text = tidyCode(input, run);
      const groups = run.strict ? null : OTHER_SPELLINGS.exec(text);
      const dashed = groups?.slice(1).filter(Boolean).join('-') ?? text;
      return syntax.test(dashed) ? dashed.toLowerCase() : fail('invalid');
    },
  };
}

/**
 * A hardware address, in lower case. Its digits may be grouped by colons, hyphens, dots or spaces.
 * @example macAddress({ addColons: true }).toValue('AA-BB-CC-DD-EE-FF') // 'aa:bb:cc:dd:ee:ff'
 */
export const macAddress = <const O extends MacAddressOptions = None>(
  options?: ExactOptions<O, MacAddressOptions>,
): ValidatorOf<'macAddress', TypedOptions<O>> => build(macAddressBlueprint, options);

/**
 * A UUID, in lower case with hyphens.
 * @example uuid({ version: 4 }).toValue(crypto.randomUUID())
 */
export const uuid = <const O extends UuidOptions = None>(
  options?: ExactOptions<O, UuidOptions>,
): ValidatorOf<'uuid', TypedOptions<O>> => build(uuidBlueprint, options);
