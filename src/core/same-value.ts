import { DEFAULT_LIMITS } from './limits.js';
import { getOwn } from './own-properties.js';
import { isDate, isEmpty, isObject, isRecord, kindOf } from './type-guards.js';

/** Compares converted values by what they hold: two dates, two times, two lists. Empty ones are all alike. */
export function sameValue(a: unknown, b: unknown, depth = DEFAULT_LIMITS.depth): boolean {
  if (a === b || (isEmpty(a) && isEmpty(b))) return true;
  if (!isObject(a) || !isObject(b) || depth === 0) return false;
  if (isDate(a) && isDate(b)) return a.getTime() === b.getTime();
  if (kindOf(a) === kindOf(b) && /^(Set|Uint8Array)$/.test(kindOf(a)))
    return sameValue([...(a as Set<unknown>)], [...(b as Set<unknown>)], depth - 1);
  if (!(Array.isArray(a) ? Array.isArray(b) : isRecord(a) && isRecord(b))) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => sameValue(value, getOwn(b as Record<string, unknown>, key), depth - 1))
  );
}
