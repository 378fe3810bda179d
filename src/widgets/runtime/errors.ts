// Finds a field's messages.
import type { Markup } from '../../core/markup.js';
import { getOwn } from '../../core/own-properties.js';
import { messagesHtml, summaryItemsHtml } from '../../html/error-markup.js';
import { fieldId } from '../../html/ids.js';
import type { WidgetErrors } from '../types.js';
import { summaryLabel } from './annotations.js';
import { escapeText } from './escape-text.js';
import { IndexCache, LARGE } from './index-cache.js';
import { linkTarget } from './link-target.js';

type Errors = WidgetErrors | null | undefined;
type Message = string | Markup;

const NONE: readonly never[] = [];
const keysByName = /* @__PURE__ */ new IndexCache<Map<string, string[]>>();

function ownMessages(errors: WidgetErrors, name: string): readonly Message[] {
  const found = getOwn(errors, name);
  return Array.isArray(found) ? found : found ? [found as Message] : NONE;
}

/** `tags` for `tags[1]`. */
const listOf = (key: string): string | undefined =>
  key.endsWith(']') ? key.slice(0, key.lastIndexOf('[')) : undefined;

function indexKeys(errors: WidgetErrors): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const key in errors) {
    for (const name of [key, listOf(key)]) if (name && !index.get(name)?.push(key)) index.set(name, [key]);
  }
  return index;
}

/** The keys of a field's own errors, and of those of its items if it is a list. */
function keysOf(errors: WidgetErrors, name: string): readonly string[] {
  const index = keysByName.get(errors);
  if (index) return index.get(name) ?? NONE;
  let keys: string[] | undefined;
  let count = 0;
  const { length } = name;
  for (const key in errors) {
    if (++count > LARGE) return keysByName.keep(errors, indexKeys(errors)).get(name) ?? NONE;
    const isItem = key.length > length && key[length] === '[' && listOf(key) === name;
    if (!isItem && key !== name) continue;
    if (keys) keys.push(key);
    else keys = [key];
  }
  return keys ?? NONE;
}

/** Going through a few keys is quicker than looking up one that is not there, as most are not. */
export function invalid(errors: Errors, name: string): boolean {
  if (errors == null) return false;
  const keys = keysOf(errors, name);
  return keys.length > 0 && ownMessages(errors, name).length > 0;
}

/** A list has one control or one group, so the errors of its items are its own. */
export function invalidList(errors: Errors, name: string): boolean {
  if (errors == null) return false;
  const keys = keysOf(errors, name);
  for (let at = 0; at < keys.length; at++) if (ownMessages(errors, keys[at]!).length) return true;
  return false;
}

export function messages(errors: Errors, name: string): string {
  if (errors == null) return '';
  const keys = keysOf(errors, name);
  const found =
    keys.length === 1
      ? ownMessages(errors, keys[0]!)
      : [...new Set(keys.flatMap((key) => ownMessages(errors, key)))];
  return found.length === 1 && typeof found[0] === 'string' ? escapeText(found[0]) : messagesHtml(found);
}

/** The summary links to `tags-1` for an error of `tags[1]`. Where one control holds the whole list, these stand before it. */
export const anchors = (errors: Errors, name: string): string =>
  errors == null
    ? ''
    : keysOf(errors, name).reduce(
        (html, key) => (key === name ? html : `${html}<span id="${fieldId(key)}"></span>`),
        '',
      );

export const anyInvalid = (errors: Errors): boolean =>
  Object.keys(errors ?? {}).some((name) => ownMessages(errors!, name).length);

export const summary = (
  errors: Errors,
  labels?: unknown,
  schema?: unknown,
  locale?: unknown,
  model?: unknown,
): string =>
  Object.keys(errors ?? {})
    .map((name) =>
      summaryItemsHtml(
        name,
        ownMessages(errors!, name),
        summaryLabel(name, labels, schema, locale),
        linkTarget(name, model, schema),
      ),
    )
    .join('');
