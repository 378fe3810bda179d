import type { Run, Runner } from './definition.js';
import { after, Failure, Halt } from './outcome.js';

export type Steps = readonly (Runner | false | undefined)[];

/**
 * Runs steps left to right, each on the value of the one before, until one fails. With `converter`, the
 * steps at other places are only checks, and hand their input on.
 */
export function runSteps(steps: Steps, value: unknown, run: Run, converter?: number, at = 0): unknown {
  for (; at < steps.length; at++) {
    const step = steps[at];
    if (!step) continue;
    const outcome = step(value, run);
    if (outcome instanceof Halt) return resume(steps, value, run, converter, at, outcome);
    if (at === (converter ?? at)) value = outcome;
  }
  return value;
}

// Apart from `runSteps`, because a closure there would cost every call an allocation.
const resume = (
  steps: Steps,
  value: unknown,
  run: Run,
  converter: number | undefined,
  at: number,
  outcome: Halt,
): unknown =>
  after(outcome, (settled) =>
    settled instanceof Failure
      ? settled
      : runSteps(steps, at === (converter ?? at) ? settled : value, run, converter, at + 1),
  );

export const sequence =
  (steps: Steps): Runner =>
  (input, run) =>
    runSteps(steps, input, run);
