// What the widgets write for errors, and the browser's live checks write again.
import type { Markup } from '../core/markup.js';
import { FORM_ERROR } from '../core/paths.js';
import { escapeHtml, toHtml } from './escape.js';
import { fieldId } from './ids.js';

type Messages = readonly (string | Markup)[];

/** The class of a control in error, and of its `<span class="error" id="email-error">`. */
export const ERROR_CLASS = 'error';

/** The class of the general error: `<span class="error-message" id="form-error">`. */
export const FORM_ERROR_CLASS = 'error-message';

/**
 * The summary is `<div class="error-summary" id="error-summary" role="alert" tabindex="-1" data-error-summary>`,
 * with a heading and a `<ul>`. It is `hidden` while there are no errors. This attribute marks it whatever its
 * class and id, and holds the fields' labels as JSON where some were given.
 */
export const SUMMARY_ATTRIBUTE = 'data-error-summary';

/** The content of an error's span. */
export const messagesHtml = (messages: Messages): string => messages.map(toHtml).join('<br />');

/** The summary's list items for one field, which link to the control with the given id. */
export function summaryItemsHtml(
  name: string,
  messages: Messages,
  label: string | undefined,
  id = fieldId(name),
  linkClass = '',
): string {
  const link = `<a${linkClass && ` class="${escapeHtml(linkClass)}"`} href="#${escapeHtml(id)}">`;
  return messages
    .map((message) => {
      const text = `${label ? `${escapeHtml(label)}: ` : ''}${toHtml(message)}`;
      return `<li>${name === FORM_ERROR ? text : `${link}${text}</a>`}</li>`;
    })
    .join('');
}
