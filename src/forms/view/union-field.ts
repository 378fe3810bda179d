// The view of a tagged union: its tag, and the fields of its branches.
import { TAG_FIELD } from '../../names/own-fields.js';
import type { Entry } from '../draft/entries.js';
import type { UnionPlan } from '../plan/plan-types.js';
import type { ChoiceView, ViewAttributes } from '../types.js';
import { ChoiceField } from './choice-field.js';
import { Field, type MakeField, type Messages } from './field.js';
import { byKey, placedHtml } from './group-field.js';
import { mark, type Page } from './page.js';
import { spotOf, type Spot } from './spot.js';

/** The radios of a union. They have the union's label, and take its errors. */
class TagField extends ChoiceField {
  override get anchor(): string {
    return this.spot.holder!.name || this.name;
  }

  override get fullLabel(): string {
    return this.spot.holder!.name ? this.spot.holder!.fullLabel : super.fullLabel;
  }

  protected override hiddenHtml(): string {
    return '';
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
      { ...tagSpot, words: spot.words || tagSpot.words, row: spot.row },
      page,
    );
    this.#members = plan.members.map((member) => makeField(member.plan, spotOf(member, this), page));
  }

  override get children(): readonly Field[] {
    return [this.#tag, ...this.#members];
  }

  override get fields(): Record<string, Field> {
    return byKey([this.plan.tag, ...this.plan.members], this.children);
  }

  // The tag is its only control, so that is what it is read as.

  override get targetId(): string {
    return this.#tag.id;
  }

  override get value(): string {
    return this.#tag.value;
  }

  override get choices(): readonly ChoiceView[] {
    return this.#tag.choices;
  }

  override get attributes(): ViewAttributes {
    return this.#tag.attributes;
  }

  override get messages(): Messages {
    return this.#tag.messages;
  }

  protected override get hiddenEntries(): readonly Entry[] {
    return this.plan.tag.plan.hasBlank && this.name ? [[TAG_FIELD, this.#tag.name]] : [];
  }

  override labelHtml = (): string => this.#tag.labelHtml();
  override hintHtml = (): string => this.#tag.hintHtml();
  override errorsHtml = (): string => this.#tag.errorsHtml();

  #marksOf(branches: readonly string[]): string {
    return mark('branches', JSON.stringify(branches)) + mark('tag', this.#tag.name);
  }

  /** The fields that only this branch has. */
  #branchHtml(name: string, hintHtml = ''): string {
    const own = this.#members.filter((_, at) => {
      const { branches } = this.plan.members[at]!;
      return branches.length === 1 && branches[0] === name;
    });
    return own.length || hintHtml
      ? this.page.theme.branch({ attributes: this.#marksOf([name]), fields: hintHtml + placedHtml(own) })
      : '';
  }

  /** An option of a select cannot have a hint, so its branch starts with that. */
  #branchWithHintHtml(choice: ChoiceView): string {
    const hint = this.#tag.hintOf(choice);
    return this.#branchHtml(choice.value, hint && this.page.element('div', 'hint', hint.text));
  }

  /** The fields that stand after the tag: those that branches share, and all the others too unless it has radios. */
  #restHtml(hasRadios: boolean): string {
    const branches = hasRadios ? [] : this.#tag.choices.map((choice) => this.#branchWithHintHtml(choice));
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
    if (replaced !== undefined) return this.hiddenHtml() + replaced + this.#restHtml(false);
    return this.#tag.around(this.hiddenHtml() + this.#tagHtml()) + this.#restHtml(this.#tag.isFieldset);
  }
}
