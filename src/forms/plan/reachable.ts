import { DEFAULT_LIMITS } from '../../core/limits.js';
import type { Plan } from './plan-types.js';

/** A `lazy` that makes a new schema each time has plans without end. */
const MOST_PLANS = 2000;

const isTooDeep = (name: string): boolean => name.split(/[.[]/).length > DEFAULT_LIMITS.depth;

const known = /* @__PURE__ */ new WeakMap<Plan, ReadonlyMap<Plan, string>>();

/** A plan and all that may ever be in it, nearest first. Each has the rest of its name, with `[]` for any row. */
export function reachableFrom(start: Plan): ReadonlyMap<Plan, string> {
  if (known.has(start)) return known.get(start)!;
  const found = new Map([[start, '']]);
  const add = (plan: Plan, name: string): unknown => found.has(plan) || found.set(plan, name);
  for (const [plan, name] of found) {
    if (found.size > MOST_PLANS || isTooDeep(name)) break;
    if (plan.kind === 'list') add(plan.item, plan.isSlot ? name : `${name}[]`);
    if (!('members' in plan)) continue;
    for (const { key, plan: part } of plan.members)
      add(part, name + (typeof key === 'number' ? `[${key}]` : `.${key}`));
  }
  known.set(start, found);
  return found;
}

export function mayHold(start: Plan, isWanted: (plan: Plan) => boolean): boolean {
  for (const plan of reachableFrom(start).keys()) if (isWanted(plan)) return true;
  return false;
}
