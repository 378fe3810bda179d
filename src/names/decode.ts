// Turns the flat names of a form into nested objects and lists.
import { fail, type Failure } from '../core/outcome.js';
import { setOwn } from '../core/own-properties.js';
import type { Guide } from '../core/paths.js';
import type { Limits } from '../core/types.js';
import { NEXT_INDEX, parseName } from './grammar.js';
import { submittedIndices } from './submitted-indices.js';

interface Branch {
  readonly key: string | number;
  readonly values: unknown[];
  readonly children: Map<string, Branch>;
}

const newBranch = (key: string | number): Branch => ({ key, values: [], children: new Map() });

function childOf({ children }: Branch, key: string | number): Branch {
  if (!children.has(String(key))) children.set(String(key), newBranch(key));
  return children.get(String(key))!;
}

function toObject({ children }: Branch): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [key, child] of children) setOwn(object, key, toData(child));
  return object;
}

function toList({ children, values }: Branch): unknown[] {
  const items = [...children.values()].sort((a, b) => Number(a.key) - Number(b.key));
  const list = [...items.map(toData), ...values];
  submittedIndices.set(
    list,
    items.map(({ key }) => Number(key)),
  );
  return list;
}

/** A name used both for a value and for a group (`a=1&a.b=2`) gives a list of both, so that neither is lost. */
function toData(branch: Branch): unknown {
  const { values, children } = branch;
  if (!children.size) return values.length > 1 ? values : values[0];
  if ([...children.values()].every(({ key }) => typeof key === 'number')) return toList(branch);
  return values.length ? [...values, toObject(branch)] : toObject(branch);
}

export function decode(
  entries: Iterable<readonly [string, unknown]>,
  limits: Limits,
  guide?: Guide,
): Record<string, unknown> | Failure {
  const root = newBranch('');
  const uses = new Map<string, number>();
  const nextIndex = (name: string): number => {
    const index = uses.get(name) ?? 0;
    uses.set(name, index + 1);
    return index;
  };
  let count = 0;
  for (const [name, value] of entries) {
    const path = parseName(name, limits.depth, guide);
    if (++count > limits.fields) return fail('tooManyFields', { max: limits.fields });
    if (path.length > limits.depth) return fail('tooDeep', { max: limits.depth });
    let branch = root;
    for (const key of path) branch = childOf(branch, key === NEXT_INDEX ? nextIndex(name) : key);
    branch.values.push(value);
  }
  return toObject(root);
}
