import { addTo } from '../core/add-to.js';
import { assertOption } from '../core/option-checks.js';
import { isFormData, isObject, isRecord, kindOf } from '../core/type-guards.js';
import { ANY_INDEX, fieldKey } from '../names/field-key.js';
import { isIndex } from '../names/grammar.js';
import { assertWithin, type FillLimits } from './limits.js';

type Limits = Pick<FillLimits, 'depth' | 'fields'>;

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

/** The fields of a model may be getters of its class. Methods, and what all objects inherit, are no data. */
function fromGetter(model: object, name: string): unknown {
  let owner: object | null = Object.getPrototypeOf(model);
  for (let next; owner && (next = Object.getPrototypeOf(owner)); owner = next) {
    const property = Object.getOwnPropertyDescriptor(owner, name);
    if (property) return property.get?.call(model);
  }
  return undefined;
}

function bounded(value: unknown, limits: Limits): unknown {
  if (Array.isArray(value)) assertWithin(limits, 'fields', value.length);
  return value;
}

function childOf(parent: unknown, step: string): unknown {
  if (!isObject(parent)) return undefined;
  if (parent instanceof Branch) return parent.children.get(step);
  if (Array.isArray(parent)) return isIndex(step) ? parent[Number(step)] : undefined;
  if (Object.hasOwn(parent, step)) return (parent as Record<string, unknown>)[step];
  if (kindOf(parent) !== 'Map') return isRecord(parent) ? fromGetter(parent, step) : undefined;
  const map = parent as Map<unknown, unknown>;
  return map.has(step) || !isIndex(step) ? map.get(step) : map.get(Number(step));
}

/** One look-up. It counts the places where the search forks, which sparse or cyclic data would make endless. */
interface Search {
  readonly limits: Limits;
  forks: number;
}

/** Follows the steps of a key, from the one at `at`. */
function follow(value: unknown, steps: readonly string[], at: number, search: Search): unknown {
  if (value instanceof Branch) {
    if (at === steps.length) return value.settle();
    if (value.value !== undefined && !value.children.has(steps[at]!))
      return follow(value.value, steps, at, search);
  }
  if (at === steps.length || value === undefined) return value;
  if (!isObject(value)) return undefined;
  let step = steps[at]!;
  if (step === ANY_INDEX) {
    const items = value instanceof Branch ? [...value.children.values()] : value;
    if (!Array.isArray(items)) return undefined;
    assertWithin(search.limits, 'fields', (search.forks += items.length));
    return items.flatMap((item) => bounded(follow(item, steps, at + 1, search), search.limits) ?? null);
  }
  let found = follow(childOf(value, step), steps, ++at, search);
  // A key of nested defaults may itself hold what reads as a step: `line-1`, `example.com`.
  if (value instanceof Branch || Array.isArray(value)) return found;
  for (; found === undefined && at < steps.length; at++) {
    step += (isIndex(steps[at]!) ? '-' : '.') + steps[at];
    const child = childOf(value, step);
    if (isObject(child)) assertWithin(search.limits, 'fields', ++search.forks);
    found = follow(child, steps, at + 1, search);
  }
  return found;
}

/** Finds the default of a control: by its exact name first, then by its path in any spelling. */
export class Defaults {
  /** Each name of a submission has a list, because each of its values came from one control. */
  readonly source: Readonly<Record<string, unknown>> | ReadonlyMap<unknown, unknown>;
  readonly isSubmission: boolean;
  readonly #map: ReadonlyMap<unknown, unknown> | undefined;
  readonly #names: readonly unknown[];
  readonly #limits: Limits;
  /** Lists found by path. Gathering one again for each of its controls would take the square of the time. */
  #lists: Map<string, unknown> | undefined;
  #flat: Branch | undefined;

  constructor(source: object | null | undefined, limits: Limits) {
    source ??= {};
    assertOption(
      isObject(source) && kindOf(source) !== 'Promise',
      'htmlfill',
      'defaults must be an object, Map, FormData or URLSearchParams',
    );
    this.isSubmission = isFormData(source);
    if (this.isSubmission) {
      const lists = new Map<string, unknown[]>();
      let count = 0;
      (source as FormData).forEach((value, name) => {
        assertWithin(limits, 'fields', ++count);
        if (typeof value === 'string') addTo(lists, name, value);
      });
      this.#map = lists;
    } else if (kindOf(source) === 'Map') this.#map = source as Map<unknown, unknown>;
    this.source = this.#map ?? (source as Record<string, unknown>);
    this.#names = this.#map ? [...this.#map.keys()] : Object.keys(source);
    this.#limits = limits;
    assertWithin(limits, 'fields', this.#names.length);
  }

  /** Gives `undefined` when there is none. `memo` keeps the steps of the name for the next time. */
  get(name: string, memo: { steps?: readonly string[] } = {}): unknown {
    const limits = this.#limits;
    const exact = this.#exact(name);
    if (exact !== undefined) return bounded(exact, limits);
    if (this.#lists?.has(name)) return this.#lists.get(name);
    const steps = (memo.steps ??= fieldKey(name).split('.'));
    // A name past the depth limit matches only as it stands.
    if (steps.length > limits.depth) return undefined;
    const search = { limits, forks: 0 };
    // In a submission, `line` is no list that a missing `line-0` could be an item of.
    let found = this.isSubmission && isDashed(name) ? undefined : follow(this.source, steps, 0, search);
    if (found === undefined) found = follow((this.#flat ??= this.#splitNames()), steps, 0, search);
    if (Array.isArray(found)) (this.#lists ??= new Map()).set(name, bounded(found, limits));
    return found;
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
      if (steps.length > this.#limits.depth) continue;
      const add = (value: unknown, index: number): void => {
        const leaf = steps.reduce(
          (branch, step) => branch.grow(step === ANY_INDEX ? `${index}` : step),
          root,
        );
        leaf.value ??= value;
        leaf.isDashed = isDashed(name);
      };
      const value = bounded(this.#exact(name), this.#limits);
      if (steps.includes(ANY_INDEX) && Array.isArray(value)) value.forEach(add);
      else add(value, 0);
    }
    return root;
  }
}
