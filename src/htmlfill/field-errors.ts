import { isObject } from '../core/kinds.js';
import { FORM_ERROR } from '../core/names.js';
import { isMarkup, type Markup } from '../html/markup.js';
import { forEachLeaf } from './leaves.js';
import type { FillLimits } from './limits.js';
import { fieldKey } from './field-key.js';

export interface FieldError {
  /** As the errors spell it. */
  readonly name: string;
  readonly key: string;
  readonly messages: (string | Markup)[];
}

/** One entry for each name that has a message. */
export function readErrors(errors: unknown, limits: Pick<FillLimits, 'depth' | 'fields'>): FieldError[] {
  const byName = new Map<string, FieldError>();
  forEachLeaf(errors, limits, (path, value) => {
    if (!value) return;
    const name = path || FORM_ERROR;
    const text = isObject(value) && 'message' in value ? value.message : value;
    if (!byName.has(name)) byName.set(name, { name, key: fieldKey(name), messages: [] });
    byName.get(name)!.messages.push(isMarkup(value) ? value : String(text));
  });
  return [...byName.values()];
}
