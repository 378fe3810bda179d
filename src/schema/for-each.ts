import type { Blueprint, Node, Run, Runner } from '../core/definition.js';
import type { Configurable, Exact, Infer, InferForm, None } from '../core/inference.js';
import { checkBounds } from '../core/option-checks.js';
import { afterAll, collect, fail, Failure, Halt, type Fault } from '../core/outcome.js';
import { isEmpty, kindOf } from '../core/type-guards.js';
import type { CommonOptions, Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { submittedIndices } from '../names/decode.js';
import { checkLength, listLengthMessages } from '../validators/length.js';
import { entryOf } from './entry.js';

export interface ForEachOptions extends CommonOptions {
  /** Fewest items. */
  readonly min?: number | undefined;
  /** Most items. The items of a longer list are not looked at. */
  readonly max?: number | undefined;
  /** Whether a single value is a list of one. Default true, unless `strict`. */
  readonly convertToList?: boolean | undefined;
}

export const listMessages = { badType: 'Please send a list' };

/** The items of a list or a set. A form sends a list of one as a single value, and an empty one as nothing. */
export function readList(input: unknown, convertToList: boolean): readonly unknown[] | Failure {
  if (Array.isArray(input)) return input;
  if (!convertToList) return fail('badType');
  return isEmpty(input) ? [] : kindOf(input) === 'Set' ? [...(input as Set<unknown>)] : [input];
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

/** Stops once there are more faults than will be reported. */
function eachItem(list: readonly unknown[], runner: Runner, run: Run, own?: Failure): unknown {
  // A sparse array can claim four billion items at no cost.
  if (list.length > run.limits.fields && list.includes(undefined))
    return fail('tooManyFields', { max: run.limits.fields });
  const outcomes = [];
  let halted = false;
  let faults = 0;
  for (let at = 0; at < list.length && faults <= run.limits.issues; at++) {
    const outcome = runner(list[at], run);
    outcomes.push(outcome);
    if (outcome instanceof Halt) {
      halted = true;
      if (outcome instanceof Failure) faults += outcome.faults.length;
    }
  }
  return halted || own ? joinItems(outcomes, list, own) : outcomes;
}

function forEachBlueprint(item: Node, options: ForEachOptions): Blueprint {
  const { min, max, convertToList } = options;
  const forward = entryOf(item);
  checkBounds('forEach', min, max, 0);
  return {
    kind: 'forEach',
    optionNames: ['min', 'max', 'convertToList'],
    messages: { ...listMessages, ...listLengthMessages },
    handlesEmpty: true,
    missingIsEmpty: (strict) => !strict,
    parts: () => [item],
    withParts: (replace) => forEachBlueprint(replace(item), options),
    child: (key) => (typeof key === 'number' ? item : undefined),
    convertToValue(input, run) {
      const list = readList(input, (convertToList ?? !run.strict) || (!run.strict && isEmpty(input)));
      if (list instanceof Failure) return list;
      const wrongLength = checkLength(list.length, min, max);
      return list.length > (max ?? Infinity) ? wrongLength : eachItem(list, forward, run, wrongLength);
    },
    convertFromValue: (value, run) => eachItem(readList(value, true) as unknown[], item.back, run),
  };
}

/**
 * A list, each item of which passes a validator. It is `[]` when empty or not sent.
 * @example forEach(int({ notEmpty: true }), { max: 10 }).toValue(['1', '2']) // [1, 2]
 */
export function forEach<Item extends Validator, const O extends ForEachOptions = None>(
  item: Item,
  options?: Exact<O, ForEachOptions>,
): Configurable<Infer<Item>[], ForEachOptions, O, never, InferForm<Item>[]> {
  const node = nodeOf(item, 'forEach');
  return build((given: ForEachOptions) => forEachBlueprint(node, given), options);
}
