// Gives every spelling of a field's name one key: `items[0].qty`, `items[0][qty]` and `items-0.qty` are `items.0.qty`.
import { FORM_ERROR } from '../core/paths.js';
import { isIndex, segmentAt, splitDashes } from './grammar.js';

/** The step of a key that stands for `[]`. */
export const ANY_INDEX = '[]';

/** The steps of a name, with the digits of an index as they were written. */
function stepsOf(name: string): string[] {
  const steps: string[] = [];
  for (let at = 0; at < name.length;) {
    const segment = segmentAt(name, at);
    if (!segment) return splitDashes(name);
    if (segment.text.includes('-')) steps.push(...splitDashes(segment.text));
    else steps.push(segment.text || ANY_INDEX);
    at = segment.end;
  }
  return steps;
}

/** A `[]` at the end is dropped, because `tags[]` and `tags` are one list. */
export function fieldKey(name: string): string {
  if (!/[[-]/.test(name)) return name || FORM_ERROR;
  const steps = stepsOf(name);
  if (steps.length > 1 && steps.at(-1) === ANY_INDEX) steps.pop();
  return steps.join('.');
}

/** The key of the list that a key is an item of, if it is one. */
export function listKey(key: string): string | undefined {
  const dot = key.lastIndexOf('.');
  return dot > 0 && isIndex(key.slice(dot + 1)) ? key.slice(0, dot) : undefined;
}

/** A key with `[]` for each index. */
export const anyIndexKey = (key: string): string => key.replace(/(?<=^|\.)\d{1,15}(?=$|\.)/g, ANY_INDEX);

/** The keys of the groups and lists that a key is in, from the outermost. */
export function* groupKeys(key: string, maxDepth: number): Generator<string> {
  let dot = 0;
  while (maxDepth-- > 0 && (dot = key.indexOf('.', dot + 1)) > 0) yield key.slice(0, dot);
}
