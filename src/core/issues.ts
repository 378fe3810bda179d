import { limitMessages } from './limits.js';
import { writeMessage } from './messages.js';
import { formatName } from './names.js';
import { fail, type Fault } from './outcome.js';
import { getOwn, setOwn } from './own.js';
import type { Errors, Issue, State } from './types.js';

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

/** Writes faults out as at most `max` issues. When there are more, the last one says so. */
export function toIssues(faults: Fault[], state: State, max: number): Issue[] {
  if (faults.length > max) {
    faults.splice(
      max - 1,
      Infinity,
      ...fail('tooManyIssues', { max }, [], limitMessages.tooManyIssues).faults,
    );
  }
  return faults.map(({ path, code, params, message = code }) => ({
    path,
    field: formatName(path),
    code,
    message: writeMessage(message, params, state, code),
    params,
  }));
}
