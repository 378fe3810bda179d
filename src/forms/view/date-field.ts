// The view of a date that is typed as a day, a month and a year.
import { localeOf } from '../../core/messages.js';
import { dateOrder } from '../../i18n/calendar.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import { textOf } from '../draft/draft.js';
import type { DatePlan } from '../plan/plan-types.js';
import type { ViewAttributes } from '../types.js';
import { withState } from './control-state.js';
import { Field, type Messages } from './field.js';
import { inputHtml, type Word } from './page.js';
import { spotOf } from './spot.js';

const WORD_OF_PART: Readonly<Record<string, Word>> = {
  day: 'dayLabel',
  month: 'monthLabel',
  year: 'yearLabel',
};

/** Its errors stand with those of the whole date. */
class DatePartField extends Field<DatePlan> {
  readonly control = 'text';

  constructor(
    readonly key: string,
    private readonly date: DateField,
  ) {
    const { plan, page } = date;
    const spot = spotOf({ key, idPart: key, words: page.text(WORD_OF_PART[key]!) }, date);
    super({ ...plan, label: undefined, hint: undefined, isOptional: false }, spot, page);
  }

  override get value(): string {
    return textOf(this.spot.draft);
  }

  override get messages(): Messages {
    return this.date.messagesOf(this);
  }

  override get controlDescribedBy(): string | undefined {
    return this.isInvalid ? this.date.controlDescribedBy : undefined;
  }

  override get attributes(): ViewAttributes {
    const { id, name, value, key } = this;
    const own = { type: 'text', id, name, value, size: key === 'year' ? 4 : 2, ...this.plan.parts.get(key) };
    return withState(this, own, key === 'year' ? 'yearInput' : 'dateInput');
  }

  protected override labelText(): string {
    return escapeText(this.spot.words);
  }

  protected override hiddenHtml(): string {
    return '';
  }

  override errorsHtml(): string {
    return '';
  }

  controlHtml(): string {
    return inputHtml(this.attributes);
  }

  override around(control: string): string {
    return this.page.element('div', 'datePart', this.labelHtml() + control);
  }
}

export class DateField extends Field<DatePlan> {
  readonly control = 'dateParts';
  readonly #parts = this.#keysInOrder().map((key) => new DatePartField(key, this));

  /** Without a locale the words are English, and most who read that write the day first. */
  #keysInOrder(): string[] {
    const tag = localeOf(this.page.state)?.tag;
    const order = tag ? dateOrder(tag) : 'dmy';
    return [...this.plan.parts.keys()].sort((a, b) => order.indexOf(a[0]!) - order.indexOf(b[0]!));
  }

  override get isFieldset(): boolean {
    return true;
  }

  override get fields(): Record<string, Field> {
    return Object.fromEntries(this.#parts.map((part) => [part.key, part]));
  }

  override get targetId(): string {
    return this.#parts[0]!.id;
  }

  protected override partAt(errorName: string): Field | undefined {
    return this.#parts.find(({ name }) => name === errorName);
  }

  /** An error of the whole date is one of each part. */
  messagesOf(part: Field): Messages {
    return [this.name, part.name].flatMap((name) => this.errors?.get(name) ?? []);
  }

  controlHtml(): string {
    return this.page.element('div', 'dateParts', this.#parts.map((part) => part.placed()).join(''));
  }
}
