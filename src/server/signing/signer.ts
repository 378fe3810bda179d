// The stored format of everything signed: `1.<payload>.<signature>`. The 1 is the version, the payload is
// JSON, the signature is an HMAC-SHA-256, and both are in base64url.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { assertOption } from '../../core/option-checks.js';
import { kindOf } from '../../core/type-guards.js';

/** A key, or a list of keys for rotation: the first signs, and all verify. */
export type Secret = string | Uint8Array | readonly (string | Uint8Array)[];

export interface Signer {
  /** `scope` is signed but not stored, so that a token made for one use is worthless for another. */
  sign(payload: readonly unknown[], scope: readonly string[]): string;
  verify(token: string, scope: readonly string[]): unknown[] | 'malformed' | 'badsig';
}

const VERSION = '1.';
const SIGNATURE_LENGTH = 43;

export function createSigner(owner: string, secret: Secret): Signer {
  const given = [secret].flat();
  assertOption(
    given.length && given.every((key) => /^(String|Uint8Array)$/.test(kindOf(key)) && key.length),
    owner,
    'expected a secret (a string or bytes, not empty), or a list of them',
  );
  const keys = given.map((key) => Buffer.from(key));
  const signatureOf = (key: Buffer, body: string, scope: readonly string[]): string =>
    createHmac('sha256', key).update(JSON.stringify(scope)).update(body).digest('base64url');

  return {
    sign(payload, scope) {
      const body = VERSION + Buffer.from(JSON.stringify(payload)).toString('base64url');
      return `${body}.${signatureOf(keys[0]!, body, scope)}`;
    },
    verify(token, scope) {
      const body = token.slice(0, -SIGNATURE_LENGTH - 1);
      const signature = token.slice(-SIGNATURE_LENGTH);
      if (!body.startsWith(VERSION) || token[body.length] !== '.' || /[^\w-]/.test(signature))
        return 'malformed';
      const matches = (key: Buffer): boolean =>
        timingSafeEqual(Buffer.from(signature), Buffer.from(signatureOf(key, body, scope)));
      if (!keys.some(matches)) return 'badsig';
      return JSON.parse(Buffer.from(body.slice(VERSION.length), 'base64url').toString()) as unknown[];
    },
  };
}
