// The views of groups, tuples and tagged unions.
import { partOf } from '../draft/draft.js';
import { nameIn } from '../draft/walk.js';
import type { GroupPlan, Member, Plan, UnionPlan } from '../plan/plan-types.js';
import type { ThemePart } from '../themes/theme.js';
import type { FieldView } from '../types.js';
import { ChoiceField } from './choice-field.js';
import { Field, type Spot } from './field.js';
import { mark, type Page, type WordedChoices } from './page.js';

/** Makes the view of any plan. It is handed down, since the kinds of field hold each other. */
export type MakeField = (plan: Plan, spot: Spot, page: Page) => Field;

function spotOf({ key, idPart, words }: Member, holder: Field): Spot {
  const { spot, page } = holder;
  const name = nameIn(spot.name, key);
  return {
    name,
    pattern: spot.isInRow ? nameIn(spot.pattern, key) : name,
    id: `${spot.id}-${idPart}`,
    draft: partOf(spot.draft, key),
    holder,
    words: typeof key === 'number' ? page.text('rowTitle').replace('{number}', page.number(key + 1)) : words,
    isReadOnly: spot.isReadOnly || !!page.settings.readOnly?.includes(name),
    isInRow: spot.isInRow,
  };
}

export function placedHtml(fields: readonly Field[]): string {
  let html = '';
  for (const field of fields) html += field.placed();
  return html;
}

export function firstTargetId(fields: readonly Field[]): string | undefined {
  for (const field of fields) {
    const id = field.targetId();
    if (id) return id;
  }
  return undefined;
}

const byKey = (members: readonly Member[], fields: readonly Field[]): Record<string, FieldView> =>
  Object.fromEntries(members.map(({ key }, at) => [key, fields[at]!]));

export class GroupField extends Field<GroupPlan> {
  readonly control = 'group';
  readonly #children: readonly Field[];

  constructor(plan: GroupPlan, spot: Spot, page: Page, makeField: MakeField) {
    super(plan, spot, page);
    this.#children = plan.members.map((member) => makeField(member.plan, spotOf(member, this), page));
  }

  override get isFieldset(): boolean {
    return true;
  }

  protected override get holdsFields(): boolean {
    return true;
  }

  protected override get legendPart(): ThemePart {
    return 'groupLegend';
  }

  override get children(): readonly Field[] {
    return this.#children;
  }

  override get fields(): Record<string, FieldView> {
    return byKey(this.plan.members, this.#children);
  }

  override targetId(): string | undefined {
    return firstTargetId(this.#children);
  }

  controlHtml(): string {
    return placedHtml(this.#children);
  }
}

/** The radios of a union. They have the union's label, and take its errors. */
class TagField extends ChoiceField {
  override get anchor(): string {
    return this.spot.holder!.name || this.name;
  }

  override get fullLabel(): string {
    return this.spot.holder!.name ? this.spot.holder!.fullLabel : super.fullLabel;
  }

  protected override markerHtml = (): string => '';

  protected override leftovers(): WordedChoices {
    return [];
  }
}

export class UnionField extends Field<UnionPlan> {
  readonly control = 'union';
  readonly #tag: TagField;
  readonly #members: readonly Field[];

  constructor(plan: UnionPlan, spot: Spot, page: Page, makeField: MakeField) {
    super(plan, spot, page);
    const tagSpot = spotOf(plan.tag, this);
    this.#tag = new TagField(
      plan.tag.plan,
      { ...tagSpot, words: spot.words || tagSpot.words, title: spot.title },
      page,
    );
    this.#members = plan.members.map((member) => makeField(member.plan, spotOf(member, this), page));
  }

  override get children(): readonly Field[] {
    return [this.#tag, ...this.#members];
  }

  override get fields(): Record<string, FieldView> {
    return byKey([this.plan.tag, ...this.plan.members], this.children);
  }

  override targetId(): string {
    return this.#tag.id;
  }

  override labelHtml = (): string => this.#tag.labelHtml();
  override hintHtml = (): string => this.#tag.hintHtml();
  override errorsHtml = (): string => this.#tag.errorsHtml();

  #marksOf(branches: readonly string[]): string {
    return mark('branches', JSON.stringify(branches)) + mark('tag', this.#tag.name);
  }

  /** The fields that only this branch has. */
  #branchHtml(name: string): string {
    const own = this.#members.filter((_, at) => {
      const { branches } = this.plan.members[at]!;
      return branches.length === 1 && branches[0] === name;
    });
    return own.length
      ? this.page.theme.branch({ attributes: this.#marksOf([name]), fields: placedHtml(own) })
      : '';
  }

  /** The fields that stand after the tag: those that branches share, and all the others too unless it has radios. */
  #restHtml(hasRadios: boolean): string {
    const branches = hasRadios ? [] : this.#tag.choices.map(({ value }) => this.#branchHtml(value));
    const shared = this.#members.flatMap((field, at) => {
      const { branches: owners } = this.plan.members[at]!;
      return owners.length > 1 ? `<div${this.#marksOf(owners)}>${field.placed()}</div>` : [];
    });
    return [...branches, ...shared].join('');
  }

  #tagHtml(): string {
    return this.#tag.controlHtml((value) => this.#branchHtml(value));
  }

  controlHtml(): string {
    return this.#tagHtml() + this.#restHtml(this.#tag.isFieldset);
  }

  override get html(): string {
    const replaced = this.#tag.replacement();
    if (replaced !== undefined) return this.markerHtml() + replaced + this.#restHtml(false);
    return this.#tag.around(this.markerHtml() + this.#tagHtml()) + this.#restHtml(this.#tag.isFieldset);
  }
}
