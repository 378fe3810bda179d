import type { Path } from './types.js';

/**
 * The key of errors that belong to the form as a whole.
 * @example result.errors[FORM_ERROR]
 */
export const FORM_ERROR = '__ERROR__';

/** What is known of a form's structure. It gives the guide beneath a key that it declares. */
export interface Guide {
  /** Whether every list with brackets in its names is to be in `sentLists`, and not only those that need it. */
  readonly tracksLists?: boolean;
  child(key: string | number): Guide | undefined;
}

/** Writes a path in our spelling: `items[1].qty`. */
export function formatName(path: Readonly<Path>): string {
  if (!path.length) return FORM_ERROR;
  let name = '';
  for (let at = 0; at < path.length; at++) {
    const key = path[at]!;
    if (typeof key === 'number') name += `[${key}]`;
    else name += at ? `.${key}` : key;
  }
  return name;
}
