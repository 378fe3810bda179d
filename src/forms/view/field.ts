// What the views of all kinds of field have in common: words, errors, and the ways to be written.
import { BRAND, Markup } from '../../core/markup.js';
import { wordsOf } from '../../describe/annotations.js';
import { messagesHtml } from '../../html/error-markup.js';
import { toHtml } from '../../html/escape.js';
import { holderOf, PLACE_SUFFIX } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { SHOWN_FIELD } from '../../names/own-fields.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import { ownEntries, rowNeedsMarker, type Entry } from '../draft/entries.js';
import type { Plan } from '../plan/plan-types.js';
import type { ChoiceView, FieldParts, FieldView, ViewAttributes } from '../types.js';
import { viewOf } from './handed-out.js';
import { classHtml, hiddenInputs, joinTokens, mark, type Page } from './page.js';
import type { Spot } from './spot.js';

export type Messages = readonly (string | Markup)[];

/** Makes the view of any plan. It is handed down, since the kinds of field hold each other. */
export type MakeField = (plan: Plan, spot: Spot, page: Page) => Field;

const NONE: readonly never[] = [];

function isDisabled(plan: Plan): boolean {
  if (plan.isHidden) return false;
  if (plan.kind === 'date') return !!plan.parts.get('day')?.disabled;
  return 'attributes' in plan && !!plan.attributes.disabled;
}

export abstract class Field<P extends Plan = Plan> implements FieldView {
  abstract readonly control: FieldView['control'];
  readonly name: string;
  readonly id: string;
  readonly label: string | Markup;
  readonly hint: string | Markup | undefined;
  readonly isOptional: boolean;
  /** By the name of each error, which may be that of a part. */
  protected errors: Map<string, Messages> | undefined;

  constructor(
    readonly plan: P,
    readonly spot: Spot,
    readonly page: Page,
  ) {
    this.name = spot.name;
    this.id = spot.id;
    this.label = spot.row?.title ?? wordsOf(plan.label, page.state) ?? spot.words;
    this.hint = wordsOf(plan.hint, page.state) || undefined;
    this.isOptional = plan.isOptional && !spot.isReadOnly && !spot.row;
  }

  // What a kind of field may replace.

  abstract controlHtml(): string;

  /** Whether it has several controls, and so is a `<fieldset>`. */
  get isFieldset(): boolean {
    return this.holdsFields;
  }

  protected get holdsFields(): boolean {
    return this.control === 'group' || this.control === 'list';
  }

  /** The fields that are directly in it. */
  get children(): readonly Field[] {
    return NONE;
  }

  get value(): string {
    return '';
  }

  get choices(): readonly ChoiceView[] {
    return NONE;
  }

  get attributes(): ViewAttributes {
    return {};
  }

  get fields(): Readonly<Record<string, Field>> {
    return {};
  }

  get rows(): readonly Field[] {
    return NONE;
  }

  /** The name under which it takes errors: its own, and those of any part that is no field itself. */
  get anchor(): string | undefined {
    return this.name;
  }

  get messages(): Messages {
    return this.errors ? [...new Set([...this.errors.values()].flat())] : NONE;
  }

  /** The id of the control that a link to its error goes to, if there is one. */
  get targetId(): string | undefined {
    if (!this.holdsFields) return this.id;
    for (const { targetId } of this.children) if (targetId) return targetId;
    return undefined;
  }

  /** The field that a link to an error of that name goes to. */
  protected partAt?(errorName: string): Field | undefined;

  /** The hidden inputs that tell the server what its control cannot. */
  protected get hiddenEntries(): readonly Entry[] {
    return NONE;
  }

  protected buttonHtml(): string {
    return this.spot.row?.buttonHtml() ?? '';
  }

  // Its parts.

  addMessages(errorName: string, messages: Messages): void {
    (this.errors ??= new Map()).set(errorName, messages);
  }

  targetIdFor(errorName: string): string | undefined {
    return (this.partAt?.(errorName) ?? this).targetId;
  }

  get isInvalid(): boolean {
    return this.messages.length > 0;
  }

  /** Its label after those of the groups and rows that it is in, as plain text. */
  get fullLabel(): string {
    const above = this.spot.holder?.fullLabel ?? '';
    if (!this.anchor) return above;
    return above ? `${above}, ${plainTextOf(this.label)}` : plainTextOf(this.label);
  }

  get describedBy(): string | undefined {
    return joinTokens(
      this.hint ? `${this.id}-hint` : undefined,
      this.isInvalid ? `${this.id}-error` : undefined,
    );
  }

