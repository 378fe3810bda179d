// The view of a group or a tuple.
import type { GroupPlan, Member } from '../plan/plan-types.js';
import { Field, type MakeField } from './field.js';
import type { Page } from './page.js';
import { spotOf, type Spot } from './spot.js';

export function placedHtml(fields: readonly Field[]): string {
  let html = '';
  for (const field of fields) html += field.placed();
  return html;
}

export const byKey = (members: readonly Member[], fields: readonly Field[]): Record<string, Field> =>
  Object.fromEntries(members.map(({ key }, at) => [key, fields[at]!]));

export class GroupField extends Field<GroupPlan> {
  readonly control = 'group';
  readonly #children: readonly Field[];

  constructor(plan: GroupPlan, spot: Spot, page: Page, makeField: MakeField) {
    super(plan, spot, page);
    this.#children = plan.members.map((member) => makeField(member.plan, spotOf(member, this), page));
  }

  override get children(): readonly Field[] {
    return this.#children;
  }

  override get fields(): Record<string, Field> {
    return byKey(this.plan.members, this.#children);
  }

  controlHtml(): string {
    return placedHtml(this.#children);
  }
}
