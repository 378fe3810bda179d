// What the views of all kinds of field have in common: words, errors, and the ways to be written.
import { BRAND, Markup } from '../../core/markup.js';
import { wordsOf } from '../../describe/annotations.js';
import { messagesHtml } from '../../html/error-markup.js';
import { toHtml } from '../../html/escape.js';
import { holderOf, partOfControl, PLACE_SUFFIX } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { SHOWN_FIELD } from '../../names/own-fields.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import type { Draft } from '../draft/draft.js';
import { rowNeedsMarker } from '../draft/entries.js';
import type { Plan } from '../plan/plan-types.js';
import type { ThemePart } from '../themes/theme.js';
import type { ChoiceView, FieldParts, FieldView, ViewAttributes } from '../types.js';
import { classHtml, hiddenInputs, joinTokens, mark, type Page } from './page.js';

/** Where a field stands in a form. */
export interface Spot {
  readonly name: string;
  /** The name with `[]` for each index. */
  readonly pattern: string;
  readonly id: string;
  readonly draft: Draft | undefined;
  readonly holder: Field | undefined;
  /** What it is called if its validator has no label. */
  readonly words: string;
  /** The title of a row, which stands in place of its label. */
  readonly title?: string | Markup | undefined;
  readonly isReadOnly: boolean;
  /** Whether it is in a row, or in the template of one. */
  readonly isInRow: boolean;
}

const NONE: readonly never[] = [];

export abstract class Field<P extends Plan = Plan> implements FieldView {
  abstract readonly control: FieldView['control'];
  readonly name: string;
  readonly id: string;
  readonly label: string | Markup;
  readonly hint: string | Markup | undefined;
  readonly isOptional: boolean;
  messages: readonly (string | Markup)[] = NONE;

  constructor(
    readonly plan: P,
    readonly spot: Spot,
    readonly page: Page,
  ) {
    this.name = spot.name;
    this.id = spot.id;
    this.label = spot.title ?? wordsOf(plan.label, page.state) ?? spot.words;
    this.hint = wordsOf(plan.hint, page.state) || undefined;
    this.isOptional = plan.isOptional && !spot.isReadOnly && spot.title === undefined;
  }

  // What a kind of field may replace.

  abstract controlHtml(): string;

  /** Whether it has several controls, and so is a `<fieldset>`. */
  get isFieldset(): boolean {
    return false;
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

  get fields(): Readonly<Record<string, FieldView>> {
    return {};
  }

  get rows(): readonly FieldView[] {
    return NONE;
  }

  /** The name under which it takes errors: its own, and those of any part that is no field itself. */
  get anchor(): string | undefined {
    return this.name;
  }

  /** The id of the control that a link to an error goes to, if there is one. */
  targetId(errorName?: string): string | undefined;
  targetId(): string | undefined {
    return this.id;
  }

  addMessages(errorName: string, messages: readonly (string | Markup)[]): void;
  addMessages(_: string, messages: readonly (string | Markup)[]): void {
    this.messages = [...new Set([...this.messages, ...messages])];
  }

  /** The "Remove" button of one of its rows, where that is on offer. */
  protected removeButtonFor(row: Field): string;
  protected removeButtonFor(): string {
    return '';
  }

  protected get legendPart(): ThemePart {
    return 'legend';
  }

  protected get holdsFields(): boolean {
    return false;
  }

  protected buttonHtml(): string {
    return this.spot.holder?.removeButtonFor(this) ?? '';
  }

  // Its parts.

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
    return page.element(
      'legend',
      this.spot.title === undefined ? this.legendPart : 'rowLegend',
      this.labelText(),
    );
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

  /** The hidden input that stands in for the controls while they send nothing. */
  protected markerHtml(): string {
    const { plan, spot, name } = this;
    const isBareRow = spot.title !== undefined && rowNeedsMarker(plan);
    const isNeeded = (plan.needsMarker || isBareRow) && !plan.isHidden && !spot.isReadOnly;
    return isNeeded ? hiddenInputs([[SHOWN_FIELD, name]]) : '';
  }

  /** The marker comes first, since a checkbox and its label must be next to each other. */
  protected contentHtml(): string {
    return this.markerHtml() + this.controlHtml();
  }

  /** Words in a button for screen readers, which say where it is. */
  protected contextHtml(): string {
    const { fullLabel, page } = this;
    const about = mark('context', this.anchor ?? holderOf(this.name));
    return page.element('span', 'hiddenText', fullLabel && ` (${escapeText(fullLabel)})`, about);
  }

  /** The attributes of one control: those that name it, its own, and those of its state. */
  protected controlAttributes(
    naming: ViewAttributes,
    own: ViewAttributes,
    { control = String(naming.type), part = partOfControl(control), isInvalid = this.isInvalid }: ControlLook,
  ): ViewAttributes {
    const { theme, focusId } = this.page;
    const all: Record<string, string | number | boolean> = { ...naming, ...own };
    const classes = joinTokens(theme.classes[part], own.class as string | undefined);
    const allClasses = joinTokens(
      classes,
      isInvalid ? theme.errorClasses[partOfControl(control)] : undefined,
    );
    const errorId = isInvalid ? `${this.id}-error` : undefined;
    const describedBy = joinTokens(
      own['aria-describedby'] as string,
      this.isFieldset ? errorId : this.describedBy,
    );
    if (allClasses) all.class = allClasses;
    if (describedBy) all['aria-describedby'] = describedBy;
    if (isInvalid) all['aria-invalid'] = 'true';
    if (focusId !== undefined && focusId === naming.id) all.autofocus = true;
    if (this.spot.isReadOnly) {
      delete all.required;
      all[/^(?:select|radio|checkbox|file|range|color)$/.test(control) ? 'disabled' : 'readonly'] = true;
    }
    return all;
  }

  get parts(): FieldParts {
    const [label, hint, control, errors, button] = [
      this.labelHtml(),
      this.hintHtml(),
      this.contentHtml(),
      this.errorsHtml(),
      this.buttonHtml(),
    ].map((html) => new Markup(html)) as [Markup, Markup, Markup, Markup, Markup];
    return { label, hint, control, errors, button };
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
    const [attributes, label, hint, errors] = [
      this.outerAttributes(),
      this.labelHtml(),
      this.hintHtml(),
      this.errorsHtml(),
    ];
    if (!this.isFieldset) return theme.field({ attributes, label, hint, errors, control }, this);
    const fieldsetAttributes = this.describedBy ? ` aria-describedby="${this.describedBy}"` : '';
    return theme.fieldset({ attributes, fieldsetAttributes, label, hint, errors, control }, this);
  }

  get html(): string {
    return this.around(this.contentHtml());
  }

  /** What the option `replace` writes for it, if anything. */
  replacement(): string | undefined {
    const { replace } = this.page.settings;
    const key = replace && [this.name, this.spot.pattern].find((each) => Object.hasOwn(replace, each));
    const write = key ? replace![key] : undefined;
    return write && toHtml(write(this));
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

interface ControlLook {
  /** `'select'`, `'textarea'` or an input's type. */
  readonly control?: string;
  readonly part?: ThemePart;
  readonly isInvalid?: boolean;
}
