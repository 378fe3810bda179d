// A file input that was left alone sends a file with no name. Other libraries would take that for an upload.
import { isEmpty, isObject, kindOf } from '../core/type-guards.js';
import { submittedIndices } from '../names/submitted-indices.js';

const isUnchosen = (value: unknown): boolean => isObject(value) && isEmpty(value) && kindOf(value) === 'File';

/** The data without such files. Only what held one is copied, and an item keeps the index that it was sent with. */
export function withoutUnchosenFiles(data: unknown, depth: number, seen?: Set<unknown>): unknown {
  if (!isObject(data) || depth < 1 || seen?.has(data)) return data;
  if (isUnchosen(data)) return undefined;
  const isList = Array.isArray(data);
  if (!isList && data.constructor !== Object) return data;
  if (!Object.values(data).some(isObject)) return data;
  const met = (seen ?? new Set()).add(data);

  let isChanged = false;
  const kept: [string, unknown][] = [];
  for (const [key, part] of Object.entries(data)) {
    const rest = withoutUnchosenFiles(part, depth - 1, met);
    isChanged ||= !Object.is(rest, part);
    if (!isUnchosen(part)) kept.push([key, rest]);
  }
  if (!isChanged) return data;
  if (!isList) return Object.fromEntries(kept);
  const list = kept.map(([, item]) => item);
  const indices = submittedIndices.get(data);
  submittedIndices.set(
    list,
    kept.map(([at]) => indices?.[Number(at)] ?? Number(at)),
  );
  return list;
}
