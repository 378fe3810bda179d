// Finds what was submitted for a field.
import { isFormData, isObject } from '../../core/type-guards.js';
import { DEFAULT_LIMITS } from '../../core/limits.js';
import { getOwn } from '../../core/own-properties.js';
import { Defaults } from '../../htmlfill/defaults.js';
import { IndexCache, LARGE } from './index-cache.js';

/** The page that says "too many fields" has to render too. */
const LIMITS = { depth: DEFAULT_LIMITS.depth, fields: Infinity };
const indexes = /* @__PURE__ */ new IndexCache<Defaults>();

const sizeOf = (input: object): number =>
  isFormData(input)
    ? ((input as URLSearchParams).size ?? [...input.keys()].length)
    : Object.keys(input).length;

/** A value, a list of them, or `undefined`. The name may have been sent in any spelling. */
export function submitted(input: unknown, name: string): unknown {
  if (!isObject(input)) return undefined;
  const exact = getOwn(input as Record<string, unknown>, name);
  if (exact !== undefined) return exact;
  const index = indexes.get(input);
  if (index) return index.get(name);
  if (sizeOf(input) > LARGE) return indexes.keep(input, new Defaults(input, LIMITS)).get(name);
  const values = isFormData(input) ? input.getAll(name) : [];
  return values.length ? values : new Defaults(input, LIMITS).get(name);
}
