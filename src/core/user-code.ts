// The border to code that is not ours, which may answer with a promise or throw `Invalid`.
import { Invalid } from './invalid.js';
import { after, fail, Failure, isHalt, type Pending } from './outcome.js';
import type { Run, Runner } from './run.js';
import { enqueue, mustWait, occupy } from './step-queue.js';
import { isObject } from './type-guards.js';
import { box, Waiting } from './waiting.js';

/** The code of the fault that stands for the answer of users' code which was not run. */
export const UNDECIDED = ' undecided';

/** An `Invalid` is a report of bad input. Any other exception is a bug, and goes on up. */
function toFailure(error: unknown): Failure {
  if (!(error instanceof Invalid)) throw error;
  return new Failure(
    error.issues.map(({ path, code, params, message }) => ({ path, code, params, message: () => message })),
  );
}

function wait(answer: PromiseLike<unknown>, run: Run): Pending {
  const settled = Promise.resolve(answer).catch(toFailure);
  const pending = new Waiting(
    settled.then((outcome) => [outcome]),
    run.state.signal,
  );
  if (run.sync) throw new Error('A step is async: use validateAsync or toValueAsync');
  if (run.queue) occupy(run.queue, settled);
  return pending;
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  (isObject(value) || typeof value === 'function') &&
  typeof (value as PromiseLike<unknown>).then === 'function';

type Step<Input> = (input: Input, run: Run) => unknown;

function callNow<Input>(step: Step<Input>, input: Input, run: Run): unknown {
  if (!run.sync) run.state.signal?.throwIfAborted();
  try {
    const answer = step(input, run);
    return isThenable(answer) && answer !== input ? wait(answer, run) : answer;
  } catch (error) {
    return toFailure(error);
  }
}

function callInTurn<Input>(step: Step<Input>, input: Input, run: Run): Pending {
  const outcome = new Promise<[unknown]>((resolve, reject) =>
    enqueue(run, () => {
      try {
        resolve(box(callNow(step, input, run)));
      } catch (error) {
        reject(error);
      }
    }),
  );
  return new Waiting(outcome, run.state.signal);
}

/** Makes a runner of a step that may be async or throw `Invalid`. A probe does not run it. */
export const userStep =
  <Input>(step: Step<Input>): Runner =>
  (input, run) => {
    if (run.probing) return fail(UNDECIDED);
    return mustWait(run) ? callInTurn(step, input as Input, run) : callNow(step, input as Input, run);
  };

/** `userStep` for a check. `judge` makes a `Failure`, or nothing, of an answer that is not one already. */
export function userCheck<Input>(
  check: Step<Input>,
  judge: (answer: unknown) => Failure | undefined,
): Runner {
  const step = userStep(check);
  const verdictOn = (answer: unknown): unknown => (answer instanceof Failure ? answer : judge(answer));
  return (input, run) => {
    if (run.probing === 'hopeful') return undefined;
    const answer = step(input, run);
    return isHalt(answer) ? after(answer, verdictOn) : judge(answer);
  };
}

/** Plain JavaScript may answer a check with `false`, which must not pass for success. */
export const refuseFalse = (answer: unknown): Failure | undefined =>
  answer === false ? fail('invalid') : undefined;
