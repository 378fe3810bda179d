// The view of a select, or of a group of radios or checkboxes.
import type { Markup } from '../../core/markup.js';
import { wordsOf } from '../../describe/annotations.js';
import { toHtml } from '../../html/escape.js';
import { plainTextOf } from '../../html/plain-text.js';
import { comparable } from '../../htmlfill/supply.js';
import { options } from '../../widgets/runtime/choices.js';
import { textOf, ticksOf } from '../draft/draft.js';
import { optionalEntries, type Entry } from '../draft/entries.js';
import type { ChoicePlan } from '../plan/plan-types.js';
import type { ChoiceHtml } from '../themes/theme.js';
import type { ChoiceView, ViewAttributes } from '../types.js';
import { withState } from './control-state.js';
import { Field } from './field.js';
import { attributesHtml, inputHtml, joinTokens, type WordedChoices } from './page.js';

/** More choices than this are quicker to pick from a select. */
const MOST_RADIOS = 5;

export class ChoiceField extends Field<ChoicePlan> {
  readonly #offered = this.page.choicesOf(this.plan);
  readonly control = this.plan.control ?? (this.#offered.length > MOST_RADIOS ? 'select' : 'radio');
  readonly #chosen = this.plan.isMultiple ? ticksOf(this.spot.draft) : [textOf(this.spot.draft)];

  override get isFieldset(): boolean {
    return this.control !== 'select';
  }

  override get value(): string {
    return this.#chosen[0] ?? '';
  }

  protected override get hiddenEntries(): readonly Entry[] {
    return optionalEntries(this.plan, this.name);
  }

  /** A value that is no longer on offer stays in view, so that it is refused and not dropped unseen. */
  #leftovers(): WordedChoices {
    const isOffered = (text: string): boolean =>
      this.#offered.some(([sent]) => sent === text || comparable(sent) === comparable(text));
    return [...new Set(this.#chosen)]
      .filter((text) => text !== '' && !isOffered(text))
      .map((text) => [text, text]);
  }

  #blankLabel(): string | Markup {
    const { plan, page } = this;
    const ownWords = this.#offered.find(([sent]) => sent === '')?.[1];
    if (ownWords) return ownWords;
    if (this.control === 'select' && !(plan.hasBlank && plan.isOptional)) return page.text('selectPrompt');
    const none = page.text('blankChoice');
    return this.#offered.some(([, label]) => label === none) ? page.text('noAnswer') : none;
  }

  /** A select of one value starts with a blank, or it would choose by itself. */
  #all(): WordedChoices {
    const { plan } = this;
    const all = [...this.#offered.filter(([sent]) => sent !== ''), ...this.#leftovers()];
    if (plan.isMultiple || !(plan.hasBlank || this.control === 'select')) return all;
    const blank = ['', this.#blankLabel()] as const;
    return this.control === 'select' ? [blank, ...all] : [...all, blank];
  }

  /** The first has the field's id, so that a link to the field lands on the group. */
  override get choices(): readonly ChoiceView[] {
    const chosen = new Set(this.#chosen.map(comparable));
    return this.#all().map(([value, label], at) => ({
      id: at ? `${this.id}--${at + 1}` : this.id,
      value,
      label,
      isChosen: chosen.has(comparable(value)),
    }));
  }

  override get attributes(): ViewAttributes {
    const { plan, control, id } = this;
    const name = this.name + plan.nameSuffix;
    if (control !== 'select') return withState(this, { type: control, name, ...plan.attributes });
    return withState(this, { id, name, ...(plan.isMultiple && { multiple: true }), ...plan.attributes });
  }

  #selectHtml(): string {
    const choices = this.#all().map(([sent, label]) => [sent, plainTextOf(label)]);
    return `<select${attributesHtml(this.attributes)}>${options(choices, this.#chosen, this.name)}</select>`;
  }

  /** The hint of one choice. */
  hintOf({ id, value }: ChoiceView): ChoiceHtml['hint'] {
    const words = wordsOf(this.plan.hints?.get(value), this.page.state);
    return words ? { id: `${id}--hint`, text: toHtml(words) } : undefined;
  }

  /** `after` gives what stands under a radio. */
  controlHtml(after?: (value: string) => string): string {
    const { page, control: type } = this;
    if (type === 'select') return this.#selectHtml();
    const shared = this.attributes;
    const boxes = this.choices.map((choice) => {
      const { id, value, label, isChosen } = choice;
      const hint = this.hintOf(choice);
      const describedBy = joinTokens(hint?.id, shared['aria-describedby'] as string | undefined);
      const autofocus = id === page.focusId || (id === this.id && !!shared.autofocus);
      const control = inputHtml({
        ...shared,
        id,
        value,
        checked: isChosen,
        autofocus,
        ...(describedBy && { 'aria-describedby': describedBy }),
      });
      return page.theme.choice({ type, control, id, text: toHtml(label), hint }) + (after?.(value) ?? '');
    });
    return page.element('div', type === 'radio' ? 'radios' : 'checkboxes', boxes.join(''));
  }
}