  /** A fieldset has the hint, which would otherwise be read out for each control in it. */
  get controlDescribedBy(): string | undefined {
    if (!this.isFieldset) return this.describedBy;
    return this.isInvalid ? `${this.id}-error` : undefined;
  }

  protected labelText(): string {
    const { page } = this;
    const words = `<span${mark('label', this.anchor)}>${toHtml(this.label)}</span>`;
    return this.isOptional
      ? `${words}${page.element('span', 'optional', ` (${page.say('optionalMark')})`)}`
      : words;
  }

  labelHtml(): string {
    const { page } = this;
    if (!this.isFieldset) return page.element('label', 'label', this.labelText(), ` for="${this.id}"`);
    const part = this.holdsFields ? 'groupLegend' : 'legend';
    return page.element('legend', this.spot.row ? 'rowLegend' : part, this.labelText());
  }

  hintHtml(): string {
    return this.hint ? this.page.element('div', 'hint', toHtml(this.hint), ` id="${this.id}-hint"`) : '';
  }

  errorsHtml(): string {
    const id = `${this.id}-error`;
    const marks = mark('error', this.anchor) + (this.holdsFields ? mark('holdsFields') : '');
    const place = `<template id="${id}${PLACE_SUFFIX}"${marks}></template>`;
    return this.isInvalid ? this.page.error(id, messagesHtml(this.messages)) + place : place;
  }

  /** They include the marker that stands in for the controls while these send nothing. */
  protected hiddenHtml(): string {
    const { plan, spot, name } = this;
    if (spot.isReadOnly) return '';
    // A disabled control sends nothing, so its value travels beside it.
    const hiddenEntries = isDisabled(plan) ? ownEntries(plan, name, spot.draft) : this.hiddenEntries;
    const needsMarker = (plan.needsMarker && !plan.isHidden) || (spot.row && rowNeedsMarker(plan));
    if (!needsMarker && !hiddenEntries.length) return '';
    return hiddenInputs(needsMarker ? [[SHOWN_FIELD, name], ...hiddenEntries] : hiddenEntries);
  }

  /** The hidden inputs come first, since a checkbox and its label must be next to each other. */
  protected contentHtml(): string {
    return this.hiddenHtml() + this.controlHtml();
  }

  /** Words in a button for screen readers, which say where it is. */
  protected contextHtml(): string {
    const { fullLabel, page } = this;
    const about = mark('context', this.anchor ?? holderOf(this.name));
    return page.element('span', 'hiddenText', fullLabel && ` (${escapeText(fullLabel)})`, about);
  }

  get parts(): FieldParts {
    return {
      label: new Markup(this.labelHtml()),
      hint: new Markup(this.hintHtml()),
      control: new Markup(this.contentHtml()),
      hidden: new Markup(this.hiddenHtml()),
      errors: new Markup(this.errorsHtml()),
      button: new Markup(this.buttonHtml()),
    };
  }

  // The whole.

  protected outerAttributes(): string {
    const { classes, errorClasses } = this.page.theme;
    return (
      classHtml(joinTokens(classes.field, this.isInvalid ? errorClasses.field : undefined)) +
      mark('field', this.anchor)
    );
  }

  /** The whole field around some controls. */
  around(control: string): string {
    const { theme } = this.page;
    const html = {
      attributes: this.outerAttributes(),
      label: this.labelHtml(),
      hint: this.hintHtml(),
      errors: this.errorsHtml(),
      control,
    };
    if (!this.isFieldset) return theme.field(html, this);
    const fieldsetAttributes = this.describedBy ? ` aria-describedby="${this.describedBy}"` : '';
    return theme.fieldset({ ...html, fieldsetAttributes }, this);
  }

  get html(): string {
    return this.around(this.contentHtml());
  }

  /** What the option `replace` writes for it, if anything. */
  replacement(): string | undefined {
    const { replace } = this.page.settings;
    const key = replace && [this.name, this.spot.pattern].find((each) => Object.hasOwn(replace, each));
    const write = key ? replace![key] : undefined;
    if (!write) return undefined;
    // A control that is written by hand needs its hidden inputs too, or a value would be lost or misread.
    const [own, hidden] = [toHtml(write(viewOf(this, () => this.html))), this.hiddenHtml()];
    return own.includes(hidden) ? own : hidden + own;
  }

  /** As it stands among its neighbours. */
  placed(): string {
    return this.replacement() ?? this.html;
  }

  get [BRAND](): true {
    return true;
  }

  toString(): string {
    return this.html;
  }

  toHTML(): string {
    return this.html;
  }
}
