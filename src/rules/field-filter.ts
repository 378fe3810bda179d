// `only`, `except` and `checkboxes` name fields by dotted paths with no indices.
import { assertOption } from '../core/option-checks.js';

export interface FieldNames {
  /** Whether the field, or one that holds it, is named. */
  covers(path: string): boolean;
  /** Whether a field inside this one is named. */
  reachesInto(path: string): boolean;
}

export function fieldNames(option: string, given: unknown = []): FieldNames {
  // An index would match no path, and the guard would silently be none.
  assertOption(
    Array.isArray(given) && given.every((name) => typeof name === 'string' && !/[[\]]/.test(name)),
    'tryUpdateModel',
    `${option} must be a list of dotted names with no brackets, such as ['items.qty']`,
  );
  const names = given as string[];
  return {
    covers: (path) => names.some((name) => path === name || path.startsWith(`${name}.`)),
    reachesInto: (path) => names.some((name) => name.startsWith(`${path}.`)),
  };
}
