// Handlebars and Liquid read only an object's own properties, and the views are classes with getters.
import { Markup } from '../../core/markup.js';
import type { FieldView } from '../types.js';
import type { Field } from './field.js';

/** Makes getters of its class an object's own. */
export function withOwnGetters<View extends object>(view: View, names: readonly (keyof View)[]): View {
  const inherited = Object.getPrototypeOf(view) as View;
  for (const name of names)
    Object.defineProperty(view, name, { enumerable: true, get: () => Reflect.get(inherited, name, view) });
  return view;
}

export const viewsOf = (fields: Readonly<Record<string, Field>>): Record<string, FieldView> =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, viewOf(field)]));

/** A field as the application gets it. What takes time is worked out only when it is read. */
export function viewOf(field: Field, write = (): string => field.placed()): FieldView {
  const { name, id, control, label, hint, isOptional, value, messages } = field;
  const view = {
    name,
    id,
    control,
    label,
    hint,
    isOptional,
    value,
    messages,
    get choices() {
      return field.choices;
    },
    get attributes() {
      return field.attributes;
    },
    get parts() {
      return field.parts;
    },
    get fields() {
      return viewsOf(field.fields);
    },
    get rows() {
      return field.rows.map((row) => viewOf(row));
    },
    get html() {
      return write();
    },
  };
  return Object.setPrototypeOf(view, Markup.prototype) as FieldView;
}
