import { commonMessages, writeMessage } from './messages.js';
import { fail, type Fault } from './outcome.js';
import { getOwn, setOwn } from './own-properties.js';
import { formatName } from './paths.js';
import type { Run } from './run.js';
import type { Errors, Issue, Result } from './types.js';

export type Refusal = Result<never> & { ok: false };

export function addError(errors: Errors, field: string, message: string): void {
  const known = getOwn(errors, field);
  if (known) known.push(message);
  else setOwn(errors, field, [message]);
}

export function toErrors(issues: readonly Issue[]): Errors {
  const errors: Errors = {};
  for (const { field, message } of issues) addError(errors, field, message);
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
