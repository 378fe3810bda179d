import type { Run } from './definition.js';
import { commonMessages, writeMessage } from './messages.js';
import { formatName } from './paths.js';
import { fail, type Fault } from './outcome.js';
import { getOwn, setOwn } from './own-properties.js';
import type { Errors, Issue, Result } from './types.js';

export type Refusal = Result<never> & { ok: false };

export function addError(errors: Errors, field: string, message: string): void {
  (getOwn(errors, field) ?? setOwn(errors, field, [])).push(message);
}

export function toErrors(issues: readonly Issue[]): Errors {
  const errors: Errors = {};
  for (const { field, message } of issues) (getOwn(errors, field) ?? setOwn(errors, field, [])).push(message);
  return errors;
}

/** Writes faults out as issues. When there are more than the limit, the last one says so. */
export function toResult(faults: Fault[], { state, limits: { issues: max } }: Run): Refusal {
  if (faults.length > max) {
    faults = [
      ...faults.slice(0, max - 1),
      ...fail('tooManyIssues', { max }, [], commonMessages.tooManyIssues).faults,
    ];
  }
  const issues = faults.map(({ path, code, params, message = code }) => ({
    path,
    field: formatName(path),
    code,
    message: writeMessage(message, params, state, code),
    params,
  }));
  return { ok: false, issues, errors: toErrors(issues) };
}
