import type { Path } from './types.js';

/**
 * The key of errors that belong to the form as a whole.
 * @example result.errors[FORM_ERROR]
 */
export const FORM_ERROR = '__ERROR__';

/** Stands in a parsed name for the `[]` of `tags[]`. */
export const NEXT_INDEX = -1;

/** What is known of a form's structure. It gives the guide beneath a key that it declares. */
export interface Guide {
  child(key: string | number): Guide | undefined;
}

/** Writes a path in our spelling: `items[1].qty`. */
export function formatName(path: Readonly<Path>): string {
  let name = path.length ? '' : FORM_ERROR;
  for (let at = 0; at < path.length; at++) {
    const key = path[at];
    name += typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key;
  }
  return name;
}

/**
 * Reads a name in any spelling: `items[0].qty`, `items[0][qty]`, `items-0.qty`. A key that the guide
 * declares is not split, nor is a name that is malformed. Reading stops once the path is longer than
 * `maxDepth`, so a caller can refuse it without the cost of the rest.
 */
export function parseName(name: string, maxDepth: number, guide?: Guide): Path {
  const path: Path = [];
  const add = (key: string | number): void => {
    path.push(key);
    guide = guide?.child(key);
  };
  const isIndex = (key: string): boolean => /^\d{1,15}$/.test(key) && !guide?.child(key);
  const addDashed = (key: string, room: number): void => {
    const dashed = room > 0 && !guide?.child(key) && /(?<=.)-(\d{1,15})$/.exec(key.slice(-17));
    if (dashed) addDashed(key.slice(0, -dashed[0].length), room - 1);
    add(dashed ? Number(dashed[1]) : key);
  };
  const step = /(?:^|\.)([^.[\]]+)|\[([^[\]]*)\]/y;
  while (step.lastIndex < name.length && path.length <= maxDepth) {
    const rest = name.slice(step.lastIndex && step.lastIndex + 1);
    // A guide that knows even the empty key takes any key, and so cannot tell where one ends.
    if (guide?.child(rest) && !guide.child('') && (!path.length || name[step.lastIndex] === '.')) {
      return [...path, rest];
    }
    const [, dotted, bracketed] = step.exec(name) ?? [];
    if (dotted && isIndex(dotted) && guide?.child(0)) add(Number(dotted));
    else if (dotted) addDashed(dotted, maxDepth);
    else if (bracketed === undefined) return [name];
    else if (!bracketed) add(NEXT_INDEX);
    else add(isIndex(bracketed) ? Number(bracketed) : bracketed);
  }
  return name ? path : [name];
}
