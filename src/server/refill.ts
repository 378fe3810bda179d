import { isRecord } from '../core/type-guards.js';
import type { Errors } from '../core/types.js';
import { render, type FillOptions } from '../htmlfill/index.js';
import type { Plan } from './plan.js';
import type { FormTokens } from './signing/form-tokens.js';
import type { InvalidSubmission } from './submission-types.js';

export const isNamedLikeToken = (name: string): boolean => /^_|csrf|xsrf|token|nonce/i.test(name);

/** Where a schema does not tell its fields, they are those in error, and those sent that are not named like a token. */
export function refiller(
  input: InvalidSubmission['input'],
  ownErrors: Errors,
  plan: Plan,
  tokens: FormTokens | undefined,
  settings: FillOptions,
): InvalidSubmission['refill'] {
  const isToken = (name: string): boolean =>
    isNamedLikeToken(name) || name === tokens?.xsrfName || name === tokens?.resubmissionName;
  return (html, { errors = ownErrors, ...options } = {}) => {
    const sent = new Set(isRecord(input) ? Object.keys(input) : input.keys());
    const only = (name: string): boolean =>
      plan.knows(name) ?? (Object.hasOwn(errors, name) || (sent.has(name) && !isToken(name)));
    return render(html, input, errors, { only, ...settings, ...options });
  };
}
