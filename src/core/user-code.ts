// The border to code that is not ours, which may answer with a promise or throw `Invalid`.
import type { Context, Run, Runner } from './definition.js';
import { Invalid } from './invalid.js';
import { fail, Failure, type Pending } from './outcome.js';
import { Waiting } from './waiting.js';

/** The code of the fault that stands for the answer of custom code which was not run. */
export const UNDECIDED = ' undecided';

/** An `Invalid` is a report of bad input. Any other exception is a bug, and goes on up. */
function recover(error: unknown): Failure {
  if (!(error instanceof Invalid)) throw error;
  return new Failure(
    error.issues.map(({ path, code, params, message }) => ({ path, code, params, message: () => message })),
  );
}

function wait(answer: PromiseLike<unknown>, run: Run): Pending {
  const settled = Promise.resolve(answer).catch(recover);
  const pending = new Waiting(
    settled.then((outcome) => [outcome]),
    run.state.signal,
  );
  if (run.sync) throw new Error('A step is async: use validateAsync or toValueAsync');
  return pending;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Makes a runner of a step that may be async or throw `Invalid`. */
export const custom =
  <Input>(step: (input: Input, run: Run & Context) => unknown): Runner =>
  (input, run) => {
    if (run.probing) return fail(UNDECIDED);
    if (!run.sync) run.state.signal?.throwIfAborted();
    try {
      const answer = step(input as Input, { ...run, fail });
      return answer !== input && isThenable(answer) ? wait(answer, run) : answer;
    } catch (error) {
      return recover(error);
    }
  };
