// What a form sends for a list is not always its items. Some entries stand for nothing, and some items send nothing.
import type { Node } from '../core/blueprint.js';
import { DEFAULT_LIMITS } from '../core/limits.js';
import { fail, type Failure } from '../core/outcome.js';
import type { Run } from '../core/run.js';
import { hasSubfields, layersOf, unwrapped } from '../core/shape.js';
import { isFieldSet } from '../names/field-set.js';
import { sentLists, submittedIndices } from '../names/submitted-indices.js';
import { isTooSparse } from './list-items.js';
import { isBlank } from './optional.js';

/** How the items of a list are sent. */
interface Sending {
  /** Whether an item is nothing but checkboxes, so that it is not sent while they are unticked. */
  readonly areBoxes: boolean;
  /** Whether an entry stands for no item. Absent where each one does. */
  readonly isNothing: ((input: unknown, list: readonly unknown[], at: number) => boolean) | undefined;
}

const isChoice = (node: Node): boolean => unwrapped(node).shape.type === 'choice';

function isOnlyBoxes(node: Node, above: readonly Node[] = []): boolean {
  const inner = unwrapped(node);
  const { shape } = inner;
  if (above.includes(inner)) return false;
  const areBoxes = (parts: readonly Node[]): boolean =>
    parts.length > 0 && parts.every((part) => isOnlyBoxes(part, [...above, inner]));
  if (shape.type === 'list') return isChoice(shape.item) || areBoxes(shape.parts);
  if (shape.type === 'group') return areBoxes(shape.fields);
  return shape.type === 'tuple' ? areBoxes(shape.parts) : shape.type === 'boolean';
}

/** Frameworks put a blank before a group of checkboxes, so that its name is sent. A blank with an index is a select. */
const isStandIn: Sending['isNothing'] = (input, list, at) =>
  input === '' && at >= (sentLists.get(list)?.numbered ?? Infinity);

function nothingTest(item: Node): Sending['isNothing'] {
  if (isChoice(item)) return isStandIn;
  if (unwrapped(item).shape.type === 'file') return (input) => unwrapped(item).blueprint.isUnchosen!(input);
  const optional = layersOf(item).find(({ shape }) => shape.type === 'optional');
  const row = optional?.shape.parts![0];
  if (!row || 'ifEmpty' in row.options || !hasSubfields(unwrapped(row).shape)) return undefined;
  return (input) => isBlank(input, DEFAULT_LIMITS.depth);
}

/** The list with a place for each box that was not ticked, up to the last that was. Single boxes go on to `min`. */
function withUnticked(list: readonly unknown[], min: number, run: Run): readonly unknown[] | Failure {
  const sent = sentLists.get(list);
  if (sent?.numbered !== list.length) return list;
  const indices = submittedIndices.get(list) ?? [...list.keys()];
  const length = Math.max(indices.at(-1)! + 1, isFieldSet(list[0]) ? 0 : min);
  if (length === list.length) return list;
  sent.form.room -= length - list.length;
  if (sent.form.room < 0) return fail('tooManyFields', { max: run.limits.fields });
  const filled = new Array<unknown>(length).fill(undefined);
  indices.forEach((index, at) => (filled[index] = list[at]));
  return filled;
}

function withoutSome(
  list: readonly unknown[],
  isNothing: NonNullable<Sending['isNothing']>,
): readonly unknown[] {
  if (!list.some((input, at) => isNothing(input, list, at))) return list;
  const kept = [...list.keys()].filter((at) => !isNothing(list[at], list, at));
  const items = kept.map((at) => list[at]);
  const indices = submittedIndices.get(list);
  submittedIndices.set(
    items,
    kept.map((at) => indices?.[at] ?? at),
  );
  return items;
}

export interface SentItems {
  /** Whether a list has entries, but no items. */
  areNone(list: readonly unknown[]): boolean;
  /** Whether `of` is sure to give the list itself. */
  areEntries(list: readonly unknown[], run: Run): boolean;
  /** The items of a list that a form may have sent. It gives the list itself where they are its entries. */
  of(list: readonly unknown[], run: Run): readonly unknown[] | Failure;
}

export function sentItems(item: Node, min = 0): SentItems {
  // What a `lazy` stands for is not known until the list is used.
  let known: Sending | undefined;
  const sending = (): Sending => (known ??= { areBoxes: isOnlyBoxes(item), isNothing: nothingTest(item) });
  return {
    areNone(list) {
      const { isNothing } = sending();
      // A sparse array can claim four billion items at no cost.
      return (
        !!isNothing &&
        0 in list &&
        list.findIndex((input, at) => !(at in list && isNothing(input, list, at))) < 0
      );
    },
    areEntries(list, { strict }) {
      if (strict) return true;
      const { areBoxes, isNothing } = sending();
      return isNothing
        ? !list.some((input, at) => isNothing(input, list, at))
        : !(areBoxes && sentLists.has(list));
    },
    of(list, run) {
      if (run.strict || isTooSparse(list, run)) return list;
      const { areBoxes, isNothing } = sending();
      if (isNothing) return withoutSome(list, isNothing);
      return areBoxes ? withUnticked(list, min, run) : list;
    },
  };
}
