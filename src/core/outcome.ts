// A step answers with its value, a `Failure` or a `Pending`. Nothing is thrown, so failing is cheap, and
// sync and async validation are one code path.
import type { Message, Params, Path } from './types.js';

/** An issue on its way up. Each container puts its key before the path; the text is written last. */
export interface Fault {
  path: Path;
  code: string;
  params: Params;
  /** Set by the validator that the fault first passes through. */
  message: Message | undefined;
}

/** Lets hot code tell a value from both other outcomes with one test. */
export abstract class Halt {}

/** What `fail` gives. Return it from a step. */
export class Failure extends Halt {
  constructor(readonly faults: Fault[]) {
    super();
  }
}

/** The outcome is boxed, so that input with a `then` method is never taken for a promise. */
export class Pending extends Halt {
  constructor(readonly promise: Promise<[unknown]>) {
    super();
    // When a sibling throws first, nobody awaits this one.
    promise.catch(() => {});
  }
}

/** Says that the input is invalid. `path` points to a part of it, such as one field of a form. */
export const fail = (code: string, params: Params = {}, path: Path = []): Failure =>
  new Failure([{ path, code, params, message: undefined }]);

export const box = (outcome: unknown): [unknown] | Promise<[unknown]> =>
  outcome instanceof Pending ? outcome.promise : [outcome];

/** Calls `next` with a value or a `Failure`: now, or when the outcome is no longer pending. */
export const after = (outcome: unknown, next: (settled: unknown) => unknown): unknown =>
  outcome instanceof Pending
    ? new Pending(outcome.promise.then(([settled]) => box(next(settled))))
    : next(outcome);

/** `after` for outcomes that run side by side. They keep their order. */
export const afterAll = (outcomes: unknown[], next: (settled: unknown[]) => unknown): unknown =>
  outcomes.some((outcome) => outcome instanceof Pending)
    ? new Pending(
        Promise.all(outcomes.map(box)).then((boxes) => box(next(boxes.map(([settled]) => settled)))),
      )
    : next(outcomes);

/** Moves a part's faults to its container's list, under `key` if there is one. */
export function collect(faults: Fault[], failure: Failure, key?: string | number): void {
  for (const fault of failure.faults) {
    if (key !== undefined) fault.path = [key, ...fault.path];
    faults.push(fault);
  }
}
