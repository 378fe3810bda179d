// How a field's name is split. `items[0].qty`, `items[0][qty]` and `items-0.qty` are one path.
import { DEFAULT_LIMITS } from '../core/limits.js';
import { FORM_ERROR, type Guide } from '../core/paths.js';
import type { Path } from '../core/types.js';

/** Stands in a parsed name for the `[]` of `tags[]`. */
export const NEXT_INDEX = -1;

export const isIndex = (text: string): boolean => /^\d{1,15}$/.test(text);

/** A piece of a name: what stands between dots, or in a pair of brackets. */
export interface Segment {
  readonly text: string;
  readonly isBracketed: boolean;
  /** Where the next one starts. */
  readonly end: number;
}

const FIRST = /([^.[\]]{1,999})|\[([^[\]]{0,999})\]/y;
const NEXT = /\.([^.[\]]{1,999})|\[([^[\]]{0,999})\]/y;

/** The segment that starts at `start`, or `undefined` where the name is malformed. */
export function segmentAt(name: string, start: number): Segment | undefined {
  const pattern = start ? NEXT : FIRST;
  pattern.lastIndex = start;
  const match = pattern.exec(name);
  if (!match) return undefined;
  return { text: match[1] ?? match[2]!, isBracketed: match[1] === undefined, end: pattern.lastIndex };
}

/** Takes the indices off the end of a text: `grid-1-2` gives `grid`, `1` and `2`. It stops at a key that the guide declares. */
export function splitDashes(text: string, guide?: Guide): string[] {
  const indices: string[] = [];
  let key = text;
  while (!guide?.child(key)) {
    const dash = key.lastIndexOf('-');
    if (dash < 1 || !isIndex(key.slice(dash + 1))) break;
    indices.push(key.slice(dash + 1));
    key = key.slice(0, dash);
  }
  return [key, ...indices.reverse()];
}

/** A guide that knows even the empty key takes any key, and so cannot tell where one ends. */
const declares = (guide: Guide | undefined, key: string): boolean => !!guide?.child(key) && !guide.child('');

/**
 * Reads a name in any spelling. A key that the guide declares is not split, nor is a name that is malformed.
 * Reading stops once the path is longer than `maxDepth`, so a caller can refuse it without the cost of the rest.
 */
export function parseName(name: string, maxDepth: number, root?: Guide): Path {
  const path: Path = [];
  let guide = root;

  function add(step: string | number): void {
    path.push(step);
    guide = guide?.child(step);
  }

  function addIndex(text: string): void {
    add(isIndex(text) && !guide?.child(text) ? Number(text) : text);
  }

  let at = 0;
  do {
    const rest = name.slice(at && at + 1);
    if ((at ? name[at] === '.' : name[0] !== '[') && declares(guide, rest)) return [...path, rest];
    const segment = segmentAt(name, at);
    if (!segment) return [name];
    if (!segment.text) add(NEXT_INDEX);
    else if (segment.isBracketed) addIndex(segment.text);
    else {
      const [key, ...indices] = splitDashes(segment.text, guide);
      // After a dot, digits are an index only where the guide has a list.
      if (guide?.child(0)) addIndex(key!);
      else add(key!);
      indices.forEach(addIndex);
    }
    at = segment.end;
  } while (at < name.length && path.length <= maxDepth);
  return path;
}

/** Reads a name that no schema declares yet. There `line-1` is a field of its own, while `rows-1.qty` is in a list. */
export function parseUndeclaredName(name: string, maxDepth: number): Path {
  const [stem] = splitDashes(name) as [string];
  const path = parseName(stem, maxDepth);
  if (stem === name) return path;
  const last = path.at(-1);
  return typeof last === 'string' ? [...path.slice(0, -1), last + name.slice(stem.length)] : [name];
}

/** The path of a key of `errors`. */
export const pathOfError = (name = FORM_ERROR): Path =>
  name === FORM_ERROR ? [] : parseUndeclaredName(name, DEFAULT_LIMITS.depth);
