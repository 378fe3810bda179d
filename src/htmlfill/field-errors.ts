import { isMarkup, type Markup } from '../core/markup.js';
import { assertOption } from '../core/option-checks.js';
import { FORM_ERROR } from '../core/paths.js';
import { isObject } from '../core/type-guards.js';
import { fieldKey } from '../names/field-key.js';
import { forEachLeaf } from './leaves.js';
import type { FillLimits } from './limits.js';

export interface FieldError {
  /** As the errors spell it. */
  readonly name: string;
  readonly key: string;
  readonly messages: (string | Markup)[];
}

/** A list of issues, or a result or exception that has one. Its paths and codes would be shown as messages. */
function holdsIssues(errors: unknown): boolean {
  const issues = isObject(errors) && 'issues' in errors ? errors.issues : errors;
  const first: unknown = Array.isArray(issues) && issues[0];
  return isObject(first) && 'code' in first && 'message' in first && 'path' in first;
}

/** One entry for each name that has a message. */
export function readErrors(errors: unknown, limits: Pick<FillLimits, 'depth' | 'fields'>): FieldError[] {
  assertOption(
    !holdsIssues(errors),
    'htmlfill',
    'errors must be messages by field name, such as result.errors',
  );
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
