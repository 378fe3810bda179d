import { isMarkup, type Markup } from '../core/markup.js';
import { assertOption } from '../core/option-checks.js';
import { Filler } from './filler.js';
import type { FillDefaults, FillErrors, FillOptions } from './options.js';
import { joined } from './output.js';
import { readerFor, readPage } from './page/whole-page.js';

/**
 * A page that has been read, ready to be filled any number of times.
 * @example const page: PreparedPage = prepare(html);
 */
export interface PreparedPage {
  /** Gives what `render` gives for the page. */
  render(defaults?: FillDefaults, errors?: FillErrors, options?: FillOptions): string;
}

export function pageText(html: string | Markup): string {
  if (isMarkup(html)) return html.html;
  assertOption(
    typeof html === 'string',
    'htmlfill',
    'the page must be a string; bytes go through fillStream',
  );
  return html;
}

/**
 * Reads a page once, to fill it many times.
 * @example prepare('<input name="q">').render({ q: 'tea' }) // '<input name="q" value="tea">'
 */
export function prepare(html: string | Markup): PreparedPage {
  const text = pageText(html);
  const parts = readerFor(text, { namesakes: true }).read(text, true);
  for (const { html } of parts) joined(html);
  return { render: (defaults, errors, options) => new Filler(defaults, errors, options).fill(parts, true) };
}

/**
 * Fills the controls of a page with defaults, and shows errors beside them. All else stays byte for byte.
 * @example render('<input name="q">', { q: 'tea' }) // '<input name="q" value="tea">'
 */
export function render(
  html: string | Markup,
  defaults?: FillDefaults,
  errors?: FillErrors,
  options?: FillOptions,
): string {
  const filler = new Filler(defaults, errors, options);
  let filled = '';
  readPage(
    pageText(html),
    { namesakes: filler.isSubmission },
    (parts, isLast) => (filled += filler.fill(parts, isLast)),
  );
  return filled;
}
