// What lists and tuples share: reading the items, and joining their outcomes.
import { afterAll, collect, Failure, isHalt, type Fault } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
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

/** Joins the outcomes of a list's items, after any faults of the list itself. */
export function joinItems(outcomes: readonly unknown[], list: readonly unknown[], own?: Failure): unknown {
  return afterAll(outcomes, (settled) => {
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

/** Runs the items that have no outcome yet, and stops once there are more faults than will be reported. */
export function eachItem(
  list: readonly unknown[],
  runner: Runner,
  run: Run,
  outcomes: unknown[] = [],
): unknown[] {
  let faults = 0;
  for (let at = 0; at < list.length && faults <= run.limits.issues; at++) {
    if (at === outcomes.length) outcomes.push(runner(list[at], run));
    const outcome = outcomes[at];
    if (isHalt(outcome) && outcome instanceof Failure) faults += outcome.faults.length;
  }
  return outcomes;
}
