import { textOf } from '../draft/draft.js';
import { entriesOf } from '../draft/entries.js';
import type { ViewAttributes } from '../types.js';
import { Field } from './field.js';
import { hiddenInputs } from './page.js';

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

  override get targetId(): undefined {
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
