// What lists and tuples share: reading the items, and joining their outcomes.
import { afterAll, collect, fail, Failure, isHalt, type Fault } from '../core/outcome.js';
import type { Run, Runner } from '../core/run.js';
import { isEmpty, kindOf } from '../core/type-guards.js';
import { submittedIndices } from '../names/submitted-indices.js';

export const listMessages = { badType: 'Please send a list' };

/** The items of a list or a set. A form sends a list of one as a single value, and an empty one as nothing. */
export function itemsOf(input: unknown): readonly unknown[] {
  if (Array.isArray(input)) return input;
  if (isEmpty(input)) return [];
  return kindOf(input) === 'Set' ? [...(input as Set<unknown>)] : [input];
}

/** Joins the outcomes of a list's items, after any faults of the list itself. */
export function joinItems(outcomes: unknown[], list: readonly unknown[], own?: Failure): unknown {
  return afterAll(outcomes, (settled) => {
    const faults: Fault[] = own?.faults ?? [];
    const indices = submittedIndices.get(list);
    for (let at = 0; at < settled.length; at++) {
      const outcome = settled[at];
      if (outcome instanceof Failure) collect(faults, outcome, indices?.[at] ?? at);
    }
    return faults.length ? new Failure(faults) : settled;
  });
}

/**
 * Runs the items that have no outcome yet, and stops once there are more faults than will be reported.
 * `own` is what is wrong with the list itself.
 */
export function eachItem(
  list: readonly unknown[],
  runner: Runner,
  run: Run,
  own?: Failure,
  outcomes: unknown[] = [],
): unknown {
  // A sparse array can claim four billion items at no cost.
  if (list.length > run.limits.fields && list.includes(undefined))
    return fail('tooManyFields', { max: run.limits.fields });
  let isHalted = !!own;
  let faults = 0;
  for (let at = 0; at < list.length && faults <= run.limits.issues; at++) {
    if (at === outcomes.length) outcomes.push(runner(list[at], run));
    const outcome = outcomes[at];
    if (!isHalt(outcome)) continue;
    isHalted = true;
    if (outcome instanceof Failure) faults += outcome.faults.length;
  }
  return isHalted ? joinItems(outcomes, list, own) : outcomes;
}
