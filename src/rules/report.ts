// The two ends of a call that adds to the caller's `errors`.
import { addError, toResult } from '../core/issues.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { assertOption } from '../core/option-checks.js';
import { Failure } from '../core/outcome.js';
import { startRun, type Run } from '../core/run.js';
import { isRecord } from '../core/type-guards.js';
import type { Errors, Limits, State } from '../core/types.js';

export function startCall(
  owner: string,
  errors: Errors,
  options: { readonly limits?: Partial<Limits> | undefined },
  sync: boolean,
): Run {
  assertOption(isRecord(errors), owner, 'expected an object to add errors to, such as {}');
  return startRun(options as State, {
    strict: false,
    limits: { ...DEFAULT_LIMITS, ...options.limits },
    sync,
  });
}

/** Adds an outcome's messages to `errors`, and says whether it had none. */
export function report(outcome: unknown, errors: Errors, run: Run): boolean {
  if (!(outcome instanceof Failure)) return true;
  for (const { field, message } of toResult(outcome.faults, run).issues) addError(errors, field, message);
  return false;
}
