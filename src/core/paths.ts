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
export const formatName = (path: Readonly<Path>): string =>
  path.reduce<string>(
    (name, key, at) => name + (typeof key === 'number' ? `[${key}]` : at ? `.${key}` : key),
    path.length ? '' : FORM_ERROR,
  );

/**
 * Reads a name in any spelling: `items[0].qty`, `items[0][qty]`, `items-0.qty`. A key that the guide
 * declares is not split, nor is a name that is malformed. Reading stops once the path is longer than
 * `maxDepth`, so a caller can refuse it without the cost of the rest.
 */
export function parseName(name: string, maxDepth: number, guide?: Guide): Path {
  const path: Path = [];
  const add = (key: string, isIndex?: unknown): void => {
    const step = isIndex && /^\d{1,15}$/.test(key) && !guide?.child(key) ? +key : key || NEXT_INDEX;
    path.push(step);
    guide = guide?.child(step);
  };
  const addDashed = (key: string, room: number): void => {
    const dashed = room && !guide?.child(key) && /^(.+)-(\d{1,15})$/.exec(key);
    if (dashed) addDashed(dashed[1]!, room - 1);
    add(dashed ? dashed[2]! : key, dashed || guide?.child(0));
  };
  for (let rest = name[0] === '[' ? name : `.${name}`; rest && path.length <= maxDepth;) {
    // A guide that knows even the empty key takes any key, and so cannot tell where one ends.
    if (rest[0] === '.' && guide?.child(rest.slice(1)) && !guide.child('')) return [...path, rest.slice(1)];
    const [step, dotted, bracketed] = /^(?:\.([^.[\]]{1,999})|\[([^[\]]{0,999})\])/.exec(rest) ?? [];
    if (!step) return [name];
    if (dotted) addDashed(dotted, maxDepth);
    else add(bracketed!, true);
    rest = rest.slice(step.length);
  }
  return path;
}
