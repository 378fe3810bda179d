// The stored format of everything signed: `1.<payload>.<signature>`. The 1 is the version, the payload is
// JSON, the signature is an HMAC-SHA-256, and both are in base64url.
import { assertOption } from '../../core/option-checks.js';
import { kindOf } from '../../core/type-guards.js';
import { fromBase64Url, toBase64Url } from './base64url.js';
import { hmacSha256 } from './hmac.js';

/** A key, or a list of keys for rotation: the first signs, and all verify. */
export type Secret = string | Uint8Array | readonly (string | Uint8Array)[];

export interface Signer {
  /** `scope` is signed but not stored, so that a token made for one use is worthless for another. */
  sign(payload: readonly unknown[], scope: readonly string[]): string;
  verify(token: string, scope: readonly string[]): unknown[] | 'malformed' | 'badsig';
}

const VERSION = '1.';
const SIGNATURE_LENGTH = 43;

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Looks at every character, so that the time tells nothing of how much of a guess was right. */
function isSameSignature(sent: string, expected: string): boolean {
  let difference = 0;
  for (let at = 0; at < SIGNATURE_LENGTH; at++) difference |= sent.charCodeAt(at) ^ expected.charCodeAt(at);
  return difference === 0;
}

export function createSigner(owner: string, secret: Secret): Signer {
  const given = [secret].flat();
  assertOption(
    given.length && given.every((key) => /^(String|Uint8Array)$/.test(kindOf(key)) && key.length),
    owner,
    'expected a secret (a string or bytes, not empty), or a list of them',
  );
  const keys = given.map((key) => (ArrayBuffer.isView(key) ? Uint8Array.from(key) : utf8(key)));
  const signatureOf = (key: Uint8Array, body: string, scope: readonly string[]): string =>
    toBase64Url(hmacSha256(key, utf8(JSON.stringify(scope) + body)));

  return {
    sign(payload, scope) {
      const body = VERSION + toBase64Url(utf8(JSON.stringify(payload)));
      return `${body}.${signatureOf(keys[0]!, body, scope)}`;
    },
    verify(token, scope) {
      const body = token.slice(0, -SIGNATURE_LENGTH - 1);
      const signature = token.slice(-SIGNATURE_LENGTH);
      if (!body.startsWith(VERSION) || token[body.length] !== '.' || /[^\w-]/.test(signature))
        return 'malformed';
      const matches = (key: Uint8Array): boolean => isSameSignature(signature, signatureOf(key, body, scope));
      if (!keys.some(matches)) return 'badsig';
      return JSON.parse(new TextDecoder().decode(fromBase64Url(body.slice(VERSION.length)))) as unknown[];
    },
  };
}
