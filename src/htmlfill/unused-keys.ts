import type { Defaults } from './defaults.js';
import { anyIndexKey, fieldKey, groupKeys, listKey } from '../names/field-key.js';
import { forEachLeaf } from './leaves.js';
import type { FillLimits } from './limits.js';

/** The names in the defaults that none of these controls stands for. */
export function unusedDefaults(
  defaults: Defaults,
  controlNames: Iterable<string>,
  limits: FillLimits,
): string[] {
  const fields = new Set<string>();
  const groups = new Set<string>();
  for (const name of controlNames) {
    const key = fieldKey(name);
    fields.add(key).add(listKey(key) ?? key);
    for (const group of groupKeys(key, limits.depth)) groups.add(anyIndexKey(group));
  }
  const unused = new Set<string>();
  forEachLeaf(defaults.source, limits, (name, value) => {
    const key = fieldKey(name);
    const isUsed =
      value === undefined ||
      (value === null && groups.has(anyIndexKey(key))) ||
      [key, anyIndexKey(key), ...groupKeys(key, limits.depth)].some((each) => fields.has(each));
    if (!isUsed) unused.add(name);
  });
  return [...unused];
}
