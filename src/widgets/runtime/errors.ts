// Finds a field's messages.
import { getOwn } from '../../core/own.js';
import { messagesHtml, summaryItemsHtml } from '../../html/error-markup.js';
import { fieldId } from '../../html/ids.js';
import type { Markup } from '../../html/markup.js';
import type { WidgetErrors } from '../types.js';
import { IndexCache, LARGE } from './index-cache.js';

type Errors = WidgetErrors | null | undefined;
type Message = string | Markup;

const NONE: readonly never[] = [];
const CLOSING_BRACKET = 93;
const itemsByList = /* @__PURE__ */ new IndexCache<Map<string, string[]>>();

function ownMessages(errors: WidgetErrors, name: string): readonly Message[] {
  const found = getOwn(errors, name);
  return Array.isArray(found) ? found : found ? [found as Message] : NONE;
}

/** `tags` for `tags[1]`. */
const listOf = (key: string): string | undefined =>
  key.charCodeAt(key.length - 1) === CLOSING_BRACKET ? key.slice(0, key.lastIndexOf('[')) : undefined;

function indexItems(errors: WidgetErrors): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const key in errors) {
    const list = listOf(key);
    if (list && !index.get(list)?.push(key)) index.set(list, [key]);
  }
  return index;
}

/** The keys of the errors that belong to single items of a list. */
function itemKeys(errors: WidgetErrors, name: string): readonly string[] {
  const index = itemsByList.get(errors);
  if (index) return index.get(name) ?? NONE;
  let keys: readonly string[] = NONE;
  let count = 0;
  for (const key in errors) {
    if (++count > LARGE) return itemsByList.keep(errors, indexItems(errors)).get(name) ?? NONE;
    if (listOf(key) === name) keys = [...keys, key];
  }
  return keys;
}

export const invalid = (errors: Errors, name: string): boolean =>
  errors != null && ownMessages(errors, name).length > 0;

/** A list has one control or one group, so the errors of its items are its own. */
export function invalidList(errors: Errors, name: string): boolean {
  if (errors == null) return false;
  if (invalid(errors, name)) return true;
  for (const key of itemKeys(errors, name)) if (invalid(errors, key)) return true;
  return false;
}

export function messages(errors: Errors, name: string): string {
  if (errors == null) return '';
  const items = itemKeys(errors, name);
  if (!items.length) return messagesHtml(ownMessages(errors, name));
  return messagesHtml([...new Set([name, ...items].flatMap((key) => ownMessages(errors, key)))]);
}

/** The summary links to `tags-1` for an error of `tags[1]`. Where one control holds the whole list, these stand before it. */
export const anchors = (errors: Errors, name: string): string =>
  errors == null
    ? ''
    : itemKeys(errors, name).reduce((html, key) => `${html}<span id="${fieldId(key)}"></span>`, '');

export const anyInvalid = (errors: Errors): boolean =>
  Object.keys(errors ?? {}).some((name) => invalid(errors, name));

export const summary = (errors: Errors, labels?: Readonly<Record<string, string>> | null): string =>
  Object.keys(errors ?? {})
    .map((name) => summaryItemsHtml(name, ownMessages(errors!, name), labels ?? undefined))
    .join('');
