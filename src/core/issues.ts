import { commonMessages, writeMessage } from './messages.js';
import { fail, type Fault } from './outcome.js';
import { getOwn, setOwn } from './own-properties.js';
import { formatName } from './paths.js';
import type { Run } from './run.js';
import type { Errors, Issue, Result, State } from './types.js';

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

/** A long key is repeated in each issue beneath it. Past this length, names draw on one allowance. */
export const LONG_NAME = 200;
const LONG_NAME_ALLOWANCE = 100_000;

function toIssue({ path, code, params, message = code }: Fault, state: State): Issue {
  return { path, field: formatName(path), code, message: writeMessage(message, params, state, code), params };
}

/**
 * Writes faults out as issues, going on after those that are written already. When there are more than the
 * limit, or their names are too long to repeat, the last one says so.
 */
export function toResult(
  faults: Fault[],
  { state, limits }: Pick<Run, 'state' | 'limits'>,
  issues: Issue[] = [],
): Refusal {
  const count = faults.length > limits.issues ? limits.issues - 1 : faults.length;
  let allowance = LONG_NAME_ALLOWANCE;
  while (issues.length < count && allowance > 0) {
    const issue = toIssue(faults[issues.length]!, state);
    issues.push(issue);
    allowance -= Math.max(0, issue.field.length - LONG_NAME);
  }
  if (issues.length < faults.length) {
    const max = allowance > 0 ? limits.issues : issues.length;
    issues.push(toIssue(fail('tooManyIssues', { max }, [], commonMessages.tooManyIssues).faults[0]!, state));
  }
  return { ok: false, issues, errors: toErrors(issues) };
}
