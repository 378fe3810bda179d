// The view of one input or textarea.
import type { Control } from '../../core/field-options.js';
import { escapeText } from '../../widgets/runtime/escape-text.js';
import { textOf } from '../draft/draft.js';
import { noteEntries, optionalEntries, type Entry } from '../draft/entries.js';
import { fitControl } from '../plan/fit-control.js';
import type { TextPlan } from '../plan/plan-types.js';
import type { ViewAttributes } from '../types.js';
import { withState } from './control-state.js';
import { Field } from './field.js';
import { attributesHtml, inputHtml } from './page.js';

export class TextField extends Field<TextPlan> {
  readonly #fitted = fitControl(this.plan, this.value);
  readonly control: Control = this.#fitted.control;

  override get value(): string {
    return this.plan.control === 'password' ? '' : textOf(this.spot.draft);
  }

  override get attributes(): ViewAttributes {
    const { id, name, control, value } = this;
    const own = this.#fitted.attributes;
    if (control === 'textarea') return withState(this, { id, name, rows: 4, ...own });
    return withState(this, { type: control, id, name, value, ...own });
  }

  protected override get hiddenEntries(): readonly Entry[] {
    const { plan, name } = this;
    return [...optionalEntries(plan, name), ...noteEntries(plan, name, this.spot.draft)];
  }

  controlHtml(): string {
    const { attributes, value } = this;
    if (this.control !== 'textarea') return inputHtml(attributes);
    // A browser drops one line break after the start tag.
    const start = /^[\r\n]/.test(value) ? '\n' : '';
    return `<textarea${attributesHtml(attributes)}>${start}${escapeText(value)}</textarea>`;
  }
}
