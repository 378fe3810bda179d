// What is checked on a page from `formView` or `formRoute`, and by which schema.
import type { Node } from '../../core/blueprint.js';
import { unwrapped } from '../../core/shape.js';
import type { Locale, Validator } from '../../core/types.js';
import { nodeOf } from '../../core/validator.js';
import { holderOf, type FormSettings } from '../../html/generated-form.js';
import { createLocale } from '../../i18n/locale.js';
import { findField } from '../../names/find-field.js';
import { asRequired, narrowed, reshaped, withField } from '../../schema/reshape.js';
import { isPlainFile } from '../kept-files.js';

/** The page's texts are in the formats that it was written in, whatever language the script was given. */
export const localeOfPage = ({ locale: tag }: FormSettings, given: Locale | undefined): Locale | undefined =>
  !tag || tag === given?.tag ? given : createLocale(tag, { base: given });

/** The schema of just what the page asks for. */
export function schemaOfPage(schema: Validator, { unchecked, step }: FormSettings): Validator {
  const root = nodeOf(schema, 'enhance');
  if ((!step && !unchecked.length) || unwrapped(root).shape.type !== 'group') return schema;
  const fixed = unchecked.map((name) => findField(root, name).path[0]);
  const isAsked = (name: string): boolean => !fixed.includes(name) && (step?.fields.includes(name) ?? true);
  const requiring = (node: Node, name: string): Node => withField(node, [name], asRequired);
  return reshaped(schema, (node) => narrowed((step?.required ?? []).reduce(requiring, node), isAsked));
}

/** Puts each kept file in the place of its empty file input. */
export function toSchemaInput(sent: FormData, schema: Node): FormData {
  const input = new FormData();
  const kept = new Map<string, File | string>();
  for (const [name, value] of sent) {
    if (!isPlainFile(schema, name)) input.append(name, value);
    else if (value !== '') kept.set(holderOf(name), value);
  }
  for (const [name, file] of kept) if (!(input.get(name) as File | null)?.name) input.set(name, file);
  return input;
}
