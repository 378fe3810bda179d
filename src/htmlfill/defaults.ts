import { isObject, kindOf } from '../core/kinds.js';
import { assertOption } from '../core/options.js';
import { addTo, ANY_INDEX, fieldKey, isIndex } from './field-key.js';
import { assertWithin, type FillLimits } from './limits.js';

/** The names of flat defaults, split into steps. */
class Branch {
  value: unknown;
  readonly children = new Map<string, Branch>();
  /** It was named `line-1`, which may be a field of its own and no item of `line`. */
  isDashed = false;

  grow(step: string): Branch {
    let child = this.children.get(step);
    if (!child) this.children.set(step, (child = new Branch()));
    return child;
  }

  /** Its own value, or else the list of its items. */
  settle(): unknown {
    if (this.value !== undefined) return this.value;
    const items = [...this.children].filter(([step, child]) => isIndex(step) && !child.isDashed);
    if (!items.length) return undefined;
    return items.sort(([a], [b]) => Number(a) - Number(b)).flatMap(([, child]) => child.value);
  }
}

const isDashed = (name: string): boolean => /-\d{1,15}$/.test(name);

function childOf(parent: unknown, step: string): unknown {
  if (!isObject(parent)) return undefined;
  if (parent instanceof Branch) return parent.children.get(step);
  if (Array.isArray(parent)) return isIndex(step) ? parent[Number(step)] : undefined;
  if (Object.hasOwn(parent, step)) return (parent as Record<string, unknown>)[step];
  if (kindOf(parent) !== 'Map') return undefined;
  const map = parent as Map<unknown, unknown>;
  return map.has(step) || !isIndex(step) ? map.get(step) : map.get(Number(step));
}

/** Follows the steps of a key, from the one at `at`. */
function follow(value: unknown, steps: readonly string[], at: number): unknown {
  if (value instanceof Branch) {
    if (at === steps.length) return value.settle();
    if (value.value !== undefined && !value.children.has(steps[at]!)) return follow(value.value, steps, at);
  }
  if (at === steps.length || value === undefined) return value;
  if (!isObject(value)) return undefined;
  let step = steps[at]!;
  if (step === ANY_INDEX) {
    const items = value instanceof Branch ? [...value.children.values()] : value;
    return Array.isArray(items) ? items.flatMap((item) => follow(item, steps, at + 1) ?? null) : undefined;
  }
  let found = follow(childOf(value, step), steps, ++at);
  // A key of nested defaults may itself hold what reads as a step: `line-1`, `example.com`.
  if (value instanceof Branch || Array.isArray(value)) return found;
  for (; found === undefined && at < steps.length; at++) {
    step += (isIndex(steps[at]!) ? '-' : '.') + steps[at];
    found = follow(childOf(value, step), steps, at + 1);
  }
  return found;
}

/** Finds the default of a control: by its exact name first, then by its path in any spelling. */
export class Defaults {
  /** Each name of a submission has a list, because each of its values came from one control. */
  readonly source: Readonly<Record<string, unknown>> | ReadonlyMap<unknown, unknown>;
  readonly #map: ReadonlyMap<unknown, unknown> | undefined;
  readonly #isSubmission: boolean;
  readonly #names: readonly unknown[];
  readonly #depth: number;
  #flat: Branch | undefined;

  constructor(source: object | null | undefined, limits: Pick<FillLimits, 'depth' | 'fields'>) {
    source ??= {};
    assertOption(
      isObject(source),
      'htmlfill',
      'defaults must be an object, Map, FormData or URLSearchParams',
    );
    const kind = kindOf(source);
    this.#isSubmission = kind === 'FormData' || kind === 'URLSearchParams';
    if (this.#isSubmission) {
      const lists = new Map<string, unknown[]>();
      let count = 0;
      (source as FormData).forEach((value, name) => {
        assertWithin(limits, 'fields', ++count);
        if (typeof value === 'string') addTo(lists, name, value);
      });
      this.#map = lists;
    } else if (kind === 'Map') this.#map = source as Map<unknown, unknown>;
    this.source = this.#map ?? (source as Record<string, unknown>);
    this.#names = this.#map ? [...this.#map.keys()] : Object.keys(source);
    this.#depth = limits.depth;
    assertWithin(limits, 'fields', this.#names.length);
  }

  /** Gives `undefined` when there is none. `memo` keeps the steps of the name for the next time. */
  get(name: string, memo: { steps?: readonly string[] } = {}): unknown {
    const exact = this.#exact(name);
    if (exact !== undefined) return exact;
    const steps = (memo.steps ??= fieldKey(name).split('.'));
    // A name past the depth limit matches only as it stands.
    if (steps.length > this.#depth) return undefined;
    // In a submission, `line` is no list that a missing `line-0` could be an item of.
    const nested = this.#isSubmission && isDashed(name) ? undefined : follow(this.source, steps, 0);
    return nested !== undefined ? nested : follow((this.#flat ??= this.#splitNames()), steps, 0);
  }

  #exact(name: string): unknown {
    if (this.#map) return this.#map.get(name);
    return Object.hasOwn(this.source, name) ? (this.source as Record<string, unknown>)[name] : undefined;
  }

  #splitNames(): Branch {
    const root = new Branch();
    for (const name of this.#names) {
      if (typeof name !== 'string' || !/[.[-]/.test(name)) continue;
      const steps = fieldKey(name).split('.');
      if (steps.length > this.#depth) continue;
      const add = (value: unknown, index: number): void => {
        const leaf = steps.reduce(
          (branch, step) => branch.grow(step === ANY_INDEX ? `${index}` : step),
          root,
        );
        leaf.value ??= value;
        leaf.isDashed = isDashed(name);
      };
      const value = this.#exact(name);
      if (steps.includes(ANY_INDEX) && Array.isArray(value)) value.forEach(add);
      else add(value, 0);
    }
    return root;
  }
}
