// The view of a list: its rows, its buttons, and the templates from which `enhance` makes new rows.
import { Markup } from '../../core/markup.js';
import { inWords, wordsOf } from '../../describe/annotations.js';
import { escapeHtml, toHtml } from '../../html/escape.js';
import { BUTTONS, ROW_SUFFIX, type RowSettings } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { newRow } from '../draft/rows.js';
import { rowsIn, type Row } from '../draft/walk.js';
import type { ListPlan, Plan } from '../plan/plan-types.js';
import { reachableFrom } from '../plan/reachable.js';
import { Field, type MakeField } from './field.js';
import { mark, type Page } from './page.js';
import type { Spot } from './spot.js';

/** A `lazy` that makes a new schema each time has lists without end. For those past this, "Add" asks the server. */
const MOST_TEMPLATES = 32;

/** The name of the row in a template. */
const NEW_ROW = '_ft.new';

const isList = (entry: [Plan, string]): entry is [ListPlan, string] => entry[0].kind === 'list';

const spare = (button: string): string => `<template${mark('spare')}>${button}</template>`;

export class ListField extends Field<ListPlan> {
  readonly control = 'list';
  readonly #makeField: MakeField;
  readonly #rows: readonly Field[];

  constructor(plan: ListPlan, spot: Spot, page: Page, makeField: MakeField) {
    super(plan, spot, page);
    this.#makeField = makeField;
    const rows = rowsIn(plan, spot.name, spot.draft);
    this.#rows = rows.map((row, at) => this.#makeRow(row, at + 1, `${spot.id}-${row.index ?? 0}`));
  }

  /** What one row is called, if that is known. A slot has only its own label. */
  get #itemLabel(): string | Markup | undefined {
    return this.plan.isSlot ? this.label : wordsOf(this.plan.item.label, this.page.state);
  }

  #numberHtml(place: number): string {
    return `<span${mark('number')}>${escapeHtml(this.page.number(place))}</span>`;
  }

  #numbered(labelHtml: string, place: number): string {
    return this.plan.isSlot ? labelHtml : `${labelHtml} ${this.#numberHtml(place)}`;
  }

  #makeRow({ name, draft }: Row, place: number, id: string): Field {
    const { plan, spot, page } = this;
    const label = this.#itemLabel;
    const title = new Markup(
      label
        ? this.#numbered(toHtml(label), place)
        : page.say('rowTitle', { number: this.#numberHtml(place) }),
    );
    const pattern = plan.isSlot ? spot.pattern : `${spot.pattern}[]`;
    const buttonHtml = (): string =>
      this.#mayRemove ? this.#removeButton(name, place, this.contextHtml()) : '';
    const row = { title, buttonHtml };
    return this.#makeField(
      plan.item,
      { ...spot, name, pattern, id, draft, holder: this, row, isInRow: true },
      page,
    );
  }

  #removeButton(name: string, place: number, context: string): string {
    const { page } = this;
    const label = this.#itemLabel;
    const words = label
      ? page.say('removeButton', { label: this.#numbered(escapeHtml(plainTextOf(label)), place) })
      : page.say('removeRowButton', { number: this.#numberHtml(place) });
    return page.button('link', { name: BUTTONS.remove, value: name }, words + context, 'removeButton');
  }

  /** The row of a slot has the slot's name, label and errors. */
  override get anchor(): string | undefined {
    return this.plan.isSlot ? undefined : this.name;
  }

  override get children(): readonly Field[] {
    return this.#rows;
  }

  override get rows(): readonly Field[] {
    return this.#rows;
  }

  override get fields(): Field['fields'] {
    return this.plan.isSlot ? (this.#rows[0]?.fields ?? {}) : {};
  }

  get #mayAdd(): boolean {
    return !this.spot.isReadOnly && this.#rows.length < this.plan.max;
  }

  get #mayRemove(): boolean {
    return !this.spot.isReadOnly && this.#rows.length > this.plan.min;
  }

  get addButtonId(): string | undefined {
    return this.#mayAdd ? `${this.id}--add` : undefined;
  }

  override get targetId(): string | undefined {
    return super.targetId ?? this.addButtonId;
  }

  #addButton(): string {
    const { page } = this;
    const label = this.#itemLabel;
    const words = label
      ? page.say('addButton', { label: escapeHtml(plainTextOf(label)) })
      : page.say('addRowButton');
    return page.button(
      'button',
      { id: `${this.id}--add`, name: BUTTONS.add, value: this.name },
      words + this.contextHtml(),
    );
  }

  protected override buttonHtml(): string {
    return (this.#mayAdd ? this.#addButton() : '') + super.buttonHtml();
  }

  /** A button that is not on offer waits in a template, for when `enhance` has changed the number of rows. */
  #offer(button: string, isOffered: boolean): string {
    if (this.spot.isReadOnly) return '';
    return isOffered ? button : spare(button);
  }

  #rowHtml(row: Field, place: number, context: string): string {
    const content = row.placed() + this.#offer(this.#removeButton(row.name, place, context), this.#mayRemove);
    return this.page.element('div', 'row', content, ` id="${row.id}${ROW_SUFFIX}"${mark('row', row.name)}`);
  }

  /** The outermost list has the templates of all the lists that it may come to hold. */
  #templatesHtml(): string {
    const { plan, spot, page } = this;
    if (spot.isInRow || spot.isReadOnly) return '';
    const lists = [...reachableFrom(plan)].filter(isList).slice(0, MOST_TEMPLATES);
    const templates = lists.map(([list, rest]) => {
      const key = page.keyOf(list);
      const words = list === plan ? spot.words : inWords(rest.slice(rest.lastIndexOf('.') + 1));
      const blankSpot = { ...spot, pattern: spot.pattern + rest, draft: undefined, words, row: undefined };
      const holder = new ListField(list, blankSpot, page, this.#makeField);
      const draft = newRow(list, page.settings.run);
      const row = holder.#makeRow(
        { name: NEW_ROW, index: undefined, draft },
        1,
        `${page.settings.id}--new${key}`,
      );
      return `<template${mark('newRow', String(key))}>${holder.#rowHtml(row, 1, holder.contextHtml())}</template>`;
    });
    return templates.join('');
  }

  controlHtml(): string {
    const { plan, page } = this;
    const settings: RowSettings = {
      min: plan.min,
      max: Number.isFinite(plan.max) ? plan.max : undefined,
      new: page.keyOf(plan),
      isSlot: plan.isSlot || undefined,
    };
    const context = this.contextHtml();
    const rows = this.#rows.map((row, at) => this.#rowHtml(row, at + 1, context)).join('');
    const marks = ` id="${this.id}"${mark('rows', this.name)}${mark('rowSettings', JSON.stringify(settings))}`;
    return `<div${marks}>${rows}${this.#offer(this.#addButton(), this.#mayAdd)}</div>${this.#templatesHtml()}`;
  }

  override around(control: string): string {
    return this.plan.isSlot ? this.page.element('div', 'field', control) : super.around(control);
  }
}
