// Runs steps in a row. Each step that has to wait leaves the rest to a function apart, since a closure
// in the loop itself would cost every call an allocation.
import { Failure, isHalt, whenValid } from './outcome.js';
import type { Run, Runner } from './run.js';

export const handOn: Runner = (value) => value;

/** Runs steps left to right from the one at `at`, each on the value of the one before, until one fails. */
export function runSteps(steps: readonly Runner[], input: unknown, run: Run, at = 0): unknown {
  let value = input;
  for (; at < steps.length; at++) {
    value = steps[at]!(value, run);
    if (isHalt(value)) return resumeSteps(steps, value, run, at + 1);
  }
  return value;
}

/** Goes on with the step at `at`, once the outcome of the one before has turned out to be a value. */
export const resumeSteps = (steps: readonly Runner[], outcome: unknown, run: Run, at: number): unknown =>
  whenValid(outcome, (value) => runSteps(steps, value, run, at));

export const sequence =
  (steps: readonly Runner[]): Runner =>
  (input, run) =>
    runSteps(steps, input, run);

/** The value, unless the outcome of a check on it is or becomes a failure. */
export const ifPassed = (outcome: unknown, value: unknown): unknown =>
  outcome instanceof Failure ? outcome : whenValid(outcome, () => value);

/** Makes a step of a check: it hands its input on. */
export const checking =
  (check: Runner): Runner =>
  (value, run) => {
    const outcome = check(value, run);
    return isHalt(outcome) ? ifPassed(outcome, value) : value;
  };

function convertThenCheck(convert: Runner, check: Runner): Runner {
  const rest = [checking(check)];
  return (input, run) => {
    const value = convert(input, run);
    if (isHalt(value)) return resumeSteps(rest, value, run, 0);
    const outcome = check(value, run);
    return isHalt(outcome) ? ifPassed(outcome, value) : value;
  };
}

/** A validator's three steps as one. Any of them may be absent. */
export function convertBetween(checkInput?: Runner, convert?: Runner, checkValue?: Runner): Runner {
  if (checkInput) return sequence([checking(checkInput), convertBetween(undefined, convert, checkValue)]);
  if (!checkValue) return convert ?? handOn;
  return convert ? convertThenCheck(convert, checkValue) : checking(checkValue);
}
