// The view of a single checkbox.
import { isTicked } from '../../html/checkbox.js';
import { toHtml } from '../../html/escape.js';
import type { CheckboxPlan } from '../plan/plan-types.js';
import type { ViewAttributes } from '../types.js';
import { withState } from './control-state.js';
import { Field } from './field.js';
import { inputHtml } from './page.js';

export class CheckboxField extends Field<CheckboxPlan> {
  readonly control = 'checkbox';

  override get value(): string {
    return isTicked(this.spot.draft?.texts) ? '1' : '';
  }

  override get attributes(): ViewAttributes {
    const { id, name } = this;
    const naming = { type: 'checkbox', id, name, value: '1', ...(this.value && { checked: true }) };
    return withState(this, { ...naming, ...this.plan.attributes });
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
