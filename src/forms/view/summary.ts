// Gives each error to its field, and lists them all.
import { FORM_ERROR } from '../../core/paths.js';
import { summaryItemsHtml } from '../../html/error-markup.js';
import { escapeHtml, toHtml } from '../../html/escape.js';
import { BUTTONS, holderOf } from '../../html/generated-form.js';
import { plainTextOf } from '../../html/plain-text.js';
import { summaryMessages } from '../../widgets/messages.js';
import type { WidgetErrors } from '../../widgets/types.js';
import type { Field, Messages } from './field.js';
import { attributesHtml, mark, type Page } from './page.js';

/** The fields beneath one, by the names that they take errors under. The innermost of a name has it. */
export function fieldsByName(root: Field, found = new Map<string, Field>()): Map<string, Field> {
  if (root.anchor) found.set(root.anchor, root);
  for (const child of root.children) fieldsByName(child, found);
  return found;
}

/** A sender may make up a name of any length, and each level of it costs a look-up. */
const LONGEST_NAME = 2000;

/** The field of a name, or else the nearest that holds it. */
export function nearestField(fields: ReadonlyMap<string, Field>, sent: string): Field | undefined {
  let name = fields.has(sent) ? sent : sent.slice(0, LONGEST_NAME);
  while (name && !fields.has(name)) name = holderOf(name);
  return fields.get(name);
}

/** The item of an error whose field is on another step. Its button leads there, with all that was typed. */
function elsewhereHtml(page: Page, name: string, field: Field, messages: Messages): string {
  const button = (message: Messages[number]): string =>
    page.button(
      'link',
      { name: BUTTONS.open, value: name },
      `${escapeHtml(field.fullLabel)}: ${toHtml(message)}`,
      'summaryLink',
    );
  return messages.map((message) => `<li>${button(message)}</li>`).join('');
}

/** An error that has no field to link to, such as that of a hidden one, still says what it is about. */
function itemsHtml(root: Field, name: string, field: Field | undefined, messages: Messages): string {
  const id = field?.targetIdFor(name);
  const hidden = field
    ? undefined
    : nearestField(new Map(root.children.map((child) => [child.name, child])), name);
  const label = field?.fullLabel ?? (hidden && plainTextOf(hidden.label));
  return summaryItemsHtml(id ? name : FORM_ERROR, messages, label, id, root.page.theme.classes.summaryLink);
}

/** Gives the items of the summary: first the errors that have no field, and then the others in the order of the page. */
export function placeErrors(errors: WidgetErrors, root: Field, others: Field | undefined): string {
  const entries = Object.entries(errors)
    .map(([name, given]): [string, Messages] => [name, [given ?? []].flat()])
    .filter(([, messages]) => messages.length);
  if (!entries.length) return '';
  const fields = fieldsByName(root);
  const elsewhere = others ? fieldsByName(others) : new Map<string, Field>();
  const items = new Map<Field | undefined, string>(
    [undefined, ...fields.values()].map((field) => [field, '']),
  );
  const add = (field: Field | undefined, html: string): unknown => items.set(field, items.get(field) + html);

  for (const [name, messages] of entries) {
    const field = nearestField(fields, name);
    const other = field ? undefined : nearestField(elsewhere, name);
    field?.addMessages(name, messages);
    add(
      field,
      other ? elsewhereHtml(root.page, name, other, messages) : itemsHtml(root, name, field, messages),
    );
  }
  return [...items.values()].join('');
}

export function summaryHtml(page: Page, items: string, takesFocus: boolean): string {
  const attributes = {
    id: `${page.settings.id}-summary`,
    role: 'alert',
    tabindex: -1,
    autofocus: takesFocus,
  };
  const heading = escapeHtml(page.translate(summaryMessages.title));
  return page.theme.summary({ attributes: attributesHtml(attributes), heading, items });
}

/** Where `enhance` writes the summary. */
export const SUMMARY_PLACE = /* @__PURE__ */ `<template${mark('summary')}></template>`;
