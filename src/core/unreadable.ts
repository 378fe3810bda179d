// Import this as `#unreadable`. A production bundle for a browser, whose input is a form, gets `unreadable.lean.ts`.
import { isObject, kindOf } from './kinds.js';

/** Whether merely looking at the input throws, as with a getter that throws or a revoked proxy. */
export function isUnreadable(input: unknown): boolean {
  const seen = new Set([input]);
  try {
    for (const value of seen)
      if (isObject(value) && kindOf(value)) for (const part of Object.values(value)) seen.add(part);
    return false;
  } catch {
    return true;
  }
}
