import type { IsValidator } from '../core/argument-types.js';
import type { Blueprint, Node } from '../core/blueprint.js';
import type { FieldOptions } from '../core/field-options.js';
import type { Infer, ValidatorOf } from '../core/inference.js';
import type { ExactOptions, None, TypedOptions } from '../core/option-types.js';
import { checkBounds } from '../core/option-checks.js';
import { after, fail, Failure, isHalt } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { isEmpty } from '../core/type-guards.js';
import { build, nodeOf } from '../core/validator.js';
import { submittedIndices } from '../names/submitted-indices.js';
import { checkLength, listLengthMessages } from '../validators/length.js';
import { afterItems, eachItem, isTooSparse, itemsOf, joinItems, listMessages } from './list-items.js';
import { sentItems } from './sent-items.js';
import { uniqueCheck, uniqueMessages, type Unique } from './unique.js';
import type { ForAnyItem, ListOf } from './container-types.js';

export interface ForEachOptions<Item = never> extends FieldOptions {
  /** Fewest items. */
  readonly min?: number | undefined;
  /** Most items. The items of a longer list are not looked at. */
  readonly max?: number | undefined;
  /** Refuse an item that repeats an earlier one: as a whole, in one field, or in what a function gives of it. */
  readonly unique?: ([Item] extends [never] ? Unique<never> | string : Unique<NonNullable<Item>>) | undefined;
  /** Whether a single value is a list of one. Default true, unless `strict`. */
  readonly convertToList?: boolean | undefined;
}

function forEachBlueprint(item: Node, options: ForEachOptions): Blueprint {
  const { min, max, convertToList, unique } = options;
  checkBounds('forEach', min, max, 0);
  const sent = sentItems(item, min);
  const checkUnique = unique ? uniqueCheck(unique, item) : undefined;
  const standsForList = (input: unknown, { strict }: Run): boolean =>
    Array.isArray(input) || (convertToList ?? !strict) || (!strict && isEmpty(input));

  function read(input: unknown, run: Run): unknown {
    if (!standsForList(input, run)) return fail('badType');
    const list = sent.of(itemsOf(input), run);
    if (list instanceof Failure) return list;
    const wrongLength = checkLength(list.length, min, max);
    if (list.length > (max ?? Infinity)) return wrongLength;
    if (isTooSparse(list, run)) return fail('tooManyFields', { max: run.limits.fields });
    const outcomes = eachItem(list, item.read, run);
    const areValues = Array.isArray(outcomes) && !outcomes.some(isHalt);
    if (areValues && !checkUnique && !wrongLength && !submittedIndices.has(list)) return outcomes;
    if (!checkUnique) return joinItems(outcomes, list, wrongLength);
    const checked = afterItems(outcomes, (settled) => checkUnique(settled, run));
    return after(checked, (settled) => joinItems(settled as unknown[], list, wrongLength));
  }

  function write(value: unknown, run: Run): unknown {
    const list = itemsOf(value);
    if (isTooSparse(list, run)) return fail('tooManyFields', { max: run.limits.fields });
    return joinItems(eachItem(list, item.write, run), list);
  }

  return {
    name: 'forEach',
    optionNames: ['min', 'max', 'convertToList', 'unique'],
    messages: { ...listMessages, ...listLengthMessages, ...uniqueMessages },
    shape: {
      type: 'list',
      parts: [item],
      item,
      min,
      max,
      unique: checkUnique && (unique === true ? 'item' : 'part'),
      isAsSent: (list, run) => !submittedIndices.has(list) && sent.areEntries(list, run),
    },
    pure: typeof unique !== 'function',
    handlesEmpty: true,
    isEmpty: (input, strict) => isEmpty(input) || (!strict && Array.isArray(input) && sent.areNone(input)),
    missingIsEmpty: (strict) => !strict,
    convertToValue: read,
    convertFromValue: write,
    child: (key) => (typeof key === 'number' ? item : undefined),
    withParts: (replace) => forEachBlueprint(replace(item), options),
  };
}

/**
 * A list, each item of which passes a validator. It is `[]` when empty or not sent.
 * @example forEach(int({ notEmpty: true }), { max: 10 }).toValue(['1', '2']) // [1, 2]
 */
export function forEach<Item extends IsValidator<Item>, const O extends object = None>(
  item: Item,
  options?: ExactOptions<O, ForEachOptions<NoInfer<Infer<Item>>>, ForEachOptions> | ForAnyItem<O>,
): ValidatorOf<ListOf<Item>, TypedOptions<O>> {
  const node = nodeOf(item, 'forEach');
  return build((given: ForEachOptions) => forEachBlueprint(node, given), options as ForEachOptions);
}
