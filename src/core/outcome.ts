// A step answers with its value, a `Failure` or a `Pending`. Nothing is thrown, so failing is cheap, and
// sync and async validation are one code path.
import { shared } from './copies.js';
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
export const Halt: abstract new () => object = /* @__PURE__ */ shared('Halt', class Halt {});

/** What `fail` gives. Return it from a step. */
export interface Failure {
  readonly faults: Fault[];
}

export const Failure: new (faults: Fault[]) => Failure = /* @__PURE__ */ shared(
  'Failure',
  class Failure extends Halt {
    declare readonly faults: Fault[];

    constructor(faults: Fault[]) {
      super();
      this.faults = faults;
    }
  },
);

/** An outcome that has to be waited for. Only `userStep` makes one, so a bundle with no code of the user's holds none of it. */
export interface Pending {
  andThen(next: (settled: unknown) => unknown): Pending;
  /** Calls `next` once all of `outcomes` have settled. */
  join(outcomes: readonly unknown[], next: (settled: unknown[]) => unknown): Pending;
  /** Leaves the world of outcomes. */
  finish<T>(last: (settled: unknown) => T): Promise<T>;
}

export const Pending = /* @__PURE__ */ shared(
  'Pending',
  class Pending extends Halt {},
) as abstract new () => Pending;

/** Whether an outcome is no value, or none yet. */
export const isHalt = (outcome: unknown): outcome is Failure | Pending =>
  typeof outcome === 'object' && outcome instanceof Halt;

/** Says that the input is invalid. `path` points to a part of it, such as one field of a form. */
export const fail = (code: string, params: Params = {}, path: Path = [], message?: Message): Failure =>
  new Failure([{ path, code, params, message }]);

/** Calls `next` with a value or a `Failure`: now, or when the outcome is no longer pending. */
export const after = (outcome: unknown, next: (settled: unknown) => unknown): unknown =>
  outcome instanceof Pending ? outcome.andThen(next) : next(outcome);

/** `after` for a step that only a value goes on to. */
export function whenValid(outcome: unknown, next: (value: unknown) => unknown): unknown {
  if (outcome instanceof Pending) return outcome.andThen((settled) => whenValid(settled, next));
  return outcome instanceof Failure ? outcome : next(outcome);
}

/** `after` for outcomes that run side by side. They keep their order. */
export function afterAll(
  outcomes: readonly unknown[],
  next: (settled: readonly unknown[]) => unknown,
): unknown {
  for (const outcome of outcomes)
    if (isHalt(outcome) && outcome instanceof Pending) return outcome.join(outcomes, next);
  return next(outcomes);
}

/** Moves a part's faults to its container's list, under `key` if there is one. */
export function collect(faults: Fault[], failure: Failure, key?: string | number): void {
  for (const fault of failure.faults) {
    if (key !== undefined) fault.path = [key, ...fault.path];
    faults.push(fault);
  }
}
