// What a schema says of one field.
import type { Node } from '../../core/definition.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { parseName } from '../../core/names.js';
import { isValidator, nodeOf } from '../../core/validator.js';
import { attribute } from './attributes.js';

/** A template's `schema` variable may well be something else, which is then ignored. */
export function fieldNode(schema: unknown, name: string): Node | undefined {
  if (!isValidator(schema)) return undefined;
  const root = nodeOf(schema, 'widget');
  return parseName(name, DEFAULT_LIMITS.depth, root).reduce<Node | undefined>(
    (node, key) => node?.child(key),
    root,
  );
}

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
  const node = fieldNode(schema, name);
  const allowed = allowedOn(type);
  if (!node || !allowed) return '';
  const given = taken.split(' ');
  return Object.entries(node.blueprint.constraints ?? {})
    .filter(([key]) => allowed.test(key) && !given.includes(key))
    .map(([key, value]) => attribute(key, value))
    .join('');
}
