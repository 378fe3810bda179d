// Turns the flat names of a form into nested objects and lists.
import type { Run } from '../core/definition.js';
import { isFormData, isRecord } from '../core/kinds.js';
import { NEXT_INDEX, parseName, type Guide } from '../core/names.js';
import { fail, type Failure } from '../core/outcome.js';
import { setOwn } from '../core/own.js';
import type { Limits } from '../core/types.js';

/** For decoded lists whose gaps were closed: the index that each item was submitted with. */
export const submittedIndices = /* @__PURE__ */ new WeakMap<object, number[]>();

interface Branch {
  values: unknown[];
  children?: Map<string | number, Branch>;
}

function toObject(children: Branch['children']): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  children?.forEach((child, key) => {
    // `a[0]` and `a.0` end up as one key.
    setOwn(object, key, Object.hasOwn(object, key) ? [object[key], settle(child)] : settle(child));
  });
  return object;
}

/** A name used both for a value and for a group (`a=1&a.b=2`) gives a list of both, so that neither is lost. */
function settle({ values, children }: Branch): unknown {
  if (!children) return values.length > 1 ? values : values[0];
  const keys = [...children.keys()];
  if (!keys.every((key) => typeof key === 'number'))
    return values.length ? [...values, toObject(children)] : toObject(children);
  const list = keys.sort((a, b) => a - b).map((index) => settle(children.get(index)!));
  for (const value of values) list.push(value);
  if (keys.at(-1)! >= keys.length) submittedIndices.set(list, keys);
  return list;
}

export function decode(
  entries: Iterable<readonly [string, unknown]>,
  limits: Limits,
  guide?: Guide,
): Record<string, unknown> | Failure {
  const root: Branch = { values: [] };
  const uses = new Map<string, number>();
  let count = 0;
  for (const [name, value] of entries) {
    if (++count > limits.fields) return fail('tooManyFields', { max: limits.fields });
    const path = parseName(name, limits.depth, guide);
    if (path.length > limits.depth) return fail('tooDeep', { max: limits.depth });
    let branch = root;
    for (let key of path) {
      if (key === NEXT_INDEX) uses.set(name, (key = (uses.get(name) ?? -1) + 1));
      const children = (branch.children ??= new Map<string | number, Branch>());
      const child = children.get(key);
      if (child) branch = child;
      else children.set(key, (branch = { values: [] }));
    }
    branch.values.push(value);
  }
  return toObject(root.children);
}

/** The fields of an object or a form. Outside `strict`, no input at all is a form with no fields. */
export function readRecord(input: unknown, run: Run, guide?: Guide): Record<string, unknown> | Failure {
  if (isRecord(input)) return input;
  if (isFormData(input)) return decode(input, run.limits, guide);
  return !run.strict && (input ?? '') === '' ? {} : fail('badDictType');
}
