// Finds where a schema holds itself, and ends the walk there.
import type { Node } from '../../core/blueprint.js';
import { layersOf, unwrapped } from '../../core/shape.js';
import { isInBranch, isInOptionalGroup } from '../../describe/control-constraints.js';
import { isInBlankGroup, type FieldTrail, type Trails } from './common.js';
import type { ListPlan } from './plan-types.js';

/** A `lazy` that makes a new schema each time never meets itself again, so it counts as recursive at this depth. */
const MOST_LAZY_LEVELS = 4;

const isLazy = (node: Node): boolean => layersOf(node).some(({ shape }) => shape.type === 'lazy');

/** Whether a field is also one of those above it, from the level `from` on. */
export function holdsItself({ nodes, field }: FieldTrail, from = 0): boolean {
  const inner = unwrapped(field);
  if (!inner.shape.parts) return false;
  if (nodes.slice(from, -1).some((node) => unwrapped(node) === inner)) return true;
  return isLazy(field) && new Set(nodes.filter(isLazy).map(unwrapped)).size > MOST_LAZY_LEVELS;
}

/** The recursive lists of a schema so far. One that is met again gets the plan that it had. */
export class KnownLists {
  readonly #numbers = new Map<Node, number>();
  readonly #plans = new Map<string, ListPlan>();

  #numberOf(node: Node): number {
    if (!this.#numbers.has(node)) this.#numbers.set(node, this.#numbers.size);
    return this.#numbers.get(node)!;
  }

  /** All that a plan depends on. The name gives a slot its words. */
  #keyOf(trails: Trails): string {
    const [trail] = trails;
    return JSON.stringify([
      trails.map(({ field }) => this.#numberOf(field)),
      trail.path.findLast((key) => typeof key === 'string'),
      [isInBranch(trail), isInOptionalGroup(trail), isInBlankGroup(trail)],
    ]);
  }

  /** The item is planned only when it is asked for, since it holds this list again. */
  planFor(trails: Trails, list: Omit<ListPlan, 'item'>, planItem: () => ListPlan['item']): ListPlan {
    const key = this.#keyOf(trails);
    let item: ListPlan['item'] | undefined;
    const plan = this.#plans.get(key) ?? {
      ...list,
      get item() {
        return (item ??= planItem());
      },
    };
    this.#plans.set(key, plan);
    return plan;
  }
}
