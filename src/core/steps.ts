import type { Runner } from './definition.js';
import { after, Failure, Halt } from './outcome.js';

/** Makes a runner of a check, which hands its input on unless it fails. */
export const asCheck = (check: Runner | undefined): Runner | undefined =>
  check &&
  ((input, run) => {
    const outcome = check(input, run);
    return outcome instanceof Halt
      ? after(outcome, (settled) => (settled instanceof Failure ? settled : input))
      : input;
  });

const same: Runner = (input) => input;

const then =
  (first: Runner, next: Runner): Runner =>
  (input, run) => {
    const outcome = first(input, run);
    return outcome instanceof Halt
      ? after(outcome, (settled) => (settled instanceof Failure ? settled : next(settled, run)))
      : next(outcome, run);
  };

/** Runs steps left to right, each on the value of the one before, until one fails. */
export const sequence = (steps: readonly (Runner | false | undefined)[]): Runner =>
  steps.reduce<Runner>((first, next) => (!next ? first : first === same ? next : then(first, next)), same);
