import type { Blueprint } from '../../core/blueprint.js';
import type { FieldOptions } from '../../core/field-options.js';
import type { ValidatorOf } from '../../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../../core/option-types.js';
import type { Converter } from '../../core/traits.js';
import { commonMessages } from '../../core/messages.js';
import { assertOption } from '../../core/option-checks.js';
import { fail } from '../../core/outcome.js';
import { build } from '../../core/validator.js';
import { signingMessages } from '../messages.js';
import { createSigner, type Secret, type Signer } from './signer.js';

export interface SignedStringOptions extends FieldOptions {
  /** Seconds after signing at which a token expires. By default it never does. */
  readonly maxAge?: number | undefined;
  /** What the token is for, such as `'reset-password'`. It verifies only for the same purpose. */
  readonly purpose?: string | undefined;
  /** The clock. */
  readonly now?: (() => Date) | undefined;
}

function signedStringBlueprint(signer: Signer, options: SignedStringOptions): Blueprint<string, string> {
  const { maxAge = Infinity, purpose = '', now = (): Date => new Date() } = options;
  assertOption(typeof maxAge === 'number' && maxAge > 0, 'signedString', 'maxAge must be seconds, above 0');
  const scope = ['string', purpose];
  const sign = (text: string): string => signer.sign([String(text), Number(now())], scope);
  return {
    name: 'signedString',
    optionNames: ['maxAge', 'purpose', 'now'],
    messages: {
      malformed: commonMessages.invalid,
      badsig: commonMessages.invalid,
      expired: signingMessages.expired,
    },
    shape: { type: 'text' },
    pure: !options.now,
    control: 'hidden',
    accepts: 'text',
    jsonSchema: { type: 'string' },
    convertToValue(token) {
      const payload = signer.verify(token.trim(), scope);
      if (typeof payload === 'string') return fail(payload);
      const [text, signedAt] = payload as [string, number];
      return Number(now()) - signedAt > maxAge * 1000 ? fail('expired') : text;
    },
    convertFromValue: sign,
    convertToJson: sign,
  };
}

/**
 * Text that the client can read but not change: `fromValue` signs it, and `toValue` verifies it.
 * @example
 * const userId = signedString(secret, { maxAge: 3600 });
 * userId.toValue(userId.fromValue('42')) // '42'
 */
export function signedString<const O extends SignedStringOptions = None>(
  secret: Secret,
  options?: ExactOptions<O, SignedStringOptions>,
): ValidatorOf<Converter<string, string, SignedStringOptions>, TypedOptions<O>> {
  const signer = createSigner('signedString', secret);
  return build((given: SignedStringOptions) => signedStringBlueprint(signer, given), options);
}
