// The views of fields that are typed or ticked: one input, a textarea, a checkbox, a date in parts, and hidden fields.
import type { Control } from '../../core/field-options.js';
import type { Markup } from '../../core/markup.js';
import { localeOf } from '../../core/messages.js';
import { isTicked } from '../../html/checkbox.js';
import { toHtml } from '../../html/escape.js';
import { dateOrder } from '../../i18n/calendar.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import { partOf, textOf } from '../draft/draft.js';
import { entriesOf, noteEntries } from '../draft/entries.js';
import { nameIn } from '../draft/walk.js';
import type { CheckboxPlan, DatePlan, TextPlan } from '../plan/plan-types.js';
import type { ViewAttributes } from '../types.js';
import { Field } from './field.js';
import { fitControl } from './fit-control.js';
import { attributesHtml, hiddenInputs, type Word } from './page.js';

export const inputHtml = (attributes: ViewAttributes): string => `<input${attributesHtml(attributes)} />`;

export class TextField extends Field<TextPlan> {
  readonly #fitted = fitControl(this.plan, this.value);
  readonly control: Control = this.#fitted.control;

  override get value(): string {
    return this.plan.control === 'password' ? '' : textOf(this.spot.draft);
  }

  override get attributes(): ViewAttributes {
    const { id, name, control, value } = this;
    const naming: ViewAttributes =
      control === 'textarea' ? { id, name, rows: 4 } : { type: control, id, name, value };
    return this.controlAttributes(naming, this.#fitted.attributes, { control });
  }

  controlHtml(): string {
    const { plan, name, value, spot } = this;
    const needsNote = plan.needsNumberNote || spot.draft?.note;
    const notes = needsNote ? hiddenInputs(noteEntries(plan, name, spot.draft)) : '';
    if (this.control !== 'textarea') return inputHtml(this.attributes) + notes;
    // A browser drops one line break after the start tag.
    const start = /^[\r\n]/.test(value) ? '\n' : '';
    return `<textarea${attributesHtml(this.attributes)}>${start}${escapeText(value)}</textarea>${notes}`;
  }
}

export class CheckboxField extends Field<CheckboxPlan> {
  readonly control = 'checkbox';

  override get value(): string {
    return isTicked(this.spot.draft?.texts) ? '1' : '';
  }

  override get attributes(): ViewAttributes {
    const { id, name } = this;
    const naming = { type: 'checkbox', id, name, value: '1', ...(this.value && { checked: true }) };
    return this.controlAttributes(naming, this.plan.attributes, {});
  }

  controlHtml(): string {
    return inputHtml(this.attributes);
  }

  /** Its label and its hint follow the box. */
  override around(input: string): string {
    const { page, id } = this;
    const hint = this.hint ? { id: `${id}-hint`, text: toHtml(this.hint) } : undefined;
    const box = page.theme.choice({ type: 'checkbox', control: input, id, text: this.labelText(), hint });
    const control = page.element('div', 'checkboxes', box);
    return page.theme.field(
      { attributes: this.outerAttributes(), label: '', hint: '', errors: this.errorsHtml(), control },
      this,
    );
  }
}

const WORD_OF_PART: Readonly<Record<string, Word>> = {
  day: 'dayLabel',
  month: 'monthLabel',
  year: 'yearLabel',
};

export class DateField extends Field<DatePlan> {
  readonly control = 'dateParts';
  readonly #errorNames = new Set<string>();

  override get isFieldset(): boolean {
    return true;
  }

  /** Without a locale the words are English, and most who read that write the day first. */
  get #keys(): string[] {
    const tag = localeOf(this.page.state)?.tag;
    const order = tag ? dateOrder(tag) : 'dmy';
    return [...this.plan.parts.keys()].sort((a, b) => order.indexOf(a[0]!) - order.indexOf(b[0]!));
  }

  override addMessages(errorName: string, messages: readonly (string | Markup)[]): void {
    super.addMessages(errorName, messages);
    this.#errorNames.add(errorName);
  }

  override targetId(errorName?: string): string {
    const keys = this.#keys;
    return `${this.id}-${keys.find((key) => nameIn(this.name, key) === errorName) ?? keys[0]}`;
  }

  #partHtml(key: string): string {
    const { page } = this;
    const [id, name] = [`${this.id}-${key}`, nameIn(this.name, key)];
    const naming = {
      type: 'text',
      id,
      name,
      value: textOf(partOf(this.spot.draft, key)),
      size: key === 'year' ? 4 : 2,
    };
    const attributes = this.controlAttributes(naming, this.plan.parts.get(key)!, {
      part: key === 'year' ? 'yearInput' : 'dateInput',
      isInvalid: this.#errorNames.has(name) || this.#errorNames.has(this.name),
    });
    const label = page.element('label', 'label', page.say(WORD_OF_PART[key]!), ` for="${id}"`);
    return page.element('div', 'datePart', label + inputHtml(attributes));
  }

  controlHtml(): string {
    return this.page.element('div', 'dateParts', this.#keys.map((key) => this.#partHtml(key)).join(''));
  }
}

/** A field of any kind whose `control` is `'hidden'`. Its errors are those of what holds it. */
export class HiddenField extends Field {
  readonly control = 'hidden';

  override get value(): string {
    return textOf(this.spot.draft);
  }

  override get attributes(): ViewAttributes {
    return { type: 'hidden', name: this.name, value: this.value };
  }

  override get anchor(): undefined {
    return undefined;
  }

  override targetId(): undefined {
    return undefined;
  }

  controlHtml(): string {
    return hiddenInputs(entriesOf(this.plan, this.name, this.spot.draft));
  }

  override labelHtml = (): string => '';
  override hintHtml = (): string => '';
  override errorsHtml = (): string => '';
  override around = (control: string): string => control;
}
