// What the options `label`, `hint`, `control` and `labels` of a schema give to the widgets.
import type { Markup } from '../../core/markup.js';
import { assertOption } from '../../core/option-checks.js';
import { getOwn } from '../../core/own-properties.js';
import { isValidator } from '../../core/validator.js';
import { inWords } from '../../describe/annotations.js';
import { attributesOf, choicesOf, chosenControl, hintOf, labelOf } from '../../describe/field.js';
import { fieldId } from '../../html/ids.js';
import { plainTextOf } from '../../html/plain-text.js';
import { pathOfError } from '../../names/grammar.js';
import { content, tokenList } from './attributes.js';
import { stateOf, trailOf } from './schema.js';

/** A field with no label is called by its name, in words. */
export function labelText(schema: unknown, name: string, locale: unknown): string | Markup {
  const lastKey = (): unknown => pathOfError(name).findLast((key) => typeof key === 'string');
  return labelOf(trailOf(schema, name), stateOf(schema, locale)) ?? inWords(String(lastKey() ?? ''));
}

/** The hint as HTML, or `''`. */
export const hint = (schema: unknown, name: string, locale: unknown): string =>
  content(hintOf(trailOf(schema, name), stateOf(schema, locale)));

export const hintId = (name: string): string => `${fieldId(name)}-hint`;

/** The ids of what describes a control, but for its error. */
export function describedBy(schema: unknown, name: string, locale: unknown, given: unknown): unknown {
  const own = attributesOf(trailOf(schema, name))['aria-describedby'];
  const ofHint = hint(schema, name, locale) && hintId(name);
  return own || ofHint ? tokenList(given, own, ofHint) : given;
}

export const fieldClass = (schema: unknown, name: string): unknown =>
  attributesOf(trailOf(schema, name)).class;

const NO_TEXTBOX = /^(?:textarea|select|checkbox|radio|file)$/;

/** The `type` of a textbox that was given none. */
export function inputType(schema: unknown, name: string): string {
  const trail = trailOf(schema, name);
  const type = String(chosenControl(trail) ?? attributesOf(trail).type ?? 'text');
  return NO_TEXTBOX.test(type) ? 'text' : type;
}

/**
 * The caller's choices or, where it gives none or the schema itself, those of the field. A select of one value
 * then starts with a blank, or it would choose by itself.
 */
export function choices(
  given: unknown,
  schema: unknown,
  name: string,
  locale: unknown,
  widget: string,
): unknown {
  if (given !== undefined && !isValidator(given)) return given;
  const found = choicesOf(trailOf(schema, name), stateOf(schema, locale));
  assertOption(found, name, 'choices is missing, and the schema has none for this field');
  return widget === 'select' && !found.some(([sent]) => sent === '') ? [['', ''], ...found] : found;
}

/** The labels that the caller gives, or else those of the schema. */
export function summaryLabel(
  name: string,
  labels: unknown,
  schema: unknown,
  locale: unknown,
): string | undefined {
  const given = getOwn((labels ?? undefined) as Record<string, string> | undefined, name);
  if (given !== undefined || !schema) return given;
  const label = labelOf(trailOf(schema, name), stateOf(schema, locale));
  return label && plainTextOf(label);
}
