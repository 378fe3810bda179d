import { messagesHtml } from '../html/error-markup.js';
import { toHtml } from '../html/escape.js';
import { insertedErrorHtml } from '../html/inserted-error.js';
import { Markup } from '../core/markup.js';

/**
 * Writes the error of one field. Its messages come escaped, and joined by `<br />`. `id` is what the control's
 * `aria-describedby` will name; HTML that does not carry it is wrapped in a span that does.
 * @example const bootstrap: ErrorFormatter = (html, id) => `<div class="invalid-feedback" id="${id}">${html}</div>`;
 */
export type ErrorFormatter = (html: string, id?: string) => string | Markup;

/**
 * The formatter `default`: a span with the class `error-message`, and a line break.
 * @example defaultFormatter('Too long') // '<span class="error-message">Too long</span><br />\n'
 */
export const defaultFormatter = (message: string | Markup, id?: string): string =>
  insertedErrorHtml(toHtml(message), id);

/**
 * The formatter `none`: the message is written as HTML. Never use it for messages that quote input.
 * @example noneFormatter('<b>No</b>') // '<b>No</b>'
 */
export const noneFormatter = (message: string | Markup): string => String(message);

/**
 * The formatter `escape`: the text alone.
 * @example escapeFormatter('a < b') // 'a &lt; b'
 */
export const escapeFormatter = (message: string | Markup): string => toHtml(message);

/**
 * The formatter `escapenl`: the text, with its line breaks kept.
 * @example escapenlFormatter('a\nb') // 'a<br />\nb'
 */
export const escapenlFormatter = (message: string | Markup): string =>
  toHtml(message).replace(/\r\n?|\n/g, '<br />\n');

/**
 * The formatter `ignore`: nothing, for an error that the page shows in its own way.
 * @example ignoreFormatter() // ''
 */
export const ignoreFormatter = (): string => '';

export const FORMATTERS: Readonly<Record<string, ErrorFormatter>> = {
  default: defaultFormatter,
  none: noneFormatter,
  escape: escapeFormatter,
  escapenl: escapenlFormatter,
  ignore: ignoreFormatter,
};

/** Every formatter but `none` gets escaped text, so that the application's own cannot let input through. */
export function format(
  formatter: ErrorFormatter,
  messages: readonly (string | Markup)[],
  id?: string,
): string {
  if (formatter === noneFormatter) return messages.join('<br />');
  const html = messagesHtml(messages);
  const escapes =
    formatter === defaultFormatter || formatter === escapeFormatter || formatter === escapenlFormatter;
  return escapes
    ? (formatter as typeof defaultFormatter)(new Markup(html), id)
    : String(formatter(html, id) ?? '');
}
