// The attributes that a schema gives to a control.
import { controlConstraints } from '../../describe/control-constraints.js';
import { attributesOf } from '../../describe/field.js';
import { attribute } from './attributes.js';
import { trailOf } from './schema.js';

/**
 * The constraints that HTML allows on each kind of control. Any other input is one for text.
 * `required` on a group of checkboxes would ask for every one of them.
 */
export function allowedOn(type: unknown): RegExp | undefined {
  if (type === 'hidden' || type === 'color' || type === 'multipleCheckbox') return undefined;
  if (type === 'range') return /^(?:min|max|step)$/;
  if (type === 'textarea') return /^(?:required|minlength|maxlength|inputmode)$/;
  if (type === 'file') return /^(?:required|accept|multiple)$/;
  if (/^(?:checkbox|radio|select|multipleSelect)$/.test(String(type))) return /^required$/;
  if (/^(?:number|date|month|week|time|datetime-local)$/.test(String(type)))
    return /^(?:required|min|max|step)$/;
  return /^(?:required|minlength|maxlength|pattern|inputmode)$/;
}

export const WRITTEN_BY_WIDGET = /^(?:id|name|type|value|checked|class|aria-invalid|aria-describedby)$/;

/** `taken` names the attributes that the caller has set or turned off, with spaces between. */
export function constraints(schema: unknown, name: string, type: unknown, taken: string): string {
  if (!schema) return '';
  const trail = trailOf(schema, name);
  const allowed = allowedOn(type);
  const suited = Object.entries(controlConstraints(trail, type ?? 'text')).filter(([key]) =>
    allowed?.test(key),
  );
  const left = taken.split(' ');
  return Object.entries({ ...Object.fromEntries(suited), ...attributesOf(trail) })
    .filter(([key]) => !left.includes(key) && !WRITTEN_BY_WIDGET.test(key))
    .map(([key, value]) => attribute(key, value))
    .join('');
}
