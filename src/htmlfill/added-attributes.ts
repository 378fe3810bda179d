import { addTo } from '../core/add-to.js';
import { isAttributeName } from '../core/markup.js';
import { assertOption } from '../core/option-checks.js';
import { getOwn } from '../core/own-properties.js';
import { ANY_INDEX, anyIndexKey, fieldKey } from '../names/field-key.js';
import type { AddedAttributes, FillOptions } from './options.js';
import type { Control } from './page/parts.js';
import { readTag } from './page/tag-reader.js';
import { lowerAscii, type AttributeChange } from './page/tag.js';

/** Gives a function that applies the option `addAttributes` to the start tag of a control. */
export function attributeAdder(
  byName: NonNullable<FillOptions['addAttributes']>,
): (control: Control, html: string) => string {
  const byKey = new Map<string, AddedAttributes>();
  const byPattern = new Map<string, AddedAttributes[]>();
  for (const [name, attributes = {}] of Object.entries(byName)) {
    for (const attribute in attributes) {
      const isValid = isAttributeName(attribute.replace(/^\+/, ''));
      assertOption(isValid, 'htmlfill', `addAttributes: "${attribute}" is not a valid attribute name`);
    }
    const key = fieldKey(name);
    if (name.endsWith('[]')) addTo(byPattern, `${key}.${ANY_INDEX}`, attributes);
    else if (key.includes(ANY_INDEX)) addTo(byPattern, key, attributes);
    else byKey.set(key, attributes);
  }

  return (control, html) => {
    const key = fieldKey(control.name);
    const pattern = anyIndexKey(key);
    // What is said of one field wins over what is said of every item.
    const sets = new Set([
      ...(byPattern.get(pattern) ?? byPattern.get(`${pattern}.${ANY_INDEX}`) ?? []),
      (control.name.endsWith('[]') ? undefined : getOwn(byName, control.name)) ?? byKey.get(key),
    ]);
    const entries = [...sets].flatMap((attributes) => Object.entries(attributes ?? {}));
    if (!entries.length) return html;
    const tag = html === control.html ? control.tag : readTag(html);
    const changes = new Map<string, AttributeChange>();
    for (const [written, value] of entries) {
      if (value == null) continue;
      const name = lowerAscii(written.replace(/^\+/, ''));
      const before = written.startsWith('+') ? (changes.get(name) ?? tag.get(name)) : '';
      changes.set(
        name,
        typeof value === 'boolean' ? value : `${typeof before === 'string' ? before : ''}${value}`,
      );
    }
    return tag.with(changes);
  };
}
