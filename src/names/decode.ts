// Turns the flat names of a form into nested objects and lists.
import type { Run } from '../core/definition.js';
import { isFormData, isRecord } from '../core/type-guards.js';
import { NEXT_INDEX, parseName, type Guide } from '../core/paths.js';
import { fail, type Failure } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Limits } from '../core/types.js';

/** For decoded lists, whose gaps are closed: the index that each item was submitted with. */
export const submittedIndices = /* @__PURE__ */ new WeakMap<object, number[]>();

interface Branch {
  key?: string | number;
  values: unknown[];
  children?: Map<string, Branch>;
}

/** A name used both for a value and for a group (`a=1&a.b=2`) gives a list of both, so that neither is lost. */
function settle({ values, children }: Branch, isRoot?: boolean): unknown {
  if (!children) return values.length > 1 ? values : values[0];
  const branches = [...children.values()];
  if (isRoot || branches.some(({ key }) => typeof key === 'string')) {
    const object: Record<string, unknown> = {};
    for (const branch of branches) setOwn(object, branch.key!, settle(branch));
    return values.length ? [...values, object] : object;
  }
  const list = [...branches.sort((a, b) => +a.key! - +b.key!).map((branch) => settle(branch)), ...values];
  submittedIndices.set(
    list,
    branches.map(({ key }) => +key!),
  );
  return list;
}

export function decode(
  entries: Iterable<readonly [string, unknown]>,
  limits: Limits,
  guide?: Guide,
): Record<string, unknown> | Failure {
  const root: Branch = { values: [], children: new Map() };
  const uses = new Map<string, number>();
  let count = 0;
  for (const [name, value] of entries) {
    const path = parseName(name, limits.depth, guide);
    if (++count > limits.fields) return fail('tooManyFields', { max: limits.fields });
    if (path.length > limits.depth) return fail('tooDeep', { max: limits.depth });
    let branch = root;
    for (let key of path) {
      if (key === NEXT_INDEX) uses.set(name, (key = (uses.get(name) ?? -1) + 1));
      const children = (branch.children ??= new Map<string, Branch>());
      children.set(String(key), (branch = children.get(String(key)) ?? { key, values: [] }));
    }
    branch.values.push(value);
  }
  return settle(root, true) as Record<string, unknown>;
}

/** The fields of an object or a form. Outside `strict`, no input at all is a form with no fields. */
export function readRecord(input: unknown, run: Run, guide?: Guide): Record<string, unknown> | Failure {
  if (isRecord(input)) return input;
  if (isFormData(input)) return decode(input, run.limits, guide);
  return !run.strict && (input == null || input === '') ? {} : fail('badDictType');
}
