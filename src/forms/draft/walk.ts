// Goes through a plan and a draft side by side.
import type { ListPlan, Plan, UnionPlan } from '../plan/plan-types.js';
import { comparable } from '../../htmlfill/supply.js';
import { partOf, rowsOf, textOf, type Draft } from './draft.js';

export function nameIn(holder: string, key: string | number): string {
  if (typeof key === 'number') return `${holder}[${key}]`;
  return holder ? `${holder}.${key}` : key;
}

export interface Row {
  readonly name: string;
  /** A slot's one row has none. */
  readonly index: number | undefined;
  readonly draft: Draft | undefined;
}

/** A slot is filled once anything stands beneath its name. */
export function rowsIn({ isSlot }: ListPlan, name: string, draft: Draft | undefined): Row[] {
  if (isSlot) return draft?.parts ? [{ name, index: undefined, draft }] : [];
  return rowsOf(draft).map(([index, row]) => ({ name: nameIn(name, index), index, draft: row }));
}

/** The name of the branch that is chosen, or `''`. */
export const branchIn = ({ tag }: UnionPlan, draft: Draft | undefined): string =>
  comparable(textOf(partOf(draft, tag.key)));

export interface Visit {
  readonly plan: Plan;
  readonly name: string;
  readonly draft: Draft | undefined;
  /** Whether it belongs to a branch of a union that is not the chosen one. */
  readonly isIdle: boolean;
}

export function partsOf({ plan, name, draft, isIdle }: Visit): Visit[] {
  const visit = ({ key, plan }: { key: string | number; plan: Plan }, isOff = false): Visit => ({
    plan,
    name: nameIn(name, key),
    draft: partOf(draft, key),
    isIdle: isIdle || isOff,
  });
  if (plan.kind === 'group') return plan.members.map((member) => visit(member));
  if (plan.kind === 'list')
    return rowsIn(plan, name, draft).map((row) => ({ ...row, plan: plan.item, isIdle }));
  if (plan.kind !== 'union') return [];
  const branch = branchIn(plan, draft);
  return [visit(plan.tag), ...plan.members.map((member) => visit(member, !member.branches.includes(branch)))];
}

/** A field, and then all that are in it. */
export function* everyField(visit: Visit): Generator<Visit> {
  yield visit;
  for (const part of partsOf(visit)) yield* everyField(part);
}

export const fieldsOf = (plan: Plan, draft: Draft | undefined, name = ''): Generator<Visit> =>
  everyField({ plan, name, draft, isIdle: false });
