import { DEFAULT_LIMITS } from '../core/limits.js';
import { origins, remember } from '../core/origins.js';
import { setOwn } from '../core/own-properties.js';
import { isBareTime, isRecord } from '../core/type-guards.js';
import type { Limits, Path } from '../core/types.js';

/** Our spelling, but a key with a dot in it goes in brackets, where it stays whole. */
function spell(key: string | number, at: number): string {
  if (typeof key === 'number' || (at > 0 && key.includes('.'))) return `[${key}]`;
  return at > 0 ? `.${key}` : key;
}

/**
 * Flattens nested objects and lists to names in our spelling. Other values stay as they are.
 * @example encodeForm({ items: [{ qty: '2' }] }) // { 'items[0].qty': '2' }
 */
export function encodeForm(
  value: object,
  { limits }: { readonly limits?: Partial<Limits> | undefined } = {},
): Record<string, unknown> {
  const maxDepth = limits?.depth ?? DEFAULT_LIMITS.depth;
  const flat: Record<string, unknown> = {};
  const visit = (part: unknown, path: Path): void => {
    if (path.length > maxDepth)
      throw new RangeError(`encodeForm: nested deeper than limits.depth (${maxDepth})`);
    if (Array.isArray(part)) part.forEach((item, index) => visit(item, [...path, index]));
    else if (isRecord(part) && !(path.length && isBareTime(part))) {
      for (const key of Object.keys(part)) visit(part[key], [...path, key]);
    } else if (part !== undefined) setOwn(flat, path.map(spell).join(''), part);
  };
  visit(value, []);
  const origin = origins.get(value);
  if (origin) remember(flat, origin);
  return flat;
}
