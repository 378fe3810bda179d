import { isMarkup } from '../core/markup.js';
import type { State, Validator } from '../core/types.js';
import { nodeOf } from '../core/validator.js';
import { labelOf } from '../describe/field.js';
import { findField } from '../names/find-field.js';

/** The text of a field's `label` option. The page itself reads `Markup`, in a template, where nothing runs or loads. */
export function labelInPage(schema: Validator, name: string, state: State): string | undefined {
  const label = labelOf(findField(nodeOf(schema, 'enhance'), name), state);
  if (!isMarkup(label)) return label;
  const template = document.createElement('template');
  template.innerHTML = label.html;
  return template.content.textContent ?? undefined;
}
