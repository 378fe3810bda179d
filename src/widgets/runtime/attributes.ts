// Values as attributes and as content.
import { controlText } from '../../html/control-text.js';
import { isSpelledOut } from '../../html/escape.js';
import { escapeText } from './escape-text.js';

export const escape = (value: unknown): string =>
  escapeText(typeof value === 'string' ? value : controlText(value));

/** One attribute with the space before it, or nothing. A date is written as an input of that `type` reads it. */
export function attribute(name: string, value: unknown, type?: unknown): string {
  if (value == null) return '';
  if (typeof value === 'boolean' && !isSpelledOut(name)) return value ? ` ${name}` : '';
  const text = Array.isArray(value) ? tokenList(...value) : controlText(value, type as string | undefined);
  return ` ${name}="${escapeText(text)}"`;
}

/** Joins lists such as those of `class`, each token once. */
export function tokenList(...lists: unknown[]): string {
  let text = '';
  for (const list of lists)
    if (list)
      text += ` ${Array.isArray(list) ? list.map((item) => controlText(item || '')).join(' ') : controlText(list)}`;
  return text && [...new Set(text.match(/\S+/g))].join(' ');
}

export const tokens = (name: string, ...lists: unknown[]): string =>
  attribute(name, tokenList(...lists) || undefined);

/** `Markup` and Handlebars' safe strings have `toHTML`, which nothing parsed from JSON can have. */
export const isHtml = (value: unknown): value is { toHTML(): string } =>
  typeof value === 'object' && typeof (value as { toHTML?: unknown } | null)?.toHTML === 'function';

export const content = (value: unknown): string => (isHtml(value) ? value.toHTML() : escape(value));
