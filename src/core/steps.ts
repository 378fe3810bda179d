import type { Runner } from './definition.js';
import { after, Failure, Halt } from './outcome.js';

/** Makes a runner of a check, which hands its input on unless it fails. */
export const asCheck =
  (check: Runner): Runner =>
  (input, run) => {
    const outcome = check(input, run);
    return outcome instanceof Halt
      ? after(outcome, (settled) => (settled instanceof Failure ? settled : input))
      : input;
  };

/** Runs steps left to right, each on the value of the one before, until one fails. */
export function sequence(steps: readonly (Runner | false | undefined)[]): Runner {
  const [first = (input: unknown): unknown => input, ...rest] = steps.filter((step) => !!step);
  if (!rest.length) return first;
  const next = sequence(rest);
  return (input, run) => {
    const outcome = first(input, run);
    if (!(outcome instanceof Halt)) return next(outcome, run);
    return after(outcome, (settled) => (settled instanceof Failure ? settled : next(settled, run)));
  };
}
