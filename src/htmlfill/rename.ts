import type { Markup } from '../core/markup.js';
import { assertOption } from '../core/option-checks.js';
import { getOwn } from '../core/own-properties.js';
import { FORM_ERROR } from '../core/paths.js';
import { isObject, kindOf } from '../core/type-guards.js';
import { splitCondition } from './directives.js';
import { Scanner } from './page/scanner.js';
import { isControlTag, isDirectiveTag, type Tag } from './page/tag.js';
import { pageText } from './render.js';

type Rename = (name: string) => string | undefined;

type NewNames = string | Readonly<Record<string, string>> | ReadonlyMap<string, string> | Rename;

function toFunction(names: NewNames): Rename {
  if (typeof names === 'function') return names;
  if (typeof names === 'string') return (name) => names + name;
  assertOption(isObject(names), 'rename', 'give a prefix, an object or Map of new names, or a function');
  if (kindOf(names) === 'Map') return (name) => (names as ReadonlyMap<string, string>).get(name);
  return (name) => getOwn(names as Record<string, string>, name);
}

function renamed(tag: Tag, newName: Rename): string {
  const changes = new Map<string, string>();
  // `dirname` names a second field that the control sends.
  for (const attribute of ['name', 'dirname']) {
    const written = tag.get(attribute) ?? '';
    const [negation, name] = tag.name === 'form:iferror' ? splitCondition(written) : ['', written];
    if (name && name !== FORM_ERROR) changes.set(attribute, negation + (newName(name) ?? name));
  }
  return tag.with(changes);
}

/**
 * Renames the controls of a page, and its `<form:error>` and `<form:iferror>` tags: by a prefix, an object or
 * Map of new names, or a function.
 * @example rename('<input name="city">', 'billing.') // '<input name="billing.city">'
 */
export function rename(html: string | Markup, names: NewNames): string {
  const newName = toFunction(names);
  let result = '';
  const write = (text: string): void => void (result += text);
  const scanner = new Scanner({
    text: write,
    opaque: write,
    tag: (tag, isHtml) =>
      write((isHtml && isControlTag(tag)) || isDirectiveTag(tag) ? renamed(tag, newName) : tag.html),
  });
  scanner.write(pageText(html));
  scanner.end();
  return result;
}
