import { isObject, kindOf } from './type-guards.js';
import { commonMessages } from './messages.js';
import { fail, type Failure } from './outcome.js';

/** A repeat in a pattern, over a text this long, can overflow the engine's stack. */
const HUGE = 1_000_000;

/** Whether the input is the cause of an exception: a getter that throws, a revoked proxy, a huge text. */
function isUnreadable(input: unknown, error: unknown): boolean {
  const seen = new Set([input]);
  try {
    for (const value of seen)
      if (isObject(value) && kindOf(value)) for (const part of Object.values(value)) seen.add(part);
    return (
      isObject(error) &&
      (error as Error).name === 'RangeError' &&
      [...seen].some((part) => typeof part === 'string' && part.length > HUGE)
    );
  } catch {
    return true;
  }
}

/** Input that cannot be read is invalid. Any other exception is a bug, and goes on up. */
export function refuseUnreadable(error: unknown, input: unknown): Failure {
  if (isUnreadable(input, error)) return fail('invalid', {}, [], commonMessages.invalid);
  throw error;
}
