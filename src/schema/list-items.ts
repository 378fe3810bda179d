// What lists and tuples share: reading the items, and joining their outcomes.
import { afterAll, collect, Failure, isHalt, type Fault, type Pending } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import { isBacklogged } from '../core/step-queue.js';
import { isEmpty, kindOf } from '../core/type-guards.js';
import { submittedIndices, valueIndices } from '../names/submitted-indices.js';

export const listMessages = { badType: 'Please send a list' };

/** The items of a list or a set. A form sends a list of one as a single value, and an empty one as nothing. */
export function itemsOf(input: unknown): readonly unknown[] {
  if (Array.isArray(input)) return input;
  if (isEmpty(input)) return [];
  return kindOf(input) === 'Set' ? [...(input as Set<unknown>)] : [input];
}

/** A sparse array can claim four billion items at no cost. */
export const isTooSparse = (list: readonly unknown[], run: Run): boolean =>
  list.length > run.limits.fields && list.includes(undefined);

/** `afterAll` for what `eachItem` gives. */
export const afterItems = (
  outcomes: readonly unknown[] | Pending,
  next: (settled: readonly unknown[]) => unknown,
): unknown => (Array.isArray(outcomes) ? afterAll(outcomes, next) : afterAllLater(outcomes as Pending, next));

const afterAllLater = (outcomes: Pending, next: (settled: readonly unknown[]) => unknown): Pending =>
  outcomes.andThen((all) => afterAll(all as unknown[], next));

/** Joins the outcomes of a list's items, after any faults of the list itself. */
export function joinItems(
  outcomes: readonly unknown[] | Pending,
  list: readonly unknown[],
  own?: Failure,
): unknown {
  return afterItems(outcomes, (settled) => {
    const faults: Fault[] = own?.faults ?? [];
    const indices = submittedIndices.get(list);
    for (let at = 0; at < settled.length; at++) {
      const outcome = settled[at];
      if (outcome instanceof Failure) collect(faults, outcome, indices?.[at] ?? at);
    }
    if (faults.length) return new Failure(faults);
    if (indices) valueIndices.set(settled, indices);
    return settled;
  });
}

/** How far the outcomes of a list have settled, and the faults among those. */
type Progress = readonly [at: number, faults: number];

const START: Progress = [0, 0];

/**
 * Runs the items that have no outcome yet, and stops once there are more faults than will be reported. Gives the
 * outcomes, or a `Pending` of them if too many async steps are waiting for it to go on.
 */
export function eachItem(
  list: readonly unknown[],
  runner: Runner,
  run: Run,
  outcomes: unknown[] = [],
  from = START,
): unknown[] | Pending {
  let faults = from[1];
  for (let at = from[0]; at < list.length && faults <= run.limits.issues; at++) {
    if (at === outcomes.length) outcomes.push(runner(list[at], run));
    const outcome = outcomes[at];
    if (!isHalt(outcome)) continue;
    if (outcome instanceof Failure) faults += outcome.faults.length;
    else if (isBacklogged(run)) return eachItemLater(list, runner, run, outcomes, from, outcome);
  }
  return outcomes;
}

function eachItemLater(
  list: readonly unknown[],
  runner: Runner,
  run: Run,
  outcomes: unknown[],
  [start, earlierFaults]: Progress,
  last: Pending,
): Pending {
  return last.join(outcomes.splice(start), (settled) => {
    let faults = earlierFaults;
    for (const outcome of settled) {
      outcomes.push(outcome);
      if (outcome instanceof Failure) faults += outcome.faults.length;
    }
    return eachItem(list, runner, run, outcomes, [outcomes.length, faults]);
  });
}
