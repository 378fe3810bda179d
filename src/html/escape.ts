import { isMarkup, type Markup } from '../core/markup.js';

const SPECIAL = /[&<>"']/;
const ALL_SPECIAL = /[&<>"']/g;
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/**
 * Makes text safe as an element's content and as a quoted attribute value.
 * @example escapeHtml('R&D') // 'R&amp;D'
 */
export const escapeHtml = (text: string): string =>
  SPECIAL.test(text) ? text.replace(ALL_SPECIAL, (character) => REFERENCES[character]!) : text;

/** Escapes anything but `Markup`. */
export const toHtml = (content: string | Markup): string =>
  isMarkup(content) ? content.html : escapeHtml(String(content));

/** Whether an attribute takes the words true and false, where others are present or absent. */
export const isSpelledOut = (name: string): boolean =>
  /^(?:aria-|data-|(?:value|contenteditable|draggable|spellcheck)$)/.test(name);
