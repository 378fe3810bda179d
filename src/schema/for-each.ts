import type { Blueprint, Node } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { Configurable, Exact, Infer, InferForm, None } from '../core/inference.js';
import { checkBounds } from '../core/option-checks.js';
import { fail } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { isEmpty } from '../core/type-guards.js';
import type { Validator } from '../core/types.js';
import { build, nodeOf } from '../core/validator.js';
import { checkLength, listLengthMessages } from '../validators/length.js';
import { eachItem, itemsOf, listMessages } from './list-items.js';

export interface ForEachOptions extends FieldOptions {
  /** Fewest items. */
  readonly min?: number | undefined;
  /** Most items. The items of a longer list are not looked at. */
  readonly max?: number | undefined;
  /** Whether a single value is a list of one. Default true, unless `strict`. */
  readonly convertToList?: boolean | undefined;
}

function forEachBlueprint(item: Node, options: ForEachOptions): Blueprint {
  const { min, max, convertToList } = options;
  checkBounds('forEach', min, max, 0);
  const standsForList = (input: unknown, { strict }: Run): boolean =>
    Array.isArray(input) || (convertToList ?? !strict) || (!strict && isEmpty(input));
  return {
    name: 'forEach',
    optionNames: ['min', 'max', 'convertToList'],
    messages: { ...listMessages, ...listLengthMessages },
    shape: { type: 'list', parts: [item], item, min, max },
    pure: true,
    handlesEmpty: true,
    missingIsEmpty: (strict) => !strict,
    convertToValue(input, run) {
      if (!standsForList(input, run)) return fail('badType');
      const list = itemsOf(input);
      const wrongLength = checkLength(list.length, min, max);
      return list.length > (max ?? Infinity) ? wrongLength : eachItem(list, item.read, run, wrongLength);
    },
    convertFromValue: (value, run) => eachItem(itemsOf(value), item.write, run),
    child: (key) => (typeof key === 'number' ? item : undefined),
    withParts: (replace) => forEachBlueprint(replace(item), options),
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
