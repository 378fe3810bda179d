import { decodeHTML } from 'entities/decode';
import { isMarkup, type Markup } from '../core/markup.js';

/** The text that a person reads of some words, for a place that cannot hold markup. */
export const plainTextOf = (words: string | Markup): string =>
  isMarkup(words) ? decodeHTML(words.html.replace(/<\/?[a-z](?:[^<>"']|"[^"]*"|'[^']*')*>/gi, '')) : words;
