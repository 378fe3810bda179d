import { isObject, isRecord, isTime, kindOf } from '../core/type-guards.js';
import { isMarkup } from '../core/markup.js';
import { assertWithin, type FillLimits } from './limits.js';

const isList = (value: unknown): boolean => Array.isArray(value) || kindOf(value) === 'Set';

function entriesOf(value: unknown): Iterable<[unknown, unknown]> | undefined {
  if (!isObject(value) || isMarkup(value) || isTime(value)) return undefined;
  if (Array.isArray(value) || kindOf(value) === 'Map') return (value as unknown[]).entries();
  if (kindOf(value) === 'Set') return [...(value as Set<unknown>)].entries();
  return isRecord(value) ? Object.entries(value) : undefined;
}

/** Visits the single values of flat or nested data. Those in a list all have the list's name. */
export function forEachLeaf(
  data: unknown,
  limits: Pick<FillLimits, 'depth' | 'fields'>,
  visit: (name: string, value: unknown) => void,
): void {
  let nested = 0;
  const enter = (
    entries: Iterable<[unknown, unknown]>,
    name: string,
    inList: boolean,
    depth: number,
  ): void => {
    assertWithin(limits, 'depth', depth);
    for (const [key, value] of entries) {
      const children = entriesOf(value);
      const path = inList ? `${name}[${key}]` : depth ? `${name}.${String(key)}` : String(key);
      // Only nesting can make small data take long, by holding one object many times.
      if (depth > 1 || (depth && children)) assertWithin(limits, 'fields', ++nested);
      // A sparse list is small too, and has an entry for each hole.
      if (inList) assertWithin(limits, 'fields', (key as number) + 1);
      if (children) enter(children, path, isList(value), depth + 1);
      else visit(inList ? name : path, value);
    }
  };
  const entries = entriesOf(data);
  if (entries) enter(entries, '', isList(data), 0);
  else visit('', data);
}
