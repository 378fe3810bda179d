// Where the summary links to. A group has no control of its own, so its error leads to its first one.
import type { Node } from '../../core/blueprint.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { formatName } from '../../core/paths.js';
import { hasSubfields, unwrapped } from '../../core/shape.js';
import { isObject, isRecord } from '../../core/type-guards.js';
import { controlText } from '../../html/control-text.js';
import { errorId, fieldId } from '../../html/ids.js';
import { fieldOf, type FieldSet } from '../../names/field-set.js';
import { pathOfError } from '../../names/grammar.js';
import { trailOf } from './schema.js';

/** The key of a group's first control that a person sees. A row's `id` is mostly hidden. */
function firstKey(node: Node | undefined, value: unknown): string | number | undefined {
  const shape = node && unwrapped(node).shape;
  if (shape?.type === 'union') return shape.tag;
  if (shape?.type === 'tuple') return 0;
  if (shape?.type === 'date') return shape.controls?.[0];
  const isShown = (name: string): boolean => name !== 'id' && node?.child(name)?.options.control !== 'hidden';
  if (shape) return shape.type === 'group' ? shape.names.find(isShown) : undefined;
  return isRecord(value) && !controlText(value) ? Object.keys(value).find(isShown) : undefined;
}

const partOf = (value: unknown, key: string | number): unknown =>
  isObject(value) ? fieldOf(value as FieldSet, String(key)) : undefined;

function isListOfRows(node: Node | undefined, value: unknown): boolean {
  const shape = node && unwrapped(node).shape;
  if (shape) return shape.type === 'list' && hasSubfields(unwrapped(shape.item).shape);
  return Array.isArray(value) && firstKey(undefined, value[0]) !== undefined;
}

/** The id that the summary's link for an error has. A list of rows may have no row, and so leads to its message. */
export function linkTarget(name: string, model: unknown, schema: unknown): string {
  const path = pathOfError(name);
  let node = trailOf(schema, name).field;
  let value = path.reduce(partOf, model);
  if (isListOfRows(node, value)) return errorId(name);
  const { length } = path;
  for (
    let key = firstKey(node, value);
    key !== undefined && path.length < DEFAULT_LIMITS.depth;
    key = firstKey(node, value)
  ) {
    path.push(key);
    node = node?.child(key);
    value = partOf(value, key);
  }
  return fieldId(path.length > length ? formatName(path) : name);
}
