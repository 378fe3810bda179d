// What a schema says of one field.
import type { Node } from '../../core/blueprint.js';
import { isValidator, nodeOf } from '../../core/validator.js';
import { controlConstraints } from '../../describe/control-constraints.js';
import { findField, type Trail } from '../../names/find-field.js';
import { attribute } from './attributes.js';

/** A template's `schema` variable may well be something else, which is then ignored. */
export const trailOf = (schema: unknown, name: string): Trail | undefined =>
  isValidator(schema) ? findField(nodeOf(schema, 'widget'), name) : undefined;

export const fieldNode = (schema: unknown, name: string): Node | undefined => trailOf(schema, name)?.field;

/** The constraints that HTML allows on each kind of control. Any other input is one for text. */
function allowedOn(type: unknown): RegExp | undefined {
  if (type === 'hidden' || type === 'color') return undefined;
  if (type === 'range') return /^(?:min|max|step)$/;
  if (type === 'textarea') return /^(?:required|minlength|maxlength|inputmode)$/;
  if (type === 'file') return /^(?:required|accept|multiple)$/;
  if (/^(?:checkbox|radio|select|multipleSelect)$/.test(String(type))) return /^required$/;
  if (/^(?:number|date|month|week|time|datetime-local)$/.test(String(type)))
    return /^(?:required|min|max|step)$/;
  return /^(?:required|minlength|maxlength|pattern|inputmode)$/;
}

/** `taken` names the attributes that the caller has set or turned off, with spaces between. */
export function constraints(schema: unknown, name: string, type: unknown, taken: string): string {
  if (!schema) return '';
  const trail = trailOf(schema, name);
  const allowed = allowedOn(type);
  if (!trail || !allowed) return '';
  const left = taken.split(' ');
  return Object.entries(controlConstraints(trail, type ?? 'text'))
    .filter(([key]) => allowed.test(key) && !left.includes(key))
    .map(([key, value]) => attribute(key, value))
    .join('');
}
