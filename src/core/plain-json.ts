import { isObject, kindOf } from './type-guards.js';
import type { Path } from './types.js';

/** What JSON has for the values that `JSON.stringify` would drop or refuse. */
function standIn(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (!isObject(value)) return value;
  if (kindOf(value) === 'Map') return Object.fromEntries(value as Map<string, unknown>);
  return kindOf(value) === 'Set' || kindOf(value) === 'Uint8Array' ? [...(value as Set<unknown>)] : value;
}

/** A copy with only what JSON can hold. `onFile` is told where a file is, of which JSON holds nothing. */
export function plainJson(value: unknown, onFile?: (path: Path) => void): unknown {
  const paths = new Map<unknown, Path>();
  const text = JSON.stringify(value, function (this: unknown, key, part: unknown) {
    const above = paths.get(this);
    const path = above ? [...above, Array.isArray(this) ? Number(key) : key] : [];
    if (/^(File|Blob)$/.test(kindOf(part))) onFile?.(path);
    const json = standIn(part);
    if (isObject(json)) paths.set(json, path);
    return json;
  }) as string | undefined;
  return text && JSON.parse(text);
}
